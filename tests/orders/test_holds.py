"""What holds a line or an order, and what the clerk is told."""

import cProfile
import json
import pstats
import re
import shutil

import pytest

from couplings import CatalogueError, Configurator, InputError
from tests.support.labelled_lines import checked, score
from tests.support.paths import DATA, ROOT, copy_family
from tests.support.processes import couplings
from tests.support.samples import CODE, rule_ids

TYRE = "MCR 100 FH DA65 DB48"


def quoted(line):
    return [(f["rule"], line["text"][slice(*f["span"])]) for f in line["findings"] if "span" in f]


@pytest.mark.parametrize(
    ("text", "rule", "words"),
    [
        ("STORNO: {}", "not-an-order", "STORNO"),
        ("{} or approved equal", "not-an-order", "or approved equal"),
        ("{} ohne Nut", "special-wish", "ohne Nut"),
        ("{}, feuerverzinkt", "special-wish", "feuerverzinkt"),
        ("{}, je 2x Nut", "special-wish", "2x Nut"),
        ("{} Projekt Nordkai in Edelstahl", "special-wish", "Edelstahl"),
        ("{}, Naben aus Stahl", "special-wish", "Stahl"),
        ("Größe passt: {}, glorp fnord", "unknown-words", "glorp fnord"),
        ("{} zonder spiebaan", "unknown-words", "zonder spiebaan"),
        ("{} with the hub", "unknown-words", "hub"),
        ("{} + Zahnkranz 92 Shore", "unknown-words", "Zahnkranz"),
        ("{}, Nut bei uns", "unknown-words", "Nut bei uns"),
        ("{}, keyway on motor side", "unknown-words", "motor side"),
        ("{}, bitte Preis", "unknown-words", "Preis"),
        ("{} for each pump", "unknown-words", "pump"),
        ("{} and motor", "unknown-words", "motor"),
        ("{}, see email", "unknown-words", "see"),
    ],
)
def test_a_held_line_shows_its_code_and_quotes_the_words(configurator, text, rule, words):
    line, is_released = checked(configurator, text.format(CODE))
    assert (line["verdict"], line["order_code"], is_released) == ("on_request", CODE, False)
    assert (rule, words) in quoted(line)


@pytest.mark.parametrize(
    "text",
    [
        "Rechnung {}",
        "Preis und Lieferzeit für {}",
        "Instandsetzung unserer Kupplung {}",
        "{} is worn out",
        "{} nach Kundennorm",
        "{} mit unserer Nummer auf beiden Teilen",
        "{} einschl. Drehschwingungsberechnung",
        "{} und noch eine fürs Lager",
        "1 Stk {} pro Monat",
        "{} mit 2 Zahnkränzen",
        "{}, white hubs",
        "{} für Motor 180M",
        "{}, Projekt Nordkai K7",
        "{} (2 Stück)",
        "Satz à 4 {}",
        "MCF 55 W mit Taperbuchsen Ø40 Ø45",
        "MMA 24 N. W1. U. W1. U mit Nut",
        "1 Satz Kreuzstollen MCF 5 GG",
        "rubber tyre MCR 100 with clamp ring",
        "Spannbuchse 2517.48 für MCR 100 FF",
    ],
)
def test_harmless_words_can_add_up_to_a_hold(configurator, text):
    assert not checked(configurator, text.format(CODE))[1]


def test_words_that_change_an_order_code_need_the_buyers_yes(configurator):
    line, _ = checked(configurator, f"{TYRE} with chloroprene tyre")
    assert (line["order_code"], quoted(line)) == (f"{TYRE} CR", [("text-disagrees", "chloroprene")])


