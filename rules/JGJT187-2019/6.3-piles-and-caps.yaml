# 6.3、6.4 桩基和承台计算 Capacity of piles and caps
works: [tower_crane]
phase: design
rules:
  - clause: 6.3.1
    let:
      too_few:
        title: {zh: 少于四根桩, en: Fewer than four piles}
        review:
          zh: 式(6.3.2)只适用于四角对称布桩，少于 4 根时须另行分析。
          en: The formulas of 6.3.2 need four corner piles. Fewer call for an analysis of their own.
      L:
        title: {zh: 对角两桩的轴线距离, en: Distance between opposite piles}
        formula: >-
          Piecewise((too_few, n < 4), (piles.spacing_along, is_cross), (2 * piles.spacing_along * piles.spacing_across /
          sqrt(piles.spacing_along**2 + piles.spacing_across**2), True))
        unit: m
        notes:
          - kind: reading
            when: not is_cross and piles.spacing_along != piles.spacing_across
            zh: 两向桩距不等时对角线不是最不利方向，取最不利回转角对应的等效距离，略小于对角线。
            en: >-
              With unequal spacings the diagonal is not the worst direction. The equivalent distance for the worst slewing
              angle is used, which is a little shorter.
        examples:
          - source: 3.5 √2
            sample: piled
            expect: {value: 4.9497}
          - source: 2 × 4 × 3 / 5
            sample: piled
            given: {piles: {spacing_along: 4, spacing_across: 3}}
            expect: {value: 4.8}

  - clause: 6.3.2
    for_each: c in loads
    let:
      Q_k:
        title: {zh: 基桩平均竖向力, en: Mean force on a pile}
        number: 6.3.2-1
        formula: (P_k + Piecewise((gamma_w * h_w * A, on_columns and not is_platform), (0*kN, True))) / n
        unit: kN
        notes:
          - kind: reading
            when: on_columns and not is_platform and h_w > 0
            zh: 基坑开挖后承台悬空，受压时不扣浮力；抗拔时仍扣除。
            en: Once the pit is dug the cap stands in the air, so buoyancy does not lessen the thrust. It still adds to the pull.
        examples:
          - source: (605 + 840.35 + 80) / 4, with the water at the surface
            sample: lattice
            given: {ground: {water_depth: 0}}
            item: loads[2]
            expect: {value: 381.34}
      Q_kmax: {title: {zh: 角桩最大竖向力, en: Greatest force on a pile}, number: 6.3.2-2, formula: Q_k + M_bk / L, unit: kN}
      Q_kmin: {title: {zh: 角桩最小竖向力, en: Least force on a pile}, number: 6.3.2-3, formula: P_k / n - M_bk / L, unit: kN}
      Q: {title: {zh: 桩顶压力设计值, en: Design thrust on a pile}, formula: gamma_G * Q_k + gamma_Q * M_bk / L, unit: kN}
      Q_t: {title: {zh: 桩顶拉力设计值, en: Design pull on a pile}, formula: gamma_Q * M_bk / L - P_k / n, unit: kN}

  - clause: 6.3.3
    for_each: c in loads
    when: not shallow
    checks:
      - id: 6.3.3-1
        strength: shall
        title: {zh: 基桩平均竖向力, en: Mean force on a pile}
        require: Q_k <= R_a
        unit: kN
        examples:
          - source: (605 + 840.35) / 4
            sample: piled
            item: loads[2]
            expect: {status: pass, value: 361.34, limit: 1132.5}
      - id: 6.3.3-2
        strength: shall
        title: {zh: 角桩最大竖向力, en: Greatest force on a pile}
        require: Q_kmax <= 1.2 * R_a
        unit: kN
        examples:
          - source: 361.3 + 2544.8 / 4.950 against 1.2 × (2.199 × 200 + 230.9)
            sample: piled
            given: {piles: {layers: [{thickness: 10, side_resistance: 20}]}}
            item: loads[2]
            expect: {status: fail, value: 875.46, limit: 804.88}
          - source: On columns, 361.3 + 20 + (2388 + 112 × 7.7) / 4.950
            sample: lattice
            item: loads[2]
            expect: {status: pass, value: 1038.0}

  - clause: 6.3.4
    let:
      u: {title: {zh: 桩身周长, en: Perimeter of a pile}, formula: 4 * k_s * d, unit: m}
      A_p:
        title: {zh: 桩端面积, en: Area of the tip}
        formula: Piecewise((A_c, pipe and not piles.closed_end), (k_s * d**2, True))
        unit: m2
        notes:
          - kind: reading
            when: pipe and not piles.closed_end
            zh: 敞口管桩不计土塞，只取管壁面积。
            en: An open pipe bears on its wall alone; no soil plug is counted.
      R_a:
        title: {zh: 单桩竖向承载力特征值, en: Characteristic capacity of a pile}
        number: 6.3.4
        formula: u * Sum(i.side_resistance * i.thickness for i in piles.layers) + piles.end_resistance * A_p
        unit: kN
        examples:
          - source: 2.199 × (200 + 210) + 600 × 0.3848
            sample: piled
            expect: {value: 1132.5}

  - clause: 6.3.5
    let:
      z_p:
        title: {zh: 桩顶埋深, en: Depth of the pile heads}
        formula: foundation.depth + Piecewise((columns.length, on_columns), (0*m, True))
        unit: m
      G_p:
        title: {zh: 桩身重力，水下取浮重, en: 'Weight of a pile, buoyant under water'}
        formula: >-
          A_c * (Piecewise((78.5*kN/m**3, piles.kind == "steel_pipe"), (gamma_c, True)) * l_p - gamma_w * Min(Max(z_p + l_p -
          ground.water_depth, 0*m), l_p))
        unit: kN
        examples:
          - source: 0.3848 × (25 × 16 − 10 × 6)
            sample: piled
            given: {ground: {water_depth: 11.4}}
            expect: {value: 130.85}
      R_at:
        title: {zh: 单桩抗拔承载力特征值, en: Characteristic uplift capacity}
        number: 6.3.5-2
        formula: u * Sum(i.uplift_factor * i.side_resistance * i.thickness for i in piles.layers) + G_p
        unit: kN
    checks:
      - id: 6.3.5-2
        strength: may
        title: {zh: 抗拔系数, en: Uplift factors}
        when: not shallow and Any(c.Q_kmin < 0 for c in loads) and not piles.uplift_tested
        require: All(0.5 <= i.uplift_factor <= 0.8 for i in piles.layers)
        examples:
          - source: Above the range
            sample: piled
            given: {piles: {layers: [{thickness: 10, uplift_factor: 0.9}]}}
            expect: {status: fail}

  - clause: 6.3.5
    for_each: c in loads
    when: not shallow
    checks:
      - id: 6.3.5-1
        strength: shall
        title: {zh: 基桩抗拔承载力, en: Uplift of a pile}
        when: Q_kmin < 0
        require: -Q_kmin <= R_at
        unit: kN
        doubts:
          - when: not piles.uplift_tested and (l_p < 6.0*m or Any(i.uplift_factor > 0.8 for i in piles.layers))
            zh: 抗拔系数大于 0.8 或入土不足 6 m，须有试验资料。
            en: An uplift factor above 0.8, or a pile shorter than 6 m, needs tests.
        examples:
          - source: 514.1 − 361.3 against 2.199 × (140 + 105) + 15 × 0.3848 × 16
            sample: piled
            item: loads[2]
            expect: {status: pass, value: 152.79, limit: 631.15}
          - source: An untested factor above 0.8
            sample: piled
            given: {piles: {layers: [{thickness: 16, side_resistance: 20, uplift_factor: 1}]}}
            item: loads[2]
            expect: {status: needs_review}

  - clause: 6.3.6
    when: not shallow
    let:
      psi_range:
        title: {zh: 成桩工艺系数的范围, en: Range of the factor for the way a pile is made}
        table:
          by: [piles.kind]
          columns: {low: '1', high: '1'}
          rows:
            - [[precast, prestressed_pipe, steel_pipe], 0.85, 0.85]
            - [dry_bored, 0.9, 0.9]
            - [[wet_bored, driven_cast], 0.7, 0.8]
            - [driven_cast_soft, 0.6, 0.6]
        examples:
          - source: The clause
            sample: piled
            column: high
            expect: {value: 0.8}
      psi_c:
        title: {zh: 成桩工艺系数, en: Factor for the way a pile is made}
        formula: Piecewise((Min(piles.process_factor, psi_range.high), given(piles.process_factor)), (psi_range.low, True))
        examples:
          - source: Held to the top of the range
            sample: piled
            given: {piles: {process_factor: 0.9}}
            expect: {value: 0.8}
    checks:
      - id: 6.3.6-3
        strength: should
        title: {zh: 抗拔桩的裂缝控制, en: Cracking of pulled piles}
        when: in_tension and piles.kind != "steel_pipe"
        ask: {zh: 抗拔桩是否按三级裂缝控制等级验算？, en: 'Are pulled piles checked for cracking at control level 3?'}
      - id: 6.3.6a
        strength: shall
        title: {zh: 钢管桩的桩身强度, en: Strength of steel pipes}
        when: piles.kind == "steel_pipe"
        ask:
          zh: 钢管桩的抗压、抗拉强度和局部屈曲是否按 JGJ 94 验算合格？
          en: Do the pipes satisfy JGJ 94 in compression, tension and local buckling?

  - clause: 6.3.6
    for_each: c in loads
    when: not shallow and piles.kind != "steel_pipe"
    checks:
      - id: 6.3.6-1
        strength: shall
        title: {zh: 桩身受压承载力, en: Shaft in compression}
        require: >-
          Q <= psi_c * concrete_strength(piles.concrete).f_c * A_c + Piecewise((0*kN, pipe), (0.9 * Min(f_bar(piles.steel),
          400*MPa) * A_s, True))
        unit: kN
        doubts:
          - when: not pipe and piles.steel == "HRB500" and Q > psi_c * concrete_strength(piles.concrete).f_c * A_c + 0.9 * f_bar("HRB400") * A_s
            zh: HRB500 钢筋的抗压强度 400 MPa 未能与 GB 50010 核对；按 HRB400 则不满足。
            en: The 400 MPa for HRB500 in compression could not be confirmed against GB 50010, and as HRB400 it fails.
        notes:
          - kind: reading
            zh: 式中为钢筋的抗压强度，轴心受压时不大于 400 MPa（GB 50010）。
            en: The formula takes the bars' strength in compression, which GB 50010 holds to 400 MPa under axial load.
        examples:
          - source: 1.35 × 361.3 + 1.5 × 514.1 against 0.7 × 14.3 × 384 845 + 0.9 × 360 × 2413
            sample: piled
            item: loads[2]
            expect: {status: pass, value: 1259.0, limit: 4634.0}
      - id: 6.3.6-2
        strength: shall
        title: {zh: 桩身受拉承载力, en: Shaft in tension}
        when: Q_t > 0
        require: Q_t <= Piecewise((piles.tendon_strength * piles.tendon_area, pipe), (f_bar(piles.steel) * A_s, True))
        unit: kN
        examples:
          - source: 1.5 × 514.1 − 361.3 against 360 × 8 × 113.1
            sample: piled
            given: {piles: {bar_count: 8, bar_diameter: 12}}
            item: loads[2]
            expect: {status: fail, value: 409.85, limit: 325.72}

  - clause: 6.3.6
    for_each: c in loads
    when: foundation.kind == "piled" and pipe and Q_t > 0
    checks:
      - id: 6.3.6-2a
        strength: shall
        title: {zh: 桩芯锚筋的受拉承载力, en: Bars of the plug in tension}
        require: Q_t <= f_bar(piles.core.steel) * piles.core.bar_count * pi * piles.core.bar_diameter**2 / 4
        unit: kN
        examples:
          - source: 360 × 4 × 201.06
            sample: piled
            given: {piles: {kind: prestressed_pipe, wall: 110, concrete: C80, tendon_area: 900, tendon_strength: 1000, closed_end: false, core: {steel: HRB400, bar_count: 4, bar_diameter: 16}}}
            item: loads[2]
            expect: {status: fail, limit: 289.53}

  - clause: 6.4.1
    for_each: c in loads
    when: not shallow and not is_platform
    checks:
      - id: 6.4.1a
        strength: shall
        title: {zh: 承台底层钢筋的受弯承载力, en: Sagging of the cap}
        require: m_sag <= m_u(a_s)
        unit: kN*m/m
        examples:
          - source: (2 × 1.35 × 605/4 + 1.5 × 2544.8/3.5) × 0.95 / 4.9
            sample: piled
            item: loads[2]
            expect: {status: pass, value: 290.62, limit: 1519.4}
          - source: A cross, (1.35 × 605/4 + 1.5 × 2544.8/5.6) × (5.6 − 1.6√2)/2 / 1.4 + 47.25 × 5.6²/8
            sample: piled
            given: {foundation: {cap: cross, width: 1.4, length: 7, haunch: 1, bottom_bars: {diameter: 25, count: 12}, top_bars: {diameter: 25, count: 8}, stirrups: {diameter: 10, spacing: 150, legs: 4, steel: HRB400}, side_bars: {diameter: 12, spacing: 200}, blinding: {concrete: C20, thickness: 100}}, piles: {spacing_along: 5.6}}
            item: loads[2]
            expect: {status: pass, value: 1241.0}
      - id: 6.4.1b
        strength: shall
        title: {zh: 承台顶层钢筋的受弯承载力, en: Hogging of the cap}
        require: m_hog <= m_u(a_st)
        unit: kN*m/m
        examples:
          - source: (1.5 × 2544.8/3.5 − 605/2) × 0.95 / 4.9
            sample: piled
            item: loads[2]
            expect: {status: pass, value: 152.8, limit: 982.01}
          - source: Piles 1.5 m apart under a mast of 1.6 m
            sample: piled
            given: {piles: {spacing_along: 1.5, spacing_across: 1.5}}
            item: loads[2]
            expect: {status: needs_review}

  - clause: 6.4.2
    let:
      other_layout:
        title: {zh: 其他布桩形式, en: Another layout of piles}
        review:
          zh: 只收录四桩和五桩承台的内力，其他布桩须另行计算。
          en: Forces in the cap are encoded for four or five piles. Other layouts need their own calculation.
      n_c:
        title: {zh: 分担竖向力的桩数, en: Piles that share the vertical load}
        formula: Piecewise((4, n == 4 or n == 5), (other_layout, True))
        notes:
          - kind: reading
            when: n == 5
            zh: 验算承台时不计中心桩，偏于安全。
            en: To be safe, the cap is checked without the centre pile.
      legs_overhang:
        title: {zh: 塔身立柱位于桩的外侧, en: The mast stands outside the piles}
        review:
          zh: 桩距小于塔身宽度，承台悬挑承受立柱，须另行计算。
          en: The piles are closer than the legs of the mast, so the cap carries them as a cantilever. That needs its own calculation.
      y_i: {title: {zh: 桩轴线至塔身边缘的距离, en: From the piles to the mast face}, of: {s: m}, formula: 'Piecewise(((s - B) / 2, s >= B), (legs_overhang, True))', unit: m}
      N_side:
        title: {zh: 一侧两桩的净反力之和, en: Net reaction of the two piles on one side}
        of: {F: kN, M: kN*m, s: m}
        formula: 2 * F / n_c + M / s
        unit: kN
        notes:
          - kind: reading
            zh: 取力矩平行于承台边的方向，此时一侧两桩的反力之和大于对角线方向。
            en: The moment is taken parallel to a side, which loads the pair more than a diagonal one does.
      m_face:
        title: {zh: 塔身边缘每米宽的弯矩, en: Moment per metre at the mast face}
        number: 6.4.2-1
        of: {F: kN, M: kN*m}
        formula: >-
          Max(N_side(F, M, piles.spacing_along) * y_i(piles.spacing_along) / b, N_side(F, M, piles.spacing_across) *
          y_i(piles.spacing_across) / l)
        unit: kN*m/m

  - clause: 6.4.2
    for_each: c in loads
    let:
      F_d: {title: {zh: 竖向力设计值, en: Design vertical force}, formula: gamma_G * c.vertical, unit: kN}
      M_d: {title: {zh: 力矩设计值, en: Design moment}, formula: gamma_Q * M_bk, unit: kN*m}
      m_sag:
        title: {zh: 正弯矩, en: Sagging moment}
        formula: Piecewise((m_beam(F_d, M_d) + gamma_G * G_k / A * L**2 / 8, is_cross), (m_face(F_d, M_d), True))
        unit: kN*m/m
      m_hog:
        title: {zh: 负弯矩, en: Hogging moment}
        formula: Piecewise((m_beam(-c.vertical, M_d), is_cross), (m_face(-c.vertical, M_d), True))
        unit: kN*m/m

  - clause: 6.4.3
    let:
      b_p:
        title: {zh: 桩或柱的换算边长, en: Side of the equivalent square pile or column}
        formula: Piecewise((Min(columns.side, 0.8 * d), on_columns), (0.8 * d, piles.shape == "round"), (d, True))
        unit: m
      b_i:
        title: {zh: 圆桩内接正方形的边长, en: Side of the square inside a round pile}
        formula: Piecewise((d / sqrt(2), not on_columns and piles.shape == "round"), (b_p, True))
        unit: m
      a_x: {title: {zh: 塔身边缘至桩内边缘的距离, en: From the mast face to the pile face}, of: {s: m, w: m}, formula: 'Max(y_i(s) - w / 2, 0*m)', unit: m}
      v_cap:
        title: {zh: 承台每米宽的受剪承载力（JGJ 94）, en: Shear capacity of the cap per metre (JGJ 94)}
        of: {s: m, w: m}
        formula: beta_hs * 1.75 / (Min(Max(a_x(s, w) / h_0, 0.25), 3) + 1) * f_t * h_0
        unit: kN/m

  - clause: 6.4.3
    for_each: c in loads
    when: not shallow and is_slab
    checks:
      - id: 6.4.3a
        strength: shall
        title: {zh: 承台沿长度方向的受剪承载力, en: Shear along the length of the cap}
        require: N_side(F_d, M_d, piles.spacing_along) / b <= v_cap(piles.spacing_along, b_p)
        unit: kN/m
        doubts:
          - when: N_side(F_d, M_d, piles.spacing_along) / b > v_cap(piles.spacing_along, b_i)
            zh: 圆桩换算边长 0.8d 未能与 JGJ 94 核对；按内接正方形则不满足。
            en: The side of 0.8d for a round pile could not be confirmed against JGJ 94, and with the square inside the pile it fails.
        examples:
          - source: 1499 / 4.9 against 0.8815 × 1.75 / (670/1325 + 1) × 1570 × 1.325
            sample: piled
            item: loads[2]
            expect: {status: pass, value: 305.92, limit: 2131.3}
      - id: 6.4.3b
        strength: shall
        title: {zh: 承台沿宽度方向的受剪承载力, en: Shear across the width of the cap}
        require: N_side(F_d, M_d, piles.spacing_across) / l <= v_cap(piles.spacing_across, b_p)
        unit: kN/m
        doubts:
          - when: N_side(F_d, M_d, piles.spacing_across) / l > v_cap(piles.spacing_across, b_i)
            zh: 圆桩换算边长 0.8d 未能与 JGJ 94 核对；按内接正方形则不满足。
            en: The side of 0.8d for a round pile could not be confirmed against JGJ 94, and with the square inside the pile it fails.
        examples:
          - source: 1499 / 4.9 against 0.8815 × 1.75 / (670/1325 + 1) × 1570 × 1.325
            sample: piled
            item: loads[2]
            expect: {status: pass, value: 305.92, limit: 2131.3}

  - clause: 6.4.4
    checks:
      - id: 6.4.4
        strength: should
        title: {zh: 中心桩上的暗梁, en: Hidden beams over a centre pile}
        when: not shallow and is_slab and n == 5
        ask:
          zh: 中心桩上是否配置了暗梁，并按连续梁对称配筋？
          en: Do hidden beams run over the centre pile, reinforced alike top and bottom?

  - clause: 6.4.5
    when: not shallow
    checks:
      - id: 6.4.5b
        strength: shall
        title: {zh: 暗梁的宽度, en: Width of a hidden beam}
        when: is_slab and given(foundation.hidden_beam_width)
        require: foundation.hidden_beam_width >= d
        unit: mm
        examples:
          - source: Narrower than the pile
            sample: piled
            given: {foundation: {hidden_beam_width: 650}}
            expect: {status: fail, limit: 700}
      - id: 6.4.5c
        strength: should
        title: {zh: 十字形承台顶筋与底筋的面积比, en: Top steel over bottom steel in a cross cap}
        when: is_cross
        require: a_st / a_s >= Piecewise((0.5, n == 4), (1, True))
        examples:
          - source: 5 / 12 in a simple beam
            sample: piled
            given: {foundation: {cap: cross, bottom_bars: {diameter: 25, count: 12}, top_bars: {diameter: 25, count: 5}}}
            expect: {status: fail, value: 0.41667, limit: 0.5}

  - clause: 6.4.5
    for_each: c in loads
    when: not shallow and is_cross
    checks:
      - id: 6.4.5a
        strength: shall
        title: {zh: 十字形承台梁的受剪承载力, en: Shear in the beams of a cross cap}
        require: Max(F_d / n_c + M_d / L, M_d / L_1 - M_d / L) / b + gamma_G * G_k / A * L / 2 <= v_beam
        unit: kN/m
        doubts:
          - when: n == 5
            zh: 有中心桩时为连续梁，须另验算中支座。
            en: With a centre pile the beam is continuous, and its middle support needs a check of its own.
        examples:
          - source: Between the legs, (3817.2/2.263 − 3817.2/5.6) / 1.4 + 47.25 × 2.8
            sample: piled
            given: {foundation: {cap: cross, width: 1.4, length: 7, haunch: 1, bottom_bars: {diameter: 25, count: 12}, top_bars: {diameter: 25, count: 8}, stirrups: {diameter: 10, spacing: 150, legs: 4, steel: HRB400}, side_bars: {diameter: 12, spacing: 200}, blinding: {concrete: C20, thickness: 100}}, piles: {spacing_along: 5.6}}
            item: loads[2]
            expect: {status: pass, value: 850.4, limit: 2169.8}

  - clause: 6.4.6
    let:
      L_1: {title: {zh: 塔身对角两立柱的距离, en: Between opposite legs of the mast}, formula: sqrt(2) * B, unit: m}
      m_beam:
        title: {zh: 简支梁在立柱处每米宽的弯矩, en: 'Moment per metre under a leg, in a simple beam'}
        of: {F: kN, M: kN*m}
        formula: (F / n_c + M / L) * Piecewise((L - L_1, L >= L_1), (legs_overhang, True)) / (2 * b)
        unit: kN*m/m
        notes:
          - kind: reading
            zh: 两立柱的荷载 F/4 ± M/L₁ 产生支座反力 F/4 ± M/L。
            en: The leg loads F/4 ± M/L₁ give the reactions F/4 ± M/L.

  - clause: 6.4.7
    informative: {zh: 由第 6.4.8 条验算, en: Clause 6.4.8 holds the check}

  - clause: 6.4.8
    let:
      a_1: {title: {zh: 角桩的冲跨, en: Span of the punching cone}, of: {s: m, w: m}, formula: 'Min(a_x(s, w), h_0)', unit: m}
      beta_1: {title: {zh: 角桩冲切系数, en: Punching factor}, number: 6.4.8-2, of: {s: m, w: m}, formula: '0.56 / (Max(a_1(s, w) / h_0, 0.25) + 0.2)'}
      c_1: {title: {zh: 角桩内边缘至承台外边缘的距离, en: From the inner face of the pile to the edge}, of: {side: m, s: m, w: m}, formula: (side - s + w) / 2, unit: m}
      beta_hp:
        title: {zh: 受冲切的截面高度影响系数, en: Size factor in punching}
        formula: 1 - 0.1 * (Min(Max(h, 800*mm), 2000*mm) - 800*mm) / (1200*mm)
        examples:
          - source: Half way
            sample: piled
            expect: {value: 0.95}
      N_u:
        title: {zh: 角桩的受冲切承载力, en: Punching capacity at a corner pile}
        number: 6.4.8-1
        of: {w: m}
        formula: >-
          (beta_1(piles.spacing_along, w) * (c_1(b, piles.spacing_across, w) + a_1(piles.spacing_across, w) / 2) +
          beta_1(piles.spacing_across, w) * (c_1(l, piles.spacing_along, w) + a_1(piles.spacing_along, w) / 2)) * beta_hp * f_t * h_0
        unit: kN
        notes:
          - kind: reading
            zh: 圆桩按 JGJ 94 换算为边长 0.8d 的方桩；位于冲切锥体以内的角桩也同样验算。
            en: A round pile counts as a square of side 0.8d, as in JGJ 94. Piles inside the mast's cone are checked too.

  - clause: 6.4.8
    for_each: c in loads
    when: not shallow and is_slab
    checks:
      - id: 6.4.8-1
        strength: shall
        title: {zh: 承台受角桩冲切, en: Punching by a corner pile}
        require: F_d / n_c + M_d / L <= N_u(b_p)
        unit: kN
        doubts:
          - when: F_d / n_c + M_d / L > N_u(b_i)
            zh: 圆桩换算边长 0.8d 未能与 JGJ 94 核对；按内接正方形则不满足。
            en: The side of 0.8d for a round pile could not be confirmed against JGJ 94, and with the square inside the pile it fails.
        examples:
          - source: 2 × 0.7936 × (0.98 + 0.335) × 0.95 × 1570 × 1.325
            sample: piled
            item: loads[2]
            expect: {status: pass, value: 975.38, limit: 4124.7}
          - source: 204.2 + 1.5 × 12 657 / 4.950 is above the 3937 of a square of 495 mm
            sample: piled
            given: {loads: [{state: out_of_service, vertical: 605, horizontal: 112, moment: 12500, includes_wind: true}]}
            item: loads[1]
            expect: {status: needs_review, value: 4039.8}
