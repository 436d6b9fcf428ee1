# The result's own vocabulary.
verdict:
  compliant: {zh: 符合, en: Compliant}
  non_compliant: {zh: 不符合, en: Non-compliant}
  incomplete: {zh: 待补充, en: Incomplete}
status:
  pass: {zh: 满足, en: Pass}
  fail: {zh: 不满足, en: Fail}
  not_applicable: {zh: 不适用, en: Not applicable}
  missing_data: {zh: 缺少数据, en: Missing data}
  needs_review: {zh: 待人工审查, en: Needs review}
  error: {zh: 无法计算, en: Error}
strength:
  mandatory: {zh: 强制性条文, en: mandatory}
  must: {zh: 必须, en: must}
  shall: {zh: 应, en: shall}
  should: {zh: 宜, en: should}
  may: {zh: 可, en: may}
phase:
  design: {zh: 设计, en: design}
  construction: {zh: 施工, en: construction}
  acceptance: {zh: 验收, en: acceptance}
  monitoring: {zh: 监测, en: monitoring}
state:
  computed: {zh: 计算核查, en: computed}
  review: {zh: 人工审查, en: review}
  informative: {zh: 说明性, en: informative}
  not_encoded: {zh: 未编入, en: not encoded}
note:
  reading: {zh: 取用口径, en: Our reading}
  erratum: {zh: 勘误, en: Erratum}
  caution: {zh: 注意, en: Caution}
origin:
  stated: {zh: 方案给出, en: stated}
  default: {zh: 默认值, en: default}
  inferred: {zh: 按名称判别, en: from its name}
  converted: {zh: 换算得到, en: converted}
  absent: {zh: 未给出, en: not given}
unit:
  month: {zh: 个月, en: month}
  year: {zh: 年, en: yr}
finding:
  rule: {zh: 规则, en: Rule}
  pack: {zh: 规则包, en: Pack}
  clause: {zh: 条文, en: Clause}
  strength: {zh: 严格程度, en: Strength}
  status: {zh: 判定, en: Status}
