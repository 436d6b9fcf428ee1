# 4 安装 The base, ties, clearances and tolerances
works: [hoist_base]
phase: design
rules:
  - clause: 4.1.1
    let:
      A: {title: {zh: 基础底面面积, en: Area of the base}, formula: base.length * base.width, unit: m2}
      G_k: {title: {zh: 基础自重, en: Weight of the base}, formula: 25*kN/m**3 * A * base.thickness, unit: kN}
      p_k: {title: {zh: 基底平均压力, en: Mean pressure under the base}, formula: (manual.base_load + G_k) / A, unit: kPa}
      N_p:
        title: {zh: 每根立杆的轴力设计值, en: Design force in a prop}
        of: {P: kN}
        formula: (1.5 * P + 1.3 * G_k) / slab.props.count
        unit: kN
        notes:
          - kind: reading
            zh: 本规程未给公式。立杆刚度大于楼板，按其承受全部荷载计算，分项系数按 GB 55001。
            en: >-
              The code gives no formula. Props are stiffer than the slab, so they take the whole load, with the factors of GB
              55001.
    checks:
      - id: 4.1.1a
        strength: shall
        title: {zh: 基础长度, en: Length of the base}
        require: base.length >= manual.base_length
        unit: m
        examples:
          - source: Just past the limit of the clause
            sample: hoist
            given: {base: {length: 5.9}}
            expect: {status: fail}
      - id: 4.1.1b
        strength: shall
        title: {zh: 基础宽度, en: Width of the base}
        require: base.width >= manual.base_width
        unit: m
        examples:
          - source: Just past the limit of the clause
            sample: hoist
            given: {base: {width: 3.7}}
            expect: {status: fail}
      - id: 4.1.1c
        strength: shall
        title: {zh: 基础厚度, en: Thickness of the base}
        require: base.thickness >= manual.base_thickness
        unit: m
        examples:
          - source: Just past the limit of the clause
            sample: hoist
            given: {base: {thickness: 0.25}}
            expect: {status: fail}
      - id: 4.1.1d
        strength: shall
        title: {zh: 基础混凝土强度等级, en: Concrete of the base}
        require: base.concrete >= manual.concrete
        examples:
          - source: Just past the limit of the clause
            sample: hoist
            given: {base: {concrete: C25}}
            expect: {status: fail}
      - id: 4.1.1e
        strength: shall
        title: {zh: 地基承载力满足说明书, en: The ground is as strong as the manual asks}
        when: support == "ground"
        require: bearing_capacity >= manual.bearing_capacity
        unit: kPa
        examples:
          - source: Just below the manual
            sample: hoist
            given: {bearing_capacity: 149}
            expect: {status: fail, limit: 150}
      - id: 4.1.1f
        strength: shall
        title: {zh: 基底压力, en: Pressure on the ground}
        when: support == "ground"
        require: p_k <= bearing_capacity
        unit: kPa
        examples:
          - source: 900 / 24 + 25 × 0.3
            sample: hoist
            given: {bearing_capacity: 40, manual: {base_load: 900}}
            expect: {status: fail, value: 45}
      - id: 4.1.1g
        strength: shall
        title: {zh: 支承楼板的承载力, en: Load on the slab}
        when: support == "slab" and not given(slab.props)
        require: p_k <= slab.allowable_load
        unit: kPa
        examples:
          - source: 300 / 24 + 25 × 0.3
            sample: hoist
            given: {support: slab, slab: {allowable_load: 15}}
            expect: {status: fail, value: 20, limit: 15}
      - id: 4.1.1h
        strength: shall
        title: {zh: 回顶立杆的承载力, en: Load on a prop}
        when: support == "slab" and given(slab.props)
        require: N_p(manual.base_load) <= slab.props.capacity
        unit: kN
        examples:
          - source: (1.5 × 300 + 1.3 × 180) / 35
            sample: hoist
            given: {support: slab, slab: {allowable_load: 15, props: {count: 35, capacity: 19}}}
            expect: {status: fail, value: 19.543}
      - id: 4.1.1i
        strength: shall
        title: {zh: 回顶的传力, en: Where the props bear}
        when: support == "slab" and given(slab.props)
        ask:
          zh: 立杆是否均匀布置并顶紧，其下的结构是否验算合格？
          en: Are the props evenly spread and tight, and does the structure under them pass a check?

  - clause: 4.1.9
    for_each: t in ties
    checks:
      - id: 4.1.9
        strength: shall
        title: {zh: 附着点处结构的承载力, en: Capacity of the building at a tie}
        require: t.structure_capacity >= Piecewise((manual.tie_force, t.standard), (Max(manual.tie_force, t.force), True))
        unit: kN
        examples:
          - source: Just past what the manual allows
            sample: hoist
            given: {manual: {tie_force: 81}}
            item: ties[1]
            expect: {status: fail}
          - source: A longer tie pulls harder than the manual's
            sample: hoist
            given: {ties: [{height: 6, standard: false, force: 90, structure_capacity: 80}]}
            item: ties[1]
            expect: {status: fail, limit: 90}

  - clause: 4.1.10
    for_each: t in ties
    checks:
      - id: 4.1.10a
        strength: shall
        title: {zh: 附着高度或垂直间距, en: 'Height of the first tie, or spacing of the next'}
        require: >-
          Piecewise((t.height, index(t) == 1), (t.height - previous(t).height, True)) <= Piecewise((manual.first_tie_height,
          index(t) == 1), (manual.tie_spacing, True))
        unit: m
        examples:
          - source: Just past what the manual allows
            sample: hoist
            given: {manual: {tie_spacing: 8.5}}
            item: ties[2]
            expect: {status: fail, value: 9}
      - id: 4.1.10b
        strength: shall
        title: {zh: 导轨架与主体结构的距离, en: Distance from the building}
        when: t.standard
        require: manual.least_wall_distance <= t.wall_distance <= manual.wall_distance
        unit: m
        examples:
          - source: Just past what the manual allows
            sample: hoist
            given: {manual: {wall_distance: 3.1}}
            item: ties[1]
            expect: {status: fail}
      - id: 4.1.10c
        strength: shall
        title: {zh: 附着点水平距离, en: Spacing of the anchors}
        when: t.standard
        require: manual.least_anchor_spacing <= t.anchor_spacing <= manual.anchor_spacing
        unit: m
        examples:
          - source: Just past what the manual allows
            sample: hoist
            given: {manual: {anchor_spacing: 1.4}}
            item: ties[1]
            expect: {status: fail}
      - id: 4.1.10d
        strength: shall
        title: {zh: 附墙架与水平面的夹角, en: Slope of a tie}
        when: t.standard
        require: t.slope <= manual.tie_slope
        unit: deg
        examples:
          - source: Just past what the manual allows
            sample: hoist
            given: {ties: [{height: 6, standard: true, slope: 9}]}
            item: ties[1]
            expect: {status: fail}

  - clause: 4.1.10
    checks:
      - id: 4.1.10e
        strength: shall
        title: {zh: 导轨架自由端高度, en: Height above the top tie}
        require: height - Piecewise((0*m, Count(ties) == 0), (Last(ties).height, True)) <= manual.overhang
        unit: m
        examples:
          - source: 32 − 24
            sample: hoist
            given: {height: 32}
            expect: {status: fail, value: 8, limit: 7.5}

  - clause: 4.1.11
    for_each: t in ties
    checks:
      - id: 4.1.11
        strength: shall
        title: {zh: 另行设计的附墙架, en: A tie of special design}
        when: not t.standard
        ask:
          zh: 该附墙架的刚度、强度和稳定性是否经设计计算，并按设计制作？
          en: Is this tie calculated for stiffness, strength and buckling, and made as designed?

  - clause: 4.1.13
    checks:
      - id: 4.1.13
        strength: shall
        title: {zh: 预埋件和连接件, en: Cast-in parts and fixings}
        ask: {zh: 基础预埋件和连接构件是否符合使用说明书？, en: 'Do the cast-in parts and fixings follow the manual?'}

  - clause: 4.2.6
    phase: construction
    checks:
      - id: 4.2.6
        strength: shall
        title: {zh: 安装时的风速, en: Wind during erection}
        require: erection.wind_speed <= 13*m/second
        unit: m/s
        examples:
          - source: Just past the limit
            sample: hoist
            given: {erection: {wind_speed: 13.1}}
            expect: {status: fail, limit: 13}

  - clause: 4.2.8
    phase: acceptance
    checks:
      - id: 4.2.8
        strength: shall
        title: {zh: 接地电阻, en: Earth resistance}
        require: acceptance.earth_resistance <= 4*ohm
        unit: ohm
        examples:
          - source: Just past the limit of the clause
            sample: hoist
            given: {acceptance: {earth_resistance: 4.1}}
            expect: {status: fail, value: 4.1, limit: 4}

  - clause: 4.2.14
    phase: construction
    checks:
      - id: 4.2.14
        strength: shall
        title: {zh: 安装时的载荷, en: Load during erection}
        require: erection.load <= manual.erection_load
        unit: kg
        examples:
          - source: Just past the limit of the clause
            sample: hoist
            given: {erection: {load: 1001}}
            expect: {status: fail}

  - clause: 4.2.16
    checks:
      - id: 4.2.16
        strength: shall
        title: {zh: 层站独立受力, en: Landings stand alone}
        ask: {zh: 层站是否为独立受力体系，未搭在附墙架上？, en: 'Does each landing carry itself, without bearing on the ties?'}

  - clause: 4.2.18
    phase: acceptance
    let:
      lean_limit:
        title: {zh: 70 m 以上导轨架的垂直度允许偏差, en: Lean allowed above 70 m}
        number: 4.2.18
        table:
          by: [{value: acceptance.mast_height, unit: m, match: up}]
          rows:
            - [70, 70]
            - [100, 70]
            - [150, 90]
            - [200, 110]
            - [700, 130]
        unit: mm
        notes:
          - kind: erratum
            zh: 表头残缺，可辨认 70、100、150、180 和“大于 200”；按末档将 180 读作 200，其间无论如何均取较严的 110 mm。
            en: >-
              The headings are damaged: 70, 100, 150, 180 and "over 200" can be made out. The 180 is read as 200 to meet the
              last band, which keeps the stricter 110 mm between them.
        examples:
          - source: Table 4.2.18
            sample: hoist
            given: {acceptance: {mast_height: 151}}
            expect: {value: 110}
    checks:
      - id: 4.2.18a
        strength: shall
        title: {zh: 导轨架垂直度, en: Lean of the mast}
        require: >-
          acceptance.lean <= Piecewise((1.5/1000 * acceptance.mast_height, drive == "rope"), (acceptance.mast_height / 1000,
          acceptance.mast_height <= 70*m), (lean_limit, True))
        unit: mm
        examples:
          - source: Table 4.2.18
            sample: hoist
            given: {drive: rack, acceptance: {mast_height: 60, lean: 61}}
            expect: {status: fail, limit: 60}
          - source: Table 4.2.18
            sample: hoist
            given: {drive: rack, acceptance: {mast_height: 100, lean: 71}}
            expect: {status: fail, limit: 70}
          - source: Table 4.2.18
            sample: hoist
            given: {drive: rope, acceptance: {mast_height: 40, lean: 61}}
            expect: {status: fail, limit: 60}
      - id: 4.2.18b
        strength: shall
        title: {zh: 导轨架垂直度（说明书）, en: 'Lean of the mast, by the manual'}
        when: given(manual.lean)
        require: acceptance.lean <= manual.lean
        unit: mm
        examples:
          - source: Just past the manual
            sample: hoist
            given: {manual: {lean: 20}, acceptance: {lean: 21}}
            expect: {status: fail}

  - clause: 4.2.22
    for_each: o in power_lines
    let:
      clearance:
        title: {zh: 1 kV 及以上线路的最小安全距离, en: Least distance from 1 kV up}
        number: 4.2.22
        table:
          by: [{value: o.voltage, unit: kV, match: up}]
          rows:
            - [1, 6]
            - [10, 6]
            - [110, 8]
            - [220, 10]
            - [500, 15]
        unit: m
        notes:
          - kind: reading
            zh: 表列电压之间取较高一档。
            en: A voltage between two columns takes the higher one.
        examples:
          - source: Between two columns, the higher
            sample: hoist
            given: {power_lines: [{voltage: 20}]}
            item: power_lines[1]
            expect: {value: 8}
    checks:
      - id: 4.2.22
        strength: shall
        title: {zh: 与架空输电线的距离, en: Distance from an overhead line}
        require: o.distance >= Piecewise((4*m, o.voltage < 1*kV), (clearance, True))
        unit: m
        examples:
          - source: Table 4.2.22
            sample: hoist
            given: {power_lines: [{voltage: 0.38, distance: 3.9}]}
            item: power_lines[1]
            expect: {status: fail, limit: 4}
          - source: Table 4.2.22
            sample: hoist
            given: {power_lines: [{voltage: 1, distance: 5.9}]}
            item: power_lines[1]
            expect: {status: fail, limit: 6}
          - source: Table 4.2.22
            sample: hoist
            given: {power_lines: [{voltage: 220, distance: 9.9}]}
            item: power_lines[1]
            expect: {status: fail, limit: 10}

  - clause: 5.2.12
    not_encoded: {zh: 不检查基础周边的堆放物，属现场管理, en: What is stacked near the base is a matter of site management}
    checks:
      - id: 5.2.12
        strength: shall
        title: {zh: 基础周边不开挖井沟, en: No trench near the base}
        require: trench_distance > 5*m
        unit: m
        examples:
          - source: At 5 m it is still within the zone
            sample: hoist
            given: {trench_distance: 5}
            expect: {status: fail}
