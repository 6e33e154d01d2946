"""The trees' file, and the sources that they are grown from."""

import numpy as np
import pytest

from core._inference.statistical import features, trees
from generate.trees import sources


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


def test_a_source_without_its_file_or_a_column_is_named(tmp_path, monkeypatch):
    monkeypatch.setattr(sources, "REFERENCE", tmp_path)
    with pytest.raises(sources.SourceError, match=r"belgium_hospitals\.csv is missing.*Sciensano"):
        sources.table("belgium_hospitals")
    (tmp_path / "belgium_hospitals.csv").write_text(
        "DATE,PROVINCE,TOTAL_IN,TOTAL_IN_ICU\n2020-03-15,Namur,5,1", "utf-8"
    )
    with pytest.raises(sources.SourceError, match=r"belgium_hospitals\.csv lacks NEW_IN\."):
        sources.table("belgium_hospitals")


def test_training_reads_the_listed_files_and_no_others(reference, monkeypatch):
    read, read_csv = set(), sources.pd.read_csv

    def noting(path, **options):
        read.add(path.relative_to(sources.REFERENCE).as_posix())
        return read_csv(path, **options)

    monkeypatch.setattr(sources.pd, "read_csv", noting)
    for cached in (sources.sources, sources.belgium, sources.california):
        cached.cache_clear()
    sources.sources()
    assert read == {source["file"] for source in sources.listed().values()}
