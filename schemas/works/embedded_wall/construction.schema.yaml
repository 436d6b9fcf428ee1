title: How the wall and its supports are built and inspected
type: object
properties:
  anchor_details:
    type: object
    label: {zh: 锚杆构造, en: Anchor details}
    allOf:
      - $ref: ../../parts/anchor_tendon.schema.yaml
      - properties:
          bearing:
            type: string
            label: {zh: 锚头承压构件, en: What the heads bear on}
            enum: [concrete_waling, steel_waling, other]
            labels:
              concrete_waling: {zh: 混凝土腰梁或冠梁, en: a concrete waling or capping beam}
              steel_waling: {zh: 型钢腰梁, en: a steel waling}
              other: {zh: 直接锚固在桩或墙上, en: the piles or panels themselves}
  waling:
    type: object
    label: {zh: 锚杆的混凝土腰梁或冠梁, en: Concrete waling or capping beam of the anchors}
    properties:
      concrete: {$ref: ../../parts/concrete.schema.yaml}
  construction:
    properties:
      piles:
        type: object
        label: {zh: 排桩施工, en: Installing the piles}
        properties:
          position_deviation:
            type: number
            label: {zh: 最大桩位偏差, en: Greatest deviation in position}
            help: {zh: 取绝对值，不足 1 mm 填 1, en: Without its sign; 1 if it is less}
            unit: mm
            minimum: 1
            maximum: 1000
          verticality_deviation:
            type: number
            label: {zh: 最大垂直度偏差, en: Greatest deviation from the vertical}
            help: {zh: 1/200 填 0.5，不足 0.1 填 0.1, en: 'For 1 in 200, write 0.5; 0.1 if it is less'}
            unit: '%'
            minimum: 0.1
            maximum: 10
          inserts: {type: boolean, label: {zh: 灌注桩设有预埋件, en: The piles have cast-in parts}}
          insert_deviation:
            type: number
            label: {zh: 预埋件的最大位置偏差, en: Greatest deviation of cast-in parts}
            absent: {zh: 未给出；设有预埋件时须填写, en: 'Not stated; it is needed if there are any'}
            unit: mm
            minimum: 1
            maximum: 1000
          cage_rotation:
            type: number
            label: {zh: 非均匀配筋钢筋笼的最大偏转角, en: Greatest rotation of a cage with grouped bars}
            unit: deg
            minimum: 0
            maximum: 180
          guide_wall_width: {type: number, label: {zh: 咬合桩导墙宽度, en: Width of the secant piles' guide wall}, unit: m, minimum: 0.3, maximum: 10}
          guide_wall_thickness: {type: number, label: {zh: 咬合桩导墙厚度, en: Thickness of that guide wall}, unit: m, minimum: 0.05, maximum: 2}
          cased: {type: boolean, label: {zh: 咬合桩用全套管冲抓成孔, en: The secant piles are grabbed out inside a full casing}}
          casing_lead: {type: number, label: {zh: 套管底低于抓土面的最小距离, en: Least lead of the casing below the grab}, unit: m, minimum: 0, maximum: 20}
      panels:
        type: object
        label: {zh: 地下连续墙施工, en: Building the panels}
        properties:
          guide_wall_concrete: {$ref: ../../parts/concrete.schema.yaml, label: {zh: 导墙混凝土强度等级, en: Concrete of the guide walls}}
          guide_wall_depth: {type: number, label: {zh: 导墙埋深, en: Depth of the guide walls}, unit: m, minimum: 0.2, maximum: 10}
          slurry_storage: {type: number, label: {zh: 泥浆拌制后的贮放时间, en: Time for which new slurry stands}, unit: h, minimum: 0, maximum: 500}
          slurry_level:
            type: number
            label: {zh: 泥浆液面高出导墙底面的高度, en: Slurry level above the foot of the guide walls}
            unit: mm
            minimum: -3000
            maximum: 10000
          bites: {type: integer, label: {zh: 每个槽段的挖槽分段数, en: Bites per panel}, minimum: 1, maximum: 10}
          spacer_spacing: {type: number, label: {zh: 定位垫块的竖向间距, en: Vertical spacing of the spacers}, unit: m, minimum: 0.5, maximum: 20}
          spacers_per_level: {type: integer, label: {zh: 每层定位垫块数, en: Spacers at each level}, minimum: 0, maximum: 20}
          truss_steel: {$ref: ../../parts/rebar.schema.yaml, label: {zh: 起吊桁架主筋牌号, en: Steel of the lifting trusses}}
          truss_diameter: {type: number, label: {zh: 起吊桁架主筋直径, en: Diameter of their main bars}, unit: mm, minimum: 6, maximum: 50}
          tremies: {type: integer, label: {zh: 同时浇筑的导管根数, en: Tremies per panel}, minimum: 1, maximum: 8}
          least_tremie_depth: {type: number, label: {zh: 导管的最小埋深, en: Least depth of a tremie in the concrete}, unit: m, minimum: 0, maximum: 20}
          greatest_tremie_depth:
            type: number
            label: {zh: 导管的最大埋深, en: Greatest depth of a tremie in the concrete}
            unit: m
            minimum: 0
            maximum: 20
          rise_rate: {type: number, label: {zh: 混凝土面上升速度, en: Rate at which the concrete rises}, unit: m/h, minimum: 0.2, maximum: 30}
          overpour: {type: number, label: {zh: 浇筑面高出设计墙顶的高度, en: Concrete cast above the design top}, unit: mm, minimum: 0, maximum: 5000}
      anchors: {$ref: ../../parts/anchor_installation.schema.yaml}
      stressing:
        type: array
        label: {zh: 各排锚杆的张拉, en: Stressing of each row of anchors}
        help: {zh: 每排锚杆一行，顺序与锚杆表相同, en: 'One row for each row of anchors, in the same order'}
        minItems: 0
        maxItems: 20
        items:
          type: object
          properties:
            grout_strength: {type: number, label: {zh: 张拉时的注浆体强度, en: Strength of the grout at stressing}, unit: MPa, minimum: 0, maximum: 100}
            peak_load: {type: number, label: {zh: 锁定前张拉到的荷载, en: Load reached before lock-off}, unit: kN, minimum: 5, maximum: 6000}
      struts:
        type: object
        label: {zh: 内支撑施工, en: Installing the struts}
        properties:
          level_deviation:
            type: number
            label: {zh: 最大标高偏差, en: Greatest deviation in level}
            help: {zh: 取绝对值，不足 1 mm 填 1, en: Without its sign; 1 if it is less}
            unit: mm
            minimum: 1
            maximum: 1000
          position_deviation: {type: number, label: {zh: 最大水平位置偏差, en: Greatest deviation in plan}, unit: mm, minimum: 1, maximum: 1000}
          waling_gap: {type: number, label: {zh: 钢腰梁与挡土构件的最大间隙, en: Widest gap behind a steel waling}, unit: mm, minimum: 0, maximum: 1000}
          packing_concrete:
            $ref: ../../parts/concrete.schema.yaml
            label: {zh: 填充该间隙的细石混凝土, en: Concrete packed into that gap}
            absent: {zh: 采用其他连接措施, en: The waling is connected in another way}
          preload_hold:
            type: number
            label: {zh: 每级预压力及锁定前的最短稳压时间, en: Least hold at each step of preload and before lock-off}
            unit: min
            minimum: 0
            maximum: 240
      columns:
        type: object
        label: {zh: 立柱施工, en: Installing the columns}
        properties:
          overpour: {type: number, label: {zh: 立柱桩浇筑面高出设计桩顶的高度, en: Concrete cast above a pile's design top}, unit: mm, minimum: 0, maximum: 5000}
          position_deviation: {type: number, label: {zh: 最大平面位置偏差, en: Greatest deviation in plan}, unit: mm, minimum: 1, maximum: 1000}
          verticality_deviation:
            type: number
            label: {zh: 立柱的最大垂直度偏差, en: Greatest deviation of a column from the vertical}
            help: {zh: 1/200 填 0.5, en: 'For 1 in 200, write 0.5'}
            unit: '%'
            minimum: 0.05
            maximum: 10
          pile_verticality_deviation:
            type: number
            label: {zh: 立柱桩的最大垂直度偏差, en: Greatest deviation of its pile from the vertical}
            unit: '%'
            minimum: 0.05
            maximum: 10
  basic_tests:
    type: object
    label: {zh: 基本试验, en: Basic tests}
    absent: {zh: 尚无锚杆基本试验和蠕变试验的记录, en: There are no records yet of basic or creep tests of anchors}
    properties:
      anchor_tests:
        type: array
        label: {zh: 锚杆极限抗拔承载力试验, en: Tests of anchors to failure}
        default: []
        maxItems: 100
        items:
          allOf:
            - required: [id]
              properties:
                id: &id {type: string, label: {zh: 锚杆编号, en: Anchor}}
                row: &row
                  type: integer
                  label: {zh: 排号, en: Row}
                  help: {zh: 锚杆表中的第几行，从 1 数起, en: 'In the list of anchors, from 1'}
                  minimum: 1
                  maximum: 40
                planned_load: {type: number, label: {zh: 预定的最大试验荷载, en: Greatest load planned}, unit: kN, minimum: 5, maximum: 10000}
                tendon_area: &tendon_area
                  type: number
                  label: {zh: 试验锚杆的杆体截面面积, en: Tendon area of the test anchor}
                  absent: {zh: 与该排锚杆相同, en: That of its row}
                  unit: mm2
                  minimum: 30
                  maximum: 20000
            - $ref: ../../parts/anchor_test.schema.yaml
      creep_tests:
        type: array
        label: {zh: 锚杆蠕变试验, en: Creep tests of anchors}
        default: []
        maxItems: 100
        items:
          allOf:
            - required: [id]
              properties:
                id: *id
                row: *row
                tendon_area: *tendon_area
            - $ref: ../../parts/anchor_test.schema.yaml
  acceptance:
    type: object
    label: {zh: 质量验收, en: Acceptance}
    properties:
      pile_count: {type: integer, label: {zh: 支护桩总数, en: Piles in all}, minimum: 1, maximum: 100000}
      piles_tested: {type: integer, label: {zh: 低应变检测的桩数, en: Piles given a low-strain integrity test}, minimum: 0, maximum: 100000}
      defective_piles: {type: integer, label: {zh: 其中Ⅲ类、Ⅳ类桩的根数, en: 'Of those, piles of class III or IV'}, minimum: 0, maximum: 100000}
      panel_count: {type: integer, label: {zh: 槽段总数, en: Panels in all}, minimum: 1, maximum: 10000}
      panels_plumbed: {type: integer, label: {zh: 检测槽壁垂直度的槽段数, en: Trenches measured for verticality}, minimum: 0, maximum: 10000}
      panels_sounded: {type: integer, label: {zh: 检测槽底沉渣的槽段数, en: Trenches sounded for sediment}, minimum: 0, maximum: 10000}
      panels_tested: {type: integer, label: {zh: 声波透射法检测的墙段数, en: Panels given a sonic test}, minimum: 0, maximum: 10000}
      sonic_tubes: {type: integer, label: {zh: 每个检测墙段的声测管数, en: Sonic tubes in each of them}, minimum: 0, maximum: 30}
      defective_panels: {type: integer, label: {zh: 声波透射法判为不合格的墙段数, en: Panels that failed it}, minimum: 0, maximum: 10000}
      column_count: {type: integer, label: {zh: 立柱总数, en: Columns in all}, minimum: 1, maximum: 10000}
      columns_measured: {type: integer, label: {zh: 检测垂直度和柱位的立柱数, en: Columns measured for verticality and position}, minimum: 0, maximum: 10000}
      columns_tapped: {type: integer, label: {zh: 敲击法检验的立柱数, en: Columns tested by tapping}, minimum: 0, maximum: 10000}
      anchor_count: {type: integer, label: {zh: 锚杆总数, en: Anchors in all}, minimum: 1, maximum: 100000}
      anchor_samples:
        type: array
        label: {zh: 锚杆实测记录, en: Measured anchors}
        maxItems: 500
        items: {$ref: ../../parts/anchor_sample.schema.yaml}
      anchor_tests:
        type: array
        label: {zh: 锚杆抗拔验收试验, en: Acceptance tests of anchors}
        maxItems: 500
        items:
          type: object
          required: [id]
          properties: {id: *id, row: *row}
constraints:
  - require: Count(construction.stressing) == Count(anchors)
    at: construction.stressing
    message: {zh: 张拉数据的行数与锚杆排数不同, en: the rows of stressing and of anchors differ in number}
    fix: {zh: 每排锚杆填一行，顺序与锚杆表相同, en: 'give one row for each row of anchors, in the same order'}
  - &anchor_row
    for_each: entry in acceptance.anchor_samples
    require: entry.row <= Count(anchors)
    at: entry.row
    message: {zh: 设计中没有这一排锚杆, en: the design has no such row of anchors}
    fix: {zh: 按 anchors 表的行从 1 数起, en: count the rows of anchors from 1}
  - {<<: *anchor_row, for_each: entry in acceptance.anchor_tests}
  - {<<: *anchor_row, for_each: entry in basic_tests.anchor_tests}
  - {<<: *anchor_row, for_each: entry in basic_tests.creep_tests}
  - &total
    require: acceptance.piles_tested <= acceptance.pile_count
    at: acceptance.pile_count
    message: {zh: 检测的数量多于总数, en: more were tested than there are}
    fix: {zh: 填本段支护的总数, en: give the number in the whole of this wall}
  - {<<: *total, require: Count(acceptance.anchor_tests) <= acceptance.anchor_count, at: acceptance.anchor_count}
  - <<: *total
    require: All(n <= acceptance.panel_count for n in [acceptance.panels_plumbed, acceptance.panels_sounded, acceptance.panels_tested])
    at: acceptance.panel_count
  - <<: *total
    require: acceptance.columns_measured <= acceptance.column_count and acceptance.columns_tapped <= acceptance.column_count
    at: acceptance.column_count
  - &readings
    for_each: [test in basic_tests.anchor_tests, step in test.steps]
    require: Count(step.displacements) == Count(step.times) and All(pair.first < pair.last for pair in Windows(step.times, 2))
    at: step.times
    message: {zh: 测读时刻未按先后排列，或与位移的个数不同, en: 'the times are out of order, or not as many as the displacements'}
    fix: {zh: 每级自 0 起连续计时，每个时刻填一个位移, en: 'time each step from 0, and give one displacement for each time'}
  - {<<: *readings, for_each: [test in basic_tests.creep_tests, step in test.steps]}
  - &cumulative
    for_each: [test in basic_tests.anchor_tests, step in test.steps]
    require: >-
      index(step) == 1 or step.load < previous(step).load
      or step.load > previous(step).load and Min(step.displacements) >= Last(previous(step).displacements)
    at: step.displacements
    message: {zh: 荷载与上一行相同，或荷载增大而位移减小, en: 'the load is that of the row before, or it rose and the displacement fell'}
    fix: {zh: 每级荷载写一行，填自试验开始的累计位移, en: 'give one row for each load, with displacements since the test began'}
  - {<<: *cumulative, for_each: [test in basic_tests.creep_tests, step in test.steps]}
