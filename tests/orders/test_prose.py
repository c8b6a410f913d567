"""Couplings and parts that are described in words."""

import json

import pytest

from couplings import Configurator
from couplings.engine.bits import positions
from couplings.engine.combinations import example
from tests.support.labelled_lines import checked
from tests.support.samples import rule_ids

COLOURS = {"N": ("white", "weiß"), "S": ("blue", "blau")}
HARDNESS = {"N": 92, "S": 98, "WN": 55, "NN": 65, "SN": 75, "UN": 85}
AC_TYPES = {"T.F2": "AC-T F2", "T.T": "AC-T, Wellenkupplung"}


def half(choices, side, language):
    hub, bush, bore = (choices.get(f"{name}_{side}", "none") for name in ("hub", "bush", "bore"))
    words = {
        "en": ("hub", "bush", "bored {:g} mm", "unbored"),
        "de": ("Nabe", "Buchse", "Ø{:g}", "ungebohrt"),
    }
    hub_word, bush_word, bored, unbored = words[language]
    said = [f"{hub_word} {hub}"] * (hub != "none") + [f"{bush_word} {bush}"] * (bush != "none")
    return " ".join([*said, unbored if bore == "unbored" else bored.format(bore)])


def halves(choices, language):
    """The driven side comes first in German, so that the roles must decide."""
    driver = "z" if choices.get("type") == "spacer" else "a"
    roles = {
        "en": [(driver, "motor side"), ("b", "pump side")],
        "de": [("b", "Abtrieb:"), (driver, "Antrieb:")],
    }
    sides = [(side, role) for side, role in roles[language] if choices[f"bore_{side}"] != "none"]
    return ", ".join(f"{role} {half(choices, side, language)}" for side, role in sides)


def mma(c):
    return (
        f"Astra claw coupling size {c['size']} with {COLOURS[c['element']][0]} spider",
        f"Klauenkupplung MMA Gr. {c['size']}, Zahnkranz {HARDNESS[c['element']]} Shore A",
    )


def mcr(c):
    en, de = (
        ("chloroprene", "Chloropren")
        if c["element"] == "chloroprene"
        else ("natural rubber", "Naturkautschuk")
    )
    en_more, de_more = "", ""
    if c["type"] == "spacer":
        en_more = f", type {c['hub_a']}{c['hub_b']}, spacer length {c['spacer']:g} mm"
        de_more = f", Typ {c['hub_a']}{c['hub_b']}, Zwischenwelle L={c['spacer']:g}"
    return (
        f"Rillo tyre coupling size {c['size']}, {en} tyre{en_more}",
        f"Reifenkupplung Multi Cross Rillo Baugröße {c['size']}, Reifen {de}{de_more}",
    )


def mcf(c):
    return (
        f"Multi Cross Forte size {c['size']} type {c['type']}",
        f"Kupplung MCF Größe {c['size']} Bauform {c['type']}",
    )


def ac(c):
    element = f"{HARDNESS[c['element']]} Shore A" if c["element"] in HARDNESS else "Silikon"
    size, kind = c["size"].replace(".", ","), AC_TYPES.get(c["type"], c["type"])
    en = f"Arcusaflex coupling size {c['size']} type {c['type']}, element {c['element']}"
    de = f"Kupplung ARCUSAFLEX Gr. {size} Bauform {kind}, Gummielement {element}"
    if c["compound"] == "heat_resistant":
        en, de = f"{en}, heat-resistant", f"{de} wärmebeständig"
    if c["flange"] != "none":
        en, de = f"{en}, flange {c['flange']}", f"{de}, Schwungrad {c['flange'].replace('.', ',')}"
    if c["length"] != "none":
        en, de = f"{en}, mounting length {c['length']:g} mm", f"{de}, Einbaulänge {c['length']:g}"
    return en, de


TEMPLATES = {"MMA": mma, "MCR": mcr, "MCF": mcf, "AC": ac}


