# `checker serve` and its page.
listening: {zh: '请在浏览器中打开 {address}（按 Ctrl+C 停止）', en: 'Open {address} in a browser. Ctrl+C stops it.'}
not_loopback:
  zh: 这样设置后其他电脑也能访问本页
  en: this would let other machines reach the page
  fix: {zh: 确有需要时加上 --allow-remote；届时须凭口令访问, en: 'if that is meant, add --allow-remote. A token is then required'}
no_name:
  zh: '不能由 {host} 得知用户用什么地址访问'
  en: '{host} does not say by which address users come'
  fix: {zh: 用 --name 给出本机的名称或 IP 地址, en: give this machine's name or IP address with --name}
weak_token:
  zh: '{name} 不能用作口令'
  en: '{name} will not do as a token'
  fix: {zh: 须为 16 至 200 个字母、数字、- 或 _, en: 'use 16 to 200 letters, digits, - or _'}
cannot_listen:
  zh: '无法监听 {address}：{cause}'
  en: 'cannot listen on {address}: {cause}'
  fix: {zh: 用 --port 换一个端口，或核对 --host, en: 'choose another --port, or check --host'}
foreign_host:
  zh: 本服务不接受以这个主机名访问
  en: This server does not answer to that host name.
  fix: {zh: 请使用启动时显示的地址, en: Use the address that it printed.}
foreign_origin:
  zh: 不接受来自其他网站的请求
  en: Requests from other sites are refused.
no_token:
  zh: 须凭口令访问
  en: A token is required.
  fix: {zh: '请打开启动时显示的完整地址（含 ?token=）', en: 'Open the whole address that the server printed, with its ?token=.'}
not_found: {zh: 没有这个页面, en: There is no such page.}
bad_request:
  zh: '无法理解该请求（{name}）'
  en: 'the request was not understood ({name})'
  fix: {zh: 刷新页面后重试, en: reload the page and try again}
too_large:
  zh: '文件超过 {most} MB'
  en: 'the file is larger than {most} MB'
busy:
  zh: 服务器正忙
  en: the server is busy
  fix: {zh: 请稍后重试，已填内容不会丢失, en: try again in a moment. Nothing that you typed is lost}
too_long:
  zh: '计算超过 {seconds} 秒，已停止'
  en: 'the calculation was stopped after {seconds} s'
  fix: {zh: 减少分项工程的数量，或改用命令行, en: 'check fewer works at a time, or use the command line'}
broken:
  zh: 程序内部出错，没有得出结果
  en: 'the program failed, and there is no result'
  fix: {zh: 已填内容仍在；出错详情见运行 checker serve 的窗口, en: what you typed is still here. The window that runs checker serve has the details}
pasted: {zh: 粘贴的表格, en: pasted table}
supplement_title: {zh: '{code} 的补充规定', en: 'A supplement to {code}'}
long_supplement:
  zh: '补充规定超过 {most} 个字符'
  en: 'the supplement is longer than {most} characters'
  fix: {zh: 改用文本编辑器和 checker rules lint, en: use a text editor and checker rules lint}
not_a_supplement:
  zh: 本页只能试用补充规定，不能替换已安装的规则包
  en: 'the page tries supplements, and cannot replace an installed pack'
  fix: {zh: 保留 amends，并使用一个新的 id, en: 'keep `amends`, and use an id of your own'}

page:
  title: {zh: 专项施工方案核查, en: Scheme checker}
  tasks: {zh: 任务, en: Tasks}
  prepare: {zh: 编制方案, en: Prepare}
  review: {zh: 审查方案, en: Review}
  rules: {zh: 规则, en: Rules}
  no_script: {zh: 本页需要启用 JavaScript。, en: This page needs JavaScript.}
  to_downloads: {zh: 下载与复审, en: Downloads}
  to_findings: {zh: 跳到核查结果, en: Skip to the findings}

  start_prepare: {zh: 边填写，边核查, en: Check a scheme as you write it}
  start_review: {zh: 审查报来的方案, en: Review a submitted scheme}
  drop: {zh: 把方案文件拖到这里, en: Drop a scheme here}
  choose: {zh: 选择文件…, en: Choose a file…}
  formats: {zh: Word 方案（.docx）、Excel 填报表、YAML 或 JSON, en: 'A Word scheme (.docx), an Excel form, YAML or JSON'}
  from_example: {zh: 从示例开始, en: Start from an example}
  from_nothing: {zh: 新建空白方案, en: Start an empty scheme}
  open: {zh: 打开, en: Open}
  create: {zh: 新建, en: Create}
  privacy:
    zh: 方案只保存在本浏览器标签页中，刷新不会丢失；关闭标签页前请先保存。本工具辅助工程师审查，不能代替审查。
    en: The scheme is kept in this browser tab alone. A reload loses nothing; save before you close the tab. This tool supports an engineer's review and does not replace it.
  too_large: {zh: '文件超过 {most} MB。Word 方案可删去图片后另存一份。', en: 'The file is larger than {most} MB. Of a Word scheme, save a copy without its pictures.'}
  not_opened: {zh: '未能打开 {file}。页面上仍是 {name} 及其结论。', en: '{file} was not opened. The page still shows {name} and its verdict.'}
  unreadable: {zh: 无法读取该文件。, en: The file could not be read.}
  offline: {zh: 连不上核查服务。请确认 checker serve 仍在运行；已填内容不会丢失。, en: The server does not answer. See that checker serve is still running; nothing that you typed is lost.}
  not_stored: {zh: 浏览器存不下这份方案，刷新会丢失修改，请及时保存。, en: 'The browser has no room for this scheme, so a reload would lose your changes. Save it.'}
  overtaken: {zh: 其间方案已有改动，请再操作一次。, en: The scheme changed in the meantime. Please do that again.}
  lose_scheme: {zh: 当前方案或审查决定尚未保存。仍要放弃吗？, en: 'The open scheme or your decisions are not saved. Leave them?'}
  save: {zh: 保存为, en: Save as}
  undo: {zh: 撤销, en: Undo}
  close: {zh: 关闭方案, en: Close scheme}
  dismiss: {zh: 关闭, en: Close}
  cancel: {zh: 取消, en: Cancel}

  inputs: {zh: 方案数据, en: Inputs}
  form_help: {zh: 修改任一数值，结果随即更新。数值可带单位，如 110 mm。, en: 'Change a value and the findings follow. A value may carry its unit, as in 110 mm.'}
  to_supply: {zh: '还有 {count} 项数据待填。只列出会影响结果的项目。', en: 'Inputs still to supply: {count}. Only those that can change a finding are asked for.'}
  next_wanted: {zh: 下一个待填项, en: Next to supply}
  need_binding: {zh: 待填, en: needed}
  need_advisory: {zh: 待填（建议性）, en: for advice}
  assumed: {zh: 未填，现按“无”或默认值核查：, en: 'Checked as absent, or by default:'}
  more_fields: {zh: '其他项目（{count}）', en: 'Other inputs ({count})'}
  whole_scheme: {zh: 工程与核查范围, en: Project and scope}
  add_work: {zh: 添加分项工程, en: Add a work}
  remove_work: {zh: 删除此分项工程, en: Remove this work}
  remove_group: {zh: '删除“{name}”', en: 'Remove “{name}”'}
  add_row: {zh: 添加一行, en: Add a row}
  remove_row: {zh: '删除第 {number} 行', en: 'Remove row {number}'}
  all_rows: {zh: '显示全部 {count} 行', en: 'Show all {count} rows'}
  row: {zh: '第 {number} 行', en: 'Row {number}'}
  line: {zh: '第 {number} 行', en: 'Line {number}'}
  none: {zh: 没有, en: There are none}
  stated_none: {zh: 已声明没有。, en: Stated that there are none.}
  empty_list: {zh: 无, en: none}
  paste: {zh: 从 Excel 粘贴, en: Paste from Excel}
  paste_help:
    zh: 连同表头一起复制，粘贴到下面。列的顺序不限，表头中的单位会自动换算。原有各行将被替换。
    en: Copy the cells with their headings and paste them below. Columns may be in any order, and units in headings are converted. The present rows are replaced.
  take_paste: {zh: 填入表格, en: Fill the table}
  draft: {zh: 草稿：尚未经人确认, en: A draft that nobody has confirmed}
  confirmed: {zh: 读自 Word 文件，已确认, en: 'Read from Word, and confirmed'}
  absent_is_none: {zh: 未填的锚杆、帷幕、局部荷载等，一律按“没有”核查。, en: 'Anchors, a curtain, local loads and the like are checked as “none” if they are left out.'}
  still_open: {zh: "以下各项仍未填写，将按“没有”、默认值或缺少数据核查：\n\n{list}\n\n仍要确认吗？", en: "These are still empty, and will be checked as none, by default or as missing:\n\n{list}\n\nConfirm all the same?"}
  confirm_draft: {zh: 我已对照原文逐项核对，确认数据, en: I have compared every value with the document}

  findings: {zh: 核查结果, en: Findings}
  checking: {zh: 核查中, en: Checking}
  loading: {zh: 正在载入…, en: Loading…}
  unchecked: {zh: 未能核查, en: Not checked}
  again: {zh: 重新核查, en: Check again}
  figures: {zh: 简图, en: Drawings}
  more_figures: {zh: '另有 {count} 幅图见计算书。', en: 'The calculation book has {count} more.'}
  attention: {zh: 需处理, en: Needs attention}
  all: {zh: 全部, en: All}
  any_strength: {zh: 全部严格程度, en: Any strength}
  any_standard: {zh: 全部标准, en: Any standard}
  search: {zh: 搜索条文或内容, en: Search}
  unlisted: {zh: 没有符合筛选条件的核查项。, en: No finding matches the filters.}
  applies_when: {zh: 适用条件, en: Applies when}
  numbers: {zh: 代入数值, en: With numbers}
  suggest: {zh: 怎样改才能满足？, en: 'What would pass?'}
  suggest_help: {zh: 逐项试算可调整的设计参数。, en: Tries the sizes that a designer can change.}
  suggesting: {zh: 正在试算，可能需要半分钟…, en: Trying sizes. This can take half a minute…}
  no_remedies: {zh: 不满足的项目都不取决于可调整的设计参数，无可试算。, en: 'No failure rests on a size that a designer can change, so there is none to try.'}
  apply: {zh: 采用, en: Apply}

  answer: {zh: 回答, en: Answer}
  evidence: {zh: 依据（章节、图号或文件）, en: 'Evidence (chapter, drawing or document)'}
  reason: {zh: 意见或理由, en: Comment or reason}
  reviewer: {zh: 审查人, en: Reviewer}
  fill_in: {zh: 请先填写此项, en: Fill this in first}
  met: {zh: 满足, en: Met}
  not_met: {zh: 不满足, en: Not met}
  accept: {zh: 同意偏离, en: Accept the departure}
  accepted: {zh: 已同意偏离, en: Departure accepted}
  comment: {zh: 记为意见, en: Add as a comment}
  remark: {zh: 意见, en: Comment}
  for_row: {zh: '仅针对：{row}', en: 'For {row} alone'}
  edited: {zh: 这份方案已在本页修改过，与原文件不同。, en: This scheme has been changed on this page. It is not the file as it came.}
  downloads: {zh: 下载, en: Download}
  opinion: {zh: 审查意见, en: Opinion}
  report: {zh: 计算书, en: Calculation book}
  decisions: {zh: 审查决定, en: Your decisions}
  no_decisions: {zh: 展开任一核查项，即可回答问题或写下意见。, en: Open a finding to answer its question or to comment.}
  withdraw: {zh: 撤回此决定, en: Withdraw this decision}
  save_review: {zh: 保存审查文件, en: Save review file}
  open_review: {zh: 打开…, en: Open…}
  lose_review: {zh: 现有审查决定尚未保存。仍要替换吗？, en: 'Your decisions are not saved. Replace them?'}
  leave_review:
    zh: 现有审查决定不会带到这个文件。若它是修改稿，请取消，改用“与修改稿对比”。仍要打开吗？
    en: Your decisions will not go with this file. If it is a new version, cancel and use “Compare with a new version”. Open it all the same?
  not_counted: {zh: 此处的结论未计入审查决定。审查结论请看“审查方案”。, en: This verdict leaves out the reviewer's decisions. See Review for the one that counts them.}
  orphan:
    zh: '对 {subject} 曾判为不满足（{reason}），而该核查项已不存在。撤回此决定之前，不会判为符合。'
    en: '{subject} was found not met ({reason}), and that finding is gone. The scheme cannot be compliant until the decision is withdrawn.'
  resubmission: {zh: 复审, en: Resubmission}
  resubmission_help: {zh: 看改了什么、改正了什么、还有什么不满足。, en: 'See what changed, what is fixed and what still fails.'}
  compare: {zh: 与修改稿对比…, en: Compare with a new version…}
  with_decisions: {zh: 两个结论已计入你的审查决定；下列改动和核查项按报来的内容对比。, en: 'The two verdicts count your decisions. The changes and findings below are compared as submitted.'}
  your_noes: {zh: '你判为不满足的问题（{count}）', en: 'Questions that you found not met ({count})'}
  look_again: {zh: '{why}，须重新审查', en: '{why}: look at it again'}
  no_difference: {zh: 两稿数据相同，且都没有不满足项。, en: 'The two have the same data, and neither has a failure.'}
  adopt: {zh: 改为审查修改稿, en: Review the new version}

  pack: {zh: 标准, en: Standard}
  book: {zh: 规则手册, en: Rule book}
  rule: {zh: 规则, en: Rule}
  kind_checks: {zh: 核查项, en: Checks}
  kind_let: {zh: 公式与表, en: Formulas and tables}
  amend: {zh: 试改, en: Try a change}
  try_title: {zh: 试改规则, en: Try a change to a rule}
  try_help: {zh: 修改写成一份补充规定，只在本页试用。已安装的规则不会改变。, en: 'Changes make up a supplement, which is tried on this page alone. The installed rules never change.'}
  try_on: {zh: 试用方案, en: Try it on}
  rule_file: {zh: 修改的规则, en: The changed rules}
  manifest: {zh: 名称、适用地区与施行日期, en: 'Name, regions and dates'}
  trying: {zh: 正在检查并试算…, en: Linting and trying…}
  does_not_load: {zh: 未能试用，请先处理上面的问题。, en: It could not be tried. See the messages above.}
  lint_clean: {zh: 规则检查未发现问题, en: Lint finds no problem}
  lint_problems: {zh: '可以试用，但有 {count} 个问题（见上）', en: 'It loads. Problems, shown above: {count}'}
  impact: {zh: 对当前方案的影响, en: On the open scheme}
  no_flips: {zh: 没有核查项改变结果。若方案不采用这本标准，修改对它不起作用。, en: No finding changes. A change has no effect on a scheme that is not checked against this standard.}
  no_scheme: {zh: 打开一份方案，即可看到哪些结果会改变。, en: Open a scheme to see which findings would change.}
  save_supplement: {zh: 下载补充规定, en: Download the supplement}
  discard: {zh: 放弃, en: Discard}
  lose_supplement: {zh: 放弃正在编写的补充规定？, en: 'Discard the supplement that you are writing?'}
