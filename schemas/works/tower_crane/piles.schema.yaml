title: Piles under a cap or under steel columns
properties:
  piles:
    type: object
    label: {zh: 基桩, en: Piles}
    properties:
      kind:
        type: string
        label: {zh: 桩型, en: Kind}
        enum: [dry_bored, wet_bored, driven_cast, driven_cast_soft, precast, prestressed_pipe, steel_pipe]
        labels:
          dry_bored: {zh: 干作业非挤土灌注桩, en: bored dry}
          wet_bored: {zh: 泥浆或套管护壁灌注桩, en: bored under slurry or casing}
          driven_cast: {zh: 挤土灌注桩, en: driven and cast in place}
          driven_cast_soft: {zh: 软土地区挤土灌注桩, en: driven and cast in soft ground}
          precast: {zh: 混凝土预制桩, en: precast}
          prestressed_pipe: {zh: 预应力混凝土管桩, en: prestressed pipe}
          steel_pipe: {zh: 钢管桩, en: steel pipe}
      shape:
        type: string
        label: {zh: 截面, en: Section}
        enum: [round, square]
        labels:
          round: {zh: 圆形, en: round}
          square: {zh: 方形, en: square}
      count:
        type: integer
        label: {zh: 桩数, en: Number}
        minimum: 1
        maximum: 16
        symbol: n
        help: {zh: 4 根为四角布置，5 根另有中心桩, en: 'Four stand at the corners, and a fifth at the centre'}
      diameter: {type: number, label: {zh: 桩径或边长, en: Diameter or side}, unit: mm, symbol: d, minimum: 200, maximum: 2500, step: 50, notations: ['Φ{}']}
      wall: {type: number, label: {zh: 管桩壁厚, en: Wall of a pipe}, unit: mm, minimum: 5, maximum: 250}
      closed_end: {type: boolean, label: {zh: 管桩为闭口桩尖, en: A pipe has a closed end}}
      spacing_along:
        type: number
        label: {zh: 沿长度方向的角桩中心距, en: 'Between corner piles, along the length'}
        unit: m
        symbol: s_l
        minimum: 0.8
        maximum: 20
        step: 0.1
        help: {zh: 十字形承台填一根梁两端桩的中心距, en: 'Under a cross, between the piles at the two ends of a beam'}
      spacing_across: {type: number, label: {zh: 沿宽度方向的角桩中心距, en: 'Between corner piles, across the width'}, unit: m, symbol: s_b, minimum: 0.8, maximum: 20, step: 0.1}
      layers:
        type: array
        label: {zh: 桩侧土层, en: Layers along the pile}
        help:
          zh: 自上而下，末层为持力层；基坑内只填最终坑底以下的土层
          en: From the top down to the bearing layer. In a pit, only those below its final floor
        maxItems: 40
        items:
          type: object
          properties:
            name: {type: string, label: {zh: 名称, en: Name}}
            thickness: {type: number, label: {zh: 桩在该层内的长度, en: Length of pile in it}, unit: m, symbol: l_i, minimum: 0.05, maximum: 100, step: 0.5}
            side_resistance:
              type: number
              label: {zh: 侧阻力特征值, en: Characteristic side resistance}
              unit: kPa
              symbol: q_sia
              minimum: 0
              maximum: 300
              help: {zh: 特征值，约为极限值的一半, en: About half of the ultimate value}
            uplift_factor: {type: number, label: {zh: 抗拔系数, en: Uplift factor}, symbol: lamda_i, minimum: 0, maximum: 1}
      tip_soil:
        type: string
        label: {zh: 桩端持力层, en: Soil at the tip}
        enum: [clay_or_silt, sand, gravel, rock]
        labels:
          clay_or_silt: {zh: 黏性土、粉土, en: clay or silt}
          sand: {zh: 砂土, en: sand}
          gravel: {zh: 碎石类土, en: gravel}
          rock: {zh: 岩石, en: rock}
      end_resistance: {type: number, label: {zh: 端阻力特征值, en: Characteristic end resistance}, unit: kPa, symbol: q_pa, minimum: 0, maximum: 15000}
      uplift_tested: {type: boolean, label: {zh: 抗拔系数有试验资料, en: The uplift factors come from tests}}
      end_bearing: {type: boolean, label: {zh: 为端承桩, en: The piles are end-bearing}}
      firm_below_tip: {type: number, label: {zh: 桩端以下硬持力层厚度, en: Firm ground below the tip}, unit: m, minimum: 0, maximum: 100}
      retaining_pile_length:
        type: number
        label: {zh: 邻近基坑围护桩的长度, en: Length of the nearby retaining piles}
        unit: m
        minimum: 0
        maximum: 80
        help: {zh: 没有围护桩填 0, en: 0 if there are none}
      process_factor:
        type: number
        label: {zh: 成桩工艺系数, en: Factor for the way the pile is made}
        minimum: 0.5
        maximum: 0.9
        absent: {zh: 取规定范围的下限, en: The low end of the range for the kind}
      concrete: {$ref: ../../parts/concrete.schema.yaml, label: {zh: 桩身混凝土强度等级, en: Concrete of the shaft}}
      steel: {$ref: ../../parts/rebar.schema.yaml, label: {zh: 纵筋牌号, en: Steel of the bars}}
      bar_count: {type: integer, label: {zh: 纵筋根数, en: Number of bars}, minimum: 3, maximum: 80, step: 1}
      bar_diameter: {type: number, label: {zh: 纵筋直径, en: Diameter of the bars}, unit: mm, minimum: 4, maximum: 50, sizes: [10, 12, 14, 16, 18, 20, 22, 25, 28, 32], notations: ['Φ{}']}
      bars_full_length: {type: boolean, label: {zh: 通长配筋, en: The bars run the full length}}
      cover: {type: number, label: {zh: 主筋保护层厚度, en: Cover to the bars}, unit: mm, minimum: 10, maximum: 150, step: 5}
      cast_under_water: {type: boolean, label: {zh: 水下灌注, en: Cast under water}}
      tendon_area: {type: number, label: {zh: 预应力钢筋面积, en: Area of the tendons}, unit: mm2, symbol: A_ps, minimum: 50, maximum: 10000}
      tendon_strength: {type: number, label: {zh: 预应力钢筋抗拉强度设计值, en: Design strength of the tendons}, unit: MPa, symbol: f_py, minimum: 500, maximum: 1400}
      stirrups:
        type: object
        label: {zh: 箍筋, en: Stirrups}
        allOf:
          - $ref: stirrups.schema.yaml
          - properties:
              spiral: {type: boolean, label: {zh: 螺旋式, en: Spiral}}
              close_spacing: {type: number, label: {zh: 加密区间距, en: Spacing near the head}, unit: mm, minimum: 30, maximum: 500, step: 10}
              close_length: {type: number, label: {zh: 加密区长度, en: Length of close spacing}, unit: m, minimum: 0, maximum: 30, step: 0.5}
      embedment: {type: number, label: {zh: 桩嵌入承台的长度, en: Embedment in the cap}, unit: mm, minimum: 0, maximum: 1000, step: 10}
      anchorage: {type: number, label: {zh: 主筋伸入承台的锚固长度, en: Anchorage of the bars in the cap}, unit: mm, minimum: 100, maximum: 4000, step: 50}
      core:
        type: object
        label: {zh: 管桩的桩芯, en: Plug in a pipe}
        properties:
          length: {type: number, label: {zh: 桩芯混凝土长度, en: Length}, unit: m, minimum: 0.2, maximum: 60, step: 0.5}
          concrete: {$ref: ../../parts/concrete.schema.yaml, label: {zh: 强度等级, en: Concrete grade}}
          bar_count: {type: integer, label: {zh: 锚入承台的主筋根数, en: Bars into the cap}, minimum: 1, maximum: 40, step: 1}
          bar_diameter: {type: number, label: {zh: 主筋直径, en: Their diameter}, unit: mm, minimum: 4, maximum: 50, sizes: [10, 12, 14, 16, 18, 20, 22, 25, 28, 32], notations: ['Φ{}']}
          steel: {$ref: ../../parts/rebar.schema.yaml, label: {zh: 钢筋牌号, en: Steel}}
constraints:
  - require: 2 * piles.wall < piles.diameter
    at: piles.wall
    message: {zh: 壁厚不小于半径, en: the wall fills the pipe}
    fix: {zh: 核对壁厚, en: check the wall}
  - require: >-
      piles.spacing_along < foundation.length and (foundation.cap == "cross" or piles.spacing_across < foundation.width)
    at: piles.spacing_along
    message: {zh: 桩位于承台之外, en: the piles stand outside the cap}
    fix: {zh: 核对桩距和承台尺寸, en: check the spacings and the size of the cap}
