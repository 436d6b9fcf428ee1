title: How the wall is built
type: object
properties:
  construction:
    properties:
      curtain:
        properties:
          trial_piles: {type: integer, label: {zh: 工艺试桩根数, en: Trial piles}, minimum: 0, maximum: 100}
          overlap:
            type: number
            label: {zh: 施工放线的搭接宽度, en: Overlap as set out}
            help: {zh: 桩径减放线的桩中心距，不扣除各项偏差, en: 'The diameter less the distance between centres as set out, before any deviation'}
            unit: mm
            minimum: 0
            maximum: 1500
          age: {type: number, label: {zh: 开挖时的最短龄期, en: Least age when digging starts}, unit: d, minimum: 0, maximum: 730}
          required_age:
            {type: number, label: {zh: 设计要求的养护龄期, en: Age that the design requires}, unit: d, minimum: 1, maximum: 180}
          strength:
            {type: number, label: {zh: 开挖时的抗压强度, en: Compressive strength when digging starts}, unit: MPa, minimum: 0, maximum: 20}
          required_strength:
            type: number
            label: {zh: 设计规定的开挖时强度, en: Strength that the design requires for digging}
            absent: {zh: 须达到设计强度, en: The full design strength}
            unit: MPa
            minimum: 0.05
            maximum: 20
      deep_mixing:
        type: object
        label: {zh: 搅拌桩施工, en: Deep mixing}
        properties:
          binder:
            type: string
            label: {zh: 喷入方式, en: How the cement is fed}
            enum: [slurry, powder]
            labels:
              slurry: {zh: 喷浆（湿法）, en: as slurry}
              powder: {zh: 喷粉（干法）, en: as powder}
          diameter_deviation:
            type: number
            label: {zh: 最大桩径偏差, en: Greatest deviation in diameter}
            help: {zh: 取绝对值，以毫米计而非百分比，不足 1 mm 填 1, en: 'In millimetres, not per cent, and without its sign; 1 if it is less'}
            unit: mm
            minimum: 1
            maximum: 500
          restart_lap:
            {type: number, label: {zh: 停浆后返回复搅的长度, en: Length mixed again after a stoppage}, unit: m, minimum: 0, maximum: 5}
          longest_interval:
            type: number
            label: {zh: 相邻桩的最长施工间隔, en: Longest interval between neighbouring piles}
            unit: h
            minimum: 0.1
            maximum: 5000
          late_joints_strengthened: {type: boolean, label: {zh: 超时的接头另作补强, en: Late joints are strengthened}, default: false}
          insertion_delay:
            type: number
            label: {zh: 成桩至插筋的时间, en: Time from mixing to inserting steel}
            absent: {zh: 桩内不插筋, en: Nothing is inserted}
            unit: h
            minimum: 0
            maximum: 500
      jet_grouting:
        properties:
          system:
            type: string
            label: {zh: 喷射管, en: System}
            enum: [single, double, triple]
            labels:
              single: {zh: 单管法, en: single tube}
              double: {zh: 二重管法, en: double tube}
              triple: {zh: 三重管法, en: triple tube}
          lift_lap: {type: number, label: {zh: 分段提升的搭接长度, en: Lap between jetted lengths}, unit: mm, minimum: 0, maximum: 3000}
      micropiles:
        type: object
        label: {zh: 微型桩施工, en: Installing micropiles}
        properties:
          installation:
            type: string
            label: {zh: 成桩方式, en: Installation}
            enum: [bored, driven]
            labels:
              bored: {zh: 成孔后置入或灌注, en: placed or cast in a hole}
              driven: {zh: 打入或压入, en: driven or jacked}
          position_deviation:
            type: number
            label: {zh: 最大桩位偏差, en: Greatest deviation in position}
            help: {zh: 取绝对值，不足 1 mm 填 1, en: Without its sign; 1 if it is less}
            unit: mm
            minimum: 1
            maximum: 1000
          verticality_deviation:
            type: number
            label: {zh: 最大垂直度偏差, en: Greatest deviation from the vertical}
            help: {zh: 1/200 填 0.5，不足 0.1 填 0.1, en: 'For 1 in 200, write 0.5; 0.1 if it is less'}
            unit: '%'
            minimum: 0.1
            maximum: 10
          spliced: {type: boolean, label: {zh: 桩身有接头, en: The piles are spliced}}
          splice_capacity: {type: number, label: {zh: 接头承载力, en: Capacity of a splice}, unit: kN, minimum: 1, maximum: 20000}
          section_capacity:
            type: number
            label: {zh: 母材承载力, en: Capacity of the unspliced section}
            help: {zh: 与接头取同一受力方式, en: Under the same kind of load as the splice}
            unit: kN
            minimum: 1
            maximum: 20000
          age: {type: number, label: {zh: 开挖时的最短龄期, en: Least age when digging starts}, unit: d, minimum: 0, maximum: 730}
          required_age:
            {type: number, label: {zh: 设计要求的养护龄期, en: Age that the design requires}, unit: d, minimum: 1, maximum: 180}
          strength:
            {type: number, label: {zh: 开挖时的抗压强度, en: Compressive strength when digging starts}, unit: MPa, minimum: 0, maximum: 100}
          required_strength:
            type: number
            label: {zh: 设计规定的开挖时强度, en: Strength that the design requires for digging}
            absent: {zh: 须达到设计强度, en: The full design strength}
            unit: MPa
            minimum: 1
            maximum: 100
      nails:
        type: object
        label: {zh: 土钉施工, en: Installing nails}
        properties:
          water_cement_ratio: {type: number, label: {zh: 浆液水灰比, en: Water-cement ratio of the grout}, minimum: 0.2, maximum: 3}
          curing_time:
            type: number
            label: {zh: 注浆至下层开挖的最短时间, en: Least time from grouting to digging the next lift}
            unit: h
            minimum: 0
            maximum: 2000
          required_curing_time:
            type: number
            label: {zh: 设计要求的养护时间, en: Curing time that the design requires}
            absent: {zh: 设计未提出要求, en: The design sets none}
            unit: h
            minimum: 12
            maximum: 2000
          grout_strength:
            type: number
            label: {zh: 下层开挖时的注浆体强度, en: Strength of the grout when the next lift is dug}
            unit: MPa
            minimum: 0
            maximum: 100
      drilled_nails:
        type: object
        label: {zh: 成孔注浆土钉施工, en: Drilled nails}
        properties:
          caving_ground: {type: boolean, label: {zh: 穿过易塌孔土层, en: The holes pass through caving ground}}
          drilling:
            type: string
            label: {zh: 成孔方式, en: Drilling}
            enum: [open_hole, cased]
            labels:
              open_hole: {zh: 无套管成孔, en: open hole}
              cased: {zh: 套管跟进, en: cased}
          grouting:
            type: string
            label: {zh: 注浆方式, en: Grouting}
            enum: [pressure, gravity]
            labels:
              pressure: {zh: 压力注浆, en: under pressure}
              gravity: {zh: 重力注浆, en: by gravity}
          pressure_hold:
            {type: number, label: {zh: 注满后的稳压时间, en: Time that pressure is held once full}, unit: min, minimum: 0, maximum: 20}
      driven_nails:
        type: object
        label: {zh: 钢管土钉施工, en: Driven nails}
        properties:
          liquefiable_ground: {type: boolean, label: {zh: 穿过易液化土层, en: The pipes pass through liquefiable ground}}
          driving:
            type: string
            label: {zh: 置入方法, en: Method}
            enum: [pneumatic_hammer, other_hammer, jacked, self_drilling]
            labels:
              pneumatic_hammer: {zh: 气动冲击, en: pneumatic hammer}
              other_hammer: {zh: 其他锤击或振动, en: another hammer or a vibrator}
              jacked: {zh: 静力压入, en: jacked}
              self_drilling: {zh: 自钻式, en: self-drilling}
          grouting:
            type: string
            label: {zh: 注浆方式, en: Grouting}
            enum: [pressure, gravity]
            labels:
              pressure: {zh: 压力注浆, en: under pressure}
              gravity: {zh: 重力注浆, en: by gravity}
          grout_pressure: {type: number, label: {zh: 注浆压力, en: Grouting pressure}, unit: MPa, minimum: 0.01, maximum: 10}
          pressure_hold:
            {type: number, label: {zh: 注满后的稳压时间, en: Time that pressure is held once full}, unit: min, minimum: 0, maximum: 20}
      anchors:
        allOf:
          - $ref: ../../parts/anchor_installation.schema.yaml
          - properties:
              ground:
                type: string
                label: {zh: 成孔地层, en: Ground drilled through}
                help: {zh: 有易塌孔或富水地层时按其填写, en: 'If any of it caves or is rich in water, choose that'}
                enum: [stable, hard_above_water, loose_plastic_clay, caving]
                labels:
                  stable: {zh: 不易塌孔的地层, en: ground in which a hole stands}
                  hard_above_water: {zh: 水位以上含石块的硬土或风化岩, en: hard stony soil or weathered rock above the water}
                  loose_plastic_clay: {zh: 松散的可塑黏性土, en: loose plastic clay}
                  caving: {zh: 易塌孔或富水地层, en: caving or water-rich ground}
              first_grouting:
                type: string
                label: {zh: 一次注浆方式, en: First grouting}
                enum: [gravity, low_pressure, high_pressure]
                labels:
                  gravity: {zh: 重力注浆, en: by gravity}
                  low_pressure: {zh: 低压注浆, en: at low pressure}
                  high_pressure: {zh: 高压注浆, en: at high pressure}
              waling_strength:
                type: number
                label: {zh: 张拉时围檩混凝土的强度, en: Strength of the waling's concrete at stressing}
                unit: MPa
                minimum: 0
                maximum: 100
              stressing_order:
                type: string
                label: {zh: 张拉顺序, en: Order of stressing}
                enum: [alternate, consecutive]
                labels:
                  alternate: {zh: 间隔张拉, en: alternate anchors}
                  consecutive: {zh: 依次张拉, en: one after another}
              pretension_cycles: {type: integer, label: {zh: 预张拉次数, en: Pre-tensionings}, minimum: 0, maximum: 10}
              restress_below:
                type: number
                label: {zh: 补偿张拉的起动值（占设计锁定值）, en: Share of the design lock-off load below which an anchor is stressed again}
                help: {zh: 不作补偿时填 0, en: 0 if anchors are never stressed again}
                unit: '%'
                minimum: 0
                maximum: 100
              load_watch:
                type: number
                label: {zh: 锁定后观测拉力的时长, en: Time for which the load is watched after lock-off}
                unit: h
                minimum: 0
                maximum: 20000
      stressing:
        type: array
        label: {zh: 各排锚杆的张拉, en: Stressing of each row of anchors}
        help: {zh: 每排锚杆一行，顺序与锚杆表相同, en: 'One row for each row of anchors, in the same order'}
        minItems: 0
        maxItems: 20
        items:
          type: object
          properties:
            grout_strength:
              {type: number, label: {zh: 张拉时的注浆体强度, en: Strength of the grout at stressing}, unit: MPa, minimum: 0, maximum: 100}
            pretension_load: {type: number, label: {zh: 预张拉荷载, en: Pre-tensioning load}, unit: kN, minimum: 0, maximum: 6000}
            peak_load:
              {type: number, label: {zh: 锁定前张拉到的荷载, en: Load reached before lock-off}, unit: kN, minimum: 5, maximum: 6000}
            lock_off_load: {type: number, label: {zh: 施工锁定值, en: Load locked in}, unit: kN, minimum: 5, maximum: 4000}
      mesh:
        type: object
        label: {zh: 钢筋网施工, en: Fixing the mesh}
        properties:
          cover: {type: number, label: {zh: 保护层厚度, en: Cover}, unit: mm, minimum: 0, maximum: 200}
          has_welds:
            type: boolean
            label: {zh: 面层钢筋有焊接接头, en: Some of the facing's bars are joined by welding}
            help: {zh: 含加强筋, en: The stiffening bars included}
          welded_bar_diameter:
            type: number
            label: {zh: 焊接钢筋的直径, en: Diameter of the welded bars}
            notations: ['Φ{}']
            help: {zh: 有多种时，填焊缝长度与直径之比最小的一种, en: 'Of several sizes, the one whose weld is the fewest diameters long'}
            unit: mm
            minimum: 2
            maximum: 50
          weld_length: {type: number, label: {zh: 该钢筋的焊缝长度, en: Length of their welds}, unit: mm, minimum: 5, maximum: 1000}
      shotcrete:
        type: object
        label: {zh: 喷射混凝土施工, en: Shotcreting}
        properties:
          process:
            type: string
            label: {zh: 喷射工艺, en: Process}
            enum: [wet, dry]
            labels:
              wet: {zh: 湿法, en: wet mix}
              dry: {zh: 干法, en: dry mix}
          cement:
            type: string
            label: {zh: 水泥品种, en: Cement}
            enum: [ordinary_portland, slag, other]
            labels:
              ordinary_portland: {zh: 普通硅酸盐水泥, en: ordinary Portland}
              slag: {zh: 矿渣水泥, en: slag}
              other: {zh: 其他, en: other}
          aggregate_cement_ratio:
            type: number
            label: {zh: '水泥与砂石质量比 1:x 中的 x', en: 'The x of cement to aggregate 1:x, by mass'}
            minimum: 1
            maximum: 12
          water_cement_ratio: {type: number, label: {zh: 水灰比, en: Water-cement ratio}, minimum: 0.2, maximum: 1.5}
          sand_ratio:
            type: number
            label: {zh: 砂率, en: Share of sand in the aggregate}
            help: {zh: 填 0.5 或 50%, en: Write 0.5 or 50%}
            minimum: 0.1
            maximum: 1
          aggregate_size: {type: number, label: {zh: 粗骨料最大粒径, en: Largest coarse aggregate}, unit: mm, minimum: 3, maximum: 80}
          slump: {type: number, label: {zh: 湿喷坍落度, en: Slump of the wet mix}, unit: mm, minimum: 0, maximum: 300}
          storage_time:
            {type: number, label: {zh: 干混合料的最长存放时间, en: Longest that dry mix is kept}, unit: h, minimum: 0, maximum: 24}
          accelerator:
            type: string
            label: {zh: 速凝剂, en: Accelerator}
            enum: [none, in_mix, at_nozzle]
            labels:
              none: {zh: 不掺, en: none}
              in_mix: {zh: 掺入混合料, en: added to the mix}
              at_nozzle: {zh: 在喷头处加入, en: added at the nozzle}
          accelerated_storage_time:
            type: number
            label: {zh: 掺速凝剂后的最长存放时间, en: Longest that it is kept with accelerator in it}
            unit: min
            minimum: 1
            maximum: 600
          coats: {type: integer, label: {zh: 喷射层数, en: Coats}, minimum: 1, maximum: 10}
          first_coat: {type: number, label: {zh: 第一层厚度, en: Thickness of the first coat}, unit: mm, minimum: 5, maximum: 500}
          coat_interval: {type: number, label: {zh: 前后两层的最短间隔, en: Least time between coats}, unit: h, minimum: 0, maximum: 240}
      curing:
        type: object
        label: {zh: 面层养护, en: Curing the facing}
        properties:
          start:
            type: number
            label: {zh: 喷射至开始喷水养护的时间, en: Time from spraying to the start of watering}
            help: {zh: 因低温不能喷水时，填开始覆盖养护的时间, en: 'If it is too cold to water, to the start of curing under covers'}
            unit: h
            minimum: 0
            maximum: 720
          duration: {type: number, label: {zh: 养护天数, en: Duration}, unit: d, minimum: 0, maximum: 90}
          lowest_air_temperature:
            type: number
            label: {zh: 喷射和养护期间的最低气温, en: Lowest air temperature while spraying and curing}
            unit: degC
            minimum: -50
            maximum: 45
          watering_stops_below:
            type: number
            label: {zh: 停止喷水的气温, en: Air temperature below which watering stops}
            unit: degC
            minimum: -50
            maximum: 30
          winter_work: {type: boolean, label: {zh: 有冬期施工, en: Some of the facing is sprayed as winter work}}
          strength_before_freezing:
            {type: number, label: {zh: 受冻前达到的强度, en: Strength reached before it may freeze}, unit: MPa, minimum: 0, maximum: 80}
      dewatering:
        type: object
        label: {zh: 降水施工, en: Dewatering}
        properties:
          water_depth:
            type: number
            label: {zh: 降水后的坑内水位埋深（自地面起算）, en: 'Water level reached inside the pit, below ground'}
            unit: m
            minimum: 0
            maximum: 100
          strengthens_floor:
            {type: boolean, label: {zh: 设计靠降水提高坑底土的承载力, en: The design relies on dewatering to strengthen the floor}}
          design_lead_time:
            type: number
            label: {zh: 设计要求的预降水时间, en: Pumping that the design requires before digging}
            unit: d
            minimum: 0.5
            maximum: 365
          lead_time: {type: number, label: {zh: 开挖前的预降水时间, en: Pumping before digging}, unit: d, minimum: 0, maximum: 365}
      wells:
        type: array
        label: {zh: 降水井, en: Dewatering wells}
        help: {zh: '每种井一行，深度自地面起算；仅用明排时填 []', en: 'One row for each kind of well, with depths below ground. Write [] if only open sumps are used'}
        minItems: 0
        maxItems: 200
        items:
          type: object
          properties:
            name: {type: string, label: {zh: 名称或井号, en: Name}}
            design_depth: {type: number, label: {zh: 设计井深, en: Depth in the design}, unit: m, minimum: 1, maximum: 200}
            depth: {type: number, label: {zh: 施工井深, en: Depth as built}, unit: m, minimum: 1, maximum: 200}
            design_pump_depth:
              type: number
              label: {zh: 设计的水泵深度, en: Depth of the pump in the design}
              help: {zh: 泵在地面时填 0, en: 0 for a pump at ground level}
              unit: m
              minimum: 0
              maximum: 200
            pump_depth: {type: number, label: {zh: 水泵安放深度, en: Depth of the pump as set}, unit: m, minimum: 0, maximum: 200}
      drainage:
        type: object
        label: {zh: 排水, en: Drainage}
        properties:
          outside_distance:
            type: number
            label: {zh: 坑外沟、井至坑边的距离, en: From the outside drains to the pit}
            help: {zh: 有帷幕时量至帷幕外侧, en: 'To the outer face of the curtain, if there is one'}
            unit: m
            minimum: 0
            maximum: 50
          inside_distance:
            type: number
            label: {zh: 坑底沟、坑至坑边的距离, en: From the floor's drains and sumps to the wall}
            unit: m
            minimum: 0
            maximum: 50
          paving_fall: {type: number, label: {zh: 硬化地面的排水坡度, en: Fall of the paving}, unit: '%', minimum: 0, maximum: 20}
          large_catchment_or_hillside:
            {type: boolean, label: {zh: 周边汇水面积大或位于山地, en: 'A large area drains towards the pit, or it is on a hillside'}}
      excavation:
        properties:
          face_angle:
            {type: number, label: {zh: 开挖坡面与水平面的夹角, en: Face angle as dug}, unit: deg, minimum: 10, maximum: 90, or_from: slope}
          slope:
            type: number
            format: slope
            label: {zh: '开挖坡率（高:宽）', en: 'Slope as dug, rise:run'}
            unit: deg
            minimum: 10
            maximum: 90
          exposure_time:
            type: number
            label: {zh: 开挖至完成土钉和面层的最长时间, en: Longest time from digging to finished nails and facing}
            unit: h
            minimum: 0.5
            maximum: 2000
          poor_stand_up:
            type: boolean
            label: {zh: 坑壁有自稳能力差的土, en: Some of the face stands poorly}
            help: {zh: 如松散填土、含水量高的黏性土, en: Such as loose fill or very wet clay}
          blinding_time:
            type: number
            label: {zh: 挖至坑底至浇筑垫层的时间, en: Time from reaching the floor to blinding it}
            unit: h
            minimum: 0.1
            maximum: 2000
constraints:
  - require: Count(construction.stressing) <= Count(anchors)
    at: construction.stressing
    message: {zh: 张拉数据的行数多于锚杆排数, en: there are more rows of stressing than of anchors}
    fix: {zh: 每排锚杆填一行，顺序与锚杆表相同, en: 'give one row for each row of anchors, in the same order'}
  - require: dewatering or Count(construction.wells) == 0
    at: construction.wells
    message: {zh: 不降水，却列有降水井, en: 'the pit is said not to be dewatered, yet wells are listed'}
    fix: {zh: '写 dewatering: true，或删去降水井', en: 'write dewatering: true, or remove the wells'}
  - for_each: well in construction.wells
    require: well.pump_depth <= well.depth
    at: well.pump_depth
    message: {zh: 水泵在井底以下, en: the pump is below the bottom of the well}
    fix: {zh: 两个深度都自地面起算, en: count both depths from the ground}
  - require: construction.shotcrete.first_coat <= facing.thickness
    at: construction.shotcrete.first_coat
    message: {zh: 第一层比整个面层还厚, en: the first coat is thicker than the whole facing}
    fix: {zh: 核对两个厚度, en: check both thicknesses}
  - require: construction.micropiles.spliced or not given(construction.micropiles.splice_capacity)
    at: construction.micropiles.splice_capacity
    message: {zh: 桩身无接头，却给了接头承载力, en: 'the piles are said to have no splice, yet its capacity is given'}
    fix: {zh: '写 spliced: true，或删去此值', en: 'write spliced: true, or remove this value'}
  - require: construction.mesh.has_welds or not given(construction.mesh.weld_length)
    at: construction.mesh.weld_length
    message: {zh: 钢筋全部绑扎搭接，却给了焊缝长度, en: 'the bars are said to be lapped only, yet a weld is given'}
    fix: {zh: '写 has_welds: true，或删去此值', en: 'write has_welds: true, or remove this value'}
  - require: construction.shotcrete.accelerator == "in_mix" or not given(construction.shotcrete.accelerated_storage_time)
    at: construction.shotcrete.accelerated_storage_time
    message: {zh: 混合料不掺速凝剂，却给了掺后的存放时间, en: 'the mix is said to hold no accelerator, yet a time with it is given'}
    fix: {zh: '写 accelerator: in_mix，或删去此值', en: 'write accelerator: in_mix, or remove this value'}
