import re

import openpyxl
import pytest
from playwright.sync_api import expect

from couplings.engine.combinations import example
from tests.support.paths import DATA
from tests.support.processes import couplings, serving
from tests.support.proxy import behind_nginx
from tests.support.random_families import option, toy_with
from tests.support.samples import CODE

CONFIGURED = "/?task=configure&family=MMA&c.size=42&c.element=N&c.hub_a=W1&c.bore_a=42&c.hub_b=T4&c.bore_b=38"
VIBRATING = "/?task=configure&family=AC&c.type=T.F2&c.size=4&c.element=NN&c.flange=14&c.bore_b=65"


def choose(page, option, value):
    page.locator(f'[id="{option}={value}"]').click()


def test_find_from_the_nameplate_to_the_order_code(page):
    page.goto("/")
    page.get_by_label("Power, kW").fill("60")
    page.get_by_label("Speed, rpm").fill("1485")
    page.get_by_label("driven machine").select_option(label="Mixers")
    page.get_by_label("IEC motor frame").select_option("280 S")
    page.get_by_label("Driven shaft").fill("60")
    page.get_by_text("Temperature, starts").click()
    page.get_by_label("Starts an hour").fill("60")
    page.get_by_role("button", name="Find couplings").click()
    offer = page.locator(".offer", has_text="MCR 120 FF DA75 DB60")
    expect(offer.locator(".reserve")).to_contain_text("1.4 ×")
    offer.get_by_text("Working").click()
    expect(offer).to_contain_text("964.6 Nm")
    offer.get_by_role("button").click()
    expect(page.locator("#order-code")).to_have_text("MCR 120 FF DA75 DB60")
    expect(page.locator("#option-size .chip", has_text="110")).to_have_attribute("title", "excluded by Duty")
    choose(page, "size", "160")
    expect(page.locator("#order-code")).to_have_text("MCR 160 FF DA75 DB60")
    page.go_back()
    page.go_back()
    expect(offer).to_be_visible()


def test_configure_from_a_code_through_a_repair(page):
    page.goto("/?task=configure")
    page.get_by_label("Designation or order code").fill("mma 42 n w1 42 t4 38")
    page.keyboard.press("Enter")
    expect(page.locator("#order-code")).to_have_text(CODE)
    expect(page.locator("#option-bush_b legend")).to_contain_text("implied")
    expect(page.locator(".segments")).to_contain_text("Hub b: T4, taper bush")
    expect(page.locator(".drawing svg")).to_contain_text("Ø 38")
    choose(page, "hub_a", "T3")
    expect(page.locator(".repairs")).to_contain_text("not made with a 42 mm bore")
    page.get_by_role("button", name="Size → 55").click()
    expect(page.locator("#order-code")).to_have_text("MMA 55 N. T3. 42. T4. 38")
    page.reload()
    expect(page.locator("#order-code")).to_have_text("MMA 55 N. T3. 42. T4. 38")


def test_the_keyboard_keeps_its_place(page):
    page.goto(CONFIGURED)
    page.locator('[id="size=42"]').focus()
    page.keyboard.press("ArrowRight")
    expect(page.locator("#order-code")).to_have_text("MMA 48 N. W1. 42. T4. 38")
    expect(page.locator('[id="size=48"]')).to_be_focused()
    page.locator("#measure-bore_a").fill("1 1/2 in")
    page.keyboard.press("Enter")
    expect(page.locator("#order-code")).to_have_text("MMA 48 N. W1. 38,1. T4. 38")
    expect(page.locator("#measure-bore_a")).to_be_focused()


def test_a_click_right_after_typing_is_not_lost(page):
    page.goto(CONFIGURED)
    page.locator("#measure-bore_a").fill("40")
    page.locator('[id="element=S"]').click(delay=400)
    expect(page.locator("#order-code")).to_have_text("MMA 42 S. W1. 40. T4. 38")


def test_the_vibration_check_is_plotted(page):
    page.goto(VIBRATING)
    page.get_by_text("Vibration check").click()
    for label, value in {
        "Driver inertia": "1,8",
        "Driven inertia": "1.1",
        "Lowest": "800",
        "Highest": "1800",
        "Cylinders": "6",
        "Excitation": "400",
    }.items():
        page.get_by_label(label).fill(value)
    page.get_by_role("button", name="Calculate").click()
    expect(page.locator("#vibration")).to_contain_text("18.79 Hz")
    expect(page.locator(".plot polyline")).to_have_count(2)


