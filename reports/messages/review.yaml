# Submitted figures, reviewers' decisions and resubmissions.
limit: {zh: 限值, en: Limit}
no_such_check:
  zh: '该分项工程没有这样的核查项 {id}'
  en: 'the work has no such check as {id}'
  fix: {zh: '{hint}', en: '{hint}'}
not_checked:
  zh: '本次不核查 {id}，所报数值无从复核'
  en: '{id} is not checked in this run, so the submitted figure cannot be audited'
  fix: {zh: 在 standards 或 phases 中加上它的标准或阶段，或删去此数值, en: 'add its standard to standards or its phase to phases, or remove the figure'}
which_row:
  zh: '不能确定指的是 {id} 的哪一行'
  en: 'it is not clear which row of {id} is meant'
  fix: {zh: 'item：{hint}', en: 'item: {hint}'}
no_such_step:
  zh: '{id} 的计算中没有唯一名为 {name} 的量'
  en: 'the calculation of {id} has no one quantity named {name}'
  fix: {zh: '{hint}', en: '{hint}'}
which_work:
  zh: 方案有多个分项工程，须指明针对哪一个
  en: the scheme has several works, and the decision names none
  fix: {zh: '加上 --work，取以下之一：{works}', en: 'add --work with one of: {works}'}
no_such_work:
  zh: '须指明方案中的一个分项工程，而不是“{id}”'
  en: 'name one work of the scheme, not "{id}"'
  fix: {zh: '{hint}', en: '{hint}'}
answer_only:
  zh: 回答须有 answer，意见和同意偏离则不能有
  en: an answer needs `answer`, and a comment or a departure may not have it
  fix: {zh: 核对 kind 和 answer, en: check kind and answer}
binding:
  zh: '{id} 是约束性要求，不能同意偏离'
  en: '{id} binds, so a departure from it cannot be accepted'
  fix: {zh: 改为意见（comment），或要求修改方案, en: 'make it a comment, or have the scheme changed'}
nothing_to_accept:
  zh: '{id} 并未判为不满足，没有可同意的偏离'
  en: '{id} has not failed, so there is no departure to accept'
  fix: {zh: 核对规则编号和行, en: check the rule and the row}
one_kind:
  zh: 须在 --answer、--accept 和 --comment 中恰好选一个
  en: give exactly one of --answer, --accept and --comment
one_scheme:
  zh: 一个审查文件只对应一个方案
  en: a review file is for one scheme
  fix: {zh: 只给一个方案文件, en: name one scheme file}
compared:
  verdict: {zh: '结论：{old} → {new}', en: 'Verdict: {old} → {new}'}
  changes: {zh: '改动（{count}）', en: 'Changed ({count})'}
  newly_failing: {zh: '新出现的不满足项（{count}）', en: 'Newly failing ({count})'}
  still_failing: {zh: '仍不满足（{count}）', en: 'Still failing ({count})'}
  unsettled: {zh: '原不满足，现无法判定（{count}）', en: 'Failed before, undecided now ({count})'}
  dropped: {zh: '原不满足，现不再核查（{count}）', en: 'Failed before, no longer checked ({count})'}
  shifted:
    zh: '该行现已满足，但行数有增减或另有一行变差，可能不是原来那一行，不计为已改正（{count}）'
    en: 'Passing now but perhaps another row, as rows were added or removed or one got worse; not counted as fixed ({count})'
  fixed: {zh: '已改正（{count}）', en: 'Fixed ({count})'}
  side: {zh: '{status}（{value}，要求 {required}）', en: '{status} ({value}, needs {required})'}
