# Faults in a rule pack, found when it loads.
syntax:
  zh: '公式“{formula}”在“{near}”处无法解析'
  en: 'the formula "{formula}" cannot be read near "{near}"'
  fix:
    zh: 检查括号；乘号要写出（20*kPa）；相等写 ==；λ 写作 lamda；符号用半角
    en: check the brackets, write every product (20*kPa), == for equality, lamda for λ, and ASCII signs
not_allowed:
  zh: '公式中不允许出现“{text}”'
  en: '"{text}" is not allowed in a formula'
  fix: {zh: 只用数、名称、运算符和规则语言的函数, en: 'use numbers, names, operators and the functions of the rule language'}
wrong_operator:
  zh: '“{text}”用了 ^、& 或 |'
  en: '"{text}" uses ^, & or |'
  fix: {zh: 乘方写 **，逻辑写 and、or, en: 'write ** for a power, and the words and, or for logic'}
too_complex:
  zh: 公式过长或嵌套过深
  en: the formula is too long or nests too deeply
  fix: {zh: 拆成几个命名的量, en: split it into named quantities}
unknown_name:
  zh: '未知名称 {name}'
  en: 'unknown name {name}'
  fix: {zh: '{hint}', en: '{hint}'}
unknown_import:
  zh: '找不到 for_each 相同的量 {name}'
  en: 'there is no quantity {name} with the same for_each'
  fix: {zh: '{hint}', en: '{hint}'}
unknown_choice:
  zh: '没有类别“{text}”'
  en: 'there is no category "{text}"'
  fix: {zh: '{hint}', en: '{hint}'}
ambiguous:
  zh: '{name} 有多处定义：{places}'
  en: '{name} is defined more than once: {places}'
  fix:
    zh: '改名，或在本条的 let 中写 {name}: {{from: {clause}/{name}}}'
    en: 'rename one, or choose in this clause''s let: {name}: {{from: {clause}/{name}}}'
name_taken:
  zh: '{name} 不能用作名称：它是单位、常数或已有的变量，或含有不允许的字符'
  en: '{name} cannot be a name: it is a unit, a constant or a variable already, or has odd characters'
  fix: {zh: '加下划线（{name}_），排版时不显示', en: 'add an underscore ({name}_), which is not printed'}
cycle:
  zh: '循环定义：{names}'
  en: 'these depend on each other in a circle: {names}'
  fix: {zh: 让其中一个不依赖其余；方程用 Root 求解, en: 'define one without the others, or solve the equation with Root'}
mismatch:
  zh: '“{text}”把{one}与{other}混在一起'
  en: '"{text}" mixes {one} with {other}'
  fix: {zh: 给每个数写上单位，如 20*kPa、5*deg, en: 'give every number its unit, such as 20*kPa or 5*deg'}
wrong_type:
  zh: '“{text}”是{found}，此处需要{wanted}'
  en: '"{text}" is {found}, where {wanted} is needed'
  fix: {zh: 核对公式及其单位, en: check the formula and its units}
exponent:
  zh: '“{text}”中带单位的量只能取固定的小指数'
  en: 'in "{text}", a value with a unit takes only a small, fixed exponent'
  fix: {zh: 经验公式用 takes 注明各量的单位, en: 'for an empirical formula, name the units of its numbers with takes'}
no_order:
  zh: '“{text}”比较的值没有大小之分'
  en: '"{text}" compares values that have no order'
  fix: {zh: 用 == 或 in, en: use == or in}
no_fields:
  zh: '{text} 不是一行数据，没有字段'
  en: '{text} is not one row, so it has no fields'
  fix: {zh: '对列表写 row.x for row in {text}', en: 'for a list, write row.x for row in {text}'}
needs_field:
  zh: '“{text}”需要带有 {name} 的行'
  en: '"{text}" needs rows that have {name}'
  fix: {zh: 核对参数, en: check the arguments}
which_row:
  zh: '{name} 还取决于 {row}，此处无法确定是哪一个'
  en: '{name} also depends on a {row}, and it is not clear here which'
  fix: {zh: '在恰有一个 {row} 的地方使用', en: 'use it where exactly one {row} is in scope'}
bad_call:
  zh: '“{text}”的参数不对'
  en: '"{text}" has the wrong arguments'
  fix: {zh: '写成 {usage}', en: 'write {usage}'}
