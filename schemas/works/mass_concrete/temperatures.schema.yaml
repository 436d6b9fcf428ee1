title: The temperatures along one line through the concrete at one time
type: object
properties:
  age: {type: number, label: {zh: 浇筑后的时间, en: Time since placing}, unit: h, minimum: 0, maximum: 5000, symbol: t}
  inside:
    type: array
    label: {zh: 内部各点温度, en: Temperatures inside}
    minItems: 2
    maxItems: 40
    help: {zh: 自表面以内 40～100 mm 的测点起，沿测线依次填写, en: 'In order along the line, from the point 40 to 100 mm inside the face'}
    items: {type: number, unit: degC, minimum: -20, maximum: 110}
  surface: {type: number, label: {zh: 覆盖层或模板下的表面温度, en: Surface temperature under the cover or form}, unit: degC, minimum: -40, maximum: 110}
  air: {type: number, label: {zh: 环境温度, en: Air temperature}, unit: degC, minimum: -50, maximum: 55}
  covered: {type: boolean, label: {zh: 尚在覆盖或带模养护, en: It is still covered or in its forms}}
