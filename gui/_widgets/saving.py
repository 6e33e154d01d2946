"""Saving pictures and tables where the user chooses."""

import re
from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QBuffer, QPoint, QRect
from PySide6.QtGui import QColor, QImage, QPainter
from PySide6.QtSvg import QSvgGenerator
from PySide6.QtWidgets import QApplication, QFileDialog, QMenu, QWidget

from core._basics.files import write_bytes
from core._basics.table import Table
from core._basics.text import tr, visible
from core._data.tables.writing.export import export_tables

from .memory import recall, remember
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


def picture_of(widget: QWidget, scale: float = 2) -> QImage:
    image = QImage(widget.size() * scale, QImage.Format.Format_RGB32)
    image.setDevicePixelRatio(scale)
    image.fill(QColor(theme().card))
    with QPainter(image) as painter:
        widget.render(painter, QPoint(), renderFlags=QWidget.RenderFlag.DrawChildren)
    return image


def save_picture(widget: QWidget, path: Path) -> None:
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    if path.suffix.lower() == ".svg":
        svg = QSvgGenerator()
        svg.setOutputDevice(buffer)
        svg.setSize(widget.size())
        svg.setViewBox(QRect(QPoint(), widget.size()))
        svg.setResolution(widget.logicalDpiX())
        with QPainter(svg) as painter:
            widget.render(painter, QPoint(), renderFlags=QWidget.RenderFlag.DrawChildren)
    else:
        picture_of(widget).save(buffer, "PNG")  # type: ignore[call-overload]
    write_bytes(path, bytes(buffer.data().data()))


def picture_menu(widget: QWidget, name: str, position: QPoint) -> None:
    def save() -> None:
        if path := ask_save_path(widget, name, {".png": tr("PNG picture"), ".svg": tr("SVG drawing")}):
            save_picture(widget, path)

    menu = QMenu(widget)
    menu.addAction(tr("Copy picture"), lambda: QApplication.clipboard().setImage(picture_of(widget)))
    menu.addAction(tr("Save picture…"), save)
    menu.popup(position)


def ask_table_path(parent: QWidget, name: str) -> Path | None:
    return ask_save_path(parent, name, {".xlsx": tr("Excel workbook"), ".csv": tr("CSV table")})


def save_tables(parent: QWidget, tables: Sequence[Table]) -> None:
    if path := ask_table_path(parent, tables[0].title):
        export_tables(path, tables)
