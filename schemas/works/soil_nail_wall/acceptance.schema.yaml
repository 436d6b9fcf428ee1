title: Inspection and pull-out tests
type: object
properties:
  basic_tests:
    label: {zh: 基本试验, en: Basic tests}
    absent: {zh: 未做土钉抗拔基本试验, en: No basic pull-out tests of nails were made}
    $ref: ../../parts/pull_out_gauges.schema.yaml
    properties:
      nail_tests:
        type: array
        label: {zh: 土钉抗拔基本试验, en: Basic pull-out tests of nails}
        maxItems: 100
        items:
          allOf:
            - $ref: ../../parts/pull_out_test.schema.yaml
            - properties:
                layer:
                  type: integer
                  label: {zh: 所在土层序号, en: Number of the layer}
                  help: {zh: 粘结段所在的土层，在剖面中自上而下从 1 数起, en: 'That holds the bonded length, from 1 at the top of the profile'}
                  minimum: 1
                  maximum: 60
                kind: {$ref: nail_kind.schema.yaml}
                free_length: {type: number, label: {zh: 自由段长度, en: Free length}, unit: m, symbol: l_f, minimum: 0, maximum: 20}
                bond_length: {type: number, label: {zh: 粘结段长度, en: Bonded length}, unit: m, symbol: l_b, minimum: 0.5, maximum: 40}
                hole_diameter:
                  type: number
                  label: {zh: 孔径, en: Hole diameter}
                  notations: ['Φ{}']
                  help: {zh: 钢管土钉填计算直径, en: 'For a driven pipe, the diameter taken in calculation'}
                  unit: mm
                  symbol: d
                  minimum: 30
                  maximum: 400
            - $ref: nail_bar.schema.yaml
            - properties:
                estimated_capacity:
                  type: number
                  label: {zh: 试验前预估的极限抗拔力, en: Capacity estimated before the test}
                  absent: {zh: 按土层的粘结强度计算, en: It is calculated from the layer's bond strength}
                  unit: kN
                  minimum: 5
                  maximum: 2000

  acceptance:
    label: {zh: 质量验收, en: Acceptance}
    $ref: ../../parts/pull_out_gauges.schema.yaml
    properties:
      nail_count: {type: integer, label: {zh: 土钉总数, en: Nails in all}, minimum: 1, maximum: 100000}
      anchor_count: {type: integer, label: {zh: 锚杆总数, en: Anchors in all}, minimum: 1, maximum: 100000}
      facing_area: {type: number, label: {zh: 墙面面积, en: Area of the facing}, unit: m2, minimum: 1, maximum: 200000}
      curtain_pile_count: {type: integer, label: {zh: 帷幕桩总数, en: Curtain piles in all}, minimum: 1, maximum: 100000}
      curtain_piles_measured:
        {type: integer, label: {zh: 检查桩径和搭接的帷幕桩数, en: Curtain piles measured for diameter and overlap}, minimum: 0, maximum: 100000}
      micropile_count: {type: integer, label: {zh: 微型桩总数, en: Micropiles in all}, minimum: 1, maximum: 100000}
      micropiles_tested:
        {type: integer, label: {zh: 检查桩身完整性的微型桩数, en: Micropiles tested for integrity}, minimum: 0, maximum: 100000}
      nail_grout_strengths:
        type: array
        label: {zh: 土钉注浆体各组试块强度, en: Strength of each set of nail grout specimens}
        maxItems: 500
        items: {type: number, unit: MPa, minimum: 0.1, maximum: 100}
      facing_strengths:
        type: array
        label: {zh: 面层混凝土各组试块强度, en: Strength of each set of facing specimens}
        maxItems: 500
        items: {type: number, unit: MPa, minimum: 0.1, maximum: 120}
      facing_specimens: {type: integer, label: {zh: 面层每组试块的最少个数, en: Fewest specimens in a set from the facing}, minimum: 1, maximum: 30}
      mesh_spacings:
        type: array
        label: {zh: 钢筋网实测间距, en: Measured spacings of the mesh}
        maxItems: 1000
        items: {type: number, unit: mm, minimum: 20, maximum: 2000}
      facing_cores:
        type: array
        label: {zh: 面层厚度钻孔检测, en: Holes drilled to measure the facing}
        help: {zh: 每组一行, en: A row per group of holes}
        maxItems: 1000
        items:
          type: object
          properties:
            id: {type: string, label: {zh: 组号, en: Group}}
            thicknesses:
              type: array
              label: {zh: 各点实测厚度, en: Thickness at each hole}
              maxItems: 50
              items: {type: number, unit: mm, minimum: 1, maximum: 1000}
      nail_samples:
        type: array
        label: {zh: 土钉实测记录, en: Measured nails}
        maxItems: 500
        items:
          type: object
          properties:
            id: {type: string, label: {zh: 编号, en: Id}}
            row: &row
              type: integer
              label: {zh: 排号, en: Row}
              help: {zh: 设计的土钉表或锚杆表中的第几行，两表各自从 1 数起, en: 'In the design''s list of nails or of anchors, each counted from 1'}
              minimum: 1
              maximum: 40
            length: {type: number, label: {zh: 实测杆体长度, en: Measured length of the bar}, unit: m, minimum: 0.1, maximum: 60}
            offset:
              type: number
              label: {zh: 位置偏差, en: Offset from the design position}
              help: {zh: 填水平和竖向偏差中绝对值较大者, en: The larger in size of the horizontal and vertical offsets}
              unit: mm
              minimum: -3000
              maximum: 3000
            inclination:
              {type: number, label: {zh: 实测倾角, en: Measured inclination}, unit: deg, minimum: -30, maximum: 90}
            hole_diameter: &hole_diameter
              {type: number, label: {zh: 实测孔径, en: Measured hole diameter}, unit: mm, minimum: 20, maximum: 1000}
            grout_volume: &grout_volume
              {type: number, label: {zh: 实际注浆量, en: Grout injected}, unit: L, symbol: V, minimum: 1, maximum: 50000}
      anchor_samples:
        type: array
        label: {zh: 锚杆实测记录, en: Measured anchors}
        maxItems: 500
        items:
          allOf:
            - $ref: ../../parts/anchor_sample.schema.yaml
            - properties: {hole_diameter: *hole_diameter, grout_volume: *grout_volume}
      anchor_grout_tests:
        type: array
        label: {zh: 锚杆注浆体试块, en: Specimens of anchor grout}
        help: {zh: 每组一行, en: A row per set}
        maxItems: 500
        items:
          type: object
          properties:
            row: *row
            strength: {type: number, label: {zh: 试块强度, en: Strength of the set}, unit: MPa, minimum: 0.1, maximum: 100}
      anchor_tests:
        type: array
        label: {zh: 锚杆抗拔验收试验, en: Acceptance tests of anchors}
        maxItems: 500
        items:
          type: object
          required: [id]
          properties:
            id: {type: string, label: {zh: 锚杆编号, en: Anchor}}
            row: *row
            test_load: {type: number, label: {zh: 最大试验荷载, en: Greatest test load}, unit: kN, minimum: 1, maximum: 6000}
            held_load:
              type: number
              label: {zh: 位移稳定的最大荷载, en: Greatest load held with stable displacement}
              unit: kN
              minimum: 0
              maximum: 6000
      nail_tests:
        type: array
        label: {zh: 土钉抗拔验收试验, en: Acceptance tests of nails}
        maxItems: 200
        items:
          allOf:
            - $ref: ../../parts/pull_out_test.schema.yaml
            - properties:
                row: *row
                specified_load:
                  type: number
                  label: {zh: 设计文件规定的验收抗拔力, en: Acceptance load on the drawings}
                  help: {zh: 大于计算值时才采用, en: Used only if it exceeds the calculated one}
                  absent: {zh: 取该排土钉的计算值, en: The one calculated for the row}
                  unit: kN
                  minimum: 5
                  maximum: 2000

constraints:
  # Rows and layers that do not exist
  - &nail_row
    for_each: entry in acceptance.nail_samples
    require: entry.row <= Count(nails)
    at: entry.row
    message: {zh: 设计中没有这一排土钉, en: the design has no such row of nails}
    fix: {zh: 按 nails 表的行从 1 数起，锚杆不计在内, en: 'count the rows of nails from 1, leaving out the anchors'}
  - {<<: *nail_row, for_each: entry in acceptance.nail_tests}
  - &anchor_row
    for_each: entry in acceptance.anchor_samples
    require: entry.row <= Count(anchors)
    at: entry.row
    message: {zh: 设计中没有这一排锚杆, en: the design has no such row of anchors}
    fix: {zh: 按 anchors 表的行从 1 数起，土钉不计在内, en: 'count the rows of anchors from 1, leaving out the nails'}
  - {<<: *anchor_row, for_each: entry in acceptance.anchor_grout_tests}
  - {<<: *anchor_row, for_each: entry in acceptance.anchor_tests}
  - for_each: test in basic_tests.nail_tests
    require: test.layer <= Count(profile.layers)
    at: test.layer
    message: {zh: 剖面中没有这一土层, en: the profile has no such layer}
    fix: {zh: 自上而下从 1 数起, en: count the layers from 1 at the top}

  # Totals
  - &total
    require: acceptance.nail_count >= Count(nails) and acceptance.nail_count >= Count(acceptance.nail_tests)
    at: acceptance.nail_count
    message: {zh: 总数少于设计的排数或已检验的数量, en: the total is less than the rows designed or the number tested}
    fix: {zh: 填本段支护的全部根数, en: give the number in the whole of this wall}
  - <<: *total
    require: acceptance.anchor_count >= Count(anchors) and acceptance.anchor_count >= Count(acceptance.anchor_tests)
    at: acceptance.anchor_count
  - &piles
    require: acceptance.curtain_piles_measured <= acceptance.curtain_pile_count
    at: acceptance.curtain_piles_measured
    message: {zh: 检验的桩数多于总桩数, en: more piles were checked than there are}
    fix: {zh: 核对两个数量, en: check both numbers}
  - <<: *piles
    require: acceptance.curtain_piles_cored <= acceptance.curtain_pile_count
    at: acceptance.curtain_piles_cored
  - <<: *piles
    require: acceptance.micropiles_tested <= acceptance.micropile_count
    at: acceptance.micropiles_tested

  # Tested members
  - for_each: test in acceptance.anchor_tests
    require: test.held_load <= test.test_load
    at: test.held_load
    message: {zh: 位移稳定的荷载大于最大试验荷载, en: the load held exceeds the greatest load applied}
    fix: {zh: 核对两个荷载, en: check both loads}
  - for_each: test in basic_tests.nail_tests
    require: test.kind == "driven_pipe" or not (given(test.pipe_diameter) or given(test.pipe_wall))
    at: test.kind
    message: {zh: 成孔注浆土钉却给了钢管尺寸, en: a drilled nail has the dimensions of a pipe}
    fix: {zh: '写 kind: driven_pipe，或改填 bar_diameter', en: 'add kind: driven_pipe, or give bar_diameter instead'}
  - for_each: test in basic_tests.nail_tests
    require: 2*test.pipe_wall < test.pipe_diameter
    at: test.pipe_wall
    message: {zh: 壁厚不小于钢管半径, en: the wall is as thick as the pipe's radius}
    fix: {zh: 核对外径和壁厚, en: check the diameter and the wall}

  # Readings, of both kinds of test
  - &paired
    for_each: &acceptance_steps [test in acceptance.nail_tests, step in test.steps]
    require: Count(step.displacements) == Count(step.times)
    at: step.displacements
    message: {zh: 位移与测读时刻的个数不同, en: there are not as many displacements as times}
    fix: {zh: 每个时刻填一个位移, en: give one displacement for each time}
  - &in_order
    for_each: *acceptance_steps
    require: All(pair.first < pair.last for pair in Windows(step.times, 2))
    at: step.times
    message: {zh: 测读时刻未按先后排列，或有重复, en: 'the readings are out of time order, or a time is repeated'}
    fix: {zh: 每级自 0 起连续计时，延长观测时不要重新计时, en: 'time each step from 0, and keep the clock running through an extended hold'}
  - &one_row
    for_each: *acceptance_steps
    require: index(step) == 1 or step.load != previous(step).load
    at: step.load
    message: {zh: 荷载与上一行相同, en: the load is that of the row before}
    fix: {zh: 同一级荷载的读数（含延长观测）写在一行, en: 'put all readings at one load in one row, extended holds included'}
  - &loaded
    for_each: *acceptance_steps
    require: index(step) > 1 or step.load > 0
    at: step.load
    message: {zh: 第一级荷载为 0, en: the first step has no load}
    fix: {zh: 删去此行，位移自初读数起算, en: 'remove this row, and count displacements from the initial reading'}
  - &cumulative
    for_each: *acceptance_steps
    require: index(step) == 1 or step.load <= previous(step).load or Min(step.displacements) >= Last(previous(step).displacements)
    at: step.displacements
    message: {zh: 荷载增大，位移却小于上一级, en: 'the load rose, yet the displacement is less than at the step before'}
    fix: {zh: 填自试验开始的累计位移，不要填本级增量或表盘读数, en: 'give the total since the test began, not the increment or the dial''s reading'}
  - {<<: *paired, for_each: &basic_steps [test in basic_tests.nail_tests, step in test.steps]}
  - {<<: *in_order, for_each: *basic_steps}
  - {<<: *one_row, for_each: *basic_steps}
  - {<<: *loaded, for_each: *basic_steps}
  - {<<: *cumulative, for_each: *basic_steps}
