title: The wall's section and members
type: object
properties:
  overdig:
    type: number
    label: {zh: 每排施工时的下挖深度, en: Depth dug below a row to install it}
    unit: m
    minimum: 0
    maximum: 5
  nail_working_factor: {type: number, label: {zh: 土钉工作系数, en: Working factor of nails}, symbol: psi, minimum: 0.1, maximum: 2}
  nails:
    type: array
    label: {zh: 土钉, en: Nails}
    maxItems: 40
    items:
      type: object
      properties:
        kind: {$ref: nail_kind.schema.yaml}
        depth:
          type: number
          label: {zh: 孔口深度, en: Depth of the head}
          aliases: [深度, 埋深, 土钉深度]
          unit: m
          symbol: z_j
          exclusiveMinimum: 0
          maximum: 50
        level:
          type: number
          label: {zh: 孔口标高, en: Elevation of the head}
          aliases: [标高, 高程, elevation]
          level_of: depth
          unit: m
          minimum: -800
          maximum: 6000
        length:
          type: number
          label: {zh: 长度, en: Length}
          aliases: [土钉长度]
          unit: m
          symbol: l_j
          step: 0.5
          minimum: 0.5
          maximum: 40
        inclination:
          type: number
          label: {zh: 倾角, en: Inclination}
          aliases: [土钉倾角, 入射角]
          unit: deg
          symbol: alpha_j
          step: 1
          minimum: 0
          maximum: 60
        hole_diameter:
          type: number
          label: {zh: 孔径, en: Hole diameter}
          aliases: [钻孔直径, 成孔直径]
          notations: ['Φ{}']
          help: {zh: 钢管土钉填计算直径, en: 'For a driven pipe, the diameter taken in calculation'}
          unit: mm
          symbol: d_j
          step: 10
          minimum: 30
          maximum: 400
        spacing: {type: number, label: {zh: 水平间距, en: Horizontal spacing}, unit: m, symbol: S_xj, step: 0.1, minimum: 0.3, maximum: 6}
        vertical_spacing:
          type: number
          label: {zh: 竖向间距, en: Vertical spacing}
          absent: {zh: 取与上下相邻各排间距的平均值, en: The mean gap to the rows above and below}
          unit: m
          step: 0.1
          minimum: 0.3
          maximum: 6
      allOf:
        - $ref: nail_bar.schema.yaml
        - properties:
            bar_diameter: {sizes: [12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40]}
            pipe_diameter: {sizes: [42, 48, 51, 57, 60, 76, 89]}
            pipe_wall: {step: 0.25}
  anchor_factor:
    {type: number, label: {zh: 锚杆组合作用折减系数, en: Combination factor of anchors}, symbol: eta_2, minimum: 0, maximum: 1}
  micropiles:
    type: object
    label: {zh: 微型桩, en: Micropiles}
    absent: {zh: 不设微型桩, en: There are no micropiles}
    properties:
      kind:
        type: string
        label: {zh: 桩型, en: Kind}
        enum: [bored_concrete, precast, steel_pipe, steel_section, timber, bamboo]
        labels:
          bored_concrete: {zh: 钻孔混凝土桩, en: bored concrete}
          precast: {zh: 预制桩或预应力管桩, en: precast}
          steel_pipe: {zh: 钢管, en: steel pipe}
          steel_section: {zh: 型钢, en: steel section}
          timber: {zh: 木桩, en: timber}
          bamboo: {zh: 竹桩, en: bamboo}
      diameter:
        type: number
        label: {zh: 直径或等效直径, en: Diameter or equivalent}
        aliases: [直径, 桩径]
        notations: ['Φ{}', 'Φ{}@{spacing}']
        help: {zh: 工字钢填截面高度, en: 'For an I-beam, the depth of its section'}
        unit: mm
        symbol: d_p
        step: 10
        minimum: 20
        maximum: 800
      area:
        type: number
        label: {zh: 单根抗剪截面积, en: Area of one pile in shear}
        help: {zh: 与抗剪强度对应的材料截面, en: Of the material whose shear strength is given}
        unit: mm2
        symbol: A_4
        minimum: 100
        maximum: 500000
      spacing: {type: number, label: {zh: 间距, en: Spacing}, unit: m, symbol: s_4xj, step: 0.05, minimum: 0.1, maximum: 6}
      embedment: {type: number, label: {zh: 坑底以下长度, en: Embedment}, unit: m, symbol: t_p, step: 0.5, minimum: 0, maximum: 50}
      shear_strength:
        {type: number, label: {zh: 抗剪强度标准值, en: Shear strength}, unit: MPa, symbol: tau_y, minimum: 0.1, maximum: 400}
      reduction_factor:
        {type: number, label: {zh: 组合作用折减系数, en: Combination factor}, symbol: eta_4, minimum: 0, maximum: 1}
  nail_details:
    type: object
    label: {zh: 土钉构造, en: Nail details}
    properties:
      grout_strength:
        type: number
        label: {zh: 注浆体设计强度, en: Design strength of the grout}
        notations: ['M{}']
        unit: MPa
        step: 5
        minimum: 1
        maximum: 80
      centraliser_spacing: {type: number, label: {zh: 对中支架间距, en: Spacing of centralisers}, unit: m, step: 0.1, minimum: 0.2, maximum: 10}
  facing:
    type: object
    label: {zh: 面层, en: Facing}
    properties:
      thickness: {type: number, label: {zh: 厚度, en: Thickness}, unit: mm, step: 10, minimum: 20, maximum: 500}
      concrete: {$ref: ../../parts/concrete.schema.yaml}
      mesh_diameter:
        type: number
        label: {zh: 网筋直径, en: Diameter of the mesh bars}
        aliases: [钢筋网, 网筋, mesh]
        notations: ['Φ{}', {form: 'Φ{}@{mesh_spacing}', example: φ6.5@200}, 'Φ{}@{mesh_spacing}×{mesh_spacing}']
        unit: mm
        sizes: [6, 6.5, 8, 10, 12]
        minimum: 2
        maximum: 25
      mesh_spacing:
        type: number
        label: {zh: 网筋间距, en: Spacing of the mesh bars}
        notations: ['@{}', '{}×{}', '@{}×{}']
        unit: mm
        step: 25
        minimum: 30
        maximum: 1000
      mesh_lap: {type: number, label: {zh: 网筋搭接长度, en: Lap of the mesh bars}, unit: mm, step: 50, minimum: 20, maximum: 2000}
