# Two invented cranes: one on a slab and tied to the building, one on lattice columns in a pit.
format: 1
project:
  name: 示例工程 塔式起重机
  date: 2026-03-01
  region: 浙江
  hazard_class: hazardous
  subcontracted: false
  prepared_by: contractor
  chapters: [overview, basis, programme, methods, safety, staffing, acceptance, emergency, calculations_and_drawings]
  contents: [surroundings, risk_assessment, site_layout, resource_plan, safety_organisation, technical_measures, monitoring,
             safety_duties, key_inspections, calculations, drawings]
  risks: [work_at_height, temporary_power]
  risks_with_measures: [work_at_height, temporary_power]
  approval: {signatures: [contractor, chief_supervisor], seals: [contractor, chief_supervisor], date: 2026-03-04}
phases: [design, construction, acceptance]
works:
  - id: T1
    name: 1 号塔机（板式基础，附着）
    type: tower_crane
    standards: [JGJT187-2019, JGJ196-2010, site-handbook, hazardous-works]
    height: 75
    crane_capacity: 80
    base_level: 0
    manual: {free_standing_height: 45, wind_pressure: 0.6, first_tie_height: 31, tie_spacing: 25, overhang: 30, least_wall_distance: 3, wall_distance: 5}
    mast: {width: 1.6, wind_height: 45, members: square_tube, head: tower_head, strengthened_share: 0}
    wind: {basic_pressure: 0.45, terrain: B}
    loads:
      - {state: in_service, vertical: 680, horizontal: 30, moment: 1650, includes_wind: true}
      - {state: out_of_service, vertical: 605, horizontal: 112, moment: 2388, includes_wind: true}
    foundation:
      kind: spread
      width: 7
      length: 7
      thickness: 1.4
      depth: 1.4
      soil_cover: 0
      concrete: C35
      steel: HRB400
      cover: 50
      bottom_bars: {diameter: 25, spacing: 150}
      top_bars: {diameter: 20, spacing: 150}
      spacer_spacing: 450
      blinding: {concrete: C20, thickness: 100}
    ground: {water_depth: 10, bearing_capacity: 160, treated: false, firm: true, surcharge_nearby: false, soft_layer_below: false, near_slope: false}
    ties:
      - height: 30
        overhang: 27
        wall_distance: 4.5
        standard: false
        struts:
          - {mast_x: -0.9, mast_y: -0.9, wall_x: -3, wall_y: -4.5}
          - {mast_x: -0.9, mast_y: -0.9, wall_x: 3, wall_y: -4.5}
          - {mast_x: 0.9, mast_y: -0.9, wall_x: 3, wall_y: -4.5}
        section: {area: 5303, gyration_radius: 74.7, modulus: 270, thickness: 8, steel: Q235, curve: b}
        connection_capacity: 900
      - height: 50
        overhang: 25
        wall_distance: 4.5
        standard: false
        struts:
          - {mast_x: -0.9, mast_y: -0.9, wall_x: -3, wall_y: -4.5}
          - {mast_x: -0.9, mast_y: -0.9, wall_x: 3, wall_y: -4.5}
          - {mast_x: 0.9, mast_y: -0.9, wall_x: 3, wall_y: -4.5}
          - {mast_x: 0.9, mast_y: -0.9, wall_x: -3, wall_y: -4.5}
        section: {area: 5303, gyration_radius: 74.7, modulus: 270, thickness: 8, steel: Q235, curve: b}
        connection_capacity: 900
    untied_height: 40
    tied_loads:
      - {state: in_service, moment: 800, horizontal: 12, mast_wind: 0.6, torque: 270}
      - {state: out_of_service, moment: 400, horizontal: 20, mast_wind: 1.6, torque: 0}
    neighbours: []
    tail_clearance: 3
    erection: {concrete_strength: 90, wind_speed: 6}
    acceptance:
      concrete_strength: 108
      axis: 6
      level: -8
      size: 10
      flatness: 4
      anchor_level: 3
      anchor_spacing: 1
      embedded_section: false
      free_lean: 60
      free_length: 25
      tied_lean: 55
      tied_length: 50
    answers:
      - {rule: JGJT187-2019/3.0.8, answer: true, evidence: 勘察报告 ZK7 孔}
      - {rule: JGJ196-2010/3.1.2, answer: true, evidence: 基础图 TJ-01}
      - {rule: JGJ196-2010/3.2.6, answer: true, evidence: 预埋件图 TJ-02}
      - {rule: JGJT187-2019/5.1.3b, answer: true, evidence: 方案第 3.2 节，非冻土地区}
      - {rule: JGJT187-2019/5.2.4, answer: true, evidence: 预埋件图 TJ-02}
      - {rule: JGJ196-2010/3.3.2, answer: true, evidence: 附着计算书及制作图 FZ-01}
      - {rule: JGJ196-2010/3.3.3, answer: true, evidence: 原厂合格证}
      - {rule: JGJ196-2010/3.3.4, answer: true, evidence: 设计单位复核意见}
  - id: T2
    name: 2 号塔机（格构式钢柱组合式基础）
    type: tower_crane
    standards: [JGJT187-2019, JGJ196-2010, hazardous-works]
    height: 40
    crane_capacity: 80
    base_level: 0
    manual: {free_standing_height: 45, wind_pressure: 0.6}
    mast: {width: 1.6, wind_height: 45, members: square_tube, head: tower_head, strengthened_share: 0}
    wind: {basic_pressure: 0.45, terrain: B}
    loads:
      - {state: in_service, vertical: 680, horizontal: 30, moment: 1650, includes_wind: true}
      - {state: out_of_service, vertical: 605, horizontal: 112, moment: 2388, includes_wind: true}
    foundation:
      kind: lattice_column
      cap: slab
      width: 5.2
      length: 5.2
      thickness: 1.4
      depth: 1.4
      soil_cover: 0
      concrete: C35
      steel: HRB400
      cover: 50
      bottom_bars: {diameter: 25, spacing: 150}
      top_bars: {diameter: 20, spacing: 150}
      hidden_beam_width: 800
      spacer_spacing: 450
      blinding: {concrete: C20, thickness: 100}
    ground: {water_depth: 1.4, soft_layer_below: false, near_slope: false}
    piles:
      kind: wet_bored
      shape: round
      count: 4
      diameter: 800
      spacing_along: 3.5
      spacing_across: 3.5
      layers:
        - {name: 粉质黏土, thickness: 10, side_resistance: 20, uplift_factor: 0.7}
        - {name: 中砂, thickness: 6, side_resistance: 35, uplift_factor: 0.5}
      tip_soil: sand
      end_resistance: 600
      uplift_tested: false
      end_bearing: false
      concrete: C30
      steel: HRB400
      bar_count: 18
      bar_diameter: 16
      bars_full_length: true
      cover: 50
      cast_under_water: true
      stirrups: {diameter: 8, spacing: 200, spiral: true, close_spacing: 100, close_length: 4}
    ties: []
    columns:
      kind: battened
      steel: Q235
      side: 460
      length: 6.3
      weight: 20
      cap_embedment: 0.7
      pile_embedment: 3
      chord: {leg: 160, thickness: 10, area: 3150.2, gyration_radius: 32, inertia: 779.53, centroid: 43.1}
      panel: 700
      battens: {height: 300, thickness: 12}
      lap: 100
      gussets: false
      weld: 8
      bracing: {area: 3700, angle: 50, weld: 8, weld_length: 250, has_horizontal: true, horizontal_spacing: 3}
    neighbours: []
    tail_clearance: 3
    erection: {concrete_strength: 90, wind_speed: 6, pit_blinding: 300}
    acceptance:
      concrete_strength: 108
      axis: 6
      level: -8
      size: 10
      flatness: 4
      anchor_level: 3
      anchor_spacing: 1
      embedded_section: false
      free_lean: 60
      free_length: 25
      column_offset: 12
      column_level: -4
      column_plumb: 20
    answers:
      - {rule: JGJT187-2019/3.0.8, answer: true, evidence: 勘察报告 ZK7 孔}
      - {rule: JGJ196-2010/3.1.2, answer: true, evidence: 基础图 TJ-01}
      - {rule: JGJ196-2010/3.2.6, answer: true, evidence: 预埋件图 TJ-02}
      - {rule: JGJT187-2019/5.2.4, answer: true, evidence: 预埋件图 TJ-02}
      - {rule: JGJT187-2019/6.1.5, answer: true, evidence: 桩基计算书第 2 节}
      - {rule: JGJT187-2019/6.2.4g, answer: true, evidence: 承台配筋图}
      - {rule: JGJT187-2019/6.3.6-3, answer: true, evidence: 桩基计算书第 4 节}
      - {rule: JGJT187-2019/7.1.5, answer: true, evidence: 立柱详图}
      - {rule: JGJT187-2019/7.1.6, answer: true, evidence: 与结构图的叠合图}
      - {rule: JGJT187-2019/7.1.7, answer: true, evidence: 方案第 5.3 节}
      - {rule: JGJT187-2019/7.2.4c, answer: true, evidence: 立柱计算书第 3 节}
      - {rule: JGJT187-2019/7.3.6, answer: true, evidence: 立柱计算书第 4 节}
      - {rule: JGJT187-2019/8.1.8b, answer: true, evidence: 隐蔽验收记录}
      - {rule: JGJ196-2010/3.2.5, answer: true, evidence: 立柱计算书第 5 节}

