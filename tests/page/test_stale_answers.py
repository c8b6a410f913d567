"""A result belongs to the input that it was asked for. Every test runs on a slow network."""

import io
import json
from urllib.parse import parse_qs, urlsplit

import openpyxl
import pytest
from playwright.sync_api import expect

from tests.page.test_page import choose
from tests.support.samples import CODE

pytestmark = pytest.mark.usefixtures("network")

PASTED = "MMA 42 N. W1. 40. T4. 38"
FOUND = "/?f.power_kw=55&f.speed_rpm=1480&f.driver=electric&f.load=medium&f.shaft_a_mm=65&f.shaft_b_mm=60"
VIBRATING = (
    "/?task=configure&family=AC&c.type=T.F2&c.size=4&c.element=NN&c.flange=14&c.bore_b=65"
    "&v.inertia_a_kgm2=1.8&v.inertia_b_kgm2=1.1&v.speed_min_rpm=1500&v.speed_max_rpm=1500&v.cylinders=6"
)


def paste(page, code):
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.get_by_label("Designation or order code").fill("")
    page.evaluate("text => navigator.clipboard.writeText(text)", code)
    page.keyboard.press("Control+V")


def configured(page, code=PASTED):
    page.goto("/?task=configure")
    expect(page.locator("#option-size")).to_be_visible()
    paste(page, code)
    expect(page.locator("#order-code")).to_have_text(code)


def offers_nothing(page):
    """Looked at once, with no waiting: there may be no moment in which the old answer shows."""
    shown = page.locator("main").inner_text()
    assert "✓ valid" not in shown
    assert page.locator("#outcome :is(button, a, textarea):visible, .offer:visible").count() == 0


def test_a_typed_bore_is_the_one_that_is_copied_and_opened(page, network):
    configured(page)
    network.hold()
    page.locator("#measure-bore_a").fill("35")
    offers_nothing(page)
    with page.expect_request("**/v1/configure"):
        pass
    offers_nothing(page)
    network.release()
    page.get_by_role("button", name="Copy", exact=True).click()
    expect(page.get_by_role("button", name="Copied")).to_be_visible()
    assert page.evaluate("navigator.clipboard.readText()") == "MMA 42 N. W1. 35. T4. 38"
    with page.expect_popup() as popup:
        page.get_by_role("link", name="Datasheet").click()
    expect(popup.value.locator("h1")).to_have_text("MMA 42 N. W1. 35. T4. 38")
    expect(page.get_by_label("Designation or order code")).to_have_value("")


def test_a_pause_in_typing_leaves_the_field_alone(page):
    configured(page)
    page.locator("#measure-bore_a").fill("38.0")
    expect(page.locator("#order-code")).to_have_text("MMA 42 N. W1. 38. T4. 38")
    page.keyboard.type("5")
    expect(page.locator("#order-code")).to_have_text("MMA 42 N. W1. 38,05. T4. 38")


@pytest.mark.parametrize("step", ["element=S", "size=48", "family=MCF", "back"])
def test_nothing_is_handed_out_while_the_answer_is_on_its_way(page, network, step):
    configured(page)
    network.hold()
    page.go_back() if step == "back" else page.locator(f'[id="{step}"]').click()
    offers_nothing(page)
    network.release()
    expect(page.locator("#order-code")).to_be_visible()
    expect(page.locator("#order-code")).not_to_have_text(PASTED)


def test_an_unreadable_paste_takes_the_old_coupling_away(page):
    configured(page)
    paste(page, "MMA 42 N. W1. forty")
    offers_nothing(page)
    expect(page.locator("#code-problems")).to_contain_text("forty")
    offers_nothing(page)
    page.get_by_role("link", name="DE", exact=True).click()
    expect(page.locator("#outcome .outdated")).to_contain_text("nicht gelesen")
    expect(page.locator("#option-size")).to_be_visible()
    expect(page.locator("#order-code")).to_be_hidden()
    choose(page, "element", "S")
    expect(page.locator("#order-code")).to_be_visible()
    expect(page.locator("#code")).to_have_value("")


