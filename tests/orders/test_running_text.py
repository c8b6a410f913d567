import json

import pytest

from tests.support.samples import CODE, rule_ids

TYRE = "MCR 100 FH DA65 DB48"
FLYWHEEL = "AC 9 NN. F2K. 18. 237 D120"


@pytest.fixture
def check(configurator):
    def check_line(text, description=None):
        line = {"code": text, "description": description, "quantity": 1}
        return configurator.validate_order(json.dumps([line]).encode())["lines"][0]

    return check_line


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("Claw coupling MMA\u00a042 N. W1. Ø42 H7. T4. Ø38 H7 for pump 3 (Pos. 3)", CODE),
        (f"{CODE}, 22 kW, 400 V AC", CODE),
        ("Kupplung AC–T4. NN. F2. SAE 11½. 3030. 65", "AC-T4. NN. F2. 11,5. 3030. 65"),
        ("AC 9 NN. F2K. 18. 237, Bohrung Ø120 H7, für Schwungrad SAE 18", FLYWHEEL),
        ("Tyre coupling MCR 100 FH with taper bushes 3020.65 and 2517.48", TYRE),
        (f"{TYRE} with chloroprene tyre", f"{TYRE} CR"),
        ('Coupling MCR 60 FF Ø1 3/8" Ø38 for the mixer', "MCR 60 FF DA34,925 DB38"),
        (f"<p>{CODE}</p>\x00", CODE),
        (f"{CODE} fu\u0308r Pumpe 3", CODE),
        (f"{CODE}, 92 Shore A, Pumpe DN50, Motorwelle 42 mm", CODE),
        (f"Ersatzkupplung für {CODE} with guard", CODE),
        ("MCF 66 F Ø60 in stock", "MCF 66 F D60"),
    ],
)
def test_a_code_among_other_words(check, text, code):
    line = check(text)
    assert (line["kind"], line["order_code"]) == ("coupling", code)


@pytest.mark.parametrize(
    "text",
    [
        "Freight",
        "Motor 400 V AC 50 Hz",
        "AC 230 V fan for the coupling guard",
        "Contactor AC-3",
        "AC 4 kW drive",
        "MMA welding electrodes",
        "LED 55 W",
        "Buchse 20x30",
        "Bolts for the coupling flange",
        "Actuator 9",
    ],
)
def test_what_is_no_coupling(check, text):
    line = check(text)
    assert (line["kind"], line["verdict"], line["orderable"]) == ("other", None, False)


@pytest.mark.parametrize(
    ("text", "description", "suggestion"),
    [
        ("MNA 42 N. W1. 42. T4. 38", None, CODE),
        ("Coupling 42 N. W1. 42. T4. 38", None, CODE),
        ("MRC 100 FH 3020.65 2517.48", None, TYRE),
        ("MMA 42 N. W1. 4O. T4. 38", None, "MMA 42 N. W1. 40. T4. 38"),
        ("MMA 42 N. W1. 42. W1. 3 8", None, None),
        ("MMA 42 N. W1. 42. W1. 20 pcs", None, None),
        ("MMA N. W1. T4. ??", None, None),
        ("ARCUSAFLEX coupling", None, None),
        (f"{CODE} or {TYRE}", None, None),
        (CODE, "MMA 42 S. W1. 42. T4. 38", None),
        (TYRE, f"{TYRE} CR", None),
        (TYRE, "Reifenkupplung, Chloropren", None),
        (TYRE, "MULTI MONT ASTRA", None),
        (FLYWHEEL, "for a flywheel SAE 21", None),
        (FLYWHEEL, "Kupplung, Bohrung 110", None),
        (FLYWHEEL, "hitzebeständige Ausführung", None),
        (f"spare tyre for {TYRE}", None, None),
        (CODE, "Zahnkranz", None),
        (CODE, "Ersatzteil", None),
        (f"Ersatzstern für {CODE}", None, None),
        (f"Dichtung für Kupplung {CODE}", None, None),
        (f"Bolt set for {TYRE}", None, None),
        (f"Klemmring {TYRE}", None, None),
        (f"{CODE}, 98 Shore A", None, None),
        (f"{CODE} mit Zahnkranz S", None, None),
        (f"{CODE}, Motorwelle 48 mm", None, None),
        (TYRE, "mit Neoprenreifen", None),
        (TYRE, "mit Zwischenwelle", None),
        (FLYWHEEL, 'Schwungrad 11,5"', None),
        (FLYWHEEL, "Einbaulänge 250 mm", None),
        ("Gummielement AC 9 NN Silikon", None, None),
        ("coupling half MCR 100 F with taper bush 1610.20", None, None),
        ("Arcusa-Flex Gr. 4", None, None),
        ("Kupplung Reich Multi Cross Gr. 55", None, None),
    ],
)
def test_a_garbled_or_contradicting_line_is_never_orderable(check, text, description, suggestion):
    line = check(text, description)
    assert (line["verdict"], line["order_code"], line["suggestion"]) == ("unreadable", None, suggestion)
    assert line["findings"]


