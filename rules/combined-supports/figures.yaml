# What the report draws.
phase: design
rules:
  - let:
      drawn_layers:
        title: {zh: 土层, en: Layers}
        formula: >-
          [Row(name=i.name, soil=i.soil, thickness=i.thickness, unit_weight=i.unit_weight, cohesion=i.cohesion, friction_angle=i.friction_angle) for i in layers]
      drawn_anchors:
        title: {zh: 锚杆, en: Anchors}
        formula: '[Row(depth=i.depth, free_length=i.free_length, bond_length=i.bond_length, inclination=i.inclination) for i in anchors]'

  - works: [embedded_wall]
    when: combined
    figures:
      - kind: section
        title: {zh: 桩锚与土钉联合支护剖面, en: Section of the anchored piles with nails}
        values:
          <<: &ground
            depth: h
            face_angle: 90*deg
            surcharge: q
            water_depth: z_w
            layers: drawn_layers
            loads: strips
            anchors: drawn_anchors
            circles: '[Row(stage=index(i), depth=i.depth, factor=i.K_min, limit=K_s, circle=i.critical) for i in [Last(stages)]]'
          top_slope: Row(height=top_slope.height, berm=top_slope.berm, width=top_slope.width)
          wall: Row(top=h_1, thickness=d_w, embedment=wall.embedment)
          nails: '[Row(depth=i.depth, length=i.length, inclination=i.inclination) for i in wall_nails]'

  - works: [composite_pile_wall]
    figures:
      - kind: section
        title: {zh: 复合桩墙剖面（墙后桩未绘出）, en: 'Section of the composite pile wall, without its rear piles'}
        values:
          <<: *ground
          wall: Row(top=h_1, thickness=d_w, embedment=wall.embedment)

  - when: on_springs
    figures:
      - kind: chart
        title: {zh: 各工况的弯矩标准值（每根桩或每延米）, en: 'Characteristic moment by stage, per pile or metre'}
        labels:
          x: {zh: 弯矩（kN·m，迎土面受拉为正）, en: 'Moment (kN·m, positive with the back in tension)'}
          y: {zh: 深度（m）, en: Depth (m)}
          stages: {zh: 工况, en: Stage}
        values:
          downward: 'True'
          stages: '[[Row(x=p.y, y=p.x) for p in i.moment] for i in responses(False)]'
