// Runs the requests of one part of the page. An answer is on show only while it belongs to the input.
import { el } from "./dom.js";
import { showFailure } from "./failures.js";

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

/** Each run cancels the one before it. Until its answer is drawn, the style sheet hides the region. */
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
      if (own.signal.aborted) return;
      region.removeAttribute("aria-busy");
      showing(answer);
    } catch (error) {
      if (own.signal.aborted) return;
      region.replaceChildren();
      region.removeAttribute("aria-busy");
      showFailure(error, () => run(fetching, showing));
    } finally {
      running.delete(own);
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
