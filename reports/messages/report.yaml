# The words of the reports.
title: {zh: 专项施工方案核查计算书, en: 'Check of a construction safety scheme: calculation book'}
space: {zh: '', en: ' '}
comma: {zh: 、, en: ', '}
pause: {zh: ，, en: ', '}
stop: {zh: ；, en: '; '}
colon: {zh: ：, en: ': '}
aside: {zh: '{text}（{aside}）', en: '{text} ({aside})'}
'yes': {zh: 是, en: 'yes'}
'no': {zh: 否, en: 'no'}
none: {zh: 无, en: none}
row: {zh: '{title} {rows}', en: '{title} #{rows}'}
row_count: {zh: '共 {count} 项', en: 'a list of {count}'}
column_of: {zh: '共 {count} 行', en: '{count} rows'}
in_all: {zh: '{some}（共 {count} 项）', en: '{some} ({count} in all)'}
lines: {zh: '第 {lines} 行', en: 'line {lines}'}
clause: {zh: '第 {number} 条', en: 'clause {number}'}
against: {zh: '{value}，要求 {required}', en: '{value}, required {required}'}
edition: {zh: 版本, en: Edition}
phases_left_out: {zh: '{checked}（未核查：{others}）', en: '{checked} (not checked: {others})'}
answered_no: {zh: '答“否”：{question}依据：{evidence}', en: 'Answered no: {question} Evidence: {evidence}'}

project:
  name: {zh: 工程名称, en: Project}
  date: {zh: 方案日期, en: Date of the scheme}
  region: {zh: 所在地区, en: Region}
  number: {zh: 方案编号, en: Scheme number}
  contractor: {zh: 施工单位, en: Contractor}
  designer: {zh: 设计单位, en: Designer}

status:
  computed: {zh: 核算满足, en: Computed pass}
  declared: {zh: 声明满足, en: Declared met}
  advisory: {zh: 不满足（提示）, en: Fail (advisory)}

meaning:
  compliant:
    zh: 在所列标准和阶段内，已编入且适用的约束性要求全部满足。
    en: Every binding requirement that is encoded and applies is met, within the standards and phases listed.
  non_compliant:
    zh: 有 {count} 项约束性要求不满足，应修改方案后重新核查。
    en: 'Binding checks that fail: {count}. Revise the scheme and check it again.'
  incomplete:
    zh: 尚不能作出结论，不得视为通过。
    en: No conclusion can be drawn yet. This is not a pass.
  undecided:
    zh: 有 {count} 项约束性要求因缺少数据、待人工审查或无法计算而未能判定。
    en: 'Binding checks undecided (missing data, open review or error): {count}.'
  declared:
    zh: 有 {count} 项约束性要求仅凭方案的声明判为满足，其依据须由审查人核实。
    en: 'Binding checks met only by declaration: {count}. Verify their evidence.'
  advisory:
    zh: 另有 {count} 项建议性要求不满足，不影响结论。
    en: 'Advisories, which do not change the verdict: {count}.'
  strengths:
    zh: 约束性要求指强制性条文和用“必须”“应”的条文；建议性要求指用“宜”“可”的条文。同一条文对每排、每个工况各计一项。
    en: Binding means mandatory, must or shall; advisory means should or may. A check counts once for each row or stage.