def test_offers_go_when_the_drive_changes(page, network):
    page.goto(FOUND)
    expect(page.locator("#recommendation")).to_be_visible()
    page.get_by_label("Power, kW").fill("200")
    offers_nothing(page)
    page.get_by_label("Power, kW").fill("55")
    expect(page.locator("#recommendation")).to_be_visible()
    page.get_by_label("Power, kW").fill("200")
    network.hold()
    page.keyboard.press("Enter")
    offers_nothing(page)
    network.release()
    expect(page.locator("#offers")).to_contain_text("1290.5 Nm")


def test_a_vibration_check_goes_with_its_figures_and_its_coupling(page, network):
    def reported():
        return json.loads(
            parse_qs(urlsplit(page.locator("#datasheet").get_attribute("href")).query).get(
                "vibration", ["null"]
            )[0]
        )

    page.goto(VIBRATING)
    expect(page.locator("#vibration")).to_contain_text("18.79 Hz")
    assert reported()["inertia_a_kgm2"] == 1.8
    page.get_by_label("Driver inertia").fill("0.3")
    assert (page.locator("#vibration").is_visible(), reported()) == (False, None)
    page.get_by_label("Driver inertia").fill("1.8")
    network.hold()
    choose(page, "element", "UN")
    offers_nothing(page)
    network.release()
    # 19,000 Nm/rad where NN has 10,000.
    expect(page.locator("#vibration")).to_contain_text("25.91 Hz")


def test_a_change_of_language_keeps_what_is_typed_and_what_it_means(page):
    page.goto("/?lang=de")
    page.get_by_label("Leistung, kW").fill("1,825")
    page.get_by_label("Drehzahl, 1/min").fill("1450")
    page.get_by_label("Arbeitsmaschine").select_option(label="Kreiselpumpen")
    page.get_by_role("link", name="EN", exact=True).click()
    expect(page.get_by_label("Power, kW")).to_have_value("1.825")
    expect(page.get_by_label("driven machine")).to_have_value("Centrifugal pumps")
    page.get_by_role("button", name="Find couplings").click()
    expect(page.locator("#offers")).to_contain_text("Offers for 12 Nm")
    page.get_by_role("link", name="DE", exact=True).click()
    expect(page.locator("#offers")).to_contain_text("Angebote für 12 Nm")
    expect(page.get_by_label("Leistung, kW")).to_have_value("1,825")


def test_a_doubtful_number_does_not_become_sure_by_a_change_of_language(page):
    page.goto(FOUND)
    page.get_by_label("Speed, rpm").fill("1,480")
    page.get_by_role("link", name="DE", exact=True).click()
    expect(page.get_by_label("Drehzahl, 1/min")).to_have_value("1,480")
    expect(page.locator(".outdated")).to_be_visible()


def test_the_shafts_stay_through_a_change_of_family_and_type(page):
    def shafts(**bores):
        for side, bore in bores.items():
            expect(page.locator(f"#measure-bore_{side}")).to_have_value(bore)
        expect(page.locator("#order-code")).to_be_visible()

    configured(page, "MMA 55 N. W1. 55. W1. 48")
    choose(page, "family", "MCR")
    expect(page.locator('[id="type=spacer"]')).to_be_visible()
    shafts(a="55", b="48")
    choose(page, "type", "spacer")
    shafts(z="55", b="48")
    choose(page, "family", "MCF")
    expect(page.locator('[id="type=F"]')).to_be_visible()
    shafts(a="55", b="48")
    choose(page, "type", "F")
    expect(page.locator("#measure-bore_a")).to_have_count(0)
    choose(page, "size", "55")
    expect(page.locator("#order-code")).to_have_text("MCF 55 F D48")
    choose(page, "type", "W")
    expect(page.locator("#order-code")).to_have_text("MCF 55 W DA55 DB48")


