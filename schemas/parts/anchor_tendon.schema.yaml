title: The tendon of an anchor
type: object
properties:
  tendon:
    type: string
    label: {zh: 杆体材料, en: Tendon}
    enum: [strand, HRB335, HRB400, HRB500, threaded_bar, seamless_pipe, other]
    labels:
      strand: {zh: 钢绞线, en: strand}
      HRB335: {zh: HRB335 钢筋, en: HRB335 bar}
      HRB400: {zh: HRB400 钢筋, en: HRB400 bar}
      HRB500: {zh: HRB500 钢筋, en: HRB500 bar}
      threaded_bar: {zh: 预应力螺纹钢筋, en: threaded prestressing bar, aliases: [精轧螺纹钢]}
      seamless_pipe: {zh: 无缝钢管, en: seamless pipe}
      other: {zh: 其他, en: other}
  centraliser_spacing: {type: number, label: {zh: 定位支架间距, en: Spacing of centralisers}, unit: m, minimum: 0.2, maximum: 10}
