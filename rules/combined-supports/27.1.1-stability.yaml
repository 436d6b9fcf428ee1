# 27.1.1 稳定性验算 Slip circles, and the nailed ground as a gravity wall.
phase: design
rules:
  - clause: 27.1.1
    let:
      strips: {title: {zh: 局部荷载, en: Local loads}, formula: '[Row(pressure=i.pressure, distance=i.distance, width=i.width, depth=i.depth) for i in loads]'}
      no_circle:
        title: {zh: 无可用滑弧, en: No circle}
        review: {zh: 土层剖面太浅，没有滑弧能从桩（墙）底以下通过。, en: The profile ends too near the toe for a circle to pass under it.}
        unit: '1'

  - clause: 27.1.1
    for_each: stage in stages
    when: combined
    let:
      circles:
        title: {zh: 滑弧, en: Slip circles}
        formula: slip_circles(layers, stage.depth, 90*deg, q, strips=strips, tips=[z_t], levels=[h_1, z_w, z_wp(stage.depth)])
      critical:
        title: {zh: 最危险滑弧, en: Critical circle}
        formula: ArgMin(Piecewise((circle.K_si, circle.depth_under_toe >= z_t), (10**9, True)) for circle in circles)
      K_min: {title: {zh: 整体稳定安全系数, en: Factor of overall stability}, formula: 'Piecewise((critical.K_si, critical.depth_under_toe >= z_t), (no_circle, True))'}
    checks:
      - id: 27.1.1e
        strength: shall
        title: {zh: 各工况的整体稳定性, en: Overall stability at each stage}
        require: K_min >= K_s
        notes:
          - kind: reading
            zh: 手册未给限值，取 JGJ 120-2012 第 4.2.3 条的值。滑弧从桩（墙）底以下通过；同算例，桩顶以上的土只作为荷载，不计其强度；计入锚杆的切向分力，不计土钉和墙后小桩。
            en: The handbook gives no limit, so that of JGJ 120-2012, 4.2.3, is taken. Circles pass under the toe. As in the worked example, the soil above the piles is a load without strength. The anchors' pull along the arc counts; nails and mini-piles do not.
        doubts:
          - when: critical.deepest >= 0.999 * Sum(i.thickness for i in layers)
            zh: 最危险滑弧触及土层剖面的底面，剖面深度不足。
            en: The critical circle touches the bottom of the profile, which is too shallow to trust.
        examples:
          - {source: A separate search with plain slices, sample: piles, given: {anchors: []}, item: 'stages[1]', expect: {value: 1.78, limit: 1.3}, tolerance: 0.01}
          - source: The wall of 27.1.3, by a separate search; with the strength of the top 5 m it would be 1.695
            sample: zhengzhou
            item: 'stages[6]'
            tolerance: 0.005
            expect: {status: pass, value: 1.639}

  - clause: 27.1.1
    for_each: [stage in stages, circle in circles]
    let:
      K_si:
        title: {zh: 滑弧的安全系数（瑞典条分法）, en: 'Factor of a circle, by the Swedish method'}
        formula: >-
          (Sum(Piecewise((0, j.z < h_1), (1, True))
               * (j.layer.cohesion * j.length
                  + (j.weight * cos(j.theta)
                     - Piecewise((u_w(j.z, Piecewise((z_w, j.x > 0), (z_wp(stage.depth), True))), j.layer.separate), (0, True)) * j.length)
                    * tan(j.layer.friction_angle))
               for j in circle.slices)
           + Sum(anchor.T_s for anchor in anchors if anchor.depth < stage.supported_to))
          / Sum(j.weight * sin(j.theta) for j in circle.slices)

  - clause: 27.1.1
    for_each: [stage in stages, circle in circles, anchor in anchors]
    let:
      cut: {title: {zh: 锚杆与滑弧的交点, en: Where the anchor leaves the circle}, formula: 'crossing(circle, anchor.depth, anchor.inclination)'}
      T_s:
        title: {zh: 锚杆沿滑弧的抗力, en: The anchor's pull along the arc}
        formula: Min(anchor.R_beyond(cut.distance), anchor.R_t) * cos(cut.theta + anchor.inclination) / anchor.spacing
        unit: kN/m

  - clause: 27.1.1
    works: [embedded_wall]
    when: nails_between
    let:
      B: {title: {zh: 挡土墙的计算宽度, en: Width of the nailed block}, formula: Min(i.length * cos(i.inclination) for i in wall_nails), unit: m}
      G:
        title: {zh: 挡土墙自重, en: Weight of the block}
        formula: >-
          B * (sigma_c(0, h) - u(h, z_w))
          - Piecewise((sigma_c(0, h_1) * Min(top_slope.berm + top_slope.width / 2, B), given(top_slope)), (0, True))
        unit: kN/m
        notes:
          - kind: reading
            zh: 计算简图已缺失。墙宽取最短土钉的水平投影，墙底取坑底；自重扣除桩顶以上挖去的土和墙底的水压力。
            en: The figure is lost. The block is as wide as the shortest nail reaches, and stands on the level of the floor. Soil cut away above the piles, and water pressure on its base, are taken off its weight.
      mu: nailed_block.base_friction
      E_a: {title: {zh: 坑底以上的主动土压力合力, en: Active thrust above the floor}, formula: 'Integral(p_a(z), (z, 0, h), jumps)', unit: kN/m}
      floor: {title: {zh: 坑底处的土层, en: Layer at the floor}, formula: 'layer_at(layers, h)'}
      T: {title: {zh: 锚杆预应力的水平合力, en: Horizontal prestress of all anchors}, symbol: T_1, formula: Sum(i.T_1 for i in anchors), unit: kN/m}
      K_t:
        title: {zh: 抗倾覆安全系数, en: Factor against overturning}
        number: 27-2
        formula: (0.5 * G * B + Sum(i.T_1 * (h - i.depth) for i in anchors)) / Integral(p_a(z) * (h - z), (z, 0, h), jumps)
    checks:
      - id: 27-1
        strength: shall
        title: {zh: 土钉与桩锚整体抗滑移, en: Sliding of the nailed block}
        when: E_a > 0
        require: (G * mu + T) / E_a >= 1.3
        doubts:
          - when: (G * tan(floor.friction_angle) + floor.cohesion * B + T) / E_a < 1.3
            zh: 所填摩擦系数超过坑底土的抗剪强度所能提供的值；按土的强度计算时不满足。
            en: The stated friction is more than the soil at the floor can give. With the soil's strength, the check fails.
        examples:
          - {source: B = 9 cos 15°; ((180 B − 90) × 0.15 + 120.74) / 270, sample: nails, given: {nailed_block: {base_friction: 0.15}}, expect: {status: fail, value: 1.2665}}
      - id: 27-2
        strength: shall
        title: {zh: 土钉与桩锚整体抗倾覆, en: Overturning of the nailed block}
        when: E_a > 0
        require: K_t >= 1.5
        doubts:
          - when: K_t < 1.6
            zh: 第 27.1.3 节的算例要求大于 1.6。
            en: The worked example of 27.1.3 asks for 1.6.
        examples:
          - {source: (0.5 × 1474.8 × 8.693 + 120.74 × 5) / 810, sample: nails, expect: {status: pass, value: 8.6595}}
          - source: (0.5 × 180 × 3.75² + 0) / 810, between the formula's limit and the example's
            sample: nails
            given: {top_slope: null, anchors: [], wall_nails: [{depth: 6, length: 3.75, inclination: 0}]}
            expect: {status: needs_review, value: 1.5625}