@pytest.mark.parametrize(
    ("path", "label", "words"),
    [
        (
            "/?f.speed_rpm=1480&f.driver=electric&f.load=medium",
            "Power, kW",
            "“Power, kW”, “Power, hp” or “Torque, Nm”",
        ),
        (VIBRATING.replace("min_rpm=1500", "min_rpm=1600"), "Lowest speed", "“Highest speed, rpm”"),
        (VIBRATING.replace("&v.cylinders=6", ""), "Cylinders", "“Amplitudes by order”"),
        (FOUND + "&f.inertia_a_kgm2=1", "Driven inertia", "“Driver inertia, kgm²”"),
        (FOUND + "&f.motor=280+S&units=in", "driver shaft, in", "75 mm shaft"),
    ],
)
def test_a_refusal_has_labels_and_stands_beside_its_field(page, path, label, words):
    page.goto(path)
    field = page.get_by_label(label).locator("visible=true").first
    expect(field).to_be_focused()
    expect(field.locator("xpath=../following-sibling::*[1]")).to_contain_text(words)
    assert "_" not in page.get_by_role("alert").inner_text()
    assert "422" in page.errors.pop()


ORDER = f"Pos;Text;Qty\n10;MMA 42 N. W1. 42. T4. 39;4\n20;MCR 100 FH;1\n30;😀 {CODE} frobnicated;2"


def checked(page, order):
    page.goto("/?task=order")
    page.get_by_label("paste codes").fill(order)
    page.get_by_role("button", name="Check", exact=True).click()
    expect(page.locator(".lines")).to_be_visible()


def test_a_clerk_mends_an_order_and_downloads_it(page):
    checked(page, ORDER)
    verdicts, result = page.locator(".lines .verdict"), page.locator("#order-result")
    expect(page.locator(".lines mark").last).to_have_text("frobnicated")
    page.get_by_role("button", name="T4. 40").click()
    expect(verdicts.first).to_have_text("✓ valid")

    page.get_by_label("Open in the configurator: Line 20").click()
    choose(page, "bore_a", "65")
    choose(page, "bore_b", "48")
    expect(page.locator("#order-code")).to_have_text("MCR 100 FH DA65 DB48")
    page.get_by_role("button", name="Use for order line 20").click()
    expect(verdicts.nth(1)).to_have_text("✓ valid")

    page.get_by_label("Edit: Line 30").click()
    page.get_by_label("Text of the line").fill(CODE)
    page.get_by_label("Pieces").fill("3")
    expect(page.get_by_role("button", name="Download workbook")).to_be_hidden()
    page.get_by_role("button", name="Check again").click()
    expect(result.get_by_role("status").locator(".badge")).to_have_text("✓ orderable")

    with page.expect_download() as download:
        page.get_by_role("button", name="Download workbook").click()
    rows = list(openpyxl.load_workbook(io.BytesIO(download.value.path().read_bytes())).active.values)[1:]
    assert [(row[2], row[5], row[7]) for row in rows] == [
        (4, "yes", "MMA 42 N. W1. 42. T4. 40"),
        (1, "yes", "MCR 100 FH DA65 DB48"),
        (3, "yes", CODE),
    ]
    assert "T4. 39" in rows[0][6]
    page.get_by_label("Undo the edit: Line 10").click()
    expect(verdicts.first).to_have_text("✕ invalid")


@pytest.mark.parametrize(("words", "verdict"), [("without keyway", "? on request"), ("for 90 Nm", "✓ valid")])
def test_a_repair_keeps_the_buyers_wish_and_duty(page, words, verdict):
    checked(page, f"MMA 42 N. W1. 42. T4. 39 {words}")
    page.get_by_role("button", name="T4. 40").click()
    expect(page.locator(".lines .text")).to_have_text(f"MMA 42 N. W1. 42. T4. 40 {words}")
    expect(page.locator(".lines .verdict")).to_have_text(verdict)


