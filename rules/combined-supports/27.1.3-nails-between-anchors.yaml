# 27.1.3 桩锚与土钉复合支护 How nails and anchored piles share the thrust.
phase: design
works: [embedded_wall]
rules:
  - clause: 27.1.3
    let:
      ties:
        title: {zh: 锚杆和土钉支点, en: Anchors and nails as supports}
        formula: Join(anchor_ties, [Row(depth=i.depth, stiffness=i.K_h * b_a / i.spacing, preload=0*kN) for i in wall_nails])
      nothing: {title: {zh: 零荷载, en: No load}, formula: 'Diagram(0*kN/m, (z, h_1, z_O))'}
      net_load:
        title: {zh: 土压力零点以上的净压力, en: Net pressure above its point of zero}
        formula: Diagram(b_a * (p_a(z) - Piecewise((p_p(z, h), z > h), (0, True))), (z, h_1, z_O), Join(jumps, [h]))
      no_bed: {title: {zh: 无土弹簧的工况, en: One stage without soil springs}, formula: '[Row(load=nothing, bed=Diagram(0*kPa, (z, h_1, z_O)))]'}
      ends:
        title: {zh: 桩顶水平力和零点处的铰, en: 'The load on the top, and the pin'}
        formula: >-
          [Row(position=h_1, stiffness=0*kN/m, preload=-H_1 * b_a, first=1, last=1, one_way=False),
           Row(position=z_O, stiffness=10**9 * kN/m, preload=0*kN, first=1, last=1, one_way=False)]
      shared:
        title: {zh: 变形协调分析, en: Analysis by compatibility}
        number: 27-11, 27-12
        formula: >-
          staged_beam(h_1, z_O, EI, net_load, no_bed,
            Join([Row(position=t.depth, stiffness=t.stiffness, preload=t.preload, first=1, last=1, one_way=True) for t in ties], ends))
        notes:
          - kind: reading
            zh: 桩是铰支于土压力零点、弹性支承于锚杆和土钉的梁。此模型只含挖至坑底的工况，故构件按它与逐工况分析中的较大内力验算。
            en: The pile is a beam, pinned where the net pressure is zero and resting on elastic anchors and nails. That covers only the full depth, so members take the greater force of this and the staged analysis.
      psi_case:
        title: {zh: 手册实例的土钉分担系数, en: The nails' share in the handbook's case}
        formula: '0.376'
        notes:
          - kind: reading
            zh: 表 27-17 的分担系数计算值为 0.376，实测为 0.353；把土钉当作不加预应力的锚杆，同一工程得 0.77。故土钉刚度未经试验时，不依赖大于 0.376 的分担。
            en: Table 27-17 has 0.376 calculated and 0.353 measured, where nails taken as unstressed anchors give 0.77. So unless their stiffness is tested, no pass rests on a share above 0.376.
      tested: {title: {zh: 土钉刚度均由试验得出, en: Every nail's stiffness is from a test}, formula: All(given(i.stiffness) for i in wall_nails)}
      psi_sure: {title: {zh: 可依赖的土钉分担系数, en: Share that can be relied on}, formula: 'Piecewise((psi_c, tested), (Min(psi_c, psi_case), True))'}
      on_anchors: {title: {zh: 各锚杆的水平力, en: Forces on the anchors}, formula: '[Row(F=shared[1].forces[index(i)], depth=i.depth) for i in anchors]'}
      on_nails:
        title: {zh: 各土钉的水平力, en: Forces on the nails}
        formula: '[Row(F=shared[1].forces[Count(anchors) + index(i)], depth=i.depth) for i in wall_nails]'
      M_anchors: {title: {zh: 锚杆对零点的力矩, en: Moment of the anchors about the pin}, formula: Sum(i.F * (z_O - i.depth) for i in on_anchors), unit: kN*m}
      M_nails: {title: {zh: 土钉对零点的力矩, en: Moment of the nails about the pin}, formula: Sum(i.F * (z_O - i.depth) for i in on_nails), unit: kN*m}
      beta:
        title: {zh: 使分担系数降至实例值的土钉力折减系数, en: Factor on the nails' forces that brings their share down to the case's}
        formula: (M_anchors + M_nails) / (M_nails + M_anchors * psi_c * (1 - psi_case) / (psi_case * (1 - psi_c)))
      softened:
        title: {zh: 土钉分担受限时的分析, en: Analysis with the nails held to that share}
        formula: >-
          staged_beam(h_1, z_O, EI, net_load, no_bed,
            Join(Join([Row(position=t.depth, stiffness=t.stiffness, preload=t.preload, first=1, last=1, one_way=True) for t in anchor_ties],
                      [Row(position=i.depth, stiffness=0*kN/m, preload=beta * i.F, first=1, last=1, one_way=False) for i in on_nails]), ends))
      analyses:
        title: {zh: 构件验算所取的各项分析, en: Analyses for which the members are checked}
        of: {rankine: like combined}
        formula: >-
          Join(responses(rankine),
               Piecewise(([], not nails_between), (Join(shared, softened), rankine and not tested and psi_case < psi_c < 1), (shared, True)))
      F_h:
        title: {zh: 支点的最大水平力, en: Greatest horizontal force on a tie}
        of: {n: '1', rankine: like combined}
        formula: Max(i.forces[n] for i in analyses(rankine))
        unit: kN
      psi_c:
        title: {zh: 变形协调得出的土钉分担系数, en: 'The nails'' share, by compatibility'}
        formula: Sum(i.F for i in on_nails) / Sum(i.F for i in Join(on_anchors, on_nails))
      psi: reduced_thrust.mobilisation
      F_a: {title: {zh: 土钉加固体底部的摩擦力, en: Friction under the nailed block}, formula: 'G * Min(mu, tan(floor.friction_angle))', unit: kN/m}
      F_c: {title: {zh: 坑底土黏聚力提供的抗剪力, en: Cohesion under the nailed block}, formula: floor.cohesion * B, unit: kN/m}
      F_ai:
        title: {zh: 内部破坏时的底部摩擦力, en: That friction in an internal failure}
        number: 27-8
        formula: F_a * reduced_thrust.sliding_length / reduced_thrust.base_length
        unit: kN/m
        notes:
          - kind: reading
            zh: 式(27-8)是推断的；定义 l₁、l₂ 的图已缺失，两者取方案所填的值。
            en: Formula (27-8) is inferred. The figure that defines l₁ and l₂ is lost, so they are taken as the scheme gives them.
      R_ai:
        title: {zh: 与破裂面相交土钉的水平锚固力, en: Horizontal hold of the nails that cross the plane}
        number: 27-9
        formula: Sum(Min(i.R_k, i.R_t) * cos(i.inclination) / i.spacing for i in wall_nails)
        unit: kN/m
    when: nails_between and given(reduced_thrust)
    notes:
      - kind: caution
        zh: 本条只核对方案采用的折减值；其余各项验算均按未折减的土压力进行。
        en: This only tests the reduction that the scheme takes. Every other check uses the pressure in full.
    checks:
      - id: 27-7
        strength: shall
        title: {zh: 加固体整体滑动时桩锚承担的土压力, en: Thrust left for the piles when the block slides whole}
        require: reduced_thrust.value >= E_a - psi * F_a - F_c
        unit: kN/m
        doubts:
          - when: reduced_thrust.value < E_a - Min(psi, psi_sure) * F_a - F_c
            zh: 所取发挥系数大于可依赖的值；按后者计算时不满足。
            en: The mobilisation factor is above what can be relied on. With that value, the check fails.
        examples:
          - {source: 270 − 0.2 × 0.4 × 1474.8, sample: nails, given: {reduced_thrust: {value: 150, mobilisation: 0.2}}, expect: {status: fail, limit: 152.02}}
      - id: 27-10
        strength: shall
        title: {zh: 加固体内部破坏时桩锚承担的土压力, en: Thrust left for the piles when the block fails inside}
        require: reduced_thrust.value >= E_a - psi * (F_ai + R_ai) - F_c
        unit: kN/m
        doubts:
          - when: reduced_thrust.value < E_a - Min(psi, psi_sure) * R_ai
            zh: 结论取决于推断的式(27-8)、可能也须折减的黏聚力项，或大于可依赖值的发挥系数。
            en: The pass rests on the inferred formula (27-8), on a cohesion term that may also have to be reduced, or on a factor above what can be relied on.
        examples:
          - source: 270 − 0.2 × (589.92 / 2 + 198.3)
            sample: nails
            given: {reduced_thrust: {value: 200, mobilisation: 0.2, sliding_length: 4, base_length: 8}}
            expect: {status: needs_review, limit: 171.3}
      - id: 27-12a
        strength: should
        title: {zh: 土钉分担系数, en: The nails' share of the load}
        require: psi <= psi_c
        doubts:
          - when: psi > psi_sure
            zh: 所取系数大于手册实例的值，而土钉刚度未经试验。
            en: The factor is above that of the handbook's case, and the nails' stiffness is not from a test.
        examples:
          - {source: A separate solution by the force method, sample: nails, given: {reduced_thrust: {mobilisation: 0.9}}, expect: {status: fail, limit: 0.2884}, tolerance: 0.003}
          - {source: Above the 0.376 of table 27-17, sample: zhengzhou, given: {reduced_thrust: {mobilisation: 0.4}}, expect: {status: needs_review}}

  - clause: 27.1.3
    for_each: nail in wall_nails
    let:
      l_f: {title: {zh: 滑裂面以内的长度, en: Length inside the slip plane}, formula: 'Min(l_s(nail.depth, nail.inclination), nail.length)', unit: m}
      K_h:
        title: {zh: 单根土钉的水平刚度, en: Horizontal stiffness of one nail}
        formula: >-
          cos(nail.inclination)**2 * Piecewise(
            (nail.stiffness, given(nail.stiffness)),
            (k_tie(200*GPa, nail.steel_area, nail.grout_modulus, nail.hole_diameter, l_f, nail.length - l_f), True))
        unit: MN/m
        notes:
          - kind: reading
            when: not given(nail.stiffness)
            zh: 同算例把土钉视为不加预应力的锚杆；自由段取滑裂面以内的长度。
            en: As in the worked example, a nail is an unstressed anchor. Its free length is the part inside the slip plane.
      N_k:
        title: {zh: 土钉轴力标准值, en: Load on the nail}
        of: {rankine: like combined}
        formula: F_h(Count(anchors) + index(nail), rankine) * nail.spacing / (b_a * cos(nail.inclination))
        unit: kN
      R_k:
        title: {zh: 滑裂面以外的极限抗拔力, en: Pull-out resistance beyond the slip plane}
        formula: pi * nail.hole_diameter * Sum(i.layer.nail_bond * i.length for i in along(layers, nail.depth, nail.inclination, l_f, nail.length))
        unit: kN
      R_t: {title: {zh: 杆体受拉承载力设计值, en: Design resistance of the steel}, formula: nail.design_strength * nail.steel_area, unit: kN}
    doubts:
      - when: outside_model
        zh: 本章的模型不含内支撑、换撑和双排桩，计算中未计入。
        en: The chapter's model has no struts, slabs or second row of piles, and leaves them out.
    checks:
      - id: 27-12b
        strength: shall
        title: {zh: 桩间土钉抗拔, en: Pull-out of a nail}
        require: R_k >= K_pull * N_k(False)
        unit: kN
        doubts:
          - when: R_k < K_pull * N_k(True)
            <<: &code
              zh: 按 JGJ 120-2012 第 3.4.8 条的土压力计算时不满足。
              en: With the pressure of JGJ 120-2012, 3.4.8, the check fails.
        examples:
          - {source: 'π × 0.1 × 60 beyond the plane, against 1.6 times the force of separate analyses', sample: nails, item: 'wall_nails[1]', expect: {value: 115.9, limit: 108}, tolerance: 0.005}
      - id: 27-12c
        strength: shall
        title: {zh: 桩间土钉杆体强度, en: Strength of a nail}
        require: R_t >= gamma_0 * gamma_F * N_k(False)
        unit: kN
        doubts: [{when: R_t < gamma_0 * gamma_F * N_k(True), <<: *code}]
        examples:
          - {source: '360 × 491, against 1.25 times that force', sample: nails, item: 'wall_nails[1]', expect: {value: 176.76, limit: 84.4}, tolerance: 0.005}

  - clause: 27.1.3
    checks:
      - id: 27.1.3
        strength: shall
        title: {zh: 土钉与桩的连接及群锚效应, en: 'Joints of nails to piles, and group effect'}
        when: nails_between
        ask:
          zh: 各排土钉是否经腰梁等与桩可靠连接，其粘结强度是否已考虑间距较小造成的群锚效应？
          en: Is each row of nails tied to the piles so that it can hold them, and does the bond allow for the group effect of close spacing?
