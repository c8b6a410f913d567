// The page's state is its URL, so every view can be bookmarked, shared and reached with Back.
// A frame shares its history with the shop round it, so there the state stays in memory.

export const isEmbedded = window.parent !== window;
const listeners = [];
const earlier = [];
let own = location.search;

const search = () => (isEmbedded ? own : location.search);

export const get = (name) => new URLSearchParams(search()).get(name) ?? "";

/** The entries whose names start with `prefix`, without it. */
export function group(prefix) {
  const entries = [...new URLSearchParams(search())].filter(([name]) => name.startsWith(prefix));
  return Object.fromEntries(entries.map(([name, value]) => [name.slice(prefix.length), value]));
}

export const prefixed = (prefix, values) =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [prefix + name, value]));

/** Changes that set a whole group to `values`. */
export function replacing(prefix, values) {
  const cleared = Object.fromEntries(Object.keys(group(prefix)).map((name) => [name, null]));
  return prefixed(prefix, { ...cleared, ...values });
}

export function link(changes) {
  const parameters = new URLSearchParams(search());
  for (const [name, value] of Object.entries(changes)) {
    if (value == null || value === "") parameters.delete(name);
    else parameters.set(name, value);
  }
  return `?${parameters}`;
}

export function update(changes) {
  const next = link(changes);
  if (next !== search() && isEmbedded) earlier.push(own);
  else if (next !== search()) history.pushState({ stepped: true }, "", next);
  own = next;
  notify();
}

/** Like `update`, but Back skips the state that it replaces. */
export function replace(changes) {
  own = link(changes);
  if (!isEmbedded) history.replaceState(history.state, "", own);
  notify();
}

/** Whether there was a step to take back. */
export function back() {
  if (earlier.length > 0) {
    own = earlier.pop();
    notify();
    return true;
  }
  if (history.state?.stepped) history.back();
  return Boolean(history.state?.stepped);
}

export const onChange = (listener) => listeners.push(listener);

const notify = () => listeners.forEach((listener) => listener());
addEventListener("popstate", notify);
