// The page's side of being embedded: its look, its height, and what it tells the shop.
import * as state from "./state.js";

export function tellShop(type, detail) {
  // The browser delivers it only if the page round the frame has this origin.
  if (state.isEmbedded && /^https?:\/\//.test(state.get("shop"))) parent.postMessage({ type, detail }, state.get("shop"));
}

export const toTop = () => (state.isEmbedded ? tellShop("top") : scrollTo(0, 0));

/** Black or white, whichever stands out on the colour. */
function inkOn(colour) {
  const pen = document.createElement("canvas").getContext("2d");
  pen.fillStyle = colour;
  pen.fillRect(0, 0, 1, 1);
  const [red, green, blue] = [...pen.getImageData(0, 0, 1, 1).data].map((value) => (value / 255) ** 2.2);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.18 ? "black" : "white";
}

export function fitIntoShop() {
  const root = document.documentElement;
  const accent = state.get("accent");
  if (CSS.supports("color", accent)) {
    const ink = inkOn(accent);
    root.style.setProperty("--accent", accent);
    root.style.setProperty("--on-accent", ink);
    root.style.setProperty("--accent-soft", `color-mix(in srgb, ${accent} 10%, white)`);
    root.style.setProperty("--link", ink === "white" ? accent : `color-mix(in srgb, ${accent} 40%, black)`);
  }
  if (!state.isEmbedded) return;
  root.classList.add("embedded");
  new ResizeObserver(() => tellShop("height", Math.ceil(root.getBoundingClientRect().height))).observe(root);
}
