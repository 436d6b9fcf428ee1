# 4.3 换填垫层的施工 Building a cushion
works: [cushion]
phase: construction
rules:
  - clause: 4.3.1
    checks:
      - id: 4.3.1
        strength: should
        title: {zh: 施工参数, en: Placing parameters}
        ask:
          zh: 施工方法、分层厚度、压实遍数和机械是否经现场试验确定？
          en: Were the method, lift thickness, number of passes and plant set by a field trial?

  - clause: 4.3.2
    checks:
      - id: 4.3.2a
        strength: must
        title: {zh: 填料不含垃圾, en: No refuse in the fill}
        ask:
          zh: 填料是否不含垃圾、草皮、树根和腐殖质？
          en: Is the fill free of refuse, turf, roots and humus?
      - id: 4.3.2b
        strength: shall
        title: {zh: 填筑前的清理, en: Stripping before filling}
        ask:
          zh: 填筑前是否清除了杂草、树根和耕土，以及浜、槽、水田中的淤泥和腐殖土？
          en: Were vegetation and topsoil stripped first, and mud and humus dug out of creeks, channels and paddy fields?

  - clause: 4.3.3
    checks:
      - id: 4.3.3a
        strength: shall
        title: {zh: 细粒土填料的液限和塑性指数, en: Liquid limit and plasticity of fine fill}
        when: material in ("silty_clay", "lime_soil")
        unless: fill.improved
        require: fill.liquid_limit <= 50*percent or fill.plasticity_index <= 26
        doubts:
          - when: fill.liquid_limit > 50*percent or fill.plasticity_index > 26
            zh: 液限和塑性指数有一项超限；条文未说明是否须两项同时超限。
            en: One of the two limits is exceeded, and the clause does not say whether it takes both.
        examples:
          - source: Both are over
            given: {cushion: {material: silty_clay}, fill: {liquid_limit: 51, plasticity_index: 27}}
            expect: {status: fail}
          - source: One is over
            given: {cushion: {material: silty_clay}, fill: {liquid_limit: 51, plasticity_index: 20}}
            expect: {status: needs_review}
      - id: 4.3.3b
        strength: shall
        title: {zh: 不得直接填筑的土, en: Soil that may not be placed as it is}
        unless: fill.improved or material == "eps"
        ask:
          zh: 填料中是否没有泥炭、淤泥、淤泥质土、有机质土、易溶盐超限的土和不宜直接压实的细粒土？
          en: Is the fill free of peat, muck, mucky or organic soil, soil with too much soluble salt, and fine soil that will not compact?
      - id: 4.3.3c
        strength: must
        title: {zh: 不良土料的处理, en: Improving unsuitable soil}
        when: fill.improved
        ask:
          zh: 不良土料是否经过处理，并经检验满足设计要求后才使用？
          en: Was the unsuitable soil treated, and shown by tests to meet the design before use?

  - clause: 4.3.4
    checks:
      - id: 4.3.4
        strength: shall
        title: {zh: 防水和排水, en: Keeping water out}
        ask:
          zh: 是否阻止了地表水和地下水流入并排除积水，不在浸水条件下施工？
          en: Are surface water and groundwater kept out and standing water removed, so that nothing is placed in water?

  - clause: 4.3.5
    let:
      plant_suits:
        title: {zh: 条文推荐的机械, en: Plant that the clause recommends}
        unit: truth
        table:
          by: [material, placing.plant, placing.large_area]
          rows:
            - [sand, plate_vibrator, any, true]
            - [slag, plate_vibrator, false, true]
            - [slag, [roller, bulldozer, vibrating_roller], true, true]
            - [fly_ash, [plate_vibrator, rammer, roller, vibrating_roller], any, true]
            - [[silty_clay, lime_soil], [roller, vibrating_roller, sheepsfoot_roller], any, true]
            - [[silty_clay, lime_soil], rammer, false, true]
            - [any, any, any, false]
    checks:
      - id: 4.3.5a
        strength: should
        title: {zh: 砂垫层底层的虚铺厚度, en: Loose thickness of the first lift of sand}
        when: material == "sand"
        require: 150*mm <= placing.first_lift <= 200*mm
        unit: mm
        examples:
          - {source: 210 mm, given: {cushion: {material: sand}, placing: {first_lift: 210}}, expect: {status: fail}}
      - id: 4.3.5b
        strength: may
        title: {zh: 砂垫层其余各层的虚铺厚度, en: Loose thickness of later lifts of sand}
        when: material == "sand"
        require: 200*mm <= placing.lift <= 250*mm
        unit: mm
        examples:
          - {source: 260 mm, given: {cushion: {material: sand}, placing: {lift: 260}}, expect: {status: fail}}
      - id: 4.3.5c
        strength: should
        title: {zh: 干渣小面积施工的虚铺厚度, en: Loose lift of slag over a small area}
        when: material == "slag" and not placing.large_area
        require: 200*mm <= placing.lift <= 250*mm
        unit: mm
        examples:
          - {source: 260 mm, given: {cushion: {material: slag}, placing: {large_area: false, lift: 260}}, expect: {status: fail}}
      - id: 4.3.5d
        strength: should
        title: {zh: 干渣大面积施工的虚铺厚度, en: Loose lift of slag over a large area}
        when: material == "slag" and placing.large_area
        require: placing.lift <= 350*mm
        unit: mm
        examples:
          - {source: 360 mm, given: {cushion: {material: slag}, placing: {large_area: true, lift: 360}}, expect: {status: fail}}
      - id: 4.3.5e
        strength: shall
        title: {zh: 干渣单位面积的振动时间, en: Time for which each spot of slag is vibrated}
        when: material == "slag" and placing.large_area and placing.plant in ("plate_vibrator", "vibrating_roller")
        require: placing.vibration_time >= 60*second
        unit: s
        examples:
          - source: 59 s
            given: {cushion: {material: slag}, placing: {large_area: true, plant: vibrating_roller, vibration_time: 59}}
            expect: {status: fail}
      - id: 4.3.5f
        strength: should
        title: {zh: 粉煤灰、粉质黏土和灰土的虚铺厚度, en: 'Loose lift of fly ash, silty clay or lime-soil'}
        when: by_compaction
        require: 200*mm <= placing.lift <= 300*mm
        unit: mm
        examples:
          - {source: 310 mm, given: {cushion: {material: lime_soil}, placing: {lift: 310}}, expect: {status: fail}}
      - id: 4.3.5g
        strength: should
        title: {zh: 粉煤灰的压实厚度, en: Compacted lift of fly ash}
        when: material == "fly_ash"
        require: 150*mm <= placing.compacted_lift <= 200*mm
        unit: mm
        examples:
          - {source: 210 mm, given: {cushion: {material: fly_ash}, placing: {compacted_lift: 210}}, expect: {status: fail}}
      - id: 4.3.5h
        strength: should
        title: {zh: 施工机械与材料相适应, en: The plant suits the material}
        when: by_compaction or material in ("sand", "slag")
        unless: given(impact_rolling)
        require: plant_suits
        examples:
          - source: A roller on sand
            given: {cushion: {material: sand}, placing: {plant: roller, large_area: true}}
            expect: {status: fail}

  - clause: 4.3.6
    when: placing.excavated
    checks:
      - id: 4.3.6a
        strength: may
        title: {zh: 坑底暂留的土层厚度, en: Soil left on the floor until filling}
        require: placing.floor_reserve >= 200*mm
        unit: mm
        examples:
          - {source: 190 mm, given: {placing: {excavated: true, floor_reserve: 190}}, expect: {status: fail}}
      - id: 4.3.6b
        strength: must
        title: {zh: 清除浮土, en: Clearing loose soil}
        ask:
          zh: 铺填前是否清除了坑底浮土？
          en: Was all loose soil cleared from the floor before filling?
      - id: 4.3.6c
        strength: shall
        title: {zh: 保护坑底, en: Protecting the floor}
        ask:
          zh: 是否避免了扰动坑底，软土坑底是否铺了不计入垫层厚度的细砂或土工织物反滤层？
          en: Was the floor left undisturbed and, if soft, covered with a filter of fine sand or geotextile that is not counted in the cushion's thickness?

  - clause: 4.3.7
    when: placing.excavated
    checks:
      - id: 4.3.7
        strength: shall
        title: {zh: 保护坑壁, en: Protecting the sides}
        ask:
          zh: 是否保持边坡稳定（坑壁松散或垫层宽度不足时可砌砖壁），使坍土和坑外的水不进入垫层？
          en: Are the sides kept stable, with brick walls if they are loose or the cushion is narrow, so that neither soil nor water from outside gets in?

  - clause: 4.3.8
    when: material == "slag"
    checks:
      - id: 4.3.8a
        strength: may
        title: {zh: 小面积铺填用分级或混合干渣, en: Graded or mixed slag over a small area}
        unless: placing.large_area
        require: fill.slag in ("graded", "mixed")
        examples:
          - source: As dug
            given: {cushion: {material: slag}, fill: {slag: as_dug}, placing: {large_area: false}}
            expect: {status: fail}
      - id: 4.3.8b
        strength: may
        title: {zh: 分级或混合干渣的最大粒径, en: Largest piece of graded or mixed slag}
        when: fill.slag != "as_dug"
        require: fill.max_size <= 60*mm
        unit: mm
        examples:
          - {source: 61 mm, given: {cushion: {material: slag}, fill: {slag: mixed, max_size: 61}}, expect: {status: fail}}
      - id: 4.3.8c
        strength: may
        title: {zh: 分级干渣的最小粒径, en: Smallest piece of graded slag}
        when: fill.slag == "graded"
        require: fill.smallest_size >= 8*mm
        unit: mm
        examples:
          - {source: 7 mm, given: {cushion: {material: slag}, fill: {slag: graded, smallest_size: 7}}, expect: {status: fail}}
      - id: 4.3.8d
        strength: shall
        title: {zh: 原状干渣的最大粒径, en: Largest piece of slag as dug}
        when: fill.slag == "as_dug"
        require: fill.max_size <= Min(200*mm, 2/3 * placing.lift)
        unit: mm
        notes:
          - kind: reading
            zh: 条文用“或”连接两个限值；按条文说明，两者都不得超过。
            en: The clause joins its two limits with "or". Following the commentary, neither may be exceeded.
        examples:
          - source: Two thirds of 270 mm
            given: {cushion: {material: slag}, fill: {slag: as_dug, max_size: 190}, placing: {lift: 270}}
            expect: {status: fail, limit: 180}

  - clause: 4.3.9
    when: material == "fly_ash"
    checks:
      - id: 4.3.9-1
        strength: should
        title: {zh: 粉煤灰装运时的含水量, en: Water content of fly ash when hauled}
        require: 15*percent <= placing.haul_water_content <= 25*percent
        unit: '%'
        examples:
          - {source: 26 %, given: {cushion: {material: fly_ash}, placing: {haul_water_content: 26}}, expect: {status: fail}}
      - id: 4.3.9-3
        strength: shall
        title: {zh: 洒水的 pH 值, en: pH of the water sprinkled}
        when: placing.sprinkled
        require: 6 <= placing.water_ph <= 9
        notes: [{kind: reading, zh: pH 值的强度取自同句对水质的“应”。, en: The range takes its strength from the “shall” on water quality in the same sentence.}]
        examples:
          - {source: 5.9, given: {cushion: {material: fly_ash}, placing: {sprinkled: true, water_ph: 5.9}}, expect: {status: fail}}
      - id: 4.3.9-4
        strength: shall
        title: {zh: 施工最低气温, en: Lowest air temperature}
        require: placing.lowest_temperature >= 0*degC
        unit: degC
        examples:
          - {source: −1 °C, given: {cushion: {material: fly_ash}, placing: {lowest_temperature: -1}}, expect: {status: fail}}
      - id: 4.3.9a
        strength: shall
        title: {zh: 粉煤灰的铺筑和保护, en: Placing and protecting fly ash}
        ask:
          zh: 过湿的灰是否沥干，是否分层碾压并设排水沟，松散时是否用不含油的水湿润再压，每层验收后是否及时覆盖并禁止车辆通行？
          en: Is wet ash drained, is it rolled in lifts with drains provided, is loose ash wetted with oil-free water and rolled again, and is each accepted lift covered promptly and closed to traffic?
      - id: 4.3.9b
        strength: should
        title: {zh: 粉煤灰的底层和周边, en: First lift and edges of fly ash}
        ask:
          zh: 底层是否用较粗且略干于最优含水量的灰，四周是否设防冲刷帷幕，是否当天铺筑压实？
          en: Is the first lift coarser ash a little dry of optimum, are the edges screened against scour, and is ash compacted on the day it is spread?

  - clause: 4.3.10
    let:
      w_off:
        title: {zh: 施工含水量与最优含水量之差, en: Water content less the optimum}
        symbol: Δw
        formula: placing.water_content - placing.optimum_water_content
        unit: '%'
    checks:
      - id: 4.3.10a
        strength: should
        title: {zh: 粉质黏土和灰土的含水量偏差, en: 'Water content of clay or lime-soil, off the optimum'}
        when: material in ("silty_clay", "lime_soil")
        unless: given(impact_rolling)
        require: Abs(w_off) <= 2*percent
        unit: '%'
        examples:
          - source: 20.1 against 18
            given: {cushion: {material: silty_clay}, placing: {water_content: 20.1, optimum_water_content: 18}}
            expect: {status: fail, value: 2.1}
      - id: 4.3.10b
        strength: should
        title: {zh: 粉煤灰的含水量偏差, en: 'Water content of fly ash, off the optimum'}
        when: material == "fly_ash"
        require: Abs(w_off) <= 4*percent
        unit: '%'
        examples:
          - source: 30.9 against 35
            given: {cushion: {material: fly_ash}, placing: {water_content: 30.9, optimum_water_content: 35}}
            expect: {status: fail, value: 4.1}

  - clause: 4.3.11
    when: material in ("silty_clay", "lime_soil")
    checks:
      - id: 4.3.11a
        strength: shall
        title: {zh: 上下两层的缝距, en: Stagger of joints between lifts}
        when: placing.in_sections
        require: placing.joint_stagger >= 500*mm
        unit: mm
        examples:
          - source: 490 mm
            given: {cushion: {material: lime_soil}, placing: {in_sections: true, joint_stagger: 490}}
            expect: {status: fail}
      - id: 4.3.11b
        strength: shall
        title: {zh: 接缝的位置和压实, en: Place and compaction of joints}
        when: placing.in_sections
        ask:
          zh: 接缝是否避开柱基、墙角和承重窗间墙，并已夯压密实？
          en: Are joints kept from under columns, wall corners and bearing piers between windows, and well compacted?
      - id: 4.3.11c
        strength: shall
        title: {zh: 灰土夯实后不受水浸的时间, en: Time for which lime-soil is kept from soaking}
        when: material == "lime_soil"
        require: placing.kept_dry >= 3*day
        unit: d
        examples:
          - {source: 2 days, given: {cushion: {material: lime_soil}, placing: {kept_dry: 2}}, expect: {status: fail}}
      - id: 4.3.11d
        strength: shall
        title: {zh: 灰土的拌和与铺填, en: Mixing and placing lime-soil}
        when: material == "lime_soil"
        ask:
          zh: 灰土是否拌和均匀，并在当日铺填夯压？
          en: Is the lime-soil evenly mixed, and placed and compacted the same day?

  - clause: 4.3.12
    when: given(geosynthetic)
    checks:
      - id: 4.3.12-2
        strength: shall
        title: {zh: 受力方向的连接强度, en: Strength of seams in the loaded direction}
        when: geosynthetic.seamed
        require: geosynthetic.seam_strength >= T_a
        unit: kN/m
        examples:
          - source: 120 / 4
            given: {geosynthetic: {seamed: true, seam_strength: 29, tensile_strength: 120, reduction: 4}}
            expect: {status: fail, limit: 30}
      - id: 4.3.12-5a
        strength: shall
        title: {zh: 距筋材 80 mm 以内填料的最大粒径, en: Largest stone within 80 mm of the reinforcement}
        require: geosynthetic.adjacent_size <= 60*mm
        unit: mm
        examples:
          - {source: 61 mm, given: {geosynthetic: {adjacent_size: 61}}, expect: {status: fail}}
      - id: 4.3.12-5b
        strength: must
        title: {zh: 铺设面无坚硬凸出物, en: Nothing hard sticks out of the bed}
        ask:
          zh: 铺设筋材的土面是否没有碎石、块石等坚硬凸出物？
          en: Is the surface under the reinforcement free of stones and other hard projections?
      - id: 4.3.12-7
        strength: shall
        title: {zh: 筋材摊铺至覆盖的时间, en: Time until the reinforcement is covered}
        require: geosynthetic.exposure <= 48*hour
        unit: h
        examples:
          - {source: 49 h, given: {geosynthetic: {exposure: 49}}, expect: {status: fail}}
      - id: 4.3.12
        strength: shall
        title: {zh: 筋材的铺设和回填, en: Laying and covering the reinforcement}
        ask:
          zh: 筋材是否以强度高的方向垂直于堤轴线，在平整的土面上拉紧、定位、连接牢固，填料是否先两侧后中央、控制速率分层压实到设计要求？
          en: Is the reinforcement laid on a level bed with its strong direction across the bank, taut, fixed and firmly joined, and the fill compacted to the design in lifts, sides first and at a controlled rate?

  - clause: 4.3.13
    when: material == "eps"
    checks:
      - id: 4.3.13
        strength: shall
        title: {zh: EPS 块体的存放和铺设, en: Storing and laying EPS}
        ask:
          zh: 块体存放时是否防火、防风、防积水、防溶剂油类和日晒，是否在均匀、密实、干燥的基层上错缝铺设，接头成台阶，联结牢固且防锈，顶面全部覆盖？
          en: Are blocks stored safe from fire, wind, standing water, solvents, oil and sun, laid with staggered joints on an even, firm, dry bed, stepped at the ends, tied with rust-proofed connectors and wholly covered?
      - id: 4.3.13-2
        strength: should
        title: {zh: 基层超出路基边缘的宽度, en: Bed beyond the edge of the fill}
        require: 0.5*m <= eps.bed_margin <= 1.0*m
        examples:
          - {source: 0.4 m, given: {cushion: {material: eps}, eps: {bed_margin: 0.4}}, expect: {status: fail}}
      - id: 4.3.13-3
        strength: should
        title: {zh: 块体的加工, en: Cutting the blocks}
        ask:
          zh: 非标准块体是否在车间加工，或在现场用电热丝切割？
          en: Are odd sizes made in the factory, or cut on site with a hot wire?
      - id: 4.3.13-5
        strength: must
        title: {zh: 重型机械不上块体, en: No heavy plant on the blocks}
        ask:
          zh: 是否禁止重型机械直接在块体上行驶？
          en: Is heavy plant kept from driving directly on the blocks?
      - id: 4.3.13-6a
        strength: shall
        title: {zh: 覆盖层伸入护坡的最小长度, en: Least reach of the cover into the slope}
        require: eps.cover_extension >= 0.5*m
        examples:
          - {source: 0.4 m, given: {cushion: {material: eps}, eps: {cover_extension: 0.4}}, expect: {status: fail}}
      - id: 4.3.13-6b
        strength: should
        title: {zh: 覆盖层伸入护坡的最大长度, en: Greatest reach of the cover into the slope}
        require: eps.cover_extension <= 1.0*m
        examples:
          - {source: 1.1 m, given: {cushion: {material: eps}, eps: {cover_extension: 1.1}}, expect: {status: fail}}
      - id: 4.3.13-6c
        strength: shall
        title: {zh: 土质护坡的法向厚度, en: Thickness of the soil on the slope}
        require: eps.slope_cover >= 0.25*m
        examples:
          - {source: 0.24 m, given: {cushion: {material: eps}, eps: {slope_cover: 0.24}}, expect: {status: fail}}

  - clause: 4.3.14
    when: given(impact_rolling)
    checks:
      - id: 4.3.14
        strength: shall
        title: {zh: 试验段、减振和安全, en: 'Trial section, vibration and safety'}
        ask:
          zh: 是否先由试验段确定了机型、效果、工艺和质量标准，边角和转弯区是否另行压实，是否有减振隔振和安全措施？
          en: Did a trial section settle the roller, its effect, the method and the quality standard, are edges and turns compacted by other means, and are there measures for vibration and safety?
      - id: 4.3.14-3a
        strength: should
        title: {zh: 冲击碾压宽度, en: Width rolled}
        require: impact_rolling.width >= 6*m
        examples:
          - {source: 5.9 m, given: {impact_rolling: {width: 5.9}}, expect: {status: fail}}
      - id: 4.3.14-3b
        strength: should
        title: {zh: 冲压的最短直线距离, en: Shortest straight run}
        require: impact_rolling.run >= 100*m
        examples:
          - {source: 99 m, given: {impact_rolling: {run: 99}}, expect: {status: fail}}
      - id: 4.3.14-4a
        strength: should
        title: {zh: 冲击碾压时的含水量偏差, en: 'Water content when rolled, off the optimum'}
        require: Piecewise((-4*percent, impact_rolling.fines >= 50*percent), (-3*percent, True)) <= w_off <= 2*percent
        unit: '%'
        examples:
          - source: 3.5 points dry with few fines
            given: {impact_rolling: {fines: 49}, placing: {water_content: 14.5, optimum_water_content: 18}}
            expect: {status: fail}
          - source: The same with half fines
            given: {impact_rolling: {fines: 50}, placing: {water_content: 14.5, optimum_water_content: 18}}
            expect: {status: pass}
      - id: 4.3.14-4b
        strength: shall
        title: {zh: 含水量超出范围时的论证, en: Water content outside the range}
        unless: Piecewise((-4*percent, impact_rolling.fines >= 50*percent), (-3*percent, True)) <= w_off <= 2*percent
        ask:
          zh: 含水量的控制范围是否经试验论证？
          en: Was the range of water content justified by trials?
      - id: 4.3.14-5
        strength: shall
        title: {zh: 土质填料的压实系数, en: Compaction of soil fill}
        unless: material in ("slag", "crushed_stone")
        require: cushion.compaction >= 0.90
        examples:
          - {source: 0.89, given: {impact_rolling: {width: 8}, cushion: {material: silty_clay, compaction: 0.89}}, expect: {status: fail}}
      - id: 4.3.14-6
        strength: shall
        title: {zh: 地下水位在碾压面以下的深度, en: Water table below the rolled surface}
        require: impact_rolling.water_clearance >= 1.5*m
        examples:
          - {source: 1.4 m, given: {impact_rolling: {water_clearance: 1.4}}, expect: {status: fail}}

  - clause: 4.3.15
    when: cushion.bears_foundation
    checks:
      - id: 4.3.15
        strength: shall
        title: {zh: 及时施工基础和回填, en: Building on it promptly}
        ask:
          zh: 垫层验收合格后是否及时施工基础并回填基坑？
          en: Once the cushion is accepted, is the foundation built and the pit backfilled promptly?
