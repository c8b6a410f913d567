"""What runs in an order process."""

import gc
import os
import re
import signal
import tempfile
import zlib
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple, Protocol

from couplings import limits
from couplings.api.article_watch import ArticleSource
from couplings.api.lifetime import end_with_parent
from couplings.api.logs import place_of
from couplings.configurator import Configurator, SharingConfigurator
from couplings.definition.folder import Snapshot
from couplings.errors import CatalogueError, InputError, LimitError

_PACKED_FROM_BYTES = limits.MEGABYTE
_NO_MEMORY = re.compile(
    "pointer is null|out of memory|allocate memory|failed to map segment|capacity overflow"
)


class Work(Protocol):
    def run(self, configurator: Configurator, body: bytes, /) -> bytes: ...


class Data(NamedTuple):
    """The catalogue as the service loaded it. Its folder may have been edited since."""

    version: str
    files: Snapshot
    seller: str | None = None


class Report(NamedTuple):
    """A long one travels packed, so that the service never holds it whole."""

    content: bytes
    length: int
    is_packed: bool


class Failure(NamedTuple):
    """A fault of ours. Its message could quote the order, so only its place leaves the process."""

    place: dict[str, Any]


_loaded: list[SharingConfigurator] = []


def prepare(memory_mb: int) -> None:
    end_with_parent(getattr(signal, "SIGKILL", signal.SIGTERM))
    # A handler in Python would wait for a library that is stuck.
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    # What libraries print could quote an order.
    for stream in (1, 2):
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream)
    # A Rust library that runs out of memory hangs while it tries to print a backtrace.
    os.environ["RUST_BACKTRACE"] = "0"
    # NumPy, which ezdxf imports, would reserve memory for a thread on every core.
    os.environ["OPENBLAS_NUM_THREADS"] = "1"
    with suppress(ImportError, ValueError, OSError):
        import resource  # noqa: PLC0415

        resource.setrlimit(resource.RLIMIT_AS, (memory_mb * limits.MEGABYTE,) * 2)
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))


def load(data: Data) -> Failure | None:
    try:
        _loaded.append(_configurator(data))
    except Exception as error:  # noqa: BLE001
        return Failure(place_of(error))
    # The catalogue stays, so the collector need not walk it again during each order.
    gc.freeze()
    return None


def load_articles(source: ArticleSource) -> None:
    """From the worker and not from the file, which may be broken by now."""
    _loaded[0].use_articles(_loaded[0].read_articles("", source.data, source.currency))


def _configurator(data: Data) -> SharingConfigurator:
    with suppress(CatalogueError):
        if (
            unchanged := SharingConfigurator(data.files.root, seller=data.seller)
        ).catalogue_version == data.version:
            return unchanged
    with tempfile.TemporaryDirectory(prefix="couplings-catalogue-") as directory:
        data.files.write(Path(directory))
        restored = SharingConfigurator(directory, seller=data.seller)
    if restored.catalogue_version != data.version:
        raise RuntimeError("the catalogue folder was edited while the service started")
    return restored


def check(job: Work, body: bytes) -> Report | InputError | Failure:
    try:
        report = job.run(_loaded[0], body)
        is_packed = len(report) > _PACKED_FROM_BYTES
        return Report(zlib.compress(report, 1) if is_packed else report, len(report), is_packed)
    except BaseException as error:  # noqa: BLE001
        # A panic in a Rust library is no Exception. A reader may have taken it for a broken file.
        if _lacks_memory(error) or _lacks_memory(error.__context__):
            return LimitError("limit-effort")
        return error if isinstance(error, InputError) else Failure(place_of(error))


def _lacks_memory(error: BaseException | None) -> bool:
    return isinstance(error, MemoryError) or (
        not isinstance(error, InputError) and bool(_NO_MEMORY.search(str(error)))
    )
