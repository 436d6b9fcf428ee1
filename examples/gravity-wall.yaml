# An invented pit 4.5 m deep in mucky clay, held by a lattice of mixed piles.
format: 1
project: {name: 示例工程 南侧水泥土墙, date: 2026-03-01}
phases: [design]

profiles:
  - id: ZK5
    water_depth: 1
    layers:
      - {name: 粉质黏土, state: 可塑, thickness: 2, unit_weight: 18.6, cohesion: 18, friction_angle: 15}
      - {name: 淤泥质黏土, state: 流塑, thickness: 7, unit_weight: 17.4, cohesion: 12, friction_angle: 11}
      - {name: 粉质黏土, state: 可塑, thickness: 16, unit_weight: 19, cohesion: 22, friction_angle: 16}

works:
  - id: south
    name: 南侧 3-3 剖面
    type: gravity_wall
    standards: [JGJ120-2012]
    profile: ZK5
    safety_grade: 2
    depth: 4.5
    surcharge: 20
    loads:
      - {name: 钢筋堆场, pressure: 15, distance: 8, width: 5}
    water_depth_inside: 5
    confined_aquifers: []
    cut_off_closed: true
    wall: {width: 3.7, embedment: 5.5, unit_weight: 18.5, strength: 1.0, design_strength: 0.5, shear_factor: 0.4,
           form: lattice, method: wet_mixing, overlap: 200, replacement_ratio: 0.75, cell_length: 1.3, cell_width: 0.8}
    top_slab: {thickness: 200, concrete: C20}
    coring: {pile_count: 860, cored_piles: 9, core_diameter: 90}
    design_life: 12
    dewatering: false
    seasonal_frost: false
    neighbours: []
    survey: {extent: 12, borehole_spacing: 20, borehole_depth: 25}
    monitoring:
      items: [top_horizontal, top_vertical, deep_horizontal, ground_settlement, water_level]
      layout: {top_spacing: 15, top_points: 4, other_points: 3, ground_distance: 0.8, inclinometer_depth: 12, reference_points: 3}
    answers:
      - {rule: JGJ120-2012/3.1.2, answer: true, evidence: 设计说明第 2 章}
      - {rule: JGJ120-2012/3.1.3, answer: true, evidence: 设计说明第 2.1 节}
      - {rule: JGJ120-2012/3.1.8, answer: true, evidence: 设计说明第 8.1 节变形控制值}
      - {rule: JGJ120-2012/3.1.9, answer: true, evidence: 设计说明第 7 章使用要求}
      - {rule: JGJ120-2012/3.1.10, answer: true, evidence: 支护平面图 JK-02，肥槽宽 1.0 m}
      - {rule: JGJ120-2012/3.1.11a, answer: true, evidence: 计算书第 1.1 节剖面划分}
      - {rule: JGJ120-2012/3.1.11b, answer: true, evidence: 本段附近无局部深坑}
      - {rule: JGJ120-2012/3.1.12, answer: true, evidence: 设计说明第 6 章施工顺序}
      - {rule: JGJ120-2012/3.1.15, answer: true, evidence: 计算书第 6 章与邻近工程的对比}
      - {rule: JGJ120-2012/3.2.1-3b, answer: true, evidence: 勘探点平面布置图及剖面图}
      - {rule: JGJ120-2012/3.2.1-4, answer: true, evidence: 勘察报告第 3.3 节}
      - {rule: JGJ120-2012/3.2.1-5, answer: true, evidence: 勘察报告第 4 章}
      - {rule: JGJ120-2012/3.2.2, answer: true, evidence: 周边环境调查报告}
      - {rule: JGJ120-2012/3.3.1, answer: true, evidence: 设计说明第 3 章方案比选}
      - {rule: JGJ120-2012/3.3.3, answer: true, evidence: 转角节点详图 JK-08}
      - {rule: JGJ120-2012/3.4.1, answer: true, evidence: 计算书 2.2 节荷载表}
      - {rule: JGJ120-2012/3.4.3, answer: true, evidence: 取本段最不利钻孔 ZK5}
      - {rule: JGJ120-2012/6.1.5b, answer: true, evidence: 试桩 28 d 取芯报告}
      - {rule: JGJ120-2012/6.3.1, answer: true, evidence: 施工方案 5.2 节}
      - {rule: JGJ120-2012/6.3.2-1, answer: true, evidence: 桩头开挖检查记录}
      - {rule: JGJ120-2012/6.3.2-2a, answer: true, evidence: 钻芯检测报告}
      - {rule: JGJ120-2012/8.2.3a, answer: true, evidence: 监测点平面图 JC-01}
      - {rule: JGJ120-2012/8.2.7a, answer: true, evidence: 监测方案第 4 章}
      - {rule: JGJ120-2012/8.2.8a, answer: true, evidence: 监测方案第 4 章}
      - {rule: JGJ120-2012/8.2.9a, answer: true, evidence: 监测方案第 4 章}
      - {rule: JGJ120-2012/8.2.15, answer: true, evidence: 监测方案第 4 章}
      - {rule: JGJ120-2012/8.2.16a, answer: true, evidence: 监测方案第 3 章，基准点 3 个}
      - {rule: JGJ120-2012/8.2.21, answer: true, evidence: 无特殊监测要求}
      - {rule: JGJ120-2012/7.1.1, answer: true, evidence: 设计说明第 5 章，墙体截水加坑内明排}
