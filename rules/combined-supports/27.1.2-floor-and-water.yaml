# 27.1.2 嵌固、抗隆起、抗管涌、承压水 The toe, the floor and the water. 27.2.2 asks the same of composite pile walls.
phase: design
rules:
  - clause: 27.1.2
    works: [embedded_wall]
    let:
      cut_off:
        title: {zh: 有截水帷幕, en: There is a cut-off}
        formula: given(curtain) or wall.kind in ("diaphragm", "sheet_piles") or given(secant_piles)
      D: {title: {zh: 截水构件的嵌入长度, en: Embedment of the cut-off}, formula: 'Piecewise((curtain.embedment, given(curtain)), (wall.embedment, True))'}

  - clause: 27.1.2
    works: [composite_pile_wall]
    let:
      cut_off: {title: {zh: 有截水帷幕, en: There is a cut-off}, formula: 'True'}
      D: wall.embedment

  - clause: 27.1.2
    for_each: layer in layers
    let:
      N_qp: {title: {zh: 普朗德尔承载力系数, en: Prandtl's bearing factor}, formula: exp(pi * tan(layer.friction_angle)) / K_a}
      N_cp:
        title: {zh: 普朗德尔黏聚力项系数, en: Prandtl's factor on cohesion}
        formula: Piecewise(((N_qp - 1) / tan(layer.friction_angle), layer.friction_angle > 0), (pi + 2, True))

  - clause: 27.1.2
    when: combined
    let:
      bearing:
        title: {zh: 某深度处的抗隆起承载力, en: Resistance to heave at a depth}
        of: {z: m}
        formula: sigma_c(h, z) * layer_at(layers, z).N_qp + layer_at(layers, z).cohesion * layer_at(layers, z).N_cp
        unit: kPa
      K_heave_code:
        title: {zh: 桩（墙）底及以下各层顶面的最小抗隆起系数（含局部荷载）, en: 'Least heave factor at the toe and each layer below, with local loads'}
        formula: Min(bearing(i.top) / (sigma_c(0, i.top) + q + Delta_sigma(i.top)) for i in between(layers, z_t, Max(Sum(j.thickness for j in layers), z_t + 1*cm)))
      h_w: {title: {zh: 地下水位至坑底的距离, en: Height of the water table above the floor}, formula: h - z_w}
      gamma_b: {title: {zh: 坑底以下土的浮重度, en: Buoyant unit weight below the floor}, formula: 'sigma_c(h, h + Max(D, 1*cm)) / Max(D, 1*cm) - gamma_w', unit: kN/m3}
      K_flow:
        title: {zh: JGJ 120-2012 的流土稳定系数, en: Seepage factor of JGJ 120-2012}
        formula: >-
          (2*D + 0.8 * Max(h - Max(Join([z_w], [i.bottom for i in between(layers, 0, h) if i.layer.aquitard])), 0)) * gamma_b
          / (gamma_w * (z_wp(h) - Min(Join([z_w], [i.top - i.head for i in confined_aquifers if i.top <= h + D]))))
    checks:
      - id: 27.1.2e
        strength: shall
        title: {zh: 抗隆起（普朗德尔）, en: 'Basal heave, by Prandtl'}
        require: bearing(z_t) / (sigma_c(0, z_t) + q) >= 1.1
        doubts:
          - when: K_heave_code < K_b
            zh: 手册的限值（1.1～1.2）低于 JGJ 120-2012 第 4.2.4 条；按该条验算桩（墙）底及其下各层时不满足。
            en: The handbook's limit of 1.1 to 1.2 is laxer than JGJ 120-2012, 4.2.4, which fails at the toe or in a layer below it.
        examples:
          - {source: 120 × 18.401 / 300, sample: piles, expect: {status: pass, value: 7.3604}}
          - source: (120 + 45 × 5.142) / 300, below the code's 1.6
            sample: piles
            profile: {water_depth: 40, layers: [{name: 黏土, thickness: 40, unit_weight: 20, cohesion: 45, friction_angle: 0}]}
            expect: {status: needs_review, value: 1.1712}
      - id: 27-5
        strength: shall
        title: {zh: 抗管涌, en: Piping}
        when: h_w > 0
        require: (h_w + 2*D) * gamma_b >= 1.5 * gamma_0 * h_w * gamma_w
        unit: kPa
        notes:
          - kind: reading
            zh: 所据文本缺符号说明。h′ 取地下水位至坑底的距离，D 取截水帷幕在坑底以下的长度。
            en: Our text has lost the legend. h′ is the height of the water table above the floor, and D the cut-off's length below it.
        doubts:
          - when: not cut_off
            zh: 水位高于坑底而没有截水帷幕；公式假定水绕桩底渗流，排桩不能保证这一点。
            en: Water stands above the floor and there is no cut-off. The formula has water flow under the toe, which spaced piles do not ensure.
          - when: not layer_at(layers, h + D).aquitard and K_flow < K_f
            zh: 按 JGJ 120-2012 第 C.0.2 条验算不满足。
            en: The seepage check of JGJ 120-2012, C.0.2, fails.
        examples:
          - {source: (8 + 2) × 10 against 1.5 × 80, sample: piles, profile: &wet {water_depth: 1, layers: [{name: 中砂, thickness: 40, unit_weight: 20, cohesion: 0, friction_angle: 30}]}, given: {curtain: {embedment: 1}}, expect: {status: fail, value: 100, limit: 120}}
          - {source: '(8 + 5) × 10 passes, but the code gives 11.4 / 8', sample: piles, profile: *wet, given: {curtain: {embedment: 2.5}}, expect: {status: needs_review, value: 130}}
          - {source: (8 + 12) × 10, sample: piles, profile: *wet, given: {curtain: {embedment: 6}}, expect: {status: pass, value: 200}}

  - clause: 27.1.2
    for_each: aquifer in confined_aquifers
    when: combined
    let:
      K_y: {title: {zh: 抗承压水头的安全系数, en: Factor against uplift}, number: 27-6, formula: 'sigma_c(h, aquifer.top) / (gamma_w * aquifer.head)'}
    checks:
      - id: 27-6
        strength: shall
        title: {zh: 承压水突涌, en: Uplift by confined water}
        require: K_y >= 1.05
        doubts:
          - when: K_y < 1.1
            zh: JGJ 120-2012 第 C.0.1 条要求不小于 1.1。
            en: JGJ 120-2012, C.0.1, asks for 1.1.
        examples:
          - {source: 'The worked example, 39 / 30, which it prints as 1.29', sample: piles, given: {confined_aquifers: [{top: 10.95, head: 3}]}, item: 'confined_aquifers[1]', expect: {status: pass, value: 1.3}}
          - {source: 42 / 40, sample: piles, given: {confined_aquifers: [{top: 11.1, head: 4}]}, item: 'confined_aquifers[1]', expect: {status: needs_review, value: 1.05}}

  - clause: 27.1.2
    for_each: stage in stages
    let:
      acting: {title: {zh: 已起作用的支点深度, en: Depths of the ties that act}, formula: 'Distinct([t.depth for t in ties if t.depth < stage.supported_to])'}
      l_R: {title: {zh: 支点至桩（墙）底的距离, en: From the tie to the toe}, formula: z_t - Max(acting)}
      M_aR:
        title: {zh: 主动土压力对支点的力矩, en: Active moment about the tie}
        formula: E_at(True) * l_R - M_a(True)
        unit: kN*m/m
    checks:
      - id: 27.1.2f
        strength: shall
        title: {zh: 单层支点时的嵌固稳定性, en: Kick-out of the toe under one level of ties}
        when: combined and Count(acting) == 1 and M_aR > 0
        require: (E_p(stage.depth) * l_R - M_p(stage.depth)) * b_0 / b_a / M_aR >= K_e
        notes:
          - kind: reading
            zh: 手册要求其余稳定性验算同一般情况。绕桩底取矩发现不了踢脚，故按 JGJ 120-2012 第 4.2.2 条验算。
            en: The handbook leaves the other modes to the usual checks. Moments about the toe cannot show a kick-out, so JGJ 120-2012, 4.2.2, is applied.
        examples:
          - {source: (1080 × 11 − 2160) / (720 × 11 − 3360), sample: piles, item: 'stages[2]', expect: {status: pass, value: 2.1316}}
