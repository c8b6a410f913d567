"""Model-labelled sentences that the classifier was never trained on, each put into an order."""

from collections import Counter
from xml.sax.saxutils import escape

from tests.support.messages import CODE, OTHER_CODE, checked, mail, ubl
from tests.support.paths import DATA

SETS = sorted(path.stem for path in (DATA / "sentences").glob("*.tsv"))
MATTERS = ("wish", "change", "stop", "condition")
_SECOND_LINE = (
    "<OrderLine><LineItem><ID>2</ID><Quantity>5</Quantity>"
    f"<Item><Name>{OTHER_CODE}</Name></Item></LineItem></OrderLine>"
)


def as_note(text):
    return ubl(head=f"<Note>{escape(text)}</Note>").replace("</Order>", f"{_SECOND_LINE}</Order>")


def as_cover_mail(text):
    table = f"Code,Qty\n{CODE},2\n{OTHER_CODE},5\n"
    return mail(f"Hello,\n\n{text}\n\nKind regards\nPurchasing", ("order.csv", table.encode()))


def labelled(name):
    """Each is a label, a language and a text."""
    return [row.split("\t") for row in (DATA / "sentences" / f"{name}.tsv").read_text("utf-8").splitlines()]


def released_shares(configurator, name, wrap):
    """The share of the sentences that matter which are released, and that of the harmless ones."""
    counts = Counter(
        (label in MATTERS, checked(configurator, wrap(text))["orderable"])
        for label, _, text in labelled(name)
    )
    return [counts[kind, True] / (counts[kind, True] + counts[kind, False]) for kind in (True, False)]
