# Checking many schemes, and the workbook that sums them up.
checking: {zh: 正在核查, en: Checking}
unusable: {zh: 无法核查, en: Unusable}
tally: {zh: '共 {total} 个方案：{counts}', en: 'Schemes: {total}. {counts}'}
no_schemes:
  zh: 其中没有方案文件
  en: no scheme is found there
  fix: {zh: 方案是 .yaml、.json、.xlsx 或 .xls 文件, en: 'schemes are .yaml, .json, .xlsx or .xls files'}
crashed:
  zh: '核查此文件时程序出错（{cause}）'
  en: 'the program failed on this file ({cause})'
  fix: {zh: 请把此文件和这条信息交给维护者, en: send the file and this message to the maintainers}
sheet:
  schemes: {zh: 核查汇总, en: Schemes}
  failures: {zh: 不满足的条文, en: Failed checks}
  faults: {zh: 输入错误, en: Faults of input}
column:
  file: {zh: 文件, en: File}
  project: {zh: 工程名称, en: Project}
  date: {zh: 方案日期, en: Date}
  verdict: {zh: 结论, en: Verdict}
  not_checked: {zh: 未核查的现行标准, en: In force but not checked}
  failures: {zh: 不满足, en: Failures}
  advisories: {zh: 建议, en: Advisories}
  missing_data: {zh: 缺少数据, en: Missing data}
  needs_review: {zh: 待人工审查, en: Needs review}
  error: {zh: 无法计算, en: Errors}
  pass: {zh: 满足, en: Passes}
  packs: {zh: 依据, en: Packs}
  hash: {zh: 方案摘要（前 16 位）, en: Hash (first 16)}
  work: {zh: 分项工程, en: Work}
  rule: {zh: 规则, en: Rule}
  title: {zh: 内容, en: Check}
  item: {zh: 部位, en: Row}
  strength: {zh: 严格程度, en: Strength}
  value: {zh: 方案值, en: Value}
  limit: {zh: 限值, en: Limit}
  unit: {zh: 单位, en: Unit}
  place: {zh: 位置, en: Place}
  fault: {zh: 问题, en: Fault}
  fix: {zh: 修改, en: Fix}
