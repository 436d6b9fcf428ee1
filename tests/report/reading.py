"""Each format read back as a reader meets it."""

import io
import re
import zipfile
from xml.etree import ElementTree

import openpyxl
import pypdfium2

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
M = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"


def tight(text):
    """Without spaces, which each format places in its own way."""
    return re.sub(r"[\s\u2060\u2062\ufffe\x02]", "", text)


def word_part(content, name="document"):
    return ElementTree.fromstring(zipfile.ZipFile(io.BytesIO(content)).read(f"word/{name}.xml"))


def pdf_pages(content):
    return [tight(page.get_textpage().get_text_range()) for page in pypdfium2.PdfDocument(content)]


def sheets(content):
    return openpyxl.load_workbook(io.BytesIO(content))


def text_of(suffix, content):
    if suffix == ".pdf":
        return "".join(pdf_pages(content))
    if suffix == ".docx":
        shown = {f"{W}t": "", f"{M}t": "", f"{W}noBreakHyphen": "-"}
        return tight("".join(e.text or shown[e.tag] for e in word_part(content).iter() if e.tag in shown))
    if suffix == ".xlsx":
        cells = (value for sheet in sheets(content) for row in sheet.values for value in row)
        return tight("".join(str(value) for value in cells if value is not None))
    return tight("".join(ElementTree.fromstring(content).find("body").itertext()))
