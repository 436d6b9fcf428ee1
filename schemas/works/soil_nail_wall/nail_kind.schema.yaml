title: How a nail is made
type: string
label: {zh: 类型, en: Kind}
default: drilled
enum: [drilled, driven_pipe]
labels:
  drilled: {zh: 成孔注浆土钉, en: drilled and grouted bar, aliases: [钢筋土钉]}
  driven_pipe: {zh: 打入式钢管土钉, en: driven and grouted pipe, aliases: [钢管土钉]}
