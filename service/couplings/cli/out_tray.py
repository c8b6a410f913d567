"""The folder of `couplings order --into`. A file appears in it whole or not at all."""

import os
import re
import shutil
from collections import defaultdict
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from hashlib import sha256
from pathlib import Path

from couplings.errors import CouplingsError

_MARK_LENGTH, _LONGEST_NAME = 10, 60
_OUR_NAME = re.compile(rf".+\.([0-9a-f]{{{_MARK_LENGTH}}})(?:\.[0-9]+)?\.(?:xml|csv|json|txt)")


class OutTray:
    """An export is marked by its original's content, and a report by its original's path.

    So a second run finds what the first wrote, two orders of one file name stay apart, and mending a held
    file takes its report away.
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
                    if ours := _OUR_NAME.fullmatch(path.name):
                        self._earlier[ours[1]].add(path)

    def put(
        self, original: Path, digest: str, exports: Mapping[str, bytes], reports: Mapping[str, bytes]
    ) -> None:
        name = re.sub(r"[^\w.-]", "_", original.name.encode(errors="replace").decode())[
            -_LONGEST_NAME:
        ].lstrip(".")
        by_content = digest[:_MARK_LENGTH]
        by_path = sha256(os.fsencode(os.path.realpath(original))).hexdigest()[:_MARK_LENGTH]
        files = {self._released / f"{name}.{by_content}.{ending}": data for ending, data in exports.items()}
        files |= {self._held / f"{name}.{by_path}.{ending}": data for ending, data in reports.items()}
        # What is stale goes first, so that a kill cannot leave an order in both folders.
        for stale in (self._earlier[by_content] | self._earlier[by_path]) - files.keys():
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
