import pytest
from playwright.sync_api import sync_playwright

from tests.support.paths import program

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


# Per module, since Playwright keeps an event loop running in the thread.
@pytest.fixture(scope="module")
def browser():
    path = program("chromium", "chromium-browser", "google-chrome")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=QUIET)


@pytest.fixture
def page(browser, server):
    """Fails on a console error that the test has not taken from `page.errors`, and on any outside load."""
    with browser.new_context(
        base_url=server.url, locale="en-GB", viewport={"width": 1360, "height": 900}
    ) as context:
        page, urls = context.new_page(), []
        page.errors = []
        context.on("console", lambda message: message.type == "error" and page.errors.append(message.text))
        context.on("weberror", lambda error: page.errors.append(str(error.error)))
        context.on("request", lambda request: urls.append(request.url))
        yield page
        assert page.errors == []
        assert [
            url
            for url in urls
            if not url.startswith(("http://127.0.0.1:", "http://localhost:", "blob:", "data:"))
        ] == []


class SlowNetwork:
    """Every request is late. After `hold`, those to the API wait until `release`."""

    def __init__(self, page):
        self._page, self._held = page, None
        session = page.context.new_cdp_session(page)
        conditions = {"offline": False, "latency": 60, "downloadThroughput": -1, "uploadThroughput": -1}
        session.send("Network.enable")
        session.send("Network.emulateNetworkConditions", conditions)
        page.route(
            "**/v1/**", lambda route: route.continue_() if self._held is None else self._held.append(route)
        )

    def hold(self):
        self._held = []

    def release(self):
        held, self._held = self._held, None
        for route in held:
            route.continue_()


@pytest.fixture
def network(page):
    return SlowNetwork(page)
