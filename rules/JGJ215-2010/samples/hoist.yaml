# An invented twin-cage hoist on the ground.
format: 1
works:
  - id: A
    type: hoist_base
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
