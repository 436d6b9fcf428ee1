title: The loads, drainage and soil of a preloading design
type: object
properties:
  preload:
    type: object
    label: {zh: 预压, en: Preload}
    properties:
      method:
        type: string
        label: {zh: 预压方式, en: Method}
        enum: [surcharge, vacuum, combined]
        labels:
          surcharge: {zh: 堆载预压, en: surcharge}
          vacuum: {zh: 真空预压, en: vacuum}
          combined: {zh: 真空—堆载联合预压, en: vacuum with surcharge, aliases: [真空堆载联合预压]}
      governed_by:
        type: string
        label: {zh: 控制条件, en: What governs}
        enum: [settlement, strength, both]
        labels:
          settlement: {zh: 沉降, en: settlement}
          strength: {zh: 承载力或抗滑稳定, en: bearing or stability}
          both: {zh: 两者均控制, en: both}
      major_project: {type: boolean, label: {zh: 是否为重要工程, en: An important project}}
      overload: {type: boolean, label: {zh: 是否按超载预压设计, en: Designed to exceed the service load}}
      width: {type: number, label: {zh: 预压区宽度（堆载取顶面）, en: 'Width loaded, at the top of any fill'}, unit: m, symbol: B, minimum: 2, maximum: 5000, step: 1}
      length: {type: number, label: {zh: 预压区长度（堆载取顶面）, en: 'Length loaded, at the top of any fill'}, unit: m, symbol: L, minimum: 2, maximum: 50000, step: 1}
      margin:
        {type: number, label: {zh: 超出应处理范围的最小宽度, en: Least reach beyond the area to be treated}, unit: m, minimum: -50, maximum: 100, step: 0.5}
      duration:
        type: number
        label: {zh: 计划卸载时间, en: Planned day of unloading}
        help: {zh: 各时间均自开始加载起算；有真空时自开始抽真空起算, en: 'All days count from the start of loading, or of pumping if there is a vacuum'}
        unit: d
        symbol: t
        minimum: 1
        maximum: 3650
        step: 5
      settlement_factor:
        {type: number, label: {zh: 预压变形计算经验系数, en: Empirical factor on settlement under the preload}, symbol: psi_s, minimum: 0.1, maximum: 3}
      required_consolidation:
        type: number
        label: {zh: 设计要求的卸载时平均固结度, en: Mean consolidation required at unloading}
        absent: {zh: 设计未规定；真空预压取规范值，堆载预压必须填写, en: 'The design sets none. A vacuum then takes the code''s value; a surcharge needs one'}
        unit: '%'
        symbol: U_req
        minimum: 10
        maximum: 100
      required_settlement:
        {type: number, label: {zh: 设计要求预压完成的沉降量, en: Settlement to be completed before unloading}, unit: mm, symbol: s_req, minimum: 10, maximum: 10000}
      design_capacity:
        {type: number, label: {zh: 计算书的预压后地基承载力设计值, en: Stated design capacity after preloading}, unit: kPa, symbol: f_sp_d, minimum: 10, maximum: 1000, declared: true}
  load_stages:
    type: array
    label: {zh: 堆载分级, en: Stages of surcharge}
    maxItems: 20
    items:
      type: object
      properties:
        start: {type: number, label: {zh: 开始加载时间, en: Day loading starts}, unit: d, symbol: T_0, minimum: 0, maximum: 3650, step: 1}
        end: {type: number, label: {zh: 本级加完时间, en: Day the stage is fully placed}, unit: d, symbol: T_n, minimum: 0, maximum: 3650, step: 1}
        load: {type: number, label: {zh: 本级荷载增量, en: Load added}, unit: kPa, symbol: Δp, minimum: 1, maximum: 500}
        stability_factor:
          {type: number, label: {zh: 计算书的本级抗滑安全系数, en: Stated factor of safety under this stage}, symbol: K, minimum: 0.1, maximum: 20, declared: true}
        assumed_strength:
          type: number
          label: {zh: 本级稳定计算在控制点采用的抗剪强度, en: Strength that this analysis assumes at the governing point}
          declared: true
          unit: kPa
          minimum: 1
          maximum: 500
  consolidation:
    type: object
    label: {zh: 固结计算参数, en: Consolidation}
    properties:
      depth:
        type: number
        label: {zh: 固结土层的底面深度, en: Depth to the bottom of the consolidating soil}
        help: {zh: 剖面中更深的软土也会计入, en: Deeper soft soil in the profile is counted too}
        unit: m
        minimum: 0.5
        maximum: 150
      base_drains: {type: boolean, label: {zh: 底面是否为排水面, en: Its bottom drains}}
      sand_partings: {type: boolean, label: {zh: 软土是否含较多薄粉砂夹层, en: The soft soil has many thin partings of silty sand}}
      vertical_coefficient:
        {type: number, label: {zh: 竖向固结系数, en: Vertical coefficient of consolidation}, unit: mm2/s, symbol: c_v, minimum: 0.005, maximum: 50}
      radial_coefficient:
        {type: number, label: {zh: 径向固结系数, en: Radial coefficient of consolidation}, unit: mm2/s, symbol: c_h, minimum: 0.005, maximum: 50}
      radial_only: {type: boolean, label: {zh: 堆载时排水体范围内是否只计径向排水, en: Only radial flow is counted beside the drains under a surcharge}, default: false}
      ideal_drain: {type: boolean, label: {zh: 是否按理想井计算（不计井阻和涂抹）, en: 'Drains are taken as ideal, without smear or well resistance'}}
      reduction: {type: number, label: {zh: 理想井固结度的折减系数, en: Reduction on the consolidation of ideal drains}, minimum: 0.3, maximum: 1}
      smear_ratio: {type: number, label: {zh: 涂抹区直径与排水体直径之比, en: Diameter of the smear over that of the drain}, symbol: s, minimum: 1, maximum: 10}
      permeability_ratio:
        {type: number, label: {zh: 天然土与涂抹区水平渗透系数之比, en: Natural over smeared permeability}, symbol: kappa, minimum: 1, maximum: 30}
      permeability:
        {type: number, label: {zh: 天然土水平向渗透系数, en: Horizontal permeability of the soil}, unit: cm/s, symbol: k_h, minimum: 1.0e-9, maximum: 0.01}
      well_term_as_printed:
        {type: boolean, label: {zh: 井阻因子是否再乘以 π（偏保守）, en: 'The well resistance is multiplied by π again, which is conservative'}, default: false}
  strength_point:
    type: object
    label: {zh: 强度控制点, en: The point whose strength governs}
    help: {zh: 预压区下控制稳定或承载力的软土中的一点, en: A point under the preload in the soft soil that governs stability or bearing}
    properties:
      depth: {type: number, label: {zh: 深度, en: Depth}, unit: m, symbol: z, minimum: 0.1, maximum: 100}
      vane_strength: {type: number, label: {zh: 天然十字板抗剪强度, en: Natural vane strength}, unit: kPa, symbol: tau_f0, minimum: 1, maximum: 200}
      friction_angle:
        {type: number, label: {zh: 三轴固结不排水内摩擦角, en: Consolidated undrained friction angle}, unit: deg, symbol: phi_cu, minimum: 1, maximum: 40}
      preconsolidation_pressure:
        {type: number, label: {zh: 先期固结压力, en: Preconsolidation pressure}, unit: kPa, symbol: p_c, minimum: 1, maximum: 2000}
      creep_factor: {type: number, label: {zh: 强度折减系数, en: Reduction for creep}, symbol: eta, minimum: 0.3, maximum: 1}
      required_strength:
        {type: number, label: {zh: 卸载时要求的抗剪强度, en: Strength required at unloading}, unit: kPa, symbol: tau_req, minimum: 1, maximum: 500}
  drains:
    type: object
    label: {zh: 竖向排水体, en: Vertical drains}
    absent: {zh: 不设竖向排水体, en: There are no vertical drains}
    properties:
      kind:
        type: string
        label: {zh: 类型, en: Kind}
        enum: [sand, bagged_sand, band]
        labels:
          sand: {zh: 普通砂井, en: sand drain}
          bagged_sand: {zh: 袋装砂井, en: bagged sand drain}
          band: {zh: 塑料排水带, en: band drain, aliases: [塑料排水板]}
      depth: {type: number, label: {zh: 打设深度, en: Depth}, unit: m, symbol: H_1, minimum: 1, maximum: 80, step: 0.5}
      displacing: {type: boolean, label: {zh: 普通砂井是否用套管挤土施工, en: Sand drains are formed with a displacing tube}}
      diameter: {type: number, label: {zh: 砂井直径, en: Diameter of a sand drain}, unit: mm, symbol: d_w, minimum: 30, maximum: 1000, step: 10}
      sand: &sand
        type: string
        label: {zh: 砂料, en: Sand}
        enum: [coarse, medium, fine, other]
        labels:
          coarse: {zh: 粗砂, en: coarse sand}
          medium: {zh: 中砂, en: medium sand, aliases: [中粗砂]}
          fine: {zh: 细砂或粉砂, en: fine or silty sand, aliases: [细砂, 粉砂]}
          other: {zh: 其他材料, en: another material}
      fines: &fines {type: number, label: {zh: 砂料含泥量, en: Fines in the sand}, unit: '%', minimum: 0, maximum: 60}
      permeability: &permeability
        {type: number, label: {zh: 砂料渗透系数, en: Permeability of the sand}, unit: mm/s, symbol: k_w, minimum: 0.0001, maximum: 20}
      width: {type: number, label: {zh: 排水带宽度, en: Width of a band}, unit: mm, symbol: b, minimum: 30, maximum: 400, sizes: [100, 150, 200]}
      thickness: {type: number, label: {zh: 排水带厚度, en: Thickness of a band}, unit: mm, symbol: delta, minimum: 1, maximum: 20, sizes: [3.5, 4, 4.5, 5, 6]}
      diameter_factor: {type: number, label: {zh: 排水带当量直径换算系数, en: Factor on a band's equivalent diameter}, symbol: alpha, minimum: 0.3, maximum: 2}
      diameter_factor_tested: {type: boolean, label: {zh: 换算系数是否由试验确定, en: That factor comes from tests}, default: false}
      discharge_capacity:
        {type: number, label: {zh: 排水带纵向通水量, en: Discharge capacity of a band}, unit: cm3/s, symbol: q_w, minimum: 0.5, maximum: 500}
      radial_target:
        type: number
        label: {zh: 确定间距所用的径向固结度, en: Radial consolidation from which the spacing was chosen}
        absent: {zh: 间距不是由径向固结度反求的, en: The spacing was not derived from one}
        unit: '%'
        symbol: U_r
        minimum: 30
        maximum: 99
  blanket:
    type: object
    label: {zh: 排水砂垫层, en: Drainage blanket}
    properties:
      thickness: {type: number, label: {zh: 厚度（不设时填 0）, en: 'Thickness, 0 if there is none'}, unit: m, minimum: 0, maximum: 5, step: 0.1}
      under_water: {type: boolean, label: {zh: 是否位于水下, en: It lies under water}}
      sand: *sand
      fines: *fines
      permeability: *permeability
      max_size: {type: number, label: {zh: 最大粒径, en: Largest grain}, unit: mm, minimum: 0.1, maximum: 500}
      dry_density: {type: number, label: {zh: 干密度, en: Dry density}, unit: t/m3, minimum: 0.8, maximum: 2.6}
      camber: {type: number, label: {zh: 底面中心高出周边的高度, en: Height of its underside at the centre above the edge}, unit: m, minimum: -3, maximum: 3, step: 0.05}
  vacuum:
    type: object
    label: {zh: 真空系统, en: Vacuum system}
    properties:
      pressure: {type: number, label: {zh: 设计的膜下稳定真空度, en: Design steady vacuum under the membrane}, unit: kPa, symbol: p_v, minimum: 10, maximum: 101}
      pumps: {type: integer, label: {zh: 抽真空设备套数, en: Number of pumps}, minimum: 1, maximum: 10000, step: 1}
      pump_suction: {type: number, label: {zh: 空抽时的真空吸力, en: Suction of a pump running free}, unit: kPa, minimum: 10, maximum: 101.4}
      leaky: {type: boolean, label: {zh: 加固区透气性是否较大, en: The ground lets much air through}}
      pipe_spacing: {type: number, label: {zh: 滤管间距, en: Spacing of filter pipes}, unit: m, minimum: 0.3, maximum: 50, step: 0.5}
      pipe_edge_distance: {type: number, label: {zh: 滤管至薄膜边缘的距离, en: Distance of filter pipes from the membrane's edge}, unit: m, minimum: 0, maximum: 30, step: 0.5}
      pipe_cover: {type: number, label: {zh: 滤管上覆砂厚度, en: Sand over the filter pipes}, unit: mm, minimum: 0, maximum: 2000, step: 50}
      membrane_thickness: {type: number, label: {zh: 单层密封膜厚度, en: Thickness of one membrane}, unit: mm, minimum: 0.02, maximum: 3, step: 0.01}
      membranes: {type: integer, label: {zh: 密封膜层数, en: Layers of membrane}, minimum: 1, maximum: 10, step: 1}
      welded: {type: boolean, label: {zh: 密封膜是否有热合缝, en: The membrane has welded seams}}
      seam_width: {type: number, label: {zh: 热合缝搭接宽度, en: Lap of a welded seam}, unit: mm, minimum: 1, maximum: 500, step: 5}
constraints:
  - for_each: stage in load_stages
    require: stage.end >= stage.start and (index(stage) == 1 or stage.start >= previous(stage).end)
    at: stage.start
    message: {zh: 堆载各级的起止时间不是先后排列的, en: the stages do not follow one another}
    fix: {zh: 各级时间自同一起点起算，按先后填写, en: 'count all days from the same start, and give the stages in order'}
  - for_each: stage in load_stages
    require: preload.method != "vacuum"
    at: preload.method
    message: {zh: 真空预压填了堆载分级, en: vacuum preloading has stages of surcharge}
    fix: {zh: 改为联合预压，或删去堆载分级, en: 'make the method combined, or remove the stages'}
  - for_each: stage in load_stages
    require: stage.end <= preload.duration
    at: preload.duration
    message: {zh: 卸载时间早于堆载加完的时间, en: unloading comes before the surcharge is placed}
    fix: {zh: 卸载时间自开始加载起算，不是满载后的天数, en: 'count it from the start of loading, not from full load'}
  - require: strength_point.depth <= consolidation.depth
    at: strength_point.depth
    message: {zh: 强度控制点在固结土层以下, en: the governing point is below the consolidating soil}
    fix: {zh: 在固结土层内选点，或加深固结土层, en: 'choose a point in that soil, or deepen it'}
  - for_each: layer in profile.layers
    require: >-
      Count(layer.oedometer_pressures) == Count(layer.oedometer_void_ratios)
      and All(w.last > w.first for w in Windows(layer.oedometer_pressures, 2))
      and All(w.last <= w.first for w in Windows(layer.oedometer_void_ratios, 2))
    at: layer.oedometer_void_ratios
    message: {zh: e—p 曲线的压力与孔隙比不对应, en: the pressures and void ratios of the e–p curve do not match}
    fix: {zh: 压力由小到大，每级压力填一个孔隙比，不含回弹段, en: 'give rising pressures and one void ratio for each, without the rebound'}
