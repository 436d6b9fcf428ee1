title: The bar or pipe of a nail
type: object
properties:
  steel:
    type: string
    label: {zh: 杆体钢材牌号, en: Steel}
    aliases: [钢筋牌号, 钢材牌号, 牌号]
    enum: [HPB300, HRB335, HRB400, HRB500, Q235, Q345, Q355]
  bar_diameter:
    type: number
    label: {zh: 钢筋直径, en: Bar diameter}
    aliases: [钢筋, 配筋, 杆体, 杆体规格, bar]
    notations: [{form: 'Φ{}', example: Φ22}, '1Φ{}', 'Φ{pipe_diameter}×{pipe_wall}']
    unit: mm
    symbol: d_b
    minimum: 6
    maximum: 50
  pipe_diameter:
    type: number
    label: {zh: 钢管外径, en: Pipe diameter}
    aliases: [钢管, 钢管规格, pipe]
    notations: ['Φ{}', {form: 'Φ{}×{pipe_wall}', example: Φ48×3.0}, '{}×{pipe_wall}']
    unit: mm
    symbol: D
    minimum: 20
    maximum: 200
  pipe_wall: {type: number, label: {zh: 钢管壁厚, en: Pipe wall}, unit: mm, symbol: t_p, minimum: 1, maximum: 16}
