title: The wall's section and its supports
type: object
properties:
  wall:
    type: object
    label: {zh: 挡土构件, en: Wall}
    properties:
      kind:
        type: string
        label: {zh: 类型, en: Kind}
        enum: [bored_piles, rectangular_piles, double_row, diaphragm, steel_sections, steel_pipes, sheet_piles]
        labels:
          bored_piles: {zh: 混凝土灌注桩排桩, en: bored piles}
          rectangular_piles: {zh: 矩形截面混凝土桩, en: rectangular concrete piles}
          double_row: {zh: 双排桩, en: double-row piles}
          diaphragm: {zh: 地下连续墙, en: diaphragm wall}
          steel_sections: {zh: 型钢桩或型钢水泥土搅拌墙, en: 'steel sections, bare or in cement soil'}
          steel_pipes: {zh: 钢管桩, en: steel pipe piles}
          sheet_piles: {zh: 钢板桩, en: steel sheet piles}
      diameter: {type: number, label: {zh: 桩径, en: Pile diameter}, unit: mm, symbol: d, step: 100, minimum: 100, maximum: 4000}
      thickness:
        type: number
        label: {zh: 墙厚或截面高度, en: Thickness or depth of section}
        help: {zh: 地下连续墙、矩形桩、型钢桩和钢板桩填写, en: 'For a diaphragm wall, rectangular piles, steel sections and sheet piles'}
        unit: mm
        symbol: t
        step: 50
        minimum: 50
        maximum: 3000
      flange_width: {type: number, label: {zh: 型钢翼缘或矩形桩的宽度, en: Width of a steel flange or rectangular pile}, unit: mm, symbol: b, minimum: 50, maximum: 2000}
      spacing: {type: number, label: {zh: 桩的中心距, en: Spacing of the piles}, unit: m, symbol: b_a, step: 0.1, minimum: 0.1, maximum: 8}
      embedment: {type: number, label: {zh: 嵌固深度, en: Embedment below the floor}, unit: m, symbol: l_d, step: 0.5, minimum: 0.1, maximum: 80}
      concrete: {$ref: ../../parts/concrete.schema.yaml}
      second_moment:
        type: number
        label: {zh: 钢桩截面惯性矩, en: Second moment of area of the steel}
        help: {zh: 每根桩；钢板桩为每延米, en: 'Of one pile, or of one metre of sheet piles'}
        unit: cm4
        symbol: I
        minimum: 100
        maximum: 10000000
      bending_stiffness:
        type: number
        label: {zh: 抗弯刚度, en: Bending stiffness}
        help: {zh: 每根桩；地下连续墙和钢板桩为每延米, en: 'Of one pile, or of one metre of panel or sheet piles'}
        absent: {zh: 按全截面和材料的弹性模量计算, en: From the whole section and the material's modulus}
        unit: MN*m2
        symbol: EI
        minimum: 0.2
        maximum: 500000
      row_spacing: {type: number, label: {zh: 双排桩的排距, en: Distance between the two rows}, unit: m, symbol: s_y, step: 0.1, minimum: 0.3, maximum: 20}
      link_beam_width: {type: number, label: {zh: 刚架梁宽度, en: Width of the beam that links the rows}, unit: mm, symbol: b_b, step: 50, minimum: 100, maximum: 8000}
      link_beam_height: {type: number, label: {zh: 刚架梁高度, en: Height of the beam that links the rows}, unit: mm, symbol: h_b, step: 50, minimum: 100, maximum: 4000}
      joint_lap:
        {type: number, label: {zh: 桩与刚架梁受拉钢筋的搭接长度, en: Lap of the tension bars of pile and link beam}, unit: mm, step: 50, minimum: 100, maximum: 6000}
      joint_anchorage:
        {type: number, label: {zh: 该受拉钢筋的锚固长度, en: Anchorage length of those bars}, unit: mm, symbol: l_a, minimum: 200, maximum: 3000}
      under_slurry: {type: boolean, label: {zh: 泥浆护壁成孔, en: Bored under slurry}}
      base_grouted: {type: boolean, label: {zh: 桩底后注浆, en: The piles' bases are grouted}}
      base_sediment: {type: number, label: {zh: 孔底沉渣厚度, en: Sediment at the base}, unit: mm, minimum: 0, maximum: 2000}
  top_slope:
    type: object
    label: {zh: 桩顶以上的放坡或土钉墙, en: Slope or nail wall above the wall}
    absent: {zh: 挡土构件顶面与地面齐平, en: The wall's top is at ground level}
    properties:
      height: {type: number, label: {zh: 地面至挡土构件顶面的高度, en: Height above the wall's top}, unit: m, symbol: h_1, minimum: 0.1, maximum: 20}
      width: {type: number, label: {zh: 坡面的水平尺寸, en: Horizontal run of its face}, unit: m, symbol: b_1, step: 0.1, minimum: 0.05, maximum: 50}
      berm: {type: number, label: {zh: 挡土构件外边缘至坡脚的距离, en: From the back of the wall to its foot}, unit: m, symbol: a, step: 0.1, minimum: 0, maximum: 50}
      nailed:
        type: boolean
        label: {zh: 坡面设有土钉, en: The face is nailed}
        help: {zh: 土钉墙须另列为一项工程核查, en: A nail wall has to be checked as a work of its own}
        default: false
  overdig:
    type: number
    label: {zh: 每排施工时的下挖深度, en: Depth dug below a row to install it}
    unit: m
    step: 0.1
    minimum: 0
    maximum: 5
  struts:
    type: array
    label: {zh: 内支撑, en: Struts}
    default: []
    maxItems: 12
    items:
      type: object
      properties:
        depth: {type: number, label: {zh: 支撑中心深度, en: Depth of its axis at the wall}, unit: m, symbol: z_j, minimum: 0, maximum: 50}
        material:
          type: string
          label: {zh: 材料, en: Material}
          enum: [concrete, steel]
          labels:
            concrete: {zh: 混凝土支撑, en: concrete}
            steel: {zh: 钢支撑, en: steel}
        concrete: {$ref: ../../parts/concrete.schema.yaml}
        width: {type: number, label: {zh: 混凝土支撑截面宽度, en: Width of a concrete strut}, unit: mm, symbol: b, step: 50, minimum: 100, maximum: 4000}
        height: {type: number, label: {zh: 混凝土支撑截面高度, en: Height of a concrete strut}, unit: mm, symbol: h, step: 50, minimum: 100, maximum: 4000}
        area: {type: number, label: {zh: 钢支撑截面面积, en: Area of a steel strut}, unit: mm2, symbol: A, minimum: 500, maximum: 500000}
        length: {type: number, label: {zh: 受压构件长度, en: Length from wall to wall}, unit: m, symbol: l_0, minimum: 1, maximum: 300}
        spacing: {type: number, label: {zh: 水平间距, en: Spacing along the wall}, unit: m, symbol: s, step: 0.5, minimum: 0.5, maximum: 30}
        inclination:
          type: number
          label: {zh: 竖向斜撑的仰角, en: Inclination of a raker}
          help: {zh: 水平支撑填 0, en: 0 for a level strut}
          unit: deg
          symbol: alpha
          minimum: 0
          maximum: 70
        plan_angle:
          type: number
          label: {zh: 与腰梁的平面夹角, en: Angle to the waling in plan}
          help: {zh: 对撑填 90；有角撑时填该道支撑中最小的夹角, en: '90 for a strut square to the wall. With corner struts, the least angle in the row'}
          unit: deg
          symbol: theta
          minimum: 20
          maximum: 90
        fixed_point_factor:
          type: number
          label: {zh: 不动点调整系数, en: Fixed-point factor}
          help: {zh: 两侧条件相近且对称开挖时为 0.5, en: 0.5 where both sides are alike and are dug together}
          symbol: lamda
          minimum: 0.01
          maximum: 1
        relaxation_factor:
          type: number
          label: {zh: 不预加轴力的钢支撑的松弛系数, en: Slackness factor of a steel strut without preload}
          symbol: alpha_R
          minimum: 0.3
          maximum: 1
        preload: {type: number, label: {zh: 每根支撑的预加轴力, en: Preload of one strut}, unit: kN, symbol: P, default: 0, step: 50, minimum: 0, maximum: 20000}
        stiffness:
          type: number
          label: {zh: 每延米的水平支点刚度, en: Horizontal stiffness per metre of wall}
          help: {zh: 由内支撑结构整体分析得出, en: From an analysis of the whole strutting frame}
          absent: {zh: 由支撑的截面、长度和间距计算, en: 'From the strut''s section, length and spacing'}
          unit: MN/m2
          minimum: 0.5
          maximum: 10000
  anchor_regrouting: {type: boolean, label: {zh: 锚杆采用二次压力注浆, en: Anchors are grouted a second time under pressure}}
  anchors:
    items:
      properties:
        axial_load: {absent: {zh: 取结构分析的结果, en: The force from the analysis of the wall}}
        grout_modulus: {type: number, label: {zh: 注浆固结体弹性模量, en: Modulus of the grout}, unit: GPa, symbol: E_m, minimum: 0.1, maximum: 45}
        stiffness:
          type: number
          label: {zh: 基本试验得出的单根锚杆刚度, en: Stiffness of one anchor in the basic test}
          help: {zh: 锁定值至轴向拉力标准值之间荷载增量与位移增量之比, en: 'Load over displacement, between the lock-off and characteristic loads'}
          absent: {zh: 由杆体和注浆固结体的弹性模量计算, en: From the moduli of tendon and grout}
          unit: MN/m
          minimum: 0.2
          maximum: 1000
  replacement_props:
    type: array
    label: {zh: 换撑, en: Slabs that replace supports}
    help: {zh: 自下而上逐道设置, en: They are built from the lowest upward}
    default: []
    maxItems: 12
    items:
      type: object
      properties:
        depth: {type: number, label: {zh: 换撑中心深度, en: Depth of its axis}, unit: m, symbol: z_j, minimum: 0, maximum: 50}
        stiffness:
          {type: number, label: {zh: 每延米的水平支点刚度, en: Horizontal stiffness per metre of wall}, unit: MN/m2, minimum: 0.5, maximum: 100000}
        removes_from:
          type: number
          label: {zh: 随后拆除此深度及以下的支撑和锚杆, en: Struts and anchors from this depth down are then removed}
          unit: m
          minimum: 0
          maximum: 50
constraints:
  - for_each: strut in struts
    require: strut.depth <= depth
    at: strut.depth
    message: {zh: 支撑在坑底以下, en: the strut is below the floor of the pit}
    fix: {zh: 深度自地面起算；核对此值和开挖深度, en: depths count from the ground; check this one and the pit's}
  - for_each: prop in replacement_props
    require: prop.depth <= depth
    at: prop.depth
    message: {zh: 换撑在坑底以下, en: the slab is below the floor of the pit}
    fix: {zh: 深度自地面起算；核对此值和开挖深度, en: depths count from the ground; check this one and the pit's}
  - require: top_slope.height < depth
    at: top_slope.height
    message: {zh: 挡土构件顶面不高于坑底, en: the wall's top is not above the floor of the pit}
    fix: {zh: 开挖深度自地面起算，包括放坡高度, en: the pit's depth counts from the ground and includes the slope}
  - require: >-
      All(z >= top_slope.height for z in Join(Join([i.depth for i in struts], [i.depth for i in anchors]), [i.depth for i in replacement_props]))
    at: top_slope.height
    message: {zh: 有支点高于挡土构件顶面, en: a support is above the wall's top}
    fix: {zh: 支撑、锚杆和换撑的深度自地面起算, en: 'the depths of struts, anchors and slabs count from the ground'}
  - require: wall.row_spacing > wall.diameter
    at: wall.row_spacing
    message: {zh: 排距不大于桩径, en: the rows are no farther apart than a pile's diameter}
    fix: {zh: 排距是前、后排桩的中心距, en: give the distance between the centres of the rows}
