# The words of forms, and faults in their layout. The reader knows yes, no, none and present by these spellings.
scheme: {zh: 方案, en: Scheme}
choices: {zh: 选项, en: Choices}
work: {zh: 分项工程编号, en: Id of the work}
number: {zh: 序号, en: No.}
'yes': {zh: 是, en: 'yes'}
'no': {zh: 否, en: 'no'}
none: {zh: 无, en: none}
quoted_none: {zh: “无”, en: '"none"'}
present: {zh: 有, en: present}
stop: {zh: 。, en: '. '}
if_blank: {zh: '不填表示：{meaning}', en: 'If left blank: {meaning}'}
default: {zh: '不填时取：{value}', en: 'Default: {value}'}
notations: {zh: '也可写成 {examples}', en: 'May be written as {examples}'}
several: {zh: 多个值用分号隔开, en: Separate values with semicolons}
slope: {zh: '写成 1:0.3 的形式', en: 'Write it like 1:0.3'}
date: {zh: 写成 2026-03-01 的形式, en: Write it like 2026-03-01}
range: {zh: '可填 {low}～{high}（不是规范限值）', en: 'Accepts {low} to {high} (not a limit of the code)'}
level_of: {zh: 给出地面标高后，可代替相应的深度, en: May stand for the depth once the ground level is given}
running_total_of: {zh: 自第一行累计，可代替各行的厚度, en: Counted from the first row; may stand for the thickness of each}
see: {zh: '在工作表“{sheet}”中填写', en: 'Fill in the sheet "{sheet}"'}
fields_remark: {zh: 在浅黄色单元格中填写；不知道的留空。, en: Fill in the pale yellow cells. Leave blank what is not known.}
guide_title: {zh: 填表说明, en: How to fill in}
guide:
  values:
    zh: 在浅黄色单元格中填写。不带单位的数按所注单位计，也可自带单位，如 110mm、8米。
    en: Fill in the pale yellow cells. A bare number is in the unit shown, or it may carry its own, such as 110mm.
  blanks:
    zh: 留空、“—”或“/”表示未给出，不会当作 0；核查结果会列出还缺哪些数据。某张表确实一行也没有时，在指向它的那一行填“无”。
    en: >-
      A blank, "—" or "/" means not given, never zero, and the result lists what is still needed. If a table really has
      no rows, write "none" in the row that points to it.
  examples:
    zh: 以【例】开头的灰字是示例，不会被读作数据。示例行可以保留，也可以整行删除。
    en: Grey text that begins with [e.g.] is an example, and is never read as data. Keep its rows or delete them whole.
  tables:
    zh: 每张表一行一项，行数不够就往下续写。把鼠标停在表头上可见说明。一项之下还有多行时（剖面的各土层、试验的各级读数），该项本身只写在第一行。
    en: >-
      A table has a row for each entry; go on below when the rows run out. Point at a heading for its help. Where an
      entry has rows of its own (a profile's layers, a test's readings), write the entry itself in the first of them.
  works:
    zh: 同类分项工程有多个时，在其工作表中再插入一列，表头写“填写 2”，并在各表的“分项工程编号”列写明每项属于哪一个。
    en: >-
      For another work of the same type, insert a column headed "Value 2" in that type's sheet, and give each entry of
      the tables the id of its work.
  layout:
    zh: 可以调整列的顺序、修改所注单位、增加“备注”列。请保留字段名和以 checker-form 开头的小字，不要隐藏有数据的行列。
    en: >-
      Columns may be reordered, units changed and a Remarks column added. Keep the field names and the small line that
      begins with checker-form, and hide no row or column that has data.
  check: {zh: 保存后运行：checker check 文件名.xlsx, en: 'Save it, and run: checker check FILE.xlsx'}