def test_check_an_order_and_download_it(page):
    page.goto("/?task=order")
    page.set_input_files("input[type=file]", DATA / "orders" / "german-excel.csv")
    expect(page.locator(".lines .verdict")).to_have_text(
        [re.compile(word) for word in ("✓ valid", "invalid", "✓ valid", "on request", "other")]
    )
    expect(page.locator(".lines")).to_contain_text("Suggestion: AC")
    with page.expect_download() as download:
        page.get_by_role("button", name="Download workbook").click()
    with download.value.path().open("rb") as file:
        assert openpyxl.load_workbook(file).active["E3"].value == "invalid"
    page.get_by_role("link", name="DE", exact=True).click()
    expect(page.locator(".lines")).to_contain_text("gibt es nicht mit Flansch 21")


def test_a_pdf_shows_its_number_its_pages_and_the_text_round_its_lines(page):
    page.goto("/?task=order")
    page.set_input_files("input[type=file]", DATA / "documents" / "note-under-table-without-keyway.pdf")
    result = page.locator("#order-result")
    expect(result.get_by_role("status")).to_contain_text("Order EF-10562")
    expect(result).to_contain_text('Page 1: The order says "All couplings without keyway."')
    expect(result.locator(".place")).to_have_text(["page 1"] * 3)
    result.get_by_text("The text round the lines").click()
    expect(result.locator(".head-text")).to_contain_text("Payment 30 days from invoice.")


def test_the_decimal_mark_can_be_chosen(page):
    page.goto("/?task=order")
    page.get_by_label("paste codes").fill(f"Code;Qty\n{CODE};3,000")
    page.get_by_label("Decimal mark").select_option("comma")
    page.get_by_role("button", name="Check", exact=True).click()
    expect(page.locator(".lines td").nth(1)).to_have_text("3 ×")


def test_users_text_stays_text(page):
    markup = "<img src=x onerror=alert(1)>"
    page.goto("/?task=order")
    page.get_by_label("paste codes").fill(f"{CODE}\n{markup}")
    page.get_by_role("button", name="Check", exact=True).click()
    expect(page.locator(".lines .text")).to_have_text([CODE, markup])
    page.goto(f"/?task=configure&family=MMA&c.size={markup}")
    expect(page.locator("#outcome")).to_contain_text(markup)
    expect(page.locator("main img")).to_have_count(0)


def test_a_slow_answer_never_overwrites_a_newer_one(page):
    page.goto(CONFIGURED)
    expect(page.locator("#order-code")).to_have_text(CODE)
    held = []
    page.route("**/v1/configure", lambda route: route.continue_() if held else held.append(route))
    with page.expect_request("**/v1/configure"):
        choose(page, "size", "48")
    with page.expect_event("requestfailed") as cancelled:
        choose(page, "size", "55")
    expect(page.locator("#order-code")).to_have_text("MMA 55 N. W1. 42. T4. 38")
    assert cancelled.value.post_data_json["choices"]["size"] == "48"


def test_a_failed_request_is_shown_and_leaves_no_stale_code(page):
    page.goto(CONFIGURED)
    expect(page.locator("#order-code")).to_have_text(CODE)
    page.route("**/v1/configure", lambda route: route.abort(), times=1)
    choose(page, "size", "48")
    expect(page.get_by_role("alert")).to_contain_text("did not answer")
    expect(page.locator("#order-code")).to_have_count(0)
    page.get_by_role("button", name="Try again").click()
    expect(page.locator("#order-code")).to_have_text("MMA 48 N. W1. 42. T4. 38")
    assert "ERR_FAILED" in page.errors.pop()


def test_a_thousands_separator_is_not_taken_for_decimals(page):
    page.goto("/?lang=de&f.power_kw=55&f.speed_rpm=1.480&f.driver=electric&f.load=medium")
    expect(page.get_by_role("alert")).to_contain_text("keine eindeutige Zahl")
    expect(page.get_by_label("Drehzahl")).to_have_attribute("aria-invalid", "true")


