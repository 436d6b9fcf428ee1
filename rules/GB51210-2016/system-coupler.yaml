# What each check reads of a coupler scaffold. Forces, sections and φ are those of JGJ 130; the factors are this pack's.
works: [coupler_scaffold]
rules:
  - clause: 6.1.4
    let:
      for_concrete:
        title: {zh: 混凝土模板支撑脚手架, en: Falsework for concrete}
        formula: is_support and Any(level.use == "concrete" for level in working_levels)
      has_jacks:
        title: {zh: 设有可调底座或托撑, en: It has screw jacks}
        formula: is_support
      screw_out:
        title: {zh: 调节螺杆的最大伸出长度, en: Greatest length of screw out}
        formula: jacks.extension
        unit: mm
      by_diagonals:
        title: {zh: 以斜撑杆代替剪刀撑, en: Diagonals stand in for scissor braces}
        formula: 'False'
      l_max:
        title: {zh: 立杆的最大间距, en: Widest spacing of the poles}
        formula: Max(bay_length, bay_width)
        unit: m
      l_c:
        title: {zh: 横向的跨距, en: Length of a bay across}
        formula: bay_width
        unit: m
      legs:
        title: {zh: 一个计算单元的立杆数, en: Poles in one unit of calculation}
        formula: '1'
      q_top: {from: JGJ130-2011/4.2.4/q_top}
      heavy:
        title: {zh: 荷载超过 15 kN/m²、20 kN/m 或每点 7 kN, en: 'It carries over 15 kPa, 20 kN/m or 7 kN at a point'}
        formula: q_top > 15*kPa or (carried.line_load > 0 and carried.line_load + q_top * l_max > 20*kN/m) or Max(carried.point_load, N_Q2k) > 7*kN
      N_G1: {from: JGJ130-2011/5.2.7/N_G1k}
      N_G2: {from: JGJ130-2011/5.2.7/N_G2k}
      N_G0: {from: JGJ130-2011/5.2.7/N_Gk}
      N_Q: {from: JGJ130-2011/5.2.7/N_Qk}
      A_p: {from: JGJ130-2011/5.2.7/A_p}
      q_sum: {from: JGJ130-2011/4.2.2/q_sum}
      g_k: {from: JGJ130-2011/4.2.1/g_k0}
      N_Q1k:
        title: {zh: 施工荷载的轴力标准值, en: Characteristic working load on a pole}
        formula: Piecewise((q_sum * A_p, is_support), (N_Q, True))
        unit: kN
      N_Gk:
        title: {zh: 立杆底部永久荷载的轴力标准值, en: Characteristic dead load at the foot of a pole}
        formula: N_G0 + N_Q - N_Q1k
        unit: kN
        notes:
          - kind: reading
            when: is_support
            zh: JGJ 130 把支撑架上的结构构件和堆料当作可变荷载，本标准 5.1.2 当作永久荷载。
            en: JGJ 130 counts the members and materials on a support as live load; 5.1.2 of this standard counts them as dead.
      N_Gp:
        title: {zh: 所验算立杆段永久荷载的轴力标准值, en: Characteristic dead load in the length of pole that is checked}
        formula: N_G1 + N_G2 + N_Q - N_Q1k
        unit: kN
      phi: {from: JGJ130-2011/5.2.6/phi}
      phi_unfounded: {from: JGJ130-2011/5.2.6/outside_C}
      A: {from: JGJ130-2011/B.0.1/A}
      W: {from: JGJ130-2011/B.0.1/W}
      f_d: {from: JGJ130-2011/5.1.6/f}
      Phi_0: {from: JGJ130-2011/A.0.5/Phi_0}
      mu_st:
        title: {zh: 单榀桁架的体型系数, en: Shape factor of one open row}
        formula: 1.2 * Phi_0
      z_w: {from: JGJ130-2011/5.2.10/z_p}
      xi_1:
        title: {zh: 作业脚手架的风弯矩折减系数, en: Reduction of the wind moment on a facade scaffold}
        number: 6.2.6
        table:
          by: [ties.every_lifts]
          rows:
            - [n <= 2, 0.6]
            - [3, 0.4]
            - [n > 3, '-']
          gap: {zh: 表 6.2.6 只有二步和三步, en: Table 6.2.6 has only two and three lifts}
      xi_2:
        title: {zh: 支撑脚手架的风弯矩折减系数, en: Reduction of the wind moment on a support}
        formula: '1.0'
      H_m:
        title: {zh: 架顶封闭栏杆或模板的高度, en: Height of the screen or forms on top}
        formula: Piecewise((wind.screen_height, is_support), (guards.rail_height, True))
        unit: m
      M_rk:
        title: {zh: 计算单元自重的抗倾覆力矩标准值, en: 'Characteristic steadying moment of one row, unloaded'}
        formula: (g_k * H / (bay_length * bay_width) + Piecewise((carried.decking, is_support), (0*kPa, True))) * l_u * B**2 / 2
        unit: kN*m
      f_a: {from: JGJ130-2011/5.5.2/f_g}
      A_d:
        title: {zh: 一个计算单元的底座面积, en: Area of base under one unit}
        formula: Min(base.area, bay_length * bay_width, Piecewise((base.sole_board.width * Min(base.sole_board.length, l_max), given(base.sole_board)), (base.area, True)))
        unit: m2
      ledger: {from: JGJ130-2011/5.2.4/ledger}
      transom: {from: JGJ130-2011/5.2.4/transom}
      l_t: {from: JGJ130-2011/5.2.4/l_t}
      has_members:
        title: {zh: 水平杆承受荷载, en: The horizontals carry load}
        formula: not is_support
      has_joints:
        title: {zh: 荷载经节点传给立杆, en: The load reaches the poles through joints}
        formula: not is_support
      f_h: {from: JGJ130-2011/5.1.6/f}
      sigma_h:
        title: {zh: 水平杆在给定分项系数下的弯曲应力, en: Bending stress in the horizontals under given factors}
        of: {c_G: '1', c_Q: '1'}
        formula: Max(ledger(c_G, c_Q).max_moment, transom(c_G, c_Q).max_moment) / W
        unit: MPa
      F_J:
        title: {zh: 节点在给定分项系数下的荷载, en: Load on a joint under given factors}
        of: {c_G: '1', c_Q: '1'}
        formula: Piecewise((ledger(c_G, c_Q).max_reaction, horizontals.on_top == "transoms"), (Piecewise((2, is_birdcage), (1, True)) * transom(c_G, c_Q).max_reaction, True))
        unit: kN
      R_J:
        title: {zh: 节点的承载力设计值, en: Design capacity of a joint}
        formula: Piecewise((R_double, horizontals.check_couplers), (R_single, True))
        unit: kN
      sags:
        title: {zh: 各水平杆的挠度和跨度, en: Deflection and span of each horizontal}
        of: {c_Q: '1'}
        formula: '[Row(v=ledger(1, c_Q).max_deflection, l=bay_length), Row(v=transom(1, c_Q).max_deflection, l=l_t)]'