warning:
  draft:
    zh: 草稿：方案数据尚未经人确认，不能据此判为符合。请逐项对照原文确认后重新核查。
    en: 'Draft: nobody has confirmed the data, so the scheme cannot be found compliant. Confirm each against the original and check again.'
  not_checked:
    zh: '以下现行标准未核查，结论不包含其要求：{codes}。方案自行指定了依据标准；清空“依据标准”（standards）即按全部现行标准核查。'
    en: 'In force but not checked: {codes}. The verdict says nothing of these, because the scheme names its own standards. Empty “Standards” to check all that are in force.'
  not_checked_brief:
    zh: '未核查的现行标准：{codes}'
    en: 'In force but not checked: {codes}'
  handbook:
    zh: '部分核查依据手册（{titles}），手册不是现行规范；这些条目均已注明。'
    en: Some checks come from a handbook ({titles}) and not from a code in force. Each is marked.
  unsafe:
    zh: 方案计算书有 {count} 项数值与复算不符，且偏于不安全。
    en: 'Submitted figures that look safer than the recomputed ones: {count}.'
  stale:
    zh: 有 {count} 条审查决定作出后方案已改动，决定已失效，须重新审查。
    en: 'Decisions that are stale and have no effect, since the scheme has changed: {count}.'
  unmatched:
    zh: 有 {count} 条审查决定所针对的核查项已不存在。
    en: 'Decisions whose finding no longer exists: {count}.'
  no_pack:
    zh: 分项工程 {work} 没有可用的规则包，未作任何核查。
    en: No rule pack covers the work {work}. Nothing about it was checked.
  no_check:
    zh: 在所选阶段内，没有适用于分项工程 {work} 的条文，未作任何核查。
    en: No check applies to the work {work} in the chosen phases. Nothing about it was checked.
  nothing_decided:
    zh: 分项工程 {work} 没有任何一项得出结果。
    en: Not one check of the work {work} could be decided.
  not_shipped:
    zh: '{code} 的规则包不是随本工具发布的版本，其限值和公式可能与标准不同，采信前应核对。'
    en: The pack for {code} is not one shipped with this tool. Its limits and formulas may differ from the standard, so review it before relying on this result.

