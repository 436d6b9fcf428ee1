# 2.2.4 水泥土墙支护 Cement-soil walls: proportions, mixing and inspection.
works: [gravity_wall]
rules:
  - clause: 2.2.4
    phase: design
    let:
      h: depth
      mixed_soils:
        title: {zh: 墙体穿过的土类, en: Soils that the wall passes through}
        formula: '[i.layer.soil for i in between(profile.layers, 0, h + wall.embedment)]'
      shallow_and_soft:
        title: {zh: 软土中深度不大于 5 m 的基坑, en: A pit no deeper than 5 m in soft soil}
        formula: h <= 5*m and Any(i.layer.soil in ("muck", "mucky_soil", "peat") or i.layer.soil == "clay" and i.layer.state in ("flowing", "soft") for i in between(profile.layers, 0, h + wall.embedment))
      least_replacement:
        title: {zh: 格栅的最小置换率, en: Least share of cement soil in a lattice}
        table:
          by: ['"muck" in mixed_soils or "peat" in mixed_soils', '"mucky_soil" in mixed_soils']
          rows:
            - [true, any, 0.8]
            - [false, true, 0.7]
            - [false, false, 0.6]
        notes:
          - {kind: reading, zh: 按墙体穿过的最软土层取值，泥炭按淤泥。, en: 'The softest soil that the wall passes through governs, and peat counts as muck.'}
        examples:
          - {source: Section 2.2.4, profile: {layers: [{name: 淤泥, state: soft, thickness: 20}]}, given: {depth: 4, wall: {embedment: 4}}, expect: {value: 0.8}}
          - source: Section 2.2.4
            profile: {layers: [{name: 淤泥质土, state: soft, thickness: 20}]}
            given: {depth: 4, wall: {embedment: 4}}
            expect: {value: 0.7}
          - {source: Section 2.2.4, profile: {layers: [{name: 黏土, state: soft, thickness: 20}]}, given: {depth: 4, wall: {embedment: 4}}, expect: {value: 0.6}}
    checks:
      - id: 2.2.4a
        strength: should
        title: {zh: 格栅的置换率, en: Share of cement soil in a lattice}
        when: wall.form == "lattice"
        require: wall.replacement_ratio >= least_replacement
        examples:
          - source: Section 2.2.4
            profile: {layers: [{name: 淤泥, state: soft, thickness: 20}]}
            given: {depth: 4, wall: {form: lattice, embedment: 4, replacement_ratio: 0.79}}
            expect: {status: fail, limit: 0.8}
      - id: 2.2.4b
        strength: should
        title: {zh: 格栅的长宽比, en: Proportions of a cell}
        when: wall.form == "lattice"
        require: Max(wall.cell_length / wall.cell_width, wall.cell_width / wall.cell_length) <= 2
        examples:
          - {source: Section 2.2.4, given: {wall: {form: lattice, cell_length: 1, cell_width: 2.1}}, expect: {status: fail, limit: 2}}
      - id: 2.2.4c
        strength: should
        title: {zh: 桩间搭接宽度, en: Overlap of the piles}
        require: wall.overlap >= Piecewise((150*mm, wall.cuts_off_water), (100*mm, True))
        unit: mm
        doubts:
          - when: wall.overlap < 150*mm
            zh: 仅满足手册；JGJ 120-2012 6.2.4 不论是否截水均为 150 mm。
            en: This meets only the handbook; JGJ 120-2012 6.2.4 asks for 150 mm whether or not the wall cuts off water.
        examples:
          - {source: Section 2.2.4, given: {wall: {cuts_off_water: true, overlap: 140}}, expect: {status: fail, limit: 150}}
          - {source: 'Within the handbook, but not the code', given: {wall: {cuts_off_water: false, overlap: 100}}, expect: {status: needs_review}}
      - id: 2.2.4d
        strength: may
        title: {zh: 软土中的经验墙宽, en: Usual width in soft soil}
        when: shallow_and_soft
        require: 0.6*h <= wall.width <= 0.8*h
        unit: m
        notes:
          - {kind: reading, zh: 式中的 h₀ 按开挖深度理解。, en: The h₀ of these rules of thumb is read as the depth of the pit.}
        doubts:
          - when: wall.width < Piecewise((0.8, "muck" in mixed_soils), (0.7, "mucky_soil" in mixed_soils), (0, True)) * h
            zh: 仅满足手册；JGJ 120-2012 6.2.2 在淤泥质土中为 0.7h，淤泥中为 0.8h。
            en: This meets only the handbook; JGJ 120-2012 6.2.2 asks for 0.7 h in mucky soil and 0.8 h in muck.
        examples:
          - source: 0.6 × 4 to 0.8 × 4
            profile: {layers: [{name: 淤泥, state: soft, thickness: 20}]}
            given: {depth: 4, wall: {width: 2.3, embedment: 3.1}}
            expect: {status: fail, range: [2.4, 3.2]}
      - id: 2.2.4e
        strength: may
        title: {zh: 软土中的经验插入深度, en: Usual embedment in soft soil}
        when: shallow_and_soft
        require: 0.8*h <= wall.embedment <= 1.2*h
        unit: m
        doubts:
          - when: wall.embedment < Piecewise((1.3, "muck" in mixed_soils), (1.2, "mucky_soil" in mixed_soils), (0, True)) * h
            zh: 仅满足手册；JGJ 120-2012 6.2.2 在淤泥质土中为 1.2h，淤泥中为 1.3h。
            en: This meets only the handbook; JGJ 120-2012 6.2.2 asks for 1.2 h in mucky soil and 1.3 h in muck.
        examples:
          - source: 0.8 × 4 to 1.2 × 4
            profile: {layers: [{name: 淤泥, state: soft, thickness: 20}]}
            given: {depth: 4, wall: {embedment: 3.1}}
            expect: {status: fail, range: [3.2, 4.8]}
      - id: 2.2.4f
        strength: should
        title: {zh: 水泥土墙的基坑深度上限, en: Greatest depth for a cement-soil wall}
        require: h <= 6*m
        unit: m
        notes:
          - kind: caution
            zh: 2.2.1 的选型表为 6 m，本节为 7 m，取较严者。
            en: The table in 2.2.1 has 6 m and this section 7 m; the stricter is taken.
        examples:
          - {source: Section 2.2.4, given: {depth: 6.1}, expect: {status: fail, limit: 6}}
      - id: 2.2.4g
        strength: should
        title: {zh: 地基土承载力, en: Bearing capacity of the ground to be mixed}
        require: ground_bearing <= 150*kPa
        unit: kPa
        examples:
          - {source: Section 2.2.4, given: {ground_bearing: 160}, expect: {status: fail, limit: 150}}
      - id: 2.2.4h
        strength: may
        title: {zh: 一般的水泥掺入比, en: Usual cement content}
        require: wall.cement_content >= 12*percent
        unit: '%'
        notes:
          - kind: reading
            zh: 构造要求为 12%～14%，施工要点的范围更高；此处只核下限。
            en: The section gives 12 to 14 % here and higher ranges for each method, so only the lower end is checked.
        examples:
          - {source: Section 2.2.4, given: {wall: {cement_content: 11}}, expect: {status: fail, limit: 12}}
      - id: 2.2.4i
        strength: should
        title: {zh: 喷浆搅拌的水泥掺入比, en: 'Cement content, mixing with slurry'}
        when: wall.method == "wet_mixing"
        require: 15*percent <= wall.cement_content <= 18*percent
        unit: '%'
        examples:
          - {source: Section 2.2.4, given: {wall: {method: wet_mixing, cement_content: 14}}, expect: {status: fail, range: [15, 18]}}
      - id: 2.2.4j
        strength: should
        title: {zh: 喷粉搅拌的水泥掺入比, en: 'Cement content, mixing with powder'}
        when: wall.method == "dry_mixing"
        require: 13*percent <= wall.cement_content <= 16*percent
        unit: '%'
        examples:
          - {source: Section 2.2.4, given: {wall: {method: dry_mixing, cement_content: 12}}, expect: {status: fail, range: [13, 16]}}
      - id: 2.2.4k
        strength: shall
        title: {zh: 水泥土的无侧限抗压强度, en: Unconfined strength of the cement soil}
        require: wall.strength >= 0.8*MPa
        unit: MPa
        notes:
          - kind: reading
            zh: 手册按 30 d 龄期；以 28 d 强度比较，偏于安全。
            en: The handbook speaks of 30 days. The strength at 28 days is compared, which is on the safe side.
        examples:
          - {source: Section 2.2.4, given: {wall: {strength: 0.79}}, expect: {status: fail, limit: 0.8}}
      - id: 2.2.4-1
        strength: should
        title: {zh: 优先采用喷浆搅拌, en: Mixing with slurry is preferred}
        require: wall.method == "wet_mixing"
        examples:
          - {source: Section 2.2.4, given: {wall: {method: dry_mixing}}, expect: {status: fail}}
      - id: 2.2.4-3a
        strength: should
        title: {zh: 切割搭接施工的搭接长度, en: Overlap cut into the previous pile}
        when: wall.method != "jet_grouting"
        require: wall.overlap >= 200*mm
        unit: mm
        examples:
          - {source: Section 2.2.4, given: {wall: {method: wet_mixing, overlap: 150}}, expect: {status: fail, limit: 200}}
      - id: 2.2.4-6
        strength: should
        title: {zh: 高压喷射的搭接宽度, en: Overlap of jetted bodies}
        when: wall.method == "jet_grouting"
        require: wall.overlap >= Piecewise((200*mm, wall.jet_pattern == "fixed"), (150*mm, True))
        unit: mm
        examples:
          - {source: Section 2.2.4, given: {wall: {method: jet_grouting, jet_pattern: fixed, overlap: 190}}, expect: {status: fail, limit: 200}}
          - {source: Section 2.2.4, given: {wall: {method: jet_grouting, jet_pattern: swinging, overlap: 140}}, expect: {status: fail, limit: 150}}

  - clause: 2.2.4
    phase: construction
    checks:
      - id: 2.2.4-2a
        strength: shall
        title: {zh: 搅拌机的对中偏差, en: Centring of the rig}
        when: wall.method != "jet_grouting"
        require: construction.cement_soil.centring <= 20*mm
        unit: mm
        examples:
          - {source: Section 2.2.4, given: {wall: {method: wet_mixing}, construction: {cement_soil: {centring: 21}}}, expect: {status: fail, limit: 20}}
      - id: 2.2.4-2b
        strength: shall
        title: {zh: 搅拌机的垂直度, en: Lean of the rig}
        when: wall.method != "jet_grouting"
        require: construction.cement_soil.rig_lean <= 1*percent
        unit: '%'
        examples:
          - {source: Section 2.2.4, given: {wall: {method: wet_mixing}, construction: {cement_soil: {rig_lean: 1.1}}}, expect: {status: fail, limit: 1}}
      - id: 2.2.4-2c
        strength: shall
        title: {zh: 上下搅拌的次数, en: Passes of the mixer}
        when: wall.method != "jet_grouting"
        require: construction.cement_soil.passes >= 2
        examples:
          - {source: Section 2.2.4, given: {wall: {method: wet_mixing}, construction: {cement_soil: {passes: 1}}}, expect: {status: fail, limit: 2}}
      - id: 2.2.4-2d
        strength: should
        title: {zh: 喷浆时的升降速度, en: Speed while injecting}
        when: wall.method == "wet_mixing"
        require: construction.cement_soil.lift_rate <= 0.5*m/minute
        unit: m/min
        examples:
          - {source: Section 2.2.4, given: {wall: {method: wet_mixing}, construction: {cement_soil: {lift_rate: 0.6}}}, expect: {status: fail, limit: 0.5}}
      - id: 2.2.4-2e
        strength: should
        title: {zh: 搅拌浆液的水灰比, en: Water-cement ratio for mixing}
        when: wall.method == "wet_mixing"
        require: construction.cement_soil.water_cement_ratio <= 0.5
        examples:
          - source: Section 2.2.4
            given: {wall: {method: wet_mixing}, construction: {cement_soil: {water_cement_ratio: 0.55}}}
            expect: {status: fail, limit: 0.5}
      - id: 2.2.4-2f
        strength: should
        title: {zh: 泵送压力, en: Pumping pressure}
        when: wall.method == "wet_mixing"
        require: construction.cement_soil.pump_pressure > 0.3*MPa
        unit: MPa
        examples:
          - {source: Section 2.2.4, given: {wall: {method: wet_mixing}, construction: {cement_soil: {pump_pressure: 0.3}}}, expect: {status: fail, limit: 0.3}}
      - id: 2.2.4-3b
        strength: should
        title: {zh: 相邻桩的施工间隔, en: Interval between neighbouring piles}
        when: wall.method == "wet_mixing"
        require: construction.cement_soil.longest_interval <= 10*hour
        unit: h
        examples:
          - {source: Section 2.2.4, given: {wall: {method: wet_mixing}, construction: {cement_soil: {longest_interval: 11}}}, expect: {status: fail, limit: 10}}
      - id: 2.2.4-3c
        strength: shall
        title: {zh: 搭接与头尾接缝, en: 'Cutting in, and the closing joint'}
        ask:
          zh: 后桩是否都在前桩硬化前切入，首尾相接处是否已作加强？
          en: Is each pile cut into the last before that hardens, and is the joint where the work starts and ends strengthened?
      - id: 2.2.4-4
        strength: shall
        title: {zh: 试桩, en: Trial piles}
        ask:
          zh: 开工前是否做了试桩或试喷，并据此定出配比、桩径和施工参数？
          en: Were trial piles mixed or jetted first, and do the mix, diameter and working parameters follow from them?
      - id: 2.2.4-5
        strength: should
        title: {zh: 高压喷射的水灰比, en: Water-cement ratio for jetting}
        when: wall.method == "jet_grouting"
        require: 1.0 <= construction.cement_soil.water_cement_ratio <= 1.5
        examples:
          - source: Section 2.2.4
            given: {wall: {method: jet_grouting}, construction: {cement_soil: {water_cement_ratio: 1.6}}}
            expect: {status: fail, range: [1, 1.5]}
      - id: 2.2.4-7
        strength: shall
        title: {zh: 插筋的时机和长度, en: Inserting steel}
        when: given(wall.insert_length)
        ask:
          zh: 成桩后是否随即插入钢筋或型钢，插入和外露长度是否符合设计？
          en: Is the steel inserted as soon as a pile is made, to the designed depth and projection?
      - id: 2.2.4-9a
        strength: shall
        title: {zh: 开挖时的龄期, en: Age at digging}
        require: earthworks.wall_age >= 28*day
        unit: d
        examples:
          - {source: Section 2.2.4, given: {earthworks: {wall_age: 27}}, expect: {status: fail, limit: 28}}
      - id: 2.2.4-9b
        strength: shall
        title: {zh: 开挖时的强度, en: Strength at digging}
        require: construction.cement_soil.strength >= wall.strength
        unit: MPa
        examples:
          - {source: Section 2.2.4, given: {wall: {strength: 1}, construction: {cement_soil: {strength: 0.9}}}, expect: {status: fail, limit: 1}}
      - id: 2.2.4-10a
        strength: shall
        title: {zh: 成桩质量的初次检查, en: First check of the piles}
        require: construction.cement_soil.first_check <= 7*day
        unit: d
        examples:
          - {source: Section 2.2.4, given: {construction: {cement_soil: {first_check: 8}}}, expect: {status: fail, limit: 7}}

  - clause: 2.2.4
    phase: acceptance
    notes:
      - kind: reading
        zh: 手册未规定合格率，每个实测值都须在允许范围内。
        en: The handbook sets no pass rate, so every sample has to be within the tolerance.
    checks:
      - id: 2.2.4-8a
        strength: shall
        title: {zh: 桩位偏差, en: Position of the piles}
        require: Max(Abs(x) for x in inspection.cement_soil.position) <= 50*mm
        unit: mm
        examples:
          - {source: Section 2.2.4, given: {inspection: {cement_soil: {position: [0, -55.0]}}}, expect: {status: fail, limit: 50}}
      - id: 2.2.4-8b
        strength: should
        title: {zh: 桩的垂直度, en: Lean of the piles}
        require: Max(Abs(x) for x in inspection.cement_soil.verticality) <= 0.5*percent
        unit: '%'
        examples:
          - {source: Section 2.2.4, given: {inspection: {cement_soil: {verticality: [0, -0.55]}}}, expect: {status: fail, limit: 0.5}}

  - clause: 2.2.4
    phase: acceptance
    checks:
      - id: 2.2.4-10b
        strength: should
        title: {zh: 钻芯数量, en: Piles cored}
        require: coring.cored_piles >= Max(ceiling(2*percent * coring.pile_count), 5)
        doubts:
          - when: coring.cored_piles < 6
            zh: 仅满足手册；GB 50202-2018 7.8.2 要求至少 6 根。
            en: This meets only the handbook; GB 50202-2018 7.8.2 asks for at least 6.
        examples:
          - {source: Section 2.2.4, given: {coring: {pile_count: 420, cored_piles: 8}}, expect: {status: fail, limit: 9}}
          - {source: 'Within the handbook, but not the code', given: {coring: {pile_count: 100, cored_piles: 5}}, expect: {status: needs_review}}
      - id: 2.2.4-10c
        strength: shall
        title: {zh: 芯样的抗压强度, en: Strength of the cores}
        require: Min(inspection.cement_soil.strength) >= wall.strength
        unit: MPa
        examples:
          - {source: Section 2.2.4, given: {wall: {strength: 1}, inspection: {cement_soil: {strength: [1.3, 0.9]}}}, expect: {status: fail, limit: 1}}

  - clause: 2.2.4
    works: [embedded_wall]
    phase: acceptance
    when: wall.kind == "steel_sections" and inspection.in_cement_soil
    notes:
      - kind: reading
        zh: 手册未规定合格率，每个实测值都须在允许范围内。
        en: The handbook sets no pass rate, so every sample has to be within the tolerance.
    checks:
      - id: 2.2.4-8c
        strength: shall
        title: {zh: 型钢长度, en: Length of the steel}
        require: Max(Abs(x) for x in inspection.sections.length) <= 10*mm
        unit: mm
        examples:
          - source: Section 2.2.4, table 2-2
            given: {wall: {kind: steel_sections}, inspection: {in_cement_soil: true, sections: {length: [0, -11.0]}}}
            expect: {status: fail, limit: 10}
      - id: 2.2.4-8d
        strength: shall
        title: {zh: 型钢垂直度, en: Lean of the steel}
        require: Max(Abs(x) for x in inspection.sections.verticality) < 1*percent
        unit: '%'
        examples:
          - source: Section 2.2.4, table 2-2
            given: {wall: {kind: steel_sections}, inspection: {in_cement_soil: true, sections: {verticality: [0, -1]}}}
            expect: {status: fail, limit: 1}
      - id: 2.2.4-8e
        strength: shall
        title: {zh: 型钢插入标高, en: Level of the steel}
        require: Max(Abs(x) for x in inspection.sections.top_level) <= 30*mm
        unit: mm
        notes:
          - {kind: erratum, zh: 表 2-2 印作 +30，按 ±30 mm 核查。, en: Table 2-2 prints +30; ±30 mm is taken.}
        examples:
          - source: Section 2.2.4, table 2-2
            given: {wall: {kind: steel_sections}, inspection: {in_cement_soil: true, sections: {top_level: [0, -33.0]}}}
            expect: {status: fail, limit: 30}
      - id: 2.2.4-8f
        strength: shall
        title: {zh: 型钢平面位置, en: Position of the steel}
        require: Max(Abs(x) for x in Join(inspection.sections.position_along, inspection.sections.position_across)) <= 10*mm
        unit: mm
        examples:
          - source: Section 2.2.4, table 2-2
            given: {wall: {kind: steel_sections}, inspection: {in_cement_soil: true, sections: {position_along: [-11], position_across: [3]}}}
            expect: {status: fail, limit: 10}

  - clause: 2.2.4
    works: [embedded_wall]
    phase: design
    when: wall.kind == "steel_sections" and lagging.material == "none"
    checks:
      - id: 2.2.4l
        strength: may
        title: {zh: 型钢水泥土墙的基坑深度, en: Depth for cement soil with steel sections}
        require: depth <= 10*m
        unit: m
        examples:
          - source: Section 2.2.4
            given: {wall: {kind: steel_sections}, lagging: {material: none}, depth: 10.5}
            expect: {status: fail, limit: 10}
      - id: 2.2.4m
        strength: may
        title: {zh: 型钢水泥土墙的水泥掺入比, en: Cement content round steel sections}
        when: given(curtain)
        require: curtain.cement_content >= 20*percent
        unit: '%'
        examples:
          - source: Section 2.2.4
            given: {wall: {kind: steel_sections}, lagging: {material: none}, curtain: {cement_content: 18}}
            expect: {status: fail, limit: 20}
