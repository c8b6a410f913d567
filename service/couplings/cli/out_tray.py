"""The folder of `couplings order --into`. A file appears in it whole or not at all."""

import os
import re
import shutil
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from hashlib import sha256
from pathlib import Path

from couplings.errors import CouplingsError

_MARK_LENGTH, _LONGEST_NAME = 8, 60
_MARK = f"[0-9a-f]{{{_MARK_LENGTH}}}"
_OUR_NAME = re.compile(rf".+\.({_MARK})(?:-({_MARK}))?\.(?:xml|csv|json|txt)")


@dataclass
class Output:
    """What is to be written for one original."""

    digest: str = ""
    """Of the original's content."""
    numbers: list[str | None] = field(default_factory=list)
    """Of all its orders."""
    exports: dict[str | None, bytes] = field(default_factory=dict)
    report: bytes | None = None
    suffixes: tuple[str, str] = ("", "txt")
    """Of an export, and of the report."""


def _mark(*parts: str) -> str:
    return sha256(os.fsencode("\0".join(parts))).hexdigest()[:_MARK_LENGTH]


class OutTray:
    """The marks in a file's name let a later run find it.

    A report is marked by its original's path. An export is marked by its original's content, and by that path
    with the order's number. So it gives way to a renamed or corrected original, but not to the next order
    that arrives under the same name.
    """

    def __init__(self, folder: Path) -> None:
        self._released, self._held, self._scratch = (
            folder / name for name in ("released", "held", ".writing")
        )
        self._earlier: dict[str, set[Path]] = defaultdict(set)

    def holds(self, path: Path) -> bool:
        real = Path(os.path.realpath(path))
        return any(
            real.is_relative_to(os.path.realpath(own)) for own in (self._released, self._held, self._scratch)
        )

    def open(self) -> None:
        with _writing(self._released.parent):
            # What a killed run was writing is in here.
            shutil.rmtree(self._scratch, ignore_errors=True)
            for folder in (self._released, self._held):
                folder.mkdir(parents=True, exist_ok=True)
                for path in folder.iterdir():
                    ours = _OUR_NAME.fullmatch(path.name)
                    for mark in filter(None, ours.groups()) if ours else ():
                        self._earlier[mark].add(path)

    def put(self, original: Path, output: Output) -> None:
        name = re.sub(r"[^\w.-]", "_", original.name.encode(errors="replace").decode())[
            -_LONGEST_NAME:
        ].lstrip(".")
        place, content = os.path.realpath(original), _mark(output.digest)
        orders = {number: _mark(place, number or output.digest) for number in output.numbers}
        export_suffix, report_suffix = output.suffixes
        files = {
            self._released / f"{name}.{content}-{orders[number]}.{export_suffix}": data
            for number, data in output.exports.items()
        }
        if output.report is not None:
            files[self._held / f"{name}.{_mark(place)}.{report_suffix}"] = output.report
        # A file that could not be read this time says nothing against its earlier export.
        marks = [_mark(place), *orders.values(), *([content] if orders else [])]
        # What is stale goes first, so that a kill cannot leave an order in both folders.
        for stale in {path for mark in marks for path in self._earlier[mark]} - files.keys():
            with _writing(stale):
                stale.unlink(missing_ok=True)
        for path, data in files.items():
            with _writing(path):
                self._write(path, data)

    def _write(self, path: Path, data: bytes) -> None:
        if path.exists() and path.read_bytes() == data:
            return
        self._scratch.mkdir(exist_ok=True)
        with (part := self._scratch / str(os.getpid())).open("wb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        part.replace(path)
        with suppress(OSError):
            self._scratch.rmdir()


@contextmanager
def _writing(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise CouplingsError(f"Cannot write {path}: {error.strerror}.") from None
