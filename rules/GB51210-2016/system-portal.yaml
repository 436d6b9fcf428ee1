# What each check reads of a portal scaffold, a frame at a time. Forces, sections and φ are those of JGJ/T 128; the factors are this pack's.
works: [portal_scaffold]
rules:
  - clause: 6.1.4
    let:
      has_jacks:
        title: {zh: 设有可调底座或托撑, en: It has screw jacks}
        formula: not on_beams and (jacks.adjustable or (is_support and carried.through == "jacks"))
      screw_out:
        title: {zh: 调节螺杆的最大伸出长度, en: Greatest length of screw out}
        formula: jacks.extension
        unit: mm
      by_diagonals:
        title: {zh: 以斜撑杆代替剪刀撑, en: Diagonals stand in for scissor braces}
        formula: 'False'
      l_max:
        title: {zh: 立杆的最大间距, en: Widest spacing of the poles}
        formula: Max(bay_length, column_spacing)
        unit: m
      l_c:
        title: {zh: 横向的跨距, en: Length of a bay across}
        formula: column_spacing
        unit: m
      legs:
        title: {zh: 一个计算单元的立杆数, en: Poles in one unit of calculation}
        formula: '2'
      q_top: {from: JGJT128-2019/5.1.5/q_top}
      g_l: {from: JGJT128-2019/4.2.1/g_l}
      heavy:
        title: {zh: 荷载超过 15 kN/m²、20 kN/m 或每点 7 kN, en: 'It carries over 15 kPa, 20 kN/m or 7 kN at a point'}
        formula: q_top > 15*kPa or (g_l > 0 and 2 * g_l + q_top * l_max > 20*kN/m) or Max(carried.point_load, N_Q2k) > 7*kN
      N_Gk: {from: JGJT128-2019/5.4.8/N_Gk}
      N_Gp: {from: JGJT128-2019/5.4.8/N_Gk}
      N_Q1k: {from: JGJT128-2019/5.2.2/N_Qk}
      phi: {from: JGJT128-2019/5.1.11/phi}
      phi_unfounded:
        title: {zh: 计算长度的前提不成立或未核查, en: What the effective length presumes is unmet or unchecked}
        formula: 'False'
      A: {from: JGJT128-2019/5.1.11/A}
      W: {from: JGJT128-2019/B.0.4/W}
      f_d: {from: JGJT128-2019/5.1.10/f}
      mu_st: {from: JGJT128-2019/4.2.4/mu_st}
      z_w:
        title: {zh: 计算立杆风弯矩的高度, en: Height at which the wind on a pole is taken}
        formula: H
        unit: m
      xi_1:
        title: {zh: 作业脚手架的风弯矩折减系数, en: Reduction of the wind moment on a facade scaffold}
        number: 6.2.6
        table:
          by: [ties.every_lifts]
          rows:
            - [n <= 2, 0.3]
            - [3, 0.2]
            - [n > 3, '-']
          gap: {zh: 表 6.2.6 只有二步和三步, en: Table 6.2.6 has only two and three lifts}
        notes:
          - kind: reading
            zh: JGJ/T 128 取 0.25 和 0.15；本标准较大，起控制作用。
            en: JGJ/T 128 takes 0.25 and 0.15. This standard's figures are larger, and govern.
      xi_2:
        title: {zh: 支撑脚手架的风弯矩折减系数, en: Reduction of the wind moment on a support}
        formula: '0.6'
      H_m:
        title: {zh: 架顶封闭栏杆或模板的高度, en: Height of the screen or forms on top}
        formula: wind.screen_height
        unit: m
      g_o: {from: JGJT128-2019/5.4.12/g_o}
      M_rk:
        title: {zh: 计算单元自重的抗倾覆力矩标准值, en: 'Characteristic steadying moment of one row, unloaded'}
        formula: g_o * l_u * B**2 / 2
        unit: kN*m
      l_u:
        title: {zh: 计算单元的纵向间距, en: Length that one cross row stands for}
        formula: Piecewise((bay_length, frame.plane == "across"), (column_spacing, True))
        unit: m
      f_a: {from: JGJT128-2019/5.5.3/f_a}
      A_b: {from: JGJT128-2019/5.5.1/A_b}
      A_d:
        title: {zh: 一个计算单元的底座面积, en: Area of base under one unit}
        formula: 2 * Min(A_b, 0.25*m**2)
        unit: m2
      has_members: {from: JGJT128-2019/5.4.3/loaded_horizontals}
      f_h: {from: JGJT128-2019/5.4.3/f_b}
      W_b: {from: JGJT128-2019/5.4.3/W_b}
      I_b: {from: JGJT128-2019/5.4.3/I_b}
      E: {from: JGJT128-2019/5.1.10/E}
      M_G: {from: JGJT128-2019/5.4.4/M_G}
      M_Q1: {from: JGJT128-2019/5.4.4/M_Q1}
      M_Q2: {from: JGJT128-2019/5.4.4/M_Q2}
      q_G: {from: JGJT128-2019/5.4.4/q_G}
      q_Q: {from: JGJT128-2019/5.4.4/q_Q}
      P_G: {from: JGJT128-2019/5.4.4/P_G}
      l_s: {from: JGJT128-2019/5.4.4/l_s}
      sigma_h:
        title: {zh: 水平杆在给定分项系数下的弯曲应力, en: Bending stress in the horizontals under given factors}
        of: {c_G: '1', c_Q: '1'}
        formula: (c_G * M_G + c_Q * (M_Q1 + M_Q2)) / W_b
        unit: MPa
