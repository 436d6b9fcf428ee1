title: How anchors are drilled and grouted
type: object
label: {zh: 锚杆施工, en: Installing anchors}
properties:
  drilling:
    type: string
    label: {zh: 成孔工艺, en: Drilling}
    enum: [dry_auger, clear_water, flushing_fluid, down_the_hole_hammer, rotary_percussive, rotary_displacement, cased, other]
    labels:
      dry_auger: {zh: 长螺旋干作业, en: dry auger}
      clear_water: {zh: 清水钻进, en: clear water}
      flushing_fluid: {zh: 冲洗液钻进, en: flushing fluid}
      down_the_hole_hammer: {zh: 气动潜孔锤, en: down-the-hole hammer}
      rotary_percussive: {zh: 气动冲击回转, en: pneumatic rotary percussion}
      rotary_displacement: {zh: 回转挤密, en: rotary displacement}
      cased: {zh: 跟管钻进, en: cased}
      other: {zh: 其他, en: other}
  first_grout:
    type: string
    label: {zh: 一次注浆材料, en: First grout}
    enum: [mortar, neat_cement]
    labels:
      mortar: {zh: 水泥砂浆, en: cement mortar}
      neat_cement: {zh: 水泥浆, en: neat cement}
  sand_cement_ratio:
    {type: number, label: {zh: '一次注浆灰砂比 1:x 中的 x', en: 'The x of cement to sand 1:x, first grout'}, minimum: 0.1, maximum: 6}
  first_water_cement_ratio:
    {type: number, label: {zh: 一次注浆水灰比, en: Water-cement ratio of the first grout}, minimum: 0.2, maximum: 3}
  second_water_cement_ratio:
    {type: number, label: {zh: 二次注浆水灰比, en: Water-cement ratio of the second grout}, minimum: 0.2, maximum: 3}
  second_grout_pressure:
    {type: number, label: {zh: 二次注浆压力, en: Pressure of the second grouting}, unit: MPa, minimum: 0.1, maximum: 20}
  grout_tube_gap:
    type: number
    label: {zh: 注浆管底至孔底的距离, en: Gap from the grout tube to the end of the hole}
    unit: mm
    minimum: 0
    maximum: 3000
