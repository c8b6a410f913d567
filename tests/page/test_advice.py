"""The page's advice: recommendation, warnings, inch units, vibration and identification."""

from playwright.sync_api import expect

PUMP = "/?f.power_kw=22&f.speed_rpm=1470&f.driver=electric&f.load=uniform&f.kind=shafts&f.shaft_a_mm=48"
GENSET = (
    "/?f.torque_nm=1000&f.speed_rpm=1500&f.driver=engine&f.cylinders=6&f.load=uniform&f.temperature_c=70"
    "&f.kind=flywheel&f.flywheel=14&f.shaft_b_mm=65"
)


def test_a_recommendation_leads_and_offers_stand_side_by_side(page):
    page.goto(PUMP + "&f.shaft_b_mm=42")
    expect(page.locator("#recommendation")).to_contain_text("MMA 42 N. W2. 48. W1. 42")
    expect(page.locator("#recommendation")).to_contain_text("The lightest valid offer")
    expect(page.locator("#comparison thead th")).to_have_count(4)
    expect(page.locator("#comparison tr", has_text="Mass").locator("td").first).to_have_text("4 kg")
    page.get_by_label("Compare: MMA 55").check()
    expect(page.locator("#comparison thead")).to_contain_text("MMA 55")
    page.locator("#sort").select_option("diameter")
    expect(page.locator(".offer h3").nth(1)).to_contain_text("MMA 48")


def test_a_weak_shaft_is_in_plain_view(page):
    page.goto(PUMP + "&f.shaft_b_mm=20")
    # 16 · 142,925 / (π · 20³)
    expect(page.locator("#offers > .findings .warning")).to_contain_text("91 MPa")
    expect(page.locator("#recommendation .warning")).to_contain_text("Key pressure")
    page.locator("#recommendation").get_by_role("button").click()
    expect(page.locator("#outcome .warning").first).to_contain_text("Shaft stress")


def test_inch_units_in_and_out(page):
    page.goto("/")
    page.get_by_role("radio", name="Inch").check()
    page.get_by_label("Power, hp").fill("20")
    page.get_by_label("Speed, rpm").fill("1750")
    page.get_by_label("driven machine").select_option("Generators")
    page.get_by_label("motor frame").select_option("256T")
    page.get_by_label("Driven shaft, in").fill("1 3/8")
    page.get_by_role("button", name="Find couplings").click()
    expect(page.locator("#offers")).to_contain_text("720 lbf·in")
    expect(page.locator("#recommendation")).to_contain_text("MMA 38 N. W2. 41,275. W1. 34,925")
    expect(page.locator("#recommendation")).to_contain_text("3.15 in")
    expect(page.locator(".assumptions")).to_contain_text("We class it")
    page.get_by_role("radio", name="Metric").check()
    expect(page.get_by_label("Driven shaft, mm")).to_have_value("34.925")
    expect(page.locator("#recommendation")).to_contain_text("80 mm")


def test_a_metric_shaft_is_not_rounded_by_showing_it_in_inches(page):
    page.goto(PUMP + "&f.shaft_b_mm=38&units=in")
    expect(page.get_by_label("Driven shaft, in")).to_have_value("1.4961")
    page.get_by_label("Power, hp").fill("25")
    page.get_by_role("button", name="Find couplings").click()
    expect(page.locator("#offers")).to_contain_text("1072 lbf·in")
    expect(page.locator("#recommendation h3")).to_have_text("MMA 42 N. W2. 48. T3. 38")


def test_the_vibration_check_takes_over_the_duty_and_the_inertias(page):
    page.goto(GENSET + "&f.inertia_a_kgm2=1.8&f.inertia_b_kgm2=1.1")
    page.locator("#recommendation").get_by_role("button").click()
    check = page.locator("#vibration")
    expect(check.locator(".badge").first).to_have_text("✓ valid")
    expect(check.get_by_role("img", name="Campbell diagram")).to_be_visible()
    expect(check.locator(".working")).to_contain_text("1400 Nm")
    expect(check.locator(".assumptions")).to_contain_text("This margin is ours")
    page.locator('[id="element=NN"]').click()
    expect(check.locator(".badge").first).to_have_text("✕ invalid")


def test_amplitudes_on_the_driven_side(page):
    page.goto(
        "/?task=configure&family=AC&c.type=T.F2&c.size=4&c.element=NN&c.flange=14&v.inertia_a_kgm2=1.8&v.inertia_b_kgm2=1.1&v.speed_min_rpm=1500&v.speed_max_rpm=1500&v.cylinders=6"
    )
    expect(page.locator("#vibration .assumptions")).to_contain_text("No torque is given")
    page.get_by_text("Amplitudes by order").click()
    page.get_by_label("Order, row 1").fill("1")
    page.get_by_label("On the driven side").first.fill("600")
    page.get_by_role("button", name="Calculate").click()
    expect(page.locator("#vibration .badge").first).to_have_text("✕ invalid")


def test_identify_from_one_diameter_to_the_configurator(page):
    page.goto("/?task=identify")
    page.get_by_label("Outside diameter").fill("190,5")
    page.keyboard.press("Enter")
    expect(page.locator(".candidate h2")).to_have_text(["MCF 53", "MCF 54"])
    page.locator("#tell-apart").get_by_role("button", name="Number of elements").click()
    page.keyboard.type("4")
    page.get_by_label("Length, mm", exact=True).fill("155")
    page.keyboard.press("Enter")
    expect(page.locator(".candidate")).to_contain_text(["4 × rubber element MCF 5 GG"])
    page.get_by_role("button", name="Configure: MCF 54 W").click()
    expect(page.locator("#order-code")).to_have_text("MCF 54 W")
