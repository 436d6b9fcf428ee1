# 27.1.2 上部土钉下部桩锚 The nail wall as a load, and the piles under it. Nails between anchors take the same checks.
phase: design
works: [embedded_wall]
rules:
  - clause: 27.1.2
    when: combined
    let:
      e:
        title: {zh: 作用在桩上的土压力, en: Pressure on the piles}
        of: {z: m, rankine: like combined}
        formula: Piecewise((p_ak(z), rankine and code_differs), (p_a(z), True))
        unit: kPa
        notes:
          - kind: reading
            when: given(top_slope)
            zh: 桩顶以上的土体全部折算为均布荷载，不计放坡和平台的卸载作用。
            en: All the soil above the piles is a uniform surcharge, with no credit for the slope or the berm.
      p_ak: {from: JGJ120-2012/3.4.2/p_ak}
      E_ak: {from: JGJ120-2012/3.4.2/E_a}
      code_jumps: {from: JGJ120-2012/3.4.2/jumps}
      e_jumps: {title: {zh: 两种土压力突变处的深度, en: Depths at which either pressure jumps}, formula: 'Piecewise((Join(jumps, code_jumps(z_t)), code_differs), (jumps, True))'}
      code_differs:
        title: {zh: JGJ 120-2012 的土压力更大, en: The pressure of JGJ 120-2012 is the greater}
        formula: given(top_slope) and E_ak(z_t) > Sum((i.last.x - i.first.x) * (i.first.y + i.last.y) / 2 for i in Windows(Diagram(p_a(z), (z, h_1, z_t), jumps), 2)) + H_1
        notes:
          - kind: reading
            when: given(top_slope)
            zh: JGJ 120-2012 第 3.4.8 条计入上部土体的推力，坡陡且平台窄时大于均布荷载的结果；此时通过的结论再按它复核。
            en: JGJ 120-2012, 3.4.8, counts the thrust of the soil above. Under a steep face with a narrow berm that exceeds a uniform surcharge, and a pass is tried again with it.
        examples:
          - {source: 'The slope adds 60 × (3 / 4 − 0.3 / 2) / 3 kN/m', sample: piles, given: {top_slope: {width: 0.3, berm: 0}}, expect: {value: true}}
          - {source: 'It takes off 60 × (1 + 1 / 2 − 3 / 4) / 3 kN/m', sample: piles, expect: {value: false}}
      H_1:
        title: {zh: 上部土钉墙的基底水平力, en: Base shear of the nail wall}
        formula: Piecewise((Integral(p_a(z), (z, 0, h_1), jumps), h_1 > h - h_1), (0, True))
        unit: kN/m
        notes:
          - kind: reading
            when: h_1 > h - h_1
            zh: 土钉墙高于桩的挡土高度，故计入其基底水平力：取其高度内的主动土压力合力，作用于桩顶。
            en: The nail wall is taller than the piles' retained height, so its base shear counts. It is the active thrust over its height, put on the pile tops.
        examples:
          - {source: 20 × 5² / 6, sample: piles, given: {top_slope: {height: 5}, anchors: []}, expect: {value: 83.333}}
          - {source: Equal heights, sample: piles, given: {top_slope: {height: 4.5}, anchors: []}, expect: {value: 0}}
      M_d:
        title: {zh: 弯矩设计值, en: Design moment}
        of: {rankine: like combined}
        formula: gamma_0 * gamma_F * Max(i.max_moment for i in analyses(rankine))
        unit: kN*m
      V_d:
        title: {zh: 剪力设计值, en: Design shear}
        of: {rankine: like combined}
        formula: gamma_0 * gamma_F * Max(i.max_shear for i in analyses(rankine))
        unit: kN
      M_round: {from: JGJ120-2012/B.0.1/M_round}
      V_rectangle: {from: JGJ120-2012/4.3.2/V_rectangle}
      f_link: {from: JGJ120-2012/4.3.2/f_link}
      b_v: {from: JGJ120-2012/4.3.2/b_v}
      h_v: {from: JGJ120-2012/4.3.2/h_v}
      rho_v: {from: JGJ120-2012/4.3.2/rho_v}
      steel: {title: {zh: 钢桩, en: The piles are steel}, formula: 'wall.kind in ("steel_sections", "steel_pipes", "sheet_piles")'}
      other_section:
        title: {zh: 其他截面, en: Another section}
        review: {zh: 本章只验算均匀配筋的圆形灌注桩和钢桩；其他截面按 JGJ 120-2012 核查。, en: Only evenly reinforced round piles and steel piles are checked here. Check other sections to JGJ 120-2012.}
        unit: kN
      M_u:
        title: {zh: 桩的受弯承载力设计值, en: Design resistance to bending}
        formula: Piecewise((wall.moment_capacity, steel), (M_round, wall.kind == "bored_piles" and not given(uneven_bars)), (other_section * m, True))
        unit: kN*m
      V_u:
        title: {zh: 桩的受剪承载力设计值, en: Design resistance to shear}
        formula: >-
          Piecewise((wall.shear_capacity, steel), (V_rectangle(b_v, h_v, rho_v, f_link(pile_bars.stirrup_steel)), wall.kind == "bored_piles"),
                    (other_section, True))
        unit: kN
    doubts: &outside
      - when: outside_model
        zh: 本章的模型不含内支撑、换撑和双排桩，计算中未计入；应按 JGJ 120-2012 核查。
        en: The chapter's model has no struts, slabs or second row of piles, and leaves them out. Check this wall to JGJ 120-2012.
    checks:
      - id: 27.1.2a
        strength: shall
        title: {zh: 桩身受弯承载力, en: Bending of the piles}
        require: M_d(False) <= M_u
        unit: kN*m
        doubts:
          - when: M_d(True) > M_u
            <<: &stricter
              zh: 按 JGJ 120-2012 的土压力计算，或把桩间土钉的分担限于手册实例的比例时，不满足。
              en: The check fails with the pressure of JGJ 120-2012, or if any nails between the anchors take no greater share than in the handbook's case.
        examples:
          - {source: 1.25 times the moment of a separate finite-difference analysis, sample: piles, given: {pile_bars: {count: 6}}, expect: {status: fail, value: 358.2}, tolerance: 0.005}
          - {source: The same with base shear under a nail wall of 5 m, sample: piles, given: {top_slope: {height: 5}, anchors: []}, expect: {status: fail, value: 1508}, tolerance: 0.005}
      - id: 27.1.2b
        strength: shall
        title: {zh: 桩身受剪承载力, en: Shear in the piles}
        require: V_d(False) <= V_u
        unit: kN
        doubts: [{when: V_d(True) > V_u, <<: *stricter}]
        examples:
          - {source: 1.25 times the shear of a separate finite-difference analysis, sample: piles, expect: {status: pass, value: 197.5}, tolerance: 0.005}
      - id: 27.1.2c
        strength: shall
        title: {zh: 上部土钉墙的设计, en: Design of the upper nail wall}
        when: nails_above
        ask:
          zh: 上部土钉墙是否已另列为一项工程核查，其变形是否按地方经验受控；变形控制严格时是否采用了复合土钉？
          en: Is the upper nail wall checked as a work of its own, with its movement limited from local experience, and is it composite where movement must be small?

  - clause: 27.1.2
    for_each: stage in stages
    when: combined and M_a(False) > 0
    doubts: *outside
    let:
      M_T:
        title: {zh: 支点力对桩底的力矩, en: Moment of the ties about the toe}
        formula: >-
          Sum(Min(i.R_k, i.R_t) * cos(i.inclination) / i.spacing * (z_t - i.depth) for i in anchors if i.depth < stage.supported_to)
          + Sum(Min(i.R_k, i.R_t) * cos(i.inclination) / i.spacing * (z_t - i.depth) for i in wall_nails if i.depth < stage.supported_to)
        unit: kN*m/m
    checks:
      - id: 27-3
        strength: shall
        title: {zh: 绕桩底的抗倾覆稳定性, en: Overturning about the toe}
        require: (M_p(stage.depth) * b_0 / b_a + M_T) / M_a(False) >= 1.3
        doubts:
          - when: M_p(stage.depth) * b_0 / b_a + M_T < 1.3 * M_a(True)
            zh: 按 JGJ 120-2012 第 3.4.8 条的土压力计算时不满足。
            en: With the pressure of JGJ 120-2012, 3.4.8, the check fails.
        notes:
          - kind: reading
            zh: 限值 1.3 取自算例。被动土压力只计土反力计算宽度内的部分。
            en: The limit of 1.3 is that of the worked example. Passive pressure counts only on the width over which the soil reacts.
        examples:
          - {source: (2160 + 452.39 cos 15° / 1.2 × 11) / 3360, sample: piles, item: 'stages[2]', expect: {status: pass, value: 1.835}}
          - {source: 2160 / 3360, sample: piles, given: {anchors: []}, item: 'stages[1]', expect: {status: fail, value: 0.64286}}
          - source: 10 × 9.5³ / 6540.1 passes, but the code's steep slope adds 12 kN/m about 15.4 m above the toe
            sample: piles
            given: {anchors: [], top_slope: {width: 0.3, berm: 0}, wall: {embedment: 9.5}}
            item: 'stages[1]'
            expect: {status: needs_review, value: 1.311}
          - {source: 'The wall of 27.1.3, summed separately, (1438.4 + 6911.8) / 3614.3', sample: zhengzhou, item: 'stages[6]', expect: {value: 2.3103}}

  - clause: 27.1.2
    when: combined
    let:
      N_q:
        title: {zh: 太沙基承载力系数, en: Terzaghi's bearing factor}
        formula: exp((3*pi/2 - phi_t / rad) * tan(phi_t)) / (2 * cos(45*deg + phi_t/2)**2)
        notes:
          - kind: reading
            zh: 公式在手册第 5 章，所据文本没有该章；取太沙基粗糙基底解的通用形式。
            en: The formula is in the handbook's chapter 5, which our text lacks. Terzaghi's usual solution for a rough base is taken.
        examples:
          - {source: Terzaghi's table for 30°, sample: piles, expect: {value: 22.46}}
      N_c: {title: {zh: 太沙基黏聚力项系数, en: Terzaghi's factor on cohesion}, formula: 'Piecewise(((N_q - 1) / tan(phi_t), phi_t > 0), (3*pi/2 + 1, True))'}
      phi_t: toe.friction_angle
      c_t: toe.cohesion
      gamma: {title: {zh: 桩长范围内土的加权平均重度, en: Mean unit weight along the piles}, formula: 'sigma_c(h_1, z_t) / (z_t - h_1)', unit: kN/m3}
      p_0: {title: {zh: 坑底处的土重与超载, en: Overburden and surcharge at the floor}, formula: 'sigma_c(0, h) + q', unit: kPa}
      D_H: {title: {zh: 嵌入长度与开挖深度之比, en: Embedment over depth}, formula: wall.embedment / h}
      delta_0:
        title: {zh: 隆起量的经验值, en: Empirical heave}
        number: 27-4
        formula: Max(-875/3 - p_0/6 + 125 * D_H**-0.5 + 6.37 * gamma * c_t**-0.04 * tan_phi**-0.54, 0)
        takes: {p_0: kPa, gamma: kN/m3, c_t: kPa}
        unit: mm
        notes:
          - kind: reading
            zh: 式(27-4)在所据文本中已错乱，各项及其正负号是推断的。
            en: Formula (27-4) is scrambled in our text. Its terms and their signs are inferred.
      tan_phi: {title: {zh: 桩底土的摩擦系数, en: Friction coefficient at the toe}, formula: tan(phi_t)}
      no_heave_formula:
        title: {zh: 经验公式不适用, en: The formula has no value}
        review: {zh: 桩底土的黏聚力或内摩擦角为零，式(27-4)无解。, en: 'Formula (27-4) has no value where the soil at the toe has no cohesion, or no friction.'}
        unit: mm
    checks:
      - id: 27.1.2d
        strength: shall
        title: {zh: 抗隆起（太沙基）, en: 'Basal heave, by Terzaghi'}
        require: (sigma_c(h, z_t) * N_q + c_t * N_c) / (sigma_c(0, z_t) + q) >= 1.15
        doubts:
          - when: K_heave_code < K_b
            zh: 手册的限值（1.15～1.25）低于 JGJ 120-2012 第 4.2.4 条；按该条验算不满足。
            en: The handbook's limit of 1.15 to 1.25 is laxer than JGJ 120-2012, 4.2.4, which this wall fails.
        examples:
          - {source: 120 × 22.456 / 300, sample: piles, expect: {status: pass, value: 8.9823}}
          - source: (120 + 45 × 5.712) / 300, but only 1.17 by the code
            sample: piles
            profile: {water_depth: 40, layers: [{name: 黏土, thickness: 40, unit_weight: 20, cohesion: 45, friction_angle: 0}]}
            expect: {status: needs_review, value: 1.2569}
      - id: 27-4
        strength: should
        title: {zh: 坑底隆起量, en: Heave of the floor}
        require: Piecewise((delta_0, c_t > 0 and phi_t > 0), (no_heave_formula, True)) <= heave_limit
        unit: mm
        doubts:
          - when: heave_limit > 0
            zh: 公式是推断的，且覆土越重算得的隆起量越小；手册也未给限值。须以监测或其他方法确认。
            en: The formula is inferred, and gives less heave under more overburden; nor does the handbook set a limit. Confirm the heave another way.
        examples:
          - source: −291.67 − 30 + 153.09 + 127.4 × 0.8871 × 1.7259
            sample: piles
            profile: &clay {water_depth: 40, layers: [{name: 黏土, thickness: 40, unit_weight: 20, cohesion: 20, friction_angle: 20}]}
            given: {heave_limit: 20}
            expect: {status: fail, value: 26.48}
          - source: −291.67 − 28 + 153.09 + 127.4 × 0.8871 × 1.7259; the light fill above the piles is not in γ
            sample: piles
            profile:
              water_depth: 40
              layers:
                - {name: 素填土, thickness: 3, unit_weight: 16, cohesion: 10, friction_angle: 10}
                - {name: 黏土, thickness: 37, unit_weight: 20, cohesion: 20, friction_angle: 20}
            given: {heave_limit: 20}
            expect: {status: fail, value: 28.48}
          - {source: An inferred formula gives no bare pass, sample: piles, profile: *clay, given: {heave_limit: 30}, expect: {status: needs_review}}
