import gzip

import pytest

from smart7094.support import limits
from smart7094.support.faults import InputError
from smart7094.support.files import read_bytes, write_bytes, writing


def test_gzip_is_known_by_its_content(tmp_path):
    (tmp_path / "f").write_bytes(gzip.compress(b"one ") + gzip.compress(b"two"))
    assert read_bytes(tmp_path / "f") == b"one two"


@pytest.mark.parametrize(
    ("raw", "told"),
    [
        (b"x" * 101, "limit"),
        (gzip.compress(b"x" * 101), "limit"),
        (gzip.compress(b"x")[:-4], "cut"),
    ],
    ids=["long", "long when unpacked", "cut off"],
)
def test_what_cannot_be_read_whole_is_refused(tmp_path, monkeypatch, raw, told):
    monkeypatch.setattr(limits, "INPUT_BYTES", 100)
    (tmp_path / "f").write_bytes(raw)
    with pytest.raises(InputError, match=told):
        read_bytes(tmp_path / "f")


def test_a_folder_is_not_a_file(tmp_path):
    with pytest.raises(InputError, match="not a folder"):
        read_bytes(tmp_path)


@pytest.mark.parametrize(
    ("failure", "raised"),
    [(KeyboardInterrupt(), KeyboardInterrupt), (OSError(28, "No space left"), InputError)],
)
def test_a_failed_write_leaves_the_old_file_and_nothing_else(tmp_path, failure, raised):
    write_bytes(tmp_path / "f", b"old")
    with pytest.raises(raised), writing(tmp_path / "f") as stream:
        stream.write(b"half")
        raise failure
    assert [(path.name, path.read_bytes()) for path in tmp_path.iterdir()] == [("f", b"old")]


def test_writing_keeps_a_link_and_the_files_mode(tmp_path):
    target, link = tmp_path / "f", tmp_path / "link"
    target.touch(mode=0o600)
    link.symlink_to(target)
    write_bytes(link, b"new")
    assert link.is_symlink()
    assert (target.read_bytes(), target.stat().st_mode & 0o777) == (b"new", 0o600)


def test_an_unwritable_path_is_refused(tmp_path):
    with pytest.raises(InputError, match="cannot be written"):
        write_bytes(tmp_path / "no" / "f", b"")
