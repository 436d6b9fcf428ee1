# A 7 m slab under the loads of the commentary to JGJ 196-2010, 3.2.3.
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
    ties: []
