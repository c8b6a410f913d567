"""Prometheus metrics. Every label comes from a fixed set."""

import os

from prometheus_client import CollectorRegistry, Counter, Gauge, Histogram, generate_latest, multiprocess

SHARED_DIRECTORY = "PROMETHEUS_MULTIPROC_DIR"
_BUCKETS = (0.0005, 0.001, 0.0025, 0.005, 0.01, 0.05, 0.25, 1, 5, 30, 120)


class Metrics:
    def __init__(self, catalogue_version: str) -> None:
        registry = self._registry = CollectorRegistry()
        self._requests = Counter(
            "couplings_requests", "Requests answered.", ["route", "method", "status"], registry=registry
        )
        self._seconds = Histogram(
            "couplings_request_duration_seconds",
            "Time to answer.",
            ["route"],
            buckets=_BUCKETS,
            registry=registry,
        )
        info = Gauge(
            "couplings_catalogue_info",
            "The data being served.",
            ["version"],
            registry=registry,
            multiprocess_mode="max",
        )
        info.labels(catalogue_version).set(1)
        self._articles = Gauge(
            "couplings_articles",
            "Articles in the list in force.",
            registry=registry,
            multiprocess_mode="mostrecent",
        )
        self._is_refused = Gauge(
            "couplings_articles_refused",
            "1 while the article file is broken, and an older list is in force.",
            registry=registry,
            multiprocess_mode="mostrecent",
        )
        self._reloads = Counter(
            "couplings_article_loads", "Readings of the article file.", ["outcome"], registry=registry
        )
        self._children: dict[tuple[str, str, int], tuple[Counter, Histogram]] = {}

    def observe(self, route: str, method: str, status: int, seconds: float) -> None:
        key = (route, method, status)
        if key not in self._children:
            self._children[key] = self._requests.labels(*key), self._seconds.labels(route)
        counter, histogram = self._children[key]
        counter.inc()
        histogram.observe(seconds)

    def articles_loaded(self, count: int) -> None:
        self._articles.set(count)
        self._is_refused.set(0)
        self._reloads.labels("loaded").inc()

    def articles_refused(self) -> None:
        self._is_refused.set(1)
        self._reloads.labels("refused").inc()

    def exposition(self) -> bytes:
        """With several workers, the sum over the files that they all write."""
        if SHARED_DIRECTORY not in os.environ:
            return generate_latest(self._registry)
        registry = CollectorRegistry()
        multiprocess.MultiProcessCollector(registry)  # type: ignore[no-untyped-call]
        return generate_latest(registry)
