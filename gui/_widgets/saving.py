"""Saving pictures and tables where the user chooses."""

import re
from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QBuffer, QPoint, QRect, QSize, Qt
from PySide6.QtGui import QColor, QFontMetrics, QImage, QPainter
from PySide6.QtSvg import QSvgGenerator
from PySide6.QtWidgets import QApplication, QFileDialog, QMenu, QWidget

from core._basics.files import write_bytes
from core._basics.table import Table
from core._basics.text import tr, visible
from core._data.tables.writing.export import export_tables

from .memory import recall, remember
from .parts import font
from .theme import theme


def _folder() -> Path:
    return Path(str(recall("folder", Path.home())))


def ask_save_path(parent: QWidget, name: str, kinds: dict[str, str]) -> Path | None:
    """`kinds` maps each suffix to its description; the first is the default."""
    filters = {f"{about} (*{suffix})": suffix for suffix, about in kinds.items()}
    dialog = QFileDialog(parent, tr("Save as"), str(_folder()), ";;".join(filters))
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix(
        next(iter(kinds))
    )  # so that the question about replacing a file sees the real name
    dialog.filterSelected.connect(lambda chosen: dialog.setDefaultSuffix(filters[chosen]))
    dialog.selectFile(re.sub(r'[\\/:*?"<>|.\s]+', " ", visible(name)).strip())
    return _chosen(dialog)


def ask_open_path(parent: QWidget, title: str, name_filter: str | None) -> Path | None:
    """A file, or with no filter a folder."""
    dialog = QFileDialog(parent, title, str(_folder()), name_filter or "")
    dialog.setFileMode(QFileDialog.FileMode.ExistingFile if name_filter else QFileDialog.FileMode.Directory)
    return _chosen(dialog)


def ask_open_paths(parent: QWidget, title: str, name_filter: str) -> list[Path]:
    dialog = QFileDialog(parent, title, str(_folder()), name_filter)
    dialog.setFileMode(QFileDialog.FileMode.ExistingFiles)
    return [*map(Path, dialog.selectedFiles())] if _chosen(dialog) else []


def _chosen(dialog: QFileDialog) -> Path | None:
    dialog.deleteLater()
    if not dialog.exec():
        return None
    path = Path(dialog.selectedFiles()[0])
    remember("folder", str(path.parent))
    return path


def caption_of(widget: QWidget) -> str:
    """Name the place, the disease and the period. The nearest parent that knows the first two says them."""
    parent: QWidget | None = widget
    while parent and not hasattr(parent, "picture_subject"):
        parent = parent.parentWidget()
    subject = getattr(parent, "picture_subject", str)()
    period = getattr(widget, "period", None)
    dates = tr("{start} to {until}", start=period[0], until=period[1]) if subject and period else ""
    return ". ".join(filter(None, [subject.rstrip("."), dates]))


def _size_with(widget: QWidget, caption: str) -> QSize:
    lines = QFontMetrics(font(12)).boundingRect(
        0, 0, widget.width() - 12, 999, Qt.TextFlag.TextWordWrap, caption
    )
    return widget.size() + QSize(0, (lines.height() + 8) * bool(caption))


def _render(painter: QPainter, widget: QWidget, caption: str) -> None:
    widget.render(painter, QPoint(), renderFlags=QWidget.RenderFlag.DrawChildren)
    painter.setFont(font(12))
    painter.setPen(QColor(theme().text))
    box = QRect(
        6, widget.height(), widget.width() - 12, _size_with(widget, caption).height() - widget.height()
    )
    painter.drawText(box, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap, caption)


def picture_of(widget: QWidget, scale: float = 2, caption: str = "") -> QImage:
    image = QImage(_size_with(widget, caption) * scale, QImage.Format.Format_RGB32)
    image.setDevicePixelRatio(scale)
    image.fill(QColor(theme().card))
    with QPainter(image) as painter:
        _render(painter, widget, caption)
    return image


def save_picture(widget: QWidget, path: Path, caption: str = "") -> None:
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    if path.suffix.lower() == ".svg":
        svg = QSvgGenerator()
        svg.setOutputDevice(buffer)
        svg.setSize(size := _size_with(widget, caption))
        svg.setViewBox(QRect(QPoint(), size))
        svg.setResolution(widget.logicalDpiX())
        with QPainter(svg) as painter:
            _render(painter, widget, caption)
    else:
        picture_of(widget, caption=caption).save(buffer, "PNG")  # type: ignore[call-overload]
    write_bytes(path, bytes(buffer.data().data()))


def picture_menu(widget: QWidget, name: str, position: QPoint) -> None:
    def save() -> None:
        if path := ask_save_path(widget, name, {".png": tr("PNG picture"), ".svg": tr("SVG drawing")}):
            save_picture(widget, path, caption_of(widget))

    menu = QMenu(widget)
    menu.addAction(
        tr("Copy picture"),
        lambda: QApplication.clipboard().setImage(picture_of(widget, caption=caption_of(widget))),
    )
    menu.addAction(tr("Save picture…"), save)
    menu.popup(position)


def ask_table_path(parent: QWidget, name: str) -> Path | None:
    return ask_save_path(parent, name, {".xlsx": tr("Excel workbook"), ".csv": tr("CSV table")})


def save_tables(parent: QWidget, tables: Sequence[Table]) -> None:
    if path := ask_table_path(parent, tables[0].title):
        export_tables(path, tables)
