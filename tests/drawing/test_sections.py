"""Each geometry against the printed tables, which are read here without the rule files."""

import csv
import shutil
from functools import cache
from math import pi

import pytest
from defusedxml import ElementTree

from couplings import Configurator
from couplings.authoring.lint import lint
from couplings.definition.folder import Folder
from couplings.geometry.sections import section_of
from tests.support.paths import DATA, ROOT
from tests.support.shapes import builds, name_of


@cache
def table(family, name):
    with (ROOT / "catalogue" / family / f"{name}.csv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def row(family, name, **key):
    [found] = [
        r for r in table(family, name) if all(r[column] == str(value) for column, value in key.items())
    ]
    return {
        column.removesuffix("_mm"): float(cell)
        for column, cell in found.items()
        if column.endswith(("_mm", "_count", "_deg")) and cell != "-"
    }


def claw(choices):
    size = row("mma", "dimensions", size=choices["size"])
    a, b = (row("mma", "hubs", size=choices["size"], hub=choices[f"hub_{side}"]) for side in "ab")
    return {
        "outside": size["d_a"],
        "length": a["l"] + size["s"] + b["l"],
        "diameters": [a["d"], b["d"]],
        "seats": [a["l"], b["l"]],
        "gap": size["s"],
    }


def tyre(choices):
    size = row("mcr", "dimensions", size=choices["size"])
    a, b = (row("mcr", "hubs", size=choices["size"], hub=choices[f"hub_{side}"]) for side in "ab")
    diameters = [size["a"], size["c"], *(hub["d"] for hub in (a, b) if "d" in hub)]
    gap, seat_a, seat_b = 2 * size["m"], a["lh"] - size["m"], b["lh"] - size["m"]
    if choices["type"] == "shaft":
        return {
            "outside": size["a"],
            "length": a["lh"] + b["lh"],
            "diameters": diameters,
            "seats": [seat_a, seat_b],
            "gap": gap,
        }
    z = row("mcr", "spacers", size=choices["size"], flange_bush=choices["bush_z"], l_mm=choices["spacer"])
    return {
        "outside": max(size["a"], z["c"]),
        "length": z["e"] + z["l"] + gap + seat_b,
        "diameters": [*diameters, z["b"], z["c"], z["d"]],
        "seats": [z["e"], seat_b],
        "gap": z["l"] + gap,
    }


def cross(choices):
    size = row("mcf", "dimensions", size=choices["size"])
    printed = {
        "outside": size["d_a"],
        "diameters": [size["d_1"], size["d_2"]],
        "holes": (size["d_6"], 360 / size["pitch_deg"]),
    }
    if choices["type"] == "F":
        return printed | {"length": size["l_f"], "seats": [size["l_1"]]}
    return printed | {"length": size["l_w"], "seats": [size["l_1"]] * 2, "gap": size["l_w"] - 2 * size["l_1"]}


def disc(choices):
    if choices["flange"] == "none":
        r = row("ac", "shaft_couplings", type=choices["type"], size=choices["size"], bush_a=choices["bush_a"])
        diameters = [r[name] for name in ("d_a", "d_3", "d_4", "d_5") if name in r]
        return {
            "outside": max(diameters),
            "length": r["l_w"],
            "diameters": diameters,
            "seats": [r["l_1"], r["l_2"]],
            "gap": r["l_w"] - r["l_1"] - r["l_2"],
        }
    r = row("ac", "flywheel_couplings", type=choices["type"], size=choices["size"], flange=choices["flange"])
    diameters = [r[name] for name in ("d_a", "d_1", "d_4") if name in r]
    return {
        "outside": max(diameters),
        "end": r["l_f"],
        "diameters": diameters,
        "seats": [r["l_1"]],
        "holes": (r["d_2"], r["holes_count"]),
    }


PRINTED = {"MMA": claw, "MCR": tyre, "MCF": cross, "AC": disc}


def test_every_valid_variant_has_its_printed_lengths_and_diameters(product):
    family = product.family
    for choices in builds(product):
        section, printed = section_of(family, choices, "en"), PRINTED[family.id](choices)
        left, right = section.span
        faces = {corner.x for corner in section.corners if corner.is_x_printed}
        surfaces = {corner.diameter for corner in section.corners if corner.is_diameter_printed}
        holes = {solid.holes[::2] for solid in section.solids if solid.holes}
        found = {
            "outside": section.outside_diameter,
            "length": right - left,
            "end": max(faces),
            "diameters": [diameter for diameter in printed["diameters"] if diameter in surfaces],
            "seats": [abs(shaft.exit - shaft.end) for shaft in section.shafts],
            "gap": section.shafts[-1].end - section.shafts[0].end,
            "holes": next(iter(holes), None),
        }
        assert {key: found[key] for key in printed} == printed, choices
        # Each dimension stands on surfaces that the shape has.
        assert {x for length in section.lengths for x in length[1:3]} <= faces | {0}, choices
        assert {d.value for d in section.diameters} <= surfaces | {circle for circle, _ in holes}, choices
        assert {shaft.diameter for shaft in section.shafts} <= surfaces, choices


def mass_kg(section):
    """Each edge sweeps a cone. The holes are left in."""
    total = 0
    for solid in section.solids:
        for piece in solid.pieces:
            cones = (
                (b.x - a.x) * (a.diameter**2 + a.diameter * b.diameter + b.diameter**2)
                for a, b in piece.edges
            )
            turned = sum(end - start for start, end in piece.sectors) / 360 or 1
            total += abs(sum(cones)) * pi / 12 * turned * solid.density_kg_dm3 / 1e6
    return total


# Each of these weighs more than its printed dimensions can explain.
HEAVY_RING = "Its flange has a J_1 far above that of its neighbours, and nothing says where that mass lies."
EXCEPTIONS = {
    "AC 2.7 F2K 11.5": HEAVY_RING,  # 0.047 kgm², and size 2.6 has 0.024
    "AC 2.7 F2K 10": HEAVY_RING,  # 0.029 against 0.017
    "AC 7.5 T.F2 18": HEAVY_RING,  # 2.306, and size 8 has 0.478
    "AC 7.5 F2K 18": HEAVY_RING,
    "MCR 60 shaft B B": "Hub B has D = 70 and 3.5 kg, where hub F has D = 103 and 2.3 kg.",
}


def test_volume_times_density_is_within_a_third_of_the_mass(configurator, product):
    family, beyond = product.family, set()
    # Masses are printed for the largest bore in MCF, and else taken to be for a medium one.
    for choices in builds(product, 1 if family.id == "MCF" else 0.65):
        printed = configurator.datasheet({"family": family.id, "choices": choices})["mass_kg"]
        if printed and abs(mass_kg(section_of(family, choices, "en")) / printed - 1) > 1 / 3:
            beyond.add(name_of(family.id, choices))
    assert beyond == {name for name in EXCEPTIONS if name.startswith(family.id)}


def labels(configurator, code, language="en"):
    drawing = ElementTree.fromstring(configurator.datasheet({"code": code}, language)["drawing_svg"])
    return {"".join(node.itertext()) for node in drawing.iter() if node.tag.endswith("}text")}


@pytest.mark.parametrize(
    ("code", "shown"),
    [
        ("MMA 42 N. W1. 42. T4. 38", {"da Ø 95", "d1 Ø 75", "d4 Ø 94", "l1 50", "s 26", "l4 25", "D4 Ø 38"}),
        ("MCF 55 W DA65 DB40", {"L1 72", "Lw 159", "Si 75", "D6 Ø 143", "5 × M6, Ø 6.6, α = 72°"}),
        ("MCR 90 FF Z DB48 DZ55 L116", {"F 45", "L 116", "N 140…158", "A Ø 235", "d Ø 48"}),
        ("AC-T4. NN. F2. 14. 3030. 65", {"LF 68", "L1 76", "L4 8", "D2 Ø 438.2", "Z 8 × D3 Ø 13"}),
        ("AC 9 NN. F2K. 18. 260 D120", {"LF 260"}),
        ("MCF 55 W", {"L1 72"}),
    ],
)
def test_the_drawing_has_the_catalogues_symbols(configurator, code, shown):
    assert shown | {"schematic"} <= labels(configurator, code)


@pytest.mark.parametrize(
    "code",
    [
        "MCF 55 BT DA40 DB40",
        "AC 4 NN. F2. 14. 100 D60",
        "AC 9 NN. F2K. 18. 30 D120",
        "MCR 90 FF Z DB48 DZ55 L30",
    ],
)
def test_what_is_not_printed_or_cannot_be_is_not_drawn(configurator, code):
    sheet = configurator.datasheet({"code": code})
    assert (sheet["verdict"], sheet["drawing_svg"]) == ("on_request", None)


def test_each_family_has_a_picture_of_its_own(configurator):
    pictures = [family["picture_svg"] for family in configurator.families()["families"]]
    assert len({ElementTree.fromstring(picture).get("viewBox") for picture in pictures}) == 4


def test_a_stored_folder_keeps_its_drawing_of_cylinders():
    assert {"Ø 110", "120", "Ø 40", "Ø 42"} <= labels(
        Configurator(DATA / "stored" / "format-1"), "TOY 30 HARD DA40 DB42"
    )


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("[back, sizes.hub_mm]", "[back, sizes.hup_mm]", 13, 'Did you mean "hub_mm"'),
        ("back / 3", "bak / 3", 4, 'unknown name "bak"'),
        ("kind: element", "kind: rubber", 15, "kind"),
        ("bore: bore\n", "bore: boer\n", 7, 'unknown option "boer"'),
        (
            "{diameter: sizes.outside_mm, at: 0}",
            "{diameter: sizes.outside_mm}",
            24,
            "needs `diameter` with `at`",
        ),
        ("back / 3", "blank", 6, "no variant has a shape"),
    ],
)
def test_a_mistake_in_the_geometry_is_named_with_its_line(toy, old, new, line, words):
    path = toy / "catalogue" / "toy" / "geometry.yaml"
    path.write_text(path.read_text("utf-8").replace(old, new), "utf-8")
    [fault] = lint(Folder(toy))
    assert (fault.file, fault.line, words in fault.message) == (str(path), line, True), fault


def test_an_edit_after_the_start_does_not_reach_the_drawing(five_families, tmp_path):
    folder = shutil.copytree(five_families, tmp_path / "copy")
    running = Configurator(folder)
    (folder / "catalogue" / "toy" / "geometry.yaml").write_text("broken: [")
    assert "Ø 110" in labels(running, "TOY 30 HARD DA40 DB42")
