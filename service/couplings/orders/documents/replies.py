"""Tells what an e-mail's writer wrote from the older text that it quotes, and from the signature."""

import re
from collections.abc import Sequence
from itertools import groupby

from couplings.orders.documents import words
from couplings.orders.documents.html_text import Block
from couplings.orders.documents.joining import join_rows

_HEADER_LINES = 5
_LONGEST_CLOSING = 5
"""In words. "Thank you for the quick offer" closes nothing."""
# In " >120 °C" and ">120 °C" the sign means "more than".
_QUOTED = re.compile(r">(?![0-9])")


def split_quoted(blocks: Sequence[Block]) -> tuple[list[Block], list[str]]:
    """Return the new text, and the paragraphs of the older text. Answers between quoted lines are new."""
    lines = [block if isinstance(block, str) else "\n".join(map(" ".join, block)) for block in blocks]
    new: list[Block] = []
    older: list[str] = []
    for at, line in enumerate(lines):
        following = [later for later in lines[at + 1 : at + 2 * _HEADER_LINES] if later.strip()]
        is_attribution = _is_attribution(lines[at - 1] if at else "", line.strip())
        if _QUOTED.match(line) or (is_attribution and following and _QUOTED.match(following[0])):
            new.append("")
            older.append(line)
        elif is_attribution or _opens_older_message(line.strip(), following):
            older += lines[at:]
            break
        else:
            new.append(blocks[at])
            older.append("")
    rows = (line.lstrip("> ").strip() for line in older)
    return new, [join_rows(paragraph) for has_text, paragraph in groupby(rows, bool) if has_text]


def signature_start(blocks: Sequence[Block]) -> int:
    """The place of the last closing, such as "Kind regards". Without one, the end."""
    lines = ((at, block.strip()) for at, block in enumerate(blocks) if isinstance(block, str))
    short = ((at, line) for at, line in lines if len(line.split()) <= _LONGEST_CLOSING)
    return max(
        (at for at, line in short if line == "--" or words.pattern("closings").match(line)),
        default=len(blocks),
    )


def _is_attribution(above: str, line: str) -> bool:
    """As in "On 3 May, Sales wrote:", which may wrap. "As I wrote on 3 May:" is the writer's own."""
    has_verb = line.endswith(":") and words.pattern("quote verbs").search(line[-300:])
    has_date = any(
        words.pattern("quote dates").match(text) and re.search("[0-9]", text) for text in (above, line)
    )
    return bool(has_verb and (has_date or "@" in line))


def _is_field(line: str, names: str) -> bool:
    return ":" in line and words.key_of(line[:300].partition(":")[0]) in words.keys(names)


def _opens_older_message(line: str, following: Sequence[str]) -> bool:
    if words.key_of(line[:300]) in words.keys("quote openings"):
        return True
    fields = (_is_field(later, "quote header fields") for later in following[:_HEADER_LINES])
    return _is_field(line, "quote headers") and sum(fields) > 1
