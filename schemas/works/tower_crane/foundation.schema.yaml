title: The concrete base or cap, and the ground under it
properties:
  foundation:
    type: object
    label: {zh: 基础或承台, en: Base or cap}
    properties:
      kind:
        type: string
        label: {zh: 基础形式, en: Kind}
        enum: [spread, cross, piled, lattice_column]
        labels:
          spread: {zh: 板式基础, en: spread slab}
          cross: {zh: 十字形基础, en: cross}
          piled: {zh: 桩基础, en: piled}
          lattice_column: {zh: 组合式基础, en: steel columns on piles}
      cap:
        type: string
        label: {zh: 承台形式（桩基础、组合式基础）, en: 'Cap, if there are piles'}
        enum: [slab, cross, steel_platform]
        labels:
          slab: {zh: 板式承台, en: slab}
          cross: {zh: 十字形承台, en: cross}
          steel_platform: {zh: 型钢平台, en: steel platform}
      width: {type: number, label: {zh: 宽度（十字形为梁宽）, en: 'Width; of a cross, that of a beam'}, unit: m, minimum: 0.4, maximum: 20, step: 0.1}
      length: {type: number, label: {zh: 长度（十字形为梁的全长）, en: 'Length; of a cross, from tip to tip'}, unit: m, minimum: 2, maximum: 20, step: 0.1}
      thickness: {type: number, label: {zh: 高度, en: Thickness}, unit: m, symbol: h, minimum: 0.3, maximum: 4, step: 0.05}
      haunch: {type: number, label: {zh: 十字形节点加腋的直角边长, en: Side of the haunches of a cross}, unit: m, minimum: 0, maximum: 4, step: 0.1}
      depth:
        type: number
        label: {zh: 底面埋深, en: Depth of the underside}
        unit: m
        symbol: d
        minimum: -10
        maximum: 30
        help:
          zh: 自周围地面起算；位于基坑内的浅基础自坑底起算
          en: Below the ground around it; for a shallow base in a pit, below the pit floor
      soil_cover:
        type: number
        label: {zh: 覆土厚度, en: Soil on top}
        unit: m
        minimum: 0
        maximum: 10
        help: {zh: 只计使用期间始终存在的覆土, en: Only what stays there throughout}
      platform_weight: {type: number, label: {zh: 型钢平台自重, en: Weight of a steel platform}, unit: kN, minimum: 1, maximum: 1000}
      concrete: {$ref: ../../parts/concrete.schema.yaml, label: {zh: 混凝土强度等级, en: Concrete grade}}
      steel: {$ref: ../../parts/rebar.schema.yaml, label: {zh: 钢筋牌号, en: Steel of the bars}}
      cover:
        type: number
        label: {zh: 主筋保护层厚度, en: Cover to the main bars}
        unit: mm
        minimum: 15
        maximum: 200
      bottom_bars:
        type: object
        label: {zh: 底层主筋, en: Bottom bars}
        properties: &bars
          diameter: {type: number, label: {zh: 直径, en: Diameter}, unit: mm, minimum: 4, maximum: 50, sizes: [10, 12, 14, 16, 18, 20, 22, 25, 28, 32], notations: ['Φ{}']}
          spacing: {type: number, label: {zh: 间距（板，两向中较大者）, en: 'Spacing in a slab, the wider of the two ways'}, unit: mm, minimum: 40, maximum: 1000, step: 10}
          count: {type: integer, label: {zh: 根数（每根梁）, en: Number in each beam}, minimum: 2, maximum: 60, step: 1}
      top_bars:
        type: object
        label: {zh: 顶层主筋, en: Top bars}
        properties: *bars
      hidden_beam_width:
        type: number
        label: {zh: 板式承台对角线暗梁的宽度, en: Width of the diagonal beams hidden in a slab cap}
        absent: {zh: 不设暗梁, en: There are none}
        unit: mm
        minimum: 100
        maximum: 4000
        step: 50
      spacer_spacing: {type: number, label: {zh: 上下层主筋间竖向构造钢筋的间距, en: Spacing of the bars that join the two layers}, unit: mm, minimum: 100, maximum: 3000, step: 50}
      stirrups:
        type: object
        label: {zh: 梁的箍筋, en: Stirrups of a beam}
        allOf:
          - $ref: stirrups.schema.yaml
          - properties:
              legs: {type: integer, label: {zh: 肢数, en: Legs}, minimum: 2, maximum: 12, step: 1}
              steel: {$ref: ../../parts/rebar.schema.yaml, label: {zh: 钢筋牌号, en: Steel}}
      side_bars:
        type: object
        label: {zh: 梁的侧向构造纵筋, en: Side bars of a beam}
        properties:
          diameter: {type: number, label: {zh: 直径, en: Diameter}, unit: mm, minimum: 4, maximum: 50, sizes: [6, 8, 10, 12, 14], notations: ['Φ{}']}
          spacing: {type: number, label: {zh: 间距, en: Spacing}, unit: mm, minimum: 40, maximum: 1000, step: 10}
      blinding:
        type: object
        label: {zh: 垫层, en: Blinding}
        properties:
          concrete: {$ref: ../../parts/concrete.schema.yaml, label: {zh: 混凝土强度等级, en: Concrete grade}}
          thickness: {type: number, label: {zh: 厚度, en: Thickness}, unit: mm, minimum: 20, maximum: 1000, step: 50}
  ground:
    type: object
    label: {zh: 地基, en: Ground}
    properties:
      water_depth:
        type: number
        label: {zh: 最高地下水位埋深, en: Depth of the highest water table}
        unit: m
        symbol: z_w
        minimum: 0
        maximum: 300
        help:
          zh: 与基础埋深自同一地面起算；未见地下水时填勘探深度
          en: From the same level as the depth of the base. If none was met, give the depth explored
      bearing_capacity: {type: number, label: {zh: 地基承载力特征值, en: Characteristic bearing capacity}, unit: kPa, symbol: f_ak, minimum: 20, maximum: 5000}
      corrected_capacity:
        type: number
        label: {zh: 计算书的修正后地基承载力特征值, en: Corrected capacity as submitted}
        unit: kPa
        minimum: 20
        maximum: 5000
        declared: true
        absent: {zh: 由特征值计算, en: Computed from the characteristic capacity}
      soil:
        type: string
        label: {zh: 持力层土类, en: Soil that bears the base}
        enum: [soft_or_fill, clay, clayey_silt, sandy_silt, fine_sand, coarse, treated]
        labels:
          soft_or_fill: {zh: 淤泥、淤泥质土、人工填土，e 或 I_L 不小于 0.85 的黏性土, en: 'muck, fill, or clay with e or I_L of 0.85 or more'}
          clay: {zh: e 及 I_L 均小于 0.85 的黏性土, en: clay with e and I_L below 0.85}
          clayey_silt: {zh: 黏粒含量不小于 10% 的粉土, en: silt with 10 % clay or more}
          sandy_silt: {zh: 黏粒含量小于 10% 的粉土, en: silt with less than 10 % clay}
          fine_sand: {zh: 粉砂、细砂（很湿与饱和时的稍密状态除外）, en: 'silty or fine sand, unless wet and only slightly dense'}
          coarse: {zh: 中砂、粗砂、砾砂、碎石土, en: 'medium or coarser sand, or gravel'}
          treated: {zh: 处理后的地基, en: treated ground}
        absent: {zh: 不作宽度和深度修正, en: No correction for width or depth is computed}
      unit_weight: {type: number, label: {zh: 基底以下土的天然重度, en: Unit weight below the base}, unit: kN/m3, minimum: 12, maximum: 26}
      unit_weight_above: {type: number, label: {zh: 基底以上土和覆土的天然重度, en: 'Unit weight above it, and of the soil on top'}, unit: kN/m3, minimum: 12, maximum: 24}
      treated: {type: boolean, label: {zh: 为复合地基, en: The ground is composite}}
      firm:
        type: boolean
        label: {zh: 黏性土不低于可塑、砂土不低于稍密, en: 'Clay is plastic or stiffer, and sand at least slightly dense'}
        help: {zh: 可塑指液性指数不大于 0.75, en: Plastic means a liquidity index of 0.75 or less}
      local_experience: {type: boolean, label: {zh: 有可不验算变形的地区经验, en: Local experience shows that settlement is small}}
      surcharge_nearby: {type: boolean, label: {zh: 基础附近地面有堆载, en: Loads are stacked near the base}}
      soft_layer_below: {type: boolean, label: {zh: 持力层下有软弱下卧层, en: A soft layer lies below the bearing layer}}
      soft_layer:
        type: object
        label: {zh: 软弱下卧层验算, en: Check of the soft layer}
        properties:
          pressure: {type: number, label: {zh: 顶面的附加压力与自重压力之和, en: Added and overburden pressure on it}, unit: kPa, minimum: 5, maximum: 5000, declared: true}
          capacity: {type: number, label: {zh: 经深度修正的承载力特征值, en: 'Its capacity, corrected for depth'}, unit: kPa, symbol: f_az, minimum: 10, maximum: 5000, declared: true}
      settlement:
        type: object
        label: {zh: 计算沉降, en: Computed settlement}
        properties:
          high_edge: {type: number, label: {zh: 倾斜方向一侧边缘, en: 'At one edge, along the tilt'}, unit: mm, symbol: S_1, minimum: 0, maximum: 1000, declared: true}
          low_edge: {type: number, label: {zh: 另一侧边缘, en: At the other edge}, unit: mm, symbol: S_2, minimum: 0, maximum: 1000, declared: true}
      near_slope: {type: boolean, label: {zh: 位于边坡或基坑影响范围内, en: The base is near a slope or pit}}
      slope:
        type: object
        label: {zh: 与边坡的关系, en: Position on the slope}
        properties:
          crest_distance: {type: number, label: {zh: 基底外边缘至坡顶的水平距离, en: From the edge of the base to the crest}, unit: m, symbol: a, minimum: 0, maximum: 200, step: 0.5}
          height_above_toe: {type: number, label: {zh: 基底高出坡（坑）底的距离, en: Height of the underside above the toe}, unit: m, symbol: c, minimum: -30, maximum: 100}