not_optional:
  zh: '{text} 缺省时没有约定含义，不能用 given 判断'
  en: 'the absence of {text} has no documented meaning, so given cannot test it'
  fix: {zh: 直接使用该字段，或在字段定义中写明 absent, en: 'use the field directly, or say in its schema what absent means'}
continuum:
  zh: '{text} 只能单独用在 {use} 中'
  en: 'only a {use} of its own can range over {text}'
  fix: {zh: '写成 {use}(… for x in {text})', en: 'write {use}(… for x in {text})'}
check_on_continuum:
  zh: 不能对每个试算滑弧逐一核查
  en: trial circles cannot be checked one by one
  fix: {zh: 先用 ArgMin 取最不利者, en: take the critical one with ArgMin}
bad_for_each:
  zh: '“{text}”不是对一个列表各行的遍历'
  en: '"{text}" does not range over a list of rows'
  fix: {zh: 写成 nail in nails；筛选用 when 或命名的列表, en: 'write nail in nails; filter with when, or with a named list'}
one_of:
  zh: '{keys} 中须有且只有一项'
  en: 'exactly one of {keys} is needed'
  fix: {zh: 保留其中一项, en: keep one}
repeated_rule:
  zh: '规则编号 {id} 重复，另见 {place}'
  en: 'the rule id {id} is used at {place} too'
  fix: {zh: 加字母区分，如 5.4.2-3a, en: 'add a letter, as in 5.4.2-3a'}
unit_without_numbers:
  zh: 只有数的比较才能指定 unit
  en: unit belongs to a comparison of numbers
  fix: {zh: 删去 unit, en: remove unit}
bad_cell:
  zh: '无法识别表格单元“{text}”'
  en: 'the table cell "{text}" cannot be read'
  fix: {zh: 写一个值、any 或区间（8 < x <= 10）；插值列只能是数, en: 'write a value, any, or a band (8 < x <= 10); an interpolated key takes numbers only'}
row_width:
  zh: '此行有 {found} 格，应为 {wanted} 格'
  en: 'the row has {found} cells, not {wanted}'
  fix: {zh: '空格写 "-"', en: 'write "-" for an empty cell'}
key_unit:
  zh: '表头 {text} 带量纲，却未注明单位'
  en: 'the key {text} has a dimension but no unit'
  fix: {zh: '写成 {{value: {text}, unit: …}}', en: 'write {{value: {text}, unit: …}}'}
unaccounted:
  zh: '范围内的条文没有任何条目：{clauses}'
  en: 'clauses in scope have no entry: {clauses}'
  fix: {zh: 补上规则，或写明 informative、not_encoded 及理由, en: 'add their rules, or mark them informative or not_encoded with the reason'}
work_not_in_pack:
  zh: 'pack.yaml 的 works 中没有 {name}'
  en: '{name} is not among the works of pack.yaml'
  fix: {zh: 核对拼写，或把它加入 works, en: 'check the spelling, or add it there'}
no_packs:
  zh: 此文件夹及其子文件夹中没有 pack.yaml
  en: there is no pack.yaml in or under this folder
  fix: {zh: 核对路径；可用 checker rules export 导出一份, en: check the path; checker rules export writes a pack}
pack_twice:
  zh: '{other} 中也有规则包 {id}'
  en: 'the pack {id} is in {other} too'
  fix: {zh: 只保留一份, en: keep one copy}
type_twice:
  zh: '工程类型 {name} 已有定义'
  en: 'the type of work {name} is defined already'
  fix: {zh: 换一个文件名, en: give the file another name}
not_a_supplement:
  zh: '只有补充规定才能使用 {key}'
  en: 'only a supplement can have {key}'
  fix: {zh: 在 pack.yaml 中用 amends 写明所补充的规则包, en: 'name the pack that it amends in pack.yaml, with amends'}
no_target:
  zh: '{pack} 中没有 {id}'
  en: 'there is no {id} in {pack}'
  fix: {zh: '{hint}', en: '{hint}'}
target_twice:
  zh: '{pack} 中有多个 {id}'
  en: '{pack} has more than one {id}'
  fix: {zh: 改为修改用到它的量或规则, en: override the quantity or the rule that uses it}
overridden_twice:
  zh: '{id} 已被 {pack} 修改或取消（{place}）'
  en: '{id} is overridden or repealed by {pack} too ({place})'
  fix: {zh: 只保留一处，或错开二者的地区或有效期, en: 'keep one of them, or give them different regions or dates'}
