# An invented storage yard on soft clay, preloaded by a vacuum and two stages of fill over band drains.
format: 1
project: {name: 示例工程 堆场真空联合堆载预压, date: 2026-03-01, region: shanghai}

profiles:
  - id: ZK1
    water_depth: 1
    layers:
      - {name: 粉质黏土, thickness: 2, unit_weight: 18.5, oedometer_pressures: &p [0, 50, 100, 200, 400], oedometer_void_ratios: [0.92, 0.885, 0.86, 0.82, 0.77]}
      - {name: 淤泥质粉质黏土, thickness: 6, unit_weight: 17.5, oedometer_pressures: *p, oedometer_void_ratios: [1.22, 1.13, 1.07, 0.98, 0.88]}
      - {name: 淤泥质黏土, thickness: 10, unit_weight: 16.8, oedometer_pressures: *p, oedometer_void_ratios: [1.46, 1.35, 1.26, 1.13, 0.98]}
      - {name: 粉质黏土, thickness: 12, unit_weight: 19.5, compression_modulus: 15}
      - {name: 粉砂, thickness: 45, unit_weight: 19.5, compression_modulus: 45}

works:
  - id: yard
    name: 堆场预压区
    type: preloading
    standards: [DGTJ08-40-2010]
    profile: ZK1
    treated_area: 4000
    foundation: {width: 50, length: 80, depth: 0, pressure: 80}
    settlement_factor: 1.1
    allowable_settlement: 300
    carries_embankment: true
    stability: {required_factor: 1.3, factor: 1.52, slip_depth: 9}

    preload:
      {method: combined, governed_by: both, major_project: false, overload: true, width: 55, length: 85, margin: 2.5, duration: 180,
       settlement_factor: 0.9, required_consolidation: 85, required_settlement: 850, design_capacity: 100}
    load_stages:
      - {start: 20, end: 25, load: 25, stability_factor: 2.6, assumed_strength: 18,
         placed_height: 1.4, unit_weight: 18.2, density_groups: 5, density_points: 3, level_points: 190}
      - {start: 45, end: 50, load: 20, stability_factor: 1.9, assumed_strength: 22,
         placed_height: 1.12, unit_weight: 18.1, density_groups: 5, density_points: 3, level_points: 190}
    consolidation:
      {depth: 18, base_drains: false, vertical_coefficient: 0.12, radial_coefficient: 0.18, ideal_drain: false, smear_ratio: 2.5,
       permeability_ratio: 4, permeability: 3.0e-7}
    strength_point:
      {depth: 6, vane_strength: 18, friction_angle: 14, preconsolidation_pressure: 57, creep_factor: 0.95, required_strength: 35,
       measured_strength: 41}
    grid: {pattern: square, spacing: 1.1}
    drains: {kind: band, depth: 18, width: 100, thickness: 4, diameter_factor: 1, discharge_capacity: 25}
    blanket: {thickness: 0.6, under_water: false, sand: medium, fines: 3, permeability: 0.2, max_size: 20, dry_density: 1.58, camber: 0.3}
    vacuum:
      {pressure: 80, measured: 83, pumps: 5, pump_suction: 96, leaky: false, pipe_spacing: 6, pipe_edge_distance: 2, pipe_cover: 200,
       membrane_thickness: 0.14, membranes: 3, welded: true, seam_width: 20}

    drain_records: {count: 3860, projection: 200, spacing_error: 50, tilt: 1, pull_back: 300, pulled_back: 62, folds: 5, spliced: false}
    inspection: {sand_samples: 3, load_tests_required: false, fit_start: 60}
    readings:
      - {time: 0, load: 0, settlement: 0, displacement: 0, pore_pressure: 0.0}
      - {time: 10, load: 0, settlement: 89, displacement: -20, pore_pressure: -14.3}
      - {time: 20, load: 0, settlement: 167, displacement: -33, pore_pressure: -24.8}
      - {time: 21, load: 5, settlement: 174, displacement: -31, pore_pressure: -23.0}
      - {time: 22, load: 10, settlement: 182, displacement: -29, pore_pressure: -21.3}
      - {time: 23, load: 15, settlement: 191, displacement: -27, pore_pressure: -19.6}
      - {time: 24, load: 20, settlement: 200, displacement: -25, pore_pressure: -18.1}
      - {time: 25, load: 25, settlement: 209, displacement: -23, pore_pressure: -16.6}
      - {time: 35, load: 25, settlement: 299, displacement: -30, pore_pressure: -27.4}
      - {time: 45, load: 25, settlement: 378, displacement: -35, pore_pressure: -35.1}
      - {time: 46, load: 29, settlement: 386, displacement: -33, pore_pressure: -33.6}
      - {time: 47, load: 33, settlement: 394, displacement: -31, pore_pressure: -32.2}
      - {time: 48, load: 37, settlement: 402, displacement: -29, pore_pressure: -30.8}
      - {time: 49, load: 41, settlement: 411, displacement: -27, pore_pressure: -29.5}
      - {time: 50, load: 45, settlement: 420, displacement: -25, pore_pressure: -28.2}
      - {time: 60, load: 45, settlement: 505, displacement: -28, pore_pressure: -36.2}
      - {time: 80, load: 45, settlement: 646, displacement: -31, pore_pressure: -45.6}
      - {time: 100, load: 45, settlement: 754, displacement: -32, pore_pressure: -50.3}
      - {time: 120, load: 45, settlement: 836, displacement: -33, pore_pressure: -52.6}
      - {time: 140, load: 45, settlement: 898, displacement: -33, pore_pressure: -53.8}
      - {time: 160, load: 45, settlement: 946, displacement: -33, pore_pressure: -54.4}
      - {time: 175, load: 45, settlement: 974, displacement: -33, pore_pressure: -54.6}
      - {time: 180, load: 45, settlement: 982, displacement: -33, pore_pressure: -54.7}

    answers:
      - {rule: DGTJ08-40-2010/3.0.1, answer: true, evidence: 勘察报告、堆场设计图和周边管线调查记录}
      - {rule: DGTJ08-40-2010/3.0.2, answer: true, evidence: 设计说明第 2 节}
      - {rule: DGTJ08-40-2010/3.0.3, answer: true, evidence: 方案比选报告和试验区记录}
      - {rule: DGTJ08-40-2010/3.0.4b, answer: true, evidence: 勘察报告第 6 章，无抗液化和防渗要求}
      - {rule: DGTJ08-40-2010/3.0.5, answer: true, evidence: 技术交底和施工记录}
      - {rule: DGTJ08-40-2010/3.0.6a, answer: true, evidence: 监理规划}
      - {rule: DGTJ08-40-2010/3.0.6b, answer: true, evidence: 质量检验报告和验收记录}
      - {rule: DGTJ08-40-2010/3.0.7, answer: true, evidence: 沉降观测方案}
      - {rule: DGTJ08-40-2010/5.1.2, answer: true, evidence: 勘察报告第 4、5 章}
      - {rule: DGTJ08-40-2010/5.2.2a, answer: true, evidence: 设计说明第 3 节和计算书}
      - {rule: DGTJ08-40-2010/5.2.2b, answer: true, evidence: 砂料渗透试验报告}
      - {rule: DGTJ08-40-2010/5.2.13i, answer: true, evidence: 计算书第 5 节}
      - {rule: DGTJ08-40-2010/5.2.13j, answer: true, evidence: 排水平面图}
      - {rule: DGTJ08-40-2010/5.2.15a, answer: true, evidence: 设计说明第 4 节和计算书}
      - {rule: DGTJ08-40-2010/5.2.24c, answer: true, evidence: 滤管剖面图}
      - {rule: DGTJ08-40-2010/5.2.25, answer: true, evidence: 勘察报告第 4 章，加固深度内无透水透气层}
      - {rule: DGTJ08-40-2010/5.3.1a, answer: true, evidence: 排水带复试报告}
      - {rule: DGTJ08-40-2010/5.3.1b, answer: true, evidence: 材料保管记录}
      - {rule: DGTJ08-40-2010/5.3.3, answer: true, evidence: 插板机自动记录}
      - {rule: DGTJ08-40-2010/5.3.4e, answer: true, evidence: 设备报验单}
      - {rule: DGTJ08-40-2010/5.3.5c, answer: true, evidence: 打设记录}
      - {rule: DGTJ08-40-2010/5.3.6g, answer: true, evidence: 监测日报}
      - {rule: DGTJ08-40-2010/5.3.7, answer: true, evidence: 施工日志和试抽记录}
      - {rule: DGTJ08-40-2010/5.3.8a, answer: true, evidence: 分区平面图}
      - {rule: DGTJ08-40-2010/5.3.8b, answer: true, evidence: 铺膜验收记录}
      - {rule: DGTJ08-40-2010/5.3.10c, answer: true, evidence: 设备报验单}
      - {rule: DGTJ08-40-2010/5.3.11c, answer: true, evidence: 管路验收记录}
      - {rule: DGTJ08-40-2010/5.3.11d, answer: true, evidence: 滤管平面图}
      - {rule: DGTJ08-40-2010/5.3.12d, answer: true, evidence: 密封膜复试报告}
      - {rule: DGTJ08-40-2010/5.3.13, answer: true, evidence: 铺膜验收记录}
      - {rule: DGTJ08-40-2010/5.3.14a, answer: true, evidence: 真空度记录和保护层验收记录}
      - {rule: DGTJ08-40-2010/5.3.14b, answer: true, evidence: 监测日报，位移始终向内}
      - {rule: DGTJ08-40-2010/5.3.15a, answer: true, evidence: 临时用电方案，配备用发电机}
      - {rule: DGTJ08-40-2010/5.3.16, answer: true, evidence: 监测方案}
      - {rule: DGTJ08-40-2010/5.4.1-1, answer: true, evidence: 场地验收记录}
      - {rule: DGTJ08-40-2010/5.4.1-2a, answer: true, evidence: 排水带检验批记录}
      - {rule: DGTJ08-40-2010/5.4.1-2b, answer: true, evidence: 砂料和排水带试验报告}
      - {rule: DGTJ08-40-2010/5.4.1-4, answer: true, evidence: 垫层干密度报告}
      - {rule: DGTJ08-40-2010/5.4.1-7b, answer: true, evidence: 堆高测量和回弹观测记录}
      - {rule: DGTJ08-40-2010/5.4.1-8, answer: true, evidence: 监测日报}
      - {rule: DGTJ08-40-2010/5.4.2-2a, answer: true, evidence: 加固后检测报告}
      - {rule: DGTJ08-40-2010/5.4.4, answer: true, evidence: 监测总结第 3 节}
