"""Puts a finished site in the place of an earlier one, and touches no file that is not ours."""

import fcntl
import os
import shutil
import signal
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path, PurePosixPath

MANIFEST = ".cartaudit-files"
DRAFT = ".cartaudit-draft"


class ReportError(Exception):
    """A fault that is the user's to mend. The message gives the cause and the mend."""


def publish(files: Mapping[str, bytes], folder: Path) -> None:
    """Writes every file beside its place first, so that a full disk leaves the old site whole."""
    if folder.exists() and not folder.is_dir():
        raise ReportError(f"{folder}: this is a file; name a folder for the report")
    folder.mkdir(parents=True, exist_ok=True)
    lock = os.open(folder, os.O_RDONLY)
    draft = folder / DRAFT
    try:
        with suppress(OSError):  # Some network file systems cannot lock a folder.
            fcntl.flock(lock, fcntl.LOCK_EX)
        ours = _read_manifest(folder)
        for name in files:
            _check_place(folder, name, ours)
        shutil.rmtree(draft, ignore_errors=True)
        draft.mkdir()
        for number, content in enumerate(files.values()):
            (draft / str(number)).write_bytes(content)
        _swap_in(list(files), ours, folder)
    finally:
        shutil.rmtree(draft, ignore_errors=True)
        os.close(lock)


def _swap_in(names: list[str], ours: set[str], folder: Path) -> None:
    mask = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT, signal.SIGTERM, signal.SIGHUP})
    try:
        # Both sites are listed while both may be present, so the next run can finish the job.
        _write_manifest(folder, ours.union(names))
        for parent in {(folder / name).parent for name in names}:
            parent.mkdir(parents=True, exist_ok=True)
        for number, name in enumerate(names):
            os.replace(folder / DRAFT / str(number), folder / name)
        for name in ours.difference(names):
            (folder / name).unlink(missing_ok=True)
            if "/" in name:
                with suppress(OSError):  # It still holds something.
                    (folder / name).parent.rmdir()
        _write_manifest(folder, names)
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, mask)


def _read_manifest(folder: Path) -> set[str]:
    """The files of the earlier report. A name that leads out of the folder is not one of them."""
    if not (folder / MANIFEST).is_file():
        return set()
    root = folder.resolve()
    names = (folder / MANIFEST).read_text(encoding="utf-8", errors="replace").splitlines()
    return {name for name in names
            if os.path.isfile(root / name) and not PurePosixPath(name).is_absolute()
            and (root / name).resolve() == root / name}


def _write_manifest(folder: Path, names: Iterable[str]) -> None:
    draft = folder / DRAFT / MANIFEST
    draft.write_text("".join(f"{name}\n" for name in sorted(names)), encoding="utf-8")
    os.replace(draft, folder / MANIFEST)


def _check_place(folder: Path, name: str, ours: set[str]) -> None:
    parents = [folder / parent for parent in PurePosixPath(name).parents[:-1]]
    blocked = [path for path in parents if path.is_symlink() or path.exists() and not path.is_dir()]
    if name not in ours and os.path.lexists(folder / name):
        blocked.append(folder / name)
    if blocked:
        raise ReportError(f"{blocked[0]}: this is not part of an earlier report, and is in the "
                          "way; move it, or name another folder")
    for path in parents:
        if path.exists() and not os.access(path, os.W_OK | os.X_OK):
            raise ReportError(f"{path}: this folder cannot be written; name another")
