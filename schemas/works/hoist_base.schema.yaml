$schema: https://json-schema.org/draft/2020-12/schema
type: object
label: {zh: 施工升降机基础与附墙, en: Hoist base and ties}
allOf:
  - $ref: ../parts/erected_plant.schema.yaml
properties:
  drive:
    type: string
    label: {zh: 传动形式, en: Drive}
    enum: [rack, rope]
    labels:
      rack: {zh: 齿轮齿条式, en: rack and pinion}
      rope: {zh: 钢丝绳式, en: wire rope}
  support:
    type: string
    label: {zh: 基础支承于, en: The base stands on}
    enum: [ground, slab]
    labels:
      ground: {zh: 地基, en: the ground}
      slab: {zh: 地下室顶板、楼面或其他悬空结构, en: a suspended slab}
  base:
    type: object
    label: {zh: 基础, en: Base}
    properties:
      length: {type: number, label: {zh: 长度, en: Length}, unit: m, symbol: l, minimum: 1, maximum: 15, step: 0.1}
      width: {type: number, label: {zh: 宽度, en: Width}, unit: m, symbol: b, minimum: 1, maximum: 15, step: 0.1}
      thickness: {type: number, label: {zh: 厚度, en: Thickness}, unit: m, symbol: h, minimum: 0.1, maximum: 2, step: 0.05}
      concrete: {$ref: ../parts/concrete.schema.yaml, label: {zh: 混凝土强度等级, en: Concrete grade}}
  bearing_capacity: {type: number, label: {zh: 地基承载力特征值, en: Characteristic bearing capacity}, unit: kPa, symbol: f_a, minimum: 20, maximum: 5000}
  slab:
    type: object
    label: {zh: 支承楼板, en: Supporting slab}
    properties:
      allowable_load:
        type: number
        label: {zh: 基础范围内可承受的附加荷载标准值, en: Characteristic load that it can take under the base}
        unit: kPa
        minimum: 0.5
        maximum: 500
        declared: true
        help: {zh: 经结构验算（受弯、受剪、冲切），已扣除楼板自重, en: 'From a check of bending, shear and punching, net of its own weight'}
      props:
        type: object
        label: {zh: 板下回顶, en: Props under it}
        absent: {zh: 不回顶，楼板承受全部荷载, en: The slab carries everything}
        properties:
          count: {type: integer, label: {zh: 基础范围内的立杆数, en: Props under the base}, minimum: 1, maximum: 500, step: 1}
          capacity: {type: number, label: {zh: 每根的承载力设计值, en: Design capacity of one}, unit: kN, minimum: 2, maximum: 5000, declared: true}
  manual:
    properties:
      base_load:
        type: number
        label: {zh: 该安装高度下的基础荷载, en: Load on the base at this height}
        unit: kN
        symbol: P
        minimum: 20
        maximum: 5000
        help: {zh: 含动载系数，不含基础自重, en: 'With the dynamic factor, without the base itself'}
      bearing_capacity: {type: number, label: {zh: 要求的地基承载力, en: Bearing capacity asked for}, unit: kPa, minimum: 20, maximum: 1000}
      base_length: {type: number, label: {zh: 基础长度, en: Length of the base}, unit: m, minimum: 1, maximum: 15}
      base_width: {type: number, label: {zh: 基础宽度, en: Width of the base}, unit: m, minimum: 1, maximum: 15}
      base_thickness: {type: number, label: {zh: 基础厚度, en: Thickness of the base}, unit: m, minimum: 0.1, maximum: 2}
      concrete: {$ref: ../parts/concrete.schema.yaml, label: {zh: 基础混凝土强度等级, en: Concrete of the base}}
      anchor_spacing: {type: number, label: {zh: 附着点的最大水平距离, en: Greatest spacing of the anchors of a tie}, unit: m, minimum: 0.2, maximum: 10}
      least_anchor_spacing: {type: number, label: {zh: 附着点的最小水平距离, en: Least spacing of those anchors}, unit: m, minimum: 0.2, maximum: 10}
      tie_slope: {type: number, label: {zh: 附墙架与水平面的最大夹角, en: Greatest slope of a tie}, unit: deg, minimum: 0, maximum: 30}
      tie_force: {type: number, label: {zh: 附着点的作用力, en: Force on the building at a tie}, unit: kN, minimum: 1, maximum: 1000}
      erection_load: {type: number, label: {zh: 额定安装载重量, en: Rated load during erection}, unit: kg, minimum: 100, maximum: 5000}
      lean:
        type: number
        label: {zh: 导轨架垂直度允许偏差, en: Lean allowed}
        unit: mm
        minimum: 1
        maximum: 500
        absent: {zh: 说明书无更严要求, en: The manual asks for no less than the code}
  masses:
    type: object
    label: {zh: 各部分质量, en: Masses}
    properties:
      cages: {type: integer, label: {zh: 吊笼数, en: Cages}, minimum: 1, maximum: 2}
      cage: {type: number, label: {zh: 每个吊笼（含传动机构）, en: One cage with its drive}, unit: kg, minimum: 200, maximum: 10000}
      payload: {type: number, label: {zh: 每个吊笼的额定载重量, en: Rated load of one cage}, unit: kg, minimum: 200, maximum: 10000}
      counterweight: {type: number, label: {zh: 每个吊笼的对重, en: Counterweight of one cage}, unit: kg, minimum: 0, maximum: 10000}
      enclosure: {type: number, label: {zh: 底笼和围栏, en: Ground enclosure}, unit: kg, minimum: 50, maximum: 10000}
      mast_section: {type: number, label: {zh: 每个标准节, en: One mast section}, unit: kg, minimum: 30, maximum: 1000}
      section_height: {type: number, label: {zh: 标准节高度, en: Height of a section}, unit: m, minimum: 0.5, maximum: 4}
      fittings: {type: number, label: {zh: 附墙架、电缆等附件合计, en: 'Ties, cables and other fittings'}, unit: kg, minimum: 0, maximum: 50000}
  ties:
    type: array
    label: {zh: 附墙架, en: Ties}
    help: {zh: '自下而上；没有则填 []', en: 'From the bottom up. Write [] if there is none'}
    minItems: 0
    maxItems: 120
    items:
      type: object
      properties:
        height: {type: number, label: {zh: 距基础顶面的高度, en: Height above the base}, unit: m, minimum: 1, maximum: 700, step: 0.5}
        wall_distance: {type: number, label: {zh: 导轨架至主体结构的水平距离, en: From the mast to the building}, unit: m, minimum: 0.2, maximum: 20}
        anchor_spacing: {type: number, label: {zh: 附着点水平距离, en: Spacing of its anchors}, unit: m, minimum: 0.2, maximum: 10}
        slope: {type: number, label: {zh: 与水平面的夹角, en: Its slope}, unit: deg, minimum: 0, maximum: 45}
        standard: {type: boolean, label: {zh: 为说明书规定的形式, en: It is of the manual's own type}}
        force: {type: number, label: {zh: 另行设计的附墙架对附着点的作用力, en: Force on the building from a tie of special design}, unit: kN, minimum: 1, maximum: 1000, declared: true}
        structure_capacity: {type: number, label: {zh: 附着点处结构的承载力, en: Capacity of the building there}, unit: kN, minimum: 1, maximum: 10000, declared: true}
  power_lines:
    type: array
    label: {zh: 邻近的架空输电线, en: Overhead lines nearby}
    help: {zh: '没有则填 []', en: 'Write [] if there is none'}
    minItems: 0
    maxItems: 10
    items:
      type: object
      properties:
        voltage: {type: number, label: {zh: 电压, en: Voltage}, unit: kV, minimum: 0.1, maximum: 500}
        distance: {type: number, label: {zh: 升降机最外侧至边线的距离, en: From the hoist to the nearest conductor}, unit: m, minimum: 0, maximum: 500, step: 0.5}
  trench_distance: {type: number, label: {zh: 基础至最近的开挖井沟的距离, en: From the base to the nearest trench or well}, unit: m, minimum: 0, maximum: 1000, step: 0.5}
  erection:
    type: object
    label: {zh: 安装记录, en: Erection record}
    properties:
      wind_speed: {type: number, label: {zh: 最大风速, en: Greatest wind speed}, unit: m/s, minimum: 0, maximum: 60}
      load: {type: number, label: {zh: 人员和工具等总载荷, en: Crew and tools carried}, unit: kg, minimum: 50, maximum: 10000}
  acceptance:
    type: object
    label: {zh: 验收实测, en: Measured at acceptance}
    properties:
      lean: {type: number, label: {zh: 导轨架垂直度偏差, en: Lean of the mast}, unit: mm, minimum: 0, maximum: 2000}
      mast_height: {type: number, label: {zh: 测量时的架设高度, en: Height of the mast at the time}, unit: m, symbol: h, minimum: 3, maximum: 700}
      earth_resistance: {type: number, label: {zh: 接地电阻, en: Earth resistance}, unit: ohm, minimum: 0.01, maximum: 1000}
constraints:
  - require: >-
      manual.base_load >= 9.8*newton/kg * (masses.cages * (masses.cage + masses.payload + masses.counterweight) +
      masses.enclosure + height / masses.section_height * masses.mast_section + masses.fittings)
    at: manual.base_load
    message: {zh: 基础荷载小于升降机满载的自重, en: the load on the base is less than the loaded hoist weighs}
    fix: {zh: 填最终安装高度下的基础荷载（kN）, en: give the load in kN for the final height}
  - require: All(w.last.height > w.first.height for w in Windows(ties, 2)) and All(t.height <= height for t in ties)
    at: ties
    message: {zh: 附墙高度未自下而上排列，或高于导轨架, en: 'the ties are out of order, or above the mast'}
    fix: {zh: 按高度由低到高填写, en: list them from the bottom up}
