// Runs the requests of one part of the page, and shows a failure.
import { setKey } from "./api.js";
import { el } from "./dom.js";
import { t } from "./texts.js";

const alertBox = document.getElementById("alert");
const running = new Set();

// Leaving a field asks for a redraw. In the middle of a click, that would take its target away.
let released = Promise.resolve();
addEventListener("pointerdown", ({ target }) => {
  // An open list of options swallows the end of the click.
  if (target.closest("select")) return;
  released = new Promise((resolve) => {
    const later = () => setTimeout(resolve);
    for (const type of ["pointerup", "pointercancel", "contextmenu"]) addEventListener(type, later, { once: true });
  });
});

/** Each run cancels the one before it, so a slow answer never overwrites a newer one. */
export function latestOnly(region) {
  let controller;
  return async function run(fetching, showing) {
    controller?.abort();
    const own = (controller = new AbortController());
    running.add(own);
    region.setAttribute("aria-busy", "true");
    try {
      const answer = await fetching(own.signal);
      await released;
      if (!own.signal.aborted) showing(answer);
    } catch (error) {
      if (!own.signal.aborted) {
        // What is on show no longer matches what was asked.
        region.replaceChildren();
        showFailure(error, () => run(fetching, showing));
      }
    } finally {
      running.delete(own);
      if (own === controller) region.removeAttribute("aria-busy");
    }
  };
}

/** Holds the answer to a form. While the form says something else, `notice` stands in its place. */
export function answerRegion(attributes, notice) {
  const content = el("section", attributes);
  const outdated = el("p", { class: "panel outdated", role: "status", hidden: true }, notice);
  function setOutdated(differs) {
    content.hidden = differs;
    outdated.hidden = !differs;
  }
  return { element: el("div", {}, outdated, content), content, run: latestOnly(content), setOutdated };
}

export const cancelAll = () => running.forEach((controller) => controller.abort());

export function clearFailure() {
  alertBox.replaceChildren();
  document.querySelectorAll("[aria-invalid]").forEach((field) => field.removeAttribute("aria-invalid"));
}

export function showFailure(error, retry) {
  const needsKey = error.status === 401;
  const key = el("input", { type: "password", id: "api-key", autocomplete: "off" });
  const again = (event) => {
    event.preventDefault();
    if (needsKey) setKey(key.value);
    clearFailure();
    retry();
  };
  const canRetry = retry && ![413, 422].includes(error.status);
  alertBox.replaceChildren(
    el("form", { onsubmit: again },
      el("p", { class: "grow" }, el("b", {}, `✕ ${t("failed")} `), error.message),
      needsKey && el("label", { class: "field" }, t("apiKey"), key),
      canRetry && el("button", {}, t("retry"))),
  );
  const field = error.field && document.getElementsByName(error.field.split(".").pop())[0];
  field?.setAttribute("aria-invalid", "true");
  field?.closest("details")?.setAttribute("open", "");
  (needsKey ? key : field)?.focus?.();
}
