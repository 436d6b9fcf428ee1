# Faults in a scheme or any other file. Each has its fix.
fix: {zh: '修改：{fix}', en: 'Fix: {fix}'}
did_you_mean: {zh: '是否应为 {name}？', en: 'did you mean {name}?'}
use_one_of: {zh: '可用：{names}', en: 'use one of: {names}'}
remove_it: {zh: 删去此项, en: remove it}
add_row: {zh: '在 {list} 中增加 id 为 {id} 的一项', en: 'add an entry with id {id} to {list}'}
split_entry:
  zh: 键后用半角冒号加一个空格；小数点用“.”；含逗号的文字加引号
  en: put an ASCII colon and a space after a key, a point in decimals, and quotes around text with a comma
in_unit: {zh: '（单位 {unit}，或自带单位）', en: ', in {unit} or followed by its unit'}
bare_unit: {zh: '；不带单位的数按 {unit} 计', en: '; a bare number is taken in {unit}'}
further_row: {zh: '{title}（计算需要已给范围以外的一项）', en: '{title} (the calculation reaches past the last one given)'}
unanswered: {zh: 方案未作答, en: The scheme does not answer this question}
repealed: {zh: '已由 {pack} 取消：{reason}', en: 'Repealed by {pack}: {reason}'}
edition_title: {zh: '{code} 在方案日期现行有效', en: '{code} is in force on the date of the scheme'}
edition_local: {zh: '地方补充规定 {code} 是否适用', en: 'Whether the local supplement {code} applies'}
withdrawn: {zh: '{code} 已废止，有效期至 {until}。', en: '{code} is withdrawn; its last day was {until}.'}
not_yet: {zh: '{code} 自 {start} 起才施行，不能代替此前有效的规定。', en: '{code} comes into force only on {start}, and cannot stand for the rules in force before.'}
elsewhere: {zh: '{code} 不适用于工程所在地区，不能代替当地有效的规定。', en: '{code} is for another region, and cannot stand for the rules in force at the site.'}
successor: {zh: '代替它的是 {id}。', en: 'Its successor is {id}.'}
no_rules: {zh: '{code} 当时有效，但没有它的规则包，未作核查。', en: '{code} was in force then, but it has no pack and was not checked.'}
written: {zh: '已写入 {file}', en: 'Wrote {file}'}

unreadable:
  zh: '无法读取文件（{cause}）'
  en: 'cannot read the file ({cause})'
  fix: {zh: 检查路径和权限, en: check the path and its permissions}
unwritable:
  zh: '无法写入文件（{cause}）'
  en: 'cannot write the file ({cause})'
  fix: {zh: 关闭占用该文件的程序，或换一个位置, en: 'close the program that has it open, or choose another place'}
over_input:
  zh: 输出会覆盖输入文件
  en: the output would overwrite an input
  fix: {zh: 换一个文件名, en: choose another name}
yaml_syntax:
  zh: 'YAML 语法有误（{cause}）'
  en: 'not valid YAML ({cause})'
  fix:
    zh: 检查此行及上一行的缩进（不用制表符）、括号、引号和半角冒号
    en: check the indentation (no tabs), brackets, quotes and ASCII colons of this line and the one before
yaml_tag:
  zh: '不接受 YAML 标签 {tag}'
  en: 'the YAML tag {tag} is not accepted'
  fix: {zh: 删去标签；类型由字段定义决定, en: remove the tag; the schema gives the type}
several_documents:
  zh: 一个文件中有多个文档
  en: the file holds more than one document
  fix: {zh: 删去 ---，或分成多个文件, en: 'remove the ---, or split the file'}
complex_key:
  zh: 键只能是名称
  en: a key has to be a plain name
  fix: {zh: '写成“名称: 值”', en: 'write name: value'}
unknown_key:
  zh: '没有字段 {key}'
  en: 'unknown key {key}'
  fix: {zh: '{hint}', en: '{hint}'}
repeated_key:
  zh: '{key} 重复，第 {line} 行已给出'
  en: '{key} is repeated; line {line} has it already'
  fix: {zh: 只保留一个, en: keep one of them}
required:
  zh: '缺少必填项 {key}'
  en: '{key} is required'
  fix: {zh: '补上 {key}', en: 'add {key}'}
no_type:
  zh: 缺少工程类型 type
  en: type is required
  fix: {zh: '可用：{names}', en: 'use one of: {names}'}
expected_object:
  zh: 此处应为一组字段
  en: a group of fields is expected here
  fix: {zh: '写成“名称: 值”，每项一行', en: 'write name: value, one to a line'}