def test_every_variant_written_in_words_reads_back(configurator, product):
    model, cases = product.model, []
    for position in range(model.size):
        choices = example(model, position)
        # Words for "no bush" are a wish by design, so those variants are ordered by their code.
        needs_no_bush = choices.get("bush_z") == "none" and choices["type"] == "spacer"
        needs_no_bush |= (choices.get("type"), choices["size"], choices.get("bush_a")) == ("TK", "7", "none")
        if not needs_no_bush:
            for head, language in zip(TEMPLATES[product.family.id](choices), ("en", "de"), strict=True):
                cases.append((f"{head}, {halves(choices, language)}".rstrip(", "), choices, position))
    order = json.dumps([{"description": text, "quantity": 1} for text, _, _ in cases]).encode()
    valid = set(positions(model.valid))
    assert len(cases) > model.size
    for (text, choices, position), line in zip(
        cases, configurator.validate_order(order)["lines"], strict=True
    ):
        assert (line["choices"], line["orderable"]) == (choices, position in valid), (text, line["findings"])


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("MCR 60 BB Ø38 Pumpenseite, Ø42 Motorseite", "MCR 60 BB DA42 DB38"),
        ("MCR 60 BB 38 mm pump shaft and 42 mm motor shaft", "MCR 60 BB DA42 DB38"),
        ("MCR 60 BB, Ø38 für Pumpe, Ø42 für Motor", "MCR 60 BB DA42 DB38"),
        ("MCR 60 BB, Ø38 Pumpe, Ø42 Motor", "MCR 60 BB DA42 DB38"),
        ("MCR 60 BB, the pump takes Ø38, the motor Ø42", "MCR 60 BB DA42 DB38"),
        ("MCR 60 BB Bohrungen 38/42 für Pumpe 3", "MCR 60 BB DA38 DB42"),
        ("MCR 80 FH, H-Seite Buchse 2012.45, F-Seite Buchse 2517.55", "MCR 80 FH DA55 DB45"),
        (
            "Rillo size 110, two H halves, to suit 75 mm motor shaft and 60 mm fan shaft",
            "MCR 110 HH DA75 DB60",
        ),
        ("MCR 90 FF Z 2517.48 2517.48 2517.55 L116", "MCR 90 FF Z DB48 DZ55 L116"),
        ("MCR 80 FF mit Zwischenstück L=156, Welle Motor 55, Welle Pumpe 42", "MCR 80 FF Z DB42 DZ55 L156"),
        ("COUPLING,TYRE: MCR 80 FF; BORE 48MM/55MM", "MCR 80 FF DA48 DB55"),
        ("MMA 42 N, beide Naben W1, Pumpenseite Ø38, Motorseite Ø42", "MMA 42 N. W1. 42. W1. 38"),
        ("MMA 42 N 1x W1 Ø38 1x T4 Buchse 1610 Ø35", "MMA 42 N. W1. 38. T4. 35"),
        (
            "Kuppl. MMA Gr.42 Zahnkr. 92 Sh A Nabe 2 W1 Bo. 38H7 Nabe 1 W1 Bo. 42H7",
            "MMA 42 N. W1. 42. W1. 38",
        ),
        ("Rillo 80, Naben F/F, DB55 DA48", "MCR 80 FF DA48 DB55"),
        ("AC 9 NN F2K 18 D120", "AC 9 NN. F2K. 18. 237 D120"),
        ("TYRE,COUPLING: REICH MCR 80, NATURAL RUBBER", "rubber tyre MCR 80"),
        ("Ers.-Reifen MCR 60 CR, Art.-Nr. 771-0460", "rubber tyre MCR 60 CR"),
        ("HUB,COUPLING: MMA 42 T4 FOR BUSH 1610", "hub MMA 42 T4"),
        ("Nabe MMA 42 T4 ohne Buchse", "hub MMA 42 T4"),
        ("Kreuzstollen für MCF 66 W", "rubber element MCF 6 GG"),
        ("rubber element MCF 58 GG", "rubber element MCF 58 GG"),
    ],
)
def test_what_the_words_come_to(configurator, text, code):
    line, is_released = checked(configurator, text)
    assert (line["order_code"], is_released) == (code, True)


@pytest.mark.parametrize(
    ("text", "missing"),
    [
        ("Reifenkupplung MCR 80 FF, Taperbuchse 2517 Bohrung 48", ["bore_a", "bore_b"]),
        ("MCR 80 FF, Buchse 2517.48 (Bohrung 48)", ["bore_a", "bore_b"]),
        ("MCF 66 W, one side bored 90 mm", ["bore_a", "bore_b"]),
        ("MCF 66 W, motor shaft 60 x 140", ["bore_b"]),
        ("MCR 60 BB Ø38 Pumpenseite Ø42", ["bore_a", "bore_b"]),
        ("MMA 42 N, Motorwelle 38, Pumpenwelle 35, Naben W1/T4", ["hub_a", "bush_a", "hub_b", "bush_b"]),
    ],
)
def test_what_is_ambiguous_stays_missing(configurator, text, missing):
    line, is_released = checked(configurator, text)
    assert (line["kind"], line["missing"], is_released) == ("coupling", missing, False)


@pytest.mark.parametrize(
    "text",
    [
        "MMA 42, Zahnkranz 92 Shore",
        "Arcusaflex AC 9 Element NN",
        "Kupplung MMA 42 Zahnkranz 92 Shore",
        "MCF 55 Nabenbohrung 40",
        "CPLG TYRE MCR 80",
    ],
)
def test_half_a_coupling_is_no_part(configurator, text):
    line, is_released = checked(configurator, text)
    assert (line["kind"], is_released) == ("coupling", False)


def test_an_incomplete_line_asks_in_words(configurator):
    line, _ = checked(configurator, "MMA 42, Motorseite W1 Ø42, Pumpenseite T4")
    assert [(finding["rule"], finding["message"]) for finding in line["findings"]] == [
        ("incomplete", "Ask the buyer for the element and bore (driven side).")
    ]


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("Toyland sleeve coupling size 20, soft sleeve, bores 24 and 28 mm", "TOY 20 SOFT DA24 DB28"),
        (
            "Hülsenkupplung TOY Gr. 30, Hülse hart, Pumpenseite Ø42, Motorseite Ø40 mit Nut",
            "TOY 30 HARD DA40 DB42",
        ),
        ("Ersatzhülse grün für TOY 10", "sleeve TOY 10 SOFT"),
        ("HUB,COUPLING: TOYLAND 20, BORE 25MM", "hub TOY 20 D25"),
    ],
)
def test_a_new_family_is_read_in_words_with_no_python(five_families, text, code):
    configurator = Configurator(five_families)
    line, is_released = checked(configurator, text)
    assert (line["order_code"], is_released) == (code, True)
    assert rule_ids(checked(configurator, f"{text}, GG25")[0]) == {"special-wish"}
