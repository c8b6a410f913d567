"""The example shop in a browser, from its page to its cart."""

import re
import subprocess
import sys
from types import SimpleNamespace
from urllib.parse import quote

import httpx
import pytest
from playwright.sync_api import expect

from tests.support.articles import CODE
from tests.support.paths import ROOT
from tests.support.processes import environment, free_port, is_open, serving, wait_for
from tests.support.proxy import running_nginx

ON_REQUEST = "MMA 42 N. W1. U. T4. 38"


@pytest.fixture(scope="module")
def shop():
    port, service_port = free_port(), free_port()
    command = [
        sys.executable,
        ROOT / "examples/shop/shop.py",
        "--port",
        str(port),
        "--service-port",
        str(service_port),
    ]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, env=environment()) as process:
        try:
            wait_for(lambda: is_open(port))
            # Another site, and not just another port: browsers treat its frames more strictly.
            yield SimpleNamespace(url=f"http://localhost:{port}", service=f"http://127.0.0.1:{service_port}")
        finally:
            process.terminate()
    wait_for(lambda: not is_open(service_port))


def embedded(page, shop, **attributes):
    page.goto(shop.url)
    page.evaluate(
        """(attributes) => {
      window.events = [];
      for (const type of ["coupling-cart", "coupling-quote"])
        document.addEventListener(type, ({ detail }) => events.push({ type, ...detail }));
      for (const [name, value] of Object.entries(attributes))
        document.querySelector("coupling-configurator").setAttribute(name, value);
    }""",
        attributes,
    )
    return page.frame_locator("iframe")


def test_from_the_shops_page_to_its_cart(page, shop):
    frame = embedded(page, shop)
    steps = page.evaluate("history.length")
    expect(frame.locator("#order-code")).to_have_text(CODE)
    # 64.00 + 71.50 + 14.90 + 17.20, and nine of the scarcest part.
    expect(frame.locator("#outcome .sale")).to_have_text("€167.60 9 available · lead time 5 d")
    expect(frame.locator("#option-size .chip", has_text="55")).to_have_attribute(
        "title", "excluded by the shop's range"
    )
    frame.get_by_label("Quantity").fill("3")
    frame.locator("#measure-bore_a").fill("35")
    # The button is away until the code on show is the one that was asked for.
    assert not frame.get_by_role("button", name="Add to cart").is_visible()
    expect(frame.locator("#order-code")).to_have_text("MMA 42 N. W1. 35. T4. 38")
    frame.get_by_role("button", name="Add to cart").click()
    expect(page.locator("#cart li")).to_have_text(["3 × MMA 42 N. W1. 35. T4. 38 = 502.80"])
    [event] = page.evaluate("events")
    assert (event["sale"]["price"], len(event["parts"]), event["duty"]) == ("167.60", 4, None)
    assert (page.evaluate("history.length"), page.url) == (steps, f"{shop.url}/")
    wait_for(
        lambda: frame.locator("html").evaluate(
            "(root) => Math.abs(root.scrollHeight - innerHeight) < 2 && innerHeight > 640"
        ),
        10,
    )


def test_the_backend_trusts_no_code_from_the_browser(shop):
    for code in ("MMA 42 N. W1. 42. T4. 39", ON_REQUEST, "MMA 90 N. W1. 60. W1. 60"):
        assert (
            httpx.post(f"{shop.url}/cart", json={"code": code, "quantity": 1}, trust_env=False).status_code
            == 422
        )


def test_attributes_and_a_quote(page, shop):
    frame = embedded(page, shop, lang="de", accent="gold", families="mma, MCF, AC", code=ON_REQUEST)
    button = frame.get_by_role("button", name="Angebot anfragen")
    expect(button).to_have_css("background-color", "rgb(255, 215, 0)")
    expect(button).to_have_css("color", "rgb(0, 0, 0)")
    expect(frame.locator("input[name=family]")).to_have_count(2)
    button.click()
    expect(page.locator("#cart li").last).to_contain_text(f"{ON_REQUEST} (quote asked for)")


def test_offers_keep_to_the_list_and_carry_their_duty_to_the_cart(page, shop):
    frame = embedded(page, shop, code="", task="find")
    for label, value in (
        ("Power, kW", "7.5"),
        ("Speed, rpm", "1450"),
        ("Driver shaft", "38"),
        ("Driven shaft", "42"),
    ):
        frame.get_by_label(label).fill(value)
    frame.locator("select[name=load]").select_option("uniform")
    frame.get_by_role("button", name="Find couplings").click()
    frame.locator("#sort").select_option(label="Cheapest first")
    expect(frame.locator(".offer h3").first).to_contain_text("MMA")
    expect(frame.locator(".offer .sale", has_text="not listed")).to_have_count(0)
    frame.locator(".offer").first.get_by_role("button").click()
    frame.get_by_role("button", name="Add to cart").click()
    page.wait_for_function("events.length > 0")
    assert page.evaluate("events[0].duty.power_kw") == 7.5


def test_no_other_origin_may_embed_the_page(shop, http):
    headers = httpx.get(shop.service, trust_env=False).headers
    assert headers["content-security-policy"].partition("frame-ancestors ")[2].split() == [
        shop.url.replace("localhost", "127.0.0.1"),
        shop.url,
    ]
    assert "x-frame-options" not in headers
    for answer in (http.get("/"), httpx.get(f"{shop.service}/docs", trust_env=False)):
        assert "frame-ancestors 'none'" in answer.headers["content-security-policy"]


def test_standing_alone_a_code_opens_and_the_enquiry_is_text(page):
    page.goto(f"/?code={quote(ON_REQUEST)}")
    page.get_by_label("Quantity").fill("4")
    assert f"4 × {ON_REQUEST}" in page.locator("#enquiry").input_value()
    assert quote("Please confirm") in page.get_by_role("link", name="Send by e-mail").get_attribute("href")
    page.goto("/?code=nonsense")
    expect(page.locator("#code-problems .invalid")).to_be_visible()
    expect(page.locator("#code")).to_have_value("nonsense")


def test_behind_the_shops_own_proxy_with_a_key_and_a_prefix(page, tmp_path):
    """The lines of docs/shop.md, as they stand."""
    key, port = "shop-key-0123456789", free_port()
    manual = (ROOT / "docs" / "shop.md").read_text(encoding="utf-8")
    with serving(api_keys=key, embed_origins=f"http://127.0.0.1:{port}") as server:
        block = re.search(r"```nginx\n(.*?)```", manual, re.DOTALL)[1].replace("YOUR-KEY", key)
        tags = f'<script src="/couplings/static/embed.js"></script><coupling-configurator code="{CODE}">'
        block += f"location = / {{ default_type text/html; return 200 '<link rel=icon href=data:,>{tags}'; }}"
        with running_nginx(tmp_path, port, block.replace("8000", str(server.port))):
            page.goto(f"http://127.0.0.1:{port}/")
            expect(page.frame_locator("iframe").get_by_role("button", name="Add to cart")).to_be_visible()
            assert httpx.get(f"http://127.0.0.1:{port}/couplings/metrics", trust_env=False).status_code == 404
