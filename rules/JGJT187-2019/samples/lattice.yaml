# The same cap on battened columns.
format: 1
works:
  - id: A
    type: tower_crane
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
      width: 4.9
      length: 4.9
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
    ground: {water_depth: 1.4, soft_layer_below: false, near_slope: false}
    piles:
      kind: wet_bored
      shape: round
      count: 4
      diameter: 700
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
      bar_count: 12
      bar_diameter: 16
      bars_full_length: true
      cover: 50
      cast_under_water: true
      stirrups: {diameter: 8, spacing: 200, spiral: true, close_spacing: 100, close_length: 4}
      embedment: 50
      anchorage: 700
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
      panel: 1000
      battens: {height: 300, thickness: 10}
      lap: 100
      gussets: false
      weld: 8
      bracing: {area: 3700, angle: 50, weld: 8, weld_length: 250, has_horizontal: true, horizontal_spacing: 3}
