$schema: https://json-schema.org/draft/2020-12/schema
type: object
label: {zh: 塔式起重机基础与附着, en: Tower crane foundation and ties}
allOf:
  - $ref: ../parts/erected_plant.schema.yaml
  - $ref: tower_crane/foundation.schema.yaml
  - $ref: tower_crane/piles.schema.yaml
  - $ref: tower_crane/columns.schema.yaml
  - $ref: tower_crane/ties.schema.yaml
  - $ref: tower_crane/records.schema.yaml
properties:
  manual:
    properties:
      free_standing_height: {type: number, label: {zh: 最大独立高度, en: Greatest free-standing height}, unit: m, minimum: 10, maximum: 150}
      erection_wind_speed:
        type: number
        label: {zh: 安装时允许的最大风速, en: Greatest wind speed for erection}
        unit: m/s
        minimum: 1
        maximum: 40
        absent: {zh: 说明书无更严要求, en: The manual asks for no less than the code}
      wind_pressure:
        type: number
        label: {zh: 非工作状态荷载所依据的基本风压, en: Basic wind pressure behind the out-of-service loads}
        unit: kPa
        symbol: w_0m
        minimum: 0.2
        maximum: 2
        help:
          zh: 指 10 m 高处的基本风压，不是臂架高度处的计算风压
          en: The basic pressure at 10 m, not the design pressure at the jib
  mast:
    type: object
    label: {zh: 塔身, en: Mast}
    properties:
      width: {type: number, label: {zh: 塔身宽度, en: Width}, unit: m, symbol: B, minimum: 0.8, maximum: 5}
      wind_height:
        type: number
        label: {zh: 独立状态的计算高度, en: Height for wind when free-standing}
        unit: m
        symbol: H
        minimum: 10
        maximum: 150
        help:
          zh: 基础顶面至锥形塔帽一半处，或至平头式塔机的臂架顶
          en: From the top of the base to half way up the tower head, or to the top of a flat jib
      members:
        type: string
        label: {zh: 塔身杆件, en: Members}
        enum: [rolled_section, square_tube, round_tube]
        labels:
          rolled_section: {zh: 型钢, en: rolled sections}
          square_tube: {zh: 方钢管, en: square tubes}
          round_tube: {zh: 圆钢管, en: round tubes}
      head:
        type: string
        label: {zh: 塔机形式, en: Kind of crane}
        enum: [tower_head, flat_top, luffing]
        labels:
          tower_head: {zh: 锥形塔帽、小车变幅, en: tower head and trolley}
          flat_top: {zh: 平头式, en: flat top}
          luffing: {zh: 动臂式, en: luffing jib}
      strengthened_share:
        type: number
        label: {zh: 爬升架以下加强标准节所占比例, en: Share of strengthened sections below the climbing frame}
        minimum: 0
        maximum: 1
  wind:
    type: object
    label: {zh: 场地风荷载, en: Wind at the site}
    properties:
      basic_pressure: {type: number, label: {zh: 50 年一遇的基本风压, en: 50-year basic pressure}, unit: kPa, symbol: w_0, minimum: 0.2, maximum: 2}
      terrain: {type: string, label: {zh: 地面粗糙度类别, en: Terrain class}, enum: [A, B, C, D]}
  loads:
    type: array
    label: {zh: 独立状态下基础顶面的荷载标准值, en: Characteristic loads on the base when free-standing}
    maxItems: 12
    items:
      type: object
      required: [state]
      properties:
        state: {$ref: tower_crane/state.schema.yaml}
        vertical:
          type: number
          label: {zh: 竖向力, en: Vertical force}
          unit: kN
          symbol: F_k
          minimum: 50
          maximum: 20000
          help: {zh: 工作状态含起重荷载, en: 'In service, with the load lifted'}
        horizontal:
          type: number
          label: {zh: 水平力, en: Horizontal force}
          unit: kN
          minimum: 0
          maximum: 2000
          help: {zh: 填绝对值, en: 'Its size, without sign'}
        moment:
          type: number
          label: {zh: 倾覆力矩, en: Overturning moment}
          unit: kN*m
          minimum: 0
          maximum: 100000
          help: {zh: 填绝对值, en: 'Its size, without sign'}
        includes_wind:
          type: boolean
          label: {zh: 已含风荷载, en: Wind is included}
          help:
            zh: 说明书的基础荷载已含；填否则按附录 A 计算后叠加
            en: It is in the loads of a manual. If not, it is computed from appendix A and added
  neighbours:
    type: array
    label: {zh: 作业范围相交的其他塔机, en: Other cranes whose reach overlaps}
    help: {zh: '没有则填 []', en: 'Write [] if there is none'}
    minItems: 0
    maxItems: 20
    items:
      type: object
      properties:
        name: {type: string, label: {zh: 名称, en: Name}}
        jib_to_mast: {type: number, label: {zh: 低位塔机臂端至另一台塔身的距离, en: From the lower jib tip to the other mast}, unit: m, minimum: -100, maximum: 200, step: 0.5}
        vertical_gap: {type: number, label: {zh: 高位塔机最低部件至低位塔机最高部件的垂直距离, en: Vertical gap between the two cranes}, unit: m, minimum: -50, maximum: 300, step: 0.5}
  tail_clearance: {type: number, label: {zh: 尾部至建筑物及施工设施的距离, en: From the tail to buildings and site works}, unit: m, minimum: 0, maximum: 200, step: 0.1}
