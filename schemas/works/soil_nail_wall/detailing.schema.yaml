title: Detailing of the members
type: object
properties:
  convex_corners:
    type: integer
    label: {zh: 本段墙的阳角个数, en: Corners of this wall that jut into the pit}
    minimum: 0
    maximum: 100
  nail_details:
    properties:
      cement:
        type: string
        label: {zh: 水泥浆的早强措施, en: Early strength of the cement}
        enum: [early_strength, accelerated, ordinary]
        labels:
          early_strength: {zh: 早强水泥, en: early-strength cement}
          accelerated: {zh: 掺早强剂, en: with an early-strength admixture}
          ordinary: {zh: 无早强措施, en: neither}
      pipe_make:
        type: string
        label: {zh: 钢管种类, en: Make of the pipes}
        enum: [hot_rolled, cold_formed]
        labels:
          hot_rolled: {zh: 热轧钢管, en: hot-rolled}
          cold_formed: {zh: 冷拔或冷弯钢管, en: cold-drawn or cold-formed}
      barb_spacing: {type: number, label: {zh: 钢管倒刺间距, en: Spacing of barbs on pipes}, unit: m, minimum: 0.05, maximum: 10}
      outlet_spacing: {type: number, label: {zh: 钢管出浆孔间距, en: Spacing of grout outlets in pipes}, unit: m, minimum: 0.05, maximum: 10}
      outlet_diameter:
        type: number
        label: {zh: 钢管出浆孔孔径, en: Diameter of grout outlets in pipes}
        notations: ['Φ{}']
        unit: mm
        minimum: 1
        maximum: 40
      unperforated_length:
        {type: number, label: {zh: 管口不设出浆孔的长度, en: Length without outlets at the pipe's mouth}, unit: m, minimum: 0, maximum: 20}
  facing:
    properties:
      kind:
        type: string
        label: {zh: 面层形式, en: Kind}
        enum: [meshed_shotcrete, plain_shotcrete, other]
        labels:
          meshed_shotcrete: {zh: 钢筋网喷射混凝土, en: shotcrete with bar mesh, aliases: [挂网喷射混凝土]}
          plain_shotcrete: {zh: 无钢筋网的喷射混凝土, en: shotcrete without bar mesh, aliases: [素喷混凝土]}
          other: {zh: 其他, en: other}
      final_set: {type: number, label: {zh: 混凝土终凝时间, en: Time to final set}, unit: h, minimum: 0.01, maximum: 48}
      mesh_steel:
        {type: string, label: {zh: 网筋牌号, en: Steel of the mesh}, enum: [HPB235, HPB300, HRB335, HRB400, HRB500, CRB550]}
      mesh_joints:
        type: string
        label: {zh: 网筋的连接, en: Joints in the mesh bars}
        help: {zh: 成品焊接网片相互搭接时填搭接, en: Ready-welded sheets that overlap are lapped}
        default: lapped
        enum: [lapped, welded]
        labels:
          lapped: {zh: 全部或部分搭接, en: some or all lapped, aliases: [搭接, 绑扎搭接]}
          welded: {zh: 全部焊接, en: all welded, aliases: [焊接]}
      crest_apron: {type: number, label: {zh: 坡顶护肩宽度, en: Width of the apron at the crest}, unit: m, minimum: 0, maximum: 30}
      toe_apron: {type: number, label: {zh: 坡脚护脚宽度, en: Width of the apron at the toe}, unit: m, minimum: 0, maximum: 10}
      stiffener_count:
        type: integer
        label: {zh: 每排土钉的通长水平加强筋根数, en: Continuous horizontal stiffening bars per row of nails}
        help: {zh: 不设或不通长时填 0, en: '0 if there are none, or they are not continuous'}
        minimum: 0
        maximum: 10
      stiffener_diameter:
        type: number
        label: {zh: 加强筋直径, en: Diameter of the stiffening bars}
        notations: ['Φ{}', {form: '{stiffener_count}Φ{}', example: 2Φ16}]
        unit: mm
        minimum: 4
        maximum: 50
      stiffener_steel: {type: string, label: {zh: 加强筋牌号, en: Steel of the stiffening bars}, enum: [HPB300, HRB335, HRB400, HRB500]}
  anchors:
    items:
      properties:
        max_jacking_load:
          type: number
          label: {zh: 最大张拉荷载, en: Greatest jacking load}
          help: {zh: 含验收试验时的张拉, en: That of the acceptance test included}
          unit: kN
          minimum: 5
          maximum: 6000
  anchor_details:
    type: object
    label: {zh: 锚杆构造, en: Anchor details}
    allOf:
      - $ref: ../../parts/anchor_tendon.schema.yaml
      - properties:
          kind:
            type: string
            label: {zh: 锚杆类型, en: Kind}
            default: drilled
            enum: [drilled, self_drilling]
            labels:
              drilled: {zh: 钻孔注浆锚杆, en: drilled and grouted}
              self_drilling: {zh: 自钻式锚杆, en: self-drilling}
          grouting:
            type: string
            label: {zh: 注浆工艺, en: Grouting}
            enum: [single_stage, two_stage_low_pressure, two_stage_high_pressure]
            labels:
              single_stage: {zh: 一次注浆, en: in one stage}
              two_stage_low_pressure: {zh: 二次常压注浆, en: 'in two stages, at low pressure'}
              two_stage_high_pressure: {zh: 二次高压注浆, en: 'in two stages, the second at high pressure'}
          bearing:
            type: string
            label: {zh: 锚头承压构件, en: What the heads bear on}
            enum: [concrete_waling, steel_waling, precast_pad, cast_pad, other]
            labels:
              concrete_waling: {zh: 混凝土围檩, en: a concrete waling, aliases: [混凝土腰梁]}
              steel_waling: {zh: 型钢围檩, en: a steel waling, aliases: [钢围檩, 型钢腰梁]}
              precast_pad: {zh: 预制钢筋混凝土承压板, en: precast reinforced concrete pads}
              cast_pad: {zh: 现浇钢筋混凝土承压板, en: reinforced concrete pads cast in place}
              other: {zh: 其他（如仅设钢垫板）, en: 'something else, such as steel plates alone'}
  waling:
    type: object
    label: {zh: 混凝土围檩, en: Concrete waling}
    properties:
      width: {type: number, label: {zh: 截面宽度, en: Width of the section}, unit: mm, minimum: 50, maximum: 3000}
      height: {type: number, label: {zh: 截面高度, en: Height of the section}, unit: mm, minimum: 50, maximum: 3000}
      concrete: {$ref: ../../parts/concrete.schema.yaml}
  bearing_pads:
    type: object
    label: {zh: 混凝土承压板, en: Concrete bearing pads}
    properties:
      length: {type: number, label: {zh: 长度, en: Length}, unit: mm, minimum: 100, maximum: 4000}
      width: {type: number, label: {zh: 宽度, en: Width}, unit: mm, minimum: 100, maximum: 4000}
      thickness: {type: number, label: {zh: 厚度, en: Thickness}, unit: mm, minimum: 40, maximum: 1500}
      stiffener_count:
        {type: integer, label: {zh: 板下面层内的加强筋根数, en: Stiffening bars in the facing behind a pad}, minimum: 0, maximum: 30}
      stiffener_diameter:
        type: number
        label: {zh: 加强筋直径, en: Diameter of the stiffening bars}
        notations: ['Φ{}', {form: '{stiffener_count}Φ{}', example: 2Φ16}]
        unit: mm
        minimum: 4
        maximum: 50
      stiffener_steel: {type: string, label: {zh: 加强筋牌号, en: Steel of the stiffening bars}, enum: [HPB300, HRB335, HRB400, HRB500]}
  curtain:
    properties:
      cement:
        type: string
        label: {zh: 水泥浆的早强措施, en: Early strength of the cement}
        enum: [early_strength, accelerated, ordinary]
        labels:
          early_strength: {zh: 早强水泥, en: early-strength cement}
          accelerated: {zh: 掺早强剂, en: with an early-strength admixture}
          ordinary: {zh: 无早强措施, en: neither}
      permeability: {type: number, label: {zh: 渗透系数, en: Permeability}, unit: cm/s, exclusiveMinimum: 0, maximum: 0.01}
      position_tolerance:
        {type: number, label: {zh: 桩位允许偏差, en: Tolerance on a pile's position}, unit: mm, minimum: 5, maximum: 500}
      verticality_tolerance:
        type: number
        label: {zh: 垂直度允许偏差, en: Tolerance on verticality}
        help: {zh: 1/200 填 0.5, en: 'For 1 in 200, write 0.5'}
        unit: '%'
        minimum: 0.1
        maximum: 5
      diameter_tolerance:
        type: number
        label: {zh: 桩径允许负偏差, en: How far a pile may be under its diameter}
        help: {zh: 不允许小于设计桩径时填 0, en: 0 if no pile may be undersize}
        unit: mm
        minimum: 0
        maximum: 300
      joints_backed_up:
        type: boolean
        label: {zh: 另有保证桩底咬合的措施, en: Something besides the overlap closes the joints at the tips}
        help: {zh: 如双排桩、接缝处补桩, en: Such as a second row or extra piles at the joints}
        default: false
  micropiles:
    properties:
      grouted: {type: boolean, label: {zh: 桩孔或管内灌注胶结物, en: 'The hole or pipe is filled with grout, mortar or concrete'}}
      grout_strength:
        {type: number, label: {zh: 填充胶结物设计强度, en: Design strength of the filling}, unit: MPa, minimum: 1, maximum: 80}
  weep_pipes:
    type: object
    label: {zh: 泄水管, en: Weep pipes}
    properties:
      spacing: {type: number, label: {zh: 间距, en: Spacing}, unit: m, minimum: 0.2, maximum: 30}
      material:
        type: string
        label: {zh: 管材, en: Material}
        enum: [plastic, steel, other]
        labels:
          plastic: {zh: 塑料管, en: plastic, aliases: [PVC]}
          steel: {zh: 钢管, en: steel}
          other: {zh: 其他, en: other}
      diameter:
        type: number
        label: {zh: 直径, en: Diameter}
        notations: ['Φ{}']
        unit: mm
        minimum: 10
        maximum: 400
      wall: {type: number, label: {zh: 壁厚, en: Wall thickness}, unit: mm, minimum: 0.5, maximum: 30}
      length_in_soil: {type: number, label: {zh: 插入土体的长度, en: Length in the soil}, unit: mm, minimum: 30, maximum: 30000}
      hole_diameter:
        type: number
        label: {zh: 透水孔孔径, en: Diameter of the perforations}
        notations: ['Φ{}']
        unit: mm
        minimum: 1
        maximum: 50
      open_area:
        type: number
        label: {zh: 开孔率, en: Open area}
        help: {zh: 管身不开孔时填 0, en: 0 if the pipe is not perforated}
        unit: '%'
        minimum: 0
        maximum: 80
      geotextile_layers:
        {type: integer, label: {zh: 外裹并扎牢的土工布层数, en: Layers of geotextile tied round it}, minimum: 0, maximum: 10}
constraints:
  - require: curtain.diameter_tolerance == 0 or curtain.diameter_tolerance >= 1*mm
    at: curtain.diameter_tolerance
    message: {zh: 桩径偏差不足 1 mm，像是比例或以米计, en: a tolerance under 1 mm looks like a ratio or metres}
    fix: {zh: 以毫米填写, en: give it in millimetres}
  - require: facing.mesh_joints == "lapped" or not given(facing.mesh_lap)
    at: facing.mesh_lap
    message: {zh: 网筋全部焊接，却给了搭接长度, en: 'the mesh bars are said to be all welded, yet a lap is given'}
    fix: {zh: '写 mesh_joints: lapped，或删去此值', en: 'write mesh_joints: lapped, or remove this value'}
  - require: micropiles.grouted or micropiles.kind == "bored_concrete" or not given(micropiles.grout_strength)
    at: micropiles.grout_strength
    message: {zh: 微型桩不灌注胶结物，却给了其强度, en: 'the micropiles are said to have no filling, yet its strength is given'}
    fix: {zh: '写 grouted: true，或删去此值', en: 'write grouted: true, or remove this value'}
