// Builds elements. Strings become text nodes, so nothing that a user typed is ever markup.

function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) node.setAttribute(name, value === true ? "" : value);
  }
  node.append(...present(children));
  return node;
}

const present = (children) => children.flat(Infinity).filter((child) => child || child === 0);

export const el = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);

export const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

/** A picture that the service drew. */
export const svgFrom = (markup) => new DOMParser().parseFromString(markup, "image/svg+xml").documentElement;

/** Text with the catalogues' symbols set as in print: T_KN has a subscript. */
export const withSymbols = (text) => text.split(/(?<=\b[A-Za-z])_(\w+)/).map((part, index) => (index % 2 ? el("sub", {}, part) : part));

/** Replaces a container's content. The keyboard keeps its place, and half-typed text stays. */
export function redraw(container, ...children) {
  const before = container.contains(document.activeElement) ? document.activeElement : null;
  const typed = before?.type === "text" && before.value !== before.defaultValue ? before.value : null;
  const caret = before?.type === "text" ? [before.selectionStart, before.selectionEnd] : null;
  // Removing a field that was typed in would fire its change event.
  if (typed !== null) before.value = before.defaultValue;
  container.replaceChildren(...present(children));
  const after = before && (document.getElementById(before.id) ?? document.getElementById(before.dataset.next));
  after?.focus({ preventScroll: true });
  if (after?.type === "text") {
    if (typed !== null) after.value = typed;
    after.setSelectionRange(...(caret ?? [after.value.length, after.value.length]));
  }
}