@pytest.mark.parametrize(
    "description", [TYRE, "MCR 100 FH", "Coupling MCR 100", "MULTI CROSS RILLO tyre coupling", "Bohrung 65"]
)
def test_a_description_may_repeat_the_code(check, description):
    assert check(TYRE, description)["orderable"]


def test_a_type_without_data_is_on_request(check):
    line = check(FLYWHEEL, "Ausführung DS")
    assert (line["verdict"], line["order_code"], rule_ids(line)) == (
        "on_request",
        None,
        {"ac.fail-safe-type"},
    )


def test_an_invalid_line_gets_a_suggestion_and_is_not_corrected(check):
    line = check("MMA 42 N. W1. 42. T4. 39")
    assert (line["verdict"], line["order_code"], line["suggestion"]) == (
        "invalid",
        None,
        "MMA 42 N. W1. 42. W1. 39",
    )


@pytest.mark.parametrize(
    "text",
    [
        "dito",
        "wie oben",
        "as item 1",
        "Ersatzsterne",
        "spare elements",
        "Ersatzteile dazu",
        "passende Sterne",
    ],
)
def test_a_line_that_only_points_to_another_is_no_other_goods(check, text):
    assert (check(text)["verdict"], rule_ids(check(text))) == ("unreadable", {"unreadable-code"})


@pytest.mark.parametrize(
    "text", ["Dynamic balancing", "Auswuchten G2.5", "Werkszeugnis 3.1", "ATEX surcharge"]
)
def test_work_on_the_couplings_is_a_wish_though_it_has_a_line_of_its_own(check, text):
    assert "special-wish" in rule_ids(check(text))


@pytest.mark.parametrize(
    "noun", ["Befestigungsschrauben", "fixing bolts", "Gewindestift", "Gummi", "Montage"]
)
def test_a_noun_that_is_no_coupling_never_takes_its_code(check, noun):
    assert [check(f"{noun} {TYRE}")["order_code"], check(TYRE, noun)["order_code"]] == [None, None]


@pytest.mark.parametrize(
    ("text", "code"),
    [
        (f"{CODE}, the 42 bore goes on the motor", CODE),
        (f"{CODE}, the 38 bore goes on the motor", None),
        (f"{CODE}, Bohrung 42 für die Pumpe", None),
        (f"{CODE}, motor has 38 mm shaft", None),
        ("MCR 100 FH, bore 42 for the pump, bore 48", "MCR 100 FH DA48 DB42"),
        ("MCR 100 FH, bore 42, bore 48 for the pump", "MCR 100 FH DA42 DB48"),
        ("MCR 100 FH, Bohrung 42 und 48 für den Motor", None),
    ],
)
def test_words_that_put_a_bore_on_a_side_count_before_their_order(check, text, code):
    assert check(text)["order_code"] == code


@pytest.mark.parametrize(
    ("text", "is_standard"),
    [
        (f"{CODE}, gewuchtet G16, wartungsfrei, ölbeständig", True),
        (f"{CODE} balanced", False),
        (f"{CODE} balanced to G 6.3", False),
        (f"{TYRE} balanced to G 16", False),
        (f"{TYRE} backlash-free, maintenance-free", True),
        ("MCF 55 W DA65 DB40 korrosionsgeschützt", True),
        (f"{CODE} korrosionsgeschützt", False),
        ("bolted hub AC 9 F2K D120, steel", True),
    ],
)
def test_what_a_family_s_catalogue_prints_as_standard_is_no_wish(check, text, is_standard):
    assert check(text)["orderable"] == is_standard
