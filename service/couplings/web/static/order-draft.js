// The order being checked. It is confidential, so it stays out of the URL, and outlives a change of task or language.

export const draft = { file: null, text: "", columns: "", decimal: "", isSent: false, edits: new Map(), editors: new Map(), mending: null };

export function forgetEdits() {
  draft.edits.clear();
  draft.editors.clear();
  draft.mending = null;
}

/** The request for the order as it now stands. */
export function orderRequest() {
  const query = new URLSearchParams(["columns", "decimal"].filter((name) => draft[name].trim()).map((name) => [name, draft[name].trim()]));
  let body = draft.file ?? draft.text;
  if (draft.edits.size > 0) {
    const form = new FormData();
    form.set("file", new Blob([body]));
    form.set("edits", JSON.stringify([...draft.edits].map(([index, edit]) => ({ index, ...edit }))));
    body = form;
  }
  return { path: `v1/orders/validate?${query}`, body, name: draft.file?.name };
}

/** Spans of a line's text, merged and in order. They count characters. */
export function stretches(spans) {
  const merged = [];
  for (const [start, end] of spans.toSorted((a, b) => a[0] - b[0])) {
    if (merged.length > 0 && start <= merged.at(-1)[1]) merged.at(-1)[1] = Math.max(end, merged.at(-1)[1]);
    else merged.push([start, end]);
  }
  return merged;
}

/** Puts another code in the place of a line's item. All its other words stay, since the buyer still means them. */
export function replaceCode(index, line, code) {
  const characters = [...line.text];
  for (const [at, [start, end]] of [...line.item_spans.entries()].reverse()) characters.splice(start, end - start, at === 0 ? code : "");
  draft.editors.delete(index);
  draft.edits.set(index, { ...draft.edits.get(index), text: characters.join("").replace(/([,;])[\s,;]*[,;]\s*/g, "$1 ").replace(/[\s,;|]+$/, "") });
}
