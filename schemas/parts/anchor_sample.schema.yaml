title: An anchor as measured
type: object
properties:
  id: {type: string, label: {zh: 编号, en: Id}}
  row:
    type: integer
    label: {zh: 排号, en: Row}
    help: {zh: 锚杆表中的第几行，从 1 数起, en: 'In the list of anchors, from 1'}
    minimum: 1
    maximum: 40
  length:
    type: number
    label: {zh: 实测杆体长度, en: Measured length of the tendon}
    help: {zh: 自由段加锚固段，不含外露的张拉段, en: 'Free and bond lengths, without the tail left for stressing'}
    unit: m
    minimum: 0.5
    maximum: 120
  offset:
    type: number
    label: {zh: 位置偏差, en: Offset from the design position}
    help: {zh: 填水平和竖向偏差中绝对值较大者, en: The larger in size of the horizontal and vertical offsets}
    unit: mm
    minimum: -3000
    maximum: 3000
  inclination: {type: number, label: {zh: 实测倾角, en: Measured inclination}, unit: deg, minimum: -30, maximum: 90}