bad_succession:
  zh: '无法代替 {id}'
  en: 'cannot replace {id}'
  fix: {zh: replaces 须是另一个已有的版本，并写明 in_force.from, en: 'name another edition that exists, and give in_force.from'}
huge_power:
  zh: '“{text}”的指数超过 {limit}'
  en: 'the exponent in "{text}" is beyond {limit}'
  fix: {zh: 核对公式, en: check the formula}
unknown_rule:
  zh: '没有规则 {id}'
  en: 'there is no rule {id}'
  fix: {zh: '{hint}', en: '{hint}'}
outside_pack:
  zh: 链接指向规则包文件夹之外
  en: a link leads out of the pack's folder
  fix: {zh: 把文件复制进来, en: copy the file in}
bad_reference:
  zh: '$ref {text} 指向文件夹之外、指向的不是可见的 YAML 文件，或形成循环'
  en: '$ref {text} leads out of the folder, to a hidden file or one that is not YAML, or round in a circle'
  fix: {zh: 指向同一文件夹内的另一个 YAML 文件, en: refer to another YAML file of the same folder}
field_twice:
  zh: '字段 {name} 重复定义'
  en: 'the field {name} is declared twice'
  fix: {zh: 改名；向已有的组添加字段时不写 type, en: 'rename it; to add fields to an existing group, leave out type'}
bad_default:
  zh: '默认值不合法：{cause}'
  en: 'the default is not valid: {cause}'
  fix: {zh: 修改 default, en: correct the default}

type_measure: {zh: '以 {unit} 计的量', en: 'a value in {unit}'}
type_number: {zh: 纯数, en: a pure number}
type_any_number: {zh: 数, en: a number}
type_truth: {zh: 是非条件, en: a condition}
type_moment: {zh: 日期, en: a date}
type_text: {zh: 文字, en: text}
type_listof: {zh: 列表, en: a list}
type_continuum: {zh: 试算集合, en: a set of trials}
type_row: {zh: 某种数据行, en: a row of one kind}
type_open: {zh: 未定的值, en: an open value}

# Why one rule could not be evaluated.
division_by_zero: {zh: '“{text}”中除数为零', en: 'division by zero in "{text}"'}
no_value: {zh: '“{text}”在这些数值下没有有限的实数值', en: '"{text}" has no finite real value for these numbers'}
no_branch: {zh: '“{text}”没有一个分支适用', en: 'no branch of "{text}" applies'}
no_such_row: {zh: '“{text}”所指的行不存在', en: 'there is no such row as "{text}"'}
too_few_rows: {zh: '“{text}”没有足够的数据行', en: '"{text}" has too few rows to work on'}
no_root: {zh: '“{text}”在给定区间内无根', en: '"{text}" has no root in its interval'}
no_circle: {zh: '“{text}”找不到可计算的滑弧', en: '"{text}" finds no circle that can be evaluated'}
not_in_search: {zh: 此式不能用于随试算滑弧变化的量, en: this cannot take a value that varies with the trial circle}
off_table: {zh: '表中没有 {keys}', en: 'off the table: {keys}'}
table_gap: {zh: '表中 {keys} 处为空', en: 'the table is empty at {keys}'}
off_curve: {zh: 所求点在曲线范围之外，不作外推, en: 'the point is beyond the curve, which is not extrapolated'}
curve_not_rising: {zh: 曲线的横坐标未按从小到大排列, en: the points of the curve are not in rising order}
below_profile: {zh: '深度 {depth} m 在土层剖面以下', en: 'a depth of {depth} m is below the profile'}
exhausted: {zh: 计算量超出上限, en: the calculation takes more steps than are allowed}

# Examples.
example_item:
  zh: 算例须指明是哪一行
  en: the example has to say which row it is about
  fix: {zh: 'item 可用：{items}', en: 'set item to one of: {items}'}
example_type:
  zh: '算例的方案是 {found}，却按 {wanted} 运行'
  en: 'the example''s scheme is a {found}, but it is run as a {wanted}'
  fix: {zh: '给算例加上 type: {found}，或换一个 sample', en: 'add type: {found} to the example, or take another sample'}
example_differs:
  zh: '{key} 应为 {expected}，算得 {found}'
  en: '{key} should be {expected}, but is {found}'
  fix: {zh: 核对规则；若规则是有意修改的，重新手算此例, en: 'check the rule; if it was changed on purpose, work the example again'}
examples_run: {zh: '{passed} 个算例通过，{failed} 个未通过', en: '{passed} examples passed, {failed} failed'}