answers:
  - {rule: hazardous-works/2018-31.1h, answer: true, evidence: 塔机铭牌：最大起重量 8 t}
  - {rule: hazardous-works/37-14, answer: true, evidence: 现场公告牌照片}
  - {rule: hazardous-works/37-15, answer: true, evidence: 交底记录}
  - {rule: hazardous-works/37-16, answer: true, evidence: 安全日志}
  - {rule: hazardous-works/37-17, answer: true, evidence: 带班和巡视记录}
  - {rule: hazardous-works/37-18, answer: true, evidence: 监理细则和巡视记录}
  - {rule: hazardous-works/37-19, answer: true, evidence: 未发生}
  - {rule: hazardous-works/37-20, answer: true, evidence: 无须第三方监测}
  - {rule: hazardous-works/37-21, answer: true, evidence: 验收表和标识牌}
  - {rule: hazardous-works/37-24, answer: true, evidence: 档案目录}
  - {rule: hazardous-works/2021-48.3a, answer: true, evidence: 方案第 4、5、9 章}
  - {rule: hazardous-works/2024-5.4-1, answer: true, evidence: 许可证和人员证书台账}
  - {rule: hazardous-works/2024-5.10, answer: true, evidence: 临时用电检查记录}
  - {rule: hazardous-works/2024-5.14-3b, answer: true, evidence: 楼面堆载检查记录}
  - {rule: hazardous-works/2024-5.15, answer: true, evidence: 安全日志}
  - {rule: hazardous-works/2024-5.16, answer: true, evidence: 材料和设备进场记录}
  - {rule: hazardous-works/2024-5.17, answer: true, evidence: 重大事故隐患排查表}
  - {rule: hazardous-works/2024-5.4-4c, answer: true, evidence: 方案审查记录}
  - {rule: hazardous-works/2024-5.4-5, answer: true, evidence: 验收表}
  - {rule: hazardous-works/2024-5.8-1, answer: true, evidence: 检测报告和使用登记证}
  - {rule: hazardous-works/2024-5.8-2, answer: true, evidence: 基础和附着验收记录}
  - {rule: hazardous-works/2024-63.1-4, answer: true, evidence: 方案第 4 章，已核对图纸和现场}
  - {rule: hazardous-works/2024-63.1-9b, answer: true, evidence: 计算书复核记录}
  - {rule: hazardous-works/2024-63.1-11, answer: true, evidence: 方案的材料和设备表}
  - {rule: hazardous-works/2024-63.1-17, answer: true, evidence: 方案的风险清单和对策}
  - {rule: hazardous-works/2024-63.4-1, answer: true, evidence: 汽车吊站位图和地面验算}
  - {rule: hazardous-works/2024-63.4-3, answer: true, evidence: 方案的吊装工艺一节}
  - {rule: hazardous-works/2024-63.4-5, answer: true, evidence: 总平面图}
  - {rule: hazardous-works/2024-63.4-8, answer: true, evidence: 计算书的吊索具一节}
  - {rule: hazardous-works/2024-63.4-10, answer: true, evidence: 方案的安装和拆卸两章}
