import json
import os

import pytest

from hedgegraph import InvalidInputError, SplitMatrix
from hedgegraph_verify.formats import write
from hedgegraph_verify.formats.output import write_atomically


def test_a_failed_write_changes_nothing(tmp_path, monkeypatch):
    def full_disk(descriptor):
        raise OSError(28, "No space left on device")

    target = tmp_path / "out.json"
    target.write_text("old")
    monkeypatch.setattr(os, "fsync", full_disk)
    with pytest.raises(InvalidInputError, match="cannot write: No space"):
        write_atomically(target, "new")
    assert list(tmp_path.iterdir()) == [target]
    assert target.read_text() == "old"


def test_a_link_and_the_permissions_survive(tmp_path):
    target, link = tmp_path / "target", tmp_path / "link"
    target.touch(0o600)
    link.symlink_to(target)
    write_atomically(link, "é")
    assert link.is_symlink()
    assert (target.read_bytes(), target.stat().st_mode & 0o777) == ("é".encode(), 0o600)


def test_a_pipe_is_written_to_and_not_replaced(tmp_path):
    os.mkfifo(tmp_path / "pipe")
    reader = os.open(tmp_path / "pipe", os.O_RDONLY | os.O_NONBLOCK)
    write_atomically(tmp_path / "pipe", "text")
    assert os.read(reader, 10) == b"text"
    os.close(reader)


@pytest.mark.parametrize("name", ["missing/out.json", "."])
def test_an_impossible_place(tmp_path, name):
    with pytest.raises(InvalidInputError, match="cannot write"):
        write_atomically(tmp_path / name, "text")


def test_the_name_chooses_the_format(tmp_path):
    matrix = SplitMatrix.parse("01")
    for name, field in {"a.json": "matrix", "a.hif": "incidences", "a.HIF.json": "incidences"}.items():
        write(matrix, tmp_path / name)
        assert field in json.loads((tmp_path / name).read_text())
    with pytest.raises(InvalidInputError, match="name the format"):
        write(matrix, tmp_path / "a.csv")
