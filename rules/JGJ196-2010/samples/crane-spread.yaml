# The slab of the commentary to 3.2.3.
format: 1
works:
  - id: A
    type: tower_crane
    height: 40
    manual: {free_standing_height: 45, wind_pressure: 0.6}
    mast: {width: 1.6, wind_height: 45, members: square_tube, head: tower_head, strengthened_share: 0}
    loads:
      - {state: in_service, vertical: 680, horizontal: 30, moment: 1650, includes_wind: true}
      - {state: out_of_service, vertical: 605, horizontal: 112, moment: 2388, includes_wind: true}
    wind: {basic_pressure: 0.45, terrain: B}
    foundation: {kind: spread, width: 7, length: 7, thickness: 1.4, depth: 1.4, soil_cover: 0}
    ground: {water_depth: 10, bearing_capacity: 160, treated: false, firm: true, surcharge_nearby: false, soft_layer_below: false, near_slope: false}
    ties: []
