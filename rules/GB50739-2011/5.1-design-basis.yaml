# 5.1 设计的一般规定 Basis of design
phase: design
rules:
  - clause: 5.1.1
    checks:
      - id: 5.1.1
        strength: shall
        title: {zh: 设计文件的内容, en: Contents of the design}
        ask:
          zh: 设计文件是否十项齐全：选型与布置、构件设计、稳定验算、构造与连接、变形控制与环境保护、地下水与地表水、土方开挖、施工工艺、检验与监测、应急措施？
          en: 'Does the design have all ten parts: system and layout, members, stability, details and connections, movement limits and protection of the surroundings, ground and surface water, digging, workmanship, inspection and monitoring, and emergency measures?'

  - clause: 5.1.2
    informative:
      zh: 允许取单位长度按平面应变计算；本规则包的各项验算即按此进行。
      en: It permits calculating a unit length in plane strain, as every check of this pack does.

  - clause: 5.1.3
    checks:
      - id: 5.1.3
        strength: should
        title: {zh: 地面附加荷载的最小取值, en: Least surcharge}
        require: q >= 20*kPa
        notes:
          - kind: caution
            when: q < 20*kPa
            zh: 其余各项验算仍采用方案给出的地面荷载，未提高到此限值；提高后安全系数会降低。
            en: The other checks use the surcharge as stated. Raising it to this limit would lower their factors of safety.
        examples:
          - {source: Clause 5.1.3, given: {surcharge: 19.9}, expect: {status: fail, limit: 20}}
      - id: 5.1.3a
        strength: shall
        title: {zh: 设计荷载齐全, en: All loads are included}
        ask:
          zh: 除水、土压力外，邻近建筑、堆料、机具和车辆的荷载是否都已按实际大小计入地面荷载或局部荷载？
          en: Besides earth and water pressure, are nearby buildings, materials, plant and vehicles all in the surcharge or local loads, at their real values?

  - clause: 5.1.4
    for_each: pit in inner_pits
    let:
      at_toe:
        title: {zh: 坑中坑紧邻坡脚, en: The inner pit is at the toe}
        formula: pit.distance <= Max(H/2, pit.bottom - H)
        notes:
          - kind: reading
            zh: 规范未界定“邻近”。距坡脚不超过 H/2 或其自身加深深度的坑中坑，按全深计入设计深度；更远的由人判断。
            en: The standard does not say what is near. A pit within H/2 of the toe, or within its own extra depth, counts in full; one further off is left to judgement.
    checks:
      - id: 5.1.4a
        strength: shall
        title: {zh: 设计深度计入坑中坑, en: Design depth includes an inner pit}
        when: at_toe
        require: H >= pit.bottom
        examples:
          - {source: Clause 5.1.4, given: {depth: 6, inner_pits: [{bottom: 6.1, distance: 3}]}, expect: {status: fail, value: 6, limit: 6.1}}
          - {source: Nothing is said of inner pits, given: {depth: 6}, expect: {status: missing_data}}
      - id: 5.1.4b
        strength: shall
        title: {zh: 离坡脚较远的坑中坑, en: An inner pit further from the toe}
        when: not at_toe and pit.bottom > H
        ask:
          zh: 此坑中坑深于设计深度。设计是否已论证它不影响侧壁稳定？
          en: This pit goes below the design depth. Does the design show that it leaves the wall's stability unaffected?

  - clause: 5.1.5
    checks:
      - id: 5.1.5
        strength: shall
        title: {zh: 先行基本试验, en: Basic tests beforehand}
        when: safety_grade == 1 or not local_experience
        ask:
          zh: 土钉和所设的预应力锚杆是否都先做了基本试验，并按结果调整了设计参数和施工工艺？
          en: Were basic tests made first on the nails and on any anchors, and the design values and methods adjusted to the results?

  - clause: 5.1.6
    let:
      K_t: {from: JGJ120-2012/4.7.2/K_t}
      gamma_0: {from: JGJ120-2012/3.1.6/gamma_0}
      gamma_F: {from: JGJ120-2012/3.1.6/gamma_F}
    checks:
      - id: 5.1.6c
        strength: shall
        title: {zh: 锚杆拉力和粘结强度的依据, en: Grounds for the anchors' load and bond}
        when: Count(anchors) > 0
        ask:
          zh: 锚杆轴向拉力标准值是否有计算依据，粘结强度是否按 JGJ 120 表 4.7.4 和经验取值，并规定以抗拔试验验证（锚固段主要在黏土、淤泥质土或填土中时另做蠕变试验）？
          en: Is the anchors' axial load calculated, and their bond taken from table 4.7.4 of JGJ 120 and experience, with pull-out tests specified to confirm it, and creep tests if the bond is mainly in clay, mucky soil or fill?

  - clause: 5.1.6
    let:
      f_py_max: {from: JGJ120-2012/4.7.6/f_py_max}

  - clause: 5.1.6
    for_each: anchor in anchors
    let:
      N_k: anchor.axial_load
      f_py: anchor.tendon_design_strength
      l_z:
        title: {zh: 锚杆在假定破裂面以内的长度, en: Length of the anchor inside the assumed failure plane}
        number: 5.2.2-2
        formula: >-
          Piecewise(
            ((H - z_j) * sin((beta - phi_ak)/2) / (sin(beta) * sin(alpha_mj + (beta + phi_ak)/2)), beta > phi_ak),
            (0, True))
        unit: m
        notes:
          - kind: reading
            zh: 只计 5.2.2 条过坡脚的假定破裂面以外的锚固段。JGJ 120-2012 第 4.7.5 条的滑动面针对有嵌固段的挡土构件，未予采用。
            en: Only the bond beyond the plane through the toe of 5.2.2 counts. The plane of JGJ 120-2012 4.7.5 is drawn for embedded walls and is not used.
      R_kz:
        title: {zh: 破裂面以外锚固段的极限抗拔力, en: Pull-out resistance of the bond beyond the plane}
        formula: pi * d_j * Sum(i.layer.anchor_bond * i.length for i in along(layers, z_j, alpha_mj, Max(l_z, l_f), l_f + l_a))
        unit: kN
        examples:
          - source: The plane is 3 × sin 35° / sin 55° = 2.1006 m in; π × 0.15 × 50 × (11 − 2.1006)
            sample: two-layers
            given: {anchors: [{depth: 1, free_length: 1, bond_length: 10, inclination: 0, hole_diameter: 150}]}
            expect: {value: 209.69}
          - source: The anchor ends inside the plane
            sample: two-layers
            given: {anchors: [{depth: 1, free_length: 1, bond_length: 1, inclination: 0, hole_diameter: 150}]}
            expect: {value: 0}
    checks:
      - id: 5.1.6a
        strength: shall
        title: {zh: 锚杆抗拔承载力, en: Pull-out capacity of anchors}
        require: R_kz / N_k >= K_t
        doubts:
          - when: R_kz / anchor.lock_off_load < K_t
            zh: 锚杆实际承受的锁定值大于所填的轴向拉力标准值，按锁定值验算则不满足。
            en: The anchor is locked off above its stated axial load, and the check fails at the lock-off load.
        notes:
          - kind: reading
            zh: 抗拔验算及其安全系数取自 JGJ 120-2012 第 4.7.2、4.7.4 条。
            en: The pull-out check and its factors are from JGJ 120-2012 4.7.2 and 4.7.4.
        examples:
          - source: π × 0.15 × 80 × 10 / 236
            sample: two-layers
            given: {anchors: [{depth: 2, free_length: 4, bond_length: 10, inclination: 30, hole_diameter: 150, axial_load: 236}]}
            expect: {status: fail, value: 1.5974, limit: 1.6}
          - source: 376.99 / 100 is enough, but the anchor is locked off at 236 kN
            sample: two-layers
            given:
              anchors: [{depth: 2, free_length: 4, bond_length: 10, inclination: 30, hole_diameter: 150, axial_load: 100, lock_off_load: 236}]
            expect: {status: needs_review, value: 3.7699}
      - id: 5.1.6b
        strength: shall
        title: {zh: 锚杆杆体抗拉承载力, en: Tensile capacity of tendons}
        require: f_py * A_p >= gamma_0 * gamma_F * N_k
        unit: kN
        doubts:
          - when: f_py * A_p < gamma_0 * gamma_F * anchor.lock_off_load
            zh: 锚杆实际承受的锁定值大于所填的轴向拉力标准值，按锁定值验算则不满足。
            en: The anchor is locked off above its stated axial load, and the check fails at the lock-off load.
          - when: anchor.tendon_design_strength > f_py_max(anchor.tendon_strength)
            zh: 所填强度设计值高于 GB 50010 对该强度标准值的取值，可能误填了标准值。
            en: The design strength entered is more than GB 50010 gives for steel of this characteristic strength. It may be the characteristic one.
        notes:
          - kind: reading
            zh: 杆体验算按 JGJ 120-2012 第 4.7.6、3.1.7 条；γ₀ 和 γ_F 取其第 3.1.6 条允许的最小值。
            en: The tendon is checked by JGJ 120-2012 4.7.6 and 3.1.7, with the least γ₀ and γ_F that its 3.1.6 allows.
        examples:
          - source: The characteristic strength is entered twice
            given: {safety_grade: 1, anchors: [{tendon_area: 280, tendon_strength: 1570, tendon_design_strength: 1570, axial_load: 270, lock_off_load: 200}]}
            expect: {status: needs_review}
          - source: 1320 × 280 / 1000 against 1.1 × 1.25 × 270
            given: {safety_grade: 1, anchors: [{tendon_area: 280, tendon_design_strength: 1320, axial_load: 270}]}
            expect: {status: fail, value: 369.6, limit: 371.25}
          - source: The same tendon, said to carry 100 kN but locked off at 270 kN
            given: {safety_grade: 1, anchors: [{tendon_area: 280, tendon_strength: 1860, tendon_design_strength: 1320, axial_load: 100, lock_off_load: 270}]}
            expect: {status: needs_review}

  - clause: 5.1.7
    for_each: layer in layers
    let:
      q_sk: layer.nail_bond
      nailed:
        title: {zh: 有土钉穿过此层, en: A nail passes through the layer}
        formula: Any(nail.z_j < z_lower and (nail.z_j >= z_upper or nail.z_tip > z_upper) for nail in nails)
      nailed_under_water:
        title: {zh: 有土钉在此层中位于水位以下, en: A nail lies below the water table in the layer}
        formula: >-
          nailed and z_lower > profile.water_depth
          and Any(nail.z_j < z_lower and nail.z_tip >= z_upper and nail.z_tip > profile.water_depth for nail in nails)
      bond_tested:
        title: {zh: 此层有基本试验, en: The layer has basic tests}
        formula: given(basic_tests) and Any(test.layer == index(layer) for test in basic_tests.nail_tests)
      q_table:
        title: {zh: 土钉粘结强度标准值的范围, en: Range of the bond strength of nails}
        number: 5.1.7
        table:
          by: [layer.soil, layer.state]
          columns: {low: kPa, high: kPa}
          rows:
            - [fill,       any,            15,  30]
            - [mucky_soil, any,            10,  20]
            - [clay,       flowing,        15,  25]
            - [clay,       soft,           20,  35]
            - [clay,       plastic,        30,  50]
            - [clay,       stiff,          45,  70]
            - [clay,       hard,           55,  80]
            - [silt,       slightly_dense, 20,  40]
            - [silt,       medium_dense,   35,  70]
            - [silt,       dense,          55,  90]
            - [sand,       loose,          25,  50]
            - [sand,       slightly_dense, 45,  90]
            - [sand,       medium_dense,   60,  120]
            - [sand,       dense,          75,  150]
            - [any,        any,            '-', '-']
          gap: {zh: 表 5.1.7 未列出此类土，粘结强度需由试验或地区经验确定, en: 'Table 5.1.7 omits this soil, so its bond needs tests or local experience'}
        notes:
          - kind: erratum
            when: layer.soil == "sand"
            zh: 所据文本中表 5.1.7 末四行的土名有误字，按状态一栏和注 4 恢复为砂土。
            en: Our text garbles the soil name of the last four rows of table 5.1.7; sand is restored from their states and note 4.
      tabulated:
        title: {zh: 表 5.1.7 列有此类土, en: Table 5.1.7 lists the soil}
        formula: >-
          layer.soil in ("fill", "mucky_soil", "clay", "sand")
          or layer.soil == "silt" and layer.state in ("slightly_dense", "medium_dense", "dense")
    checks:
      - id: 5.1.7a
        strength: should
        title: {zh: 土钉粘结强度取值, en: Bond strength of nails}
        when: nailed and not bond_tested
        require: q_sk <= q_table.high
        notes:
          - kind: reading
            zh: 有基本试验记录的土层由 A.0.15 按试验值核查，其余以表 5.1.7 的上限为限；低于表列范围只是偏于保守，不算不符。
            en: A layer with records of basic tests is held to their result by A.0.15, any other to the top of its range in table 5.1.7. A value under the range is only cautious.
          - kind: caution
            when: nailed and not bond_tested and q_sk > q_table.high
            zh: 取值偏高会高估土钉抗力和整体稳定性。表注 1 允许压力注浆或二次注浆时提高，但未给幅度，其依据见 3.0.7b。
            en: A high value overstates the nails and overall stability. Note 1 allows more with pressure or secondary grouting but gives no figure; 3.0.7b asks for the grounds.
        examples:
          - source: Table 5.1.7, plastic clay
            sample: two-layers
            profile: {layers: [{name: 黏土, state: plastic, thickness: 20, nail_bond: 51}]}
            expect: {status: fail, limit: 50}
          - source: Tests override the table
            sample: two-layers
            profile: {layers: [{name: 黏土, state: plastic, thickness: 20, nail_bond: 51}]}
            given: {basic_tests: {nail_tests: [{id: J1, layer: 1}]}}
            expect: {status: not_applicable}
          - source: The table has no gravel
            sample: two-layers
            profile: {layers: [{name: 卵石, thickness: 20, nail_bond: 120}]}
            expect: {status: needs_review}
          - {source: The deepest nail ends at 6.6 m, sample: soft-clay, item: 'profile.layers[4]', expect: {status: not_applicable}}
      - id: 5.1.7b
        strength: should
        title: {zh: 水位以下土钉的粘结强度, en: Bond strength below the water table}
        when: nailed_under_water and not bond_tested and tabulated
        require: q_sk <= (q_table.low + q_table.high) / 2
        notes:
          - kind: reading
            zh: 表注 5 的“较低值”取为表列范围的下半段；水位按剖面所给，不计降水。
            en: The lower value of note 5 is read as the lower half of the range. The water table is the profile's, before any dewatering.
        examples:
          - source: (30 + 50) / 2, with a nail down to 5.5 m
            sample: two-layers
            profile: {water_depth: 5, layers: [{name: 黏土, state: plastic, thickness: 20, nail_bond: 41}]}
            expect: {status: fail, limit: 40}

  - clause: 5.1.7
    for_each: nail in nails
    let:
      z_tip:
        title: {zh: 土钉末端深度, en: Depth of the nail's far end}
        formula: z_j + l_j * sin(alpha_j)
    checks:
      - id: 5.1.7c
        strength: should
        title: {zh: 钢管土钉的计算直径, en: Calculation diameter of driven pipes}
        when: nail.kind == "driven_pipe"
        require: 60*mm <= d_j <= d_max
        unit: mm
        doubts:
          - when: not 48*mm <= nail.pipe_diameter <= 48.3*mm
            zh: 表 5.1.7 注 2 只给出外径 48 mm 钢管的计算直径。
            en: Note 2 of table 5.1.7 gives the calculation diameter of a 48 mm pipe only.
        notes:
          - kind: erratum
            zh: 表注 2 以注浆可靠且设有倒刺为前提。所据文本中倒刺排距残缺，按条文说明为 0.25 m～1.0 m，由 5.4.2 条第 4 款核查。
            en: Note 2 presumes sound grouting and barbs. Our text garbles their spacing; the commentary has 0.25 m to 1.0 m, which 5.4.2-4 checks.
        examples:
          - source: Table 5.1.7, note 2
            given: {nails: [{kind: driven_pipe, pipe_diameter: 48, hole_diameter: 101}]}
            expect: {status: fail, range: [60, 100]}
          - source: The note is silent on a 60 mm pipe
            given: {nails: [{kind: driven_pipe, pipe_diameter: 60, hole_diameter: 90}]}
            expect: {status: needs_review}

  - clause: 5.1.7
    let:
      d_max: {title: {zh: 钢管土钉计算直径的上限, en: Greatest calculation diameter of a driven pipe}, formula: 100*mm, unit: mm}
      unproven_bond:
        title: {zh: 未经试验的粘结参数超出表 5.1.7, en: An untested bond value goes beyond table 5.1.7}
        formula: >-
          Any(layer.nailed and not layer.bond_tested and (not layer.tabulated or layer.nail_bond > layer.q_table.high)
              for layer in layers)
          or Any(nail.kind == "driven_pipe" and nail.d_j > d_max for nail in nails)
        examples:
          - {source: Both layers are within the table, sample: two-layers, expect: {value: false}}
          - source: Tests in the sand do not back 51 kPa in the clay
            sample: two-layers
            profile: {layers: [{name: 黏土, state: plastic, thickness: 4, nail_bond: 51}, {name: 中砂, thickness: 16}]}
            given: {basic_tests: {nail_tests: [{id: J1, layer: 2}]}}
            expect: {value: true}
          - source: The table has no gravel
            sample: two-layers
            profile: {layers: [{name: 卵石, thickness: 20, nail_bond: 120}]}
            expect: {value: true}
    checks:
      - id: 5.1.7d
        strength: should
        title: {zh: 粉土、砂土粘结强度在范围内的取值, en: Bond of silt and sand within its range}
        when: Any(layer.nailed and not layer.bond_tested and layer.soil in ("silt", "sand") for layer in layers)
        ask:
          zh: 查表取值时，是否对较湿的粉土和粉细砂取了较低值、中砂取中值，仅对粗砂和砾砂取较高值？
          en: Within the table's range, is the bond low for wetter silt and fine sand, middling for medium sand, and high only for coarse or gravelly sand?

  - clause: 5.1.8
    checks:
      - id: 5.1.8
        strength: shall
        title: {zh: 土钉和锚杆不损害邻近设施, en: Nails and anchors do no harm nearby}
        ask:
          zh: 是否已核对土钉和锚杆的位置与长度，确认不会损害既有建筑、地下管线和邻近的后续工程？
          en: Have the positions and lengths of nails and anchors been checked to harm no building, buried utility or later work next door?

  - clause: 5.1.9
    checks:
      - id: 5.1.9
        strength: shall
        title: {zh: 冻胀和冻融的防护, en: Protection against frost}
        when: seasonal_frost
        ask:
          zh: 是否针对冻胀使土钉受力增大、融化使土体强度降低采取了防护措施？
          en: Are there measures against frost heave loading the nails and against thaw weakening the soil?

  - clause: 5.1.10
    checks:
      - id: 5.1.10
        strength: shall
        title: {zh: 降水对周边环境的影响, en: Effect of dewatering on the surroundings}
        when: dewatering
        ask:
          zh: 是否在降水前分析了它对周边建筑、管线和道路的不利影响？
          en: Was the harm that dewatering may do to nearby buildings, utilities and roads analysed beforehand?

  - clause: 5.1.11
    checks:
      - id: 5.1.11
        strength: shall
        title: {zh: 坑内车道边坡, en: Slopes of a ramp in the pit}
        when: access_ramp
        ask:
          zh: 是否验算了车道边坡的稳定性，并在需要处作了加固？
          en: Are the ramp's slopes checked for stability, and strengthened where they need it?

  - clause: 5.1.12
    let:
      ratio:
        title: {zh: 最大侧向位移与开挖深度之比, en: Greatest lateral displacement over depth}
        number: 5.1.12
        table:
          by: [safety_grade]
          columns: {ordinary: percent, soft: percent}
          rows:
            - [1, 0.3, '-']
            - [2, 0.5, 0.8]
            - [3, 0.7, 1.0]
          gap:
            zh: 表 5.1.12 未给出软土中一级基坑的变形控制指标；条文说明认为坡脚有软土的一级基坑难以采用复合土钉墙。
            en: Table 5.1.12 has no limit for grade 1 in soft soil. The commentary holds this wall hardly suitable for such a pit.
      delta_max:
        title: {zh: 变形控制指标, en: Limit of lateral displacement}
        formula: Piecewise((ratio.soft * H, soft_ground), (ratio.ordinary * H, True))
        unit: mm
        notes:
          - kind: reading
            zh: 软土地层查“软土为主”一行，其余地层（含填土、碎石土和岩石）查较严的一行。
            en: Soft ground takes the row for mainly soft soil. All other ground, fill, gravel and rock included, takes the stricter row.
        examples:
          - {source: 0.3 % × 4 m, sample: two-layers, given: {safety_grade: 1}, expect: {value: 12}}
          - {source: 0.7 % × 4 m, sample: two-layers, given: {safety_grade: 3}, expect: {value: 28}}
          - {source: 1.0 % × 5.5 m, sample: soft-clay, given: {safety_grade: 3}, expect: {value: 55}}
      needs_soft_row:
        title: {zh: 仅按软土一行才满足，而软土不足一半, en: 'Only the soft row is met, though soft soil is not the greater part'}
        of: {delta: mm}
        formula: soft_ground and ratio.ordinary * H < delta <= delta_max and not soft_share_over(1/2)
    checks:
      - id: 5.1.12a
        strength: shall
        title: {zh: 侧向位移控制值, en: Control value of lateral displacement}
        require: displacement_limit <= delta_max
        unit: mm
        doubts:
          - when: needs_soft_row(displacement_limit)
            zh: 地面至 1.5H 深度内软土不足一半，未必算“软土为主”；按另一行则控制值过大。
            en: Soft soil is no more than half of the ground down to 1.5 H, so it may not be mainly soft. By the other row the control value is too large.
        notes:
          - kind: reading
            zh: 满足变形控制要求是本条的“应”，表 5.1.12 是其指标，故按“应”对待。
            en: The clause says that movement shall be controlled, and table 5.1.12 is its measure, so the table binds.
        examples:
          - {source: 0.5 % × 4 m, sample: two-layers, given: {displacement_limit: 21}, expect: {status: fail, limit: 20}}
          - {source: 0.8 % × 5.5 m, sample: soft-clay, given: {displacement_limit: 44}, expect: {status: pass, limit: 44}}
          - {source: The table has no such cell, sample: soft-clay, given: {safety_grade: 1, displacement_limit: 5}, expect: {status: needs_review}}
          - source: A seam of muck at the floor does not earn the 48 mm of soft soil over the 30 mm of sand
            profile: {layers: [{name: 中砂, thickness: 6}, {name: 淤泥, thickness: 0.5}, {name: 中砂, thickness: 10}]}
            given: {safety_grade: 2, depth: 6, displacement_limit: 40}
            expect: {status: needs_review, limit: 48}
      - id: 5.1.12b
        strength: shall
        title: {zh: 侧向位移控制值与周边环境的要求, en: Control value against the limit of the surroundings}
        when: sensitive_surroundings
        require: displacement_limit <= surroundings_displacement_limit
        unit: mm
        examples:
          - source: Clause 5.1.12
            given: {sensitive_surroundings: true, surroundings_displacement_limit: 20, displacement_limit: 21}
            expect: {status: fail, limit: 20}

  - clause: 5.1.12
    phase: monitoring
    let:
      lateral:
        title: {zh: 支护各水平位移测点的累计值, en: Totals at the wall's points of horizontal movement}
        formula: '[Abs(point.cumulative) for point in monitoring.points if point.item in ("top_horizontal", "deep_horizontal")]'
      unmeasured:
        title: {zh: 未测的侧向位移, en: Lateral displacement not measured}
        unit: mm
        review:
          zh: 监测点中没有顶部水平位移或深层水平位移的测点。
          en: No monitoring point measures horizontal movement of the top or at depth.
      measured_displacement:
        title: {zh: 实测最大侧向位移, en: Greatest lateral displacement measured}
        formula: Piecewise((Max(lateral), Count(lateral) > 0), (unmeasured, True))
        unit: mm
        examples:
          - source: The greater size of the two horizontal totals
            given:
              monitoring:
                points: [{item: top_horizontal, cumulative: 12}, {item: deep_horizontal, cumulative: -25}, {item: water_level, cumulative: 400}]
            expect: {value: 25}
          - source: Settlement says nothing of lateral movement
            given: {monitoring: {points: [{item: top_vertical, cumulative: 3}]}}
            expect: {status: needs_review}
    checks:
      - id: 5.1.12c
        strength: shall
        title: {zh: 实测侧向位移与变形控制指标, en: Measured displacement against the table}
        require: measured_displacement <= delta_max
        unit: mm
        doubts:
          - when: needs_soft_row(measured_displacement)
            zh: 地面至 1.5H 深度内软土不足一半，未必算“软土为主”；按另一行则位移已超限。
            en: Soft soil is no more than half of the ground down to 1.5 H, so it may not be mainly soft. By the other row the wall has moved too far.
        examples:
          - source: 0.8 % × 5.5 m
            sample: soft-clay
            given: {monitoring: {points: [{item: top_horizontal, cumulative: 44.1}]}}
            expect: {status: fail, limit: 44}
      - id: 5.1.12d
        strength: shall
        title: {zh: 实测侧向位移与设计控制值, en: Measured displacement against the control value}
        require: measured_displacement <= displacement_limit
        unit: mm
        examples:
          - source: Clause 5.1.12
            given: {displacement_limit: 30, monitoring: {points: [{item: deep_horizontal, cumulative: 30.1}]}}
            expect: {status: fail, limit: 30}
      - id: 5.1.12e
        strength: shall
        title: {zh: 实测侧向位移与周边环境的要求, en: Measured displacement against the limit of the surroundings}
        when: sensitive_surroundings
        require: measured_displacement <= surroundings_displacement_limit
        unit: mm
        examples:
          - source: Clause 5.1.12
            given:
              sensitive_surroundings: true
              surroundings_displacement_limit: 20
              monitoring: {points: [{item: top_horizontal, cumulative: 20.1}]}
            expect: {status: fail, limit: 20}
