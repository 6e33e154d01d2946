"""A number that a workbook shows as 95% becomes that text. The library gives only the stored 0.95."""

import io
import re
import struct
import zipfile
from collections.abc import Iterator
from xml.etree import ElementTree

_BUILT_IN = {9: "0%", 10: "0.00%"}  # number formats that a workbook need not spell out
_LITERAL = re.compile(r'"[^"]*"|\\.|\[[^\]]*\]')
_PADDING = re.compile(r"[_*].")
_XLSX_CELL = (  # of the given styles, with a number or a formula's result
    rb"""(<(?:\w+:)?c)(?=[^>]*\ss=["'](%b)["'])(?![^>]*\st=["'][^n])(\s[^>]*)(?<!/)>\s*"""
    rb"(?:<(?:\w+:)?f\b[^<]*(?:</(?:\w+:)?f>\s*)?)?(<(?:\w+:)?v>)([-+.\deE]+)(?=<)"
)
_XLSX_TYPE = re.compile(rb"""\st=["']n["']""")
_ODS_CELL = re.compile(  # of the percentage type, or a plain number whose format adds the sign
    r"""<table:table-cell\s(?:[^>]*value-type=["']percentage["'][^>]*>"""
    r"|[^>]*>(?=\s*<text:p>([^<]*(?:%|٪)[^<]*)<))".encode()
)
_ODS_VALUE = re.compile(rb"""office:value=["']([^"']+)["']""")
_XLS_FORMAT, _XLS_STYLE, _XLS_SHEET_START = 0x041E, 0x00E0, 0x0085  # kinds of record
XLS_NUMBERS = 0x00BD  # a run of numbers
_XLS_NUMBER = (0x0006, 0x0203, 0x027E)  # a formula, and a number in either of its forms


def as_percent(value: float, scale: int) -> str:
    return f"{value * scale:.10g}%"


def percent_scale(number_format: str) -> int:
    """Return 100 for a percent format, 1 where the sign is only a label, as in `0"%"`, and 0 for any other."""
    code = _PADDING.sub("", number_format)
    if "%" in _LITERAL.sub("", code):
        return 100
    return int("%" in code or "٪" in code)


def _scales(styles: list[int], formats: dict[int, str]) -> dict[int, int]:
    """Return the scales of the styles that show a percent sign."""
    scales = (percent_scale(formats.get(number, _BUILT_IN.get(number, ""))) for number in styles)
    return {style: scale for style, scale in enumerate(scales) if scale}


def with_percents_as_text(content: bytes) -> bytes:
    """An xlsx or ods file, packed anew only if it has such cells."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        names = archive.namelist()
        changed = dict(_ods_parts(archive) if "content.xml" in names else _xlsx_parts(archive))
        if not changed:
            return content
        packed = io.BytesIO()
        with zipfile.ZipFile(packed, "w") as copy:
            for name in dict.fromkeys(names):
                copy.writestr(name, changed.pop(name) if name in changed else archive.read(name))
    return packed.getvalue()


def _xlsx_parts(archive: zipfile.ZipFile) -> Iterator[tuple[str, bytes]]:
    if "xl/styles.xml" not in archive.namelist():
        return
    root = ElementTree.fromstring(archive.read("xl/styles.xml"))
    scales = _scales(
        [int(style.get("numFmtId", 0)) for style in root.iterfind("{*}cellXfs/*")],
        {int(f.get("numFmtId", 0)): f.get("formatCode", "") for f in root.iterfind("{*}numFmts/*")},
    )

    def as_text(cell: re.Match[bytes]) -> bytes:
        tag, style, attributes, value_tag, value = cell.groups()
        text = as_percent(float(value), scales[int(style)]).encode()
        return b'%b t="str"%b>%b%b' % (tag, _XLSX_TYPE.sub(b"", attributes), value_tag, text)

    styles = b"|".join(b"%d" % style for style in scales)
    for name in archive.namelist():
        if "worksheets/" in name and name.endswith(".xml"):
            xml = archive.read(name)
            changed = re.sub(_XLSX_CELL % styles, as_text, xml) if scales else xml
            if (
                changed := changed.replace(b' t="e"', b' t="str"')
            ) != xml:  # the library reads #DIV/0! as empty
                yield name, changed


def _ods_parts(archive: zipfile.ZipFile) -> Iterator[tuple[str, bytes]]:
    def as_text(cell: re.Match[bytes]) -> bytes:
        if not (value := _ODS_VALUE.search(cell[0])):
            return cell[0]
        text = cell[1] or as_percent(float(value[1]), 100).encode()
        return cell[0].replace(value[0], b'office:string-value="%b"' % text.replace(b'"', b""))

    xml = archive.read("content.xml")
    if any(sign.encode() in xml for sign in ("percentage", "%", "٪")):
        xml, count = _ODS_CELL.subn(as_text, xml)
        if count:
            yield "content.xml", xml


def xls_records(stream: bytes) -> Iterator[tuple[int, int, bytes]]:
    position = 0
    while position + 4 <= len(stream):
        kind, size = struct.unpack_from("<2H", stream, position)
        yield position, kind, stream[position + 4 : position + 4 + size]
        position += 4 + size


def xls_percents(stream: bytes) -> dict[int, list[tuple[int, int, int]]]:
    """By the sheet's number: the row, column and scale of each cell that has such a style."""
    formats: dict[int, str] = {}
    styles: list[int] = []
    starts: list[int] = []
    scales: dict[int, int] = {}
    cells: dict[int, list[tuple[int, int, int]]] = {}
    sheet: list[tuple[int, int, int]] = []
    for position, kind, data in xls_records(stream):
        if position in starts:
            if not (scales := scales or _scales(styles, formats)):
                break
            sheet = cells[starts.index(position)] = []
        elif kind == _XLS_FORMAT:  # its number, its length, whether it is UTF-16, and its text
            text = (
                data[5:].decode("utf-16-le", "replace") if data[4:5] == b"\1" else data[3:].decode("latin-1")
            )
            formats[int.from_bytes(data[:2], "little")] = text
        elif kind == _XLS_STYLE:
            styles.append(int.from_bytes(data[2:4], "little"))
        elif kind == _XLS_SHEET_START:
            starts.append(int.from_bytes(data[:4], "little"))
        elif kind in _XLS_NUMBER or kind == XLS_NUMBERS:
            row, first = struct.unpack_from("<2H", data)
            own = struct.iter_unpack("<H4x", data[4:-2] if kind == XLS_NUMBERS else data[4:10])
            sheet += [(row, n, scales[style]) for n, (style,) in enumerate(own, first) if style in scales]
    return cells
