title: Joints, decks, braces, openings and ramps of a coupler scaffold
type: object
properties:
  details:
    properties:
      ledger_bays: {type: integer, label: {zh: 单根纵向水平杆跨越的最少跨数, en: Fewest bays that one ledger spans}, minimum: 1, maximum: 20, step: 1}
      ledger_joints_staggered: {type: boolean, label: {zh: 相邻水平杆的接头不在同步或同跨内, en: Neighbouring ledgers are jointed in different lifts and bays}}
      ledger_stagger: {type: number, label: {zh: 相邻水平杆接头错开的距离, en: Stagger of ledger joints}, unit: mm, minimum: 0, maximum: 7000, step: 50}
      ledger_joint_offset:
        type: number
        label: {zh: 水平杆接头至最近主节点的距离, en: Distance of a ledger joint from the nearest node}
        unit: mm
        minimum: 20
        maximum: 2000
        step: 50
      ledger_laps:
        type: object
        label: {zh: 水平杆搭接, en: Laps in ledgers}
        absent: {zh: 全部对接, en: all are butt-jointed}
        properties:
          length: {type: number, label: {zh: 水平杆的搭接长度, en: Length of a lap in a ledger}, unit: m, minimum: 0.1, maximum: 4, step: 0.1}
          couplers: {type: integer, label: {zh: 水平杆搭接处的旋转扣件数, en: Swivel couplers in a ledger lap}, minimum: 1, maximum: 10, step: 1}
          end:
            type: number
            label: {zh: 水平杆搭接端部扣件至杆端的距离, en: Tube beyond the last coupler of a ledger lap}
            unit: mm
            minimum: 0
            maximum: 1000
            step: 10
      transom_embedment:
        type: number
        label: {zh: 单排架横向水平杆插入墙内的长度, en: Length of transom in the wall of a single row}
        unit: mm
        minimum: 20
        maximum: 1000
        step: 10
      transom_at_every_node: {type: boolean, label: {zh: 每个主节点均用直角扣件扣接一根横向水平杆, en: A transom is coupled at every main node}}
      braces_lapped: {type: boolean, label: {zh: 剪刀撑或其他斜杆采用搭接, en: Braces are lapped}}
      rung_spacing:
        type: number
        label: {zh: 满堂脚手架爬梯的踏步间距, en: Spacing of the rungs of a birdcage's ladder}
        unit: mm
        minimum: 100
        maximum: 1000
        step: 10
      bays_beyond_load:
        type: integer
        label: {zh: 架体伸出加载区的跨数, en: Bays by which a support runs on past the loaded area}
        minimum: 0
        maximum: 50
        step: 1
  decks:
    properties:
      thickness: {type: number, label: {zh: 木脚手板的厚度, en: Thickness of timber boards}, unit: mm, minimum: 5, maximum: 200, step: 5}
      full: {type: boolean, label: {zh: 作业层脚手板满铺并固定, en: 'Working levels are fully decked, and the boards fixed'}}
      board_length: {type: number, label: {zh: 单块脚手板的长度, en: Length of a board}, unit: m, minimum: 0.5, maximum: 8}
      bearers: {type: integer, label: {zh: 每块脚手板下的横向水平杆根数, en: Transoms under each board}, minimum: 1, maximum: 20, step: 1}
      joints:
        type: string
        label: {zh: 脚手板的接头, en: Joints between boards}
        enum: [butted, lapped]
        labels:
          butted: {zh: 对接, en: butted}
          lapped: {zh: 搭接, en: lapped}
      joint_overhang: {type: number, label: {zh: 接头处脚手板伸出横向水平杆的长度, en: Overhang of a board at a joint}, unit: mm, minimum: 10, maximum: 1000, step: 10}
      lap: {type: number, label: {zh: 脚手板的搭接长度, en: Lap of boards}, unit: mm, minimum: 10, maximum: 2000, step: 10}
      mat_wire: {type: number, label: {zh: 固定竹笆的镀锌钢丝直径, en: Wire that ties bamboo mats down}, unit: mm, minimum: 0.3, maximum: 8}
  jacks:
    properties:
      capacity: {type: number, label: {zh: 可调托撑的受压承载力设计值, en: Design capacity of a head jack}, unit: kN, minimum: 5, maximum: 500}
      plate_thickness: {type: number, label: {zh: 支托板厚度, en: Thickness of the head plate}, unit: mm, minimum: 1, maximum: 30, step: 1}
      carry_load: {type: boolean, label: {zh: 顶部荷载经可调托撑传给立杆, en: The load reaches the poles through head jacks}}
  base:
    properties:
      plates: {type: boolean, label: {zh: 每根立杆下设底座或垫板, en: Each pole has a base plate or sole board}}
      step: {$ref: ../../parts/scaffold/base_step.schema.yaml}
  first_lift:
    type: number
    label: {zh: 底层步距, en: Lowest lift}
    absent: {zh: 等于最大步距, en: it equals the tallest lift}
    unit: m
    minimum: 0.3
    maximum: 4
    step: 0.05
  guards:
    properties:
      roof_edge:
        type: string
        label: {zh: 屋面边缘, en: Edge of the roof}
        enum: [parapet, eaves, not_reached]
        labels:
          parapet: {zh: 女儿墙, en: a parapet}
          eaves: {zh: 檐口, en: eaves}
          not_reached: {zh: 架体不到屋面, en: the scaffold stops below the roof}
      above_roof: {type: number, label: {zh: 顶端栏杆高出女儿墙或檐口的高度, en: Height of the top rail above it}, unit: m, minimum: -5, maximum: 10, step: 0.1}
      mid_rail: {type: boolean, label: {zh: 中栏杆居中，栏杆和挡脚板在外立杆内侧, en: 'A mid rail is centred, and rails and toe boards are inside the poles'}}
      double_net: {type: boolean, label: {zh: 脚手板下用双层安全网兜底, en: A double net hangs under the deck}}
  ties:
    properties:
      from_first_lift: {type: boolean, label: {zh: 从第一步起设连墙件，或该处另有可靠固定, en: 'Ties start at the first lift, or it is held in another sound way'}}
      at_open_ends: {type: boolean, label: {zh: 开口型脚手架的两端设连墙件, en: Both open ends are tied}}
      level: {type: boolean, label: {zh: 连墙杆水平，或向脚手架一端下斜, en: 'Ties are level, or fall toward the scaffold'}}
  rakers:
    type: object
    label: {zh: 抛撑, en: Rakers}
    absent: {zh: 不设, en: there are none}
    properties:
      angle: {type: number, label: {zh: 抛撑与地面的倾角, en: Slope of the rakers}, unit: deg, minimum: 10, maximum: 89, step: 1}
      node_offset: {type: number, label: {zh: 抛撑连接点至主节点的距离, en: Distance of a raker from a main node}, unit: mm, minimum: 0, maximum: 2000, step: 50}
  opening:
    type: object
    label: {zh: 门洞, en: Opening through the scaffold}
    absent: {zh: 不设门洞, en: there is none}
    properties:
      truss: {type: string, label: {zh: 桁架形式, en: Form of truss}, enum: [A, B], labels: {A: {zh: A 型, en: type A}, B: {zh: B 型, en: type B}}}
      angle: {type: number, label: {zh: 门洞斜杆与地面的倾角, en: Slope of the diagonals over an opening}, unit: deg, minimum: 10, maximum: 89, step: 1}
      node_offset:
        type: number
        label: {zh: 斜腹杆扣件至主节点的距离, en: Distance of a diagonal's coupler from a main node}
        unit: mm
        minimum: 0
        maximum: 2000
        step: 10
      doubled_poles: {type: boolean, label: {zh: 门洞两侧为双管立杆, en: The poles beside the opening are doubled}}
      lifts_above: {type: integer, label: {zh: 副立杆高出门洞口的步数, en: Lifts that the second tube rises above the opening}, minimum: 0, maximum: 20, step: 1}
      check_couplers: {type: boolean, label: {zh: 伸出弦杆的杆端均设防滑扣件, en: Every end that passes a chord has a check coupler}}
  bracing:
    properties:
      node_offset:
        type: number
        label: {zh: 剪刀撑扣件至主节点的距离, en: Distance of a brace's coupler from a main node}
        unit: mm
        minimum: 0
        maximum: 2000
        step: 10
      cross:
        type: object
        label: {zh: 横向斜撑, en: Cross braces}
        properties:
          zigzag: {type: boolean, label: {zh: 横向斜撑在同一节间由底至顶呈之字形, en: Cross braces zigzag from foot to top in one bay}}
          at_corners: {type: boolean, label: {zh: 拐角设横向斜撑, en: Corners have cross braces}}
          every_bays: {type: integer, label: {zh: 横向斜撑的间隔跨数, en: Bays between cross braces}, minimum: 1, maximum: 200, step: 1}
          at_open_ends: {type: boolean, label: {zh: 开口型双排架的两端设横向斜撑, en: Both open ends have cross braces}}
  ramp:
    type: object
    label: {zh: 斜道, en: Ramp}
    absent: {zh: 不设斜道, en: there is none}
    properties:
      use:
        type: string
        label: {zh: 用途, en: Use}
        enum: [people, materials]
        labels:
          people: {zh: 人行, en: people only}
          materials: {zh: 运料, en: materials too}
      form:
        type: string
        label: {zh: 形式, en: Form}
        enum: [straight, zigzag]
        labels:
          straight: {zh: 一字形, en: straight}
          zigzag: {zh: 之字形, en: zigzag}
      boards:
        type: string
        label: {zh: 脚手板的铺向, en: Lie of the boards}
        enum: [across, along]
        labels:
          across: {zh: 横铺, en: across}
          along: {zh: 顺铺, en: along}
      width: {type: number, label: {zh: 宽度, en: Width}, unit: m, minimum: 0.3, maximum: 6, step: 0.1}
      run: {type: number, label: {zh: 每升高 1 m 的水平长度, en: Run for each metre of rise}, unit: m, minimum: 0.5, maximum: 30, step: 0.5}
      landing_width: {type: number, label: {zh: 拐弯平台的宽度, en: Width of the landings}, unit: m, minimum: 0.3, maximum: 10, step: 0.1}
      live_load: {type: number, label: {zh: 斜道的施工荷载取值, en: Live load taken on the ramp}, unit: kPa, minimum: 0.1, maximum: 20}
      rail_height: {type: number, label: {zh: 斜道栏杆的高度, en: Height of the ramp's rails}, unit: m, minimum: 0.3, maximum: 3, step: 0.05}
      toe_board: {type: number, label: {zh: 斜道挡脚板的高度, en: Height of the ramp's toe boards}, unit: mm, minimum: 0, maximum: 1000, step: 10}
      plan_brace_lifts:
        type: integer
        label: {zh: 运料斜道水平斜杆的间隔步数, en: Lifts between plan braces of a ramp for materials}
        minimum: 1
        maximum: 50
        step: 1
      stringer_spacing:
        type: number
        label: {zh: 横铺板下纵向支托杆的间距, en: Spacing of stringers under boards laid across}
        unit: mm
        minimum: 50
        maximum: 3000
        step: 50
      cleat_spacing: {type: number, label: {zh: 防滑条的间距, en: Spacing of the cleats}, unit: mm, minimum: 50, maximum: 2000, step: 10}
      cleat_thickness: {type: number, label: {zh: 防滑条的厚度, en: Thickness of the cleats}, unit: mm, minimum: 3, maximum: 100, step: 5}
  guyed: {type: boolean, label: {zh: 无法设连墙件，改用钢丝绳张拉固定, en: 'It cannot be tied, and is guyed instead'}, default: false}
  cantilever:
    properties:
      anchors:
        properties:
          cold_bent_and_wedged: {type: boolean, label: {zh: 锚固件冷弯成型，与型钢的间隙楔紧, en: 'The anchors are bent cold, and wedged tight to the beam'}}
      clamp:
        type: object
        label: {zh: 螺栓的压板, en: Clamp under the bolts}
        properties:
          kind: {type: string, label: {zh: 形式, en: Kind}, enum: [plate, angle], labels: {plate: {zh: 钢压板, en: plate}, angle: {zh: 角钢, en: angle}}}
          width: {type: number, label: {zh: 板宽或角钢较短的肢宽, en: 'Width, or shorter leg'}, unit: mm, minimum: 20, maximum: 500, step: 1}
          thickness: {type: number, label: {zh: 厚度, en: Thickness}, unit: mm, minimum: 2, maximum: 50, step: 1}
