$schema: https://json-schema.org/draft/2020-12/schema
type: object
label: {zh: 大体积混凝土, en: Mass concrete}
properties:
  member:
    type: string
    label: {zh: 构件, en: Member}
    enum: [foundation, column_or_wall, beam]
    labels:
      foundation: {zh: 基础, en: foundation}
      column_or_wall: {zh: 柱、墙, en: column or wall}
      beam: {zh: 梁, en: beam}
  thickness: {type: number, label: {zh: 基础厚度或构件的最小尺寸, en: 'Thickness of a foundation, or least size of a member'}, unit: m, minimum: 0.3, maximum: 30, symbol: h}
  concrete: {$ref: ../parts/concrete.schema.yaml, label: {zh: 混凝土强度等级, en: Concrete grade}}
  strength_age: {type: number, label: {zh: 确定强度的龄期, en: Age at which strength is assessed}, unit: d, minimum: 7, maximum: 365}
  placing_temperature: {type: number, label: {zh: 入模温度, en: Placing temperature}, unit: degC, minimum: 0, maximum: 50, symbol: T_j, step: 1}
  measured: {type: boolean, label: {zh: 进行测温, en: Temperatures are measured}}
  crack_control_complete: {type: boolean, label: {zh: 裂缝控制措施完善, en: The measures against cracking are complete}, help: {zh: 较薄的基础不测温时填写, en: For a thin foundation that is not measured}}
  readings_ended: {type: boolean, label: {zh: 测温已停止, en: Measuring has stopped}}
  sensors:
    type: object
    label: {zh: 测温点布置, en: Layout of the sensors}
    properties:
      sections: {type: integer, label: {zh: 测温剖面数, en: Sections measured}, minimum: 1, maximum: 100}
      air_points: {type: integer, label: {zh: 环境测温点数, en: Sensors in the air}, minimum: 0, maximum: 100}
      edge_depth: {type: number, label: {zh: 周边测点在表面以内的深度, en: Depth of the edge sensors inside the face}, unit: mm, minimum: 1, maximum: 1000, step: 10}
      vertical_points: {type: integer, label: {zh: 每个剖面的竖向测点数, en: Sensors down a section}, minimum: 1, maximum: 100}
      horizontal_points: {type: integer, label: {zh: 每个剖面的横向测点数, en: Sensors across a section}, minimum: 1, maximum: 1000}
      least_spacing: {type: number, label: {zh: 测点的最小间距（竖向和横向）, en: Least spacing of sensors in either direction}, unit: m, minimum: 0.01, maximum: 50, step: 0.05}
      vertical_spacing: {type: number, label: {zh: 测点的最大竖向间距, en: Greatest vertical spacing}, unit: m, minimum: 0.05, maximum: 30, step: 0.05}
      horizontal_spacing: {type: number, label: {zh: 测点的最大横向间距, en: Greatest horizontal spacing}, unit: m, minimum: 0.05, maximum: 200, step: 0.5}
      section_points: {type: integer, label: {zh: 柱、墙、梁每个剖面的测点数, en: 'Sensors in a section of a column, wall or beam'}, minimum: 1, maximum: 100}
      section_spacing: {type: number, label: {zh: 柱、墙、梁剖面内测点的最大间距, en: Greatest spacing in that section}, unit: m, minimum: 0.05, maximum: 30, step: 0.05}
  forecast:
    type: array
    label: {zh: 温度预测, en: Forecast temperatures}
    maxItems: 5000
    minItems: 2
    declared: true
    help: {zh: 热工计算的结果，按时间先后，须包括峰值和拆除覆盖之后, en: 'From the thermal analysis, in order of time, through the peak and past uncovering'}
    items:
      allOf:
        - $ref: mass_concrete/temperatures.schema.yaml
        - properties: {surface: {declared: true}, air: {declared: true}}
  readings:
    type: array
    label: {zh: 测温记录, en: Temperature readings}
    maxItems: 5000
    help: {zh: 每条竖向或横向测线每次一行，顺序不限, en: 'A row for each vertical or horizontal line and time, in any order'}
    items:
      type: object
      $ref: mass_concrete/temperatures.schema.yaml
      properties:
        line: {type: string, label: {zh: 测线, en: Line of sensors}}
  measures:
    type: object
    label: {zh: 抗裂措施, en: Measures against cracking}
    properties:
      plums: {type: number, label: {zh: 掺入块石的比例, en: Share of large stones}, unit: '%', minimum: 1, maximum: 80, absent: {zh: 不掺块石, en: None is added}}
      buffer:
        type: number
        label: {zh: 键槽竖面缓冲层的厚度, en: Thickness of the buffer on the sides of keys}
        unit: mm
        minimum: 1
        maximum: 500
        step: 10
        absent: {zh: 不设缓冲层, en: There is no buffer}
      expansive_agent:
        type: number
        label: {zh: UEA 膨胀剂占水泥用量的比例, en: UEA expansive agent by weight of cement}
        unit: '%'
        minimum: 1
        maximum: 50
        absent: {zh: 不掺, en: None is added}
      layer: {type: number, label: {zh: 分层浇筑厚度, en: Thickness of a layer of concrete}, unit: mm, minimum: 50, maximum: 3000, step: 50}
      layer_difference: {type: number, label: {zh: 浇筑层面之间的最大温差, en: Greatest difference across the face between lifts}, unit: degC, minimum: 0, maximum: 100}
      base_difference: {type: number, label: {zh: 混凝土底面与基层的最大温差, en: Greatest difference between the underside and its base}, unit: degC, minimum: 0, maximum: 100}
  estimate:
    type: object
    label: {zh: 温度估算的参数, en: Data for estimating temperatures}
    properties:
      binder: {type: number, label: {zh: 胶凝材料用量, en: Binder content}, unit: kg/m3, minimum: 100, maximum: 800, step: 5, symbol: W}
      cement_heat: {type: number, label: {zh: 水泥的水化热总量（kJ/kg）, en: 'Total heat of hydration of the cement, in kJ/kg'}, minimum: 150, maximum: 600, symbol: Q_0}
      fly_ash_factor: {type: number, label: {zh: 粉煤灰的水化热调整系数, en: Factor on heat for fly ash}, minimum: 0.7, maximum: 1, symbol: k_1, default: 1}
      slag_factor: {type: number, label: {zh: 矿渣粉的水化热调整系数, en: Factor on heat for slag}, minimum: 0.7, maximum: 1, symbol: k_2, default: 1}
      specific_heat: {type: number, label: {zh: 混凝土的比热容（kJ/(kg·℃)）, en: 'Specific heat of the concrete, in kJ/(kg·°C)'}, minimum: 0.8, maximum: 1.2, symbol: C}
      density: {type: number, label: {zh: 混凝土的密度, en: Density of the concrete}, unit: kg/m3, minimum: 1800, maximum: 3000, symbol: rho}
      rate: {type: number, label: {zh: 水化放热的速率系数, en: Rate constant of hydration}, unit: 1/d, minimum: 0.1, maximum: 3, symbol: m}
      air_temperature: {type: number, label: {zh: 养护期的环境温度, en: Air temperature during curing}, unit: degC, minimum: -40, maximum: 45, symbol: T_q}
      cover_transfer: {type: number, label: {zh: 覆盖层连同空气层的传热系数（W/(m²·℃)）, en: 'Heat transfer of the cover with its air film, in W/(m²·°C)'}, minimum: 0.2, maximum: 50, symbol: beta}
      ages:
        type: array
        label: {zh: 各龄期的降温系数, en: Share of the adiabatic rise that is left at each age}
        minItems: 2
        help: {zh: 按浇筑厚度查施工手册，须包括峰值, en: 'From a construction handbook for this thickness, the peak included'}
        items:
          type: object
          properties:
            age: {type: number, label: {zh: 龄期, en: Age}, unit: d, minimum: 0.5, maximum: 100, symbol: t}
            factor: {type: number, label: {zh: 降温系数, en: Factor}, minimum: 0.01, maximum: 1, symbol: xi, declared: true}
constraints:
  - require: All(i.first.age < i.last.age and Count(i.first.inside) == Count(i.last.inside) for i in Windows(forecast, 2))
    at: forecast
    message: {zh: 预测的时间不递增，或各行的点数不同, en: 'the forecast''s times do not rise, or its rows differ in their number of points'}
    fix: {zh: 按时间先后填写，每行填同样的各点, en: 'list it in order of time, with the same points in each row'}
  - require: All(All(i.first.age < i.last.age and Count(i.first.inside) == Count(i.last.inside) for i in Windows(SortedBy(r.age for r in readings if r.line == name), 2)) for name in Distinct([r.line for r in readings]))
    at: readings
    message: {zh: 同一测线有时间重复或点数不同的记录, en: 'a line has two readings at one time, or rows that differ in their number of points'}
    fix: {zh: 删去重复的行，每行填该测线的全部测点, en: 'remove the repeat, and give every point of the line in each row'}
  - require: All(i.first.age < i.last.age for i in Windows(estimate.ages, 2))
    at: estimate.ages
    message: {zh: 龄期不递增, en: the ages do not rise}
    fix: {zh: 按龄期先后填写, en: list them in order of age}