expected_array:
  zh: 此处应为列表
  en: a list is expected here
  fix: {zh: '写成 [a, b]，或每项一行并以“- ”开头', en: 'write [a, b], or start each entry with "- "'}
expected_scalar:
  zh: 此处应为一个值
  en: one value is expected here
  fix: {zh: 填一个值；没有则删去此项, en: 'give one value, or leave the entry out'}
not_a_number:
  zh: '“{text}”不是一个数'
  en: '"{text}" is not one number'
  fix: {zh: '填一个数{unit}，小数点用“.”', en: 'write one number with a decimal point{unit}'}
not_whole:
  zh: '“{text}”不是整数'
  en: '"{text}" is not a whole number'
  fix: {zh: 填整数, en: write a whole number}
unknown_unit:
  zh: '无法识别单位“{unit}”'
  en: 'unknown unit "{unit}"'
  fix: {zh: '{hint}', en: '{hint}'}
wrong_unit:
  zh: '“{text}”的单位不能换算为 {unit}'
  en: 'the unit of "{text}" does not convert to {unit}'
  fix: {zh: '按 {unit} 填写', en: 'give the value in {unit}'}
no_unit:
  zh: '此项没有单位，却写成“{text}”'
  en: '"{text}" has a unit, but this is a pure number'
  fix: {zh: 去掉单位, en: leave the unit out}
not_a_slope:
  zh: '“{text}”不是坡率'
  en: '"{text}" is not a slope'
  fix: {zh: '按“高:宽”填写，如 "1:0.3"', en: 'write rise:run, such as "1:0.3"'}
not_a_date:
  zh: '“{text}”不是日期'
  en: '"{text}" is not a date'
  fix: {zh: '按年、月、日写，如 2026-03-01、2026年3月1日 或 2026-03-01 08:30', en: 'write the year first and no time zone: 2026-03-01, or 2026-03-01 08:30'}
not_yes_or_no:
  zh: '“{text}”不是“是”或“否”'
  en: '"{text}" is neither yes nor no'
  fix: {zh: 填 yes 或 no（是、否）, en: write yes or no}
not_a_choice:
  zh: '“{text}”不在可选范围内'
  en: '"{text}" is not one of the choices'
  fix: {zh: '{hint}', en: '{hint}'}
out_of_range:
  zh: '{value} 超出可能范围（{range}）'
  en: '{value} is outside the possible range ({range})'
  fix: {zh: '核对数值{hint}', en: 'check the figure{hint}'}
too_few:
  zh: '列表至少需要 {count} 项'
  en: 'the list needs at least {count} entries'
  fix: {zh: 补足各项；尚无数据则删去整个列表, en: 'add them, or leave the list out until they are known'}
too_many:
  zh: '列表最多 {count} 项'
  en: 'the list takes at most {count} entries'
  fix: {zh: 合并或删去多余的项, en: merge or remove the rest}
repeated_item:
  zh: 列表中有重复项
  en: the list repeats an entry
  fix: {zh: 每项只写一次, en: give each entry once}
invalid:
  zh: '“{text}”的写法不对'
  en: '"{text}" is not in the right form'
  fix: {zh: '{expected}', en: '{expected}'}
repeated_id:
  zh: '{id} 重复'
  en: '{id} is repeated'
  fix: {zh: 每项用不同的编号，或删去重复项, en: 'give each entry its own id, or remove the repeat'}
unknown_id:
  zh: '{list} 中没有 {id}'
  en: 'there is no {id} in {list}'
  fix: {zh: '{hint}', en: '{hint}'}
disagree:
  zh: '{one} 相当于 {value}，与 {other} 不一致'
  en: '{one} comes to {value}, which contradicts {other}'
  fix: {zh: 只保留正确的一个, en: keep the one that is right}
unknown_pack:
  zh: '没有规则包 {id}'
  en: 'there is no pack {id}'
  fix: {zh: '{hint}', en: '{hint}'}
pack_not_for_type:
  zh: '规则包 {id} 不含 {type} 的规则'
  en: 'the pack {id} has no rules for {type}'
  fix: {zh: '{hint}', en: '{hint}'}
unknown_question:
  zh: '没有问题 {id}'
  en: 'there is no question {id}'
  fix: {zh: '{hint}', en: '{hint}'}
not_a_question:
  zh: '{id} 由计算判定，不能用回答代替'
  en: '{id} is computed, so an answer cannot settle it'
  fix: {zh: 删去此回答，提供它所需的数据, en: remove the answer and supply the data that it needs}
unknown_item:
  zh: '该问题没有针对 {item} 提出'
  en: 'the question is not asked of {item}'
  fix: {zh: '{hint}', en: '{hint}'}
