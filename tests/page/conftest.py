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
