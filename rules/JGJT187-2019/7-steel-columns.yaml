# 7 组合式基础，附录 B Caps on steel columns
works: [tower_crane]
phase: design
rules:
  - clause: 7.1.1
    informative: {zh: 基础可设的位置, en: Where the cap may stand}

  - clause: 7.1.2
    informative: {zh: 组合式基础的组成, en: What the foundation consists of}

  - clause: 7.1.3
    informative: {zh: 第 6 章的各项验算同样执行, en: The checks of chapter 6 run for it too}

  - clause: 7.1.4
    checks:
      - id: 7.1.4
        strength: shall
        title: {zh: 型钢平台与立柱的连接, en: Joints of a steel platform}
        when: is_platform
        ask:
          zh: 平台是否按 GB 50017 设计，与立柱的连接是否不弱于立柱？
          en: Is the platform designed to GB 50017, with joints as strong as the columns?

  - clause: 7.1.5
    checks:
      - id: 7.1.5
        strength: shall
        title: {zh: 立柱与桩同轴, en: Columns are centred on the piles}
        when: on_columns
        ask: {zh: 钢立柱是否与灌注桩同轴？, en: 'Does each column share the axis of its pile?'}

  - clause: 7.1.6
    checks:
      - id: 7.1.6
        strength: shall
        title: {zh: 避开结构构件, en: Clear of the structure}
        when: on_columns
        ask:
          zh: 承台和立柱是否避开基坑支护、楼层梁和竖向构件？
          en: Are the cap and columns clear of the pit's supports and of the building's beams, columns and walls?

  - clause: 7.1.7
    checks:
      - id: 7.1.7
        strength: shall
        title: {zh: 随挖随撑, en: Bracing follows the digging}
        when: on_columns
        ask:
          zh: 是否随分层开挖及时在四周设置剪刀撑，并放大其节点处的缀板？
          en: Is bracing fixed on all four sides as each layer is dug, with larger battens at its joints?

  - clause: 7.2.1
    informative: {zh: 第 5.2、6.2 节的构造验算同样执行, en: The checks of sections 5.2 and 6.2 run for the cap too}

  - clause: 7.2.2
    when: on_columns and columns.kind != "tube"
    checks:
      - id: 7.2.2a
        strength: should
        title: {zh: 格构柱截面边长, en: Side of a column}
        require: columns.side >= 400*mm
        unit: mm
        examples:
          - source: Just past the limit of the clause
            sample: lattice
            given: {columns: {side: 390}}
            expect: {status: fail, value: 390, limit: 400}
      - id: 7.2.2b
        strength: should
        title: {zh: 分肢角钢肢宽, en: Leg of the angles}
        require: columns.chord.leg >= 100*mm
        unit: mm
        examples:
          - source: Just past the limit of the clause
            sample: lattice
            given: {columns: {chord: {leg: 90, thickness: 10, area: 1716.7, gyration_radius: 17.6, inertia: 128.58, centroid: 25.9}}}
            expect: {status: fail, value: 90, limit: 100}
      - id: 7.2.2c
        strength: should
        title: {zh: 分肢角钢肢厚, en: Thickness of the angles}
        require: columns.chord.thickness >= 10*mm
        unit: mm
        examples:
          - source: Just past the limit of the clause
            sample: lattice
            given: {columns: {chord: {leg: 100, thickness: 8, area: 1563.8, gyration_radius: 19.8, inertia: 148.24, centroid: 27.6}}}
            expect: {status: fail, value: 8, limit: 10}
      - id: 7.2.2d
        strength: shall
        title: {zh: 缀件采用缀板, en: The columns are battened}
        require: columns.kind == "battened"
        examples:
          - source: Just past the limit of the clause
            sample: lattice
            given: {columns: {kind: laced}}
            expect: {status: fail}
      - id: 7.2.2e
        strength: should
        title: {zh: 伸入承台至厚度中心, en: The columns reach the middle of the cap}
        when: not is_platform
        require: columns.cap_embedment >= h / 2
        unit: m
        examples:
          - source: Just past the limit of the clause
            sample: lattice
            given: {columns: {cap_embedment: 0.65}}
            expect: {status: fail}

  - clause: 7.2.3
    when: on_columns and cast
    checks:
      - id: 7.2.3a
        strength: should
        title: {zh: 灌注桩直径, en: Diameter of the piles}
        require: piles.diameter >= 700*mm
        unit: mm
        examples:
          - source: Just past the limit of the clause
            sample: lattice
            given: {piles: {diameter: 650}}
            expect: {status: fail, value: 650, limit: 700}
      - id: 7.2.3b
        strength: shall
        title: {zh: 格构柱能插入钢筋笼, en: The column fits inside the cage}
        when: columns.kind != "tube"
        require: d - 2 * (piles.cover + piles.bar_diameter) >= sqrt(2) * columns.side
        unit: mm
        notes:
          - kind: reading
            zh: 按纵筋内侧的净直径不小于柱的对角线核对。
            en: The clear diameter inside the bars is compared with the diagonal of the column.
        examples:
          - source: 700 − 2 × 66 against 460 √2
            sample: lattice
            expect: {status: fail, value: 568, limit: 650.54}
      - id: 7.2.3c
        strength: shall
        title: {zh: 箍筋加密区长度, en: Length of close stirrups}
        require: piles.stirrups.close_length >= Max(5 * d, columns.pile_embedment)
        unit: m
        examples:
          - source: The column reaches below the close stirrups
            sample: lattice
            given: {columns: {pile_embedment: 4.5}}
            expect: {status: fail, limit: 4.5}

  - clause: 7.2.4
    when: on_columns and columns.kind != "tube"
    checks:
      - id: 7.2.4a
        strength: shall
        title: {zh: 插入灌注桩的长度, en: Length in the pile}
        require: columns.pile_embedment >= 2.0*m
        unit: m
        examples:
          - source: Just past the limit of the clause
            sample: lattice
            given: {columns: {pile_embedment: 1.9}}
            expect: {status: fail, value: 1.9, limit: 2.0}
      - id: 7.2.4b
        strength: should
        title: {zh: 插入长度与截面边长, en: Length in the pile against the side}
        require: columns.pile_embedment >= 5 * columns.side
        unit: m
        examples:
          - source: Just past the limit of the clause
            sample: lattice
            given: {columns: {pile_embedment: 2.2}}
            expect: {status: fail}
      - id: 7.2.4c
        strength: shall
        title: {zh: 立柱两端的锚固, en: Anchorage at both ends}
        ask:
          zh: 上端锚固是否满足抗拔和抗冲切，下端分肢是否与桩的纵筋焊接？
          en: Does the top anchorage resist pull-out and punching, and are the angles welded to the pile's bars?

  - clause: 7.2.5
    checks:
      - id: 7.2.5
        strength: shall
        title: {zh: 平台与塔身的连接, en: Joint between platform and mast}
        when: is_platform
        ask: {zh: 连接是否符合使用说明书？, en: 'Does the joint follow the manual?'}

  - clause: 7.2.6
    when: on_columns
    checks:
      - id: 7.2.6a
        strength: should
        title: {zh: 剪刀撑斜杆的截面面积, en: Area of a brace}
        when: columns.kind != "tube"
        require: columns.bracing.area > columns.chord.area
        unit: mm2
        examples:
          - source: Just past the limit of the clause
            sample: lattice
            given: {columns: {bracing: {area: 3150.2}}}
            expect: {status: fail}
      - id: 7.2.6b
        strength: should
        title: {zh: 剪刀撑斜杆的夹角, en: Angle of the braces}
        require: 45*deg <= columns.bracing.angle <= 60*deg
        unit: deg
        examples:
          - source: Just past the limit of the clause
            sample: lattice
            given: {columns: {bracing: {angle: 44}}}
            expect: {status: fail}
      - id: 7.2.6c
        strength: should
        title: {zh: 剪刀撑焊缝厚度, en: Size of their welds}
        require: columns.bracing.weld >= 6*mm
        unit: mm
        examples:
          - source: Just past the limit of the clause
            sample: lattice
            given: {columns: {bracing: {weld: 5}}}
            expect: {status: fail, value: 5, limit: 6}
      - id: 7.2.6d
        strength: should
        title: {zh: 剪刀撑绕角焊缝长度, en: Length of their welds}
        require: columns.bracing.weld_length >= 200*mm
        unit: mm
        examples:
          - source: Just past the limit of the clause
            sample: lattice
            given: {columns: {bracing: {weld_length: 190}}}
            expect: {status: fail, value: 190, limit: 200}
      - id: 7.2.6e
        strength: shall
        title: {zh: 设置水平剪刀撑, en: Horizontal bracing is fitted}
        when: columns.length > 4.5*m
        require: columns.bracing.has_horizontal
        examples:
          - source: Just past the limit of the clause
            sample: lattice
            given: {columns: {bracing: {has_horizontal: false}}}
            expect: {status: fail}
      - id: 7.2.6f
        strength: shall
        title: {zh: 水平剪刀撑的竖向间距, en: Spacing of horizontal bracing}
        when: columns.length > 4.5*m and columns.bracing.has_horizontal
        require: columns.bracing.horizontal_spacing <= 4*m
        unit: m
        examples:
          - source: Just past the limit of the clause
            sample: lattice
            given: {columns: {bracing: {horizontal_spacing: 4.1}}}
            expect: {status: fail, value: 4.1, limit: 4}

  - clause: 7.3.1
    informative: {zh: 第 6.3、6.4 节的计算已计入立柱的自重和长度, en: Sections 6.3 and 6.4 count the weight and length of the columns}

  - clause: 7.3.2
    for_each: c in loads
    when: on_columns and columns.kind != "tube"
    checks:
      - id: 7.3.2-1
        strength: shall
        title: {zh: 格构柱的整体稳定, en: Buckling of a column}
        require: Q / (phi("b", lamda_0, chord_steel.f_y) * 4 * A_0) <= chord_steel.f
        unit: MPa
        examples:
          - source: 1499.8 kN / (0.850 × 12 601 mm²)
            sample: lattice
            item: loads[2]
            tolerance: 0.002
            expect: {status: pass, value: 140.03, limit: 215}

  - clause: 7.3.2
    when: on_columns and columns.kind != "tube"
    checks:
      - id: 7.3.2-2
        strength: shall
        title: {zh: 格构柱的换算长细比, en: Equivalent slenderness}
        require: lamda_0 <= 120
        examples:
          - source: √((23 700/193.41)² + 21.875²)
            sample: lattice
            given: {columns: {length: 21}}
            expect: {status: fail, value: 124.47, limit: 120}
      - id: 7.3.2-3
        strength: shall
        title: {zh: 缀板柱的分肢长细比, en: Slenderness of an angle between battens}
        when: columns.kind == "battened"
        require: lamda_1 <= Min(0.5 * Max(lamda_0, 50), 40 * sqrt(235*MPa / chord_steel.f_y))
        notes:
          - kind: erratum
            zh: 式(7.3.2-3)缺失，取 GB 50017-2017 第 7.2.5 条的同一规定。
            en: Formula (7.3.2-3) is missing; the same rule is taken from GB 50017-2017, 7.2.5.
        examples:
          - source: 900/32 against half of √(46.534² + 28.125²)
            sample: lattice
            given: {columns: {panel: 1200}}
            expect: {status: fail, value: 28.125, limit: 27.187}
      - id: 7.3.2-4
        strength: shall
        title: {zh: 缀条柱的分肢长细比, en: Slenderness of an angle between laces}
        when: columns.kind == "laced"
        require: lamda_1 <= 0.7 * lamda_0
        examples:
          - source: 0.7 × √(46.534² + 40 × 12 601 / 1457.6)
            sample: lattice
            given: {columns: {kind: laced, panel: 400, lacing: {leg: 63, thickness: 6, area: 728.8, gyration_radius: 12.4, angle: 45}}}
            expect: {status: pass, value: 12.5, limit: 35.078}

  - clause: 7.3.2
    checks:
      - id: 7.3.2a
        strength: shall
        title: {zh: 钢管柱的强度和稳定, en: Strength and buckling of tubes}
        when: on_columns and columns.kind == "tube"
        ask: {zh: 钢管柱及其两端锚固是否按 GB 50017 验算合格？, en: 'Do the tubes and their anchorages satisfy GB 50017?'}

  - clause: 7.3.3
    let:
      A_0: columns.chord.area
      chord_steel:
        title: {zh: 分肢钢材的强度, en: Strengths of the angles}
        formula: steel_strength(columns.steel, columns.chord.thickness)
      H_0:
        title: {zh: 格构柱的计算长度, en: Buckling length}
        formula: columns.length + 2*m + Piecewise((0*m, is_platform), (h / 2, True))
        unit: m
        examples:
          - source: 6.3 + 2 + 0.7
            sample: lattice
            expect: {value: 9}
      I_x:
        title: {zh: 格构柱的惯性矩, en: Inertia of a column}
        number: 7.3.3-7
        formula: 4 * (columns.chord.inertia + A_0 * (columns.side / 2 - columns.chord.centroid)**2)
        unit: cm4
        examples:
          - source: The calculation at qiqiwenku.com/doc/896802.html
            sample: lattice
            expect: {value: 47135.0}
      lamda_x:
        title: {zh: 整个构件的长细比, en: Slenderness of the whole}
        number: 7.3.3-5
        formula: H_0 / sqrt(I_x / (4 * A_0))
        examples:
          - source: The same calculation
            sample: lattice
            expect: {value: 46.53}
      lamda_1:
        title: {zh: 分肢长细比, en: Slenderness of one angle}
        formula: >-
          (columns.panel - Piecewise((columns.battens.height, columns.kind == "battened"), (0*mm, True))) /
          columns.chord.gyration_radius
      lamda_0:
        title: {zh: 换算长细比, en: Equivalent slenderness}
        number: 7.3.3-1
        formula: >-
          sqrt(lamda_x**2 + Piecewise((lamda_1**2, columns.kind == "battened"), (40 * 4 * A_0 / (2 * columns.lacing.area),
          True)))

  - clause: 7.3.4
    let:
      V:
        title: {zh: 格构柱的剪力, en: Shear in a column}
        number: 7.3.4
        formula: 4 * A_0 * chord_steel.f / 85 * sqrt(chord_steel.f_y / (235*MPa))
        unit: kN
        examples:
          - source: 12 601 × 215 / 85
            sample: lattice
            expect: {value: 31.873}

  - clause: 7.3.5
    when: on_columns and columns.kind != "tube"
    let:
      b_c:
        title: {zh: 分肢形心轴的距离, en: Between the centroids of the angles}
        symbol: b_1
        formula: columns.side - 2 * columns.chord.centroid
        unit: mm
      batten_steel:
        title: {zh: 缀板钢材的强度, en: Strengths of the battens}
        formula: steel_strength(columns.steel, columns.battens.thickness)
      M_0: {title: {zh: 缀板的弯矩, en: Moment in a batten}, number: 7.3.5-1, formula: V * columns.panel / 4, unit: kN*m}
      V_0: {title: {zh: 缀板的剪力, en: Shear in a batten}, number: 7.3.5-2, formula: V * columns.panel / (2 * b_c), unit: kN}
      lamda_d:
        title: {zh: 斜缀条的长细比, en: Slenderness of a lace}
        formula: b_c / sin(columns.lacing.angle) / columns.lacing.gyration_radius
    checks:
      - id: 7.3.5-1
        strength: shall
        title: {zh: 缀板的受弯强度, en: Bending of a batten}
        when: columns.kind == "battened"
        require: 6 * M_0 / (columns.battens.thickness * columns.battens.height**2) <= batten_steel.f
        unit: MPa
        examples:
          - source: 31.87 × 1.0/4 over 10 × 140²/6
            sample: lattice
            given: {columns: {battens: {height: 140}}}
            expect: {status: fail, value: 243.92, limit: 215}
      - id: 7.3.5-2
        strength: shall
        title: {zh: 缀板的受剪强度, en: Shear in a batten}
        when: columns.kind == "battened"
        require: 1.5 * V_0 / (columns.battens.thickness * columns.battens.height) <= batten_steel.f_v
        unit: MPa
        examples:
          - source: 1.5 × 31.87 / (2 × 0.3738) over 3000 mm²
            sample: lattice
            expect: {status: pass, value: 21.317, limit: 125}
      - id: 7.3.5-3
        strength: shall
        title: {zh: 斜缀条的稳定, en: Buckling of a lace}
        when: columns.kind == "laced"
        require: >-
          V / (2 * sin(columns.lacing.angle)) / (phi("b", lamda_d, chord_steel.f_y) * Min(0.6 + 0.0015 * Max(lamda_d, 20), 1)
          * columns.lacing.area) <= chord_steel.f
        unit: MPa
        notes:
          - kind: reading
            zh: 单面连接的角钢按 GB 50017 折减。
            en: An angle fixed by one leg is reduced as in GB 50017.
        examples:
          - source: 22.54 kN / (0.8885 × 0.664 × 728.8 mm²)
            sample: lattice
            given: {columns: {kind: laced, panel: 400, lacing: {leg: 63, thickness: 6, area: 728.8, gyration_radius: 12.4, angle: 45}}}
            tolerance: 0.003
            expect: {status: pass, value: 52.421}

  - clause: 7.3.6
    checks:
      - id: 7.3.6
        strength: shall
        title: {zh: 格构柱的焊缝, en: Welds of the columns}
        when: on_columns and columns.kind != "tube"
        ask: {zh: 连接焊缝是否按 GB 50017 验算合格？, en: 'Do the welds satisfy GB 50017?'}

  - clause: 7.3.7
    checks:
      - id: 7.3.7
        strength: shall
        title: {zh: 型钢平台的承载力, en: Capacity of a steel platform}
        when: is_platform
        ask:
          zh: 平台的受弯、受剪、受扭及其连接是否按 GB 50017 验算合格？
          en: Do the platform and its joints satisfy GB 50017 in bending, shear and torsion?

  - clause: B.0.1
    when: on_columns and columns.kind == "battened"
    checks:
      - id: B.0.1a
        strength: shall
        title: {zh: 缀板与分肢的线刚度比, en: Stiffness of the battens over that of the angles}
        require: >-
          columns.battens.thickness * columns.battens.height**3 / (12 * b_c) / (columns.chord.inertia / columns.panel) >= 6
        notes:
          - kind: reading
            zh: 同一平面内两块缀板对应两根角钢组成的分肢，即一块缀板比一根角钢。
            en: In either plane two battens act with a limb of two angles, so one batten is set against one angle.
        examples:
          - source: (10 × 250³/12 / 373.8) / (7 795 300 / 1000)
            sample: lattice
            given: {columns: {battens: {height: 250}}}
            expect: {status: fail, value: 4.4686}
      - id: B.0.1b
        strength: should
        title: {zh: 缀板间距, en: Spacing of the battens}
        require: columns.panel <= 2 * b_c
        unit: mm
        examples:
          - source: 2 × (460 − 86.2)
            sample: lattice
            expect: {status: fail, limit: 747.6}

  - clause: B.0.1
    not_encoded:
      zh: 缀板高度和厚度的建议公式未能核实；其强度和刚度已验算
      en: The advised height and thickness of battens could not be confirmed. Their strength and stiffness are checked

  - clause: B.0.2
    when: on_columns and columns.kind == "laced"
    checks:
      - id: B.0.2a
        strength: shall
        title: {zh: 斜缀条与轴线的夹角, en: Angle of the laces}
        require: 40*deg <= columns.lacing.angle <= 60*deg
        unit: deg
        examples:
          - source: Just past the limit of the clause
            sample: lattice
            given: {columns: {kind: laced, panel: 400, lacing: {leg: 63, thickness: 6, area: 728.8, gyration_radius: 12.4, angle: 39}}}
            expect: {status: fail}
      - id: B.0.2b
        strength: should
        title: {zh: 缀条肢宽, en: Leg of a lace}
        require: columns.lacing.leg >= 63*mm
        unit: mm
        examples:
          - source: Just past the limit of the clause
            sample: lattice
            given: {columns: {kind: laced, panel: 400, lacing: {leg: 56, thickness: 6, area: 642, gyration_radius: 11, angle: 45}}}
            expect: {status: fail}
      - id: B.0.2c
        strength: should
        title: {zh: 缀条肢厚, en: Thickness of a lace}
        require: columns.lacing.thickness >= 6*mm
        unit: mm
        examples:
          - source: Just past the limit of the clause
            sample: lattice
            given: {columns: {kind: laced, panel: 400, lacing: {leg: 63, thickness: 5, area: 614, gyration_radius: 12.4, angle: 45}}}
            expect: {status: fail}
      - id: B.0.2d
        strength: should
        title: {zh: 缀条长细比, en: Slenderness of a lace}
        require: lamda_d <= 80
        examples:
          - source: Just past the limit of the clause
            sample: lattice
            given: {columns: {kind: laced, panel: 400, lacing: {leg: 63, thickness: 6, area: 728.8, gyration_radius: 6.5, angle: 45}}}
            expect: {status: fail}

  - clause: B.0.3
    when: on_columns and columns.kind != "tube"
    checks:
      - id: B.0.3a
        strength: should
        title: {zh: 缀件的搭接长度, en: Lap on the angles}
        when: not columns.gussets
        require: columns.lap >= columns.chord.leg / 2
        unit: mm
        examples:
          - source: Just past the limit of the clause
            sample: lattice
            given: {columns: {lap: 75}}
            expect: {status: fail}
      - id: B.0.3b
        strength: should
        title: {zh: 焊脚尺寸, en: Leg of the welds}
        require: >-
          5*mm <= columns.weld <= Piecewise((columns.battens.thickness, columns.kind == "battened"),
          (columns.lacing.thickness, True))
        unit: mm
        examples:
          - source: Just past the limit of the clause
            sample: lattice
            given: {columns: {weld: 11}}
            expect: {status: fail}