constraints:
  - require: ground.soil != "treated" or ground.treated
    at: ground.treated
    message: {zh: 持力层为处理后的地基，却未填为复合地基, en: 'the base is on treated ground, yet the ground is said not to be composite'}
    fix: {zh: ground.treated 填 true, en: give ground.treated as true}
  - require: foundation.length >= foundation.width
    at: foundation.width
    message: {zh: 宽度大于长度, en: the width exceeds the length}
    fix: {zh: 短边填宽度，长边填长度, en: give the shorter side as the width}
  - require: >-
      foundation.length > mast.width and (foundation.width > mast.width or foundation.kind == "cross" or foundation.kind !=
      "spread" and foundation.cap == "cross")
    at: foundation.width
    message: {zh: 基础不比塔身宽, en: the base is no wider than the mast}
    fix: {zh: 核对基础尺寸和塔身宽度, en: check both sizes}
  - require: foundation.soil_cover <= Max(foundation.depth - foundation.thickness, 0*m)
    at: foundation.soil_cover
    message: {zh: 覆土高出地面, en: the soil on top stands above the ground}
    fix: {zh: 覆土厚度不大于埋深减基础高度, en: give no more than the depth less the thickness}
  - require: 2 * foundation.haunch <= foundation.length - foundation.width
    at: foundation.haunch
    message: {zh: 加腋伸出梁端, en: the haunches reach past the beams}
    fix: {zh: 核对加腋尺寸, en: check their size}
  - require: foundation.kind != "piled" or foundation.cap != "steel_platform"
    at: foundation.cap
    message: {zh: 型钢平台只用于组合式基础, en: a steel platform needs steel columns}
    fix: {zh: 基础形式填 lattice_column, en: give lattice_column as the kind}
