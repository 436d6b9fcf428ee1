# How Word schemes word things, for the drafts that docs/word-schemes.md describes.
# Patterns are regular expressions. They meet text in which full-width letters, digits and punctuation are ASCII.

# The titles that count as each chapter of `project.chapters`, without their numbers.
chapters:
  overview: '(工程|项目)(概况|概述|简介|基本情况)([及与和].{1,10})?'
  basis: '(方案)?(编制|编写)(说明[及与和])?依据([及与和].{1,8})?'
  programme: '施工(部署[及与和]|准备[及与和])?(进度)?计划([及与和]?(安排|部署|资源配置))?'
  methods: '(主要)?施工(工艺|方法)([及与和]?(技术|方法|工艺)(要求|措施)?)?'
  safety: '(施工安全|安全施工|安全|施工)(保证|保障)措施|(施工)?安全(技术|管理)?措施'
  staffing: '(施工)?(管理)?(人员)?([及与和]作业)?人员的?(配备|配置)([及与和](职责)?分工)?'
  acceptance: '(检查[及与和]?|质量)?验收(要求|标准)([及与和].{1,6})?|检查[及与和]?验收'
  emergency: '应急(处置|处理|救援)?(措施|预案|方案)'
  calculations_and_drawings: '(附件:?)?.{0,10}计算书([及与和](相关)?(施工)?(图纸|附图))?'

# The numbers of headings that have no heading style, highest level first.
headings:
  - '第[一二三四五六七八九十\d]{1,3}(章|部分)[、.:]?'
  - '[一二三四五六七八九十]{1,3}[、. ]'
  - '\d{1,2}(?![\d-]|\.\d)[、. ]'
  - '第[一二三四五六七八九十\d]{1,3}节|\([一二三四五六七八九十]{1,3}\)|\d{1,2}\.\d{1,2}(?![\d.m米])'
  - '\d{1,2}(\.\d{1,2}){2,3}'

patterns:
  contents_line: '(\t|[.…·]{2,}) ?-? ?\d{1,3} ?-?$'
  caption: '^[续附]?表|表(\(.{1,12}\))?$|如下表?(所示)?:?$|[见如]下?表'
  figure_caption: '^附?图 ?\d'
  continued: '续表|\(续\)'
  note: '(注|备注|说明) ?\d* ?:'
  row_number: '(土钉|锚杆|锚索)?(排号|排数|排|道号|道数|层数|层号|编号|序号|类型)'
  unit_column: '单位'
  # A section is its id next to one of `section_word`. A column headed so holds bare ids.
  section_id: "(?<![\\dA-Za-z-])(\\d{1,2}[a-z]?'? ?- ?\\d{1,2}[a-z]?'?|[A-ZⅠ-Ⅻ]\\d?'? ?- ?[A-ZⅠ-Ⅻ]\\d?'?|[A-Z]{1,2}(?= ?[段区]))(?![\\dA-Za-z])"
  section_word: '(支护)?(剖面|断面|区段|段|区)(编号|号)?'
  section_joint: '[、,和及与]'
  borehole: '(?<![A-Za-z])[A-Z]?[ZJ]K ?-?\d{1,3}'
  # Tables of tolerances, alarms and tests repeat the names of design values.
  other_table: '偏差|报警|预警|检验|检测|试验记录|监测|工程量'
  other_column: '备注|说明|符号|序号|规范|限值|允许|依据'
  # A statement is: lead, name, link, value.
  lead: '[ZJ]K|本次|本|该|此|工程|项目|方案|基坑|支护|侧壁|设计|计算|实际|场地|自然|勘察期间|地下水|取|其中|其|的|采用|选用|均|统一|土钉墙|边坡|坡面|坡顶|放坡|稳定|落地式?|[单双]排|扣件式|钢管|外|脚手架|架体|立杆|搭设|参数|喷射|混凝土|注浆|成孔|预应力|[\d.()①-⑳ ]'
  link: '设计值|标准值|取值|确定|设计|统一|均|为|是|取|按|采用|选用|定|[:= ]'
  roughly: '大约|约|最大|最深|最高|一般|平均|普遍|分别|暂定|暂|在|介于|达到?|[≈~]'
  bound: '不?[应得宜能]?(大于|小于|超过|低于|高于|少于)(等于|或等于)?|[应宜][为取]?|[<>≤≥≦≧≮≯]=?'
  unit: '[A-Za-z㎜㎝㎡°%][A-Za-z㎡/·^]*[23²³]?|毫米|厘米|米|度|千帕|兆帕|千牛|个月'
  joint: '[-~×xX*@:/、±+]|至|到|或|和|及'
  roughly_after: '左右|不等|余|多|[(,]局部|\(?暂定'
  # Near a value (in its sentence, row, caption, note or heading), these say that it is not settled, or not for the whole.
  tentative: '暂[定按取估为]|待[定确核复]|未定|拟定|初定|初步(确定|拟|定|估)|[预估][估计算]值|估算|参考值|^(大?约|局部|平均)[值数]?$'
  one_side: '[东南西北]{1,2}[侧边端面区段部角]|[左右一]侧|[临靠].{1,6}侧'
  whereabouts: '(工程|项目|场地|地块)(位于|地处|坐落)[^,]*|(工程|项目|建设)(地点|地址|位置|名称).*'
  # What follows a value and is still about it.
  remark_after: '\([^()]*|,([^,]{1,4}(?=,|$)|(仅|只|限|指|适用|此|该|以上|上述|均?为?暂|待|具体)[^,]*)'
  phrase_end: '^(进行)?(布置|布设|设置|施工|开挖|考虑|计算?)'
  remarks_row: '(备 *注|说 *明|注) ?\d* ?(:|$)'
  bound_after: '及?以[上下内外]|时|处|范围|倍|的'
  changed: '调整|变更|[修更]?改[为至到]|加[深大高长][为至到]'
  measure: '[\d一二三四五六七八九十] ?(m|米|[kK][PN]|°|度)'
  # Under such a heading, everything is about something else.
  other_heading: '卸料平台|防护棚|斜道|坡道|马道|电梯井|集水[坑井]|坑中坑|排水沟|[相邻][邻近]'
  # Earlier in its sentence, these make a statement one about something else.
  something_else: '每层|分层|每次|每段|每步|第.{1,2}[层排道步次]|首[层排步]|底[层排]|顶[层排步]|局部|电梯|集水|坑中坑|承台|排水|泄水|水沟|坡道|斜道|马道|平台|防护棚|[相邻][邻近]|原设计|原方案|^当|若|如果|例如|偏差|误差|报警|预警|承压|抗浮|降水后|管线'
  standard: '(?<![A-Za-z])(?P<prefix>(?:GBJ?|JGJ|CJJ|JG|JTG|JTS|CECS|YB|SL|DL|TB|AQ)(?: ?/ ?T)?|T ?/ ?CECS|(?:DBJ?|DGJ?)(?: ?/ ?TJ?)? ?\d\d(?: ?/ ?TJ?| ?/)?) ?-? ?(?P<number>\d{1,5}(?:\.\d{1,2})?)(?: ?[-:一] ?(?P<year>\d{4}|\d\d))?(?!\d)'

