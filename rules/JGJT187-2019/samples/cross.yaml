# An invented cross.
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
      - {state: in_service, vertical: 680, horizontal: 30, moment: 900, includes_wind: true}
      - {state: out_of_service, vertical: 605, horizontal: 60, moment: 1100, includes_wind: true}
    foundation:
      kind: cross
      width: 1.4
      length: 9
      thickness: 1.4
      haunch: 1
      depth: 1.4
      soil_cover: 0
      concrete: C35
      steel: HRB400
      cover: 50
      bottom_bars: {diameter: 25, count: 12}
      top_bars: {diameter: 25, count: 8}
      stirrups: {diameter: 10, spacing: 150, legs: 4, steel: HRB400}
      side_bars: {diameter: 12, spacing: 200}
      blinding: {concrete: C20, thickness: 100}
    ground: {water_depth: 10, bearing_capacity: 160, treated: false, firm: true, surcharge_nearby: false, soft_layer_below: false, near_slope: false}
    ties: []
