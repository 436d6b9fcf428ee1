"""Word documents of our own, built from lists."""

import io
from functools import cache

import docx

from checker.drafting import draft_from_word
from checker.packs.library import open_library

UP, LEFT = object(), object()
"""A cell that is merged with the one above it, or with the one to its left."""

SOIL = [
    ["层号", "土层名称", "层厚\n(m)", "重度γ\n(kN/m³)", "抗剪强度指标", LEFT, "土钉粘结强度(kPa)", "颜色"],
    [UP, UP, UP, UP, "c(kPa)", "φ(°)", UP, UP],
    ["①", "素填土", "1.2", "18.0", "10", "12", "20", "杂色"],
    ["②", "粉质粘土", "6.5", "19.2", "24", "17", "50", "褐黄"],
    ["③", "粉土", "15", "19.5", "12", "25", "60", "灰"],
]
NAILS = [
    ["排号", "深度(m)", "长度(m)", "倾角(°)", "水平间距(mm)", "钢筋"],
    ["1", "1.2", "9", "15", "1500", "Φ22"],
    ["2", "2.7", "12", UP, UP, "Φ25"],
]
PIT = [
    "工程名称：示例花园二期",
    "编制日期：2026年3月1日",
    "# 第一章 工程概况",
    "本工程基坑开挖深度8.5m，采用土钉墙支护，基坑安全等级为二级。地下水位埋深约12m。",
    "# 第二章 编制依据",
    "《建筑基坑支护技术规程》（JGJ 120-99）；《建筑基坑工程监测技术规范》GB50497—2009；GB 50739-2011；GB 50330-2013",
    "# 第三章 施工计划",
    "# 第四章 施工工艺技术",
    "表4-1 土层参数表",
    SOIL,
    "坡比1：0.3，地面超载取20kPa。每层开挖深度1.5m。",
    "表4-2 土钉参数表",
    NAILS,
    "土钉孔径110mm。面层厚度100mm，钢筋网φ8@200。",
    "# 第五章 施工安全保证措施",
    "# 第七章 验收要求",
    "# 第九章 计算书及相关施工图纸",
    "基坑深度H=9.0m。",
]


@cache
def blank():
    """Without the hundreds of styles of the default template, which are slow to copy."""
    document, stream = docx.Document(), io.BytesIO()
    for style in list(document.styles.element):
        if not str(getattr(style, "styleId", "")).startswith(("Normal", "Heading")):
            document.styles.element.remove(style)
    for name, relation in list(document.part.rels.items()):
        if "stylesWithEffects" in relation.reltype:
            del document.part.rels[name]
    document.save(stream)
    return stream.getvalue()


def build(*blocks):
    """Text is a paragraph, `# ` begins a heading, a list is a table, and a function is given the document."""
    document = docx.Document(io.BytesIO(blank()))
    for block in blocks:
        if callable(block):
            block(document)
        elif isinstance(block, list):
            add_table(document, block)
        elif block.startswith("#"):
            marks, text = block.split(" ", 1)
            document.add_heading(text, len(marks))
        else:
            document.add_paragraph(block)
    stream = io.BytesIO()
    document.save(stream)
    return stream.getvalue()


def add_table(document, rows):
    table = document.add_table(len(rows), len(rows[0]))
    for i, row in enumerate(rows):
        for j, text in enumerate(row):
            if text is UP or text is LEFT:
                table.cell(i, j).merge(table.cell(i - (text is UP), j - (text is LEFT)))
            else:
                table.cell(i, j).text = text
    return table


def draft(*blocks):
    return draft_from_word(build(*blocks), "方案.docx", open_library())


def unread(found):
    return [each["source"]["text"] for each in found.not_understood]
