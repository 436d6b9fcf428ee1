# 4.1–4.2.11 换填垫层的设计 Design of a replacement cushion
works: [cushion]
phase: design
rules:
  - let:
      b: foundation.width
      l: foundation.length
      h_s: cushion.thickness
      material: cushion.material
      z_s: {title: {zh: 垫层底面深度, en: Depth of the cushion's base}, formula: d_f + h_s}

  - clause: 4.1.1
    informative: {zh: 说明换填法适用于浅层软弱土和场地填筑。, en: Says that replacement suits shallow weak soil and the filling of sites.}

  - clause: 4.1.2
    checks:
      - id: 4.1.2
        strength: must
        title: {zh: 其他垫层材料, en: An unlisted material}
        when: material == "other"
        ask:
          zh: 所用材料是否有充分依据或成功经验，并经现场试验证明效果良好、质量可控、施工和检测措施完善？
          en: Is there good evidence or experience for the material, and has a field trial shown that it works and can be placed, controlled and tested?

  - clause: 4.1.3
    checks:
      - id: 4.1.3
        strength: shall
        title: {zh: 现场试验, en: Field trial}
        ask:
          zh: 工程量较大或有特殊要求时，是否经现场试验确定了设计、施工参数和质量标准（两者都不是则答是）？
          en: If the cushion is large or has special requirements, were its parameters and quality standards set by a field trial? Answer yes if it is neither.

  - clause: 4.2.1
    when: cushion.bears_foundation and material != "eps"
    checks:
      - id: 4.2.1-1
        strength: may
        title: {zh: 垫层底面宽度, en: Width of the cushion's base}
        require: cushion.base_width >= b + 2*h_s
        examples:
          - {source: 2 + 2 × 1.5, sample: cushion, given: {cushion: {base_width: 4.9}}, expect: {status: fail, limit: 5}}
      - id: 4.2.1-3
        strength: may
        title: {zh: 垫层底面长度, en: Length of the cushion's base}
        when: given(foundation.length)
        require: cushion.base_length >= l + 2*h_s
        notes:
          - {kind: erratum, zh: 原式左边印作 l，按符号说明应为 ls。, en: 'The left side is printed as l; the list of symbols shows that it is ls.'}
        examples:
          - {source: 3 + 2 × 1.5, sample: cushion, given: {cushion: {base_length: 5.9}}, expect: {status: fail, limit: 6}}

  - clause: 4.2.2
    let:
      g_d:
        title: {zh: 单位面积上基础及覆土的自重, en: 'Weight of the footing and its backfill, per area'}
        formula: 20*kN/m**3 * d_f - gamma_w * Max(d_f - profile.water_depth, 0)
        unit: kPa
      p_d:
        title: {zh: 基底平均压力设计值, en: Design base pressure}
        formula: >-
          Piecewise((foundation.column_load / (b * l) + g_d, given(foundation.column_load)),
                    (foundation.wall_load / b + g_d, given(foundation.wall_load)), (foundation.pressure, True))
        unit: kPa
        examples:
          - {source: 720 / 6 + 20 × 1 + 10 × 0.5, sample: cushion, expect: {value: 145}}
          - {source: 200 / 2 + 25, sample: cushion, given: {foundation: {length: null, column_load: null, wall_load: 200}}, expect: {value: 125}}
      alpha_elastic:
        title: {zh: 垫层底面中心点的弹性应力系数, en: Elastic stress coefficient at the centre of the cushion's base}
        formula: Piecewise((alpha_centre(h_s, b, l), given(foundation.length)), (alpha_strip(h_s, b), True))
      alpha:
        title: {zh: 基底压力扩散系数, en: Spread coefficient}
        formula: >-
          Piecewise((cushion.stress_coefficient, h_s <= 0.5*b and given(cushion.stress_coefficient)), (alpha_elastic, h_s <= 0.5*b),
                    (l * b / ((l + h_s) * (b + h_s)), given(foundation.length)), (b / (b + h_s), True))
        notes:
          - kind: erratum
            when: h_s > 0.5*b and given(foundation.length)
            zh: 矩形基础的分子印作 l − b，量纲不符，且方形基础得零，偏于不安全；应为 l·b。
            en: For a rectangle the numerator is printed as l − b, which has the wrong dimension and is unsafely zero for a square. It is l·b.
        examples:
          - {source: 6 / (4.5 × 3.5), sample: cushion, expect: {value: 0.381}}
          - {source: 2 / 3.5, sample: cushion, given: {foundation: {length: null, column_load: null}}, expect: {value: 0.5714}}
          - {source: The elastic value for a strip at half its width, given: {foundation: {width: 2}, cushion: {thickness: 1}}, expect: {value: 0.8183}}
      p_s:
        title: {zh: 垫层底面处的压力设计值, en: Design pressure at the cushion's base}
        number: 4.2.2
        formula: alpha * p_d + cushion.unit_weight * h_s - gamma_w * Min(Max(z_s - profile.water_depth, 0), h_s)
        unit: kPa
      f_d:
        title: {zh: 垫层下土层的承载力设计值, en: Design capacity of the soil under the cushion}
        formula: >-
          Piecewise((cushion.underlying_capacity, given(cushion.underlying_capacity)), (layer_at(layers, z_s).bearing_capacity, True))
        unit: kPa
    checks:
      - id: 4.2.2
        strength: shall
        title: {zh: 垫层下土层的承载力, en: Bearing of the soil under the cushion}
        unless: material == "eps"
        require: p_s <= f_d
        unit: kPa
        doubts:
          - when: h_s <= 0.5*b and alpha < alpha_elastic - 0.01
            zh: 所填应力系数小于基础中心点下的弹性解。
            en: The stated stress coefficient is below the elastic value under the centre.
          - when: >-
              h_s > 0.5*b and (cushion.base_width < b + h_s or given(foundation.length) and cushion.base_length < l + h_s)
            zh: 垫层底面小于扩散系数所假定的扩散范围。
            en: The cushion's base is smaller than the spread that the coefficient assumes.
        examples:
          - {source: 0.38095 × 145 + 9 × 1.5, sample: cushion, given: {cushion: {underlying_capacity: 68}}, expect: {status: fail, value: 68.74}}
          - {source: A cushion no wider than the footing, sample: cushion, given: {cushion: {base_width: 2}}, expect: {status: needs_review}}

  - clause: 4.2.3
    checks:
      - id: 4.2.3a
        strength: should
        title: {zh: 垫层最大厚度, en: Greatest thickness}
        unless: material == "eps"
        require: h_s <= 3*m
        examples:
          - {source: 3.1 m, given: {cushion: {material: sand, thickness: 3.1}}, expect: {status: fail}}
      - id: 4.2.3b
        strength: should
        title: {zh: 持力层垫层的最小厚度, en: Least thickness under a foundation}
        when: cushion.bears_foundation
        require: h_s >= 1*m
        examples:
          - {source: 0.9 m, given: {cushion: {bears_foundation: true, thickness: 0.9}}, expect: {status: fail}}

  - clause: 4.2.4
    let:
      f_table:
        title: {zh: 垫层承载力设计值的表列范围, en: Tabulated design capacity}
        number: 4.2.4
        table:
          by: [material]
          columns: {low: kPa, high: kPa}
          rows:
            - [sand, 150, 200]
            - [slag, 250, 400]
            - [fly_ash, 120, 200]
            - [lime_soil, 200, 250]
            - [any, '-', '-']
          gap: {zh: 表 4.2.4 未列此材料，承载力须由载荷试验确定。, en: 'Table 4.2.4 does not list this material, so its capacity needs load tests.'}
      f_sp_d:
        title: {zh: 垫层承载力设计值, en: Design capacity of the cushion}
        formula: >-
          Piecewise((f_sp_d_tested, load_tested), (eps.allowable_stress, material == "eps"),
                    (Min(cushion.design_capacity, f_table.high), True))
        unit: kPa
    checks:
      - id: 4.2.4
        strength: may
        title: {zh: 无试验资料时的垫层承载力取值, en: Capacity chosen without tests}
        unless: load_tested or material == "eps"
        require: f_table.low <= cushion.design_capacity <= f_table.high
        unit: kPa
        examples:
          - {source: 'Table 4.2.4, slag', given: {cushion: {material: slag, design_capacity: 401}}, expect: {status: fail, limit: 400}}

  - clause: 3.0.4
    checks:
      - id: 3.0.4-1
        strength: must
        phase: [design, acceptance]
        title: {zh: 处理后的地基承载力, en: Bearing capacity of the treated ground}
        require: p_d <= f_sp_d
        unit: kPa
        doubts:
          - when: not load_tested and not compacted
            zh: 压实标准低于 4.2.11 条，不能按表 4.2.4 取承载力。
            en: The compaction is below 4.2.11, so the capacity of table 4.2.4 does not hold.
        examples:
          - source: A stated 300 kPa counts only up to the 200 of the table; 1080 / 6 + 25
            sample: cushion
            given: {foundation: {column_load: 1080}, cushion: {design_capacity: 300}}
            expect: {status: fail, value: 205, limit: 200}
          - {source: (240 + 2 × 22) / 2 overrides the table, sample: cushion, given: {ground_test_summary: {ultimate: 240}}, expect: {status: fail, limit: 142}}
          - {source: Loose sand, sample: cushion, given: {cushion: {dry_density: 1.5}}, expect: {status: needs_review}}
          - {source: The table has no silty clay, sample: cushion, given: {cushion: {material: silty_clay}}, expect: {status: needs_review}}
      - id: 3.0.4-2
        strength: shall
        title: {zh: 处理后的地基沉降, en: Settlement of the treated ground}
        require: s_final <= allowable_settlement
        unit: mm
        doubts:
          - when: modulus_doubtful
            zh: 压实标准低于 4.2.11 条，不能按表 4.2.4 取压缩模量。
            en: The compaction is below 4.2.11, so the modulus of table 4.2.4 does not hold.
        notes:
          - kind: caution
            when: not given(calculated_settlement)
            zh: 未计垫层与被换土的重量差。
            en: Any difference in weight between the cushion and the soil that it replaces is left out.
        examples:
          - {source: A separate sum over slices of 1 mm, sample: cushion, given: {allowable_settlement: 40}, expect: {status: fail, value: 54.88}}
          - {source: A stated settlement needs no modulus, given: {calculated_settlement: 41, allowable_settlement: 40}, expect: {status: fail, value: 41}}

  - clause: 4.2.5
    let:
      E_table:
        title: {zh: 垫层压缩模量的表列范围, en: Tabulated modulus}
        number: 4.2.4
        table:
          by: [material]
          columns: {low: MPa, high: MPa}
          rows:
            - [sand, 20, 30]
            - [slag, 25, 40]
            - [fly_ash, 8, 20]
            - [any, '-', '-']
          gap: {zh: 表 4.2.4 未列此材料的压缩模量，须由试验确定。, en: 'Table 4.2.4 has no modulus for this material, so it needs a test.'}
      E_cushion:
        title: {zh: 垫层压缩模量, en: Modulus of the cushion}
        symbol: E_s
        formula: Piecewise((cushion.modulus, cushion.modulus_tested), (Min(cushion.modulus, E_table.high), True))
        unit: MPa
    checks:
      - id: 4.2.5
        strength: may
        title: {zh: 无试验资料时的压缩模量取值, en: Modulus chosen without tests}
        unless: cushion.modulus_tested
        require: E_table.low <= cushion.modulus <= E_table.high
        unit: MPa
        examples:
          - {source: 'Table 4.2.4, fly ash', given: {cushion: {material: fly_ash, modulus: 21}}, expect: {status: fail, limit: 20}}

  - clause: 4.2.6
    when: material == "sand"
    checks:
      - id: 4.2.6a
        strength: shall
        title: {zh: 砂的含泥量, en: Fines in the sand}
        require: fill.fines <= 3*percent
        unit: '%'
        examples:
          - {source: 3.1 %, given: {cushion: {material: sand}, fill: {fines: 3.1}}, expect: {status: fail}}
      - id: 4.2.6b
        strength: shall
        title: {zh: 细砂中掺入碎石的下限, en: Least stone blended into fine sand}
        when: fill.sand == "fine"
        require: fill.stone_share >= 30*percent
        unit: '%'
        examples:
          - {source: 29 %, given: {cushion: {material: sand}, fill: {sand: fine, stone_share: 29}}, expect: {status: fail}}
      - id: 4.2.6c
        strength: should
        title: {zh: 细砂中掺入碎石的上限, en: Most stone blended into fine sand}
        when: fill.sand == "fine"
        require: fill.stone_share <= 50*percent
        unit: '%'
        examples:
          - {source: 51 %, given: {cushion: {material: sand}, fill: {sand: fine, stone_share: 51}}, expect: {status: fail}}
      - id: 4.2.6d
        strength: should
        title: {zh: 掺入碎石的最大粒径, en: Largest blended stone}
        when: fill.sand == "fine"
        require: fill.max_size <= 50*mm
        unit: mm
        examples:
          - {source: 51 mm, given: {cushion: {material: sand}, fill: {sand: fine, max_size: 51}}, expect: {status: fail}}
      - id: 4.2.6e
        strength: shall
        title: {zh: 砂的级配和杂质, en: Grading and cleanness of the sand}
        ask:
          zh: 砂料是否级配良好，并已除去树皮、草根等杂质？
          en: Is the sand well graded, and free of bark, roots and the like?

  - clause: 4.2.7
    when: material == "slag"
    checks:
      - id: 4.2.7a
        strength: shall
        title: {zh: 干渣的松散密度, en: Loose density of the slag}
        require: fill.loose_density >= 1.1*tonne/m**3
        unit: t/m3
        examples:
          - {source: 1.09 t/m³, given: {cushion: {material: slag}, fill: {loose_density: 1.09}}, expect: {status: fail}}
      - id: 4.2.7b
        strength: shall
        title: {zh: 干渣的泥土与有机杂质含量, en: Soil and organic matter in the slag}
        require: fill.impurities <= 5*percent
        unit: '%'
        examples:
          - {source: 5.1 %, given: {cushion: {material: slag}, fill: {impurities: 5.1}}, expect: {status: fail}}
      - id: 4.2.7c
        strength: shall
        title: {zh: 干渣的稳定性和环境影响, en: Soundness and effects of the slag}
        ask:
          zh: 干渣稳定性是否合格，场地是否不受酸、碱影响，大量填筑时是否考虑了对水土的影响，用于建筑物时放射性是否达标？
          en: Did the slag pass its soundness test, is the site free of acid and alkali, has the effect of a large fill on soil and groundwater been considered, and under a building does it meet the radioactivity limits?

  - clause: 4.2.8
    when: material == "fly_ash"
    checks:
      - id: 4.2.8a
        strength: shall
        title: {zh: 粉煤灰的击实试验, en: Compaction test of the fly ash}
        ask:
          zh: 最大干密度和最优含水量是否已在设计、施工前按 GB/T 50123 的轻型击实试验测定？
          en: Were the maximum dry density and optimum water content found beforehand by the light compaction test of GB/T 50123?
      - id: 4.2.8b
        strength: should
        title: {zh: 绿化区的覆土厚度, en: Soil cover where it is planted}
        when: given(cushion.planting_cover)
        require: 300*mm <= cushion.planting_cover <= 500*mm
        unit: mm
        examples:
          - {source: 290 mm, given: {cushion: {material: fly_ash, planting_cover: 290}}, expect: {status: fail}}
      - id: 4.2.8c
        strength: should
        title: {zh: 防腐和绿化, en: Corrosion and planting}
        ask:
          zh: 埋在粉煤灰中的金属构件是否作了防腐，绿化区是否覆土并先种耐碱、耐硼的树木（没有则答是）？
          en: Is buried metal protected from corrosion, and is any planted area covered with soil and first given trees that tolerate alkali and boron? Answer yes if there is neither.

  - clause: 4.2.9
    when: material == "silty_clay"
    checks:
      - id: 4.2.9a
        strength: shall
        title: {zh: 土料的有机质含量, en: Organic content of the clay}
        require: fill.organic_content <= 5*percent
        unit: '%'
        examples:
          - {source: 5.1 %, given: {cushion: {material: silty_clay}, fill: {organic_content: 5.1}}, expect: {status: fail}}
      - id: 4.2.9b
        strength: should
        title: {zh: 土料中碎石的粒径, en: Largest stone in the clay}
        require: fill.max_size <= 50*mm
        unit: mm
        examples:
          - {source: 51 mm, given: {cushion: {material: silty_clay}, fill: {max_size: 51}}, expect: {status: fail}}
      - id: 4.2.9c
        strength: shall
        title: {zh: 不含膨胀土, en: No expansive soil}
        ask:
          zh: 土料是否不含膨胀土？
          en: Is the clay free of expansive soil?

  - clause: 4.2.10
    when: material == "lime_soil"
    checks:
      - id: 4.2.10a
        strength: should
        title: {zh: 灰土的体积配合比, en: Share of lime by volume}
        require: 20*percent <= fill.lime_share <= 30*percent
        unit: '%'
        notes:
          - kind: reading
            zh: 介于 2:8 与 3:7 之间的配合比也视为符合。
            en: A mix between 2:8 and 3:7 is accepted too.
        examples:
          - {source: One part to nine, given: {cushion: {material: lime_soil}, fill: {lime_share: 10}}, expect: {status: fail}}
      - id: 4.2.10b
        strength: shall
        title: {zh: 灰土土料的粒径, en: Largest lump of soil}
        require: fill.max_size <= 15*mm
        unit: mm
        examples:
          - {source: 16 mm, given: {cushion: {material: lime_soil}, fill: {max_size: 16}}, expect: {status: fail}}
      - id: 4.2.10c
        strength: shall
        title: {zh: 石灰的粒径, en: Largest lump of lime}
        require: fill.lime_size <= 5*mm
        unit: mm
        examples:
          - {source: 6 mm, given: {cushion: {material: lime_soil}, fill: {lime_size: 6}}, expect: {status: fail}}
      - id: 4.2.10d
        strength: shall
        title: {zh: 土料过筛, en: Sieving the soil}
        ask:
          zh: 土料是否已过筛且不含松软杂质？
          en: Is the soil sieved and free of soft foreign matter?
      - id: 4.2.10e
        strength: should
        title: {zh: 灰土的原料, en: Soil and lime to use}
        ask:
          zh: 是否采用粉质黏土（而非块状黏土或砂质粉土）和新鲜的消石灰？
          en: Is the soil a silty clay, not lumpy clay or sandy silt, and the lime freshly slaked?

  - clause: 4.2.11
    let:
      rho_least:
        title: {zh: 砂垫层的控制干密度, en: Least dry density of sand}
        symbol: rho_d
        table:
          by: [fill.sand]
          rows:
            - [[fine, medium], 1.6]
            - [coarse, 1.7]
        unit: t/m3
        notes:
          - {kind: reading, when: fill.sand == "fine", zh: 条文未列掺碎石的细砂，按中砂取值。, en: 'Fine sand with stone is not listed, and is held to the value for medium sand.'}
      lamda_least:
        title: {zh: 控制压实系数, en: Least degree of compaction}
        symbol: lamda_c
        table:
          by: [material, cushion.compaction_test]
          across: [heavy, light]
          rows:
            - [fly_ash, 0.90, 0.95]
            - [silty_clay, 0.94, 0.97]
            - [lime_soil, 0.95, 0.95]
      by_compaction:
        title: {zh: 以压实系数控制, en: Controlled by degree of compaction}
        formula: material in ("fly_ash", "silty_clay", "lime_soil")
      compacted:
        title: {zh: 压实标准符合 4.2.11 条, en: The specified compaction meets 4.2.11}
        formula: >-
          Piecewise((cushion.dry_density >= rho_least, material == "sand"), (cushion.sinkage < 2*mm, material == "slag"),
                    (cushion.compaction >= lamda_least, by_compaction), (True, True))
    checks:
      - id: 4.2.11-1
        strength: should
        title: {zh: 砂垫层的干密度, en: Dry density of sand}
        when: material == "sand"
        require: cushion.dry_density >= rho_least
        unit: t/m3
        examples:
          - source: Coarse sand
            given: {cushion: {material: sand, dry_density: 1.69}, fill: {sand: coarse}}
            expect: {status: fail, limit: 1.7}
      - id: 4.2.11-2a
        strength: shall
        title: {zh: 干渣垫层前后两次的压陷差, en: Sinkage of slag between two passes}
        when: material == "slag"
        require: cushion.sinkage < 2*mm
        unit: mm
        examples:
          - {source: Exactly 2 mm, given: {cushion: {material: slag, sinkage: 2}}, expect: {status: fail}}
      - id: 4.2.11-2b
        strength: shall
        phase: acceptance
        title: {zh: 干渣垫层的表面, en: Surface of the slag}
        when: material == "slag"
        ask: {zh: 压实后的干渣表面是否坚实平整，看不到软陷？, en: 'Is the compacted slag firm and even, with no soft spot to be seen?'}
      - id: 4.2.11-3
        strength: should
        title: {zh: 粉煤灰垫层的压实系数, en: Compaction of fly ash}
        when: material == "fly_ash"
        require: cushion.compaction >= lamda_least
        examples:
          - source: The light test takes the high end
            given: {cushion: {material: fly_ash, compaction: 0.94, compaction_test: light}}
            expect: {status: fail, limit: 0.95}
      - id: 4.2.11-4
        strength: should
        title: {zh: 粉质黏土垫层的压实系数, en: Compaction of silty clay}
        when: material == "silty_clay"
        require: cushion.compaction >= lamda_least
        examples:
          - source: The heavy test takes the low end
            given: {cushion: {material: silty_clay, compaction: 0.93, compaction_test: heavy}}
            expect: {status: fail, limit: 0.94}
      - id: 4.2.11-5
        strength: should
        title: {zh: 灰土垫层的压实系数, en: Compaction of lime-soil}
        when: material == "lime_soil"
        require: cushion.compaction >= lamda_least
        examples:
          - source: 0.94
            given: {cushion: {material: lime_soil, compaction: 0.94, compaction_test: light}}
            expect: {status: fail, limit: 0.95}

  - clause: 3.0.4
    let:
      s_final:
        title: {zh: 最终沉降量, en: Final settlement}
        formula: Piecewise((s_stated, given(calculated_settlement)), (s_layered(z_s, E_cushion, 0), True))
        symbol: s
        unit: mm
      modulus_doubtful:
        title: {zh: 沉降计算所用的模量存疑, en: The modulus behind the settlement is in doubt}
        formula: not given(calculated_settlement) and not cushion.modulus_tested and not compacted
