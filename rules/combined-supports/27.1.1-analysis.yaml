# 27.1.1 设计方法 Forces and movement, stage by stage. `rankine` chooses the pressure of JGJ 120-2012 over the handbook's own.
phase: design
rules:
  - clause: 27.1.1
    let:
      stages:
        title: {zh: 开挖工况, en: Stages of digging}
        formula: >-
          [i for i in excavation_stages(Distinct([t.depth for t in ties]), Piecewise((overdig, Count(ties) > 0), (0, True)), h) if i.depth > h_1]
      k_tie:
        title: {zh: 单根锚杆的轴向刚度, en: Axial stiffness of one tie}
        of: {E_s: GPa, A: mm2, E_m: GPa, d: mm, l_f: m, l_a: m}
        formula: 1 / (l_f / (E_s * A) + l_a / (3 * (E_s * A + E_m * (pi * d**2 / 4 - A))))
        unit: MN/m
      anchor_ties:
        title: {zh: 锚杆支点, en: Anchors as supports}
        formula: '[Row(depth=i.depth, stiffness=i.K_h * b_a / i.spacing, preload=i.T_1 * b_a) for i in anchors]'
      active:
        title: {zh: 主动土压力图, en: Diagram of the active pressure}
        of: {rankine: like combined}
        formula: Diagram(e(z, rankine), (z, h_1, z_t), e_jumps)
      load:
        title: {zh: 计算宽度上的土压力, en: Pressure on the width analysed}
        of: {rankine: like combined}
        formula: '[Row(x=p.x, y=b_a * p.y) for p in active(rankine)]'
      supports:
        title: {zh: 弹性支点, en: Elastic supports}
        formula: >-
          Join([Row(position=t.depth, stiffness=t.stiffness, preload=t.preload, first=1 + Count(i for i in stages if i.supported_to <= t.depth),
                    last=Count(stages), one_way=True) for t in ties],
               [Row(position=h_1, stiffness=0*kN/m, preload=-H_1 * b_a, first=1, last=Count(stages), one_way=False)])
      analysis:
        title: {zh: 弹性支点法分析, en: Beam on springs}
        of: {rankine: like combined, v: mm}
        formula: >-
          staged_beam(h_1, z_t, EI, load(rankine),
            [Row(load=i.initial_load, bed=Diagram(b_0 * layer_at(layers, z).m_i(v) * (z - i.depth), (z, i.depth, z_t), jumps)) for i in stages],
            supports)
        notes:
          - kind: reading
            zh: 手册只说按规范方法计算。这里用 JGJ 120-2012 第 4.1 节的弹性支点法逐工况计算；不采用算例中 0.85 的弯矩折减。
            en: The handbook only refers to the code. Each stage is solved by the beam on springs of JGJ 120-2012, 4.1. The factor of 0.85 on moments in its example is not taken.
      v_b:
        title: {zh: 坑底处的水平位移（不小于 10 mm）, en: 'Movement at the floor, at least 10 mm'}
        formula: >-
          Piecewise(
            (10*mm, All(given(i.layer.reaction_gradient) for i in between(layers, stages[1].depth, z_t))),
            (FixedPoint(v_floor(v), (v, 10*mm, 500*mm)), True))
        unit: mm
      v_floor:
        title: {zh: 算得的坑底处位移, en: Computed movement at the floor}
        of: {v: mm}
        formula: First(Interpolate(h, [p.x for p in i.displacement], [p.y for p in i.displacement]) for i in [Last(analysis(code_differs, v))])
        unit: mm
        examples:
          - {source: A separate finite-difference analysis, sample: piles, at: {v: 10}, expect: {value: 8.561}, tolerance: 0.005}
      responses: {title: {zh: 各工况的计算结果, en: Results by stage}, of: {rankine: like combined}, formula: 'analysis(rankine and code_differs, v_b)'}
      M_a:
        title: {zh: 主动土压力对桩（墙）底的力矩, en: Moment of the active thrust about the toe}
        of: {rankine: like combined}
        formula: Sum(M_strip(i.first.x, i.last.x, i.first.y, i.last.y) for i in Windows(active(rankine and code_differs), 2)) + H_1 * (z_t - h_1)
        unit: kN*m/m
      E_at:
        title: {zh: 桩（墙）全长上的主动土压力合力, en: Active thrust down to the toe}
        of: {rankine: like combined}
        formula: Sum((i.last.x - i.first.x) * (i.first.y + i.last.y) / 2 for i in Windows(active(rankine and code_differs), 2)) + H_1
        unit: kN/m
      v_max: {title: {zh: 最大水平位移, en: Greatest displacement}, of: {rankine: like combined}, formula: Max(i.max_displacement for i in responses(rankine)), unit: mm}
      z_O:
        title: {zh: 土压力零点的深度, en: Depth at which the net pressure is zero}
        formula: >-
          Piecewise(
            (z_t, Last(net_pressure).y > 0),
            (Max(Join([h], [i.first.x + (i.last.x - i.first.x) * i.first.y / (i.first.y - i.last.y)
                            for i in Windows(net_pressure, 2) if i.first.y > 0 >= i.last.y])), True))
        unit: m
        examples:
          - {source: 20 z / 3 = 60 (z − 9), sample: piles, expect: {value: 10.125}}
      net_pressure: {title: {zh: 坑底以下的净土压力, en: Net pressure below the floor}, formula: 'Diagram(p_a(z) - p_p(z, h), (z, h, z_t), jumps)'}
      l_s:
        title: {zh: 杆体在直线滑裂面以内的长度, en: Length of a tie inside the slip plane}
        of: {z: m, alpha: deg}
        formula: >-
          Max((z_O - z - d_w * tan(alpha)) * sin(45*deg - phi_m(z_O)/2) / sin(45*deg + phi_m(z_O)/2 + alpha), 0) + d_w / cos(alpha)
        unit: m
    when: on_springs
    doubts: &outside
      - when: outside_model
        zh: 本章的模型不含内支撑、换撑和双排桩，计算中未计入；应按 JGJ 120-2012 核查。
        en: The chapter's model has no struts, slabs or second row of piles, and leaves them out. Check this wall to JGJ 120-2012.
    checks:
      - id: 27.1.1a
        strength: shall
        title: {zh: 桩（墙）的水平位移, en: Displacement of the wall}
        require: v_max(False) <= displacement_limit
        unit: mm
        doubts:
          - when: v_max(True) > displacement_limit
            <<: &rankine
              zh: 按 JGJ 120-2012 的朗肯土压力（计入水压力和局部荷载）计算时不满足。
              en: With the Rankine pressure of JGJ 120-2012, which includes water and local loads, the check fails.
        examples:
          - {source: A separate finite-difference analysis, sample: piles, given: {displacement_limit: 10}, expect: {status: fail, value: 10.65}, tolerance: 0.005}
          - {source: A strut is outside the model, sample: piles, given: {displacement_limit: 90, struts: [{depth: 3}]}, expect: {status: needs_review}}

  - clause: 27.1.1
    for_each: layer in layers
    let:
      m_i: {from: JGJ120-2012/4.1.6/m_i}

  - clause: 27.1.1
    for_each: stage in stages
    when: on_springs
    doubts: *outside
    let:
      p_s0: {title: {zh: 坑内侧的初始土反力, en: Initial reaction inside}, of: {z: m}, formula: 'p_in(z, stage.depth, layer_at(layers, z).K_a)', unit: kPa}
      initial: {title: {zh: 初始土反力图, en: Diagram of the initial reaction}, formula: 'Diagram(p_s0(z), (z, stage.depth, z_t), Join(jumps, [z_wp(stage.depth)]))'}
      initial_load: {title: {zh: 计算宽度上的初始土反力, en: Initial reaction on the width}, formula: '[Row(x=p.x, y=-b_0 * p.y) for p in initial]'}
      P_s:
        title: {zh: 嵌固段的土反力合力, en: Reaction on the embedded length}
        of: {rankine: like combined}
        formula: responses(rankine)[index(stage)].bed_force + b_0 * Sum((i.last.x - i.first.x) * (i.first.y + i.last.y) / 2 for i in Windows(initial, 2))
        unit: kN
    checks:
      - id: 27.1.1b
        strength: shall
        title: {zh: 嵌固段土反力不超过被动土压力, en: The embedded length does not slide}
        require: P_s(False) <= b_0 * E_p(stage.depth)
        unit: kN
        doubts: [{when: P_s(True) > b_0 * E_p(stage.depth), <<: *rankine}]
        examples:
          - {source: 'A separate finite-difference analysis, against 1.2 × 60 × 6² / 2', sample: piles, item: 'stages[2]', expect: {status: pass, value: 678, limit: 1296}, tolerance: 0.005}

  - clause: 27.1.1
    let:
      f_py_max: {from: JGJ120-2012/4.7.6/f_py_max}

  - clause: 27.1.1
    for_each: anchor in anchors
    when: on_springs
    doubts: *outside
    let:
      K_h:
        title: {zh: 单根锚杆的水平刚度, en: Horizontal stiffness of one anchor}
        formula: >-
          cos(anchor.inclination)**2 * Piecewise(
            (anchor.stiffness, given(anchor.stiffness)),
            (k_tie(anchor.tendon_modulus, anchor.tendon_area, anchor.grout_modulus, anchor.hole_diameter, anchor.free_length, anchor.bond_length), True))
        unit: MN/m
        examples:
          - source: Table 27-9, first row; the hole, moduli and 15° are not printed, and fit every row of four tables
            given: {anchors: [{free_length: 7, bond_length: 14.5, tendon_area: 280, inclination: 15, hole_diameter: 150, tendon_modulus: 195, grout_modulus: 30}]}
            item: anchors[1]
            expect: {value: 6.83}
      T_1: {title: {zh: 每延米锚杆预应力的水平分量, en: Horizontal prestress per metre}, formula: anchor.lock_off_load * cos(anchor.inclination) / anchor.spacing, unit: kN/m}
      N_k:
        title: {zh: 锚杆轴力标准值, en: Load on the anchor}
        of: {rankine: like combined}
        formula: >-
          Max(F_h(index(anchor), rankine) * anchor.spacing / (b_a * cos(anchor.inclination)), anchor.lock_off_load,
              Piecewise((anchor.axial_load, given(anchor.axial_load)), (0, True)))
        unit: kN
      R_beyond: {from: JGJ120-2012/4.7.4/R_beyond}
      R_k: {title: {zh: 滑裂面以外的极限抗拔力, en: Pull-out resistance beyond the slip plane}, formula: 'R_beyond(l_s(anchor.depth, anchor.inclination))', unit: kN}
      R_t: {title: {zh: 杆体受拉承载力设计值, en: Design resistance of the tendon}, formula: anchor.tendon_design_strength * anchor.tendon_area, unit: kN}
    checks:
      - id: 27.1.1c
        strength: shall
        title: {zh: 锚杆抗拔, en: Pull-out of an anchor}
        require: R_k >= K_pull * N_k(False)
        unit: kN
        doubts:
          - when: R_k < K_pull * N_k(True)
            <<: &stricter
              zh: 按 JGJ 120-2012 的土压力计算，或把桩间土钉的分担限于手册实例的比例时，不满足。
              en: The check fails with the pressure of JGJ 120-2012, or if any nails between the anchors take no greater share than in the handbook's case.
        examples:
          - {source: 'π × 0.15 × 80 × 12, against 1.6 times the force of a separate analysis', sample: piles, item: 'anchors[1]', expect: {value: 452.39, limit: 308.1}, tolerance: 0.005}
      - id: 27.1.1d
        strength: shall
        title: {zh: 锚杆杆体强度, en: Strength of a tendon}
        require: R_t >= gamma_0 * gamma_F * N_k(False)
        unit: kN
        doubts:
          - {when: R_t < gamma_0 * gamma_F * N_k(True), <<: *stricter}
          - when: anchor.tendon_design_strength > f_py_max(anchor.tendon_strength)
            zh: 所填强度设计值高于 GB 50010 对该强度标准值的取值，可能误填了标准值。
            en: The design strength entered is more than GB 50010 gives for steel of this characteristic strength. It may be the characteristic one.
        examples:
          - source: An anchor with next to no stiffness keeps its lock-off load, 1.25 × 200
            type: composite_pile_wall
            sample: composite
            given:
              overdig: 0.5
              anchors: [{depth: 1, inclination: 0, spacing: 1.6, lock_off_load: 200, stiffness: 0.2, tendon_area: 140, tendon_design_strength: 1320}]
            item: anchors[1]
            expect: {status: fail, value: 184.8, limit: 250}
            tolerance: 0.01
          - {source: '1320 × 420, against 1.25 times the force of a separate analysis', sample: piles, item: 'anchors[1]', expect: {status: pass, value: 554.4, limit: 240.7}, tolerance: 0.005}
          - source: The wall of 27.1.3 passes on its lock-off load, 1.375 × 165, but not if its nails take only the printed share
            sample: zhengzhou
            item: anchors[1]
            expect: {status: needs_review, value: 241.2, limit: 226.875}
