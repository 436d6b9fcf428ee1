# 4.7.2–4.7.7 锚杆的计算 Pull-out, free length, tendon and lock-off load of anchors
phase: design
works: [embedded_wall]
rules:
  - clause: 4.7.2
    works: [embedded_wall, soil_nail_wall]
    let:
      K_t:
        title: {zh: 锚杆抗拔安全系数, en: Required factor against pull-out}
        table: {by: [safety_grade], rows: [[1, 1.8], [2, 1.6], [3, 1.4]]}

  - clause: 4.7.2
    for_each: anchor in anchors
    checks:
      - id: 4.7.2
        strength: shall
        title: {zh: 锚杆极限抗拔承载力, en: Pull-out resistance of an anchor}
        require: R_k / N_k >= K_t
        doubts:
          - &deep_point
            when: net_at_toe > 0
            zh: 挡土构件底端处主动土压力仍大于被动土压力，等值点 O 暂取在底端，实际可能更深。
            en: Active pressure still exceeds passive at the toe. The point O is put there, but may lie deeper.
          - when: Any(i.layer.beyond_table for i in bonded)
            zh: 所取粘结强度高于表 4.7.4 中该类土在任何状态和注浆工艺下的数值，须核实其试验依据。
            en: A bond strength is above all that table 4.7.4 gives for that kind of soil, in any state and however grouted. The tests behind it need to be seen.
        examples:
          - source: An examination problem; π × 0.15 × 50 × 15.5 / 258.8
            sample: anchored
            expect: {status: fail, value: 1.4112, limit: 1.6}
          - source: No clay of table 4.7.4 has more than 130 kPa; π × 0.15 × 131 × 15.5 / 258.8
            sample: anchored
            profile: {layers: [{name: 黏土, thickness: 60, unit_weight: 15, cohesion: 15, friction_angle: 20, anchor_bond: 131, reaction_gradient: 7.5}]}
            expect: {status: needs_review, value: 3.6973}

  - clause: 4.7.3
    for_each: anchor in anchors
    let:
      N_kc:
        title: {zh: 由支点反力算得的锚杆轴向拉力, en: Anchor force from the analysis}
        number: 4.7.3
        formula: F_h * anchor.spacing / (b_a * cos(anchor.inclination))
        unit: kN
      N_k:
        title: {zh: 锚杆轴向拉力标准值, en: Characteristic force in one anchor}
        formula: Max(N_kc, anchor.lock_off_load, Piecewise((anchor.axial_load, given(anchor.axial_load)), (0, True)))
        unit: kN
        notes:
          - kind: reading
            zh: 取各工况计算值、锁定值和方案所给标准值中的最大者。
            en: It is the greatest of the force in any stage, the lock-off load and the value that the scheme states.

  - clause: 4.7.4
    for_each: anchor in anchors
    let:
      R_beyond:
        title: {zh: 距锚头某距离以外锚固段的极限抗拔力, en: Pull-out resistance of the bond beyond a distance from the head}
        symbol: R
        number: 4.7.4
        of: {l_0: m}
        formula: >-
          pi * anchor.hole_diameter
          * Sum(i.layer.anchor_bond * i.length
                for i in along(layers, anchor.depth, anchor.inclination, Max(l_0, anchor.free_length), anchor.free_length + anchor.bond_length))
        unit: kN
      R_k:
        title: {zh: 锚杆极限抗拔承载力标准值, en: Characteristic pull-out resistance}
        formula: R_beyond(l_s)
        unit: kN
        examples:
          - source: Only the bond beyond the plane counts; π × 0.15 × 50 × (20 − 7.98)
            sample: anchored
            given: {anchors: [{depth: 4, free_length: 5, bond_length: 15, inclination: 15, hole_diameter: 150}]}
            expect: {value: 283.2}
      bonded:
        title: {zh: 锚固段穿过的土层, en: Layers along the bond length}
        formula: along(layers, anchor.depth, anchor.inclination, anchor.free_length, anchor.free_length + anchor.bond_length)

  - clause: 4.7.4
    for_each: layer in layers
    let:
      q_clay:
        title: {zh: 黏性土粘结强度的表列上限, en: Highest tabled bond in clay}
        number: 4.7.4
        unit: kPa
        table:
          by: [layer.liquidity_index, anchor_regrouting]
          across: ['false', 'true']
          rows:
            - [I_L > 1, 30, 45]
            - [0.75 < I_L <= 1, 40, 60]
            - [0.5 < I_L <= 0.75, 53, 70]
            - [0.25 < I_L <= 0.5, 65, 85]
            - [0 < I_L <= 0.25, 73, 100]
            - [I_L <= 0, 90, 130]
        notes:
          - kind: erratum
            zh: 所据文本中表 4.7.4 的黏性土各行错位，按另一份文本校正。
            en: The clay rows of table 4.7.4 are shifted in our text, and were corrected from a second copy.
      q_silt:
        title: {zh: 粉土粘结强度的表列上限, en: Highest tabled bond in silt}
        number: 4.7.4
        unit: kPa
        table:
          by: [layer.void_ratio, anchor_regrouting]
          across: ['false', 'true']
          rows:
            - [e > 0.9, 44, 60]
            - [0.75 <= e <= 0.9, 64, 90]
            - [e < 0.75, 100, 130]
      q_sand:
        title: {zh: 砂土粘结强度的表列上限, en: Highest tabled bond in sand}
        number: 4.7.4
        unit: kPa
        table:
          by: [layer.name, layer.state, anchor_regrouting]
          across: ['false', 'true']
          gap: &untabled {zh: 表 4.7.4 未列出此土层，粘结强度须凭试验或经验判断。, en: Table 4.7.4 does not list this ground; its bond must be judged from tests or experience.}
          rows:
            - [[粉砂, 细砂, 粉细砂], slightly_dense, 42, 70]
            - [[粉砂, 细砂, 粉细砂], medium_dense, 63, 110]
            - [[粉砂, 细砂, 粉细砂], dense, 85, 130]
            - [中砂, slightly_dense, 74, 100]
            - [中砂, medium_dense, 90, 130]
            - [中砂, dense, 120, 170]
            - [粗砂, slightly_dense, 130, 140]
            - [粗砂, medium_dense, 170, 220]
            - [粗砂, dense, 220, 250]
            - [砾砂, [medium_dense, dense], 260, 290]
            - [any, any, '-', '-']
      q_other:
        title: {zh: 其他岩土粘结强度的表列上限, en: Highest tabled bond in other ground}
        number: 4.7.4
        unit: kPa
        table:
          by: [layer.soil, layer.name, anchor_regrouting]
          across: ['false', 'true']
          gap: *untabled
          rows:
            - [[fill, mixed_fill], any, 30, 45]
            - [mucky_soil, any, 20, 30]
            - [weathered_rock, 全风化岩, 100, 150]
            - [weathered_rock, 强风化岩, 200, 260]
            - [any, any, '-', '-']
      q_max:
        title: {zh: 极限粘结强度的表列上限, en: Highest tabled bond strength}
        formula: >-
          Piecewise((q_clay, layer.soil == "clay"), (q_silt, layer.soil == "silt"),
                    (q_sand * fines_factor, layer.soil == "sand"), (q_other, True))
        unit: kPa
      fines_factor:
        title: {zh: 砂土细粒含量的折减系数, en: Reduction for fines in sand}
        formula: Piecewise((0.75, given(layer.fines_content) and layer.fines_content > 30*percent), (1, True))
      beyond_table:
        title: {zh: 粘结强度高于该类土的所有表列值, en: The bond is above every tabled value for this kind of soil}
        formula: >-
          layer.soil not in ("gravel", "rock")
          and layer.anchor_bond > Piecewise(
            (45*kPa, layer.soil in ("fill", "mixed_fill")), (130*kPa, layer.soil in ("clay", "silt")),
            (290*kPa, layer.soil == "sand"), (260*kPa, layer.soil == "weathered_rock"), (30*kPa, True))
    checks:
      - id: 4.7.4-2
        strength: should
        title: {zh: 锚杆极限粘结强度取值, en: Bond strength taken for anchors}
        when: Any(index(i.layer) == index(layer) for anchor in anchors for i in anchor.bonded)
        require: layer.anchor_bond <= q_max
        unit: kPa
        notes:
          - kind: reading
            zh: 条文要求结合经验和表 4.7.4 取值，表注允许扩孔或劈裂注浆时提高，故超过表列上限只作提示。
            en: The clause joins experience to table 4.7.4, whose notes allow more for under-reaming or fracture grouting, so a value above the table is only an advisory.
        examples:
          - source: Table 4.7.4, clay with 0.5 < I_L ≤ 0.75, grouted once
            sample: anchored
            profile: {layers: [{name: 黏土, thickness: 60, liquidity_index: 0.75, anchor_bond: 54}]}
            given: {anchor_regrouting: false}
            expect: {status: fail, limit: 53}
          - source: Table 4.7.4, dense medium sand, grouted twice
            sample: anchored
            profile: {layers: [{name: 中砂, state: dense, thickness: 60, anchor_bond: 170}]}
            given: {anchor_regrouting: true}
            expect: {status: pass, limit: 170}
          - source: Note 5 to table 4.7.4, 0.75 × 170
            sample: anchored
            profile: {layers: [{name: 中砂, state: dense, thickness: 60, anchor_bond: 170, fines_content: 31}]}
            given: {anchor_regrouting: true}
            expect: {status: fail, limit: 127.5}
          - {source: 'Table 4.7.4, silt with e = 0.76', sample: propped, item: 'profile.layers[3]', expect: {status: pass, limit: 90}}
          - source: Table 4.7.4, mucky soil, grouted once
            sample: anchored
            profile: {layers: [{name: 淤泥质黏土, thickness: 60, anchor_bond: 21}]}
            given: {anchor_regrouting: false}
            expect: {status: fail, limit: 20}

  - clause: 4.7.4
    checks:
      - id: 4.7.4-1
        strength: shall
        title: {zh: 抗拔承载力的试验验证, en: Tests to confirm the pull-out resistance}
        when: Count(anchors) > 0
        ask:
          zh: 锚杆极限抗拔承载力是否已（或已规定）按附录 A 的抗拔试验确定或验证，且粘结强度已按表 4.7.4 的注考虑泥浆护壁、细粒含量、有机质和超过 16 m 的锚固段的折减？
          en: Is the pull-out resistance set or confirmed by tests to appendix A, done or specified, and has the bond been reduced for drilling mud, fines, organic matter and bond lengths over 16 m, as the notes to table 4.7.4 ask?
      - id: 4.7.4-3
        strength: shall
        title: {zh: 锚杆的蠕变试验, en: Creep tests of anchors}
        when: >-
          Any(Sum(i.length for i in anchor.bonded if i.layer.soil in ("clay", "mucky_soil", "muck", "peat", "fill", "mixed_fill")
                  and i.layer.name not in ("粉质黏土", "粉质粘土")) > anchor.bond_length / 2
              for anchor in anchors)
        ask:
          zh: 锚固段主要位于黏土、淤泥质土或填土中，是否已考虑蠕变引起的预应力损失，并按蠕变试验确定极限抗拔承载力？
          en: The bond lies mainly in clay, mucky soil or fill. Is the loss of prestress by creep allowed for, and the pull-out resistance set by creep tests?

  - clause: 4.7.5
    let:
      net_pressure:
        title: {zh: 坑底以下主动与被动土压力强度之差, en: Active less passive pressure below the floor}
        formula: Diagram(p_ak(z) - p_pk(z, h), (z, h, z_t), jumps(z_t))
      net_at_toe: {title: {zh: 底端处主动与被动土压力强度之差, en: Active less passive pressure at the toe}, formula: Last(net_pressure).y, unit: kPa}
      z_O:
        title: {zh: 最深的土压力等值点的深度, en: Depth of the deepest point of equal pressure}
        formula: >-
          Piecewise(
            (z_t, net_at_toe > 0),
            (Max(Join([h], [i.first.x + (i.last.x - i.first.x) * i.first.y / (i.first.y - i.last.y)
                            for i in Windows(net_pressure, 2) if i.first.y > 0 >= i.last.y])), True))
        unit: m
        notes:
          - kind: reading
            zh: 等值点在嵌固深度范围内寻找；被动土压力处处较大时取在坑底。
            en: The point is sought along the embedded length. If passive pressure is the greater all along it, the point is at the floor.
        examples:
          - {source: 3 (z − 8) = z / 3, sample: cantilever, expect: {value: 9}}
      phi_O: {title: {zh: O 点以上的等效内摩擦角, en: Mean friction angle above the point O}, symbol: phi_m, formula: phi_mean(z_O), unit: deg}
      d_O:
        title: {zh: 挡土构件的水平尺寸, en: Horizontal size of the wall}
        symbol: d
        formula: Piecewise((wall.row_spacing + d_w, wall.kind == "double_row"), (d_w, True))

  - clause: 4.7.5
    for_each: anchor in anchors
    let:
      alpha: anchor.inclination
      a_1: {title: {zh: 锚头至坑底的距离, en: From the head to the floor}, formula: h - anchor.depth}
      a_2: {title: {zh: 坑底至等值点 O 的距离, en: From the floor to the point O}, formula: z_O - h}
      l_s:
        title: {zh: 锚头至理论直线滑动面的长度, en: From the head to the theoretical slip plane}
        formula: (a_1 + a_2 - d_O * tan(alpha)) * sin(45*deg - phi_O/2) / sin(45*deg + phi_O/2 + alpha) + d_O / cos(alpha)
        unit: m
    checks:
      - id: 4.7.5a
        strength: shall
        title: {zh: 锚杆非锚固段超过理论滑动面, en: Free length past the slip plane}
        require: anchor.free_length >= l_s + 1.5*m
        doubts: [*deep_point]
        examples:
          - {source: 'The same problem, 9.44 m, and 0.04 m for a wall 50 mm thick', sample: anchored, expect: {status: pass, limit: 9.48}}
      - id: 4.7.5b
        strength: shall
        title: {zh: 锚杆非锚固段最小长度, en: Least free length}
        require: anchor.free_length >= 5.0*m
        examples:
          - {source: Clause 4.7.5, given: {anchors: [{free_length: 4.9}]}, expect: {status: fail}}

  - clause: 4.7.6
    works: [embedded_wall, soil_nail_wall]
    let:
      f_py_max:
        title: {zh: 杆体强度设计值的上限, en: Greatest design strength of a tendon}
        of: {f_k: MPa}
        formula: Piecewise((0.71 * f_k, f_k >= 1470*MPa), (0.74 * f_k, f_k >= 970*MPa), (0.84 * f_k, f_k >= 785*MPa), (0.9 * f_k, True))
        unit: MPa
        notes:
          - kind: reading
            zh: 取 GB 50010 各类钢材设计值与标准值之比的最大值：钢绞线和钢丝 1320/1860，预应力螺纹钢筋 900/1230，普通钢筋 360/400。970 MPa 及以上按极限强度理解；785～970 MPa 按螺纹钢筋的屈服强度理解，取 650/785。
            en: 'These are the greatest ratios of design to characteristic strength in GB 50010: 1320/1860 for strand and wire, 900/1230 for threaded prestressing bars, and 360/400 for ordinary bars. From 970 MPa the figure is read as an ultimate strength; from 785 MPa up to that, as the yield strength of a threaded bar, with 650/785.'
        examples:
          - {source: 0.71 × 1860, at: {f_k: 1860}, expect: {value: 1320.6}}
          - {source: '0.74 × 980, between the design 650 MPa of PSB785 and its yield', at: {f_k: 980}, expect: {value: 725.2}}
          - {source: HRB400 has 360 MPa, at: {f_k: 400}, expect: {value: 360}}

  - clause: 4.7.6
    for_each: anchor in anchors
    let:
      N_d: {title: {zh: 锚杆轴向拉力设计值, en: Design force in one anchor}, symbol: N, number: 3.1.7-3, formula: gamma_0 * gamma_F * N_k, unit: kN}
    checks:
      - id: 4.7.6
        strength: shall
        title: {zh: 锚杆杆体的受拉承载力, en: Strength of the tendon}
        require: N_d <= anchor.tendon_design_strength * anchor.tendon_area
        unit: kN
        doubts:
          - when: anchor.tendon_design_strength > f_py_max(anchor.tendon_strength)
            zh: 所填强度设计值高于 GB 50010 对该强度标准值的取值，可能误填了标准值。
            en: The design strength entered is more than GB 50010 gives for steel of this characteristic strength. It may be the characteristic one.
        examples:
          - source: 323.5 kN needs 1155 MPa of 280 mm², and strand of 1570 MPa has 1110
            sample: anchored
            given: {anchors: [{axial_load: 258.8, lock_off_load: 195, tendon_area: 280, tendon_strength: 1570, tendon_design_strength: 1570}]}
            expect: {status: needs_review}
          - {source: 1.25 × 258.8 against 1320 × 280, sample: anchored, expect: {status: pass, value: 323.5, limit: 369.6}}
          - source: A separate finite-difference analysis, 1.1 × 1.25 × 185.22 × 1.95 / (1.3 cos 20°)
            sample: propped
            item: anchors[1]
            expect: {status: pass, value: 406.53}

  - clause: 4.7.7
    for_each: anchor in anchors
    checks:
      - id: 4.7.7
        strength: should
        title: {zh: 锚杆锁定值, en: Lock-off load}
        require: 0.75*N_k <= anchor.lock_off_load <= 0.9*N_k
        unit: kN
        notes:
          - kind: reading
            zh: 4.1.8 条的预加轴向拉力即取此锁定值，二者必然一致。
            en: The analysis takes this load as the preload of 4.1.8, so the two always agree.
        examples:
          - {source: 0.75 and 0.9 × 258.8, sample: anchored, expect: {status: pass, range: [194.1, 232.92]}}
