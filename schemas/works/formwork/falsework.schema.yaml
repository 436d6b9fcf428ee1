title: What falsework needs beyond the parts that it shares with scaffolds
type: object
properties:
  props:
    type: object
    label: {zh: 支架立柱, en: Props}
    properties:
      system:
        type: string
        label: {zh: 种类, en: System}
        enum: [timber, adjustable, coupler, ringlock]
        labels:
          timber: {zh: 木立柱, en: timber}
          adjustable: {zh: 工具式钢管立柱, en: adjustable steel}
          coupler: {zh: 扣件式钢管, en: tube and coupler, aliases: [扣件式]}
          ringlock: {zh: 盘扣式钢管, en: ring-lock, aliases: [盘扣式]}
      weight:
        {type: number, label: {zh: 每米立柱连同拉杆、剪刀撑和扣件的自重, en: 'Weight per metre of prop, with its lacing, braces and couplers'}, unit: kN/m, minimum: 0.02, maximum: 1}
      head:
        type: string
        label: {zh: 顶部的传力方式, en: How the load enters the prop}
        enum: [central, one_coupler, two_couplers]
        labels:
          central: {zh: 可调托撑或支撑头，中心传力, en: 'centrally, through a jack or cap'}
          one_coupler: {zh: 水平杆经单扣件传力, en: 'from a ledger, through one coupler'}
          two_couplers: {zh: 水平杆经双扣件传力, en: 'from a ledger, through two couplers'}
      across: {type: integer, label: {zh: 梁下每排承重立杆的根数，间距为 bay_width, en: 'Props in each row under a beam, bay_width apart'}, minimum: 2, maximum: 12, step: 1}
      beam_offset:
        {type: number, label: {zh: 梁中心偏离该排立杆中心的距离, en: Distance of the beam from the middle of that row}, help: {zh: 居中时填 0, en: 0 if it is centred}, unit: m, minimum: 0, maximum: 2, step: 0.05}
      slab_bay:
        {type: number, label: {zh: 与梁下立杆连成整体的板下立杆间距, en: Spacing of the slab's props to which a beam's are laced}, unit: m, minimum: 0.2, maximum: 4, step: 0.05}
      top_lift: {type: number, label: {zh: 顶层步距, en: Top lift}, unit: m, minimum: 0.2, maximum: 4, step: 0.05}
      halved_lifts:
        {type: integer, label: {zh: 顶部在步距中间加设水平拉杆的步数, en: Lifts at the top that have extra lacing halfway}, minimum: 0, maximum: 20, step: 1}
      laced: {type: boolean, label: {zh: 每步及立柱顶端均设纵横向水平拉杆，工具式立柱在接头处也设, en: 'They are laced both ways at each lift and at the top, and adjustable props at their joint'}}
      node_spacing: {type: number, label: {zh: 盘扣节点的间距, en: Spacing of the rosettes}, unit: m, minimum: 0.2, maximum: 1}
      model: {type: string, label: {zh: 工具式立柱的型号, en: Model of adjustable prop}, enum: [CH-65, CH-75, CH-90, YJ-18, YJ-22, YJ-27]}
      pin_diameter: {type: number, label: {zh: 插销直径, en: Diameter of its pin}, unit: mm, minimum: 6, maximum: 30, notations: ['Φ{}']}
      shape:
        type: string
        label: {zh: 木立柱的截面, en: Shape of a timber prop}
        enum: [round, square]
        labels:
          round: {zh: 未经切削的原木, en: uncut log}
          square: {zh: 方木, en: sawn}
      size: {type: number, label: {zh: 木立柱的梢径或短边, en: Its tip diameter or shorter side}, unit: mm, minimum: 30, maximum: 400, step: 10}
      mid_diameter:
        type: number
        label: {zh: 原木最上一个计算段中点的直径, en: Diameter of a log halfway down its top lift}
        absent: {zh: 按梢径计算, en: the tip diameter is used}
        unit: mm
        minimum: 30
        maximum: 400
      grade: {$ref: timber_grade.schema.yaml}
      joints: {type: integer, label: {zh: 每根木立柱或工具式立柱的接长接头数, en: Splices in one timber or adjustable prop}, minimum: 0, maximum: 10, step: 1}
      packing: {type: number, label: {zh: 木立柱底部的垫高, en: Height of packing under a timber prop}, unit: mm, minimum: 0, maximum: 2000, step: 10}
      lacing_thickness: {type: number, label: {zh: 木拉杆的厚度, en: Thickness of timber lacing}, unit: mm, minimum: 5, maximum: 200, step: 5}
      lacing_width: {type: number, label: {zh: 木拉杆的宽度, en: Width of timber lacing}, unit: mm, minimum: 10, maximum: 300, step: 5}
      storeys: {type: integer, label: {zh: 悬挑结构连续支撑的层数, en: Storeys through which a cantilever stays propped}, minimum: 1, maximum: 20, step: 1}
      storeys_below: {type: integer, label: {zh: 其下已有的悬挑层数, en: Storeys of cantilever below this one}, minimum: 0, maximum: 200}
  camber: {type: number, label: {zh: 模板的起拱高度, en: Camber of the form}, unit: mm, minimum: 0, maximum: 500, step: 1}
  base:
    properties:
      plates: {type: boolean, label: {zh: 每根钢管立柱下设底座, en: Each steel prop has a base plate}}
      step: {$ref: ../../parts/scaffold/base_step.schema.yaml}
  bracing:
    properties:
      between:
        type: string
        label: {zh: 相邻竖向剪刀撑之间的加强, en: Bracing added between the scissor braces}
        ordered: true
        enum: [none, zigzag, scissors]
        labels:
          none: {zh: 无, en: none}
          zigzag: {zh: 之字斜撑，并加密水平剪刀撑, en: 'zigzag braces, and plan braces between the others'}
          scissors: {zh: 连续剪刀撑，并加密水平剪刀撑, en: 'continuous scissors, and plan braces between the others'}
  details:
    properties:
      node_gap: {type: number, label: {zh: 主节点处两向水平杆扣件的距离, en: Distance between the two couplers of a node}, unit: mm, minimum: 20, maximum: 1000, step: 10}
