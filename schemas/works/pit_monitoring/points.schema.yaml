title: Monitoring points, their alarm values and their readings
type: object
properties:
  points:
    type: array
    label: {zh: 变形和水位监测点, en: Points of movement and water level}
    help: {zh: '共用点每个项目一行，点号不同；不监测则填 []', en: 'A mark that serves two items has a row and an id for each. Write [] if nothing is monitored'}
    minItems: 0
    maxItems: 1000
    items:
      type: object
      required: [id]
      properties:
        id: &id {type: string, label: {zh: 点号, en: Point}, aliases: [测点编号]}
        item:
          type: string
          label: {zh: 监测项目, en: Item}
          enum:
            - top_horizontal
            - top_vertical
            - deep_horizontal
            - column_settlement
            - floor_heave
            - layered_settlement
            - ground_settlement
            - road_settlement
            - building_settlement
            - building_horizontal
            - building_tilt
            - pipe_settlement
            - pipe_horizontal
            - building_crack
            - ground_crack
            - water_level
            - other
          labels:
            top_horizontal: {zh: 顶部水平位移, en: horizontal movement of the top, aliases: [坡顶水平位移, 墙顶水平位移]}
            top_vertical: {zh: 顶部竖向位移, en: vertical movement of the top, aliases: [坡顶竖向位移, 墙顶竖向位移]}
            deep_horizontal: {zh: 深层水平位移, en: horizontal movement at depth, aliases: [深部水平位移]}
            column_settlement: {zh: 立柱竖向位移, en: settlement of a column, aliases: [立柱沉降]}
            floor_heave: {zh: 坑底隆起, en: heave of the floor}
            layered_settlement: {zh: 土体分层竖向位移, en: settlement by layers}
            ground_settlement: {zh: 地表竖向位移, en: settlement of the ground, aliases: [地表沉降]}
            road_settlement: {zh: 道路竖向位移, en: settlement of a road, aliases: [道路沉降]}
            building_settlement: {zh: 建筑竖向位移, en: settlement of a building, aliases: [建筑沉降]}
            building_horizontal: {zh: 建筑水平位移, en: horizontal movement of a building}
            building_tilt: {zh: 建筑倾斜, en: tilt of a building}
            pipe_settlement: {zh: 管线竖向位移, en: settlement of a pipe, aliases: [管线沉降]}
            pipe_horizontal: {zh: 管线水平位移, en: horizontal movement of a pipe}
            building_crack: {zh: 建筑裂缝宽度, en: width of a crack in a building}
            ground_crack: {zh: 地表裂缝宽度, en: width of a crack in the ground}
            water_level: {zh: 地下水位变化, en: change of the water level, aliases: [地下水位]}
            other: {zh: 其他, en: other}
        side: &side
          type: string
          label: {zh: 所在侧边, en: Side}
          help: {zh: 顶部位移、深层水平位移和锚杆轴力测点填写, en: 'For the top, inclinometers and anchors'}
        crack: {type: string, label: {zh: 所在裂缝的编号, en: Crack}}
        support: {$ref: support.schema.yaml, absent: {zh: 与整个基坑相同, en: That of the whole pit}}
        object:
          type: string
          label: {zh: 管线、道路或裂缝的类别, en: 'Kind of pipe, road or crack'}
          enum: [pressure_pipe, gravity_pipe, flexible_pipe, main_road, ordinary_road, existing_crack, new_crack]
          labels:
            pressure_pipe: {zh: 刚性压力管道, en: rigid pipe under pressure}
            gravity_pipe: {zh: 刚性非压力管道, en: rigid pipe without pressure}
            flexible_pipe: {zh: 柔性管线, en: flexible pipe or cable}
            main_road: {zh: 高速公路或主干道, en: motorway or main road}
            ordinary_road: {zh: 一般城市道路, en: ordinary street}
            existing_crack: {zh: 既有裂缝, en: existing crack}
            new_crack: {zh: 新增裂缝, en: new crack}
        height:
          type: number
          label: {zh: 建筑承重结构高度, en: Height of the building's structure}
          help: {zh: 倾斜测点填写；其测值和预警值为该高度上顶部相对底部的水平位移, en: 'For tilt, whose readings and alarms are the offset of the top from the base over this height'}
          unit: m
          symbol: H_g
          minimum: 2
          maximum: 700
        surveyed:
          type: boolean
          label: {zh: 预警值来自主管部门的要求或建筑检测报告, en: The alarm values come from the building's managers or its survey}
          help: {zh: 倾斜测点填写, en: For tilt}
          default: false
        alarm: {type: number, label: {zh: 累计预警值, en: Alarm value}, aliases: [累计报警值], unit: mm, minimum: 0.1, maximum: 20000}
        rate_alarm:
          type: number
          label: {zh: 变化速率预警值, en: Alarm rate}
          aliases: [速率报警值]
          absent: {zh: 设计未规定速率预警值, en: The design sets no alarm rate}
          unit: mm/d
          minimum: 0.01
          maximum: 5000
  force_points:
    type: array
    label: {zh: 内力监测点, en: Points of force}
    default: []
    maxItems: 1000
    items:
      type: object
      required: [id]
      properties:
        id: *id
        item:
          type: string
          label: {zh: 监测项目, en: Item}
          enum: [strut_force, anchor_force, nail_force, wall_force, column_force, other]
          labels:
            strut_force: {zh: 支撑轴力, en: force in a strut}
            anchor_force: {zh: 锚杆轴力, en: force in an anchor, aliases: [锚杆内力]}
            nail_force: {zh: 土钉轴力, en: force in a nail, aliases: [土钉内力]}
            wall_force: {zh: 围护墙内力, en: force in the wall}
            column_force: {zh: 立柱内力, en: force in a column}
            other: {zh: 其他, en: other}
        side: *side
        level: {type: integer, label: {zh: 第几层支撑或锚杆, en: Level of struts or anchors}, minimum: 1, maximum: 20}
        capacity:
          type: number
          label: {zh: 构件承载能力设计值, en: Design capacity of the member}
          help: {zh: 锚杆填极限抗拔承载力, en: 'For an anchor, its ultimate pull-out resistance'}
          unit: kN
          symbol: f_2
          minimum: 5
          maximum: 100000
        preload:
          {type: number, label: {zh: 预应力设计值（无则填 0）, en: 'Design preload, or 0'}, unit: kN, symbol: f_y, minimum: 0, maximum: 20000}
        alarm: {type: number, label: {zh: 预警值, en: Alarm value}, aliases: [报警值], unit: kN, minimum: 1, maximum: 100000}
        low_alarm:
          type: number
          label: {zh: 下限预警值, en: Lower alarm value}
          aliases: [下限报警值]
          absent: {zh: 设计未规定下限, en: The design sets no lower value}
          unit: kN
          minimum: 1
          maximum: 20000
  other_items:
    type: array
    label: {zh: 其他监测项目, en: Other items monitored}
    default: []
    uniqueItems: true
    items:
      type: string
      enum: [earth_pressure, pore_pressure, water_content, blast_vibration]
      labels:
        earth_pressure: {zh: 土压力, en: earth pressure}
        pore_pressure: {zh: 孔隙水压力, en: pore pressure}
        water_content: {zh: 土体含水量, en: water content of the soil}
        blast_vibration: {zh: 爆破振动, en: blast vibration}
  slab_date:
    type: string
    format: date
    label: {zh: 底板浇筑完成时间, en: When the base slab was cast}
    absent: {zh: 底板尚未浇筑, en: The base slab is not yet cast}
  readings:
    type: array
    label: {zh: 监测数据, en: Readings}
    help: {zh: 每个测点每次一行，顺序不限, en: 'A row per point and time, in any order'}
    maxItems: 2000000
    items:
      type: object
      required: [point, time]
      properties:
        point: {type: string, label: {zh: 点号, en: Point}, aliases: [测点编号]}
        time: {type: string, format: date, label: {zh: 观测时间, en: Date and time}, aliases: [日期, 监测日期, 监测时间, date]}
        cumulative:
          type: number
          label: {zh: 累计值, en: Cumulative value}
          help: {zh: 变形和水位测点填写，带正负号；测斜孔填全孔最大值，裂缝填宽度, en: 'For movement and water level, with its sign. Of an inclinometer give the greatest, and of a crack its width'}
          aliases: [累计位移量, 累计变化量]
          unit: mm
          minimum: -50000
          maximum: 50000
        force:
          type: number
          label: {zh: 内力, en: Force}
          help: {zh: 内力测点填写：当前的全部内力，含预应力，支撑受压和锚杆受拉为正, en: 'For a point of force: the whole force, prestress included. A strut''s compression and an anchor''s tension are positive'}
          aliases: [轴力]
          unit: kN
          minimum: -100000
          maximum: 100000
constraints:
  - for_each: reading in readings
    require: Count(i for i in points if i.id == reading.point) + Count(i for i in force_points if i.id == reading.point) > 0
    at: reading.point
    message: {zh: 没有这个监测点, en: there is no such point}
    fix: {zh: 核对点号，或把它列入 points 或 force_points, en: 'check the id, or add it to points or force_points'}
  - for_each: reading in readings
    require: not given(reading.force) or Count(i for i in force_points if i.id == reading.point) > 0
    at: reading.force
    message: {zh: 该点不是内力监测点, en: this is not a point of force}
    fix: {zh: 变形和水位填在 cumulative 列, en: give movement and water level as cumulative}
  - for_each: reading in readings
    require: not given(reading.cumulative) or Count(i for i in force_points if i.id == reading.point) == 0
    at: reading.cumulative
    message: {zh: 该点是内力监测点, en: this is a point of force}
    fix: {zh: 内力填在 force 列, en: give its reading as force}
  - &once
    for_each: point in points
    require: All(i.first.time != i.last.time for i in Windows(SortedBy(r.time for r in readings if r.point == point.id), 2))
    at: First(i.last for i in Windows(SortedBy(r.time for r in readings if r.point == point.id), 2) if i.first.time == i.last.time).time
    message: {zh: 该点在同一时间已有读数, en: the point already has a reading at this time}
    fix: {zh: 删去重复的行；一天多次观测时写明钟点, en: 'remove the repeated row, or give the hour if there are several readings a day'}
  - {<<: *once, for_each: point in force_points}
  - for_each: point in force_points
    require: All(point.id != i.id for i in points)
    at: point.id
    message: {zh: 点号与变形或水位监测点重复, en: a point of movement or water level has the same id}
    fix: {zh: 每个测点用不同的点号, en: give each point its own id}
  - &on_a_side
    for_each: point in points
    require: point.side in sides
    at: point.side
    message: {zh: 基坑没有这一侧边, en: the pit has no such side}
    fix: {zh: 使用 sides 中的名称, en: use a name in sides}
  - {<<: *on_a_side, for_each: point in force_points}
  - for_each: point in points
    require: not given(point.crack) or point.crack in cracks
    at: point.crack
    message: {zh: 没有这条裂缝, en: there is no such crack}
    fix: {zh: 使用 cracks 中的编号, en: use a name in cracks}
  - for_each: point in force_points
    require: >-
      not (point.item == "strut_force" and point.level > strut_levels
           or point.item == "anchor_force" and point.level > Count(anchor_levels))
    at: point.level
    message: {zh: 没有这一层支撑或锚杆, en: there is no such level of struts or anchors}
    fix: {zh: 支撑和锚杆各自从 1 数起, en: count struts and anchors each from 1}
  - for_each: point in force_points
    require: point.low_alarm < point.alarm
    at: point.low_alarm
    message: {zh: 下限预警值不小于预警值, en: the lower alarm value is not below the alarm value}
    fix: {zh: 核对两个预警值, en: check both values}
