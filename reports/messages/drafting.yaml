# Drafts from Word documents.
convert_first:
  zh: 这是 Word 文档，不能直接核查
  en: this is a Word document, which is not checked as it is
  fix:
    zh: '先转为草稿：checker convert "{file}" 草稿.xlsx，逐项核对后再核查草稿'
    en: 'convert it first: checker convert "{file}" draft.xlsx, then go through the draft and check that'
old_word:
  zh: 这是 .doc、.wps、RTF 或 ODT 格式的文档，只能读取 .docx
  en: this is a .doc, .wps, RTF or ODT document, and only .docx is read
  fix:
    zh: 用 Word 或 WPS 打开，选“文件 → 另存为 → Word 文档 (*.docx)”，再用 checker convert 转为草稿；只改扩展名无效
    en: open it in Word or WPS, choose File → Save As → Word Document (*.docx), and give that to checker convert; renaming it is not enough
pdf:
  zh: 这是 PDF 文件，只能读取 .docx
  en: this is a PDF, and only .docx is read
  fix:
    zh: 最好向编制人索取 Word 原稿；或用 Word 打开此 PDF，另存为 .docx 并核对表格，再用 checker convert 转为草稿。扫描件须手工填表（checker template）
    en: ask its author for the Word original, or open the PDF in Word, save it as .docx, look over its tables and give that to checker convert. For a scan, fill in a form (checker template)
encrypted:
  zh: 文档设有打开密码
  en: the document is protected by a password
  fix: {zh: 另存一份不带密码的 .docx, en: save a copy as .docx without one}
damaged:
  zh: '文档已损坏，或不是 .docx 文档（{cause}）'
  en: 'the document is damaged, or is not a .docx ({cause})'
  fix: {zh: 用 Word 或 WPS 打开并另存为 .docx, en: open it in Word or WPS and save it as .docx}
no_text:
  zh: 文档中没有可读的文字；图片和扫描页不读取
  en: the document has no text to read; pictures and scanned pages are not read
  fix: {zh: 使用 Word 原稿，或手工填表（checker template）, en: 'use the Word original, or fill in a form (checker template)'}

paragraph: {zh: '第 {number} 段', en: 'paragraph {number}'}
table: {zh: '第 {number} 个表', en: 'table {number}'}
cell: {zh: '第 {number} 个表第 {row} 行第 {column} 列', en: 'table {number}, row {row}, column {column}'}
under: {zh: '{place}（{heading}）', en: '{place} ({heading})'}
whole: {zh: 全文, en: the whole document}
work: {zh: '分项 {id}', en: 'work {id}'}
profile: {zh: '土层剖面 {id}', en: 'profile {id}'}
row: {zh: '{label} 第 {number} 行', en: '{label}, row {number}'}
rows: {zh: '{count} 行', en: '{count} rows'}

rough: {zh: 是范围、约数或极值，不是一个确定的值, en: 'a range, a rough figure or an extreme, not one definite value'}
bound: {zh: 是限值或条件，不是设计取值, en: 'a limit or a condition, not a design value'}
something_else: {zh: '句中或标题中有“{word}”，可能指局部或别的对象', en: 'the sentence or its heading has “{word}”, so it may be about a part or something else'}
tentative:
  zh: '附近有“{word}”，此值可能尚未确定'
  en: '“{word}” stands near it, so the value may not be settled'
one_side:
  zh: '附近有“{word}”，此值可能只适用于局部'
  en: '“{word}” stands near it, so the value may hold for one part only'
