"""Follows the article file while the service runs."""

import asyncio
import logging
from pathlib import Path
from typing import NamedTuple

from couplings.api.metrics import Metrics
from couplings.configurator import SharingConfigurator
from couplings.errors import CatalogueError, Fault
from couplings.shop.article_file import read_bytes
from couplings.shop.article_rows import is_workbook

_POLL_SECONDS = 0.5
_LINE_ENDS = (b"\n", b"\r", b"\n\0")
_log = logging.getLogger(__name__)


class ArticleSource(NamedTuple):
    """What an order process needs to have the same list."""

    version: str
    currency: str
    data: bytes


class ArticleWatch:
    def __init__(
        self, path: Path, currency: str, configurator: SharingConfigurator, metrics: Metrics
    ) -> None:
        """The first list must be good."""
        self._path, self._currency, self._configurator, self._metrics = path, currency, configurator, metrics
        self._seen = self._look()
        self._take(read_bytes(path))

    def _look(self) -> tuple[int, ...] | None:
        try:
            stat = self._path.stat()
        except OSError:
            return None
        return stat.st_ino, stat.st_size, stat.st_mtime_ns, stat.st_ctime_ns

    def _take(self, data: bytes) -> None:
        articles = self._configurator.read_articles(str(self._path), data, self._currency).prepared()
        self.source = ArticleSource(articles.version, self._currency, data)
        self._configurator.use_articles(articles)
        self._metrics.articles_loaded(len(articles.by_number))
        _log.info("Article list %s is in force, with %d articles.", articles.version, len(articles.by_number))

    async def follow(self) -> None:
        """A file is read once it has stood still from one look to the next."""
        last = self._seen
        while True:
            await asyncio.sleep(_POLL_SECONDS)
            now = await asyncio.to_thread(self._look)
            if now == last != self._seen:
                self._seen = now
                await asyncio.to_thread(self._reload)
            last = now

    def _reload(self) -> None:
        try:
            data = read_bytes(self._path)
            if self._look() != self._seen:
                return
            # Cut within its last row, a list may still read well, with 20 for a price of 206.40.
            if _ends_its_row(self.source.data) and not is_workbook(data) and not _ends_its_row(data):
                cause = "It does not end with a line break, so it may be half written."
                raise CatalogueError([Fault(str(self._path), data.count(b"\n") + 1, cause)])
            self._take(data)
        except Exception as error:  # noqa: BLE001
            self._metrics.articles_refused()
            cause = str(error) if isinstance(error, CatalogueError) else type(error).__name__
            _log.error("The article list is refused, and %s stays in force. %s", self.source.version, cause)


def _ends_its_row(data: bytes) -> bool:
    return not is_workbook(data) and data.endswith(_LINE_ENDS)
