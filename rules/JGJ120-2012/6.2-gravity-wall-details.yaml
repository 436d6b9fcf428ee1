# 6.2 构造、6.3 施工与检测 Details, construction and testing of a gravity cement-soil wall.
phase: design
works: [gravity_wall]
rules:
  - let:
      lattice: {title: {zh: 格栅式, en: The wall is a lattice}, formula: wall.form == "lattice"}
      in_muck:
        title: {zh: 墙身范围内有淤泥, en: The wall passes through muck}
        formula: Any(i.layer.soil in ("muck", "peat") for i in between(layers, 0, z_t))
        notes:
          - kind: reading
            zh: 按墙身范围内最软的土类取限值；泥炭按淤泥对待。
            en: The softest soil over the wall's height sets the limit, and peat counts as muck.
      in_mucky_soil:
        title: {zh: 墙身范围内有淤泥质土, en: The wall passes through mucky soil}
        formula: Any(i.layer.soil == "mucky_soil" for i in between(layers, 0, z_t))

  - clause: 6.2.1
    checks:
      - id: 6.2.1
        strength: should
        title: {zh: 采用喷浆搅拌桩, en: Piles mixed with slurry}
        require: wall.method == "wet_mixing"
        examples:
          - {source: Clause 6.2.1, given: {wall: {method: dry_mixing}}, expect: {status: fail}}

  - clause: 6.2.2
    when: in_muck or in_mucky_soil
    checks:
      - id: 6.2.2a
        strength: should
        title: {zh: 软土中的嵌固深度, en: Embedment in soft soil}
        require: l_d >= Piecewise((1.3, in_muck), (1.2, True)) * h
        examples:
          - source: 1.3 × 5
            profile: &muck {layers: [{name: 淤泥, thickness: 30, unit_weight: 16, cohesion: 8}]}
            given: &wall {depth: 5, wall: {width: 3.9, embedment: 6.4, form: lattice, replacement_ratio: 0.79, cell_length: 1.5, cell_width: 0.8}}
            expect: {status: fail, limit: 6.5}
          - source: 1.2 × 5
            profile: &mucky {layers: [{name: 淤泥质土, thickness: 30}]}
            given: *wall
            expect: {status: pass, limit: 6}
      - id: 6.2.2b
        strength: should
        title: {zh: 软土中的墙宽, en: Width in soft soil}
        require: B >= Piecewise((0.8, in_muck), (0.7, True)) * h
        examples:
          - {source: 0.8 × 5, profile: *muck, given: *wall, expect: {status: fail, limit: 4}}
          - {source: 0.7 × 5, profile: *mucky, given: *wall, expect: {status: pass, limit: 3.5}}

  - clause: 6.2.3
    for_each: layer in layers
    let:
      delta:
        title: {zh: 计算系数, en: Factor of the soil}
        formula: Piecewise((0.7, layer.soil in ("sand", "silt")), (0.5, True))

  - clause: 6.2.3
    when: lattice
    let:
      A: {title: {zh: 格栅内的土体面积, en: Area of the soil in a cell}, formula: wall.cell_length * wall.cell_width, unit: m2}
      u: {title: {zh: 计算周长, en: Perimeter of the cell}, formula: 2 * (wall.cell_length + wall.cell_width)}
      delta_c:
        title: {zh: 按厚度加权的 δc, en: 'δc, averaged by thickness'}
        formula: Sum(i.layer.delta * i.layer.c * i.thickness for i in between(layers, 0, z_t)) / z_t
        unit: kPa
        notes:
          - kind: reading
            zh: 多层土的 δc 在墙深范围内按厚度加权；砂土、粉土以外的土均取 δ = 0.5。
            en: In layered ground δc is averaged over the wall's height. Any soil but sand and silt takes δ = 0.5.
    checks:
      - id: 6.2.3a
        strength: should
        title: {zh: 格栅的面积置换率, en: Replacement ratio of the lattice}
        require: wall.replacement_ratio >= Piecewise((0.8, in_muck), (0.7, in_mucky_soil), (0.6, True))
        examples:
          - {source: 'Clause 6.2.3, muck', profile: *muck, given: *wall, expect: {status: fail, limit: 0.8}}
          - {source: 'Clause 6.2.3, mucky soil', profile: *mucky, given: *wall, expect: {status: pass, limit: 0.7}}
          - {source: 'Clause 6.2.3, sand', sample: gravity, given: *wall, expect: {status: pass, limit: 0.6}}
      - id: 6.2.3b
        strength: should
        title: {zh: 格栅内侧的长宽比, en: Proportions of a cell}
        require: Max(wall.cell_length / wall.cell_width, wall.cell_width / wall.cell_length) <= 2
        examples:
          - {source: 2.1 / 1, given: {wall: {form: lattice, cell_length: 1, cell_width: 2.1}}, expect: {status: fail, value: 2.1}}
      - id: 6.2.3c
        strength: shall
        title: {zh: 格栅内的土体面积, en: Area of the soil in a cell}
        require: A <= delta_c * u / gamma_m(0, z_t)
        unit: m2
        doubts:
          - when: A > Min(i.layer.delta * i.layer.c for i in between(layers, 0, z_t)) * u / gamma_m(0, z_t)
            zh: 规程未说明多层土的黏聚力如何取值；按其中最弱的土层计算，则不满足要求。
            en: The standard does not say which cohesion to take in layered ground. With that of the weakest layer, the check fails.
        examples:
          - {source: 1.5 × 0.8 against 0.5 × 8 × 4.6 / 16, profile: *muck, given: *wall, expect: {status: fail, value: 1.2, limit: 1.15}}
          - source: (0.7 × 20 × 5.7 + 0.5 × 8 × 5.7) / 11.4 × 4.6 / 16
            profile: {layers: [{name: 粉土, thickness: 5.7, unit_weight: 16, cohesion: 20}, {name: 淤泥, thickness: 30, unit_weight: 16, cohesion: 8}]}
            given: *wall
            expect: {status: needs_review, limit: 2.5875}

  - clause: 6.2.4
    checks:
      - id: 6.2.4
        strength: should
        title: {zh: 搅拌桩的搭接宽度, en: Overlap of the piles}
        require: wall.overlap >= 150*mm
        unit: mm
        examples:
          - {source: Clause 6.2.4, given: {wall: {overlap: 149}}, expect: {status: fail, limit: 150}}

  - clause: 6.2.5
    informative:
      zh: 水泥土墙兼作截水帷幕时，按 7.2 节各条核查。
      en: As a cut-off, the wall is checked under the clauses of section 7.2.

  - clause: 6.2.6
    checks:
      - id: 6.2.6a
        strength: should
        title: {zh: 墙体 28 d 无侧限抗压强度, en: Strength of the wall at 28 days}
        require: wall.strength >= 0.8*MPa
        unit: MPa
        examples:
          - {source: Clause 6.2.6, given: {wall: {strength: 0.79}}, expect: {status: fail, limit: 0.8}}
      - id: 6.2.6b
        strength: should
        title: {zh: 杆筋的插入深度, en: Depth of the inserted bars}
        when: given(wall.insert_length)
        require: wall.insert_length > h
        examples:
          - {source: Clause 6.2.6, given: {depth: 5, wall: {insert_length: 5}}, expect: {status: fail}}
      - id: 6.2.6c
        strength: shall
        title: {zh: 杆筋锚入面板, en: Anchorage of the bars in the slab}
        when: given(wall.insert_length)
        ask: {zh: 杆筋是否锚入墙顶面板内？, en: Are the inserted bars anchored in a slab on top of the wall?}

  - clause: 6.2.7
    checks:
      - id: 6.2.7a
        strength: should
        title: {zh: 墙顶设置混凝土连接面板, en: A concrete slab ties the top of the wall}
        require: given(top_slab)
        examples:
          - {source: Clause 6.2.7, given: {depth: 5}, expect: {status: fail}}
      - id: 6.2.7b
        strength: should
        title: {zh: 面板厚度, en: Thickness of the slab}
        when: given(top_slab)
        require: top_slab.thickness >= 150*mm
        unit: mm
        examples:
          - {source: Clause 6.2.7, given: {top_slab: {thickness: 149}}, expect: {status: fail, limit: 150}}
      - id: 6.2.7c
        strength: should
        title: {zh: 面板混凝土强度等级, en: Concrete of the slab}
        when: given(top_slab)
        require: top_slab.concrete >= "C15"
        examples:
          - {source: Clause 6.2.7, given: {top_slab: {concrete: C10}}, expect: {status: fail}}

  - clause: 6.3.1
    phase: construction
    checks:
      - id: 6.3.1
        strength: shall
        title: {zh: 搅拌桩的施工, en: Construction of the mixed piles}
        ask: {zh: 水泥土搅拌桩的施工是否符合 JGJ 79 的规定？, en: Are the mixed piles built as JGJ 79 requires?}

  - clause: 6.3.2
    phase: acceptance
    checks:
      - id: 6.3.2-1
        strength: shall
        title: {zh: 开挖检测, en: Inspection by digging}
        ask:
          zh: 是否已用开挖方法检测搅拌桩的直径、搭接宽度和位置偏差？
          en: Have piles been dug out to measure their diameter, overlap and position?
      - id: 6.3.2-2a
        strength: shall
        title: {zh: 钻芯检测的内容, en: What the cores test}
        ask:
          zh: 是否已用钻芯法检测搅拌桩的单轴抗压强度、完整性和深度？
          en: Have cores been drilled to test the piles' compressive strength, integrity and depth?
      - id: 6.3.2-2b
        strength: shall
        title: {zh: 芯样直径, en: Diameter of the cores}
        require: coring.core_diameter >= 80*mm
        unit: mm
        examples:
          - {source: Clause 6.3.2, given: {coring: {core_diameter: 79}}, expect: {status: fail, limit: 80}}
      - id: 6.3.2-2c
        strength: shall
        title: {zh: 钻芯检测桩数, en: Number of piles cored}
        require: coring.cored_piles >= Max(1*percent * coring.pile_count, 6)
        examples:
          - {source: 1 % of 750, given: {coring: {pile_count: 750, cored_piles: 7}}, expect: {status: fail, limit: 7.5}}
          - {source: Never fewer than six, given: {coring: {pile_count: 200, cored_piles: 5}}, expect: {status: fail, limit: 6}}
