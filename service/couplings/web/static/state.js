// The page's state is its URL, so every view can be bookmarked, shared and reached with Back.

const listeners = [];

export const get = (name) => new URLSearchParams(location.search).get(name) ?? "";

/** The entries whose names start with `prefix`, without it. */
export function group(prefix) {
  const entries = [...new URLSearchParams(location.search)].filter(([name]) => name.startsWith(prefix));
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
  const parameters = new URLSearchParams(location.search);
  for (const [name, value] of Object.entries(changes)) {
    if (value == null || value === "") parameters.delete(name);
    else parameters.set(name, value);
  }
  return `?${parameters}`;
}

export function update(changes) {
  if (link(changes) !== location.search) history.pushState({ stepped: true }, "", link(changes));
  notify();
}

export const onChange = (listener) => listeners.push(listener);

const notify = () => listeners.forEach((listener) => listener());
addEventListener("popstate", notify);