yaml_guide:
  zh: |-
    {title}方案。在半角冒号和一个空格之后填值；不知道的留空，留空不会当作 0。
    列表和可有可无的部分已注释掉：用到时删去各行开头的“# ”，列表每多一项就重复一次以“- ”开头的那一段。
    列表也可以指向同一文件夹中的表格，如 layers: 土层.csv。注释中【例】之后是示例。
  en: |-
    {title}. Write each value after its colon and a space. Leave blank what is not known: a blank is never zero.
    Lists and optional parts are commented out. To use one, remove "# " from the start of its lines, and repeat
    the part that begins with "- " for each entry. A list may instead point to a table, as in layers: layers.csv.

not_a_form:
  zh: 这是一张表格，不是方案：其中没有 checker-form 标记
  en: 'this is a table and not a scheme: it has no checker-form tag'
  fix:
    zh: 用 checker template 生成表单后填写，或在方案中引用此表
    en: fill in a form from checker template, or point to this table from a scheme
newer:
  zh: '工作簿的版式是第 {version} 版，本程序还不认识'
  en: 'the workbook has layout {version}, which is newer than this program'
  fix: {zh: 升级 checker, en: upgrade checker}
unknown_type:
  zh: '没有工程类型 {name}'
  en: 'there is no type of work {name}'
  fix: {zh: '用 --rules 指定定义它的规则包；或者{hint}', en: 'name the pack that defines it with --rules, or {hint}'}
unknown_list:
  zh: '没有列表 {name}'
  en: 'there is no list {name}'
  fix: {zh: 用 --rules 指定定义它的规则包，或删去此工作表, en: 'name the pack that defines it with --rules, or delete the sheet'}
one_scheme:
  zh: 工作簿应有且只有一张填了内容的“方案”工作表
  en: the workbook needs exactly one Scheme sheet, with one column filled in
  fix: {zh: 从新生成的表单中复制该表，或删去多余的, en: 'copy the sheet from a new form, or delete the extra one'}
untagged:
  zh: 此工作表像是方案的数据，但没有 checker-form 标记，无法确定它是哪一部分
  en: the sheet looks like data of the scheme, but has no checker-form tag to say which
  fix:
    zh: '把内容贴到表单原有工作表的标记之下；若只是草稿，在工作表名前加 #'
    en: 'paste it below the tag of the form''s own sheet; if it is only a draft, put # before the sheet''s name'
no_headings:
  zh: 找不到“填写”和“字段名”所在的表头行
  en: the row with the headings Value and Field is not found
  fix: {zh: 按新生成的表单恢复表头, en: restore it from a new form}
no_name:
  zh: 此行有值，却没有字段名
  en: the row has a value but no field name
  fix: {zh: 把值填到表单原有的行中，或补上字段名, en: 'move the value to a row of the form, or add the field''s name'}
wrong_column:
  zh: '“{text}”不在“填写”列中'
  en: '"{text}" is not in a Value column'
  fix: {zh: 移到“填写”列；备注请另加一列，表头写“备注”, en: 'move it there; for remarks, add a column headed Remarks'}
two_units:
  zh: '名称中的单位 {one} 与单位列的 {other} 不同'
  en: 'the label says {one} and the Unit column says {other}'
  fix: {zh: 只在单位列写单位, en: give the unit in the Unit column alone}
which_work:
  zh: 同类分项工程有多个，此行未写属于哪一个
  en: there are several works of this type, and the row does not say which it belongs to
  fix: {zh: 填写分项工程编号, en: give the id of its work}
no_work:
  zh: '此行属于 {name}，但工作簿中没有这类分项工程'
  en: 'the row is for a {name}, but the workbook has no such work'
  fix: {zh: 在该类型的工作表中至少填写编号, en: give at least its id in the sheet of that type}
filled_in:
  zh: 已存在，可能已有人填写或修改，未覆盖
  en: it exists and someone may have worked on it, so it was left as it is
  fix: {zh: 换一个名称，或加 --force 覆盖它, en: 'choose another name, or add --force to replace it'}
lossy:
  zh: 此格式不能原样保存该方案，未写入文件
  en: this format cannot hold the scheme unchanged, so nothing was written
  fix: {zh: 改用 .yaml 或 .json；也可核对是否有名称与“合计”等表格用语相同, en: 'use .yaml or .json, or look for a name that a table would take for a total or a note'}
