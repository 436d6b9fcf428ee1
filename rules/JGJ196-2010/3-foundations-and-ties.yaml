# 2.0.14、3.1～3.4 Clearances, foundations, ties and erection
works: [tower_crane]
phase: design
rules:
  - clause: 2.0.13
    not_encoded: {zh: 与架空输电线的距离转引 GB 5144，未收录, en: 'It leaves the distance from overhead lines to GB 5144, which is not encoded'}

  - clause: 2.0.14
    for_each: o in neighbours
    checks:
      - id: 2.0.14-1
        strength: mandatory
        title: {zh: 低位塔机臂端至另一台塔身的距离, en: From the lower jib to the other mast}
        require: o.jib_to_mast >= 2*m
        unit: m
        examples:
          - source: Just past the limit
            sample: crane-spread
            given: {neighbours: [{jib_to_mast: 1.9}]}
            item: neighbours[1]
            expect: {status: fail, limit: 2}
      - id: 2.0.14-2
        strength: mandatory
        title: {zh: 两台塔机的垂直距离, en: Vertical gap between two cranes}
        require: o.vertical_gap >= 2*m
        unit: m
        examples:
          - source: Just past the limit
            sample: crane-spread
            given: {neighbours: [{vertical_gap: 1.9}]}
            item: neighbours[1]
            expect: {status: fail, limit: 2}

  - clause: 2.0.14
    checks:
      - id: 2.0.14
        strength: mandatory
        title: {zh: 群塔防碰撞, en: Cranes that overlap}
        when: Count(neighbours) > 0
        ask:
          zh: 是否编制了群塔作业专项方案并采取防碰撞措施？
          en: Is there a scheme for the overlapping cranes, with measures against collision?

  - clause: 3.1.2
    checks:
      - id: 3.1.2
        strength: shall
        title: {zh: 基础符合说明书并有排水, en: The base follows the manual and is drained}
        ask:
          zh: 基础和地基是否符合说明书及设计图纸，周围是否有排水设施？
          en: Do the base and ground meet the manual and the drawings, with drainage around them?

  - clause: 3.1.3
    not_encoded: {zh: 未收录行走式塔机的轨道, en: Tracks of travelling cranes are not encoded}

  - clause: 3.1.4
    not_encoded: {zh: 未收录内爬式塔机的支承, en: Supports of cranes that climb inside a building are not encoded}

  - clause: 3.2.1
    informative: {zh: 基础的设计依据，由 JGJ/T 187 核对, en: 'The basis of design, which JGJ/T 187 checks'}

  - clause: 3.2.2
    informative: {zh: 常用的基础形式, en: The usual kinds of foundation}

  - clause: 3.2.3
    let:
      f_a: {from: JGJT187-2019/4.1.5/f_a}
      on_trust: {from: JGJT187-2019/4.1.5/on_trust}

  - clause: 3.2.3
    for_each: c in loads
    when: foundation.kind == "spread"
    let:
      e: {from: JGJT187-2019/4.1.2/e}
      p_k: {from: JGJT187-2019/4.1.2/p_k}
      p_kmax: {from: JGJT187-2019/4.1.2/p_kmax}
    checks:
      - id: 3.2.3-1
        strength: shall
        title: {zh: 整体抗倾覆（偏心距）, en: Eccentricity against overturning}
        require: e <= foundation.width / 4
        unit: m
        examples:
          - source: The commentary, with a 6 m base
            sample: crane-spread
            given: {foundation: {width: 6, length: 6}}
            item: loads[2]
            tolerance: 0.005
            expect: {status: pass, value: 1.36, limit: 1.5}
          - source: 2544.8 / (605 + 35 × 5.5²)
            sample: crane-spread
            given: {foundation: {width: 5.5, length: 5.5}}
            item: loads[2]
            expect: {status: fail, value: 1.5296}
      - id: 3.2.3-2
        strength: shall
        title: {zh: 基底平均压力, en: Mean base pressure}
        require: p_k <= f_a
        unit: kPa
        doubts:
          - when: on_trust(p_k)
            zh: 只靠计算书所报的深宽修正才满足。请填持力层土类和重度，以便核算。
            en: It passes only by the correction for width and depth as submitted. Give the soil and its unit weights, so that this can be computed.
        examples:
          - source: The commentary, with a 6 m base
            sample: crane-spread
            given: {foundation: {width: 6, length: 6}, ground: {bearing_capacity: 50}}
            item: loads[2]
            expect: {status: fail, value: 51.8}
      - id: 3.2.3-3
        strength: shall
        title: {zh: 基底边缘最大压力, en: Greatest base pressure}
        require: p_kmax <= 1.2 * f_a
        unit: kPa
        doubts:
          - when: on_trust(p_kmax / 1.2)
            zh: 只靠计算书所报的深宽修正才满足。请填持力层土类和重度，以便核算。
            en: It passes only by the correction for width and depth as submitted. Give the soil and its unit weights, so that this can be computed.
        notes:
          - kind: erratum
            zh: 式(3.2.3-3)中的 Fk·h 应为 Fvk·h；偏心距大于 b/6 时按式(3.2.3-4)。
            en: In (3.2.3-3), Fk·h stands for Fvk·h. Past b/6, (3.2.3-4) applies.
        examples:
          - source: The commentary, with a 6 m base
            sample: crane-spread
            given: {foundation: {width: 6, length: 6}, ground: {bearing_capacity: 100}}
            item: loads[2]
            tolerance: 0.008
            expect: {status: fail, value: 126, limit: 120}

  - clause: 3.2.3
    not_encoded:
      zh: 第 4 款的配筋由 JGJ/T 187 第 5.3.1 条验算
      en: The bars of item 4 are checked under JGJ/T 187, 5.3.1

  - clause: 3.2.4
    when: foundation.kind in ("piled", "lattice_column")
    let:
      R_a: {from: JGJT187-2019/6.3.4/R_a}
      s_a:
        title: {zh: 最小桩中心距, en: Least spacing}
        formula: >-
          Piecewise((piles.spacing_along / Piecewise((2, piles.count > 4), (sqrt(2), True)), foundation.cap == "cross"),
          (Min(piles.spacing_along, piles.spacing_across), piles.count <= 4), (Min(piles.spacing_along, piles.spacing_across,
          sqrt(piles.spacing_along**2 + piles.spacing_across**2) / 2), piles.count == 5), (other_layout, True))
        unit: m
      other_layout: {from: JGJT187-2019/6.4.2/other_layout}
    checks:
      - id: 3.2.4-6
        strength: should
        title: {zh: 桩中心距, en: Spacing of the piles}
        require: s_a >= 3 * piles.diameter
        unit: m
        examples:
          - source: 3 × 1.2
            sample: crane-piled
            given: {piles: {diameter: 1200}}
            expect: {status: fail, value: 3.5, limit: 3.6}
          - source: To a centre pile, 3.5/√2
            sample: crane-piled
            given: {piles: {count: 5}}
            expect: {status: pass, value: 2.4749}

  - clause: 3.2.4
    for_each: c in loads
    when: foundation.kind in ("piled", "lattice_column")
    let:
      Q_k: {from: JGJT187-2019/6.3.2/Q_k}
      Q_kmax: {from: JGJT187-2019/6.3.2/Q_kmax}
    checks:
      - id: 3.2.4-1
        strength: shall
        title: {zh: 基桩平均竖向力, en: Mean force on a pile}
        require: Q_k <= R_a
        unit: kN
        examples:
          - source: (605 + 840.35) / 4 against 2.199 × 410 + 230.9
            sample: crane-piled
            item: loads[2]
            expect: {status: pass, value: 361.34, limit: 1132.5}
      - id: 3.2.4-2
        strength: shall
        title: {zh: 桩顶最大竖向力, en: Greatest force on a pile}
        require: Q_kmax <= 1.2 * R_a
        unit: kN
        notes:
          - kind: reading
            zh: 条文说明的算例代入了基本组合值；按条文取标准组合。
            en: The commentary's example puts in factored loads. The clause asks for characteristic ones, which are used.
        examples:
          - source: 361.3 + 2544.8 / (3.5 √2)
            sample: crane-piled
            given: {piles: {layers: [{thickness: 10, side_resistance: 20}]}}
            item: loads[2]
            expect: {status: fail, value: 875.47}

  - clause: 3.2.4
    not_encoded:
      zh: 抗拔、桩身、承台和下卧层由 JGJ/T 187 第 6 章验算
      en: Uplift, shafts, caps and soft layers are checked under chapter 6 of JGJ/T 187

  - clause: 3.2.5
    checks:
      - id: 3.2.5
        strength: shall
        title: {zh: 大格构柱的整体验算, en: The braced group of columns}
        when: foundation.kind == "lattice_column"
        ask:
          zh: 四根立柱与剪刀撑组成的整体是否按压弯构件验算合格，并计入扭矩？
          en: Does the braced group of columns pass as one member in compression and bending, with the torque?

  - clause: 3.2.6
    checks:
      - id: 3.2.6
        strength: shall
        title: {zh: 预埋件, en: Cast-in parts}
        ask: {zh: 地脚螺栓等预埋件是否符合使用说明书？, en: 'Do the anchor bolts and other cast-in parts follow the manual?'}

  - clause: 3.2.7
    informative: {zh: 锚固长度由 JGJ/T 187 第 6.2.6、7.2.4 条核对, en: 'JGJ/T 187 gives the lengths, in 6.2.6 and 7.2.4'}

  - clause: 3.3.1
    for_each: t in ties
    checks:
      - id: 3.3.1
        strength: shall
        title: {zh: 最高附着点以上的悬臂高度, en: Height above the top tie}
        require: t.overhang <= manual.overhang
        unit: m
        examples:
          - source: 27 m before the second tie is fixed
            sample: crane-tied
            given: {manual: {overhang: 26}}
            item: ties[1]
            expect: {status: fail, value: 27}

  - clause: 3.3.2
    for_each: t in ties
    let:
      as_manual:
        title: {zh: 附着的形式、距离和风压均在说明书范围内, en: The tie is within the manual}
        formula: >-
          t.standard and manual.least_wall_distance <= t.wall_distance <= manual.wall_distance and Piecewise((t.height <=
          manual.first_tie_height, index(t) == 1), (t.height - previous(t).height <= manual.tie_spacing, True)) and
          wind.basic_pressure <= manual.wind_pressure
        examples:
          - source: At the limit
            sample: crane-tied
            given: {manual: {tie_spacing: 20}}
            item: ties[2]
            expect: {value: true}
          - source: 20 m between the ties
            sample: crane-tied
            given: {manual: {tie_spacing: 19}}
            item: ties[2]
            expect: {value: false}
          - source: Too far from the wall
            sample: crane-tied
            given: {manual: {wall_distance: 4}}
            item: ties[1]
            expect: {value: false}
          - source: A windier site than the manual assumes
            sample: crane-tied
            given: {wind: {basic_pressure: 0.65}}
            item: ties[1]
            expect: {value: false}
      computable: {from: site-handbook/6.5/computable}
      utilisation: {from: site-handbook/6.5/utilisation}
    checks:
      - id: 3.3.2a
        strength: shall
        title: {zh: 非标准附着几何不变且两种工况齐全, en: 'A tie outside the manual is no mechanism, and has loads for both states'}
        when: not as_manual
        require: computable
        examples:
          - source: No loads in service
            sample: crane-tied
            given: {manual: {wall_distance: 4}, tied_loads: [{state: out_of_service}]}
            item: ties[1]
            expect: {status: fail}
      - id: 3.3.2b
        strength: shall
        title: {zh: 非标准附着的附着杆及其连接, en: Struts and connections of a tie outside the manual}
        when: not as_manual and computable
        require: utilisation <= 1
        examples:
          - source: Nothing is said of the struts
            sample: crane-tied
            given: {manual: {wall_distance: 4}}
            item: ties[1]
            expect: {status: missing_data}
      - id: 3.3.2
        strength: shall
        title: {zh: 非标准附着的设计计算, en: Design of a tie outside the manual}
        when: not as_manual
        ask:
          zh: 该道附着是否有设计计算、制作图和说明，且塔身和附着框均验算合格？
          en: Has this tie a calculation, shop drawings and notes, which show that the mast and the collar are adequate?

  - clause: 3.3.3
    checks:
      - id: 3.3.3
        strength: shall
        title: {zh: 附着装置的制作, en: Maker of the ties}
        when: Count(ties) > 0
        ask:
          zh: 附着构件和预埋件是否由原厂或有相应能力的企业制作？
          en: Are the ties and their anchors made by the crane's maker or a competent firm?

  - clause: 3.3.4
    checks:
      - id: 3.3.4
        strength: shall
        title: {zh: 附着处的主体结构, en: The building at the ties}
        when: Count(ties) > 0
        ask: {zh: 支承处的主体结构是否按附着反力验算合格？, en: 'Does the building pass a check for the tie forces?'}

  - clause: 3.4.7
    let:
      H_free: {from: JGJT187-2019/3.0.7/H_free}
    checks:
      - id: 3.4.7a
        strength: shall
        title: {zh: 独立高度, en: Free-standing height}
        require: H_free <= manual.free_standing_height
        unit: m
        examples:
          - source: No tie at 46 m
            sample: crane-spread
            given: {height: 46}
            expect: {status: fail, limit: 45}
          - source: The first tie, at 30 m, is fixed only when the crane stands 46 m high
            sample: crane-tied
            given: {untied_height: 46}
            expect: {status: fail, value: 46, limit: 45}

  - clause: 3.4.8
    phase: construction
    checks:
      - id: 3.4.8
        strength: shall
        title: {zh: 安装时的风速, en: Wind during erection}
        require: erection.wind_speed <= Piecewise((Min(manual.erection_wind_speed, 12*m/second), given(manual.erection_wind_speed)), (12*m/second, True))
        unit: m/s
        examples:
          - source: Just past the limit
            sample: crane-spread
            given: {erection: {wind_speed: 12.1}}
            expect: {status: fail, limit: 12}
          - source: A stricter manual
            sample: crane-spread
            given: {erection: {wind_speed: 9}, manual: {erection_wind_speed: 8}}
            expect: {status: fail, limit: 8}

  - clause: 3.4.15
    checks:
      - id: 3.4.15a
        strength: shall
        title: {zh: 尾部与建筑物的距离（附录 A）, en: Clearance of the tail (appendix A)}
        phase: [design, acceptance]
        require: tail_clearance >= 0.6*m
        unit: m
        examples:
          - source: Just past the limit
            sample: crane-spread
            given: {tail_clearance: 0.5}
            expect: {status: fail, limit: 0.6}
      - id: 3.4.15b
        strength: shall
        title: {zh: 独立塔身或附着点以上的垂直度（附录 A）, en: Lean of the free mast (appendix A)}
        phase: acceptance
        require: acceptance.free_lean <= 4/1000 * acceptance.free_length
        unit: mm
        examples:
          - source: 4/1000 of 40 m
            sample: crane-spread
            given: {acceptance: {free_lean: 161, free_length: 40}}
            expect: {status: fail, limit: 160}
      - id: 3.4.15c
        strength: shall
        title: {zh: 最高附着点以下的垂直度（附录 A）, en: Lean below the top tie (appendix A)}
        phase: acceptance
        when: Count(ties) > 0
        require: acceptance.tied_lean <= 2/1000 * acceptance.tied_length
        unit: mm
        examples:
          - source: 2/1000 of 50 m
            sample: crane-tied
            given: {acceptance: {tied_lean: 101, tied_length: 50}}
            expect: {status: fail, limit: 100}
