# 4 地基计算 Bearing, settlement and stability
works: [tower_crane]
phase: design
rules:
  - clause: 4.1.1
    let:
      h_w:
        title: {zh: 基础及覆土位于水下的高度, en: Height of base and soil under water}
        formula: Min(Max(foundation.depth - ground.water_depth, 0*m), h + foundation.soil_cover)
        unit: m
      G_k:
        title: {zh: 基础及其上土的自重, en: Weight of the base and the soil on it}
        formula: >-
          Piecewise((foundation.platform_weight, is_platform), (A * (gamma_c * h - gamma_w * h_w +
          Piecewise((ground.unit_weight_above * foundation.soil_cover, foundation.soil_cover > 0), (0*kPa, True))), True)) +
          Piecewise((piles.count * columns.weight, on_columns), (0*kN, True))
        unit: kN
        notes:
          - kind: reading
            when: h_w > 0
            zh: 水下部分扣除浮力；第 6.3.2 条对承台如此规定，浅基础同样处理。
            en: Buoyancy is deducted under water. 6.3.2 says so for caps, and shallow bases are treated alike.
        examples:
          - source: The commentary to JGJ 196-2010, 3.2.3
            sample: spread
            expect: {value: 1715}
          - source: 49 × (25 × 1.4 + 18 × 0.5 − 10 × 0.9)
            sample: spread
            given: {foundation: {depth: 1.9, soil_cover: 0.5}, ground: {water_depth: 1, unit_weight_above: 18}}
            expect: {value: 1715}
      h_v:
        title: {zh: 水平力的力臂, en: Lever arm of the horizontal force}
        formula: h + Piecewise((columns.length, on_columns), (0*m, True))
        unit: m

  - clause: 4.1.1
    for_each: c in loads
    let:
      P_k: {title: {zh: 竖向力合计, en: Total vertical force}, formula: c.vertical + G_k, unit: kN}
      M_bk: {title: {zh: 基底或桩顶处的力矩, en: Moment at the underside or the pile heads}, formula: M_k + F_vk * h_v, unit: kN*m}

  - clause: 4.1.2
    let:
      b_m: {title: {zh: 力矩方向的基底边长, en: Side along the moment}, formula: 'Piecewise((l, is_cross), (b, True))', unit: m}
      l_m: {title: {zh: 与之垂直的边长, en: Side across the moment}, formula: 'Piecewise((b, is_cross), (l, True))', unit: m}
      share:
        title: {zh: 承受力矩的部分分担的竖向力比例, en: Share of the vertical force on the part that takes the moment}
        symbol: eta
        formula: b * l / A
        notes:
          - kind: reading
            when: is_cross
            zh: 十字形基础：竖向力按面积分给一根条形基础，由它单独承受力矩；倾覆偏心距按全部竖向力计算。
            en: >-
              In a cross, one beam takes the whole moment and its share by area of the vertical force. The eccentricity for
              overturning uses all of that force.
      a_p: {title: {zh: 合力至最大压力边缘的距离, en: From the resultant to the loaded edge}, symbol: a, of: {P: kN, M: kN*m, L: m}, formula: 'Max(L / 2 - M / P, 1*mm)', unit: m}
      p_edge:
        title: {zh: 基底边缘最大压力, en: Pressure at the loaded edge}
        number: 4.1.2-4
        of: {P: kN, M: kN*m, L: m, W: m}
        formula: Piecewise((P / (L * W) + 6 * M / (W * L**2), M / P <= L / 6), (2 * P / (3 * W * a_p(P, M, L)), True))
        unit: kPa
        examples:
          - source: 2 × 1000 / (3 × 5 × 1.5)
            at: {P: 1000, M: 1000, L: 5, W: 5}
            expect: {value: 88.889}

  - clause: 4.1.2
    for_each: c in loads
    when: shallow
    let:
      p_k: {title: {zh: 基底平均压力, en: Mean base pressure}, number: 4.1.2-3, formula: P_k / A, unit: kPa}
      p_kmax: {title: {zh: 基底边缘最大压力, en: Greatest base pressure}, formula: 'p_edge(share * P_k, M_bk, b_m, l_m)', unit: kPa}
      e: {title: {zh: 偏心距, en: Eccentricity}, number: 4.1.2-6, formula: M_bk / P_k, unit: m}
    checks:
      - id: 4.1.2-1
        strength: shall
        title: {zh: 基底平均压力, en: Mean base pressure}
        require: p_k <= f_a
        unit: kPa
        doubts:
          - when: on_trust(p_k)
            zh: 只靠计算书所报的深宽修正才满足。请填持力层土类和重度，以便核算。
            en: It passes only by the correction for width and depth as submitted. Give the soil and its unit weights, so that this can be computed.
        examples:
          - source: The commentary to JGJ 196-2010, 3.2.3, prints 47.3
            sample: spread
            given: {ground: {bearing_capacity: 45}}
            item: loads[2]
            expect: {status: fail, value: 47.347, limit: 45}
          - source: 47.3 on ground of 45, said to be corrected to 300
            sample: spread
            given: {ground: {bearing_capacity: 45, corrected_capacity: 300}}
            item: loads[2]
            expect: {status: needs_review}
      - id: 4.1.2-2
        strength: shall
        title: {zh: 基底边缘最大压力, en: Greatest base pressure}
        require: p_kmax <= 1.2 * f_a
        unit: kPa
        doubts:
          - when: on_trust(p_kmax / 1.2)
            zh: 只靠计算书所报的深宽修正才满足。请填持力层土类和重度，以便核算。
            en: It passes only by the correction for width and depth as submitted. Give the soil and its unit weights, so that this can be computed.
        examples:
          - source: The same commentary, with a 6 m base, prints 126
            sample: spread
            given: {foundation: {width: 6, length: 6}, ground: {bearing_capacity: 100}}
            item: loads[2]
            expect: {status: fail, value: 126.7, limit: 120}
          - source: One beam takes 743.0 kN and 1184 kN·m; 2 × 743.0 / (3 × 1.4 × 2.907)
            sample: cross
            item: loads[2]
            expect: {status: pass, value: 121.73}
          - source: The resultant falls outside the base
            sample: spread
            given: {loads: [{state: out_of_service, vertical: 605, horizontal: 112, moment: 9000, includes_wind: true}]}
            item: loads[1]
            expect: {status: fail}
      - id: 4.1.2-7
        strength: shall
        title: {zh: 偏心距（抗倾覆）, en: Eccentricity against overturning}
        require: e <= b_m / 4
        unit: m
        examples:
          - source: 2544.8 / (605 + 25 × 1.4 × 5.5²)
            sample: spread
            given: {foundation: {width: 5.5, length: 5.5}}
            item: loads[2]
            expect: {status: fail, value: 1.5296, limit: 1.375}
          - source: Wind on 20 m of a crane of 40 m
            sample: spread
            given: {mast: {wind_height: 20}, manual: {wind_pressure: 0.4}}
            item: loads[2]
            expect: {status: needs_review}

  - clause: 4.1.3
    for_each: c in loads
    when: foundation.kind == "spread" and l / b <= 1.1
    let:
      e_x: {title: {zh: 偏心距沿宽度的投影, en: Eccentricity across the width}, formula: e * b / sqrt(b**2 + l**2), unit: m}
      e_y: {title: {zh: 偏心距沿长度的投影, en: Eccentricity along the length}, formula: e * l / sqrt(b**2 + l**2), unit: m}
      b_1: {title: {zh: 合力至宽度方向边缘的距离, en: 'From the resultant to the edge, across'}, formula: 'Max(b / 2 - e_x, 1*mm)', unit: m}
      l_1: {title: {zh: 合力至长度方向边缘的距离, en: 'From the resultant to the edge, along'}, formula: 'Max(l / 2 - e_y, 1*mm)', unit: m}
      p_kmin: {title: {zh: 角点最小压力, en: Least corner pressure}, number: 4.1.3-4, formula: p_k * (1 - 6 * e_x / b - 6 * e_y / l), unit: kPa}
      p_corner:
        title: {zh: 角点最大压力, en: Greatest corner pressure}
        symbol: p_kmax
        number: 4.1.3-5
        formula: Piecewise((p_k * (1 + 6 * e_x / b + 6 * e_y / l), p_kmin >= 0), (P_k / (3 * b_1 * l_1), True))
        unit: kPa
    checks:
      - id: 4.1.3-2
        strength: shall
        title: {zh: 力矩沿对角线时的角点压力, en: Corner pressure under a diagonal moment}
        require: p_corner <= 1.2 * f_a
        unit: kPa
        doubts:
          - when: on_trust(p_corner / 1.2)
            zh: 只靠计算书所报的深宽修正才满足。请填持力层土类和重度，以便核算。
            en: It passes only by the correction for width and depth as submitted. Give the soil and its unit weights, so that this can be computed.
        notes:
          - kind: erratum
            zh: 式(4.1.3-1)、(4.1.3-2)缺失，按第 4.1.2 条取 fa 和 1.2fa；式(4.1.3-3)、(4.1.3-4)的第二个 Mkx 应为 Mky。
            en: >-
              Formulas (4.1.3-1) and (4.1.3-2) are missing, so the limits are those of 4.1.2. The second Mkx in (4.1.3-3) and
              (4.1.3-4) stands for Mky.
        examples:
          - source: 1865 / (3 × (3 − 1.3645/√2)²)
            sample: spread
            given: {foundation: {width: 6, length: 6}, ground: {bearing_capacity: 120}}
            item: loads[2]
            expect: {status: fail, value: 150.09, limit: 144}
          - source: In the core, 2320/49 + 1000 / (7³/(6√2))
            sample: spread
            given: {loads: [{state: out_of_service, vertical: 605, horizontal: 0, moment: 1000, includes_wind: true}]}
            item: loads[1]
            expect: {status: pass, value: 72.085}
      - id: 4.1.3-7
        strength: shall
        title: {zh: 力矩沿对角线时的接触范围, en: Contact under a diagonal moment}
        when: p_kmin < 0
        require: b_1 * l_1 >= 0.125 * b * l
        unit: m2
        examples:
          - source: (3 − 1.3645/√2)² against 0.125 × 36
            sample: spread
            given: {foundation: {width: 6, length: 6}}
            item: loads[2]
            expect: {status: fail, value: 4.1418, limit: 4.5}
          - source: Both distances would be negative
            sample: spread
            given: {loads: [{state: out_of_service, vertical: 605, horizontal: 112, moment: 30000, includes_wind: true}]}
            item: loads[1]
            expect: {status: fail}

  - clause: 4.1.4
    for_each: c in loads
    when: shallow
    checks:
      - id: 4.1.4
        strength: shall
        title: {zh: 基底脱开面积的比例, en: Share of the base that lifts}
        require: Max(b_m - 3 * a_p(share * P_k, M_bk, b_m), 0*m) * l_m / A <= 0.25
        notes:
          - kind: reading
            zh: 力矩沿对角线时由式(4.1.3-7)控制。
            en: Formula (4.1.3-7) covers a diagonal moment.
        examples:
          - source: 1 − 3 × (2.75 − 1.5296) / 5.5
            sample: spread
            given: {foundation: {width: 5.5, length: 5.5}}
            item: loads[2]
            expect: {status: fail, value: 0.3343}

  - clause: 4.1.5
    let:
      eta:
        title: {zh: 承载力修正系数（GB 50007 表 5.2.4）, en: 'Factors for width and depth (GB 50007, table 5.2.4)'}
        table:
          by: [ground.treated, ground.soil]
          columns: {width: '1', depth: '1'}
          rows:
            - [true, any, 0, 1.0]
            - [false, [soft_or_fill, treated], 0, 1.0]
            - [false, clay, 0.3, 1.6]
            - [false, clayey_silt, 0.3, 1.5]
            - [false, sandy_silt, 0.5, 2.0]
            - [false, fine_sand, 2.0, 3.0]
            - [false, coarse, 3.0, 4.4]
        examples:
          - source: GB 50007, table 5.2.4
            sample: spread
            given: {ground: {soil: coarse}}
            column: depth
            expect: {value: 4.4}
      b_a: {title: {zh: 修正所用的宽度, en: Width for the correction}, formula: 'Min(Max(b, 3*m), 6*m)', unit: m}
      gamma:
        title: {zh: 基底以下土的有效重度, en: Effective unit weight below the base}
        formula: ground.unit_weight - Piecewise((gamma_w, ground.water_depth < foundation.depth + b_a), (0*kN/m**3, True))
        unit: kN/m3
      gamma_m:
        title: {zh: 基底以上土的平均有效重度, en: Mean effective unit weight above it}
        formula: >-
          ground.unit_weight_above - gamma_w * Max(foundation.depth - ground.water_depth, 0*m) / Max(foundation.depth, 0.5*m)
        unit: kN/m3
      f_a0:
        title: {zh: 按 GB 50007 修正的承载力, en: Capacity corrected to GB 50007}
        formula: >-
          ground.bearing_capacity + eta.width * gamma * (b_a - 3*m) + eta.depth * gamma_m * Max(foundation.depth -
          0.5*m, 0*m)
        unit: kPa
        examples:
          - source: 160 + 0.3 × 9 × 3 + 1.6 × 18 × 0.9
            sample: spread
            given: {ground: {soil: clay, unit_weight: 19, unit_weight_above: 18, water_depth: 2}}
            expect: {value: 194.02}
      f_a:
        title: {zh: 修正后的地基承载力特征值, en: Corrected bearing capacity}
        formula: >-
          Piecewise((Min(f_a0, ground.corrected_capacity), given(ground.soil) and given(ground.corrected_capacity)), (f_a0,
          given(ground.soil)), (ground.corrected_capacity, given(ground.corrected_capacity)),
          (ground.bearing_capacity, True))
        unit: kPa
      on_trust:
        title: {zh: 所需承载力依赖未经核算的修正, en: The capacity needed rests on a correction that was not computed}
        of: {p: kPa}
        formula: not given(ground.soil) and given(ground.corrected_capacity) and p > ground.bearing_capacity

  - clause: 4.1.6
    checks:
      - id: 4.1.6
        strength: shall
        title: {zh: 复合地基的承载力, en: Capacity of composite ground}
        when: shallow and ground.treated
        ask: {zh: 所填承载力是否按 GB/T 50783 和 JGJ 79 确定？, en: 'Was the capacity found to GB/T 50783 and JGJ 79?'}

  - clause: 4.1.7
    checks:
      - id: 4.1.7
        strength: shall
        title: {zh: 软弱下卧层的承载力, en: Bearing of a soft layer below}
        when: shallow and ground.soft_layer_below
        require: ground.soft_layer.pressure <= ground.soft_layer.capacity
        unit: kPa
        examples:
          - source: Just past the capacity
            sample: spread
            given: {ground: {soft_layer_below: true, soft_layer: {pressure: 101, capacity: 100}}}
            expect: {status: fail}

  - clause: 4.2.1
    let:
      settles_little:
        title: {zh: 可不验算变形的地基, en: The ground needs no settlement check}
        formula: not ground.treated and ground.firm and (ground.bearing_capacity >= 130*kPa or ground.local_experience)

  - clause: 4.2.2
    let:
      needs_settlement:
        title: {zh: 须验算变形, en: Settlement must be checked}
        formula: shallow and (ground.surcharge_nearby or ground.soft_layer_below or not settles_little)
        examples:
          - source: Below 130 kPa
            sample: spread
            given: {ground: {bearing_capacity: 129, local_experience: false}}
            expect: {value: true}
          - source: The waiver is for natural ground
            sample: spread
            given: {ground: {treated: true}}
            expect: {value: true}
          - source: At 130 kPa
            sample: spread
            given: {ground: {bearing_capacity: 130}}
            expect: {value: false}

  - clause: 4.2.3
    informative: {zh: 沉降按 GB 50007 另行计算后填入, en: 'Settlement is computed elsewhere, to GB 50007, and stated'}

  - clause: 4.2.4
    when: needs_settlement
    checks:
      - id: 4.2.4a
        strength: shall
        title: {zh: 基础沉降量, en: Settlement}
        require: Max(ground.settlement.high_edge, ground.settlement.low_edge) <= 50*mm
        unit: mm
        examples:
          - source: Just past the limit
            sample: spread
            given: {ground: {firm: false, settlement: {high_edge: 48, low_edge: 51}}}
            expect: {status: fail, value: 51, limit: 50}
      - id: 4.2.4b
        strength: shall
        title: {zh: 基础倾斜率, en: Tilt}
        require: Abs(ground.settlement.high_edge - ground.settlement.low_edge) / b_m <= 0.001
        examples:
          - source: 8 / 7000
            sample: spread
            given: {ground: {firm: false, settlement: {high_edge: 10, low_edge: 18}}}
            expect: {status: fail, value: 0.0011429}

  - clause: 4.3.1
    let:
      stable_unchecked:
        title: {zh: 可不验算地基稳定性, en: Stability needs no analysis}
        formula: >-
          not shallow or ground.slope.crest_distance >= 2.0*m and ground.slope.height_above_toe <= 1.0*m and
          ground.bearing_capacity >= 130*kPa and not ground.soft_layer_below
        examples:
          - source: At both limits
            sample: spread
            given: {ground: {slope: {crest_distance: 2, height_above_toe: 1}}}
            expect: {value: true}
          - source: Too near the crest
            sample: spread
            given: {ground: {slope: {crest_distance: 1.9, height_above_toe: 1}}}
            expect: {value: false}

  - clause: 4.3.2
    checks:
      - id: 4.3.2
        strength: shall
        title: {zh: 边坡上基础的稳定性, en: Stability of a base on a slope}
        when: ground.near_slope and not stable_unchecked
        ask:
          zh: 计入塔机荷载的圆弧滑动分析是否满足 GB 50007 和 GB 50330？
          en: Does a slip-circle analysis with the crane's loads satisfy GB 50007 and GB 50330?
