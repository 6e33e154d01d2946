"""The trees' file, and the sources that they are grown from."""

import numpy as np
import pytest

from core._inference.statistical import features, trees


def test_saved_trees_load_as_they_were_and_name_every_column_that_they_split_on(tmp_path):
    shipped = trees.shipped_trees()
    trees.save_trees(tmp_path / "trees.npz", shipped)
    assert all(map(np.array_equal, trees.load_trees(tmp_path / "trees.npz"), shipped))
    with np.load(tmp_path / "trees.npz") as arrays:
        names = arrays["feature_names"].tolist()
    assert (names[0], names[-1], len(names)) == ("size", "horizon", shipped.feature.max() + 1)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda made: dict(reversed(made.items())), "Feature 0 is “size” .* but “width”"),
        (lambda made: made | {"new": made["size"]}, "but “new”"),
        (lambda made: {name: made[name] for name in made if name != "roughness"}, "is “roughness”"),
    ],
    ids=["reordered", "added", "dropped"],
)
def test_trees_are_refused_once_the_features_have_changed(change, message, monkeypatch):
    of_this_wave = features._of_this_wave
    monkeypatch.setattr(features, "_of_this_wave", lambda logs: change(of_this_wave(logs)))
    trees.load_trees.cache_clear()
    with pytest.raises(ValueError, match=message):
        trees.shipped_trees()


def test_trees_that_name_no_features_are_refused(tmp_path):
    np.savez(tmp_path / "trees.npz", **trees.shipped_trees()._asdict())
    with pytest.raises(ValueError, match="Grow the trees again"):
        trees.load_trees(tmp_path / "trees.npz")