@pytest.mark.parametrize(
    ("words", "verdict", "rules"),
    [
        # MMA 42 N carries 265 Nm, and S_t is 1.2 at 20 °C: 9550 × 33 / 1450 × 1.2 = 261, and 34 kW give 269.
        ("33 kW 1450/min", "valid", set()),
        ("34 kW 1.450 U/min", "invalid", {"mma.nominal-torque"}),
        ("45.6 HP at 1450 rpm", "invalid", {"mma.nominal-torque"}),
        ("Drehmoment 220 Nm", "valid", set()),
        ("torque 221 Nm", "invalid", {"mma.nominal-torque"}),
        ("Nenndrehmoment 265 Nm", "valid", set()),
        ("Nenndrehmoment 450 Nm", "on_request", {"text-disagrees"}),
        ("Anlaufmoment 450 Nm", "invalid", {"mma.peak-torque"}),
        ("Drehzahl 8000", "valid", set()),
        ("8001 1/min", "invalid", {"mma.speed"}),
        ("-20 bis +40 °C", "valid", set()),
        ("-50 °C", "invalid", {"mma.temperature"}),
        ("ambient 85 °C", "on_request", {"mma.temperature"}),
        ("22 kW", "valid", set()),
        ("45 kW", "on_request", {"speed-needed"}),
        # Even at its top speed of 8000 rpm: 9550 × 200 / 8000 × 1.2 = 287.
        ("200 kW", "invalid", {"mma.nominal-torque"}),
        ("30 kW 6-polig", "invalid", {"mma.nominal-torque"}),
        ("Dieselmotor 30 kW 1450 1/min", "invalid", {"mma.nominal-torque"}),
    ],
)
def test_a_duty_in_the_text_is_checked(configurator, words, verdict, rules):
    line, _ = checked(configurator, f"{CODE}, {words}")
    assert (line["verdict"], rule_ids(line)) == (verdict, rules)


def test_a_duty_chooses_nothing(configurator):
    """Only element S carries 300 Nm, but the buyer has not said so."""
    line, _ = checked(configurator, "MMA 42, 2 Naben W1 Ø38, 300 Nm")
    assert (line["missing"], line["orderable"]) == (["element"], False)


@pytest.mark.parametrize(
    "text",
    [
        "Hochelastische Kupplung TOK 410 F2.14",
        "ROTEX 42 GG",
        "Giunto a denti 42",
        "Taper bu5h 3O2O",
        "Kuplung 42",
        "IVIMA 55 N. VV1. 48. W1. 5",
    ],
)
def test_no_coupling_passes_as_other_goods(configurator, text):
    line, is_released = checked(configurator, text)
    assert (line["verdict"], rule_ids(line), is_released) == ("on_request", {"not-in-catalogue"}, False)


@pytest.mark.parametrize("text", ["4711-0815", "Art.-Nr. 100234", "XK-4471 B", "wie letzte Lieferung"])
def test_a_bare_number_holds_the_order(configurator, text):
    line, is_released = checked(configurator, text)
    assert (line["kind"], line["verdict"], rule_ids(line), is_released) == (
        "other",
        None,
        {"no-description"},
        False,
    )
    line, is_released = checked(configurator, text, unknown_words="note")
    assert ([finding["severity"] for finding in line["findings"]], is_released) == (["note"], True)


@pytest.mark.parametrize(
    ("order", "rules"),
    [
        (f"{CODE}\nFracht", []),
        ("Fracht", ["nothing-to-order"]),
        (f"{CODE}\nbitte ohne Nut", ["lines-held"]),
        (f"Pos;Text;Menge\n10;{CODE};1\n;glorp;\n", ["lines-held"]),
        (f"Pos;Text;Menge\n10;{CODE};1\n;Kupplung für Pumpe 3;\n", []),
        (f"Pos;Text;Menge;Status\n10;{CODE};1;storniert\n", ["lines-held"]),
        (f"Pos;Text;Menge;Disponent\n10;{CODE};1;glorp\n", []),
        (f"Artikel;Text;Menge\nKU-42-S-001;{CODE};1\n", []),
    ],
)
def test_an_order_that_is_held_says_why(configurator, order, rules):
    answer = configurator.validate_order(order.encode())
    assert ([finding["rule"] for finding in answer["findings"]], answer["orderable"]) == (rules, not rules)


@pytest.mark.parametrize(
    ("words", "is_released"),
    [
        ("glorp", True),
        ("ohne Nut", False),
        ("Storno", False),
        ("98 Shore", False),
        ("with the hub", False),
        ("5", False),
    ],
)
def test_unknown_words_can_be_notes_and_nothing_else_can(configurator, words, is_released):
    line, released = checked(configurator, f"{CODE}, {words}", unknown_words="note")
    assert (released, bool(line["findings"])) == (is_released, True)


def test_leniency_is_a_parameter_everywhere(configurator, http):
    order = f"{CODE} glorp".encode()
    answers = [
        http.post("/v1/orders/validate?unknown_words=note", content=order),
        http.post("/v1/orders/validate", files={"file": order}, data={"unknown_words": "note"}),
        http.post("/v1/orders/validate", content=order),
    ]
    assert [answer.json()["orderable"] for answer in answers] == [True, True, False]
    assert http.post("/v1/orders/validate?unknown_words=no", content=order).json()["field"] == "unknown_words"
    assert couplings("order", "-", "--unknown-words", "note", stdin=order.decode()).returncode == 0
    with pytest.raises(InputError, match="unknown_words"):
        configurator.validate_order(order, unknown_words="ignore")


