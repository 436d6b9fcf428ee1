# Faults in a file as such: its encoding, its syntax, its cells and its size.
encoding:
  zh: 无法识别文件编码，或此行含有损坏的字符
  en: the encoding is not recognised, or this line has a damaged character
  fix: {zh: 核对此行，并另存为 UTF-8 或 GBK, en: 'check this line, and save the file as UTF-8 or GBK'}
not_text:
  zh: 不是文本文件，也不是工作簿
  en: this is neither text nor a workbook
  fix: {zh: 使用 YAML、JSON、CSV、.xlsx 或 .xls 文件, en: 'use a YAML, JSON, CSV, .xlsx or .xls file'}
wide_colon:
  zh: '{key} 后面是全角冒号“：”'
  en: '{key} is followed by a full-width colon (：)'
  fix: {zh: '改为半角冒号加一个空格：“{key}: ”', en: 'write an ASCII colon and a space: "{key}: "'}
wide_comma:
  zh: 各项之间用了全角逗号“，”
  en: entries are separated by a full-width comma (，)
  fix: {zh: 改为半角逗号加一个空格, en: write an ASCII comma and a space}
wide_indent:
  zh: 此行的缩进或冒号之后用了全角空格或不换行空格
  en: the line has full-width or no-break spaces in its indentation or after a colon
  fix: {zh: 改用半角空格, en: use ordinary spaces}
fence:
  zh: 文件中留有 Markdown 的代码标记 ```
  en: a Markdown fence (```) is left in the file
  fix: {zh: 删去开头和结尾的这两行, en: delete the fence at the start and at the end}
empty:
  zh: 文件是空的
  en: the file is empty
  fix: {zh: 重新保存或复制该文件, en: save or copy it again}
csv_syntax:
  zh: 'CSV 格式有误（{cause}）'
  en: 'not valid CSV ({cause})'
  fix: {zh: 检查此行的引号是否成对, en: check that the quotation marks of this row are paired}
damaged:
  zh: '工作簿已损坏，或不是 Excel 工作簿（{cause}）'
  en: 'the workbook is damaged, or is not an Excel workbook ({cause})'
  fix: {zh: 用 Excel 或 WPS 打开并另存为 .xlsx, en: open it in Excel or WPS and save it as .xlsx}
encrypted:
  zh: 工作簿设有打开密码
  en: the workbook is protected by a password
  fix: {zh: 另存一份不带密码的, en: save a copy without one}
error_cell:
  zh: '单元格是错误值 {text}'
  en: 'the cell holds the error {text}'
  fix: {zh: 改正公式，或直接填数值, en: 'mend the formula, or type the value'}
unsaved:
  zh: 单元格是公式，但没有保存计算结果
  en: the cell is a formula with no saved value
  fix:
    zh: 在 Excel 或 WPS 中重新计算并保存为 .xlsx，或直接填数值
    en: recalculate it in Excel or WPS and save it as .xlsx, or type the value
hidden:
  zh: 此值在隐藏的行、列或工作表中，无法判断是否作数
  en: the value is in a hidden row, column or sheet, so it may or may not be meant
  fix: {zh: 取消隐藏或筛选；不用的内容请删除, en: 'unhide it or clear the filter, and delete what is not meant'}
no_folder:
  zh: '不是从文件夹中打开的方案不能引用文件 {name}'
  en: 'a scheme that was not opened from a folder cannot point to the file {name}'
  fix: {zh: 把各行直接写入方案；checker convert 可以代劳, en: 'write the rows into the scheme, as checker convert does'}
outside_folder:
  zh: '{name} 不在方案所在的文件夹内'
  en: '{name} is outside the folder of the scheme'
  fix: {zh: 把表格放到方案旁边或其子文件夹中，并写相对路径, en: 'put the table beside the scheme or in a subfolder, and give a relative path'}
no_table:
  zh: '找不到文件 {name}'
  en: 'there is no file {name}'
  fix: {zh: 路径自方案所在的文件夹算起；核对文件名及大小写, en: paths start at the scheme's folder; check the name and its letter case}
suffix:
  zh: 无法按此扩展名生成文件
  en: no file is written with this suffix
  fix: {zh: '可用：{suffixes}', en: 'use {suffixes}'}
many_problems:
  zh: '错误已达 {most} 处，其余未读'
  en: 'reading stopped after {most} faults'
  fix: {zh: 改正所列各处后再核查, en: 'mend those listed, and check again'}

limit_bytes:
  zh: '文件过大，超过 {most} 字节'
  en: 'the file is too large: over the limit of {most} bytes'
  fix: &split {zh: 删去图片和无关内容，或分成几个方案, en: 'remove pictures and whatever else is not data, or split the scheme'}
limit_csv_bytes: {zh: '引用的 CSV 文件合计过大，超过 {most} 字节', en: 'the CSV files are too large together: over the limit of {most} bytes', fix: *split}
limit_csv_lines: {zh: '引用的 CSV 文件合计超过 {most} 行', en: 'the CSV files together are over the limit of {most} lines', fix: *split}
limit_unpacked: {zh: '工作簿解压后过大，超过 {most} 字节', en: 'the workbook is too large: it unpacks to over the limit of {most} bytes', fix: *split}
limit_values: {zh: '数据过多，超过 {most} 个值', en: 'too large: over the limit of {most} values', fix: *split}
limit_used: {zh: '引用的表格合计过大，超过 {most} 个值', en: 'the tables are too large together: over the limit of {most} values', fix: *split}
limit_characters: {zh: '文字过多，超过 {most} 个字符', en: 'too large: over the limit of {most} characters', fix: *split}
limit_text: {zh: '一个值过长，超过 {most} 个字符', en: 'one value is over the limit of {most} characters', fix: *split}
limit_sheets: {zh: '工作表过多，超过 {most} 张', en: 'over the limit of {most} sheets', fix: *split}
limit_tables: {zh: '引用表格过多，超过 {most} 次', en: 'over the limit of {most} pointers to tables', fix: *split}
limit_rows:
  zh: '表格过长，超过 {most} 行'
  en: 'the table is too large: over the limit of {most} rows'
  fix: &stray {zh: 删去远离表格的零散单元格，或分成几个方案, en: 'delete stray cells far from the table, or split the scheme'}
limit_area: {zh: '表格占用的区域过大，超过 {most} 格', en: 'the tables span over the limit of {most} cells', fix: *stray}
limit_depth:
  zh: '嵌套过深，超过 {most} 层'
  en: 'nested too deeply: over the limit of {most} levels'
  fix: {zh: 检查括号和缩进, en: check the brackets and the indentation}
limit_aliased:
  zh: '别名展开后过大，超过 {most} 个值'
  en: 'aliases expand to over the limit of {most} values'
  fix: {zh: 少用别名，或分成几个方案, en: 'use fewer aliases, or split the scheme'}
