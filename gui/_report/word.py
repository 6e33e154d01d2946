"""A briefing as a Word document that can be edited, right to left in Persian."""

import io
import re
from collections.abc import Sequence
from datetime import UTC, datetime
from typing import Any

import docx
from docx.enum.table import WD_TABLE_DIRECTION
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Inches, Mm, Pt, RGBColor
from PySide6.QtCore import QBuffer
from PySide6.QtGui import QImage

from core._basics.text import style, visible
from gui._widgets.theme import LIGHT

from .runs import runs_of
from .writer import WIDTH

_FONT = "Tahoma"  # it has Persian, and comes with Windows and with Word for Mac
_PERSIAN = "fa-IR"
_LEFTOVERS = (
    "/stylesWithEffects",
    "/thumbnail",
)  # Word 2010's copy of the styles, and a picture of the template
_CURRENT_WORD = "15"  # Word 2013 and later; anything less opens in compatibility mode
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_AFTER_BIDI = "w:spacing", "w:ind", "w:contextualSpacing", "w:jc", "w:outlineLvl", "w:rPr"


def _element(tag: str, **attributes: object) -> Any:
    return OxmlElement(tag, {qn(f"w:{name}"): str(value) for name, value in attributes.items()})


def _blank_document() -> Any:
    """The library's template dates from 2013, is for Word 2010, and takes right-to-left text for Arabic."""
    document = docx.Document()
    document.core_properties.created = document.core_properties.modified = datetime.now(UTC)
    for links in (document.part.rels, document.part.package.rels):
        for key in [key for key, link in links.items() if link.reltype.endswith(_LEFTOVERS)]:
            del links[key]
    settings = document.settings.element
    for mode in settings.xpath("//w:compatSetting[@w:name='compatibilityMode']"):
        mode.set(qn("w:val"), _CURRENT_WORD)
    for language in (*document.styles.element.xpath("//w:lang"), *settings.xpath("//w:themeFontLang")):
        language.set(qn("w:bidi"), _PERSIAN)
    return document


class WordPages:
    def __init__(self, title: str, footer: str) -> None:
        self._document, self._mirrored, self._break = _blank_document(), style().language == "fa", False
        properties = self._document.core_properties
        properties.title, properties.author, properties.comments = (
            _NOT_IN_XML.sub("", visible(title))[:255],
            "",
            "",
        )
        section = self._document.sections[0]
        section.page_width, section.page_height = Mm(210), Mm(297)
        section.left_margin = section.right_margin = Inches(52 / 96)
        section.top_margin = section.bottom_margin = Mm(16)
        self._write(foot := section.footer.paragraphs[0], f"{footer}  ·  ", 9, colour=LIGHT.muted)
        (number := foot.add_run("1")).font.size = Pt(7)
        foot._p.append(field := _element("w:fldSimple", instr="PAGE"))
        field.append(number._r)
        foot.style.font.size = foot.style.base_style.font.size = Pt(7)

    def _write(
        self, paragraph: Any, text: str, pixels: int, bold: bool = False, colour: str = LIGHT.text
    ) -> None:
        paragraph.paragraph_format.space_after, paragraph.paragraph_format.line_spacing = Pt(3), 1.05
        if self._mirrored:
            paragraph._p.get_or_add_pPr().insert_element_before(_element("w:bidi"), *_AFTER_BIDI)
        for part in runs_of(_NOT_IN_XML.sub("", text), self._mirrored):
            run = paragraph.add_run(part.text)
            run.font.name, run.font.size, run.font.color.rgb = (
                _FONT,
                Pt(pixels * 0.75),
                RGBColor.from_string(colour[1:]),
            )
            run.font.bold = run.font.cs_bold = bold
            fonts = run._r.rPr.rFonts
            fonts.set(qn("w:cs"), _FONT)
            run._r.rPr.append(_element("w:szCs", val=int(pixels * 1.5)))
            if part.right_to_left:
                run._r.rPr.append(_element("w:rtl"))
                run._r.rPr.append(_element("w:lang", bidi=_PERSIAN))

    def _paragraph(self, name: str | None = None) -> Any:
        paragraph = self._document.add_paragraph(style=name)
        paragraph.paragraph_format.page_break_before, self._break = self._break, False
        return paragraph

    def _grid(self, rows: int, columns: int) -> Any:
        table = self._document.add_table(rows, columns)
        table.table_direction = WD_TABLE_DIRECTION.RTL if self._mirrored else WD_TABLE_DIRECTION.LTR
        return table

    def text(self, text: str, pixels: int = 12, bold: bool = False, colour: str = LIGHT.text) -> None:
        self._write(self._paragraph(), text, pixels, bold, colour)

    def banner(self, text: str, colour: str) -> None:
        cell = self._grid(1, 1).cell(0, 0)
        cell._tc.get_or_add_tcPr().append(_element("w:shd", val="clear", fill=colour[1:]))
        self._write(paragraph := cell.paragraphs[0], text, 19, True, LIGHT.card)
        paragraph.paragraph_format.space_before = paragraph.paragraph_format.space_after = Pt(9)

    def heading(self, text: str, room: float = 70) -> None:
        self._write(self._paragraph("Heading 2"), text, 15, True, LIGHT.accent)

    def bullets(self, lines: Sequence[str], pixels: int = 12) -> None:
        for line in lines:
            self._write(self._paragraph("List Bullet"), line, pixels)

    def pictures(self, images: Sequence[QImage], across: int = 0) -> None:
        self._write(paragraph := self._paragraph(), "", 4)
        for image in images:
            buffer = QBuffer()
            buffer.open(QBuffer.OpenModeFlag.WriteOnly)
            image.save(buffer, "PNG")  # type: ignore[call-overload]
            width = Inches((WIDTH - 14) / 96 / (across or len(images)))
            shape = paragraph.add_run().add_picture(io.BytesIO(bytes(buffer.data().data())), width=width)
            shape._inline.attrib.update(
                {"distL": "0", "distR": "0"}
            )  # or LibreOffice leaves no room for two in a row

    def table(self, rows: Sequence[Sequence[str]], first_width: float = 120, pixels: int = 10) -> None:
        table = self._grid(len(rows), len(rows[0]))
        table.style = "Table Grid"
        for y, (row, cells) in enumerate(zip(table.rows, rows, strict=True)):
            row._tr.get_or_add_trPr().append(_element("w:cantSplit"))
            if not y:
                row._tr.get_or_add_trPr().append(_element("w:tblHeader"))
            for x, (cell, text) in enumerate(zip(row.cells, cells, strict=True)):
                self._write(cell.paragraphs[0], text, pixels, not y)
                cell.paragraphs[0].paragraph_format.keep_with_next = y < min(len(rows) - 1, 7)
                cell.paragraphs[0].alignment = WD_ALIGN_PARAGRAPH.CENTER if x else None

    def end_first_page(self) -> None:
        self._break = True

    def finish(self) -> bytes:
        content = io.BytesIO()
        self._document.save(content)
        return content.getvalue()
