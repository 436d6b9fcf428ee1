# 附录 C 悬挑式操作平台的设计计算 Calculation of a cantilevered platform
works: [platform]
rules:
  - clause: C.0.1
    when: kind == "cantilevered"
    let:
      rolled:
        title: {zh: 热轧槽钢和工字钢的截面特性（GB/T 706）, en: 'Rolled channels and I-sections, to GB/T 706'}
        of: {section: like joists.section}
        table:
          by: [section]
          columns: {weight: kN/m, W: cm3}
          rows:
            - [C10,   0.100, 39.7]
            - [C12.6, 0.123, 61.7]
            - [C14a,  0.145, 80.5]
            - [C14b,  0.167, 87.1]
            - [C16a,  0.172, 108]
            - [C16b,  0.198, 117]
            - [C18a,  0.202, 141]
            - [C18b,  0.230, 152]
            - [C20a,  0.226, 178]
            - [C20b,  0.258, 191]
            - [C22a,  0.250, 218]
            - [C22b,  0.285, 234]
            - [C25a,  0.274, 270]
            - [C25b,  0.313, 282]
            - [I10,   0.113, 49]
            - [I12.6, 0.142, 77.5]
            - [I14,   0.169, 102]
            - [I16,   0.205, 141]
            - [I18,   0.241, 185]
            - [I20a,  0.279, 237]
            - [I20b,  0.311, 250]
            - [I22a,  0.331, 309]
            - [I22b,  0.365, 325]
            - [I25a,  0.381, 402]
            - [I25b,  0.420, 423]
            - [tube,  '-',   '-']
          gap: {zh: 附录 C 不适用于钢管, en: Appendix C does not cover tubes}
      f_1:
        title: {zh: Q235 型钢的强度设计值（GB 50017，厚度不大于 16 mm）, en: 'Design strength of Q235 sections up to 16 mm thick, to GB 50017'}
        formula: 215*MPa
        unit: MPa
    checks:
      - id: C.0.1a
        strength: shall
        title: {zh: 主梁和次梁采用型钢, en: Beams and joists are rolled sections}
        require: main_beams.section != "tube" and joists.section != "tube"
        examples:
          - {source: Tube joists, sample: cantilevered, given: {joists: {section: tube}}, expect: {status: fail}}
      - id: C.0.1b
        strength: shall
        title: {zh: 木铺板的厚度, en: Thickness of a timber deck}
        when: deck.material == "timber"
        require: deck.thickness >= 50*mm
        unit: mm
        examples:
          - {source: Under 50 mm, sample: cantilevered, given: {deck: {material: timber, thickness: 45}}, expect: {status: fail}}
      - id: C.0.1c
        strength: shall
        title: {zh: 其他铺板的强度, en: Strength of another deck}
        when: deck.material != "timber"
        ask:
          zh: 是否有依据表明铺板的强度不低于 50 mm 木板？
          en: Is there evidence that the deck is as strong as 50 mm of timber?
      - id: C.0.1d
        strength: shall
        title: {zh: 铺板满铺并用螺栓固定, en: The deck is close and bolted}
        require: deck.bolted
        examples:
          - {source: Loose boards, sample: cantilevered, given: {deck: {bolted: false}}, expect: {status: fail}}

  - clause: C.0.2
    when: kind == "cantilevered"
    let:
      L_0c: joists.span
      a: joists.overhang
      g_c:
        title: {zh: 次梁自重, en: Weight of a joist}
        formula: rolled(joists.section).weight
        unit: kN/m
      g_d:
        title: {zh: 铺板自重，不小于 0.4 kN/m², en: 'Weight of deck, at least 0.4 kN/m²'}
        formula: Max(deck_weight, 0.4*kPa)
        unit: kPa
      p_k:
        title: {zh: 均布可变荷载，不小于 2.0 kN/m², en: 'Spread load, at least 2.0 kN/m²'}
        formula: Max(live_load, 2.0*kPa)
        unit: kPa
      F_ck:
        title: {zh: 次梁上的集中荷载，不小于 15 kN, en: 'Point load on a joist, at least 15 kN'}
        formula: Max(point_load, 15*kN)
        unit: kN
        notes:
          - kind: reading
            zh: 均布荷载与集中荷载不同时作用，两种情形均须满足；限载较小也不降低 15 kN。
            en: The spread and point loads do not act together, and both must be carried. A lower posted load does not reduce the 15 kN.
      q_ch:
        title: {zh: 次梁上的恒荷载标准值, en: Dead load on a joist}
        formula: g_c + g_d * s
        unit: kN/m
      eta:
        title: {zh: 悬臂长度比值, en: Overhang over span}
        number: C.0.2-2
        formula: a / L_0c
      M_c1:
        title: {zh: 均布荷载下的次梁弯矩, en: Joist moment under the spread load}
        number: C.0.2-1
        formula: (gamma_G * q_ch + gamma_Q * p_k * s) * L_0c**2 / 8 * (1 - eta**2)**2
        unit: kN*m
        examples:
          - {source: (1.3 × 0.572 + 1.5 × 2) × 2² / 8 × (1 − 0.25²)², sample: cantilevered, given: {joists: {overhang: 0.5}}, expect: {value: 1.6451}}
      M_c2:
        title: {zh: 集中荷载下的次梁弯矩, en: Joist moment under the point load}
        number: B.0.1-2
        formula: gamma_G * q_ch * L_0c**2 / 8 + gamma_Q * F_ck * L_0c / 4
        unit: kN*m
      M_c3:
        title: {zh: 次梁悬臂根部的弯矩, en: Moment at the root of a joist's overhang}
        formula: gamma_G * (q_ch * a**2 / 2 + rail_weight * s * a) + gamma_Q * Max(p_k * s * a**2 / 2, F_ck * a)
        unit: kN*m
        examples:
          - {source: 1.3 × (0.572 × 0.5² / 2 + 0.2 × 0.5) + 1.5 × 15 × 0.5, sample: cantilevered, given: {joists: {overhang: 0.5}}, expect: {value: 11.473}}
      W_c:
        title: {zh: 次梁的净截面模量, en: Net modulus of a joist}
        formula: Piecewise((Min(joists.net_modulus, rolled(joists.section).W), given(joists.net_modulus)), (rolled(joists.section).W, True))
        unit: cm3
    checks:
      - id: C.0.2-2
        strength: shall
        title: {zh: 次梁的抗弯强度, en: Bending of the joists}
        require: gamma_0 * Max(M_c1, M_c2, M_c3) / W_c <= f_1
        unit: MPa
        doubts:
          - when: joists.section in ("C25a", "C25b", "I25a", "I25b")
            zh: 25 号型钢的截面特性未能与型钢表核对，须按 GB/T 706 复核。
            en: The properties of size 25 sections could not be compared with a table. Check them against GB/T 706.
        examples:
          - {source: An unconfirmed section, sample: cantilevered, given: {joists: {section: C25a}}, expect: {status: needs_review}}
          - {source: (1.3 × 0.572 × 2² / 8 + 1.5 × 15 × 2 / 4) × 1000 / 108, sample: cantilevered, expect: {status: pass, value: 107.61}}
          - source: (1.3 × 0.5 × 2² / 8 + 1.5 × 15 × 2 / 4) × 1000 / 39.7
            sample: cantilevered
            given: {joists: {section: C10}}
            expect: {status: fail, value: 291.56}

  - clause: C.0.3
    when: kind == "cantilevered"
    let:
      L: overhang
      b_c:
        title: {zh: 次梁传给一根主梁的负荷宽度, en: Width of deck that the joists bring to one beam}
        number: C.0.3
        formula: L_0c * (1 + eta)**2 / 2
        unit: m
        examples:
          - {source: 2 × (1 + 0.25)² / 2, sample: cantilevered, given: {joists: {overhang: 0.5}}, expect: {value: 1.5625}}
      g_b:
        title: {zh: 主梁自重, en: Weight of a main beam}
        formula: Max(rolled(main_beams.section).weight, Piecewise((0.26*kN/m, main_beams.section in ("C20a", "C20b")), (0*kN/m, True)))
        unit: kN/m
      Q_G:
        title: {zh: 主梁上的均布恒荷载标准值, en: Dead load along a main beam}
        formula: g_b + (g_d + g_c * (ceiling(L / s) + 1) / L) * b_c + rail_weight * (1 + eta)
        unit: kN/m
      Q_Q:
        title: {zh: 主梁上的均布可变荷载标准值, en: Live load along a main beam}
        formula: p_k * b_c
        unit: kN/m
      P_G:
        title: {zh: 外端栏杆传给一根主梁的荷载, en: Load of the end rail on one beam}
        formula: rail_weight * b_c
        unit: kN
      F_y:
        title: {zh: 一根主梁承受的集中荷载, en: Point load on one main beam}
        formula: Max(point_load * (1 + eta), F_ck / 2)
        unit: kN
        notes:
          - kind: reading
            zh: 规范的 15 kN 位于次梁跨中，两侧各半；方案允许的集中荷载可全部偏于一侧。取较大者，置于沿主梁最不利处。
            en: The code's 15 kN stands mid-joist, half to each side. The scheme's own point load may all stand on one side. The greater is put at its worst place along the beam.
      M_y:
        title: {zh: 支点在 x 处时主梁的最大弯矩设计值, en: Greatest design moment in a beam held at x}
        number: B.0.2
        of: {x: m}
        formula: >-
          Max(gamma_G * Q_G * x**2 / 8 + gamma_Q * Max(Q_Q * x**2 / 8, F_y * x / 4), gamma_G * (Q_G * (L - x)**2 / 2 + P_G * (L -
          x)) + gamma_Q * Max(Q_Q * (L - x)**2 / 2, F_y * (L - x)))
        unit: kN*m
      R_y:
        title: {zh: 支点在 x 处时的竖向反力, en: Reaction at a rope or strut at x}
        of: {x: m, c_G: '1', c_Q: '1'}
        formula: (c_G * (Q_G * L / 2 + P_G) + c_Q * Max(Q_Q * L / 2, F_y)) * L / x
        unit: kN
      L_0y:
        title: {zh: 主梁的计算跨度（至最外支点；悬臂梁为 0）, en: 'Span to the outermost rope or strut, and 0 for a plain cantilever'}
        formula: Piecewise((Max(rope.position for rope in ropes), support == "ropes"), (struts.position, support == "struts"), (0*m, True))
        unit: m
      W_y:
        title: {zh: 主梁的净截面模量, en: Net modulus of a main beam}
        formula: >-
          Piecewise((Min(main_beams.net_modulus, rolled(main_beams.section).W), given(main_beams.net_modulus)),
          (rolled(main_beams.section).W, True))
        unit: cm3
      N_y:
        title: {zh: 钢丝绳或斜撑引起的主梁轴力设计值, en: Design axial force that a rope or strut puts in a beam}
        formula: >-
          R_y(L_0y, gamma_G, gamma_Q) / tan(Piecewise((Min(rope.angle for rope in ropes if rope.position == L_0y), support ==
          "ropes"), (struts.angle, True)))
        unit: kN
    checks:
      - id: C.0.3-2
        strength: shall
        title: {zh: 主梁的抗弯强度, en: Bending of the main beams}
        require: gamma_0 * M_y(L_0y) / W_y <= f_1
        unit: MPa
        doubts:
          - when: main_beams.section in ("C25a", "C25b", "I25a", "I25b")
            zh: 25 号型钢的截面特性未能与型钢表核对，须按 GB/T 706 复核。
            en: The properties of size 25 sections could not be compared with a table. Check them against GB/T 706.
          - when: support != "beams" and gamma_0 * (M_y(L_0y) / W_y + N_y * 78.5*kN/m**3 / rolled(main_beams.section).weight) > f_1
            zh: 附录 C 只验算弯矩；计入钢丝绳或斜撑引起的轴力后强度不足，须按 GB 50017 复核。
            en: Appendix C checks bending alone. With the axial force from the rope or strut the beam is overstressed, and needs checking to GB 50017.
        examples:
          - {source: (1.3 × 1.075 × 4² / 8 + 1.5 × 10 × 4 / 4) × 1000 / 178, sample: cantilevered, expect: {status: pass, value: 99.972}}
          - source: (1.3 × (1.075 × 4² / 2 + 0.2 × 4) + 1.5 × 10 × 4) × 1000 / 178
            sample: cantilevered
            given: {support: beams}
            expect: {status: fail, value: 405.73}
          - source: '17.8 kN·m / 85 cm³ is 209 MPa, and 18.1 kN / 2879 mm² adds 6.3'
            sample: cantilevered
            given: {main_beams: {net_modulus: 85}}
            expect: {status: needs_review}

  - clause: C.0.4
    for_each: rope in ropes
    when: kind == "cantilevered" and support == "ropes"
    let:
      K_min:
        title: {zh: 钢丝绳的规定安全系数, en: Factor of safety required of a rope}
        formula: '10'
        notes:
          - kind: erratum
            zh: 式 C.0.4-2 印作 K ≤ [K]，应为 K ≥ [K]。
            en: Formula C.0.4-2 is printed as K ≤ [K]. It must be K ≥ [K].
          - kind: reading
            zh: 条文说明称安全系数取 8，正文为 10，从正文。按 6.4.3，每道绳单独承担一侧的全部荷载。
            en: The commentary speaks of a factor of 8. The clause says 10, and governs. By 6.4.3 each rope carries its whole side alone.
      T:
        title: {zh: 均布荷载下的钢丝绳拉力标准值, en: Rope force under the spread load}
        number: C.0.4-1
        formula: ((Q_G + Q_Q) * L / 2 + P_G) * L / (rope.position * sin(rope.angle))
        unit: kN
        notes:
          - kind: reading
            zh: 对搁置点取矩，计入吊点以外的平台和外端栏杆；吊点在外端且不计该栏杆时即为 QL/(2 sin α)。
            en: Moments are taken about the bearing, so that the deck beyond the eye and the end rail count. With the eye at the tip and no such rail, this is QL/(2 sin α).
      T_F:
        title: {zh: 集中荷载位于外端时的钢丝绳拉力标准值, en: Rope force with the point load at the tip}
        formula: (Q_G * L / 2 + P_G + F_y) * L / (rope.position * sin(rope.angle))
        unit: kN
    checks:
      - id: C.0.4-2a
        strength: shall
        title: {zh: 钢丝绳的安全系数（均布荷载）, en: Factor of safety of a rope under the spread load}
        require: rope.breaking_force / T >= K_min
        examples:
          - {source: 240 × sin 45° / (3.075 × 4 / 2 + 0.2), sample: cantilevered, item: 'ropes[1]', expect: {status: pass, value: 26.725}}
          - source: 80 × sin 45° / (3.075 × 4 / 2 + 0.2)
            sample: cantilevered
            given: {ropes: [{position: 4, angle: 45, breaking_force: 80}]}
            item: 'ropes[1]'
            expect: {status: fail, value: 8.9084}
      - id: C.0.4-2b
        strength: shall
        title: {zh: 钢丝绳的安全系数（集中荷载）, en: Factor of safety of a rope under the point load}
        require: rope.breaking_force / T_F >= K_min
        examples:
          - {source: 180 × sin 53° × 3 / ((1.075 × 4 / 2 + 0.2 + 10) × 4), sample: cantilevered, item: 'ropes[2]', expect: {status: fail, value: 8.73}}

  - clause: C.0.5
    when: kind == "cantilevered" and support == "struts"
    let:
      phi_b:
        title: {zh: b 类截面的稳定系数（GB 50017，Q235）, en: 'Buckling factor of a class b section of Q235, to GB 50017'}
        of: {x: '1'}
        formula: >-
          Piecewise((1 - 0.65 * x**2, x <= 0.215), ((0.965 + 0.3*x + x**2 - sqrt((0.965 + 0.3*x + x**2)**2 - 4 * x**2)) / (2 *
          x**2), True))
        examples:
          - {source: JGJ 162 appendix D at λ = 100, sample: cantilevered, at: {x: 1.0751}, expect: {value: 0.555}}
          - {source: JGJ 162 appendix D at λ = 10, sample: cantilevered, at: {x: 0.10751}, expect: {value: 0.992}}
      lamda:
        title: {zh: 斜撑的长细比，两端铰接, en: 'Slenderness of a strut, pinned at both ends'}
        formula: struts.position / cos(struts.angle) / struts.gyration_radius
      N:
        title: {zh: 斜撑的轴心压力设计值, en: Design force in a strut}
        formula: gamma_0 * R_y(struts.position, gamma_G, gamma_Q) / sin(struts.angle)
        unit: kN
        notes:
          - kind: reading
            zh: 每根主梁只计最外一道斜撑。
            en: Only the outermost strut under each beam is counted.
    checks:
      - id: C.0.5
        strength: shall
        title: {zh: 斜撑的稳定性, en: Stability of the struts}
        require: N / (phi_b(lamda / pi * sqrt(235*MPa / E)) * struts.area) <= f_1
        unit: MPa
        doubts:
          - when: lamda > 150
            zh: 长细比超过 GB 50017 对主要压杆的容许值 150。
            en: The slenderness is over the 150 that GB 50017 allows a main strut.
        examples:
          - source: (1.3 × (1.075 × 2 + 0.2) + 1.5 × 10) × 4 / 2 / sin 60° × 1000 / (0.555 × 1000)
            sample: cantilevered
            given: {support: struts, struts: {position: 2, angle: 60, area: 1000, gyration_radius: 40}}
            expect: {status: pass, value: 75.128}
