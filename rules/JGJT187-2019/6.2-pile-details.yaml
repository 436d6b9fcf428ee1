# 6.1、6.2 桩基础的一般规定和构造 Piles and caps: general rules and details
works: [tower_crane]
phase: design
rules:
  - let:
      d: piles.diameter
      n: piles.count
      cast:
        title: {zh: 灌注桩, en: The piles are cast in place}
        formula: piles.kind in ("dry_bored", "wet_bored", "driven_cast", "driven_cast_soft")
      pipe: {title: {zh: 管桩, en: The piles are pipes}, formula: 'piles.kind in ("prestressed_pipe", "steel_pipe")'}
      k_s:
        title: {zh: 截面形状系数, en: Area over the square of the size}
        formula: Piecewise((pi / 4, piles.shape == "round"), (1, True))
      A_c:
        title: {zh: 桩身截面面积, en: Section of the shaft}
        formula: k_s * d**2 - Piecewise((pi / 4 * (d - 2 * piles.wall)**2, pipe), (0*m**2, True))
        unit: m2
        examples:
          - source: π (0.7² − 0.48²) / 4
            sample: piled
            given: {piles: {kind: prestressed_pipe, wall: 110, concrete: C80, tendon_area: 900, tendon_strength: 1000, closed_end: false}}
            expect: {value: 0.20389}
      A_s:
        title: {zh: 纵筋面积, en: Area of the bars}
        formula: Piecewise((0*mm**2, pipe), (piles.bar_count * pi * piles.bar_diameter**2 / 4, True))
        unit: mm2
      l_p: {title: {zh: 桩的入土长度, en: Length in the ground}, formula: Sum(i.thickness for i in piles.layers), unit: m}
      in_tension: {title: {zh: 属抗拔桩, en: Some pile is pulled}, formula: Any(c.Q_t > 0 for c in loads)}

  - clause: 6.1.1
    informative: {zh: 何时采用桩基础, en: When piles are called for}

  - clause: 6.1.2
    checks:
      - id: 6.1.2
        strength: shall
        title: {zh: 挤土效应, en: Ground pushed aside}
        when: not shallow and not piles.kind in ("dry_bored", "wet_bored")
        ask:
          zh: 在软土中沉桩时，是否计入了挤土效应？
          en: If the piles are driven in soft ground, is the ground that they push aside allowed for?

  - clause: 6.1.3
    when: not shallow
    checks:
      - id: 6.1.3a
        strength: should
        title: {zh: 桩端进入持力层的深度, en: Penetration into the bearing layer}
        when: piles.tip_soil != "rock"
        require: >-
          Last(piles.layers).thickness >= Piecewise((2, piles.tip_soil == "clay_or_silt"), (1.5, piles.tip_soil == "sand"),
          (1, True)) * d
        unit: m
        examples:
          - source: 1.5 × 0.7
            sample: piled
            given: {piles: {layers: [{thickness: 1}]}}
            expect: {status: fail, limit: 1.05}
      - id: 6.1.3b
        strength: should
        title: {zh: 桩端以下硬持力层厚度, en: Firm ground below the tip}
        when: ground.soft_layer_below
        require: piles.firm_below_tip >= 3 * d
        unit: m
        examples:
          - source: 3 × 0.7
            sample: piled
            given: {ground: {soft_layer_below: true}, piles: {firm_below_tip: 2}}
            expect: {status: fail, limit: 2.1}
      - id: 6.1.3c
        strength: shall
        title: {zh: 桩端下软弱下卧层的承载力, en: Bearing of a soft layer below the tips}
        when: ground.soft_layer_below
        require: ground.soft_layer.pressure <= ground.soft_layer.capacity
        unit: kPa
        examples:
          - source: Just past the capacity
            sample: piled
            given: {ground: {soft_layer_below: true, soft_layer: {pressure: 301, capacity: 300}}}
            expect: {status: fail}
      - id: 6.1.3d
        strength: should
        title: {zh: 基坑边的桩长, en: Length of piles beside a pit}
        when: ground.near_slope
        require: l_p >= piles.retaining_pile_length
        unit: m
        examples:
          - source: 10 + 6 against 18
            sample: piled
            given: {ground: {near_slope: true}, piles: {retaining_pile_length: 18}}
            expect: {status: fail, value: 16}

  - clause: 6.1.4
    informative: {zh: 所列计算见第 6.3、6.4 节, en: Sections 6.3 and 6.4 hold the calculations that it lists}

  - clause: 6.1.5
    checks:
      - id: 6.1.5
        strength: shall
        title: {zh: 桩基的其他要求, en: Other demands on the piles}
        when: not shallow
        ask:
          zh: 桩的最小中心距、水平承载力和负摩阻力等是否符合 JGJ 94？
          en: Do the least spacing, lateral capacity, downdrag and the like satisfy JGJ 94?

  - clause: 6.1.6
    not_encoded: {zh: 未收录岩石锚杆基础, en: Bases held by rock anchors are not encoded}

  - clause: 6.2.1
    when: not shallow
    checks:
      - id: 6.2.1a
        strength: shall
        title: {zh: 承台混凝土强度等级, en: Concrete of the cap}
        when: not is_platform
        require: foundation.concrete >= "C30"
        examples:
          - source: Just past the limit of the clause
            sample: piled
            given: {foundation: {concrete: C25}}
            expect: {status: fail}
      - id: 6.2.1b
        strength: shall
        title: {zh: 灌注桩混凝土强度等级, en: Concrete of cast piles}
        when: cast
        require: piles.concrete >= "C25"
        examples:
          - source: Just past the limit of the clause
            sample: piled
            given: {piles: {concrete: C20}}
            expect: {status: fail}
      - id: 6.2.1c
        strength: shall
        title: {zh: 预制桩混凝土强度等级, en: Concrete of precast piles}
        when: piles.kind == "precast"
        require: piles.concrete >= "C30"
        examples:
          - source: Just past the limit of the clause
            sample: piled
            given: {piles: {concrete: C25, kind: precast}}
            expect: {status: fail}
      - id: 6.2.1d
        strength: shall
        title: {zh: 预应力桩混凝土强度等级, en: Concrete of prestressed piles}
        when: piles.kind == "prestressed_pipe"
        require: piles.concrete >= "C40"
        examples:
          - source: Just past the limit of the clause
            sample: piled
            given: {piles: {concrete: C35, kind: prestressed_pipe}}
            expect: {status: fail}

  - clause: 6.2.2
    when: not shallow
    notes:
      - kind: reading
        when: pipe
        zh: 管桩为工厂产品，不核对其普通钢筋和箍筋。
        en: Pipes are factory products, and their plain bars and stirrups are not checked.
    checks:
      - id: 6.2.2a
        strength: should
        title: {zh: 纵向钢筋配筋率, en: Ratio of steel in a pile}
        when: piles.kind != "steel_pipe"
        require: >-
          Piecewise((piles.tendon_area, pipe), (A_s, True)) / A_c >= Piecewise((0.20*percent, cast), (0.45*percent, pipe),
          (0.8*percent, True))
        unit: '%'
        doubts:
          - when: cast and A_s / A_c < 0.65*percent
            zh: 灌注桩的最小配筋率为 0.20%～0.65%，小直径取高值；条文未给分界，须按桩径判断。
            en: For cast piles the least ratio runs from 0.20 % to 0.65 %, higher for thin ones. No sizes are given, so judge it for this one.
        examples:
          - source: 12 × 201.06 / 384 845
            sample: piled
            given: {piles: {kind: precast}}
            expect: {status: fail, value: 0.62694, limit: 0.8}
          - source: 900 / 203 889
            sample: piled
            given: {piles: {kind: prestressed_pipe, wall: 110, concrete: C80, tendon_area: 900, tendon_strength: 1000, closed_end: false}}
            expect: {status: fail, value: 0.44142, limit: 0.45}
          - source: 0.627 % is within the range for cast piles
            sample: piled
            expect: {status: needs_review, limit: 0.2}
      - id: 6.2.2b
        strength: shall
        title: {zh: 纵筋净距, en: Gap between the bars}
        when: not pipe
        require: 4 * k_s * (d - 2 * piles.cover - piles.bar_diameter) / piles.bar_count - piles.bar_diameter >= 60*mm
        unit: mm
        examples:
          - source: π × 584 / 26 − 16
            sample: piled
            given: {piles: {bar_count: 26}}
            expect: {status: fail, value: 54.565}
      - id: 6.2.2c
        strength: shall
        title: {zh: 纵筋根数, en: Number of bars}
        when: not pipe
        require: piles.bar_count >= 8
        examples:
          - source: Just past the limit of the clause
            sample: piled
            given: {piles: {bar_count: 7}}
            expect: {status: fail, value: 7, limit: 8}
      - id: 6.2.2d
        strength: shall
        title: {zh: 纵筋直径, en: Diameter of the bars}
        when: not pipe
        require: piles.bar_diameter >= 12*mm
        unit: mm
        examples:
          - source: Just past the limit of the clause
            sample: piled
            given: {piles: {bar_diameter: 10}}
            expect: {status: fail, value: 10, limit: 12}
      - id: 6.2.2e
        strength: shall
        title: {zh: 圆桩采用螺旋箍筋, en: Round piles have spiral stirrups}
        when: not pipe and piles.shape == "round"
        require: piles.stirrups.spiral
        examples:
          - source: Just past the limit of the clause
            sample: piled
            given: {piles: {stirrups: {spiral: false}}}
            expect: {status: fail}
      - id: 6.2.2f
        strength: shall
        title: {zh: 箍筋直径, en: Diameter of the stirrups}
        when: not pipe
        require: piles.stirrups.diameter >= 6*mm
        unit: mm
        examples:
          - source: Just past the limit of the clause
            sample: piled
            given: {piles: {stirrups: {diameter: 5}}}
            expect: {status: fail, value: 5, limit: 6}
      - id: 6.2.2g
        strength: should
        title: {zh: 箍筋间距, en: Spacing of the stirrups}
        when: not pipe
        require: 200*mm <= piles.stirrups.spacing <= 300*mm
        unit: mm
        examples:
          - source: Just past the limit of the clause
            sample: piled
            given: {piles: {stirrups: {spacing: 310}}}
            expect: {status: fail}
      - id: 6.2.2h
        strength: shall
        title: {zh: 桩顶加密区箍筋间距, en: Spacing of the stirrups near the head}
        when: not pipe
        require: piles.stirrups.close_spacing <= 100*mm
        unit: mm
        examples:
          - source: Just past the limit of the clause
            sample: piled
            given: {piles: {stirrups: {close_spacing: 110}}}
            expect: {status: fail, value: 110, limit: 100}
      - id: 6.2.2i
        strength: shall
        title: {zh: 箍筋加密区长度, en: Length of close stirrups}
        when: not pipe
        require: piles.stirrups.close_length >= 5 * d
        unit: m
        examples:
          - source: Just past the limit of the clause
            sample: piled
            given: {piles: {stirrups: {close_length: 3.4}}}
            expect: {status: fail}
      - id: 6.2.2j
        strength: shall
        title: {zh: 抗拔桩和端承桩通长配筋, en: Bars run the full length of pulled or end-bearing piles}
        when: not pipe and (in_tension or piles.end_bearing)
        require: piles.bars_full_length
        examples:
          - source: Just past the limit of the clause
            sample: piled
            given: {piles: {bars_full_length: false}}
            expect: {status: fail}
      - id: 6.2.2k
        strength: shall
        title: {zh: 桩的保护层厚度, en: Cover in a pile}
        when: piles.kind != "steel_pipe"
        require: piles.cover >= Piecewise((30*mm, not cast), (50*mm, piles.cast_under_water), (35*mm, True))
        unit: mm
        examples:
          - source: Under water
            sample: piled
            given: {piles: {cover: 45}}
            expect: {status: fail, limit: 50}
          - source: In the dry
            sample: piled
            given: {piles: {cover: 30, cast_under_water: false}}
            expect: {status: fail, limit: 35}

  - clause: 6.2.3
    when: not shallow
    let:
      c_e:
        title: {zh: 桩中心至承台边缘的最小距离, en: Least distance from a pile centre to the edge}
        formula: Min(l - piles.spacing_along, Piecewise((b, is_cross), (b - piles.spacing_across, True))) / 2
        unit: mm
    checks:
      - id: 6.2.3a
        strength: should
        title: {zh: 承台高度, en: Thickness of the cap}
        when: not is_platform
        require: h >= 1200*mm
        unit: m
        examples:
          - source: Just past the limit
            sample: piled
            given: {foundation: {thickness: 1.15}}
            expect: {status: fail, limit: 1.2}
      - id: 6.2.3b
        strength: should
        title: {zh: 桩数, en: Number of piles}
        require: piles.count >= 4
        examples:
          - source: Just past the limit of the clause
            sample: piled
            given: {piles: {count: 3}}
            expect: {status: fail, value: 3, limit: 4}
      - id: 6.2.3c
        strength: shall
        title: {zh: 边桩中心至承台边缘的距离, en: From a pile centre to the edge}
        when: not is_platform
        require: c_e >= d
        unit: mm
        examples:
          - source: (4900 − 3600) / 2
            sample: piled
            given: {piles: {spacing_across: 3.6}}
            expect: {status: fail, value: 650, limit: 700}
      - id: 6.2.3d
        strength: shall
        title: {zh: 桩外边缘至承台边缘的距离, en: From a pile face to the edge}
        when: not is_platform
        require: c_e - d / 2 >= 250*mm
        unit: mm
        examples:
          - source: (4900 − 3800 − 700) / 2
            sample: piled
            given: {piles: {spacing_along: 3.8}}
            expect: {status: fail, value: 200}
      - id: 6.2.3e
        strength: shall
        title: {zh: 十字形承台加腋, en: A cross cap has haunches}
        when: is_cross
        require: foundation.haunch > 0
        unit: m
        examples:
          - source: No haunch
            sample: piled
            given: {foundation: {cap: cross, width: 1.4, length: 7, haunch: 0, bottom_bars: {diameter: 25, count: 12}, top_bars: {diameter: 25, count: 8}, stirrups: {diameter: 10, spacing: 150, legs: 4, steel: HRB400}, side_bars: {diameter: 12, spacing: 200}, blinding: {concrete: C20, thickness: 100}}, piles: {spacing_along: 5.6}}
            expect: {status: fail}

  - clause: 6.2.4
    when: not shallow
    checks:
      - id: 6.2.4a
        strength: shall
        title: {zh: 底层主筋直径, en: Diameter of the bottom bars}
        when: is_slab
        require: foundation.bottom_bars.diameter >= 12*mm
        unit: mm
        examples:
          - source: Just past the limit of the clause
            sample: piled
            given: {foundation: {bottom_bars: {diameter: 10}}}
            expect: {status: fail, value: 10, limit: 12}
      - id: 6.2.4b
        strength: shall
        title: {zh: 底层主筋间距, en: Spacing of the bottom bars}
        when: is_slab
        require: foundation.bottom_bars.spacing <= 200*mm
        unit: mm
        examples:
          - source: Just past the limit of the clause
            sample: piled
            given: {foundation: {bottom_bars: {spacing: 210}}}
            expect: {status: fail, value: 210, limit: 200}
      - id: 6.2.4c
        strength: shall
        title: {zh: 顶层主筋直径, en: Diameter of the top bars}
        when: is_slab
        require: foundation.top_bars.diameter >= 12*mm
        unit: mm
        examples:
          - source: Just past the limit of the clause
            sample: piled
            given: {foundation: {top_bars: {diameter: 10}}}
            expect: {status: fail, value: 10, limit: 12}
      - id: 6.2.4d
        strength: shall
        title: {zh: 顶层主筋间距, en: Spacing of the top bars}
        when: is_slab
        require: foundation.top_bars.spacing <= 200*mm
        unit: mm
        examples:
          - source: Just past the limit of the clause
            sample: piled
            given: {foundation: {top_bars: {spacing: 210}}}
            expect: {status: fail, value: 210, limit: 200}
      - id: 6.2.4e
        strength: should
        title: {zh: 十字形承台箍筋直径, en: 'Stirrups of a cross cap: diameter'}
        when: is_cross
        require: foundation.stirrups.diameter >= 8*mm
        unit: mm
        examples:
          - source: Just past the limit of the clause
            sample: piled
            given: {foundation: {stirrups: {diameter: 6}, cap: cross}}
            expect: {status: fail, value: 6, limit: 8}
      - id: 6.2.4f
        strength: should
        title: {zh: 十字形承台箍筋间距, en: 'Stirrups of a cross cap: spacing'}
        when: is_cross
        require: foundation.stirrups.spacing <= 200*mm
        unit: mm
        examples:
          - source: Just past the limit of the clause
            sample: piled
            given: {foundation: {stirrups: {spacing: 210}, cap: cross}}
            expect: {status: fail, value: 210, limit: 200}
      - id: 6.2.4g
        strength: shall
        title: {zh: 竖向架立筋, en: Bars between the layers}
        when: is_slab
        ask: {zh: 上下层钢筋之间是否设有竖向架立筋？, en: 'Do upright bars join the top and bottom layers?'}
      - id: 6.2.4h
        strength: should
        title: {zh: 沿对角线配置暗梁, en: Diagonal beams are hidden in the cap}
        when: is_slab
        require: given(foundation.hidden_beam_width)
        examples:
          - source: A cap without them
            sample: piled
            expect: {status: fail}

  - clause: 6.2.5
    when: foundation.kind == "piled"
    checks:
      - id: 6.2.5
        strength: should
        title: {zh: 桩嵌入承台的长度, en: Embedment in the cap}
        require: piles.embedment >= Piecewise((50*mm, d < 800*mm), (100*mm, True))
        unit: mm
        examples:
          - source: At 800 mm the greater length applies
            sample: piled
            given: {piles: {diameter: 800}}
            expect: {status: fail, limit: 100}

  - clause: 6.2.6
    when: foundation.kind == "piled"
    let:
      d_a:
        title: {zh: 锚入承台的钢筋直径, en: Diameter of the anchored bars}
        formula: Piecewise((piles.core.bar_diameter, pipe), (piles.bar_diameter, True))
        unit: mm
      steel_a: {title: {zh: 锚入承台的钢筋牌号, en: Their steel}, formula: 'Piecewise((piles.core.steel, pipe), (piles.steel, True))'}
    checks:
      - id: 6.2.6a
        strength: shall
        title: {zh: 主筋锚入承台的长度, en: Anchorage of the bars}
        require: piles.anchorage >= 35 * d_a
        unit: mm
        examples:
          - source: 35 × 16
            sample: piled
            given: {piles: {anchorage: 550}}
            expect: {status: fail, limit: 560}
      - id: 6.2.6b
        strength: shall
        title: {zh: 抗拔桩主筋的受拉锚固长度（GB 50010）, en: Anchorage in tension (GB 50010)}
        when: in_tension
        require: >-
          piles.anchorage >= Piecewise((0.16, steel_a == "HPB300"), (0.14, True)) * Piecewise((1.1, d_a > 25*mm), (1, True))
          * f_bar(steel_a) / Min(f_t, concrete_strength("C60").f_t) * d_a
        unit: mm
        examples:
          - source: 0.14 × 435 / 1.57 × 16
            sample: piled
            given: {piles: {steel: HRB500, anchorage: 600}}
            expect: {status: fail, limit: 620.64}
      - id: 6.2.6c
        strength: should
        title: {zh: 桩芯主筋根数, en: Number of bars in the plug}
        when: pipe
        require: piles.core.bar_count >= 6
        examples:
          - source: Just past the limit of the clause
            sample: piled
            given: {piles: {core: {bar_count: 5}, kind: prestressed_pipe, wall: 110, concrete: C80, tendon_area: 900, tendon_strength: 1000, closed_end: false}}
            expect: {status: fail, value: 5, limit: 6}
      - id: 6.2.6d
        strength: should
        title: {zh: 桩芯主筋直径, en: Diameter of the bars in the plug}
        when: pipe
        require: piles.core.bar_diameter >= 22*mm
        unit: mm
        examples:
          - source: Just past the limit of the clause
            sample: piled
            given: {piles: {core: {bar_diameter: 20}, kind: prestressed_pipe, wall: 110, concrete: C80, tendon_area: 900, tendon_strength: 1000, closed_end: false}}
            expect: {status: fail, value: 20, limit: 22}
      - id: 6.2.6e
        strength: shall
        title: {zh: 桩芯混凝土长度, en: Length of the plug}
        when: pipe
        require: piles.core.length >= Max(3 * d, 2500*mm)
        unit: m
        examples:
          - source: Just past the limit of the clause
            sample: piled
            given: {piles: {core: {length: 2.4}, kind: prestressed_pipe, wall: 110, concrete: C80, tendon_area: 900, tendon_strength: 1000, closed_end: false}}
            expect: {status: fail}
      - id: 6.2.6f
        strength: should
        title: {zh: 桩芯混凝土比承台高一级, en: The plug is a grade above the cap}
        when: pipe
        require: piles.core.concrete > foundation.concrete
        examples:
          - source: Just past the limit of the clause
            sample: piled
            given: {piles: {core: {concrete: C35}, kind: prestressed_pipe, wall: 110, concrete: C80, tendon_area: 900, tendon_strength: 1000, closed_end: false}}
            expect: {status: fail}
      - id: 6.2.6g
        strength: shall
        title: {zh: 管桩的抗拔连接, en: Joints of pipes in tension}
        when: piles.kind == "prestressed_pipe"
        ask:
          zh: 桩端锚固钢筋和桩节间端板的连接是否按抗拔桩设置？
          en: Are the anchor bars and the joints between lengths detailed for tension?
