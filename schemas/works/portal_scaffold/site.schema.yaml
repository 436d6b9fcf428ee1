title: What is recorded as a portal scaffold is erected and accepted
type: object
properties:
  erection:
    $ref: ../../parts/scaffold/couplers.schema.yaml
    properties:
      base_above_ground: {type: number, label: {zh: 搭设地面高出自然地坪, en: Height of its ground above that around}, unit: mm, minimum: -1000, maximum: 1000}
  components:
    type: object
    label: {zh: 构配件检查, en: Components as inspected}
    $ref: ../../parts/scaffold/jack_inspection.schema.yaml
    properties:
      worst_class: {type: string, label: {zh: 所用门架与配件的最差质量类别（附录 A）, en: 'Worst class of frame or fitting in use, by appendix A'}, enum: [A, B, C, D]}
      leg_bend: {type: number, label: {zh: 门架立杆的弯曲, en: Bend in a leg}, unit: mm, minimum: 0, maximum: 300}
      rust_depth: {type: number, label: {zh: 门架钢管的锈蚀深度, en: Depth of rust on a frame}, unit: mm, minimum: 0, maximum: 4}
  survey:
    properties:
      position_along: {type: number, label: {zh: 底座纵向轴线位置的偏差, en: 'Position of the bases, on the long axis'}, unit: mm, minimum: -1000, maximum: 1000}
      position_across: {type: number, label: {zh: 底座横向轴线位置的偏差, en: 'Position of the bases, on the cross axis'}, unit: mm, minimum: -1000, maximum: 1000}
      base_offset: {type: number, label: {zh: 立杆与底座、托座轴线的偏差, en: Offset of a leg from its base or head}, unit: mm, minimum: 0, maximum: 200}
      leg_offset: {type: number, label: {zh: 上下榀门架立杆轴线的偏差, en: Offset of a leg from the one below}, unit: mm, minimum: 0, maximum: 200}
      settlement: {type: number, label: {zh: 底座的沉降, en: Settlement of the bases}, unit: mm, minimum: 0, maximum: 500}
      lift_lean: {type: number, label: {zh: 每步架的垂直度偏差, en: Lean in one lift}, unit: mm, minimum: -500, maximum: 500}
      bay_level: {type: number, label: {zh: 一跨内两榀门架的高差, en: Difference in level across one bay}, unit: mm, minimum: -500, maximum: 500}
      level: {type: number, label: {zh: 整体水平度偏差, en: Difference in level over the whole}, unit: mm, minimum: -2000, maximum: 2000}
      tie_spacing: {type: number, label: {zh: 连墙件间距的偏差, en: Deviation of the ties' spacing}, unit: mm, minimum: -5000, maximum: 5000}
      brace_spacing: {type: number, label: {zh: 剪刀撑间距的偏差, en: Deviation of the braces' spacing}, unit: mm, minimum: -5000, maximum: 5000}
      beam_position: {type: number, label: {zh: 悬挑梁安装位置的偏差, en: Position of the cantilever beams}, unit: mm, minimum: -1000, maximum: 1000}
