"""Article lists for tests."""

import csv
import io

from couplings import Configurator

HEADER = ("article", "item", "price", "stock", "lead_days")
CODE = "MMA 42 N. W1. 42. T4. 38"
PARTS = [
    ("0007731", "hub MMA 42 W1", "64.10", 9, 5),
    ("0007732", "hub MMA 42 T4", "71.50", 7, 2),
    ("0007733", "flexible element MMA 42 N", "14.90", 40, 1),
    ("0007734", "taper bush 1610.38", "17.20", 25, 1),
]


def as_csv(rows, header=HEADER, **dialect):
    text = io.StringIO()
    csv.writer(text, **dialect).writerows([header, *rows])
    return text.getvalue().encode()


def shop(catalogue, folder, rows, **settings):
    """`rows` may be a file's content."""
    (path := folder / "articles.csv").write_bytes(rows if isinstance(rows, bytes) else as_csv(rows))
    return Configurator(catalogue, articles=path, **settings)