@pytest.mark.parametrize(
    ("path", "ready"),
    [
        ("/?f.power_kw=55&f.speed_rpm=1480&f.driver=electric&f.load=medium", ".offer"),
        (VIBRATING, ".drawing"),
        ("/?task=order", ".drop"),
    ],
)
def test_a_phone_needs_no_sideways_scrolling_and_every_control_has_a_label(page, path, ready):
    page.set_viewport_size({"width": 360, "height": 740})
    page.goto(f"{path}&lang=de")
    expect(page.locator(ready).first).to_be_visible()
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    unlabelled = "fields => fields.filter(f => !f.labels.length && !f.ariaLabel).map(f => f.outerHTML)"
    assert page.locator("input, select, textarea").evaluate_all(unlabelled) == []


def test_a_new_family_needs_no_change_to_the_page(page, toy_server):
    page.goto(f"{toy_server.url}/?task=configure")
    choose(page, "family", "TOY")
    choose(page, "size", "30")
    for side in "ab":
        page.locator(f"#measure-bore_{side}").fill("40")
        page.keyboard.press("Enter")
    expect(page.locator("#order-code")).to_have_text("TOY 30 HARD DA40 DB40")
    expect(page.locator(".drawing svg")).to_contain_text("Ø 110")


def test_the_page_works_with_an_api_key(page):
    with serving(api_keys="a-key-0123456789abcdef") as guarded:
        page.goto(guarded.url + CONFIGURED)
        page.get_by_label("API key").fill("a-key-0123456789abcdef")
        page.keyboard.press("Enter")
        with page.expect_popup() as popup:
            page.get_by_role("link", name="Datasheet").click()
        expect(popup.value.locator("h1")).to_have_text(CODE)
        expect(popup.value.locator("main")).to_have_css("display", "grid")
    page.errors[:] = [error for error in page.errors if "401" not in error]


def test_the_api_documentation_works_offline(page):
    page.goto("/docs")
    expect(page.get_by_text("Offers for a drive, across the families")).to_be_visible()


@pytest.mark.parametrize("paper", ["A4", "Letter"])
def test_the_fullest_datasheet_prints_on_the_two_sides_of_a_sheet(page, configurator, product, paper):
    model = product.model
    sheets = (
        configurator.datasheet({"family": product.family.id, "choices": example(model, at)}, "de")
        for at in range(model.size)
    )
    fullest = max(
        sheets,
        key=lambda sheet: len(
            str(
                [
                    sheet[key]
                    for key in ("errata", "findings", "notes", "dimensions", "tightening_torques", "mounting")
                ]
            )
        ),
    )
    page.goto(f"/v1/datasheet?lang=de&code={fullest['order_code']}")
    expect(page.locator("h1")).to_have_text(fullest["order_code"])
    assert len(re.findall(rb"/Type\s*/Page\b", page.pdf(format=paper))) <= 2


def test_the_documentation_and_the_page_work_under_a_path_prefix(page, server, tmp_path):
    with behind_nginx(tmp_path, server.port, server.port, prefix="/shop/api/") as port:
        base = f"http://127.0.0.1:{port}/shop/api"
        page.goto(f"{base}/docs")
        page.get_by_text("The verdict on a code or on choices").click()
        page.get_by_role("button", name="Try it out").click()
        with page.expect_response(f"{base}/v1/validate") as answer:
            page.get_by_role("button", name="Execute").click()
        assert answer.value.json()["orderable"]
        page.goto(f"{base}/?task=order")
        page.get_by_label("paste codes").fill(CODE)
        page.get_by_role("button", name="Check", exact=True).click()
        expect(page.locator(".lines .text")).to_have_text([CODE])


def test_an_option_whose_default_is_none_can_be_chosen(page, tmp_path):
    folder = toy_with(
        tmp_path / "toy", option("certificate", ["none", "FULL"], "none"), codes="  tags: {certificate: CT}\n"
    )
    assert couplings("rules", "compile", "--catalogue", folder).returncode == 0
    with serving("--catalogue", folder) as own:
        page.goto(f"{own.url}/?code=TOY+20+SOFT+DA18+DB24")
        page.locator('label:has([id="certificate=FULL"])').click()
        expect(page.locator("#order-code")).to_have_text("TOY 20 SOFT DA18 DB24 CTFULL")
