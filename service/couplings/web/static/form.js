// Forms whose values live in the page's state. There a number has a decimal point, whatever the language.
import { Failure } from "./api.js";
import { el } from "./dom.js";
import { clearFailure, showFailure } from "./failures.js";
import * as state from "./state.js";
import { language, t } from "./texts.js";
import { inShownUnits, labelOf, toMetric, typedName } from "./units.js";

const WORDS = ["driver", "load", "driven_machine", "kind", "motor", "flywheel", "colour", "family"];
const LISTS = ["orders"];
// What is typed and not yet sent outlives a change of language, units or task.
const drafts = new Map();

export const textField = (name, attributes = {}, label = labelOf(name)) =>
  el("label", { class: "field" }, label, el("input", { type: "text", name, autocomplete: "off", ...attributes }));

export const numberField = (name, attributes = {}, label = undefined) =>
  textField(name, { inputmode: typedName(name).endsWith("_in") ? "text" : "decimal", ...attributes }, label);

export const option = (value, label) => el("option", { value }, label);

export const selectField = (name, options, { wide, ...attributes } = {}) =>
  el("label", { class: wide ? "field wide" : "field" }, t(name), el("select", { name, "aria-label": t(name), ...attributes }, options));

export const fieldGroup = (key, ...fields) =>
  el("fieldset", {}, el("legend", { class: "group" }, t(key)), el("div", { class: "fields" }, fields));

export const foldedGroup = (key, ...fields) => el("details", {}, el("summary", {}, t(key)), el("div", { class: "fields" }, fields));

export function setRelevant(form, name, isRelevant) {
  form.elements[name].disabled = !isRelevant;
  form.elements[name].closest("label").hidden = !isRelevant;
}

/** Either decimal mark is read. 1.485 in German, or 1,485 in English, may be thousands and is not. */
function readNumber(text, name) {
  const plain = text.trim().replace("−", "-");
  const fraction = name.endsWith("_in") && /^(?:(\d+)[ -])?(\d+)\/([1-9]\d*)"?$/.exec(plain);
  if (fraction) return Number(fraction[1] ?? 0) + fraction[2] / fraction[3];
  const grouped = language() === "de" ? /^[1-9]\d{0,2}\.\d{3}$/ : /^[1-9]\d{0,2},\d{3}$/;
  return grouped.test(plain) || !/^[+-]?(\d+[.,]?\d*|[.,]\d+)$/.test(plain) ? NaN : Number(plain.replace(",", "."));
}

const items = (name, text) => (LISTS.includes(name) && !text.endsWith(" ") ? text.split(/[\s;]+|,\s/).filter(Boolean) : [text]);
// A link may hold a number as someone typed it.
const stored = (text) => (text.endsWith(" ") ? NaN : readNumber(text, ""));
/** A last zero keeps 1.825 from looking like thousands in any language. */
const toStore = (number) => number.toFixed(12).replace(/\.?0+$/, "").replace(/^[1-9]\d{0,2}\.\d{3}$/, "$&0");
const written = (number) => number.toLocaleString(language(), { maximumFractionDigits: 12, useGrouping: false });
const notANumber = (name, text) => new Failure(t("notNumber", text), { field: name, status: 422 });

/** A group of the state as the service takes it: metric, with numbers. */
export function metricValues(values) {
  return Object.fromEntries(Object.entries(values).map(([name, text]) => {
    if (WORDS.includes(name)) return [name, text];
    const numbers = items(name, text).map(stored);
    if (numbers.some(Number.isNaN)) throw notANumber(toMetric(name, 0)[0], text.trim());
    return LISTS.includes(name) ? [name, numbers] : toMetric(name, numbers[0]);
  }));
}

/** The reverse. */
export const storedValues = (values) =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [name, WORDS.includes(name) ? value : toStore(value)]));

/** The field of an entry of the state, and its text in the language and units that are on show. */
export function shownEntry([name, text]) {
  const numbers = items(name, text).map(stored);
  const [field, metric] = toMetric(name, numbers[0]);
  if (WORDS.includes(name) || numbers.some(Number.isNaN)) return [WORDS.includes(name) ? name : field, text.trim()];
  return [field, typedName(field) === name ? numbers.map(written).join(" ") : written(inShownUnits(field, metric))];
}

/** Ties a form to the entries of the state that start with `prefix`. `onEdit` hears whether the two differ. */
export function bindForm(form, prefix, { onEdit, adapt = () => {} }) {
  let filled = {};

  /** A field that is left alone keeps its entry, so that no conversion is rounded into it. */
  function read() {
    const kept = new Map(Object.entries(filled).map((entry) => [shownEntry(entry).join("="), entry]));
    const unreadable = [];
    const entries = [...new FormData(form)].filter(([, text]) => text.trim()).map(([field, text]) => {
      if (WORDS.includes(field)) return [field, text.trim()];
      const [name, value] = kept.get(`${field}=${text}`) ?? [];
      if (name && !items(name, value).map(stored).some(Number.isNaN)) return [name, value];
      const numbers = items(field, text.trim()).map((item) => readNumber(item, typedName(field)));
      if (!numbers.some(Number.isNaN)) return [typedName(field), numbers.map(toStore).join(" ")];
      unreadable.push([field, text]);
      // The space keeps it from being taken for a stored number.
      return [field, `${text.trim()} `];
    });
    return { values: Object.fromEntries(entries), unreadable };
  }

  function fill(values) {
    form.reset();
    filled = values;
    for (const [name, text] of Object.entries(values).map(shownEntry)) {
      const field = form.elements.namedItem(name);
      if (field) field.value = text;
      if (field) field.closest("details")?.setAttribute("open", "");
    }
    adapt();
  }

  const asked = () => JSON.stringify(state.group(prefix));
  let shown = {};

  function edited() {
    adapt();
    const { values } = read();
    const differs = JSON.stringify(values) !== shown.values;
    if (differs) drafts.set(prefix, { asked: asked(), values });
    else drafts.delete(prefix);
    onEdit(differs);
  }

  function send(values) {
    drafts.delete(prefix);
    shown = {};
    state.update(state.replacing(prefix, values));
  }

  form.addEventListener("input", edited);
  form.addEventListener("change", edited);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const { values, unreadable } = read();
    clearFailure();
    if (unreadable.length > 0) showFailure(notANumber(...unreadable[0]));
    else send(values);
  });

  function refresh() {
    if (shown.asked !== asked()) {
      const draft = drafts.get(prefix);
      fill(state.group(prefix));
      shown = { asked: asked(), values: JSON.stringify(read().values) };
      if (draft?.asked === asked()) fill(draft.values);
    }
    edited();
  }
  return { refresh, send };
}
