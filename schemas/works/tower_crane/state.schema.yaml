title: The state of a crane
type: string
label: {zh: 状态, en: State}
enum: [in_service, out_of_service]
labels:
  in_service: {zh: 工作状态, en: in service}
  out_of_service: {zh: 非工作状态, en: out of service}
