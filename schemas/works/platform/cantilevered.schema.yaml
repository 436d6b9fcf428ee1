title: A cantilevered platform of two main beams, with joists between them
type: object
properties:
  support:
    type: string
    label: {zh: 悬挑平台的受力方式, en: How a cantilevered platform is held}
    enum: [ropes, struts, beams]
    labels:
      ropes: {zh: 斜拉式, en: by stay ropes, aliases: [斜拉]}
      struts: {zh: 下支承式, en: by struts, aliases: [支承式]}
      beams: {zh: 悬臂梁式, en: by its beams alone}
  overhang: {type: number, label: {zh: 悬挑长度（搁置点至外端）, en: 'Reach, from the bearing to the tip'}, unit: m, symbol: L, minimum: 0.5, maximum: 15, step: 0.1}
  steel: {type: string, label: {zh: 型钢的钢材牌号, en: Steel of the sections}, ordered: true, enum: [Q195, Q235, Q345, Q355]}
  joists:
    properties:
      section: {$ref: ../../parts/rolled_section.schema.yaml}
      span: {type: number, label: {zh: 计算跨度（两根主梁的间距）, en: Span between the two main beams}, unit: m, symbol: L_0c, minimum: 0.5, maximum: 8, step: 0.05}
      overhang:
        type: number
        label: {zh: 伸出主梁的长度, en: Length beyond a main beam}
        help: {zh: 没有时填 0, en: 0 if there is none}
        unit: m
        symbol: a
        minimum: 0
        maximum: 2
        step: 0.05
      net_modulus:
        type: number
        label: {zh: 净截面模量, en: Net section modulus}
        absent: {zh: 最大弯矩处无孔洞, en: no holes where the moment is greatest}
        unit: cm3
        minimum: 5
        maximum: 1000
  main_beams:
    type: object
    label: {zh: 主梁, en: Main beams}
    properties:
      section: {$ref: ../../parts/rolled_section.schema.yaml}
      net_modulus:
        type: number
        label: {zh: 净截面模量, en: Net section modulus}
        absent: {zh: 最大弯矩处无孔洞, en: no holes where the moment is greatest}
        unit: cm3
        minimum: 5
        maximum: 1000
      anchored: {type: boolean, label: {zh: 已锚固固定, en: They are anchored}}
      rigid_joints: {type: boolean, label: {zh: 节点为螺栓或焊接的刚性节点, en: 'Their joints are rigid, bolted or welded'}}
  deck:
    type: object
    label: {zh: 悬挑平台的铺板, en: Deck of a cantilevered platform}
    properties:
      material:
        type: string
        label: {zh: 材料, en: Material}
        enum: [timber, other]
        labels:
          timber: {zh: 木板, en: timber}
          other: {zh: 钢板或其他, en: steel plate or other}
      thickness: {type: number, label: {zh: 厚度, en: Thickness}, unit: mm, minimum: 1, maximum: 200, step: 1}
      bolted: {type: boolean, label: {zh: 满铺并用螺栓与型钢固定, en: It is laid close and bolted to the steel}}
  ropes:
    type: array
    label: {zh: 一侧的各道斜拉钢丝绳, en: Stay ropes on one side}
    items:
      $ref: ../../parts/wire_rope.schema.yaml
      properties:
        position: {type: number, label: {zh: 吊点至搁置点的距离, en: From the bearing to its eye}, unit: m, symbol: L_0y, minimum: 0.3, maximum: 15, step: 0.1}
        angle: {type: number, label: {zh: 与平台面的夹角, en: Angle to the deck}, unit: deg, symbol: alpha, minimum: 10, maximum: 89}
        clips: {type: integer, label: {zh: 每个连接处的绳夹数, en: Clips at each end}, minimum: 0, maximum: 20, step: 1}
  struts:
    type: object
    label: {zh: 下支承斜撑, en: Struts}
    properties:
      count: {type: integer, label: {zh: 总道数, en: Number in all}, minimum: 1, maximum: 12, step: 1}
      position: {type: number, label: {zh: 最外一道的支点至搁置点的距离, en: From the bearing to the outermost}, unit: m, symbol: L_0y, minimum: 0.3, maximum: 15, step: 0.1}
      angle: {type: number, label: {zh: 与平台面的夹角, en: Angle to the deck}, unit: deg, symbol: alpha, minimum: 10, maximum: 85}
      area: {type: number, label: {zh: 毛截面面积, en: Gross area}, unit: mm2, symbol: A_c, minimum: 100, maximum: 20000}
      gyration_radius: {type: number, label: {zh: 最小回转半径, en: Least radius of gyration}, unit: mm, symbol: i, minimum: 5, maximum: 150}
  on_main_structure: {type: boolean, label: {zh: 搁置点、拉结点和支撑点均可靠连接于稳定的主体结构, en: 'It bears on, and is tied soundly to, stable permanent structure'}}
  on_temporary_works: {type: boolean, label: {zh: 有任何部分设在脚手架等临时设施上, en: Some part rests on a scaffold or other temporary works}}
  lifting_rings: {type: integer, label: {zh: 吊环数, en: Lifting rings}, minimum: 0, maximum: 20, step: 1}
  tip_rise: {type: number, label: {zh: 外侧高出内侧的高度, en: Height of the outer edge above the inner}, unit: mm, minimum: -500, maximum: 500, step: 5}
  enclosed: {type: boolean, label: {zh: 外侧栏杆用挡板全封闭, en: The outer rails are wholly boarded}}
constraints:
  - for_each: rope in ropes
    require: rope.position <= overhang
    at: rope.position
    message: {zh: 吊点在平台外端以外, en: the eye lies beyond the tip}
    fix: {zh: 吊点位置和悬挑长度均自搁置点量起, en: measure both the position and the reach from the bearing}
  - for_each: rope in ropes
    require: rope.breaking_force <= 1100*MPa * rope.diameter**2
    at: rope.breaking_force
    message: {zh: 该直径的钢丝绳不可能有此破断拉力, en: no rope of this diameter is so strong}
    fix: {zh: 按证明书填一根绳的破断拉力（kN）, en: "give one rope's breaking force in kN, from its certificate"}
  - require: struts.position <= overhang
    at: struts.position
    message: {zh: 斜撑支点在平台外端以外, en: the strut lies beyond the tip}
    fix: {zh: 支点位置和悬挑长度均自搁置点量起, en: measure both the position and the reach from the bearing}
