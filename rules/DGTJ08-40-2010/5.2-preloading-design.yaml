# 5.2.1–5.2.7, 5.2.13, 5.2.14 预压荷载和排水系统 The preload and its drainage
works: [preloading]
phase: design
rules:
  - clause: 5.2.1
    when: not with_vacuum and not given(drains)
    checks:
      - id: 5.2.1a
        strength: shall
        title: {zh: 不设竖向排水体时的软土厚度, en: Thickness of soft soil left without drains}
        unless: consolidation.sand_partings
        require: Piecewise((Sum(i.thickness for i in soft_strata), Count(soft_strata) > 0), (consolidation.depth, True)) < 5.0*m
        unit: m
        notes:
          - {kind: reading, zh: 软土厚度取剖面中淤泥、淤泥质土和泥炭的总厚度；没有这些土时取固结土层的厚度。, en: 'The soft soil is all the muck, mucky soil and peat of the profile or, if it has none, the consolidating soil.'}
        examples:
          - {source: 8 + 12, sample: preload, given: {drains: null, consolidation: {sand_partings: false}}, expect: {status: fail, value: 20}}
          - source: Hydraulic fill
            profile: {layers: [{soil: fill, thickness: 12}]}
            given: {preload: {method: surcharge}, consolidation: {depth: 12, sand_partings: false}}
            expect: {status: fail, value: 12}
      - id: 5.2.1b
        strength: shall
        title: {zh: 不设竖向排水体时的固结速率, en: Consolidation in the time allowed without drains}
        require: U_t(t_unload) >= preload.required_consolidation
        unit: '%'
        examples:
          - {source: 2√(Tv/π) convolved with the load history, sample: preload, given: {drains: null, preload: {required_consolidation: 80}}, expect: {status: fail, value: 7.121}}

  - clause: 5.2.2
    when: with_fill
    checks:
      - id: 5.2.2a
        strength: shall
        title: {zh: 堆载预压的设计内容, en: Contents of a surcharge design}
        ask:
          zh: 设计是否确定了竖向和水平排水体，堆载的材料、范围、分级、速率、时间和卸载标准，计算了变形、固结度、强度增长和稳定性，并提出监测方案和控制标准？
          en: Does the design fix the vertical and horizontal drainage and the fill's material, extent, stages, rate, duration and unloading criteria, calculate settlement, consolidation, strength gain and stability, and set out the monitoring and its limits?
      - id: 5.2.2b
        strength: must
        title: {zh: 水平排水体的透水性, en: The horizontal drainage is free-draining}
        ask: {zh: 水平排水体是否具有良好的透水性？, en: Does the horizontal drainage let water through freely?}

  - clause: 5.2.3
    when: with_fill
    checks:
      - id: 5.2.3a
        strength: may
        title: {zh: 预压荷载达到设计荷载, en: The preload reaches the design load}
        require: p_preload >= p_net
        unit: kPa
        examples:
          - {source: 60 + 40 against 101, sample: preload, given: {foundation: {pressure: 101}}, expect: {status: fail, value: 100}}
      - id: 5.2.3b
        strength: should
        title: {zh: 超载预压的有效附加应力与使用荷载附加应力之比, en: Effective stress of an overload over the stress in service}
        when: preload.overload and d_f < z_preload and p_net > 0
        require: >-
          Min(U_zone(i.top, t_unload) * sigma_preload((i.top + i.bottom) / 2) / sigma_z((i.top + i.bottom) / 2)
              for i in service_slices(d_f, Min(z_preload, Max(z_compressed, d_f + foundation.width)))) > 1
        notes:
          - {kind: reading, zh: 在各分层（不厚于基础宽度的 1/4）中点比较，有效附加应力取附加应力乘以卸载时的平均固结度。, en: 'Compared at the middle of slices no thicker than a quarter of the foundation’s width, with the added stress times the mean consolidation at unloading.'}
        examples:
          - {source: 0.68122 × 100 / 80, sample: preload, given: {preload: {overload: true}, foundation: {width: 60, length: 100}}, expect: {status: fail, value: 0.8515}}
          - {source: '0.68122 × 100 / (150 × 0.9892), 0.25 m under a pad', sample: preload, given: {preload: {overload: true}, foundation: {width: 2, length: 2, pressure: 150}}, tolerance: 0.005, expect: {status: fail, value: 0.4591}}
      - id: 5.2.3c
        strength: shall
        title: {zh: 堆载顶面大于应处理的范围, en: The top of the fill is larger than the area to be treated}
        require: preload.margin > 0 and A_preload > treated_area
        examples:
          - {source: No margin, sample: preload, given: {treated_area: 4500, preload: {margin: 0}}, expect: {status: fail}}
          - {source: 60 × 100 against 6000, sample: preload, given: {treated_area: 6000, preload: {margin: 2}}, expect: {status: fail}}

  - clause: 5.2.3
    for_each: stage in load_stages
    when: with_fill
    checks:
      - id: 5.2.3d
        strength: shall
        title: {zh: 各级堆载下的稳定性, en: Stability under each stage}
        require: stage.stability_factor >= stability.required_factor
        notes:
          - kind: caution
            zh: 堆载下与堆载外的强度增长不同，不能按水平土层搜索滑弧；各级安全系数取自计算书，未经复算。
            en: The soil gains strength under the fill but not beside it, which a search in level layers cannot model. Each stage's factor is as declared, and is not recomputed.
        examples:
          - source: 1.19 against 1.2
            item: load_stages[1]
            given: {preload: {method: surcharge}, load_stages: [{stability_factor: 1.19}], stability: {required_factor: 1.2}}
            expect: {status: fail}
      - id: 5.2.3e
        strength: shall
        title: {zh: 加载前已达到本级稳定所需的强度, en: The strength that a stage needs is there before it starts}
        require: tau_ft(stage.start) >= stage.assumed_strength
        unit: kPa
        examples:
          - {source: 15 + 0.9 × 99.79 × 0.21300 × tan 14°, sample: preload, item: 'load_stages[2]', expect: {status: fail, value: 19.769}}

  - clause: 5.2.4
    when: given(drains)
    let:
      band: {title: {zh: 塑料排水带, en: Band drains}, formula: drains.kind == "band"}
      d_w:
        title: {zh: 竖向排水体的直径或当量直径, en: Diameter or equivalent diameter of a drain}
        number: 5.2.4
        formula: >-
          Piecewise((drains.diameter, not band),
                    (Piecewise((drains.diameter_factor, drains.diameter_factor_tested), (Min(drains.diameter_factor, 1.00), True))
                     * 2 * (drains.width + drains.thickness) / pi, True))
        unit: mm
        notes:
          - kind: erratum
            when: band
            zh: 式 5.2.4 的分子印作 2b+δ，按周长相等应为 2(b+δ)。
            en: Formula 5.2.4 prints 2b + δ. Equal perimeters give 2(b + δ).
        examples:
          - {source: 2 × 104 / π, given: {drains: {kind: band, width: 100, thickness: 4, diameter_factor: 1}}, expect: {value: 66.21}}
          - {source: An untested factor counts only up to 1, given: {drains: {kind: band, width: 100, thickness: 4, diameter_factor: 1.4}}, expect: {value: 66.21}}
    checks:
      - id: 5.2.4a
        strength: should
        title: {zh: 砂井直径, en: Diameter of a sand drain}
        unless: band
        require: drains.diameter >= Piecewise((200*mm, drains.kind == "sand"), (70*mm, True))
        unit: mm
        examples:
          - {source: 199 mm, given: {drains: {kind: sand, diameter: 199}}, expect: {status: fail, limit: 200}}
          - {source: 69 mm in a bag, given: {drains: {kind: bagged_sand, diameter: 69}}, expect: {status: fail, limit: 70}}
      - id: 5.2.4b
        strength: should
        title: {zh: 排水带宽度, en: Width of a band drain}
        when: band
        require: drains.width >= 100*mm
        unit: mm
        examples: [{source: 99 mm, given: {drains: {kind: band, width: 99}}, expect: {status: fail}}]
      - id: 5.2.4c
        strength: should
        title: {zh: 排水带厚度, en: Thickness of a band drain}
        when: band
        require: drains.thickness >= 3.5*mm
        unit: mm
        examples: [{source: 3.4 mm, given: {drains: {kind: band, thickness: 3.4}}, expect: {status: fail}}]
      - id: 5.2.4d
        strength: may
        title: {zh: 当量直径换算系数, en: Factor on the equivalent diameter}
        when: band and not drains.diameter_factor_tested
        require: 0.75 <= drains.diameter_factor <= 1.00
        examples: [{source: '0.74', given: {drains: {kind: band, diameter_factor: 0.74}}, expect: {status: fail}}]

  - clause: 5.2.5
    when: given(drains)
    checks:
      - id: 5.2.5
        strength: may
        title: {zh: 竖向排水体的排列, en: Pattern of the drains}
        require: grid.pattern in ("triangular", "square")
        examples: [{source: A rectangle, sample: preload, given: {grid: {pattern: rectangular}}, expect: {status: fail}}]

  - clause: 5.2.6
    when: given(drains)
    let:
      n_drain: {title: {zh: 井径比, en: Spacing ratio}, symbol: n, formula: d_e / d_w}
      n_target:
        title: {zh: 达到要求的径向固结度所容许的井径比, en: Spacing ratio that gives the required radial consolidation}
        symbol: n
        formula: Root(n**2 * F_n(n) * log(1 - drains.radial_target) / 8 + c_h * t_unload / d_w**2, (n, 1.01, 5000))
        notes:
          - kind: reading
            zh: 不查图 5.2.6，直接解瞬时加载下理想井的径向固结方程。
            en: Figure 5.2.6 is replaced by solving radial consolidation for an ideal drain under a sudden load.
    checks:
      - id: 5.2.6a
        strength: may
        title: {zh: 井径比的常用范围, en: Usual range of the spacing ratio}
        require: Piecewise((6, drains.kind == "sand"), (15, True)) <= n_drain <= Piecewise((10, drains.kind == "sand"), (25, True))
        examples:
          - {source: 'Commentary table 5.2.10, Ningbo airport', sample: preload, expect: {status: pass, value: 21}}
          - {source: 'The same, Taizhou airport', sample: preload, given: {grid: {spacing: 1.2}}, expect: {status: pass, value: 18}}
          - {source: 1.47 / 0.3, sample: preload, given: {drains: {kind: sand, diameter: 300}}, expect: {status: fail, value: 4.9, limit: 6}}
      - id: 5.2.6b
        strength: may
        title: {zh: 由径向固结度确定的井径比, en: Spacing ratio for the required radial consolidation}
        when: given(drains.radial_target)
        require: n_drain <= n_target
        examples:
          - source: A ratio of 21 reaches 90 % in ln 10 / 0.025011 = 92.06 days
            sample: preload
            given: {preload: {duration: 92}, drains: {radial_target: 90}}
            expect: {status: fail, limit: 20.994}

  - clause: 5.2.7
    when: given(drains)
    checks:
      - id: 5.2.7a
        strength: should
        title: {zh: 排水体深度超过潜在滑动面, en: Drains reach below the critical slip}
        when: by_strength
        require: drains.depth >= z_slip + 2*m
        unit: m
        examples: [{source: 18.1 + 2, sample: preload, given: {stability: {slip_depth: 18.1}}, expect: {status: fail, limit: 20.1}}]
      - id: 5.2.7b
        strength: shall
        title: {zh: 未贯穿压缩层的排水体深度, en: Depth of drains that stop inside the compressible soil}
        when: by_settlement and not penetrating
        require: s_unload >= preload.required_settlement
        unit: mm
        examples:
          - {source: Half of 1418 mm at most, sample: preload, given: {drains: {depth: 8}, preload: {required_settlement: 900}}, expect: {status: fail}}
      - id: 5.2.7c
        strength: should
        title: {zh: 较薄的压缩层宜贯穿, en: Drains go through a thin compressible layer}
        when: by_settlement and not penetrating
        ask:
          zh: 排水体未贯穿压缩土层，是否确因该层深厚？
          en: Do the drains stop inside the compressible soil only because it is deep?

  - clause: 5.2.13
    checks:
      - id: 5.2.13a
        strength: must
        title: {zh: 铺设排水砂垫层, en: There is a drainage blanket}
        require: blanket.thickness > 0
        unit: m
        examples: [{source: None, given: {blanket: {thickness: 0}}, expect: {status: fail}}]
      - id: 5.2.13b
        strength: should
        title: {zh: 砂垫层厚度, en: Thickness of the blanket}
        require: blanket.thickness > Piecewise((0.8*m, blanket.under_water), (0.5*m, True))
        unit: m
        examples:
          - {source: 0.5 m on land, given: {blanket: {thickness: 0.5, under_water: false}}, expect: {status: fail}}
          - {source: 0.8 m under water, given: {blanket: {thickness: 0.8, under_water: true}}, expect: {status: fail}}
      - id: 5.2.13c
        strength: should
        title: {zh: 垫层用中、粗砂, en: The blanket is medium or coarse sand}
        require: blanket.sand in ("medium", "coarse")
        examples: [{source: Fine sand, given: {blanket: {sand: fine}}, expect: {status: fail}}]
      - id: 5.2.13d
        strength: shall
        title: {zh: 垫层砂料含泥量, en: Fines in the blanket}
        require: blanket.fines < 5*percent
        unit: '%'
        examples: [{source: 5 %, given: {blanket: {fines: 5}}, expect: {status: fail}}]
      - id: 5.2.13e
        strength: may
        title: {zh: 垫层中砾石的粒径, en: Gravel in the blanket}
        require: blanket.max_size < 50*mm
        unit: mm
        examples: [{source: 50 mm, given: {blanket: {max_size: 50}}, expect: {status: fail}}]
      - id: 5.2.13f
        strength: shall
        title: {zh: 砂垫层干密度, en: Dry density of the blanket}
        require: blanket.dry_density > 1500*kg/m**3
        unit: t/m3
        examples: [{source: 1.5 t/m³, given: {blanket: {dry_density: 1.5}}, expect: {status: fail}}]
      - id: 5.2.13g
        strength: should
        title: {zh: 砂垫层渗透系数, en: Permeability of the blanket}
        require: blanket.permeability > 0.1*mm/second
        unit: mm/s
        examples: [{source: 0.1 mm/s, given: {blanket: {permeability: 0.1}}, expect: {status: fail}}]
      - id: 5.2.13h
        strength: shall
        title: {zh: 垫层底面中心高于周边, en: The blanket's underside is higher at the centre}
        require: blanket.camber > 0
        unit: m
        examples: [{source: Level, given: {blanket: {camber: 0}}, expect: {status: fail}}]
      - id: 5.2.13i
        strength: shall
        title: {zh: 垫层全过程排水有效, en: The blanket drains throughout}
        ask:
          zh: 垫层厚度和中心的抬高量是否按差异沉降确定，使垫层在预压全过程中都能排水？
          en: Were the blanket's thickness and camber set from the differential settlement, so that it drains throughout the preloading?
      - id: 5.2.13j
        strength: should
        title: {zh: 排水盲沟, en: Collector drains}
        ask: {zh: 是否设有与砂垫层相连的盲沟，把水引出预压区？, en: Do collector drains joined to the blanket lead the water out of the area?}

  - clause: 5.2.14
    when: given(drains) and not band
    checks:
      - id: 5.2.14a
        strength: should
        title: {zh: 砂井用中、粗砂, en: Sand drains hold medium or coarse sand}
        require: drains.sand in ("medium", "coarse")
        examples: [{source: Fine sand, given: {drains: {kind: sand, sand: fine}}, expect: {status: fail}}]
      - id: 5.2.14b
        strength: should
        title: {zh: 砂井砂料渗透系数, en: Permeability of the sand in drains}
        require: drains.permeability > 0.1*mm/second
        unit: mm/s
        examples: [{source: 0.1 mm/s, given: {drains: {kind: sand, permeability: 0.1}}, expect: {status: fail}}]
      - id: 5.2.14c
        strength: shall
        title: {zh: 砂井砂料含泥量, en: Fines in the sand of drains}
        require: drains.fines < 3*percent
        unit: '%'
        examples: [{source: 3 %, given: {drains: {kind: sand, fines: 3}}, expect: {status: fail}}]
