$schema: https://json-schema.org/draft/2020-12/schema
type: object
label: {zh: 换填垫层, en: Replacement cushion}
allOf:
  - $ref: ../parts/treated_ground.schema.yaml
properties:
  foundation:
    properties:
      column_load:
        type: number
        label: {zh: 传至矩形基础顶面的竖向力设计值, en: Design load on top of a rectangular footing}
        absent: {zh: 采用所填的基底压力, en: The stated base pressure is used}
        unit: kN
        symbol: F_d
        minimum: 1
        maximum: 5000000
      wall_load:
        type: number
        label: {zh: 传至条形基础顶面的竖向力设计值, en: Design load on top of a strip footing}
        absent: {zh: 采用所填的基底压力, en: The stated base pressure is used}
        unit: kN/m
        symbol: F_d
        minimum: 1
        maximum: 20000
  cushion:
    type: object
    label: {zh: 垫层, en: Cushion}
    properties:
      material:
        type: string
        label: {zh: 材料, en: Material}
        enum: [sand, crushed_stone, silty_clay, lime_soil, slag, fly_ash, eps, other]
        labels:
          sand: {zh: 砂或砂石, en: 'sand, or sand and gravel'}
          crushed_stone: {zh: 碎石, en: crushed stone}
          silty_clay: {zh: 粉质黏土, en: silty clay}
          lime_soil: {zh: 灰土, en: lime-soil}
          slag: {zh: 干渣, en: blast-furnace slag}
          fly_ash: {zh: 粉煤灰, en: fly ash}
          eps: {zh: 聚苯乙烯板块, en: EPS blocks}
          other: {zh: 其他材料, en: another material}
      bears_foundation: {type: boolean, label: {zh: 是否作为基础持力层, en: A foundation bears on it}}
      thickness:
        type: number
        label: {zh: 厚度, en: Thickness}
        help:
          zh: 自基础底面或受荷面向下。垫层高出原地面时，剖面自填筑顶面起算，并把填筑体列为一层
          en: Down from the founding level or the loaded surface. If it stands above the ground, start the profile at the top of the fill, with the fill as a layer
        unit: m
        symbol: h_s
        minimum: 0.1
        maximum: 15
        step: 0.1
      base_width: {type: number, label: {zh: 底面宽度, en: Width of its base}, unit: m, symbol: b_s, minimum: 0.2, maximum: 2000, step: 0.1}
      base_length: {type: number, label: {zh: 底面长度, en: Length of its base}, unit: m, symbol: l_s, minimum: 0.2, maximum: 10000, step: 0.1}
      unit_weight:
        {type: number, label: {zh: 重度（不扣浮力）, en: 'Unit weight, before buoyancy'}, unit: kN/m3, symbol: gamma_s, minimum: 0.1, maximum: 30}
      stress_coefficient:
        type: number
        label: {zh: 薄垫层底面的应力系数（查 DGJ08-11）, en: 'Stress coefficient under a thin cushion, from DGJ08-11'}
        absent: {zh: 取基础中心点下的弹性解, en: The elastic value under the centre}
        symbol: alpha
        minimum: 0.1
        maximum: 1
      underlying_capacity:
        type: number
        label: {zh: 垫层下土层的承载力设计值, en: Design capacity of the soil under it}
        absent: {zh: 取剖面中该土层的承载力设计值, en: That of the profile's layer at its base}
        unit: kPa
        symbol: f_d
        minimum: 10
        maximum: 2000
      design_capacity:
        {type: number, label: {zh: 无试验时选用的承载力设计值, en: Design capacity chosen without tests}, unit: kPa, minimum: 20, maximum: 1500}
      modulus: {type: number, label: {zh: 压缩模量, en: Compression modulus}, unit: MPa, symbol: E_s, minimum: 0.5, maximum: 300}
      modulus_tested: {type: boolean, label: {zh: 压缩模量是否由试验确定, en: The modulus comes from tests}, default: false}
      dry_density:
        {type: number, label: {zh: 设计干密度（砂、碎石）, en: Specified dry density of sand or stone}, unit: t/m3, symbol: rho_d, minimum: 0.5, maximum: 2.8}
      compaction:
        {type: number, label: {zh: 设计压实系数, en: Specified degree of compaction}, symbol: lamda_c, minimum: 0.5, maximum: 1.05}
      compaction_test:
        type: string
        label: {zh: 击实试验, en: Compaction test}
        enum: [light, heavy]
        labels:
          light: {zh: 轻型, en: light}
          heavy: {zh: 重型, en: heavy}
      sinkage:
        {type: number, label: {zh: 设计允许的前后两次压陷差（干渣）, en: Specified sinkage of slag between two passes}, unit: mm, minimum: 0, maximum: 50}
      planting_cover:
        type: number
        label: {zh: 绿化区覆土厚度（粉煤灰）, en: Soil over fly ash where it is planted}
        absent: {zh: 不绿化, en: It is not planted}
        unit: mm
        minimum: 0
        maximum: 5000
        step: 50
      layout:
        type: string
        label: {zh: 平面形式, en: Layout}
        enum: [whole_area, strips, pads]
        labels:
          whole_area: {zh: 整片, en: over the whole area}
          strips: {zh: 条形基础下, en: under strip footings}
          pads: {zh: 单独基础下, en: under pad footings}
      strip_length: {type: number, label: {zh: 条形基础总长, en: Total length of the strips}, unit: m, minimum: 1, maximum: 100000}
      pads: {type: integer, label: {zh: 单独基础个数, en: Number of pads}, minimum: 1, maximum: 10000}
      structures: {type: integer, label: {zh: 单体工程个数, en: Number of separate structures}, minimum: 1, maximum: 1000}
      accepted_by_penetration:
        {type: boolean, label: {zh: 是否以贯入或触探试验代替载荷试验验收, en: Accepted by penetration tests in place of load tests}, default: false}
  fill:
    type: object
    label: {zh: 填料, en: Fill}
    properties:
      sand:
        type: string
        label: {zh: 砂的类别, en: Kind of sand}
        enum: [fine, medium, coarse]
        labels:
          fine: {zh: 细砂, en: fine}
          medium: {zh: 中砂, en: medium}
          coarse: {zh: 粗砂, en: coarse}
      fines: {type: number, label: {zh: 砂的含泥量, en: Fines in the sand}, unit: '%', minimum: 0, maximum: 100}
      stone_share: {type: number, label: {zh: 细砂中的碎石掺量, en: Stone blended into fine sand}, unit: '%', minimum: 0, maximum: 100}
      max_size: {type: number, label: {zh: 最大粒径, en: Largest particle}, unit: mm, minimum: 0.5, maximum: 1000}
      smallest_size: {type: number, label: {zh: 分级干渣的最小粒径, en: Smallest piece of graded slag}, unit: mm, minimum: 0, maximum: 200}
      slag:
        type: string
        label: {zh: 干渣的类别, en: Kind of slag}
        enum: [graded, mixed, as_dug]
        labels:
          graded: {zh: 分级干渣, en: graded}
          mixed: {zh: 混合干渣, en: mixed}
          as_dug: {zh: 原状干渣, en: as dug}
      loose_density: {type: number, label: {zh: 干渣的松散密度, en: Loose density of slag}, unit: t/m3, minimum: 0.3, maximum: 3}
      impurities: {type: number, label: {zh: 干渣的泥土与有机杂质含量, en: Soil and organic matter in slag}, unit: '%', minimum: 0, maximum: 100}
      organic_content: {type: number, label: {zh: 有机质含量, en: Organic content}, unit: '%', minimum: 0, maximum: 100}
      liquid_limit: {type: number, label: {zh: 液限, en: Liquid limit}, unit: '%', minimum: 10, maximum: 200}
      plasticity_index: {type: number, label: {zh: 塑性指数, en: Plasticity index}, minimum: 1, maximum: 100}
      improved: {type: boolean, label: {zh: 是否为经处理的不良土料, en: It is unsuitable soil that has been treated}, default: false}
      lime_share:
        type: number
        label: {zh: 石灰占灰土的体积比, en: Share of lime by volume}
        help: {zh: 2:8 填 20, en: 20 for a mix of 2:8}
        unit: '%'
        minimum: 1
        maximum: 90
      lime_size: {type: number, label: {zh: 石灰的最大粒径, en: Largest lump of lime}, unit: mm, minimum: 0.1, maximum: 200}
  placing:
    type: object
    label: {zh: 铺填施工, en: Placing}
    properties:
      excavated: {type: boolean, label: {zh: 是否开挖基坑, en: A pit is dug for it}}
      floor_reserve:
        {type: number, label: {zh: 坑底暂留土层厚度, en: Soil left on the floor until filling}, unit: mm, minimum: 0, maximum: 2000, step: 50}
      large_area: {type: boolean, label: {zh: 是否大面积施工, en: It is a large area}}
      plant:
        type: string
        label: {zh: 压实机械, en: Compacting plant}
        enum: [plate_vibrator, rammer, roller, vibrating_roller, sheepsfoot_roller, bulldozer, other]
        labels:
          plate_vibrator: {zh: 平板振动器, en: plate vibrator}
          rammer: {zh: 蛙式夯或柴油夯, en: frog or diesel rammer}
          roller: {zh: 压路机或平碾, en: smooth roller}
          vibrating_roller: {zh: 振动压路机, en: vibrating roller}
          sheepsfoot_roller: {zh: 羊足碾, en: sheepsfoot roller}
          bulldozer: {zh: 推土机, en: bulldozer}
          other: {zh: 其他机械, en: other plant}
      first_lift: {type: number, label: {zh: 底层虚铺厚度, en: Loose thickness of the first lift}, unit: mm, minimum: 20, maximum: 3000, step: 10}
      lift: {type: number, label: {zh: 每层虚铺厚度, en: Loose thickness of a lift}, unit: mm, minimum: 20, maximum: 3000, step: 10}
      compacted_lift: {type: number, label: {zh: 每层压实厚度, en: Compacted thickness of a lift}, unit: mm, minimum: 20, maximum: 3000, step: 10}
      vibration_time:
        {type: number, label: {zh: 单位面积振动时间, en: Time for which each spot is vibrated}, unit: s, minimum: 1, maximum: 3600}
      water_content:
        {type: number, label: {zh: 施工含水量（偏离最优值最大者）, en: Water content furthest from the optimum}, unit: '%', symbol: w, minimum: 1, maximum: 150}
      optimum_water_content:
        {type: number, label: {zh: 最优含水量, en: Optimum water content}, unit: '%', symbol: w_op, minimum: 1, maximum: 100}
      haul_water_content:
        {type: number, label: {zh: 粉煤灰装运时的含水量, en: Water content of fly ash when hauled}, unit: '%', minimum: 1, maximum: 150}
      sprinkled: {type: boolean, label: {zh: 粉煤灰是否洒水, en: The fly ash is sprinkled}}
      water_ph: {type: number, label: {zh: 洒水的 pH 值, en: pH of that water}, minimum: 0, maximum: 14}
      lowest_temperature: {type: number, label: {zh: 施工最低气温, en: Lowest air temperature}, unit: degC, minimum: -40, maximum: 45}
      in_sections: {type: boolean, label: {zh: 是否分段施工, en: It is built in sections}}
      joint_stagger: {type: number, label: {zh: 上下两层的缝距, en: Stagger of joints between lifts}, unit: mm, minimum: 0, maximum: 50000, step: 50}
      kept_dry:
        {type: number, label: {zh: 灰土夯实后防水浸的时间, en: Time for which lime-soil is kept from soaking}, unit: d, minimum: 0, maximum: 60}
  geosynthetic:
    type: object
    label: {zh: 土工合成材料加筋, en: Geosynthetic reinforcement}
    absent: {zh: 不加筋, en: The cushion is not reinforced}
    properties:
      tensile_strength:
        {type: number, label: {zh: 极限抗拉强度, en: Ultimate tensile strength}, unit: kN/m, symbol: T, minimum: 1, maximum: 3000}
      reduction:
        {type: number, label: {zh: 施工损伤、蠕变、化学和生物分项系数之积, en: 'Product of the factors for damage, creep, chemicals and organisms'}, minimum: 1, maximum: 20}
      tension: {type: number, label: {zh: 设计拉力, en: Design tension}, unit: kN/m, minimum: 0.1, maximum: 2000, declared: true}
      working_strain: {type: number, label: {zh: 受力时的伸长率, en: Strain under working load}, unit: '%', minimum: 0.2, maximum: 100}
      on_soft_soil: {type: boolean, label: {zh: 是否位于软土上, en: It lies over soft soil}}
      under_water: {type: boolean, label: {zh: 是否水下施工, en: It is placed under water}}
      sand_bed:
        type: number
        label: {zh: 筋材下砂垫层厚度, en: Sand bed under it}
        help: {zh: 不设则填 0, en: 0 if there is none}
        unit: mm
        minimum: 0
        maximum: 5000
        step: 50
      bed_sand:
        type: string
        label: {zh: 砂垫层用砂, en: Sand of the bed}
        enum: [fine, medium, coarse]
        labels:
          fine: {zh: 细砂, en: fine}
          medium: {zh: 中砂, en: medium}
          coarse: {zh: 粗砂, en: coarse}
      bed_fines: {type: number, label: {zh: 砂垫层含泥量, en: Fines in the bed}, unit: '%', minimum: 0, maximum: 100}
      seamed: {type: boolean, label: {zh: 受力方向是否有连接, en: It has seams in the loaded direction}}
      seam_strength: {type: number, label: {zh: 连接处的强度, en: Strength of a seam}, unit: kN/m, minimum: 0, maximum: 3000}
      adjacent_size: {type: number, label: {zh: 紧邻筋材的填料最大粒径, en: Largest stone next to it}, unit: mm, minimum: 0.5, maximum: 1000}
      exposure: {type: number, label: {zh: 摊铺至覆盖的时间, en: Time until it is covered}, unit: h, minimum: 0, maximum: 2000}
  eps:
    type: object
    label: {zh: 聚苯乙烯板块, en: EPS blocks}
    properties:
      allowable_stress:
        {type: number, label: {zh: 容许压缩强度, en: Allowable compressive stress}, unit: kPa, symbol: sigma_a, minimum: 5, maximum: 1000}
      cover:
        {type: number, label: {zh: 上覆路面及混凝土板的厚度, en: Thickness of the pavement and slab over them}, unit: m, symbol: z, minimum: 0.05, maximum: 10, step: 0.05}
      cover_unit_weight:
        {type: number, label: {zh: 覆盖层平均重度, en: Mean unit weight of that cover}, unit: kN/m3, minimum: 8, maximum: 30}
      wheel_load: {type: number, label: {zh: 轮载, en: Wheel load}, unit: kN, symbol: P, minimum: 0, maximum: 1000}
      tyre_width: {type: number, label: {zh: 后轮着地宽度, en: Width of the tyre's contact}, unit: m, symbol: B, minimum: 0.05, maximum: 2}
      tyre_length:
        {type: number, label: {zh: 后轮着地长度, en: Length of the tyre's contact}, unit: m, symbol: L, minimum: 0.05, maximum: 2}
      spread_angle: {type: number, label: {zh: 荷载扩散角, en: Angle of load spread}, unit: deg, symbol: theta, minimum: 0, maximum: 45}
      lateral_force: {type: number, label: {zh: 侧向总压力, en: Total lateral force}, unit: kN/m, symbol: P_H, minimum: 0, maximum: 5000}
      vertical_force:
        {type: number, label: {zh: 块体自重与上覆竖向荷载之和, en: Weight of the blocks and all on them}, unit: kN/m, minimum: 1, maximum: 50000}
      base_friction: {type: number, label: {zh: 底面摩擦系数, en: Friction coefficient of the base}, symbol: f, minimum: 0, maximum: 1}
      base_adhesion: {type: number, label: {zh: 底面黏着力, en: Adhesion of the base}, unit: kPa, symbol: c, minimum: 0, maximum: 200}
      flood_depth:
        type: number
        label: {zh: 洪水位的深度（高出剖面顶为负）, en: 'Depth of the flood level, negative above the top of the profile'}
        absent: {zh: 不会被洪水淹没, en: It cannot be flooded}
        unit: m
        minimum: -20
        maximum: 30
      flotation_factor: {type: number, label: {zh: 要求的抗浮安全系数, en: Required factor against flotation}, minimum: 1, maximum: 3}
      bed_margin: {type: number, label: {zh: 基层超出路基边缘的宽度, en: Bed beyond the edge of the fill}, unit: m, minimum: 0, maximum: 10, step: 0.1}
      cover_extension:
        {type: number, label: {zh: 顶面覆盖层伸入护坡的长度, en: Reach of the top cover into the slope}, unit: m, minimum: 0, maximum: 10, step: 0.1}
      slope_cover: {type: number, label: {zh: 土质护坡的法向厚度, en: Thickness of the soil on the slope}, unit: m, minimum: 0, maximum: 10, step: 0.05}
  impact_rolling:
    type: object
    label: {zh: 冲击碾压, en: Impact rolling}
    absent: {zh: 不采用冲击碾压, en: No impact roller is used}
    properties:
      width: {type: number, label: {zh: 碾压宽度, en: Width rolled}, unit: m, minimum: 1, maximum: 2000, step: 0.5}
      run: {type: number, label: {zh: 最短直线距离, en: Shortest straight run}, unit: m, minimum: 1, maximum: 10000, step: 5}
      fines: {type: number, label: {zh: 细粒土含量, en: Share of fine soil}, unit: '%', minimum: 0, maximum: 100}
      water_clearance:
        {type: number, label: {zh: 地下水位在碾压面以下的深度, en: Water table below the rolled surface}, unit: m, minimum: 0, maximum: 50}
  inspected_lifts:
    type: array
    label: {zh: 分层检验结果, en: Lifts as inspected}
    help: {zh: 每层一行；贯入法填按标定关系换算的指标, en: 'A row per lift. For penetration tests, give the value that the calibration implies'}
    minItems: 0
    maxItems: 100
    items:
      type: object
      properties:
        thickness: {type: number, label: {zh: 压实后厚度, en: Compacted thickness}, unit: mm, minimum: 20, maximum: 3000}
        method:
          type: string
          label: {zh: 检验方法, en: Method}
          enum: [sampling, penetration]
          labels:
            sampling: {zh: 环刀法等直接测定, en: ring samples or another direct measurement}
            penetration: {zh: 贯入法, en: penetration}
        points: {type: integer, label: {zh: 测点数, en: Points}, minimum: 0, maximum: 1000000}
        dry_density: {type: number, label: {zh: 最小干密度, en: Lowest dry density}, unit: t/m3, minimum: 0.5, maximum: 2.8}
        compaction: {type: number, label: {zh: 最小压实系数, en: Lowest degree of compaction}, minimum: 0.5, maximum: 1.1}
        sinkage: {type: number, label: {zh: 最大压陷差, en: Greatest sinkage}, unit: mm, minimum: 0, maximum: 100}
constraints:
  - require: not given(foundation.column_load) or given(foundation.length)
    at: foundation.column_load
    message: {zh: 条形基础却给了集中力, en: a strip footing has a column load}
    fix: {zh: 补填基础长度，或改填 wall_load, en: 'give the length, or give wall_load instead'}
  - require: not given(foundation.wall_load) or not given(foundation.length)
    at: foundation.wall_load
    message: {zh: 矩形基础却给了线荷载, en: a rectangular footing has a wall load}
    fix: {zh: 删去基础长度，或改填 column_load, en: 'remove the length, or give column_load instead'}
  - require: not (given(foundation.column_load) or given(foundation.wall_load)) or foundation.pressure <= 0
    at: foundation.pressure
    message: {zh: 同时给了基底压力和竖向力, en: both the base pressure and the load are given}
    fix: {zh: 只保留其中一个, en: keep one of them}
  - require: cushion.material == "eps" or cushion.unit_weight >= 5*kN/m**3
    at: cushion.unit_weight
    message: {zh: 此重度对该材料过小，像是密度, en: this is too light for the material and looks like a density}
    fix: {zh: 以 kN/m³ 填写, en: give it in kN/m³}
  - require: cushion.material != "eps" or cushion.unit_weight <= 2*kN/m**3
    at: cushion.unit_weight
    message: {zh: 此重度对 EPS 过大，像是以 kg/m³ 计的密度, en: this is too heavy for EPS and looks like a density in kg/m³}
    fix: {zh: 以 kN/m³ 填写，20 kg/m³ 即 0.2, en: 'give it in kN/m³, so 0.2 for 20 kg/m³'}
