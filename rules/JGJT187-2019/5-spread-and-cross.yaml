# 5 板式和十字形基础 Slabs and crosses. Clause 7.2.1 applies section 5.2 to caps on steel columns too
works: [tower_crane]
phase: design
rules:
  - clause: 5.1.1
    informative: {zh: 选型的原则, en: What the choice of shape rests on}

  - clause: 5.1.2
    informative: {zh: 由第 4 章和第 5.3 节实现, en: Chapter 4 and section 5.3 hold the checks}

  - clause: 5.1.3
    when: shallow
    checks:
      - id: 5.1.3a
        strength: should
        title: {zh: 基础顶面不高出地面, en: The top is not above the ground}
        require: foundation.depth >= h
        unit: m
        examples:
          - source: The top stands 0.1 m proud
            sample: spread
            given: {foundation: {depth: 1.3}}
            expect: {status: fail}
      - id: 5.1.3b
        strength: shall
        title: {zh: 埋深与冻胀, en: Depth and frost}
        ask:
          zh: 埋深是否考虑了地质、荷载和相邻环境，冻土地区是否有防冻胀措施？
          en: Does the depth allow for the ground, loads and surroundings, and for frost heave where the ground freezes?

  - clause: 5.2.1
    when: shallow
    checks:
      - id: 5.2.1
        strength: should
        title: {zh: 基础高度, en: Thickness of the base}
        require: foundation.thickness >= 1200*mm
        unit: m
        examples:
          - source: Just past the limit of the clause
            sample: spread
            given: {foundation: {thickness: 1.15}}
            expect: {status: fail, limit: 1.2}

  - clause: 5.2.2
    when: shallow or on_columns and not is_platform
    checks:
      - id: 5.2.2a
        strength: shall
        title: {zh: 基础混凝土强度等级, en: Concrete of the base}
        when: shallow
        require: foundation.concrete >= "C30"
        examples:
          - source: Just past the limit of the clause
            sample: spread
            given: {foundation: {concrete: C25}}
            expect: {status: fail}
      - id: 5.2.2b
        strength: shall
        title: {zh: 垫层混凝土强度等级, en: Concrete of the blinding}
        require: foundation.blinding.concrete >= "C20"
        examples:
          - source: Just past the limit of the clause
            sample: spread
            given: {foundation: {blinding: {concrete: C15}}}
            expect: {status: fail}
      - id: 5.2.2c
        strength: shall
        title: {zh: 垫层厚度, en: Thickness of the blinding}
        require: foundation.blinding.thickness >= 100*mm
        unit: mm
        examples:
          - source: Just past the limit of the clause
            sample: spread
            given: {foundation: {blinding: {thickness: 90}}}
            expect: {status: fail, value: 90, limit: 100}
      - id: 5.2.2d
        strength: shall
        title: {zh: 最小配筋率, en: Least ratio of steel}
        require: a_s / h >= Piecewise((0.20*percent, is_cross), (0.15*percent, True))
        unit: '%'
        notes:
          - kind: reading
            zh: 按底层受拉钢筋和全截面计算。
            en: Taken as the bottom bars over the whole section.
        examples:
          - source: 314.16 / (150 × 1400)
            sample: spread
            given: {foundation: {bottom_bars: {diameter: 20}}}
            expect: {status: fail, value: 0.1496, limit: 0.15}
          - source: 7 × 490.87 / 1400²
            sample: cross
            given: {foundation: {bottom_bars: {count: 7}}}
            expect: {status: fail, value: 0.17531, limit: 0.2}

  - clause: 5.2.3
    when: shallow or on_columns and not is_platform
    checks:
      - id: 5.2.3a
        strength: shall
        title: {zh: 底层主筋直径, en: Diameter of the bottom bars}
        require: foundation.bottom_bars.diameter >= 12*mm
        unit: mm
        examples:
          - source: Just past the limit of the clause
            sample: spread
            given: {foundation: {bottom_bars: {diameter: 10}}}
            expect: {status: fail, value: 10, limit: 12}
      - id: 5.2.3b
        strength: shall
        title: {zh: 底层主筋间距, en: Spacing of the bottom bars}
        when: is_slab
        require: foundation.bottom_bars.spacing <= 200*mm
        unit: mm
        examples:
          - source: Just past the limit of the clause
            sample: spread
            given: {foundation: {bottom_bars: {spacing: 210}}}
            expect: {status: fail, value: 210, limit: 200}
      - id: 5.2.3c
        strength: shall
        title: {zh: 顶层主筋直径, en: Diameter of the top bars}
        require: foundation.top_bars.diameter >= 12*mm
        unit: mm
        examples:
          - source: Just past the limit of the clause
            sample: spread
            given: {foundation: {top_bars: {diameter: 10}}}
            expect: {status: fail, value: 10, limit: 12}
      - id: 5.2.3d
        strength: shall
        title: {zh: 顶层主筋间距, en: Spacing of the top bars}
        when: is_slab
        require: foundation.top_bars.spacing <= 200*mm
        unit: mm
        examples:
          - source: Just past the limit of the clause
            sample: spread
            given: {foundation: {top_bars: {spacing: 210}}}
            expect: {status: fail, value: 210, limit: 200}
      - id: 5.2.3e
        strength: shall
        title: {zh: 竖向构造钢筋间距, en: Spacing of the bars between the layers}
        when: is_slab
        require: foundation.spacer_spacing <= 500*mm
        unit: mm
        examples:
          - source: Just past the limit of the clause
            sample: spread
            given: {foundation: {spacer_spacing: 550}}
            expect: {status: fail, value: 550, limit: 500}
      - id: 5.2.3f
        strength: shall
        title: {zh: 箍筋直径, en: Diameter of the stirrups}
        when: is_cross
        require: foundation.stirrups.diameter >= 8*mm
        unit: mm
        examples:
          - source: Just past the limit of the clause
            sample: cross
            given: {foundation: {stirrups: {diameter: 6}}}
            expect: {status: fail, value: 6, limit: 8}
      - id: 5.2.3g
        strength: shall
        title: {zh: 箍筋间距, en: Spacing of the stirrups}
        when: is_cross
        require: foundation.stirrups.spacing <= 200*mm
        unit: mm
        examples:
          - source: Just past the limit of the clause
            sample: cross
            given: {foundation: {stirrups: {spacing: 210}}}
            expect: {status: fail, value: 210, limit: 200}
      - id: 5.2.3h
        strength: shall
        title: {zh: 侧向构造纵筋直径, en: Diameter of the side bars}
        when: is_cross
        require: foundation.side_bars.diameter >= 10*mm
        unit: mm
        examples:
          - source: Just past the limit of the clause
            sample: cross
            given: {foundation: {side_bars: {diameter: 8}}}
            expect: {status: fail, value: 8, limit: 10}
      - id: 5.2.3i
        strength: shall
        title: {zh: 侧向构造纵筋间距, en: Spacing of the side bars}
        when: is_cross
        require: foundation.side_bars.spacing <= 200*mm
        unit: mm
        examples:
          - source: Just past the limit of the clause
            sample: cross
            given: {foundation: {side_bars: {spacing: 210}}}
            expect: {status: fail, value: 210, limit: 200}
      - id: 5.2.3j
        strength: should
        title: {zh: 架立筋与受力筋的面积比, en: Top steel over bottom steel}
        require: a_st / a_s >= 0.5
        examples:
          - source: (16/25)²
            sample: spread
            given: {foundation: {top_bars: {diameter: 16}}}
            expect: {status: fail, value: 0.4096}

  - clause: 5.2.4
    checks:
      - id: 5.2.4
        strength: shall
        title: {zh: 预埋件, en: Anchors of the mast}
        when: not is_platform
        ask:
          zh: 预埋锚栓或预埋节的构造、材质和埋深是否符合说明书，并有支盘式锚固？
          en: Do the anchors or the cast-in section follow the manual in detail, material and depth, with anchor plates?

  - clause: 5.2.5
    when: shallow or on_columns and not is_platform
    checks:
      - id: 5.2.5a
        strength: shall
        title: {zh: 长边与短边之比, en: Ratio of the sides}
        when: is_slab
        require: l / b <= 2
        examples:
          - source: 7 / 3.4
            sample: spread
            given: {foundation: {width: 3.4}}
            expect: {status: fail, value: 2.0588}
      - id: 5.2.5b
        strength: should
        title: {zh: 采用方形基础, en: The base is square}
        when: is_slab
        require: l == b
        unit: m
        examples:
          - source: An oblong
            sample: spread
            given: {foundation: {width: 6}}
            expect: {status: fail}
      - id: 5.2.5c
        strength: shall
        title: {zh: 十字形节点加腋, en: The cross has haunches}
        when: is_cross
        require: foundation.haunch > 0
        unit: m
        examples:
          - source: No haunch
            sample: cross
            given: {foundation: {haunch: 0}}
            expect: {status: fail}
      - id: 5.2.5d
        strength: shall
        title: {zh: 塔身立柱的位置, en: Position of the mast legs}
        when: is_cross
        ask: {zh: 塔身四根立柱是否分别位于条形基础的轴线上？, en: 'Does each leg of the mast stand on the axis of a beam?'}

  - clause: 5.3.1
    let:
      h_0:
        title: {zh: 截面有效高度, en: Effective depth}
        formula: >-
          h - Piecewise((Max(foundation.cover, piles.embedment), foundation.kind == "piled"), (foundation.cover, True)) -
          Max(foundation.bottom_bars.diameter, foundation.top_bars.diameter)
        unit: m
        examples:
          - source: The bars lie on the pile heads, 1400 − 100 − 25
            sample: piled
            given: {piles: {embedment: 100}}
            expect: {value: 1.275}
      a_s:
        title: {zh: 每米宽的底层钢筋面积, en: Bottom steel per metre}
        formula: >-
          pi * foundation.bottom_bars.diameter**2 / 4 * Piecewise((foundation.bottom_bars.count / b, is_cross), (1 /
          foundation.bottom_bars.spacing, True))
        unit: mm2/m
      a_st:
        title: {zh: 每米宽的顶层钢筋面积, en: Top steel per metre}
        formula: >-
          pi * foundation.top_bars.diameter**2 / 4 * Piecewise((foundation.top_bars.count / b, is_cross), (1 /
          foundation.top_bars.spacing, True))
        unit: mm2/m
      f_c:
        title: {zh: 混凝土抗压强度设计值, en: Design strength of the concrete}
        formula: Min(concrete_strength(foundation.concrete).f_c, concrete_strength("C50").f_c)
        unit: MPa
        notes:
          - kind: reading
            when: foundation.concrete > "C50"
            zh: 高于 C50 时按 C50 计。
            en: Grades above C50 count as C50.
      f_t: {title: {zh: 混凝土抗拉强度设计值, en: Its tensile strength}, formula: concrete_strength(foundation.concrete).f_t, unit: MPa}
      x_c:
        title: {zh: 受压区高度，不超过界限值, en: 'Depth in compression, up to the balanced one'}
        of: {area: mm2/m}
        formula: Min(area * f_bar(foundation.steel) / f_c, 0.8 * h_0 / (1 + f_bar(foundation.steel) / (0.0033 * 200*GPa)))
        unit: mm
      m_u:
        title: {zh: 每米宽的受弯承载力（GB 50010）, en: Bending capacity per metre (GB 50010)}
        of: {area: mm2/m}
        formula: f_c * x_c(area) * (h_0 - x_c(area) / 2)
        unit: kN*m/m
        examples:
          - source: 2000 × 360 × (1325 − 43.1/2)
            sample: spread
            at: {area: 2000}
            expect: {value: 938.48}
      beta_hs:
        title: {zh: 受剪的截面高度影响系数, en: Size factor in shear}
        formula: (800*mm / Min(Max(h_0, 800*mm), 2000*mm))**0.25
        examples:
          - source: (800/1325)^¼
            sample: spread
            expect: {value: 0.88149}
      alpha_cv:
        title: {zh: 梁的混凝土受剪系数（GB 50010）, en: Factor on the concrete in the shear of a beam (GB 50010)}
        formula: Piecewise((0.7, shallow), (1.75 / (Min(Max((L - L_1) / (2 * h_0), 1.5), 3) + 1), True))
        notes:
          - kind: reading
            when: not shallow
            zh: 十字形承台是以集中荷载为主的独立梁，剪跨取立柱至桩的距离。
            en: A cross cap is a free beam under point loads. Its shear span runs from a leg of the mast to a pile.
        examples:
          - source: 1.75 / ((9 − 1.6√2) / 2.65 + 1)
            sample: piled
            given: {foundation: {cap: cross, width: 1.4, length: 10.4}, piles: {spacing_along: 9}}
            expect: {value: 0.49402}
      v_beam:
        title: {zh: 梁每米宽的受剪承载力（GB 50010）, en: Shear capacity of a beam per metre of width (GB 50010)}
        formula: >-
          Min(alpha_cv * f_t + Min(f_bar(foundation.stirrups.steel), 360*MPa) * foundation.stirrups.legs * pi *
          foundation.stirrups.diameter**2 / (4 * foundation.stirrups.spacing * b), Piecewise((0.25, h_0 <= 4 * b), (0.2, True)) *
          f_c) * h_0
        unit: kN/m
        examples:
          - source: (0.7 × 1.57 + 360 × 314.16 / (150 × 1400)) × 1325
            sample: cross
            expect: {value: 2169.8}

  - clause: 5.3.1
    for_each: c in loads
    when: shallow
    checks:
      - id: 5.3.1a
        strength: shall
        title: {zh: 塔身边缘截面的受弯承载力, en: Bending at the mast face}
        require: Max(p_j * s_1**2, p_jl * s_2**2) / 2 <= m_u(a_s)
        unit: kN*m/m
        notes:
          - kind: reading
            zh: 外伸部分按悬臂计算，净反力 pj 均布于全宽；矩形基础两个方向均验算。
            en: The overhang is a cantilever with the net pressure over its full width. An oblong is checked both ways.
        examples:
          - source: 57.71 × 2.7² / 2 against Φ12 at 200
            sample: spread
            given: {foundation: {bottom_bars: {diameter: 12, spacing: 200}}}
            item: loads[2]
            expect: {status: pass, value: 210.37, limit: 269.51}
          - source: 91.75 × (4.5 − 1.6/√2)² / 2
            sample: cross
            item: loads[2]
            expect: {status: pass, value: 520.6, limit: 1938.3}
      - id: 5.3.1b
        strength: shall
        title: {zh: 塔身边缘截面的受剪承载力, en: Shear at the mast face}
        require: Max(p_j * s_1, p_jl * s_2) <= Piecewise((v_beam, is_cross), (0.7 * beta_hs * f_t * h_0, True))
        unit: kN/m
        examples:
          - source: 57.71 × 2.7 against 0.7 × 0.8815 × 1570 × 1.325
            sample: spread
            item: loads[2]
            expect: {status: pass, value: 155.83, limit: 1283.6}

  - clause: 5.3.1
    when: shallow
    checks:
      - id: 5.3.1c
        strength: shall
        title: {zh: 脱开一侧顶层钢筋的受弯承载力, en: Bending of the top bars on the side that lifts}
        require: gamma_G * G_k / A * Max(s_1, s_2)**2 / 2 <= m_u(a_st)
        unit: kN*m/m
        notes:
          - kind: reading
            zh: 偏于安全地认为外伸部分全部脱开，由顶层钢筋承受其自重。
            en: To be safe, the whole overhang is taken to hang from the top bars.
        examples:
          - source: 1.35 × 35 × 2.7² / 2
            sample: spread
            expect: {status: pass, value: 172.23, limit: 982.01}

  - clause: 5.3.2
    let:
      p_face:
        title: {zh: 距最大压力边缘 s 处的压力, en: Pressure at s from the loaded edge}
        symbol: p_I
        of: {P: kN, M: kN*m, L: m, W: m, s: m}
        formula: >-
          Piecewise((p_edge(P, M, L, W) - 12 * M * s / (W * L**3), M / P <= L / 6), (p_edge(P, M, L, W) * Max(1 - s / (3 *
          a_p(P, M, L)), 0), True))
        unit: kPa
      p_net:
        title: {zh: 地基净反力设计值, en: Net design pressure}
        symbol: p_j
        number: 5.3.2
        of: {P: kN, M: kN*m, L: m, W: m, s: m}
        formula: Max((p_edge(k * P, M, L, W) + p_face(k * P, M, L, W, s)) / 2 - k * G_k / A for k in [gamma_G, 1.0])
        unit: kPa
        notes:
          - kind: reading
            zh: 竖向荷载较小时偏心更大，故其分项系数另按 1.0 计算，取较大的净反力。
            en: A lighter vertical load is more eccentric, so a factor of 1.0 on it is tried too, and the greater pressure taken.
        examples:
          - source: Unfactored, 2320 / (3 × 7 × 0.6983) − 35; with 1.35 it is only 96.0
            sample: spread
            at: {P: 2320, M: 6500, L: 7, W: 7, s: 2.7}
            expect: {value: 123.21}
      s_2:
        title: {zh: 板沿长边的外伸长度, en: Overhang of a slab along its length}
        formula: Piecewise((0*m, is_cross), ((l - B) / 2, True))
        unit: m

  - clause: 5.3.2
    for_each: c in loads
    let:
      p_j:
        title: {zh: 力矩沿短边或梁时的净反力, en: Net pressure with the moment across the width or along a beam}
        formula: p_net(share * P_k, gamma_Q * M_bk, b_m, l_m, s_1)
        unit: kPa
      p_jl:
        title: {zh: 力矩沿长边时的净反力, en: Net pressure with the moment along the length}
        formula: p_net(share * P_k, gamma_Q * M_bk, l, b, s_2)
        unit: kPa

  - clause: 5.3.3
    let:
      s_1:
        title: {zh: 塔身以外的外伸长度, en: Overhang beyond the mast}
        formula: Max(b_m - Piecewise((sqrt(2) * B, is_cross), (B, True)), 0*m) / 2
        unit: m
