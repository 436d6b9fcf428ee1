# An invented crane with a three-strut and a four-strut tie.
format: 1
works:
  - id: A
    type: tower_crane
    height: 75
    manual: {free_standing_height: 45, wind_pressure: 0.6, first_tie_height: 31, tie_spacing: 25, overhang: 30, least_wall_distance: 3, wall_distance: 5}
    mast: {width: 1.6}
    wind: {basic_pressure: 0.45}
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
    tied_loads:
      - {state: in_service, moment: 800, horizontal: 12, mast_wind: 0.6, torque: 270}
      - {state: out_of_service, moment: 400, horizontal: 20, mast_wind: 1.6, torque: 0}