heading:
  verdict: {zh: 核查结论, en: Verdict}
  failures: {zh: 不满足的约束性要求, en: Binding checks that fail}
  advisories: {zh: 提示：不满足的建议性要求, en: Advisories}
  doubts: {zh: 无法计算或存疑的项目, en: Errors and doubts}
  contents: {zh: 目录, en: Contents}
  remedies: {zh: 修改建议, en: What would pass}
  audit: {zh: 方案计算书复核, en: Audit of the submitted figures}
  decisions: {zh: 审查人的决定, en: The reviewer's decisions}
  to_supply: {zh: 待补充事项, en: Still to be supplied}
  data: {zh: 方案数据, en: Inputs}
  figures: {zh: 图, en: Figures}
  checks: {zh: 逐条核查, en: Checks by clause}
  notes: {zh: 取用口径、勘误与注意事项, en: 'Readings, errata and cautions'}
  record: {zh: 核查记录, en: Record of this check}
  limits: {zh: 使用限制, en: Limits}
  signatures: {zh: 签署, en: Signatures}

column:
  standards: {zh: 依据标准, en: Standards}
  phases: {zh: 核查阶段, en: Phases}
  work: {zh: 分项工程, en: Work}
  type: {zh: 类型, en: Type}
  binding: {zh: 约束性, en: Binding}
  advisory: {zh: 建议性, en: Advisory}
  total: {zh: 合计, en: Total}
  clause: {zh: 条文, en: Clause}
  check: {zh: 核查内容, en: Check}
  row: {zh: 部位, en: Row}
  value: {zh: 方案值, en: Value}
  required: {zh: 要求, en: Required}
  status: {zh: 结果, en: Status}
  number: {zh: 序号, en: No.}
  input: {zh: 缺少的数据, en: Missing input}
  unit: {zh: 单位, en: Unit}
  path: {zh: 字段, en: Field}
  question: {zh: 待回答的问题, en: Open question}
  rule: {zh: 规则编号, en: Rule}
  line: {zh: 行号, en: Line}
  change: {zh: 可使本项满足的修改, en: Change that passes it}
  submitted: {zh: 报审值, en: Submitted}
  recomputed: {zh: 复算值, en: Recomputed}
  decision: {zh: 决定, en: Decision}
  reason: {zh: 理由, en: Reason}
  strength: {zh: 严格程度, en: Strength}
  relation: {zh: 关系, en: Sign}
  limit: {zh: 限值, en: Limit}
  remarks: {zh: 说明, en: Remarks}
  audit: {zh: 计算书复核, en: Audit}
  wanted: {zh: 缺少的数据或待回答的问题, en: Missing input or open question}
  by: {zh: 审查人、日期, en: 'By, on'}

sheet:
  summary: {zh: 核查结论, en: Summary}
  findings: {zh: 逐项结果, en: Findings}
  to_supply: {zh: 待补充事项, en: To supply}
  decisions: {zh: 审查决定, en: Decisions}

audit:
  agrees: {zh: 一致, en: agrees}
  differs: {zh: 与复算不符, en: disagrees}
  unsafe: {zh: 与复算不符，偏于不安全, en: 'disagrees, on the unsafe side'}
  unchecked: {zh: 未能复算, en: could not be recomputed}
  first: {zh: 自此步起不符, en: the first step that disagrees}
  beside: {zh: '报审 {submitted}，复算 {recomputed}', en: 'submitted {submitted}, recomputed {recomputed}'}
  parts_at: {zh: '自“{step}”起不符（{figures}）', en: 'they part at “{step}” ({figures})'}

remedy:
  fixed:
    zh: 本项不取决于可试算的尺寸或数量，应按条文要求修改
    en: 'No single change was found, as it rests on no size or count that can be tried: meet the clause as stated'
  how:
    zh: 每条修改单独即可使该项满足，均已代回复算；是否采用由设计人决定。修改后应重新核查整个方案。
    en: Each change is enough alone for its check, and has been run again. The choice is the designer's. Check the whole scheme again afterwards.
  change: {zh: '{field}由 {current} 改为 {value}', en: 'change {field} from {current} to {value}'}
  set: {zh: '{field}取 {value}', en: 'set {field} to {value}'}
  breaks: {zh: '{change}，但将使 {checks} 不满足', en: '{change}, which would break {checks}'}
  or: {zh: ；或, en: '; or '}
  none: {zh: 未找到只改一项参数即可满足的办法, en: No single change was found to be enough}

decision:
  answer: {zh: '答“{answer}”', en: 'Answered {answer}'}
  comment: {zh: 批注, en: Comment}
  departure: {zh: 同意偏离, en: Departure accepted}
  stale: {zh: 已失效（方案已改动）, en: 'stale, without effect'}
  unmatched: {zh: 核查项已不存在, en: its finding no longer exists}
  void: {zh: '【{why}】{decision}', en: '[{why}] {decision}'}

opinion:
  title: {zh: 专项施工方案审查意见, en: Review opinion on a construction safety scheme}
  proposed: {zh: 建议结论（由审查人决定）, en: 'Proposed, for the reviewer to decide'}
  proposal:
    approve: {zh: 通过, en: Approve}
    revise: {zh: 修改后通过, en: Approve once revised}
    reject: {zh: 不通过, en: Reject}
    none: {zh: 暂不建议, en: No proposal}
  ground:
    met: {zh: 未编入的条文、方案的可行性及其与现场是否相符，仍须由审查人判断。, en: 'Clauses that are not encoded, feasibility and the fit to the site remain for the reviewer to judge.'}
    rejected: {zh: 其中有不容违反的条文，方案应修改后重新报审。, en: 'Some of these allow no departure, so the scheme must be revised and submitted anew.'}
    failed: {zh: 应按下表逐项整改。, en: Make each correction listed below.}
    undecided: {zh: 应补齐未能判定各项所需的资料，并了结审查人尚未撤回的否定意见。, en: 'Supply what the undecided checks need, and settle any objection of the reviewer that still stands.'}
    unsafe: {zh: 应更正计算书中偏于或可能偏于不安全的数值。, en: Correct the submitted figures that err or may err on the unsafe side.}
    again: {zh: 重新核查并确认前，不得据以施工。, en: No work may follow this scheme until it has been checked again and confirmed.}
    draft: {zh: 数据确认前不提出建议结论。, en: Nothing is proposed until the data are confirmed.}
    partial: {zh: 已核查的标准均满足，但还有现行标准未核查，不足以建议通过。, en: 'The standards checked are met, but others in force were not checked, so approval is not proposed.'}
    unchecked: {zh: 有分项工程没有任何一项得出结果，不足以提出建议结论。, en: 'For some work not one check was decided, which is too little to propose anything.'}
  heading:
    required: {zh: 应整改的问题, en: Corrections required}
    open: {zh: 应补充或查明的事项, en: To be supplied or settled}
    advised: {zh: 建议改进的问题, en: Advice}
    decision: {zh: 审查结论（由审查人填写）, en: Decision (for the reviewer to fill in)}
  column:
    number: {zh: 序号, en: No.}
    problem: {zh: 问题描述, en: Problem}
    says: {zh: 方案对应内容, en: What the scheme says}
    basis: {zh: 依据, en: Clause}
    correction: {zh: 整改要求, en: Correction}
  fails: {zh: '“{title}”不满足要求', en: 'Not met: {title}'}
  miscalculated: {zh: '“{title}”的计算与复算不符', en: 'The calculation disagrees: {title}'}
  correct: {zh: 修改方案，使其满足该条要求。, en: Revise the scheme to meet the clause.}
  consider: {zh: 宜按该条调整，或说明不调整的理由。, en: 'Follow the clause, or give the reason for departing from it.'}
  recalculate: {zh: 核对并更正计算书。, en: Check and correct the calculation.}
  accepted: {zh: 审查人已同意偏离。, en: The reviewer has accepted the departure.}
  other_remedies: {zh: 其余修改建议见计算书。, en: The calculation book has the other suggestions.}
  open:
    wanted: {zh: '缺少数据 {count} 条：', en: 'Missing inputs ({count}): '}
    questions: {zh: '待回答的问题 {count} 条：', en: 'Open questions ({count}): '}
    doubts: {zh: '无法计算或存疑 {count} 条：', en: 'Errors and doubts ({count}): '}
  see_book: {zh: '其余 {count} 条见计算书。', en: 'the calculation book has the other {count}.'}
  answers: {zh: '审查人答“是”的 {count} 项见计算书。', en: 'The calculation book lists the reviewer''s answers of yes ({count}).'}
  sign:
    signature: {zh: 签字、盖章, en: Signature and seal}
    reviewer: {zh: 专业监理工程师, en: Supervising engineer}
    chief: {zh: 总监理工程师, en: Chief supervising engineer}
    owner: {zh: 建设单位（超过一定规模的危大工程）, en: Owner (over-scale works only)}
  limits:
    zh: 本意见由核查工具起草，经签署方为审查意见，不能代替专家论证或法定审批。
    en: The tool drafted this opinion, which counts only once signed. It replaces neither an expert panel nor any approval that the law requires.

problem:
  more: {zh: '另有{rows}，见逐条核查。', en: 'Also {rows}; see the check.'}

supply:
  binding: {zh: 影响结论的事项, en: Holding up the verdict}
  advisory: {zh: 仅涉及建议性要求的事项, en: For advisory checks only}
  how:
    zh: 数据按所列字段填入方案，方括号内为序号，自 1 起；问题在该分项工程的 answers 中作答并写明依据。补充后可能还需要其他数据。
    en: Add each input at its field; rows count from 1. Answer each question, with evidence, in the work's answers. What is supplied may call for more.

data:
  work: {zh: 基本数据, en: General}
  profile: {zh: 土层剖面, en: Soil profile}
  derived: {zh: '* 由其他字段判别或换算得到；— 未给出。行号指方案文件中的行。', en: '* Inferred or converted from another field. — Not given. Lines are those of the scheme''s file.'}
  empty: {zh: 方案未给出任何数据。, en: The scheme gives no data.}
  cut: {zh: '此处只列出前 {count} 项数据，其余见方案文件。', en: 'Only the first {count} inputs are listed; the rest are in the scheme''s file.'}

check:
  how:
    zh: 每条依次给出要求、代入的数值和结果。控制项和不满足约束性要求的各项附计算过程，其余各项的计算过程可在 HTML 版中展开；对一组读数逐个计算的量，只列首项的算式和各项的结果。同一步骤只算一次，以后按圆括号内的编号引用；方括号内的编号指向文末的说明。
    en: Each check gives its requirement, the numbers put in and the result. The working is printed for the governing row and for each row that fails a binding check; in the HTML version the others unfold. A quantity needed for a series of readings is worked for the first and listed for all. A step is worked once and then cited by its number in round brackets. Square brackets point to the notes at the end.
  when: {zh: 适用条件：, en: 'Applies if: '}
  unless: {zh: 仅适用于以下情形，本方案不属此列：, en: 'Only for this case, which does not arise here: '}
  no_rows: {zh: '{rows}：无', en: '{rows}: none'}
  arrow: {zh: 箭头后为待补充事项的序号, en: The arrows give the numbers in the list of what is still to be supplied.}
  amended: {zh: '按 {packs} 调整', en: 'as amended by {packs}'}
  handbook: {zh: 出自手册，非现行规范, en: 'from a handbook, not a code in force'}
  untrue: {zh: 不成立, en: does not hold}
  needs: {zh: '见待补充事项 {numbers}', en: 'to supply: no. {numbers}'}
  answer: {zh: '答“{answer}”，未经计算。依据：{evidence}', en: 'Answered {answer}, not computed. Evidence: {evidence}'}
  merged:
    zh: 其余 {count} 项，结果相同；各项的数值见 Excel 或 JSON 结果。
    en: The other {count} with this outcome. The Excel and JSON results have the figures of each.
  none: {zh: 没有可核查的条文。, en: There is no check to show.}

working:
  heading: {zh: 计算过程, en: Working}
  governing: {zh: 控制项, en: governing}
  inputs: {zh: 前已列出的数据, en: Inputs cited above}
  more_inputs: {zh: '另有 {count} 项', en: 'and {count} more'}
  earlier: {zh: 已算得, en: Worked elsewhere}
  formula: {zh: '式 ({number})', en: 'formula ({number})'}
  table: {zh: '表 {number}', en: 'table {number}'}
  branch: {zh: 所取分支：, en: 'Case taken: '}
  table_row: {zh: 所取表行：, en: 'Table row: '}
  other_rows: {zh: '其余 {count} 项的算式', en: 'The other {count}, worked'}
  every_row: {zh: '全部 {count} 项', en: 'All {count} rows'}
  any: {zh: 任意, en: any}
  doubt: {zh: 存疑条件, en: Ground for doubt}

figure:
  caption: {zh: '图 {number}　{title}', en: 'Figure {number}. {title}'}
  folded:
    zh: 另有 {count} 幅图，所绘各项均无不满足或存疑的结果；可在 HTML 版中展开。
    en: '{count} more figures, of rows with no failure or doubt, unfold in the HTML version.'
  empty: {zh: 数据不足，无法绘制。, en: There is too little data to draw this.}
  no_face: {zh: 缺少开挖深度或坡角，仅绘出土层, en: 'Without the depth and face angle, only the ground is drawn'}
  face: {zh: '坡角 {angle}°', en: 'face {angle}°'}
  water: {zh: '地下水位，埋深 {depth} m', en: 'Water table at {depth} m'}
  outside: {zh: '{what}（未绘出）', en: '{what} (not drawn)'}
  load: {zh: '局部荷载 {pressure}，距坡顶 {near} m，宽 {width} m', en: 'Load of {pressure}, {near} m from the crest, {width} m wide'}
  curtain: {zh: '截水帷幕，入坑底 {embedment} m', en: 'Curtain, {embedment} m below the floor'}
  micropiles: {zh: '微型桩，入坑底 {embedment} m', en: 'Micropiles, {embedment} m below the floor'}
  wall: {zh: '挡土构件，嵌固深度 {embedment} m', en: 'Wall, {embedment} m below the floor'}
  struts: {zh: 内支撑, en: Strut}
  strut_force: {zh: '支撑{number}：N = {force} kN', en: 'Strut {number}: N = {force} kN'}
  slabs: {zh: 换撑, en: Replacing slab}
  nails: {zh: 土钉, en: Nail}
  free: {zh: 锚杆自由段, en: 'Anchor, free length'}
  bond: {zh: 锚杆锚固段, en: 'Anchor, bond length'}
  nail: {zh: '土钉{number}：{length} m，{angle}°', en: 'Nail {number}: {length} m, {angle}°'}
  anchor: {zh: '锚杆{number}：{length} m，{angle}°', en: 'Anchor {number}: {length} m, {angle}°'}
  failed: {zh: 未通过的点, en: Not passed}
  circle: {zh: 最危险滑弧, en: Critical circle}
  stage: {zh: '工况 {stage} 最危险滑弧', en: 'Critical circle of stage {stage}'}
  dug: {zh: '挖深 {depth} m', en: 'dug to {depth} m'}
  factor: {zh: '安全系数 {factor}', en: 'factor {factor}'}
  required: {zh: '要求 {limit}', en: 'required {limit}'}

record:
  file: {zh: 方案文件, en: Scheme}
  content: {zh: 方案数据, en: Scheme data}
  hashed: {zh: 按读入的数据计算，不是文件的校验值；注释和排版不影响它。, en: 'Of the data as read, not of the file: comments and layout do not change it.'}
  review: {zh: 审查决定文件, en: Review file}
  idle: {zh: 本次没有适用的核查项。, en: None of its checks applied.}
  tool: {zh: 核查工具, en: Tool}
  shipped: {zh: 随工具发布的规则包, en: the pack shipped with the tool}
  not_shipped: {zh: 不是随工具发布的规则包, en: not a pack shipped with the tool}
  scope: {zh: 范围：, en: 'Scope: '}
  ledger: {zh: 条文台账：, en: 'Clauses: '}
  not_encoded: {zh: 未编入的条文，须另行审查：, en: 'Not encoded, so to be reviewed separately:'}

limits:
  review:
    zh: 本报告辅助工程师审查，不能代替工程师的审查、专家论证或法定审批。
    en: This report supports an engineer's review. It does not replace that review, an expert panel or any approval that the law requires.
  rules:
    zh: 规则由 AI 模型依据标准的 OCR 文本编写，未经任何机构认证，可能有误；以正式出版的标准为准。
    en: The rules were encoded by AI models from OCR texts of the standards. They are not certified and may be wrong; the published standard prevails.
  data:
    zh: 结论只针对所列的数据、标准和阶段。工具不核实数据是否与现场相符，也不核实声明所引的依据。
    en: The verdict holds only for the data, standards and phases listed. The tool verifies neither the data against the site nor the evidence of a declaration.

sign:
  prepared: {zh: 编制, en: Prepared by}
  checked: {zh: 审核, en: Checked by}
  approved: {zh: 审查（监督）, en: Inspector}
  signature: {zh: 签字, en: Signature}
  organisation: {zh: 单位（盖章）, en: Organisation}
  date: {zh: 日期, en: Date}
  opinion: {zh: 审查意见, en: Remarks}

terminal:
  scope: {zh: '依据：{standards}；阶段：{phases}', en: 'Standards: {standards}. Phases: {phases}.'}
  also: {zh: '另有{rows}', en: 'also {rows}'}
  more: {zh: '另有 {count} 条', en: 'and {count} more'}
  wanted: {zh: '缺少数据 {count} 条，其中 {binding} 条影响结论：', en: 'Missing inputs: {count}, with {binding} holding up the verdict'}
  questions:
    zh: 待回答的问题 {count} 条，其中 {binding} 条影响结论（{labels}）
    en: 'Open questions: {count}, with {binding} holding up the verdict ({labels})'
  remedy: {zh: '可满足：{change}', en: 'Would pass: {change}'}
  audit: {zh: '报审 {count} 项，其中 {agreeing} 项与复算一致', en: 'Submitted: {count}, of which {agreeing} agree'}
  decisions: {zh: '共 {count} 条，其中 {void} 条不起作用', en: 'Decisions: {count}, with {void} of no effect'}
  counts: {zh: '共 {total} 项：{counts}', en: 'Findings: {total} ({counts})'}
  see_report: {zh: 全部条目和计算过程：--report 文件名.pdf；审查意见：--opinion 文件名.docx, en: 'For every finding and its working: --report FILE.pdf. For the review opinion: --opinion FILE.docx'}

# Words inside formulas.
formula:
  and: {zh: ' 且 ', en: ' and '}
  or: {zh: ' 或 ', en: ' or '}
  not: {zh: 非, en: 'not '}
  if: {zh: '当 ', en: 'if '}
  otherwise: {zh: 其他情况, en: otherwise}
  not_given: {zh: '未给出{field}', en: '{field} not given'}

# Functions of the rule language that read as a phrase. {0} is the first argument.
phrase:
  given: {zh: '已给出{0}', en: '{0} given'}
  layer_at: {zh: '深度 {1} 处的{0}', en: '{0} at {1}'}
  between: {zh: '{0} {1}～{2}', en: '{0} {1} to {2}'}
  along: {zh: '{0}，沿 ({1}, {2}) {3}～{4}', en: '{0} along ({1}, {2}), {3} to {4}'}

# The others, and their named arguments.
function:
  All: {zh: 全部成立, en: all}
  Any: {zh: 至少一项成立, en: any}
  ArgMax: {zh: 取最大者, en: where greatest}
  ArgMin: {zh: 取最小者, en: where least}
  Count: {zh: 个数, en: count}
  Distinct: {zh: 去重, en: distinct}
  First: {zh: 首项, en: first}
  Interpolate: {zh: 线性插值, en: interpolate}
  Join: {zh: 合并, en: join}
  Last: {zh: 末项, en: last}
  Mean: {zh: 平均值, en: mean}
  Product: {zh: 连乘, en: product}
  Range: {zh: 整数序列, en: range}
  SortedBy: {zh: 排序, en: sorted by}
  StdDev: {zh: 标准差, en: standard deviation}
  Sum: {zh: 总和, en: sum}
  Table: {zh: 查表, en: table}
  Windows: {zh: 相邻各组, en: runs}
  crossing: {zh: 交点, en: crossing}
  excavation_stages: {zh: 划分工况, en: stages}
  index: {zh: 序号, en: position}
  previous: {zh: 前一项, en: previous}
  slip_circles: {zh: 滑弧, en: slip circles}
  Diagram: {zh: 分布图, en: diagram}
  FixedPoint: {zh: 迭代解, en: fixed point}
  Solve: {zh: 解方程组, en: solve}
  continuous_beam: {zh: 连续梁, en: continuous beam}
  staged_beam: {zh: 分工况弹性梁, en: staged beam}
  findings: {zh: 本次核查的结果, en: findings}
  stiffness: {zh: 刚度, en: stiffness}
  preload: {zh: 预加力, en: preload}
  one_way: {zh: 单向受力, en: one way}
  dead: {zh: 永久荷载, en: dead load}
  live: {zh: 可变荷载, en: live load}
  face_exits: {zh: 坡面滑出点, en: exits on the face}
  levels: {zh: 分界深度, en: levels}
  strips: {zh: 局部荷载, en: local loads}
  tips: {zh: 底端深度, en: tips}