unknown_lead: {zh: '不能确定“{lead}”指的是什么', en: 'it is not certain what “{lead}” refers to'}
changed: {zh: 句中提到变更，不能确定以哪个值为准, en: 'the sentence speaks of a change, so it is not certain which value holds'}
no_value: {zh: 此种写法无法识别, en: this wording is not known}
section_after: {zh: 剖面名写在数值之后，不能确定对应关系, en: 'the section is named after the value, so which belongs to which is not certain'}
unknown_table: {zh: 不是土层、土钉、锚杆或参数表，未读取, en: 'not read: it is no table of soil, nails, anchors or parameters that is known'}
unknown_column: {zh: 此列的表头无法识别，整列未读取, en: 'the heading is not known, so the column is not read'}
unknown_label: {zh: 此项的名称无法识别，未读取, en: 'the name is not known, so its value is not read'}
unknown_cell: {zh: 此行所属的类别没有这一列，未读取, en: 'not read: a row of this kind has no such field'}
refused_table: {zh: '整表未读取：{cause}', en: 'the table is not read: {cause}'}
no_rows: {zh: 没有可填入此值的参数表, en: there is no table whose rows could take this value}
which_section: {zh: 文档有多个剖面，不能确定此表属于哪一个, en: 'there are several sections, and it is not said which this table is for'}
which_profile: {zh: '不能确定 {work} 采用哪一个土层剖面', en: 'it is not said which soil profile {work} stands in'}
no_work: {zh: 不能确定此值属于哪项工程, en: it is not certain which work this is about}
no_field: {zh: '“{type}”没有这一项', en: 'the type “{type}” has no such field'}
no_type: {zh: '不能确定 {work} 的类型，暂列为“{type}”', en: 'the type of {work} cannot be told, so it is entered as “{type}”'}
several_types: {zh: '{work} 提到多种类型（{types}），暂按“{type}”，请核实', en: '{work} mentions several types ({types}). It is entered as “{type}”: confirm that'}
no_headings: {zh: 没有找到标题，章节未核对, en: 'no headings were found, so the chapters are not checked'}
objects: {zh: '{count} 处图片、公式或嵌入对象未读取', en: 'pictures, equations and embedded objects are not read: {count}'}
revisions: {zh: '{count} 处修订删除、删除线或隐藏的文字未作为数据；修订插入的文字已读取', en: 'deleted, struck-through or hidden passages are not taken as data: {count}. Tracked insertions are read'}
differ: {zh: 各处不一致，已留空, en: 'the places disagree, so it is left empty'}
omitted:
  zh: 文中提到，但未读入。不补填即按“没有”核查，相关条文不再适用
  en: mentioned, but not read. Unless it is filled in it is checked as “none”, and its clauses do not apply

chapter:
  found: {zh: 有, en: found}
  missing: {zh: 未找到此标题, en: no such heading found}
  unknown: {zh: 未核对, en: not checked}
standard:
  in_force: {zh: 版本清单中为现行, en: in force by the list of editions}
  withdrawn: {zh: '已废止，有效至 {until}', en: 'withdrawn; in force until {until}'}
  replaced: {zh: '已废止，有效至 {until}，由 {successor} 代替', en: 'withdrawn; in force until {until}, replaced by {successor}'}
  then_in_force: {zh: '{status}；在方案日期 {date} 仍有效', en: '{status}; still in force on the date of the scheme, {date}'}
  unknown: {zh: 未知：不在版本清单中，请自行查证, en: 'unknown: not in the list of editions, so look it up'}
  other_edition: {zh: '未知：清单中没有此版本，只有 {known}', en: 'unknown: the list has no such edition, only {known}'}
  no_year: {zh: '未知：未写年号；清单中有 {known}', en: 'unknown: no year is given; the list has {known}'}

summary:
  zh: '草稿：读取 {values} 个值；矛盾 {conflicts} 处，提到而未读入 {omissions} 项，未读懂 {unread} 处，未找到的章节 {chapters} 个，已废止的标准 {withdrawn} 项。'
  en: 'Draft: values read {values}, conflicts {conflicts}, mentioned but not read {omissions}, not understood {unread}, chapters not found {chapters}, withdrawn standards {withdrawn}.'
confirm:
  zh: 对照原文逐项核对并补全，再把“未经确认的草稿”（draft）改为“否”。在此之前不会判为符合。
  en: Compare each value with the document, fill in the rest, then set “Unconfirmed draft” (draft) to no. Until then it is never compliant.
notes:
  conflicts: {zh: 矛盾之处（已留空）, en: Conflicts (left empty)}
  omissions: {zh: 提到而未读入（按没有核查）, en: Not read (counts as none)}
  not_understood: {zh: 未读懂的内容, en: Not understood}
  chapters: {zh: 章节核对, en: Chapters}
  standards: {zh: 引用标准, en: Standards cited}
  sources: {zh: 数据出处, en: Sources}
column:
  item: {zh: 内容, en: What}
  value: {zh: 读得的值, en: Value read}
  place: {zh: 位置, en: Place}
  text: {zh: 原文, en: Text}
  reason: {zh: 原因, en: Why}
  result: {zh: 结果, en: Result}
  path: {zh: 路径, en: Path}
none: {zh: 无, en: None}
