# An invented pit 4.5 m deep in mucky clay, behind a lattice of mixed piles.
format: 1
project: {name: 示例工程 水泥土墙, date: 2026-03-01}
phases: [design]  # the later phases also need the digging and safety data of chapters 4 and 8

profiles:
  - id: ZK1
    water_depth: 1.6
    layers:
      - {name: 粉质黏土, state: 可塑, thickness: 2, unit_weight: 18.6, cohesion: 18, friction_angle: 15}
      - {name: 淤泥质黏土, state: 流塑, thickness: 7, unit_weight: 17.4, cohesion: 12, friction_angle: 11}
      - {name: 粉质黏土, state: 可塑, thickness: 30, unit_weight: 19, cohesion: 22, friction_angle: 16}

works:
  - id: A
    type: gravity_wall
    standards: [pit-handbook]
    profile: ZK1
    safety_grade: 2
    depth: 4.5
    surcharge: 15
    confined_aquifers: []
    dewatering: false
    displacement_limit: 30
    top_displacement_limit: 30
    settlement_limit: 30
    neighbours: []
    class_basis: {important: false, protected: false, special_requirements: false, neighbour_distance: 40}
    water_depth_inside: 5
    ground_bearing: 140
    wall: {width: 3.6, embedment: 5.4, unit_weight: 18.5, strength: 1.5, design_strength: 1.0, form: lattice, method: wet_mixing,
           overlap: 200, replacement_ratio: 0.75, cell_length: 1.3, cell_width: 0.8, cuts_off_water: true, cement_content: 16}
    earthworks: {wall_age: 35}
    construction:
      cement_soil: {centring: 15, rig_lean: 0.5, passes: 2, lift_rate: 0.5, water_cement_ratio: 0.5, pump_pressure: 0.5,
                    longest_interval: 8, first_check: 6, strength: 1.6}
    coring: {pile_count: 860, cored_piles: 18}
    inspection:
      cement_soil: {position: [20, -35, 10], verticality: [0.3, 0.4, 0.2], strength: [1.6, 1.9, 1.7]}
    answers:
      - {rule: pit-handbook/1.2a, answer: true, evidence: 设计说明“设计和施工所需的资料”一节}
      - {rule: pit-handbook/1.2b, answer: true, evidence: 设计说明“设计内容和荷载”一节}
      - {rule: pit-handbook/1.2c, answer: true, evidence: 设计说明“专家论证”一节}
      - {rule: pit-handbook/1.4a, answer: true, evidence: 设计说明“地质勘察”一节}
      - {rule: pit-handbook/1.4b, answer: true, evidence: 设计说明“周围环境和地下结构资料”一节}
      - {rule: pit-handbook/1.6, answer: true, evidence: 设计说明“施工组织”一节}
      - {rule: pit-handbook/2.2.4-3c, answer: true, evidence: 施工方案“搭接与头尾接缝”一节}
      - {rule: pit-handbook/2.2.4-4, answer: true, evidence: 施工方案“试桩”一节}
