# 6.5 塔吊附墙计算 Forces in wall ties, known only at second hand
works: [tower_crane]
phase: design
rules:
  - clause: '6.5'
    when: Any(not t.as_manual for t in ties)
    notes:
      - kind: caution
        zh: 二手方法：未见手册本节原文，计算模型取自公开的计算书，公式按结构力学推导，杆件按 GB 50017 验算。塔身、附着框和主体结构须另行验算。
        en: >-
          A second-hand method. This section of the handbook was not at hand: the model follows published calculations, the
          formulas are derived from statics, and struts are checked to GB 50017. The mast, collar and building need checks of
          their own.
    let:
      phi: {from: JGJT187-2019/7.3.2/phi}
      steel_strength: {from: JGJT187-2019/7.3.2/steel_strength}
      delta:
        title: {zh: 悬臂柱在单位力下的位移乘以 EI, en: EI times the sway of a cantilever under a unit force}
        of: {z: m, y: m}
        formula: Min(z, y)**2 * (3 * Max(z, y) - Min(z, y)) / 6
        unit: m3
      both_states:
        title: {zh: 有带扭矩的工作状态和非工作状态的荷载, en: 'There are loads in service, with torque, and out of service'}
        formula: >-
          Any(c.state == "in_service" and c.torque > 0 for c in tied_loads) and Any(c.state == "out_of_service" for c in
          tied_loads)
      lamda_lim: {title: {zh: 压杆的容许长细比, en: Slenderness allowed in a strut}, formula: '150'}
    checks:
      - id: 6.5a
        strength: shall
        title: {zh: 附着状态的两种工况均已计算, en: Both states of the tied crane are calculated}
        require: both_states
        examples:
          - source: Only the loads out of service
            sample: tied-crane
            given: {tied_loads: [{state: out_of_service, moment: 400, horizontal: 20, mast_wind: 1.6, torque: 0}]}
            expect: {status: fail}
    figures:
      - kind: chart
        title: {zh: 各道附着的最大水平力（二手方法）, en: 'Greatest force on each tie, by a second-hand method'}
        labels:
          x: {zh: 水平力标准值 (kN), en: Characteristic force (kN)}
          y: {zh: 高度 (m), en: Height (m)}
          points: {zh: 附着, en: Ties}
        values:
          points: '[Row(x=t.R_k, y=t.height) for t in ties]'

  - clause: '6.5'
    for_each: t in ties
    let:
      as_manual: {from: JGJ196-2010/3.3.2/as_manual}
      H_t: {title: {zh: 该道为最高附着时的塔身高度, en: Height of the mast while this is the top tie}, formula: t.height + t.overhang, unit: m}
      zs:
        title: {zh: 此时已有的附着高度, en: Ties in place at that stage}
        formula: '[j.height for j in ties if index(j) <= index(t)]'
      flexibility: {title: {zh: 柔度矩阵, en: Flexibility matrix}, formula: '[[delta(z, y) / m**3 for y in zs] for z in zs]'}
      r_M:
        title: {zh: 顶部单位力矩产生的各道反力, en: Reactions to a unit moment at the top}
        formula: Solve(flexibility, [z**2 / 2 / m**2 for z in zs])
      r_V:
        title: {zh: 顶部单位水平力产生的各道反力, en: Reactions to a unit force at the top}
        formula: Solve(flexibility, [delta(z, H_t) / m**3 for z in zs])
      r_q:
        title: {zh: 单位风线荷载产生的各道反力, en: Reactions to a unit wind along the mast}
        formula: Solve(flexibility, [z**2 * (6 * H_t**2 - 4 * H_t * z + z**2) / 24 / m**4 for z in zs])
      reactions:
        title: {zh: 各工况下附着框的最大水平力, en: Greatest force on the collar in each state}
        formula: >-
          [Row(torque=c.torque, force=Max(Abs(j.r_M[index(t)]) * c.moment / m + Abs(j.r_V[index(t)] * c.horizontal +
          j.r_q[index(t)] * c.mast_wind * m) for j in ties if index(j) >= index(t))) for c in tied_loads]
        notes:
          - kind: reading
            zh: 塔身为底部固定、各道附着为刚性支座的等截面连续梁；取每次加节后的最大值，力矩与风按不利方向叠加。
            en: >-
              The mast is a uniform continuous beam, fixed at the base and propped rigidly at the ties. Every stage of
              climbing is solved, with the moment and the wind in their worse directions.
      R_k:
        title: {zh: 附着框的最大水平力, en: Greatest force on the collar}
        formula: Max(r.force for r in reactions)
        unit: kN
        examples:
          - source: The same mast by beam elements
            sample: tied-crane
            item: ties[1]
            expect: {value: 157.36}
          - source: The same mast by beam elements
            sample: tied-crane
            item: ties[2]
            expect: {value: 157.41}
      K:
        title: {zh: 附着框的刚度矩阵（除以 EA）, en: Stiffness of the collar over EA}
        formula: '[[Sum(s.g[i] * s.g[j] * m / s.l_s for s in t.struts) for j in Range(1, 4)] for i in Range(1, 4)]'
      det_K:
        title: {zh: 刚度矩阵的行列式, en: Its determinant}
        formula: >-
          K[1][1] * (K[2][2] * K[3][3] - K[2][3]**2) - K[1][2] * (K[1][2] * K[3][3] - K[2][3] * K[1][3]) + K[1][3] * (K[1][2]
          * K[2][3] - K[2][2] * K[1][3])
      strut_steel: {title: {zh: 附着杆钢材的强度, en: Strengths of the struts}, formula: 'steel_strength(t.section.steel, t.section.thickness)'}
      rigid: {title: {zh: 几何不变, en: It is no mechanism}, formula: det_K > 1e-9}
      computable: {title: {zh: 几何不变且两种工况齐全, en: 'It is no mechanism, and has loads for both states'}, formula: both_states and rigid}
      utilisation:
        title: {zh: 各杆应力、长细比和连接内力与其限值之比的最大值, en: 'Greatest share of its limit that a strut''s stress, slenderness or connection reaches'}
        formula: Max(Max(s.sigma / strut_steel.f, s.lamda / lamda_lim, s.N / t.connection_capacity) for s in t.struts)
        notes:
          - kind: caution
            zh: 二手方法：规程未给公式，杆力按《施工现场设施安全设计计算手册》第 6.5 节的模型计算。列入 site-handbook 可得每根杆的结果。
            en: A second-hand method. The codes give no formula, so strut forces follow the model of the site handbook, 6.5. Name site-handbook for a finding on each strut.
        examples:
          - source: 1.5 × 257.22 / 300, from a sweep of the load direction
            sample: tied-crane
            given: {ties: [{height: 30, overhang: 27, struts: [{mast_x: -0.9, mast_y: -0.9, wall_x: -3, wall_y: -4.5}, {mast_x: -0.9, mast_y: -0.9, wall_x: 3, wall_y: -4.5}, {mast_x: 0.9, mast_y: -0.9, wall_x: 3, wall_y: -4.5}], section: {area: 5303, gyration_radius: 74.7, modulus: 270, thickness: 8, steel: Q235, curve: b}, connection_capacity: 300}, {height: 50, overhang: 25}]}
            item: ties[1]
            expect: {value: 1.2861}

  - clause: '6.5'
    for_each: t in ties
    when: not t.as_manual
    notes:
      - kind: caution
        zh: 二手方法：未见手册本节原文，计算模型取自公开的计算书，公式按结构力学推导，杆件按 GB 50017 验算。塔身、附着框和主体结构须另行验算。
        en: >-
          A second-hand method. This section of the handbook was not at hand: the model follows published calculations, the
          formulas are derived from statics, and struts are checked to GB 50017. The mast, collar and building need checks of
          their own.
    checks:
      - id: 6.5b
        strength: shall
        title: {zh: 附着杆组成几何不变体系, en: The struts are no mechanism}
        require: rigid
        examples:
          - source: Three parallel struts
            sample: tied-crane
            given: {ties: [{height: 50, overhang: 25, standard: false, struts: [{mast_x: -0.9, mast_y: -0.9, wall_x: -0.9, wall_y: -4.5}, {mast_x: 0, mast_y: -0.9, wall_x: 0, wall_y: -4.5}, {mast_x: 0.9, mast_y: -0.9, wall_x: 0.9, wall_y: -4.5}]}]}
            item: ties[1]
            expect: {status: fail}
          - source: Three struts that meet at one anchor
            sample: tied-crane
            given: {ties: [{height: 50, overhang: 25, standard: false, struts: [{mast_x: -0.9, mast_y: -0.9, wall_x: 0, wall_y: -4.5}, {mast_x: 0, mast_y: -0.9, wall_x: 0, wall_y: -4.5}, {mast_x: 0.9, mast_y: -0.9, wall_x: 0, wall_y: -4.5}]}]}
            item: ties[1]
            expect: {status: fail}
    figures:
      - kind: sketch
        title: {zh: 附着杆平面, en: Plan of a tie}
        labels:
          mast: {zh: 塔身, en: Mast}
          struts: {zh: 附着杆, en: Struts}
          supports: {zh: 附着点, en: Anchors}
          wall: {zh: 附着距离, en: To the wall}
        values:
          mast: '[Row(x=-mast.width / 2, y=-mast.width / 2, width=mast.width, height=mast.width)]'
          struts: '[Row(x1=s.mast_x, y1=s.mast_y, x2=s.wall_x, y2=s.wall_y) for s in t.struts]'
          supports: '[Row(x=s.wall_x, y=s.wall_y) for s in t.struts]'
          dimensions: >-
            [Row(x1=Min(s.wall_x for s in t.struts), y1=Min(s.wall_y for s in t.struts), x2=Max(s.wall_x for s in t.struts),
            y2=Min(s.wall_y for s in t.struts), name="x", offset=-2), Row(x1=Min(s.wall_x for s in t.struts), y1=Min(s.wall_y
            for s in t.struts), x2=Min(s.wall_x for s in t.struts), y2=Max(0*m, Max(s.wall_y for s in t.struts)), name="y",
            offset=1)]

  - clause: '6.5'
    for_each: [t in ties, s in t.struts]
    when: not t.as_manual
    notes:
      - kind: caution
        zh: 二手方法：未见手册本节原文，计算模型取自公开的计算书，公式按结构力学推导，杆件按 GB 50017 验算。塔身、附着框和主体结构须另行验算。
        en: >-
          A second-hand method. This section of the handbook was not at hand: the model follows published calculations, the
          formulas are derived from statics, and struts are checked to GB 50017. The mast, collar and building need checks of
          their own.
    let:
      l_s: {title: {zh: 附着杆长度, en: Length of the strut}, formula: sqrt((s.wall_x - s.mast_x)**2 + (s.wall_y - s.mast_y)**2), unit: m}
      g:
        title: {zh: 单位杆力的两个分力和对塔身中心的矩, en: 'Components of a unit strut force, and its moment about the mast'}
        formula: >-
          [(s.wall_x - s.mast_x) / l_s, (s.wall_y - s.mast_y) / l_s, (s.mast_x * s.wall_y - s.mast_y * s.wall_x) / (l_s * m)]
      u:
        title: {zh: 杆力对两向水平力和扭矩的影响系数, en: Strut force per unit force each way and per unit torque}
        formula: Solve(t.K, [x * m / l_s for x in g])
      N_k:
        title: {zh: 全部回转角中的最大杆力, en: Greatest strut force over all slewing angles}
        formula: Max(r.force * sqrt(u[1]**2 + u[2]**2) + r.torque * Abs(u[3]) / m for r in t.reactions)
        unit: kN
        notes:
          - kind: reading
            zh: 附着框为刚体，各杆截面相同。杆力是回转角的正弦函数，其幅值即最大值；扭矩取不利方向，每根杆均按受压验算。
            en: >-
              The collar is rigid and the struts share one section. A strut force is a sine of the slewing angle, so its
              amplitude is the maximum. Torque acts the worse way, and every strut is checked in compression.
        examples:
          - source: Least strain energy, with the load turned in steps of 0.25°
            sample: tied-crane
            item: ties[1].struts[1]
            expect: {value: 164.21}
          - source: Least strain energy, with the load turned in steps of 0.25°
            sample: tied-crane
            item: ties[1].struts[3]
            expect: {value: 257.22}
          - source: Least strain energy, with the load turned in steps of 0.25°
            sample: tied-crane
            item: ties[2].struts[1]
            expect: {value: 203.81}
          - source: Least strain energy, with the load turned in steps of 0.25°
            sample: tied-crane
            item: ties[2].struts[2]
            expect: {value: 110.92}
      N:
        title: {zh: 杆力设计值, en: Design force}
        formula: 1.5 * N_k
        unit: kN
        notes:
          - kind: reading
            zh: 分项系数按 GB 55001 对可变作用取 1.5。
            en: The factor is that of GB 55001 for variable loads.
      lamda: {title: {zh: 长细比, en: Slenderness}, formula: l_s / t.section.gyration_radius}
      phi_s:
        title: {zh: 稳定系数, en: Buckling factor}
        formula: phi(t.section.curve, lamda, t.strut_steel.f_y)
        examples:
          - source: GB 50017, curve a at a slenderness of 100
            sample: tied-crane
            given: {ties: [{height: 50, overhang: 25, struts: [{mast_x: -0.9, mast_y: -0.9, wall_x: -3, wall_y: -4.5}, {mast_x: -0.9, mast_y: -0.9, wall_x: 3, wall_y: -4.5}, {mast_x: 0.9, mast_y: -0.9, wall_x: 3, wall_y: -4.5}], section: {gyration_radius: 53.075, thickness: 8, steel: Q235, curve: a}}]}
            item: ties[1].struts[2]
            tolerance: 0.002
            expect: {value: 0.638}
          - source: GB 50017, curve b at a slenderness of 100
            sample: tied-crane
            given: {ties: [{height: 50, overhang: 25, struts: [{mast_x: -0.9, mast_y: -0.9, wall_x: -3, wall_y: -4.5}, {mast_x: -0.9, mast_y: -0.9, wall_x: 3, wall_y: -4.5}, {mast_x: 0.9, mast_y: -0.9, wall_x: 3, wall_y: -4.5}], section: {gyration_radius: 53.075, thickness: 8, steel: Q235, curve: b}}]}
            item: ties[1].struts[2]
            tolerance: 0.002
            expect: {value: 0.555}
          - source: GB 50017, curve c at a slenderness of 100
            sample: tied-crane
            given: {ties: [{height: 50, overhang: 25, struts: [{mast_x: -0.9, mast_y: -0.9, wall_x: -3, wall_y: -4.5}, {mast_x: -0.9, mast_y: -0.9, wall_x: 3, wall_y: -4.5}, {mast_x: 0.9, mast_y: -0.9, wall_x: 3, wall_y: -4.5}], section: {gyration_radius: 53.075, thickness: 8, steel: Q235, curve: c}}]}
            item: ties[1].struts[2]
            tolerance: 0.002
            expect: {value: 0.463}
      M_g:
        title: {zh: 自重弯矩设计值, en: Design moment from its own weight}
        formula: >-
          1.35 * Piecewise((t.section.weight, given(t.section.weight)), (78.5*kN/m**3 * t.section.area, True)) * l_s**2 / 8
        unit: kN*m
      N_E: {title: {zh: 欧拉力除以 1.1, en: Euler load over 1.1}, formula: pi**2 * 206*GPa * t.section.area / (1.1 * lamda**2), unit: kN}
      sigma:
        title: {zh: 压弯应力, en: Stress in compression and bending}
        formula: N / (phi_s * t.section.area) + M_g / (t.section.modulus * Max(1 - 0.8 * N / N_E, 0.01))
        unit: MPa
    checks:
      - id: 6.5c
        strength: shall
        title: {zh: 附着杆的强度和稳定（计自重弯矩）, en: 'Strength and buckling of a strut, with its own weight'}
        require: sigma <= t.strut_steel.f
        unit: MPa
        examples:
          - source: 288.6 kN with φ = 0.744, and 1.98 kN·m
            sample: tied-crane
            item: ties[1].struts[2]
            expect: {status: pass, value: 81.434, limit: 215}
          - source: The same strut under a moment of 16 000 kN·m, 893 kN
            sample: tied-crane
            given: {tied_loads: [{state: in_service, moment: 16000, horizontal: 12, mast_wind: 0.6, torque: 270}]}
            item: ties[1].struts[2]
            expect: {status: fail, value: 237.88}
      - id: 6.5d
        strength: shall
        title: {zh: 附着杆的长细比, en: Slenderness of a strut}
        require: lamda <= lamda_lim
        examples:
          - source: 5308 / 35
            sample: tied-crane
            given: {ties: [{height: 50, overhang: 25, standard: false, struts: [{mast_x: -0.9, mast_y: -0.9, wall_x: -3, wall_y: -4.5}, {mast_x: -0.9, mast_y: -0.9, wall_x: 3, wall_y: -4.5}, {mast_x: 0.9, mast_y: -0.9, wall_x: 3, wall_y: -4.5}], section: {gyration_radius: 35}}]}
            item: ties[1].struts[2]
            expect: {status: fail, value: 151.64}
      - id: 6.5e
        strength: shall
        title: {zh: 杆端连接的承载力, en: Connections of a strut}
        require: N <= t.connection_capacity
        unit: kN
        examples:
          - source: 1.5 times the force from a sweep of the load direction
            sample: tied-crane
            item: ties[1].struts[2]
            expect: {status: pass, value: 288.64, limit: 900}
