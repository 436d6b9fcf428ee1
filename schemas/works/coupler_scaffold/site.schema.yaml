title: What is recorded as a coupler scaffold is erected and accepted
type: object
properties:
  erection:
    type: object
    label: {zh: 搭设, en: Erection}
    $ref: ../../parts/scaffold/couplers.schema.yaml
    properties:
      base_above_ground:
        type: number
        label: {zh: 垫板或底座底面高出自然地坪, en: Height of the bases above the ground around}
        unit: mm
        minimum: -1000
        maximum: 1000
      raker_bays: {type: integer, label: {zh: 开始搭设时抛撑的间隔跨数, en: Bays between rakers as erection starts}, minimum: 1, maximum: 200}
      transom_gap:
        type: number
        label: {zh: 横向水平杆内端至墙装饰面的距离, en: Gap between the transoms and the finished wall}
        unit: mm
        minimum: 0
        maximum: 2000
      ties_keep_pace: {type: boolean, label: {zh: 连墙件随架体同步安装, en: Ties go in as the scaffold rises}}
      braces_keep_pace: {type: boolean, label: {zh: 剪刀撑和横向斜撑随架体同步搭设, en: Braces go in as the scaffold rises}}
      coupler_distance:
        type: number
        label: {zh: 主节点处各扣件中心的距离, en: Distance between the couplers of a main node}
        unit: mm
        minimum: 10
        maximum: 1000
      board_wire: {type: number, label: {zh: 固定探头板的镀锌钢丝直径, en: Wire that ties down the end boards}, unit: mm, minimum: 0.3, maximum: 8}
      applied_load:
        type: number
        label: {zh: 一个作业层或支撑架顶部的实际最大荷载, en: 'Greatest load actually put on one level, or on top of a support'}
        unit: kPa
        minimum: 0
        maximum: 500
  components:
    type: object
    label: {zh: 构配件检查, en: Components as inspected}
    $ref: ../../parts/scaffold/jack_inspection.schema.yaml
    properties:
      tube_mass: {type: number, label: {zh: 单根钢管的最大质量, en: Mass of the heaviest tube}, unit: kg, minimum: 1, maximum: 100}
      proof_torque: {type: number, label: {zh: 扣件试验中未破坏的扭力矩, en: Torque that the couplers survived in test}, unit: newton*m, minimum: 5, maximum: 300}
      board_mass: {type: number, label: {zh: 单块脚手板的质量, en: Mass of one board}, unit: kg, minimum: 1, maximum: 200}
      binding_wire: {type: number, label: {zh: 板端镀锌钢丝箍的直径, en: Wire that binds the ends of a board}, unit: mm, minimum: 0, maximum: 10}
      bindings: {type: integer, label: {zh: 每端钢丝箍的道数, en: Bindings at each end of a board}, minimum: 0, maximum: 10}
      diameter_deviation:
        type: number
        label: {zh: 钢管外径与 48.3 mm 的偏差, en: Deviation of the diameter from 48.3 mm}
        unit: mm
        minimum: -15
        maximum: 15
      end_skew: {type: number, label: {zh: 钢管端面的切斜, en: Skew of a tube's end}, unit: mm, minimum: 0, maximum: 30}
      rust_depth: {type: number, label: {zh: 钢管的锈蚀深度, en: Depth of rust}, unit: mm, minimum: 0, maximum: 4}
      end_bend: {type: number, label: {zh: 钢管端部 1.5 m 内的弯曲, en: Bend within 1.5 m of a tube's end}, unit: mm, minimum: 0, maximum: 300}
      pole_length: {type: number, label: {zh: 立杆钢管的长度, en: Length of the tubes for poles}, unit: m, minimum: 0.5, maximum: 6.5}
      pole_bend: {type: number, label: {zh: 立杆钢管的弯曲, en: Bend in a tube for a pole}, unit: mm, minimum: 0, maximum: 300}
      ledger_bend: {type: number, label: {zh: 水平杆和斜杆的弯曲, en: 'Bend in a ledger, transom or brace'}, unit: mm, minimum: 0, maximum: 300}
      board_bow: {type: number, label: {zh: 钢脚手板的挠曲, en: Bow of a steel board}, unit: mm, minimum: 0, maximum: 300}
      board_twist: {type: number, label: {zh: 钢脚手板的扭曲, en: Twist of a steel board}, unit: mm, minimum: 0, maximum: 300}
      jack_distortion: {type: number, label: {zh: 支托板的变形, en: Distortion of a head plate}, unit: mm, minimum: 0, maximum: 30}
  survey:
    type: object
    label: {zh: 搭设偏差（最大值）, en: Greatest deviations as erected}
    properties:
      height_between_inspections: {type: number, label: {zh: 两次验收之间搭设的高度, en: Height erected between inspections}, unit: m, minimum: 0.5, maximum: 200}
      settlement: {type: number, label: {zh: 底座的沉降, en: Settlement of the bases}, unit: mm, minimum: 0, maximum: 500}
      lift: {type: number, label: {zh: 步距的偏差, en: Deviation of a lift}, unit: mm, minimum: -1000, maximum: 1000}
      bay_length: {type: number, label: {zh: 纵距的偏差, en: Deviation of a bay}, unit: mm, minimum: -1000, maximum: 1000}
      bay_width: {type: number, label: {zh: 横距的偏差, en: Deviation of the width}, unit: mm, minimum: -1000, maximum: 1000}
      ledger_level: {type: number, label: {zh: 一根纵向水平杆两端的高差, en: Difference in level along one ledger}, unit: mm, minimum: -1000, maximum: 1000}
      ledger_pair_level:
        type: number
        label: {zh: 同跨两根纵向水平杆的高差, en: Difference in level between the ledgers of a bay}
        unit: mm
        minimum: -1000
        maximum: 1000
      plumb:
        type: array
        label: {zh: 立杆垂直度的测点, en: Readings of the poles' plumb}
        items:
          type: object
          label: {zh: 测点, en: Reading}
          properties:
            height: {type: number, label: {zh: 离架底的高度, en: Height above the foot}, unit: m, minimum: 1, maximum: 200}
            deviation: {type: number, label: {zh: 水平偏差, en: Deviation}, unit: mm, minimum: -2000, maximum: 2000}
      torque_lots:
        type: array
        label: {zh: 扣件扭力矩的抽样批, en: Lots of couplers sampled for torque}
        items:
          type: object
          label: {zh: 抽样批, en: Lot}
          properties:
            place:
              type: string
              label: {zh: 部位, en: Where}
              enum: [main, intermediate]
              labels:
                main: {zh: 立杆上的扣件和接长扣件, en: 'on poles, and in joints'}
                intermediate: {zh: 非主节点处连接纵、横向水平杆的扣件, en: 'between transom and ledger, away from the nodes'}
            installed: {type: integer, label: {zh: 安装数量, en: Installed}, minimum: 1, maximum: 1e+06}
            sampled: {type: integer, label: {zh: 抽检数量, en: Sampled}, minimum: 0, maximum: 100000}
            failed: {type: integer, label: {zh: 不合格数量, en: Failed}, minimum: 0, maximum: 100000}
  putlogs:
    type: object
    label: {zh: 单排架的脚手眼, en: Holes in the wall for a single row's transoms}
    properties:
      brick: {type: boolean, label: {zh: 墙体为砖砌体, en: The wall is of brick}}
      from_opening: {type: number, label: {zh: 至门窗洞口的最小距离, en: Least distance from a door or window}, unit: mm, minimum: 0, maximum: 50000}
      from_corner: {type: number, label: {zh: 至转角的最小距离, en: Least distance from a corner}, unit: mm, minimum: 0, maximum: 50000}
      pier_width: {type: number, label: {zh: 留脚手眼的窗间墙的最小宽度, en: Narrowest pier with a hole}, unit: m, minimum: 0.1, maximum: 200}
      from_beam: {type: number, label: {zh: 脚手眼至梁或梁垫的距离, en: Distance of a hole from a beam or its pad}, unit: mm, minimum: 0, maximum: 50000}
      wall_thickness: {type: number, label: {zh: 承托单排架的墙体厚度, en: Thickness of the wall that bears a single row}, unit: mm, minimum: 50, maximum: 2000}
      mortar: {type: number, label: {zh: 砌筑砂浆的强度等级（M）, en: Grade of its mortar (M)}, unit: MPa, minimum: 0.4, maximum: 30}