numerals: {一: 1, 二: 2, 两: 2, 三: 3, 四: 4, 五: 5, 六: 6}

# Fields of a work that count as "none" when left out. The draft warns of each that the text mentions and it lacks.
mentions:
  anchors: '锚[杆索](?!.{0,4}[粘黏]结)|桩锚'
  curtain: '帷幕|[止截隔]水桩|搅拌桩|旋喷桩'
  micropiles: '微型(钢管)?桩|超前(支护|钢管)|树根桩'
  struts: '(内|钢|钢管|混凝土|砼|水平)支撑|[对角]撑'
  strut_columns: '立柱桩|格构柱|支撑立柱'
  secant_piles: '咬合桩'
  top_slope: '(桩顶|冠梁|上部).{0,12}(放坡|土钉)'
  benches: '(分|[二两三多])级放坡|马道'
  loads: '(车辆|局部|条形|集中|建筑物?|基础)[荷超]载|堆场|天然基础|浅基础'
  ties: '连墙[件杆点]'
  rakers: '抛撑'
  doubled_poles: '双管?立杆'
  opening: '门洞|通道口'
  ramp: '斜道'
  closer_zone: '立杆.{0,4}加密'

# The type of a work whose own cannot be told.
fallback_type: hazardous_work

# `fields` are looked for in statements and key-value tables, by the schemas' labels and aliases and the further
# `names`. A field with a `subject` is looked for only after that subject, in the same sentence.
# A table is a list if it has one of the columns in `known_by`. The first list that fits is taken.
topics:
  project:
    fields:
      - {path: project.name, names: [工程名称, 项目名称], only_these: true}
      - {path: project.date, names: [编制日期, 方案日期, 编制时间], only_these: true}
      - {path: project.number}
      - {path: project.contractor}
      - {path: project.designer}
  profile:
    fields:
      - {path: water_depth, names: [稳定水位埋深, 地下水位深度]}
      - {path: water_level, names: [地下水位高程, 稳定水位标高]}
    lists:
      - path: layers
        words: 土层|地层|岩土
        known_by: [unit_weight, cohesion, friction_angle, thickness, bottom_depth, bottom_level]
        needs_one_of: [name, number, unit_weight, cohesion]
        named_by: name
        columns:
          name: [土层, 地层, 岩土层名称, 土层类别, 土类名称, 岩性, 层号及名称, 土层编号及名称]
          thickness: [计算厚度, 计算层厚]
          unit_weight: [重力密度, 土的重度, r]
          nail_bond: [土钉极限粘结强度标准值, 土钉极限粘结强度, 与土钉粘结强度, 土钉摩阻力]
          anchor_bond: [锚杆极限粘结强度, 锚索粘结强度, 锚索极限粘结强度标准值]
  pit:
    types:
      soil_nail_wall: 土钉
      embedded_wall: 排桩|桩锚|地下连续墙|地连墙|支护桩|围护桩|钢板桩|工法桩
      gravity_wall: 重力式|水泥土墙
      open_slope: 自然放坡|放坡支护|坡率法|全放坡
    fields:
      - {path: depth, names: [基坑深, 开挖深, 支护深度, 支护高度]}
      - {path: safety_grade}
      - {path: surcharge, names: [地面荷载, 坡顶超载, 地面附加荷载, 附加荷载, 坡顶均布荷载]}
      - {path: slope, names: [放坡坡率, 放坡比例]}
      - {path: face_angle}
      - {path: ground_level}
      - {path: floor_level}
      - {path: design_life, names: [设计使用年限]}
      - {path: nails.length, subject: &nail '土钉(?!墙)', names: [长]}
      - {path: nails.inclination, subject: *nail}
      - {path: nails.hole_diameter, subject: *nail}
      - {path: nails.spacing, subject: *nail, names: [横向间距]}
      - {path: nails.vertical_spacing, subject: *nail, names: [垂直间距]}
      - {path: nails.bar_diameter, subject: *nail}
      - {path: nails.steel, subject: *nail}
      - {path: anchors.free_length, subject: &anchor '锚[杆索]', names: [自由段长, 自由段]}
      - {path: anchors.bond_length, subject: *anchor, names: [锚固段长, 锚固段]}
      - {path: anchors.inclination, subject: *anchor}
      - {path: anchors.hole_diameter, subject: *anchor}
      - {path: anchors.spacing, subject: *anchor}
      - {path: anchors.lock_off_load, subject: *anchor, names: [锁定力, 锁定荷载]}
      - {path: facing.thickness, subject: &facing '面层|喷射混凝土|喷射砼', names: [厚]}
      - {path: facing.concrete, subject: *facing, names: [强度等级]}
      - {path: facing.mesh_diameter, subject: *facing}
      - {path: wall.diameter, subject: &pile '排桩|支护桩|围护桩', names: [直径]}
      - {path: wall.spacing, subject: *pile, names: [桩间距, 中心距, 间距]}
      - {path: wall.embedment, names: [嵌固深度]}
    phrases:
      - {path: slope, pattern: '按 ?(1 ?: ?[\d.]+) ?放坡'}
    lists:
      - path: anchors
        words: *anchor
        known_by: [free_length, bond_length, lock_off_load]
        columns:
          depth: [锚杆深度, 锚索深度, 距坡顶深度, 距地面深度]
          free_length: [自由段, 自由段长, 自由长度]
          bond_length: [锚固段, 锚固段长, 锚固长度]
          inclination: [入射角, 锚杆倾角, 锚索倾角]
          hole_diameter: [锚固体直径]
          lock_off_load: [锁定力, 锁定荷载, 预应力锁定值]
      - path: nails
        words: *nail
        known_by: [length]
        implies: {pipe_diameter: {kind: driven_pipe}}
        needs_one_of: [inclination, spacing, hole_diameter, depth, level]
        columns:
          depth: [距坡顶深度, 距地面深度, 设置深度]
          spacing: [横向间距]
          vertical_spacing: [垂直间距]
          bar_diameter: [钢筋规格, 主筋, 杆体直径]
  scaffold:
    types:
      coupler_scaffold: 扣件式|(落地|悬挑|[单双]排)式?(钢管)?外?脚手架
      ringlock_scaffold: 盘扣
      portal_scaffold: 门式(钢管)?脚手架|门架
      formwork: 模板支[架撑]|高支模
    fields:
      - {path: kind, names: [脚手架形式, 脚手架类型, 搭设形式, 搭设方式]}
      - {path: height, names: [架体高度, 脚手架高度, 脚手架搭设高度, 脚手架架体高度, 搭设总高度]}
      - {path: lift, names: [立杆步距, 脚手架步距, 水平杆步距, 大横杆步距]}
      - {path: bay_length, names: [纵距, 立杆纵向间距, 立杆纵距或跨距, 立杆跨距]}
      - {path: bay_width, names: [横距, 立杆横向间距, 排距]}
      - {path: storey_height}
      - {path: tube.diameter, names: [钢管, 钢管规格, 钢管类型, 脚手架钢管类型, 钢管外径], only_these: true}
      - {path: tube.wall, names: [钢管壁厚], only_these: true}
      - {path: tube.measured_wall, names: [实测壁厚]}
      - {path: wind.basic_pressure, names: [基本风压值, 基本风压ω0]}
      - {path: wind.terrain, names: [地面粗糙度]}
      - {path: base.bearing_capacity, names: [地基承载力特征值fg]}
      - {path: decks.material, names: [脚手板类型, 脚手板种类, 脚手板类别], only_these: true}
      - {path: decks.levels, names: [脚手板铺设层数]}
      - {path: ties.connection, names: [连墙件连接方式], only_these: true}
    phrases:
      - {path: ties.every_lifts, pattern: '连墙件[^,;。]{0,10}?([一二两三四1-4]) ?步 ?[一二两三四五六1-6] ?跨'}
      - {path: ties.every_bays, pattern: '连墙件[^,;。]{0,10}?[一二两三四1-4] ?步 ?([一二两三四五六1-6]) ?跨'}
