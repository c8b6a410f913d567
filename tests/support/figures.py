"""Prints every figure that the manual gives for how well orders are read. `make figures` runs it."""

import os

from couplings import Configurator
from tests.support import labelled_files, labelled_heads, labelled_lines, labelled_sentences
from tests.support.labelled_sentences import as_cover_mail, as_note, released_shares


def print_passages_and_files(install):
    configurator = Configurator()
    for name in labelled_sentences.SETS:
        for place, wrap in (("a note", as_note), ("a cover mail", as_cover_mail)):
            matters, harmless = released_shares(configurator, name, wrap)
            print(
                f"{install}, {name} as {place}: released {matters:.1%} that matter, {harmless:.1%} harmless"
            )
    for name in labelled_files.SETS:
        found = labelled_files.score(configurator, name)
        print(
            f"{install}, files of {name}: {found.released} of {found.good} good ones released; "
            f"{found.to_hold} to be held; wrongly released: {found.wrong}"
        )


def print_lines():
    for name in labelled_lines.SETS:
        found = labelled_lines.score(Configurator(), name)
        print(
            f"Lines of {name}: {len(found.wrong)} wrong, {found.share():.0%} of {len(found.good)} good ones "
            f"released, {len(found.false_alarms)} false alarms in {found.others}"
        )


def print_heads():
    for name in labelled_heads.SETS:
        found = labelled_heads.score(Configurator(), name)
        fields = ", ".join(
            f"{field} {found.right[field]} of {count}" for field, count in found.stated.items()
        )
        print(f"Heads of {name}: {fields}; {len(found.wrong)} of {found.values} values wrong")


if __name__ == "__main__":
    os.environ["COUPLINGS_ENCODER"] = "off"
    print_lines()
    print_heads()
    print_passages_and_files("Default")
    del os.environ["COUPLINGS_ENCODER"]
    print_passages_and_files("With the encoder")