constraints:
  - for_each: nail in nails
    require: nail.depth <= depth
    at: nail.depth
    message: {zh: 土钉在坑底以下, en: the nail is below the floor of the pit}
    fix: {zh: 深度自地面起算；核对此值和开挖深度, en: depths count from the ground; check this one and the pit's}
  - for_each: nail in nails
    require: nail.kind == "driven_pipe" or not (given(nail.pipe_diameter) or given(nail.pipe_wall))
    at: nail.pipe_diameter
    message: {zh: 成孔注浆土钉却给了钢管尺寸, en: a drilled nail has the dimensions of a pipe}
    fix: {zh: '写 kind: driven_pipe，或改填 bar_diameter', en: 'add kind: driven_pipe, or give bar_diameter instead'}
  - for_each: nail in nails
    require: nail.hole_diameter >= Piecewise((nail.bar_diameter, nail.kind == "drilled"), (nail.pipe_diameter, True))
    at: nail.hole_diameter
    message: {zh: 孔径小于杆体直径, en: the hole is narrower than the steel in it}
    fix: {zh: 核对两个直径, en: check both diameters}
  - for_each: nail in nails
    require: 2*nail.pipe_wall < nail.pipe_diameter
    at: nail.pipe_wall
    message: {zh: 壁厚不小于钢管半径, en: the wall is as thick as the pipe's radius}
    fix: {zh: 核对外径和壁厚, en: check the diameter and the wall}
  - require: micropiles.area <= micropiles.diameter**2
    at: micropiles.area
    message: {zh: 截面积大于桩径所能容纳的面积, en: the area is more than a pile of this diameter can have}
    fix: {zh: 核对截面积（mm²）和直径（mm）, en: check the area (mm²) and the diameter (mm)}