def test_the_unknown_words_of_many_files_are_listed_by_frequency(tmp_path):
    (tmp_path / "a.txt").write_text(f"{CODE} fnord\n{CODE} Glorp\n")
    (tmp_path / "b.txt").write_text(f"{TYRE} glorp\nWidget\n")
    done = couplings("order", "--list-unknown", "--json", *sorted(tmp_path.iterdir()))
    assert [(row["word"], row["lines"]) for row in json.loads(done.stdout)] == [("glorp", 2), ("fnord", 1)]
    done = couplings("order", "--list-unknown", tmp_path / "gone.txt", tmp_path / "b.txt")
    assert (done.returncode, "glorp" in done.stdout, "gone.txt" in done.stderr) == (2, True, True)


def test_a_site_adds_its_own_words_with_no_compile(tmp_path):
    folder = copy_family("mma", tmp_path)
    texts = [f"{CODE}, ohne Glorpschein", f"{CODE}, Fnordpunkt Zeta 7", "Glorp 42", f"{CODE}, blue"]
    order = json.dumps([{"description": text, "quantity": 1} for text in texts]).encode()
    before = Configurator(folder)
    (folder / "words.yaml").write_text(
        "harmless: [ohne Glorpschein, blue]\nlabels: [Fnordpunkt]\nother_goods: [glorp]\n"
    )
    after = Configurator(folder)
    assert [line["orderable"] for line in before.validate_order(order)["lines"]] == [False] * 4
    # A site's word cannot hide a value of the family.
    assert [line["orderable"] for line in after.validate_order(order)["lines"]] == [True, True, False, False]
    assert before.catalogue_version != after.catalogue_version
    (folder / "words.yaml").write_text("labels: [a]\nharmles: [b]\n")
    with pytest.raises(CatalogueError, match=r'words.yaml:2: unknown key "harmles"'):
        Configurator(folder)


def test_a_stored_folder_without_the_vocabulary_still_reads_its_lines(tmp_path):
    for part in ("catalogue", "rules"):
        shutil.copytree(ROOT / part, tmp_path / part)
    for path in (tmp_path / "rules").glob("*.yaml"):
        text, removed = re.subn(r"(?m)^orders:\n(?: .*\n)+", "", path.read_text("utf-8"))
        path.write_text(text, "utf-8")
        assert removed == 1
    assert couplings("rules", "compile", "--catalogue", tmp_path).returncode == 0
    found = score(Configurator(tmp_path), "first")
    assert (found.wrong, found.missed) == ([], [])
    toy = Configurator(DATA / "stored" / "format-1")
    lines = toy.validate_order("Hülsenkupplung TOY 20 SOFT DA24 DB28 für Pumpe 3\nHülse TOY 20 SOFT".encode())
    assert lines["orderable"]


@pytest.mark.parametrize(
    ("start", "piece"),
    [
        ("", "D40 "),
        ("", "42 N W1 "),
        ("", "MMA 42 "),
        ("", f"{CODE} "),
        ("MCR 80 FF ", "D40 "),
        ("MCR 80 FF ", "Motorseite 38 "),
        ("MMA 42 N ", "2x Nabe W1 "),
        ("MMA 42 N ", "5 kW für Projekt ( Nut "),
        ("Nabe MCF 55 ", "D40 "),
    ],
)
def test_the_work_grows_with_the_length_of_a_line_and_no_faster(configurator, start, piece):
    def calls(length):
        text, profile = start + piece * (length // len(piece)), cProfile.Profile()
        checked(configurator, text)
        profile.runcall(checked, configurator, text)
        return pstats.Stats(profile).total_calls

    assert calls(3900) < 5 * calls(975)


@pytest.mark.parametrize(
    ("machine", "rules"), [("Brecher", {"load-class"}), ("crusher", {"load-class"}), ("Pumpe", set())]
)
def test_a_named_machine_brings_its_load_class(configurator, machine, rules):
    # 28 kW at 1470 rpm are 182 Nm. MMA 42 N carries 265 Nm, so not with the factor for a heavy load.
    [line] = configurator.validate_order(f"{CODE}, {machine} 28 kW 1470 1/min".encode())["lines"]
    assert rule_ids(line) == rules
