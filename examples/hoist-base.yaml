# An invented twin-cage hoist on the ground, with its erection and acceptance records.
format: 1
project: {name: 示例工程 施工升降机, date: 2026-03-01, region: 浙江}
phases: [design, construction, acceptance]
works:
  - id: H1
    name: 双笼施工升降机
    type: hoist_base
    standards: [JGJ215-2010, site-handbook]
    height: 30
    crane_capacity: 40
    base_level: 0
    drive: rack
    support: ground
    base: {length: 6, width: 4, thickness: 0.3, concrete: C30}
    bearing_capacity: 160
    manual:
      base_load: 300
      bearing_capacity: 150
      base_length: 6
      base_width: 3.8
      base_thickness: 0.3
      concrete: C30
      first_tie_height: 9
      tie_spacing: 9
      overhang: 7.5
      least_wall_distance: 2.9
      wall_distance: 3.6
      least_anchor_spacing: 1.2
      anchor_spacing: 1.6
      tie_slope: 8
      tie_force: 45
      erection_load: 1000
    masses: {cages: 2, cage: 2000, payload: 2000, counterweight: 0, enclosure: 1480, mast_section: 150, section_height: 1.508, fittings: 800}
    ties:
      - {height: 6, wall_distance: 3.2, anchor_spacing: 1.425, slope: 0, standard: true, structure_capacity: 80}
      - {height: 15, wall_distance: 3.2, anchor_spacing: 1.425, slope: 0, standard: true, structure_capacity: 80}
      - {height: 24, wall_distance: 3.2, anchor_spacing: 1.425, slope: 0, standard: true, structure_capacity: 80}
    power_lines:
      - {voltage: 10, distance: 12}
    trench_distance: 8
    erection: {wind_speed: 5, load: 600}
    acceptance: {lean: 18, mast_height: 30, earth_resistance: 2.5}
    answers:
      - {rule: JGJ215-2010/4.1.13, answer: true, evidence: 基础图 SJ-01}
      - {rule: JGJ215-2010/4.2.16, answer: true, evidence: 层站平台详图}
