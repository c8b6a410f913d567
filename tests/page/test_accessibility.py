import json

import pytest
from playwright.sync_api import expect

from tests.page.test_stale_answers import FOUND, ORDER, VIBRATING, checked
from tests.support.paths import node_tool
from tests.support.samples import PLANER

MACHINES = {"inertia_a_kgm2": 1, "inertia_b_kgm2": 1, "speed_min_rpm": 1485, "speed_max_rpm": 1485}
VIEWS = {
    "families": ("/", ".family-list"),
    "offers": (FOUND.replace("shaft_b_mm=60", "shaft_b_mm=28"), "#comparison"),
    "struck-out values": (VIBRATING + "&v.excitation_torque_nm=400", ".campbell"),
    "repairs": ("/?task=configure&family=MMA&c.size=42&c.hub_b=T4&c.bore_b=39&lang=de", ".repairs"),
    "candidates": ("/?task=identify&i.outside_diameter_mm=104", ".candidate"),
    "report": (
        f"/v1/datasheet?code=MCR 120 FF DA75 DB60&duty={json.dumps(PLANER)}&vibration={json.dumps(MACHINES)}",
        "table",
    ),
}


def violations(page):
    page.evaluate((node_tool("axe").parents[1] / "axe-core" / "axe.min.js").read_text("utf-8"))
    found = page.evaluate("axe.run({ preload: false })")["violations"]
    return {rule["id"]: [node["html"][:120] for node in rule["nodes"][:3]] for rule in found}


@pytest.mark.parametrize("width", [1360, 360])
@pytest.mark.parametrize(("path", "ready"), VIEWS.values(), ids=VIEWS)
def test_axe_finds_nothing_and_nothing_scrolls_sideways(page, path, ready, width):
    page.set_viewport_size({"width": width, "height": 900})
    page.goto(path)
    expect(page.locator(ready).first).to_be_visible()
    page.evaluate("document.querySelectorAll('details').forEach(fold => fold.open = true)")
    assert violations(page) == {}
    assert page.evaluate("document.documentElement.scrollWidth") == width


def test_axe_finds_nothing_in_an_order_being_mended(page):
    checked(page, ORDER)
    page.get_by_label("Edit: Line 30").click()
    page.get_by_label("Pieces").fill("many")
    page.get_by_role("button", name="Check again").click()
    expect(page.locator(".field-error")).to_be_visible()
    assert violations(page) == {}


def test_axe_would_see_pale_struck_out_values(page):
    page.goto(VIBRATING)
    page.locator("#options .chip.excluded").last.evaluate("chip => chip.style.color = '#9aa5b1'")
    assert "color-contrast" in violations(page)
