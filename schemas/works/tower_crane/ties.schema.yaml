title: Ties to the building
properties:
  ties:
    type: array
    label: {zh: 附着装置, en: Ties}
    help: {zh: '自下而上；不附着填 []', en: 'From the bottom up. Write [] for a free-standing crane'}
    minItems: 0
    maxItems: 20
    items:
      type: object
      properties:
        height: {type: number, label: {zh: 距基础顶面的高度, en: Height above the base}, unit: m, symbol: z, minimum: 3, maximum: 700, step: 0.5}
        overhang:
          type: number
          label: {zh: 作为最高一道时的最大悬臂高度, en: Greatest height above it while it is the top tie}
          unit: m
          symbol: a
          minimum: 1
          maximum: 120
          step: 0.5
        wall_distance: {type: number, label: {zh: 塔身中心至附着面的距离, en: From the mast centre to the wall}, unit: m, minimum: 0.5, maximum: 40}
        standard: {type: boolean, label: {zh: 附着杆及其布置与说明书相同, en: The struts and their layout are the maker's own}}
        struts:
          type: array
          label: {zh: 附着杆, en: Struts}
          help: {zh: 平面坐标，原点在塔身中心；两端铰接, en: 'In plan, from the centre of the mast. Both ends are pinned'}
          minItems: 3
          maxItems: 6
          items:
            type: object
            properties:
              mast_x: {type: number, label: {zh: 附着框一端的 x, en: x at the collar}, unit: m, minimum: -4, maximum: 4}
              mast_y: {type: number, label: {zh: 附着框一端的 y, en: y at the collar}, unit: m, minimum: -4, maximum: 4}
              wall_x: {type: number, label: {zh: 建筑物一端的 x, en: x at the building}, unit: m, minimum: -50, maximum: 50}
              wall_y: {type: number, label: {zh: 建筑物一端的 y, en: y at the building}, unit: m, minimum: -50, maximum: 50}
        section:
          type: object
          label: {zh: 附着杆截面, en: Section of the struts}
          properties:
            area: {type: number, label: {zh: 面积, en: Area}, unit: mm2, symbol: A, minimum: 300, maximum: 50000, step: 100}
            gyration_radius:
              type: number
              label: {zh: 最小回转半径, en: Least radius of gyration}
              unit: mm
              symbol: i
              minimum: 10
              maximum: 500
              step: 1
              help: {zh: 格构式杆填计算长度除以换算长细比, en: 'For a lattice, its length over its equivalent slenderness'}
            modulus: {type: number, label: {zh: 竖向受弯的截面模量, en: Modulus for vertical bending}, unit: cm3, symbol: W, minimum: 5, maximum: 20000, step: 5}
            thickness: {type: number, label: {zh: 最大板厚, en: Thickest plate}, unit: mm, minimum: 2, maximum: 40}
            weight:
              type: number
              label: {zh: 每米自重, en: Weight per metre}
              unit: kN/m
              minimum: 0.02
              maximum: 10
              absent: {zh: 按截面面积计算；格构式杆须填写, en: Computed from the area; a lattice needs it}
            steel: {type: string, label: {zh: 钢材牌号, en: Steel}, enum: [Q235, Q345, Q355]}
            curve: {type: string, label: {zh: 截面分类（GB 50017）, en: Buckling curve (GB 50017)}, enum: [a, b, c]}
        connection_capacity:
          type: number
          label: {zh: 杆端销轴、焊缝和预埋件的最小承载力设计值, en: 'Least design capacity of the pins, welds and anchors of a strut'}
          unit: kN
          minimum: 5
          maximum: 10000
          declared: true
  untied_height:
    type: number
    label: {zh: 安装第一道附着之前达到的独立高度, en: Height reached before the first tie is fixed}
    unit: m
    minimum: 3
    maximum: 150
    step: 0.5
  tied_loads:
    type: array
    label: {zh: 附着状态的荷载标准值, en: Characteristic loads when tied}
    maxItems: 6
    items:
      type: object
      required: [state]
      properties:
        state: {$ref: state.schema.yaml}
        moment:
          type: number
          label: {zh: 塔身顶部的不平衡力矩, en: Unbalanced moment at the top of the mast}
          unit: kN*m
          symbol: M_0
          minimum: 0
          maximum: 50000
          help: {zh: 填绝对值, en: 'Its size, without sign'}
        horizontal: {type: number, label: {zh: 上部结构的水平力, en: Horizontal force on the upper works}, unit: kN, symbol: V_0, minimum: 0, maximum: 1000}
        mast_wind:
          type: number
          label: {zh: 塔身的风线荷载, en: Wind along the mast}
          unit: kN/m
          symbol: q
          minimum: 0.05
          maximum: 20
          declared: true
          help: {zh: 按最终高度处、沿对角线的风计算, en: For a diagonal wind at the final height}
        torque:
          type: number
          label: {zh: 扭矩, en: Torque}
          unit: kN*m
          symbol: T_k
          minimum: 0
          maximum: 10000
          help: {zh: 填绝对值, en: 'Its size, without sign'}
constraints:
  - require: All(t.height < untied_height for t in ties if index(t) == 1)
    at: untied_height
    message: {zh: 独立高度不高于第一道附着, en: the crane would not reach above its first tie}
    fix: {zh: 填安装第一道附着时塔机的高度，量法同搭设总高度, en: 'give the height of the crane when that tie is fixed, measured like its final height'}
  - require: All(w.last.height > w.first.height for w in Windows(ties, 2)) and All(t.height < height for t in ties)
    at: ties
    message: {zh: 附着高度未自下而上排列，或高于塔机, en: 'the ties are out of order, or above the crane'}
    fix: {zh: 按高度由低到高填写, en: list them from the bottom up}
  - require: >-
      All(w.first.height + w.first.overhang >= w.last.height for w in Windows(ties, 2)) and All(t.height + t.overhang >=
      height for t in ties if index(t) == Count(ties))
    at: ties
    message: {zh: 悬臂高度达不到上一道附着或最终高度, en: an overhang does not reach the next tie or the final height}
    fix: {zh: 填安装上一道附着之前塔机达到的悬臂高度, en: give the overhang reached before the next tie is fixed}
