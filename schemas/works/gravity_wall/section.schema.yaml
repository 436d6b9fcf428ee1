title: The wall's section, its details and its coring
type: object
properties:
  wall:
    type: object
    label: {zh: 水泥土墙, en: Cement-soil wall}
    properties:
      width: {type: number, label: {zh: 墙底宽度, en: Width at the base}, unit: m, symbol: B, step: 0.1, minimum: 0.3, maximum: 20}
      embedment: {type: number, label: {zh: 嵌固深度, en: Embedment below the floor}, unit: m, symbol: l_d, step: 0.5, minimum: 0.1, maximum: 40}
      unit_weight: {type: number, label: {zh: 墙体重度, en: Unit weight}, unit: kN/m3, symbol: gamma_cs, minimum: 12, maximum: 24}
      strength:
        {type: number, label: {zh: 28 d 无侧限抗压强度, en: Unconfined strength at 28 days}, unit: MPa, symbol: q_u, minimum: 0.05, maximum: 20}
      design_strength:
        type: number
        label: {zh: 开挖龄期的轴心抗压强度设计值, en: Design compressive strength at the age of digging}
        help: {zh: 根据现场试验或工程经验确定, en: From site tests or experience}
        unit: MPa
        symbol: f_cs
        minimum: 0.02
        maximum: 10
      shear_factor: {type: number, label: {zh: 墙体材料的抗剪断系数, en: Friction factor of the material}, symbol: mu, minimum: 0, maximum: 1}
      form:
        type: string
        label: {zh: 平面形式, en: Form in plan}
        enum: [lattice, solid]
        labels:
          lattice: {zh: 格栅式, en: lattice}
          solid: {zh: 实体式, en: solid}
      method:
        type: string
        label: {zh: 成桩工艺, en: Method}
        enum: [wet_mixing, dry_mixing, jet_grouting]
        labels:
          wet_mixing: {zh: 喷浆搅拌, en: mixing with slurry}
          dry_mixing: {zh: 喷粉搅拌, en: mixing with powder}
          jet_grouting: {zh: 高压喷射注浆, en: jet grouting}
      overlap: {type: number, label: {zh: 相邻桩搭接宽度, en: Overlap of neighbouring piles}, unit: mm, step: 50, minimum: 0, maximum: 1500}
      replacement_ratio:
        {type: number, label: {zh: 格栅的面积置换率, en: Share of a lattice's area that is cement soil}, step: 0.05, minimum: 0.1, maximum: 1}
      cell_length:
        type: number
        label: {zh: 最大格栅内土体的长度, en: Length of the soil in the largest cell}
        help: &perimeter {zh: 量至格栅的计算周长线, en: Measured to the line taken as the cell's perimeter}
        unit: m
        step: 0.1
        minimum: 0.1
        maximum: 20
      cell_width:
        {type: number, label: {zh: 最大格栅内土体的宽度, en: Width of the soil in the largest cell}, help: *perimeter, unit: m, step: 0.1, minimum: 0.1, maximum: 20}
      insert_length:
        type: number
        label: {zh: 杆筋的插入深度, en: Depth to which bars are inserted}
        absent: {zh: 不插杆筋, en: No bars are inserted}
        unit: m
        step: 0.5
        minimum: 0.2
        maximum: 50
  wall_steps:
    type: array
    label: {zh: 墙身变截面, en: Steps in the wall's back}
    help: {zh: 墙面竖直，墙背向上逐级收窄, en: 'The face is plumb, and the back steps in toward the top'}
    default: []
    maxItems: 6
    items:
      type: object
      properties:
        depth: {type: number, label: {zh: 变截面处的深度, en: Depth of the step}, unit: m, minimum: 0.1, maximum: 60}
        width: {type: number, label: {zh: 该处以上的墙宽, en: Width above it}, unit: m, step: 0.1, minimum: 0.3, maximum: 20}
  top_slab:
    type: object
    label: {zh: 墙顶混凝土连接面板, en: Concrete slab on top of the wall}
    absent: {zh: 不设面板, en: There is no slab}
    properties:
      thickness: {type: number, label: {zh: 厚度, en: Thickness}, unit: mm, step: 10, minimum: 20, maximum: 1500}
      concrete: {$ref: ../../parts/concrete.schema.yaml}
  coring:
    type: object
    label: {zh: 钻芯检测, en: Coring}
    properties:
      pile_count: {type: integer, label: {zh: 总桩数, en: Piles in the wall}, minimum: 1, maximum: 1000000}
      cored_piles: {type: integer, label: {zh: 检测桩数, en: Piles cored}, minimum: 0, maximum: 100000}
      core_diameter: {type: number, label: {zh: 抗压试验的芯样直径, en: Diameter of the cores that are crushed}, unit: mm, minimum: 20, maximum: 300}
constraints:
  - for_each: step in wall_steps
    require: step.depth < depth + wall.embedment
    at: step.depth
    message: {zh: 变截面不高于墙底, en: the step is not above the wall's base}
    fix: {zh: 深度自地面起算；核对此值和嵌固深度, en: depths count from the ground; check this one and the embedment}
  - for_each: step in wall_steps
    require: step.width <= wall.width and All(step.width <= other.width for other in wall_steps if other.depth > step.depth)
    at: step.width
    message: {zh: 墙身上宽下窄, en: the wall is wider here than lower down}
    fix: {zh: 只计到达墙底的各排桩, en: count only the rows of piles that reach the base}
  - require: coring.cored_piles <= coring.pile_count
    at: coring.cored_piles
    message: {zh: 检测桩数多于总桩数, en: more piles are cored than the wall has}
    fix: {zh: 核对两个桩数, en: check both counts}
