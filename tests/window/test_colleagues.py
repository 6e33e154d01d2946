"""A project that two people have open."""

import pytest

from core._project.file import open_project, save_project


@pytest.mark.parametrize(
    ("choice", "shared", "has_copy"), [(0, "theirs", True), (1, "mine", False), (2, "theirs", False)]
)
def test_a_colleagues_changes_are_not_overwritten_unasked(user, tmp_path, choice, shared, has_copy):
    save_project(path := tmp_path / "a.ostan", project := user.launch().session.project)
    user.window.documents.open(path)
    user.wait().session.set(note="mine")
    save_project(path, project.but(note="theirs"))
    user.will_answer(choice)
    user.will_choose(tmp_path / "b.ostan")
    user.window.documents.save()
    assert user.wait() and open_project(path).settings.note == shared
    assert (tmp_path / "b.ostan").exists() == has_copy


def test_ones_own_saves_raise_no_question(user, tmp_path):
    user.launch().will_choose(path := tmp_path / "a.ostan")
    user.will_answer(2)
    for note in ("one", "two", "three"):
        user.session.set(note=note)
        user.window.documents.save()
        assert user.wait() and open_project(path).settings.note == note
