"""Tells what an e-mail's writer wrote from the older text that it quotes."""

import re
from collections.abc import Iterator, Sequence

from couplings.orders.documents import words
from couplings.orders.documents.html_text import Block
from couplings.orders.documents.joining import small_words
from couplings.orders.documents.model import Note

_HEADER_LINES = 5
_LONGEST_GREETING = 7
"""In words."""


def new_text(blocks: Sequence[Block]) -> list[Block]:
    """Answers between quoted lines stay. After an older message's own header, nothing is new."""
    lines = [block.strip()[:300] if isinstance(block, str) else "table" for block in blocks]
    kept: list[Block] = []
    for at, line in enumerate(lines):
        following = [later for later in lines[at + 1 : at + 2 * _HEADER_LINES] if later]
        if line.startswith(">"):
            kept.append("")
        elif _opens_older_message(line, following):
            break
        elif not _is_attribution(line):
            kept.append(blocks[at])
        elif not following or not following[0].startswith(">"):
            break
        elif kept and "@" in line and re.match(r"(?:On|Am) .*[0-9]", lines[at - 1]):
            kept.pop()
    return kept


def written_notes(paragraphs: Sequence[str]) -> Iterator[Note]:
    """A greeting, a name and a signature are no part of the message. A postscript is."""
    rows = [row for paragraph in paragraphs for row in paragraph.split("\n")]
    is_signed = False
    for row, following in zip(rows, [*rows[1:], ""], strict=False):
        is_short = len(row.split()) <= _LONGEST_GREETING
        closing = words.pattern("closings").match(row)
        is_closing = row == "--" or (closing and not _is_sentence(row[closing.end() :]))
        # More may follow a word of thanks.
        is_signed = is_signed or bool(is_closing and not _is_sentence(following))
        is_greeting = words.pattern("greetings").match(row) and (
            row.endswith((",", "!")) or not _is_sentence(row)
        )
        is_name = (
            all(word[0].isupper() or not word[0].isalpha() for word in row.split()) and not row.isupper()
        )
        is_aside = is_signed or (is_short and (is_greeting or is_name))
        yield Note(row, kind="message" if not is_aside or words.pattern("postscripts").match(row) else "form")


def _is_sentence(text: str) -> bool:
    return small_words(text) > 2


def _is_attribution(line: str) -> bool:
    """As in "On 3 May, Sales wrote:"."""
    return line.endswith(":") and bool(
        words.pattern("quote verbs").search(line) and re.search("[0-9@]", line)
    )


def _is_field(line: str, names: str) -> bool:
    return ":" in line and words.key_of(line.partition(":")[0]) in words.keys(names)


def _opens_older_message(line: str, following: Sequence[str]) -> bool:
    fields = sum(_is_field(later, "quote header fields") for later in following[:_HEADER_LINES])
    return words.key_of(line) in words.keys("quote openings") or (
        _is_field(line, "quote headers") and fields > 1
    )
