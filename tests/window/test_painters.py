"""Qt crashes if a device is destroyed while it is being painted on, so every painter must end."""

import ast

import pytest
from PySide6.QtGui import QFont, QPainter

from gui._report import page
from tests.conftest import ROOT


@pytest.fixture
def painters(monkeypatch):
    """Those of the briefing's pages, with their devices, which are kept alive so that a failure is no crash."""
    begun = []

    class Watched(QPainter):
        def begin(self, device):
            begun.append((self, device))
            return super().begin(device)

    monkeypatch.setattr(page, "QPainter", Watched)
    yield begun
    for painter, _ in begun:
        if painter.isActive():
            painter.end()


@pytest.fixture
def failing_fonts(monkeypatch):
    def refuse(*_):
        raise ValueError("no such tag")

    monkeypatch.setattr(QFont, "setFeature", refuse)


@pytest.mark.parametrize("scale", [0, 1], ids=["pdf", "preview"])
def test_pages_end_their_painter_even_if_the_footer_fails(qapp, painters, failing_fonts, scale):
    pages = page.DrawnPages("title", "footer", scale)
    with pytest.raises(ValueError, match="no such tag"):
        pages.finish()
    assert [painter.isActive() for painter, _ in painters] == [False]


def test_a_briefing_that_fails_says_so_and_leaves_no_painter_and_no_file(
    qapp, ostan, home, painters, failing_fonts, tmp_path
):
    assert "ostan.log" in ostan("report", "Qom", "--out", tmp_path / "a.pdf", code=1)
    assert "no such tag" in (home / "ostan.log").read_text("utf-8")
    assert [painter.isActive() for painter, _ in painters] == [False]
    assert not (tmp_path / "a.pdf").exists()


def test_every_other_painter_is_opened_in_a_with_statement():
    unmanaged = []
    for path in (ROOT / "gui").rglob("*.py"):
        nodes = list(ast.walk(ast.parse(path.read_text("utf-8"))))
        managed = [node.context_expr for node in nodes if isinstance(node, ast.withitem)]
        for call in (node for node in nodes if isinstance(node, ast.Call)):
            if ast.unparse(call.func).endswith("QPainter") and call not in managed:
                unmanaged.append(path.name)
    assert unmanaged == ["page.py"]
