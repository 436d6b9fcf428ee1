title: Steel columns between the cap and the piles
properties:
  columns:
    type: object
    label: {zh: 钢立柱, en: Steel columns}
    properties:
      kind:
        type: string
        label: {zh: 形式, en: Kind}
        enum: [battened, laced, tube]
        labels:
          battened: {zh: 缀板式格构柱, en: battened lattice}
          laced: {zh: 缀条式格构柱, en: laced lattice}
          tube: {zh: 钢管柱, en: tube}
      steel: {type: string, label: {zh: 钢材牌号, en: Steel}, enum: [Q235, Q345, Q355]}
      side: {type: number, label: {zh: 截面边长, en: Side of the section}, unit: mm, symbol: a, minimum: 200, maximum: 1200, step: 10}
      length: {type: number, label: {zh: 承台底至桩顶的净长度, en: Clear length from the cap to the pile}, unit: m, minimum: 0.5, maximum: 40}
      weight: {type: number, label: {zh: 每根柱的自重（含缀件和剪刀撑）, en: 'Weight of one, with battens and bracing'}, unit: kN, minimum: 1, maximum: 500}
      cap_embedment: {type: number, label: {zh: 伸入承台的长度, en: Length in the cap}, unit: m, minimum: 0, maximum: 4, step: 0.05}
      pile_embedment: {type: number, label: {zh: 插入灌注桩的长度, en: Length in the pile}, unit: m, minimum: 0, maximum: 20, step: 0.1}
      chord:
        type: object
        label: {zh: 分肢角钢, en: One corner angle}
        allOf:
          - $ref: angle.schema.yaml
          - properties:
              inertia: {type: number, label: {zh: 对平行于肢的形心轴的惯性矩, en: Inertia about an axis parallel to a leg}, unit: cm4, symbol: I_0, minimum: 5, maximum: 20000}
              centroid: {type: number, label: {zh: 形心至肢背的距离, en: From its back to its centroid}, unit: mm, symbol: Z_0, minimum: 10, maximum: 90}
      panel: {type: number, label: {zh: 节间长度（缀件轴线间距）, en: 'Panel length, centre to centre'}, unit: mm, symbol: l_1, minimum: 150, maximum: 3000, step: 50}
      battens:
        type: object
        label: {zh: 缀板, en: Battens}
        properties:
          height: {type: number, label: {zh: 高度（沿柱长）, en: Height along the column}, unit: mm, minimum: 50, maximum: 1000, step: 10}
          thickness: {type: number, label: {zh: 厚度, en: Thickness}, unit: mm, minimum: 3, maximum: 40, step: 2}
      lacing:
        type: object
        label: {zh: 斜缀条, en: Lacing}
        allOf:
          - $ref: angle.schema.yaml
          - properties:
              angle: {type: number, label: {zh: 与柱轴线的夹角, en: Angle to the axis of the column}, unit: deg, minimum: 10, maximum: 80}
      lap: {type: number, label: {zh: 缀件与分肢的搭接长度, en: Lap of a batten or lace on the angle}, unit: mm, minimum: 10, maximum: 300, step: 5}
      gussets: {type: boolean, label: {zh: 缀件用节点板连接, en: Gusset plates are used}}
      weld: {type: number, label: {zh: 缀件角焊缝的焊脚尺寸, en: Leg of their fillet welds}, unit: mm, symbol: h_f, minimum: 2, maximum: 30, step: 1}
      bracing:
        type: object
        label: {zh: 型钢剪刀撑, en: Cross-bracing between the columns}
        properties:
          area: {type: number, label: {zh: 斜杆截面面积, en: Area of a diagonal}, unit: mm2, minimum: 100, maximum: 30000}
          angle: {type: number, label: {zh: 斜杆夹角, en: Angle of the diagonals}, unit: deg, minimum: 10, maximum: 85}
          weld: {type: number, label: {zh: 连接焊缝厚度, en: Size of the welds}, unit: mm, minimum: 2, maximum: 30, step: 1}
          weld_length: {type: number, label: {zh: 绕角焊缝长度, en: Length of the welds}, unit: mm, minimum: 20, maximum: 2000, step: 10}
          has_horizontal: {type: boolean, label: {zh: 设水平剪刀撑, en: There is horizontal bracing}}
          horizontal_spacing: {type: number, label: {zh: 水平剪刀撑的竖向间距, en: Its vertical spacing}, unit: m, minimum: 0.5, maximum: 40, step: 0.1}
constraints:
  - require: >-
      columns.chord.area <= 1.05 * columns.chord.thickness * (2 * columns.chord.leg - columns.chord.thickness) and
      columns.chord.gyration_radius <= 0.205 * columns.chord.leg
    at: columns.chord.area
    message: {zh: 截面特性大于该等边角钢所能有的值, en: the properties are more than an equal angle of this size has}
    fix:
      zh: 按型钢表填单根角钢的面积（mm²）和最小回转半径（mm）
      en: give the area in mm² and the least radius in mm of one angle
  - require: >-
      columns.lacing.area <= 1.05 * columns.lacing.thickness * (2 * columns.lacing.leg - columns.lacing.thickness) and
      columns.lacing.gyration_radius <= 0.205 * columns.lacing.leg
    at: columns.lacing.area
    message: {zh: 截面特性大于该等边角钢所能有的值, en: the properties are more than an equal angle of this size has}
    fix:
      zh: 按型钢表填单根角钢的面积（mm²）和最小回转半径（mm）
      en: give the area in mm² and the least radius in mm of one angle
  - require: >-
      0.24 * columns.chord.leg <= columns.chord.centroid <= 0.35 * columns.chord.leg and columns.chord.inertia <= 0.105 *
      columns.chord.area * columns.chord.leg**2
    at: columns.chord.centroid
    message: {zh: 形心距或惯性矩与角钢规格不符, en: the centroid or inertia does not fit the angle}
    fix: {zh: 形心距以 mm、惯性矩以 cm⁴ 填写, en: give the centroid in mm and the inertia in cm⁴}
  - require: columns.battens.height < columns.panel
    at: columns.panel
    message: {zh: 缀板高度不小于节间长度, en: the battens overlap}
    fix: {zh: 节间长度填相邻缀板的轴线距离, en: give the panel from centre to centre}
  - require: 2 * columns.chord.leg <= columns.side
    at: columns.side
    message: {zh: 角钢互相重叠, en: the angles overlap}
    fix: {zh: 核对截面边长, en: check the side}