def test_an_orders_verdict_goes_when_its_text_changes(page, network):
    checked(page, CODE)
    page.get_by_label("paste codes").fill("MMA 42 N. W1. 42. T4. 39")
    offers_nothing(page)
    network.hold()
    page.get_by_role("button", name="Check", exact=True).click()
    offers_nothing(page)
    expect(page.get_by_role("button", name="Download workbook")).to_be_hidden()
    network.release()
    page.get_by_role("link", name="DE", exact=True).click()
    expect(page.locator(".lines .verdict")).to_have_text("✕ ungültig")


def test_cad_files_are_downloaded_and_their_buttons_need_the_extra(page):
    configured(page)
    with page.expect_download() as download:
        page.get_by_role("button", name="STEP").click()
    assert download.value.suggested_filename == "MMA_42_N_W1_40_T4_38.step"
    assert download.value.path().read_bytes().startswith(b"ISO-10303-21")
    page.route(
        "**/v1/families", lambda route: route.fulfill(json=route.fetch().json() | {"model_formats": []})
    )
    page.reload()
    expect(page.get_by_role("link", name="Datasheet")).to_be_visible()
    expect(page.get_by_role("button", name="STEP")).to_have_count(0)


def test_the_configurator_takes_a_lines_duty(page):
    checked(page, "MMA 42 N. W1. 42. T4. 39 for 200 kW at 1470 rpm")
    page.get_by_label("Open in the configurator: Line 1").click()
    expect(page.locator("#options .badge.duty")).to_contain_text("1299.3 Nm")


def test_a_description_in_words_is_replaced_by_the_new_code(page):
    checked(page, "MCR 100 FF, bores 65 and 47, your ref 4711")
    page.locator(".takes button").first.click()
    expect(page.locator(".lines .text")).to_have_text("MCR 100 FB DA65 DB47, your ref 4711")
    expect(page.locator(".lines .verdict")).to_have_text("✓ valid")


def test_the_datasheet_of_an_open_coupling_has_its_choices(page):
    page.goto(
        "/?task=configure&family=MCR&c.size=100&c.type=shaft&c.hub_a=F&c.hub_b=F&c.bore_a=65&c.element=chloroprene"
    )
    sheet = page.request.get(page.locator("#datasheet").get_attribute("href")).json()
    assert (sheet["choices"]["bore_a"], sheet["choices"]["element"], sheet["missing"]) == (
        65,
        "chloroprene",
        ["bore_b"],
    )


def test_a_doubt_of_the_vibration_check_stands_beside_the_yes(page):
    page.goto(
        "/?task=configure&code=MCR+100+FF+DA65+DB60&d.power_kw=30&d.speed_rpm=1480&d.driver=electric&d.load=uniform"
    )
    page.get_by_text("Vibration check").first.click()
    page.get_by_label("Driver inertia").fill("0.4")
    page.get_by_label("Driven inertia").fill("0.8")
    page.get_by_label("Orders", exact=False).first.fill("1")
    page.get_by_role("button", name="Calculate").click()
    expect(page.locator("#vibration .badge").first).to_have_text("? on request")
    for place in ("#outcome", ".status-bar"):
        expect(page.locator(f"{place} .vibration-verdict")).to_contain_text("on request")


def test_in_inch_units_a_bore_is_typed_in_inches(page):
    page.goto("/?task=configure&units=in&code=MMA+42+N.+W1.+40.+T4.+38")
    bore = page.locator("#measure-bore_a")
    expect(bore).to_have_value("40 mm")
    bore.fill("1 3/8")
    bore.press("Enter")
    expect(page.locator("#order-code")).to_contain_text("W1. 34,925")


def test_a_family_keeps_its_choices_while_another_is_tried(page):
    configured(page)
    choose(page, "family", "MCF")
    expect(page.locator('[id="type=F"]')).to_be_visible()
    choose(page, "family", "MMA")
    expect(page.locator("#order-code")).to_have_text("MMA 42 N. W1. 40. T4. 38")
