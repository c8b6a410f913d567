"""Finds the places and days of delivery that a cover mail or a note mentions, in any wording.

Such a mention is too loose to fill a field. It only puts in doubt what the order itself states.
"""

import re
from collections.abc import Iterable, Iterator
from itertools import islice

from couplings.orders.documents import words
from couplings.orders.documents.claims import Claim
from couplings.orders.documents.commercial.addresses import address_in, pieces_of
from couplings.orders.documents.commercial.dates import dates_in
from couplings.orders.documents.joining import sentences

_MOST_SENTENCES, _LONGEST_SENTENCE = 100, 400


def mentions_in(texts: Iterable[str]) -> Iterator[Claim]:
    for whole in islice((sentence for text in texts for sentence in sentences(text)), _MOST_SENTENCES):
        sentence = whole[:_LONGEST_SENTENCE]
        if moved := words.pattern("postponing").search(sentence):
            yield Claim("other_day", moved[0])
        if words.pattern("delivering").search(sentence) and not words.pattern("not deliveries").search(
            sentence
        ):
            yield from (Claim("other_day", typed.text) for typed in dates_in(sentence))
            # The words after a town, as in "York YO1 7HH instead", are no part of it.
            pieces = [re.sub(r"(?: [a-zäöü]+)+\W*$", "", piece) for piece in pieces_of([sentence])]
            if postcode := address_in(pieces)[0].postcode:
                yield Claim("other_place", postcode)
