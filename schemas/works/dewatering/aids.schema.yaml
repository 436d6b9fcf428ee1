title: What may go with wells or sumps, such as electrodes, seepage wells, recharge and a cut-off
type: object
properties:
  ditches:
    items:
      properties:
        toe_distance: {type: number, label: {zh: 沟边至坡脚的距离, en: Distance from the toe of the slope}, unit: m, minimum: 0, maximum: 100, step: 0.1}
        depth: {type: number, label: {zh: 沟底低于挖土面的深度, en: Depth below the dug surface}, unit: m, minimum: 0.05, maximum: 10, step: 0.1}
        bottom_width: {type: number, label: {zh: 底宽, en: Width of the bottom}, unit: m, minimum: 0.05, maximum: 10, step: 0.1}
        side_slope: {type: number, label: {zh: 沟壁边坡系数（1:1.5 填 1.5）, en: Run of its sides per unit of rise}, minimum: 0, maximum: 10}
  sumps:
    type: object
    label: {zh: 集水井, en: Sumps}
    properties:
      depth: {type: number, label: {zh: 井底低于排水沟的深度, en: Depth below the ditch}, unit: m, minimum: 0, maximum: 10, step: 0.1}
      width: {type: number, label: {zh: 截面边长, en: Side of its section}, unit: m, minimum: 0.1, maximum: 10, step: 0.1}
      gravel_thickness: {type: number, label: {zh: 井底碎石厚度, en: Gravel on its bottom}, unit: m, minimum: 0, maximum: 2, step: 0.05}
  deep_ditch:
    type: object
    label: {zh: 深沟排水, en: Deep main ditch}
    absent: {zh: 不设深沟, en: There is none}
    properties:
      depth: {type: number, label: {zh: 主沟沟底深度（自地面起算）, en: 'Depth of the main ditch, below ground'}, unit: m, minimum: 0.5, maximum: 60, step: 0.1}
      branch_depth:
        type: number
        label: {zh: 支沟沟底深度（自地面起算）, en: 'Depth of its branches, below ground'}
        unit: m
        minimum: 0.5
        maximum: 60
        step: 0.1
  electro_osmosis:
    type: object
    label: {zh: 电渗, en: Electro-osmosis}
    help: {zh: 以真空井点或喷射井点为阴极, en: The vacuum or ejector well points are the cathodes}
    absent: {zh: 不用电渗, en: It is not used}
    properties:
      anode:
        type: string
        label: {zh: 阳极材料, en: Anodes}
        enum: [bar, pipe]
        labels:
          bar: {zh: 钢筋, en: steel bars}
          pipe: {zh: 钢管, en: steel pipes}
      anode_diameter:
        type: number
        label: {zh: 阳极直径, en: Diameter of an anode}
        unit: mm
        minimum: 6
        maximum: 300
        notations: ['Φ{}']
        sizes: [25, 28, 32, 50, 60, 70]
      anode_length: {type: number, label: {zh: 阳极入土长度, en: Length of an anode in the ground}, unit: m, minimum: 1, maximum: 60, step: 0.5}
      insulated_length: {type: number, label: {zh: 其中涂绝缘的长度, en: Length of it that is insulated}, unit: m, minimum: 0, maximum: 60}
      anode_stick_up: {type: number, label: {zh: 阳极露出地面的高度, en: Height of an anode above the ground}, unit: m, minimum: 0, maximum: 3}
      anode_count: {type: integer, label: {zh: 阳极数量, en: Number of anodes}, minimum: 1, maximum: 6000, step: 1}
      electrode_gap: {type: number, label: {zh: 阴阳极间距, en: Gap between anodes and cathodes}, unit: m, minimum: 0.05, maximum: 10, step: 0.05}
      voltage: {type: number, label: {zh: 工作电压, en: Voltage}, unit: V, minimum: 1, maximum: 1000, symbol: U}
      current_density: {type: number, label: {zh: 电流密度, en: Current density}, unit: A/m2, minimum: 0.01, maximum: 50, symbol: J}
      power: {type: number, label: {zh: 直流电源总功率, en: Power of the direct-current supply}, unit: kW, minimum: 0.1, maximum: 5000, step: 1}
      time_on: {type: number, label: {zh: 连续通电时间, en: Time switched on}, unit: h, minimum: 0.1, maximum: 2000}
      time_off: {type: number, label: {zh: 间歇时间, en: Time switched off}, unit: h, minimum: 0, maximum: 2000}
  vacuum_deep_wells:
    type: object
    label: {zh: 真空深井, en: Deep wells under vacuum}
    absent: {zh: 管井不加真空, en: The tube wells are not under vacuum}
    properties:
      check_valves: {type: boolean, label: {zh: 每口井的出水管装有单向阀, en: Each well's outlet has a check valve}}
  seepage_wells:
    type: object
    label: {zh: 自渗井（引渗井）, en: Seepage wells}
    help: {zh: 把上层水导入下部透水层；不另设抽水井时，降排水方法填集水明排, en: 'They lead the water down to a lower stratum. If no well is pumped, the method is sumps'}
    absent: {zh: 不设自渗井, en: There are none}
    properties:
      count: {type: integer, label: {zh: 井数, en: Number}, minimum: 1, maximum: 3000, step: 1}
      capacity: {type: number, label: {zh: 单井极限渗水量, en: Most that one well takes}, unit: m3/d, minimum: 0.01, maximum: 10000, declared: true}
      depth: {type: number, label: {zh: 井深, en: Depth}, unit: m, minimum: 1, maximum: 200, step: 0.5}
      aquitard_bottom:
        type: number
        label: {zh: 所穿隔水层的底板埋深, en: Depth of the bottom of the aquitard that they pierce}
        unit: m
        minimum: 1
        maximum: 200
      mixed_water_depth:
        type: number
        label: {zh: 自渗后的混合水位埋深, en: Depth of the water once the two strata are joined}
        unit: m
        minimum: 0
        maximum: 200
        declared: true
      hole_diameter: {type: number, label: {zh: 成孔直径, en: Hole diameter}, unit: mm, minimum: 50, maximum: 2000, step: 50}
      pipe_diameter:
        type: number
        label: {zh: 井管直径, en: Diameter of the pipe}
        unit: mm
        minimum: 25
        maximum: 1000
        absent: {zh: 全充料式，不设井管, en: The hole is all fill}
        sizes: [127, 200, 250, 300]
      wire_spacing: {type: number, label: {zh: 过滤管缠丝间距, en: Spacing of the screen's wire}, unit: mm, minimum: 0.1, maximum: 20}
      fill_size: {type: number, label: {zh: 砾料粒径, en: Grain size of the fill}, unit: mm, minimum: 0.1, maximum: 100, step: 1}
  recharge:
    properties:
      screen_top: {type: number, label: {zh: 滤管顶端埋深, en: Depth of the top of the filter}, unit: m, minimum: 0, maximum: 200, step: 0.5}
      filter_length: {type: number, label: {zh: 滤管长度, en: Length of the filter}, unit: m, minimum: 0.1, maximum: 150, step: 0.5}
      pressure: {type: number, label: {zh: 注水压力, en: Pressure of injection}, unit: kPa, minimum: 1, maximum: 2000}
      sand_wells:
        type: object
        label: {zh: 回灌砂井, en: Sand wells}
        absent: {zh: 用井点回灌, en: The water is injected through filters}
        properties:
          fill: {type: number, label: {zh: 灌砂量占井孔体积的比例, en: 'Sand placed, as a share of the hole'}, unit: '%', minimum: 10, maximum: 300}
          fines: {type: number, label: {zh: 砂的含泥量, en: Mud in the sand}, unit: '%', minimum: 0, maximum: 60}
          uniformity: {type: number, label: {zh: 砂的不均匀系数, en: Uniformity coefficient of the sand}, minimum: 1, maximum: 50}
  cut_off_wall:
    type: object
    label: {zh: 闭合截水帷幕, en: The cut-off round the pit}
    properties:
      thickness: {type: number, label: {zh: 厚度, en: Thickness}, unit: m, minimum: 0.005, maximum: 6, symbol: b, step: 0.05}
      permeability: {type: number, label: {zh: 渗透系数, en: Permeability}, unit: cm/s, minimum: 1.0e-12, maximum: 0.01}
      base_plug: {type: boolean, label: {zh: 设有水平封底, en: The floor is sealed by a plug}, default: false}
  inspection:
    properties:
      ditch_fall: {type: array, label: {zh: 排水沟坡度, en: Fall of the ditches}, items: {type: number, unit: '%', minimum: -20, maximum: 20}}
      electrode_gap: {type: array, label: {zh: 电渗阴阳极距离, en: Gap between the electrodes}, items: {type: number, unit: m, minimum: 0, maximum: 10}}
      wells:
        properties:
          pipe_depth:
            {type: array, label: {zh: 井管插入深度偏差, en: Deviation in the depth of the pipes}, items: {type: number, unit: mm, minimum: -5000, maximum: 5000}}
constraints:
  - require: not given(electro_osmosis) or method in ("vacuum_well_points", "ejector_well_points")
    at: method
    message: {zh: 电渗须以井点为阴极, en: electro-osmosis needs well points as its cathodes}
    fix: {zh: 降排水方法填真空井点或喷射井点, en: give vacuum or ejector well points as the method}
  - require: not given(electro_osmosis) or electro_osmosis.insulated_length < electro_osmosis.anode_length
    at: electro_osmosis.insulated_length
    message: {zh: 阳极全长都涂了绝缘, en: the whole anode is insulated}
    fix: {zh: 核对两个长度, en: check both lengths}
  - require: not given(vacuum_deep_wells) or method == "tube_wells"
    at: method
    message: {zh: 真空深井属于管井, en: deep wells under vacuum are tube wells}
    fix: {zh: 降排水方法填管井, en: give tube wells as the method}
