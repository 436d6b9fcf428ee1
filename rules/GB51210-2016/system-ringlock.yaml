# What each check reads of a ring-lock scaffold. Forces, sections and φ are those of JGJ/T 231; the factors are this pack's.
works: [ringlock_scaffold]
rules:
  - clause: 6.1.4
    let:
      has_jacks:
        title: {zh: 设有可调底座或托撑, en: It has screw jacks}
        formula: not on_beams
      screw_out:
        title: {zh: 调节螺杆的最大伸出长度, en: Greatest length of screw out}
        formula: Piecewise((Max(jacks.extension, jacks.base_extension), is_support), (jacks.extension, True))
        unit: mm
      by_diagonals:
        title: {zh: 以斜撑杆代替剪刀撑, en: Diagonals stand in for scissor braces}
        formula: 'True'
      l_max:
        title: {zh: 立杆的最大间距, en: Widest spacing of the poles}
        formula: Max(bay_length, bay_width)
        unit: m
      legs:
        title: {zh: 一个计算单元的立杆数, en: Poles in one unit of calculation}
        formula: '1'
      g_3: {from: JGJT231-2021/4.2.1/g_3}
      g_l: {from: JGJT231-2021/4.2.1/g_l}
      q_top:
        title: {zh: 架顶的面荷载标准值, en: Characteristic area load on top}
        formula: carried.decking + g_3 + Sum(level.live_load for level in working_levels)
        unit: kPa
      heavy:
        title: {zh: 荷载超过 15 kN/m²、20 kN/m 或每点 7 kN, en: 'It carries over 15 kPa, 20 kN/m or 7 kN at a point'}
        formula: q_top > 15*kPa or (g_l > 0 and g_l + q_top * l_max > 20*kN/m) or Max(carried.point_load, N_Q2k) > 7*kN
      N_Gk: {from: JGJT231-2021/5.3.1/N_Gk}
      N_Gp: {from: JGJT231-2021/5.3.1/N_Gk}
      N_Q1k: {from: JGJT231-2021/5.3.1/N_Qk}
      phi: {from: JGJT231-2021/5.3.3/phi}
      phi_unfounded:
        title: {zh: 计算长度的前提不成立或未核查, en: What the effective length presumes is unmet or unchecked}
        formula: 'False'
      A: {from: JGJT231-2021/B.0.2/A}
      W: {from: JGJT231-2021/B.0.2/W}
      f_d: {from: JGJT231-2021/B.0.1/f}
      Phi_0: {from: JGJT231-2021/4.2.4/Phi_0}
      mu_st:
        title: {zh: 单榀桁架的体型系数, en: Shape factor of one open row}
        formula: 1.2 * Phi_0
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
            - [n <= 2, 0.6]
            - [3, 0.4]
            - [n > 3, '-']
          gap: {zh: 表 6.2.6 只有二步和三步, en: Table 6.2.6 has only two and three lifts}
      xi_2:
        title: {zh: 支撑脚手架的风弯矩折减系数, en: Reduction of the wind moment on a support}
        formula: '1.0'
      H_m: {from: JGJT231-2021/5.3.4/H_m}
      g_e: {from: JGJT231-2021/5.3.4/g_e}
      M_rk:
        title: {zh: 计算单元自重的抗倾覆力矩标准值, en: 'Characteristic steadying moment of one row, unloaded'}
        formula: g_e * l_u * B**2 / 2
        unit: kN*m
      f_a:
        title: {zh: 修正后的地基承载力特征值, en: Corrected bearing capacity}
        formula: Piecewise((0.4 * base.bearing_capacity, base.kind == "fill"), (base.bearing_capacity, True))
        unit: kPa
        notes:
          - kind: reading
            zh: 本标准要求修正而未给系数，回填土取 JGJ 130 的 0.4。
            en: This standard asks for a correction but gives none, so fill takes the 0.4 of JGJ 130.
      A_b: {from: JGJT231-2021/5.2.1/A_b}
      A_d:
        title: {zh: 一个计算单元的底座面积, en: Area of base under one unit}
        formula: Min(A_b, bay_length * bay_width)
        unit: m2
      has_members: {from: JGJT231-2021/5.1.2/loaded_horizontals}
      has_joints: {from: JGJT231-2021/5.1.2/loaded_horizontals}
      f_h: {from: JGJT231-2021/5.1.2/f_b}
      W_b: {from: JGJT231-2021/5.1.2/W_b}
      I_b: {from: JGJT231-2021/5.1.2/I_b}
      E: {from: JGJT231-2021/B.0.1/E}
      q_G: {from: JGJT231-2021/5.1.2/q_G}
      q_Q: {from: JGJT231-2021/5.1.2/q_Q}
      P_G: {from: JGJT231-2021/5.1.2/P_G}
      l_s: {from: JGJT231-2021/5.1.2/l_s}
      sigma_h:
        title: {zh: 水平杆在给定分项系数下的弯曲应力, en: Bending stress in the horizontals under given factors}
        of: {c_G: '1', c_Q: '1'}
        formula: ((c_G * q_G + c_Q * q_Q) * l_s**2 / 8 + (c_G * P_G + c_Q * N_Q2k) * l_s / 4) / W_b
        unit: MPa
      F_J:
        title: {zh: 节点在给定分项系数下的荷载, en: Load on a joint under given factors}
        of: {c_G: '1', c_Q: '1'}
        formula: c_G * (q_G * l_s + P_G) + c_Q * (q_Q * l_s + N_Q2k)
        unit: kN
      R_J:
        title: {zh: 节点的承载力设计值, en: Design capacity of a joint}
        formula: 40*kN
        unit: kN
