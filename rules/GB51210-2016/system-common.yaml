# What each check reads in the same way of several systems of scaffold.
works: [coupler_scaffold, portal_scaffold, ringlock_scaffold]
rules:
  - clause: 6.1.4
    let:
      facade:
        title: {zh: 作业脚手架, en: A facade scaffold}
        formula: kind in ("single_row", "double_row", "cantilevered")
      is_birdcage:
        title: {zh: 作业用满堂架, en: A birdcage to work from}
        formula: kind == "birdcage"
      is_support:
        title: {zh: 承重的支撑脚手架, en: A support that carries a load}
        formula: kind == "support"
      on_beams:
        title: {zh: 悬挑脚手架, en: It stands on cantilever beams}
        formula: kind == "cantilevered"
      windy:
        title: {zh: 室外搭设, en: It stands in the wind}
        formula: wind.basic_pressure > 0
      held:
        title: {zh: 已拉结或设缆风绳, en: It is tied or guyed}
        formula: tied or guyed
      N_Q2k:
        title: {zh: 移动设备的轴力标准值，含动力系数, en: 'Characteristic load of moving plant on a pole, with impact'}
        formula: Piecewise((0*kN, not is_support or carried.plant == 0), (k_dyn * carried.plant, carried.plant_vibrates), (carried.plant, True))
        unit: kN

  - clause: 6.1.4
    works: [portal_scaffold, ringlock_scaffold]
    let:
      for_concrete:
        title: {zh: 混凝土模板支撑脚手架, en: Falsework for concrete}
        formula: given(pour) or (is_support and Any(level.use == "concrete" for level in working_levels))
      sags:
        title: {zh: 各水平杆的挠度和跨度, en: Deflection and span of each horizontal}
        of: {c_Q: '1'}
        formula: '[Row(v=(5 * (q_G + c_Q * q_Q) * l_s**4 / 384 + (P_G + c_Q * N_Q2k) * l_s**3 / 48) / (E * I_b), l=l_s)]'
