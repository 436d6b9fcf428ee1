title: Poles that stand at two levels
type: object
label: {zh: 基础高低处, en: Step in the base}
absent: {zh: 立杆基础在同一高度, en: the poles all stand at one level}
properties:
  tie_bays:
    type: integer
    label: {zh: 高处扫地杆向低处延长的跨数, en: Bays that the upper foot tie runs on over the lower side}
    minimum: 0
    maximum: 20
    step: 1
  height: {type: number, label: {zh: 基础的高低差, en: Height of the step}, unit: m, minimum: 0.05, maximum: 20}
  edge_distance:
    type: number
    label: {zh: 坡上立杆至边坡的距离, en: Distance of the upper pole from the edge}
    unit: mm
    minimum: 0
    maximum: 20000
    step: 50
