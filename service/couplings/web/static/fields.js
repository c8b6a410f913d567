// Labelled form fields, and the reading of numbers from them.
import { Failure } from "./api.js";
import { el } from "./dom.js";
import { language, t } from "./texts.js";

export const numberField = (name, attributes = {}) =>
  el("label", { class: "field" }, t(name), el("input", { type: "text", inputmode: "decimal", name, autocomplete: "off", ...attributes }));

export const option = (value, label) => el("option", { value }, label);

export const selectField = (name, options, { wide, ...attributes } = {}) =>
  el("label", { class: wide ? "field wide" : "field" }, t(name), el("select", { name, "aria-label": t(name), ...attributes }, options));

export function fillForm(form, values) {
  form.reset();
  for (const [name, value] of Object.entries(values)) {
    const field = form.elements.namedItem(name);
    if (field) field.value = value;
  }
}

export const formValues = (form) => Object.fromEntries([...new FormData(form)].filter(([, value]) => value.trim()));

/** Either decimal mark is read. 1.485 in German, or 1,485 in English, may be thousands and is refused. */
export function readNumber(name, text) {
  const grouped = language() === "de" ? /^[1-9]\d{0,2}\.\d{3}$/ : /^[1-9]\d{0,2},\d{3}$/;
  const plain = text.trim().replace("−", "-");
  if (grouped.test(plain) || !/^[+-]?(\d+[.,]?\d*|[.,]\d+)$/.test(plain)) {
    throw new Failure(t("notNumber", t(name), text), { field: name, status: 422 });
  }
  return Number(plain.replace(",", "."));
}

export const readNumbers = (values, words = []) =>
  Object.fromEntries(Object.entries(values).map(([name, text]) => [name, words.includes(name) ? text : readNumber(name, text)]));
