// A family's options as fields, drawn from its data and from /v1/configure.
import { el, withSymbols } from "./dom.js";
import { back } from "./state.js";
import { figure, t } from "./texts.js";
import { isInch, isInchSize, MM_PER_INCH } from "./units.js";
import { badge, findingList, SIGNS } from "./verdicts.js";

const NARROW_MM = 0.1;
const PAUSE_MS = 700;
const BARE_NUMBER = /^[\d.,\s/-]+$/;
let pause;

const inInches = ({ unit }) => isInch() && unit === "mm";

export function chip(name, value, label, { checked, onchange, status = "valid", implied, why }) {
  return el("label", { class: `chip ${status}${implied ? " implied" : ""}`, title: why },
    el("input", { type: "radio", id: `${name}=${value}`, name, value, checked, onchange }),
    el("span", { class: "name" }, label),
    status === "on_request" && el("b", { "aria-hidden": "true" }, SIGNS.on_request),
    why && el("span", { class: "unseen" }, `, ${why}`));
}

/** `change(changes, last)` sets or drops choices. `last` is the option that the user just set. */
export function optionFields(view, change, reset) {
  const { info, result, given } = view;
  // Where "none" is the default, it is a choice like any other.
  const applies = (option) => option.name in given || result.choices[option.name] !== "none" || option.default === "none";
  const shown = info.options.filter(applies);
  const idle = info.options.filter((option) => !applies(option));
  const fieldsOf = (side) => shown.filter((option) => option.side === side).map((option) => field(option, view, change));
  return [
    el("div", { class: "row apart" }, key(), el("button", { class: "quiet", id: "start-over", onclick: reset }, t("startOver"))),
    !(view.last in given) && repairBox(view, change),
    fieldsOf(null),
    Object.entries(info.sides).filter(([side]) => shown.some((option) => option.side === side)).map(([side, caption]) =>
      el("section", { class: "side stack" }, el("h2", { class: "caption" }, `${caption} (${side})`), fieldsOf(side))),
    idle.length > 0 && el("p", { class: "muted" }, withSymbols(t("notApplicable", idle.map(({ label }) => label).join(", ")))),
  ];
}

const key = () => el("div", { class: "chips key", "aria-hidden": "true" },
  ["valid", "on_request", "excluded", "implied"].map((status) =>
    el("span", { class: `chip ${status}` }, el("span", { class: "name" }, t(status)), status === "on_request" && el("b", {}, SIGNS.on_request))));

const optionLabel = (info, name) => info.options.find((option) => option.name === name)?.label ?? t(name);

function valueLabel(info, name, value) {
  const option = info.options.find((other) => other.name === name);
  return option.values.find((known) => known.value === value)?.label ?? figure(value, 6);
}

function field(option, view, change) {
  const { info, result, given } = view;
  const { name } = option;
  const { values, ranges } = result.options[name];
  const current = result.choices[name];
  const implied = result.implied.includes(name);
  const labels = (names) => [...new Set(names)].map((other) => optionLabel(info, other)).join(", ");
  // "none" is not a choice where it is the only way to say that an option does not apply.
  const listed = values.filter(({ value, status }) => value === current || value !== "none" || status !== "excluded");
  // While two choices clash, every value is excluded. A choice that has no part in it is not marked.
  const blameless = !result.findings.some(({ severity, options }) => severity === "invalid" && options.includes(name));
  const chips = listed.map(({ value, status, blocked_by }) => chip(name, value, valueLabel(info, name, value), {
    status: value === current && status === "excluded" && blameless ? "kept" : status,
    checked: value === current && !implied,
    implied: value === current && implied,
    why: status === "excluded" ? t("excludedBy", labels(blocked_by)) : status === "on_request" && t("mustConfirm"),
    onchange: () => change({ [name]: value }, name),
  }));
  const blockers = listed.flatMap(({ blocked_by }) => blocked_by ?? []);
  const hint = [ranges && rangeText(ranges), blockers.length > 0 && t("struckBy", labels(blockers))].filter(Boolean).join(" ");
  const firstControl = ranges ? `measure-${name}` : `${name}=${current}`;
  return el("fieldset", { class: "option", id: `option-${name}`, "data-label": option.label },
    el("legend", {}, withSymbols(option.label), option.unit && `, ${inInches(option) ? "in" : option.unit}`, implied && badge("implied"), " ",
      name in given && el("button", { class: "quiet", "aria-label": `${option.label}: ${t("clear")}`, "data-next": firstControl, onclick: () => change({ [name]: null }, null) }, t("clear"))),
    el("div", { class: "chips" }, ranges && measureInput(option, view, change), chips),
    hint && el("p", { class: "hint", id: `hint-${name}` }, hint),
    view.last === name && name in given && repairBox(view, change, name, firstControl));
}

function measureInput(option, { result, given }, change) {
  const { name, label, values } = option;
  const withUnit = (text) => (inInches(option) && BARE_NUMBER.test(text.trim()) ? `${text.trim()} in` : text.trim());
  // A length that is no whole number of 64ths stays in millimetres, and says so.
  const written = (mm) => (!inInches(option) || typeof mm !== "number" ? figure(mm, 6) : isInchSize(mm) ? figure(mm / MM_PER_INCH, 6) : `${figure(mm, 6)} mm`);
  const [id, current, implied] = [`measure-${name}`, result.choices[name], result.implied.includes(name)];
  // What is being typed is not tidied under the user's fingers.
  const typed = document.activeElement?.id === id && document.activeElement.defaultValue;
  const text = typed && withUnit(typed) === given[name] ? typed : current == null || values.some(({ value }) => value === current) ? "" : written(current);
  const commit = () => {
    const field = document.getElementById(id);
    if (!field || field.value === field.defaultValue) return;
    field.defaultValue = field.value;
    change({ [name]: withUnit(field.value) }, name);
  };
  return el("input", {
    type: "text", id, "aria-label": label, "aria-describedby": `hint-${name}`, autocomplete: "off", maxlength: 40,
    value: implied ? "" : text, placeholder: implied && text, onchange: commit, onblur: commit,
    onkeydown: (event) => event.key === "Enter" && commit(),
    oninput: () => {
      clearTimeout(pause);
      pause = setTimeout(commit, PAUSE_MS);
    },
  });
}

function rangeText(ranges) {
  const wide = ranges.filter(({ min, max }) => max == null || max - min > NARROW_MM);
  const texts = wide.map(({ min, max, status }) => t("range", figure(min), figure(max), t(status)));
  if (wide.length < ranges.length) texts.push(t("inchSizes"));
  return texts.map((text) => `${text}.`).join(" ");
}

function repairBox({ info, result }, change, last, next = "start-over") {
  if (result.verdict !== "invalid") return null;
  const describe = (changes) => Object.entries(changes)
    .map(([name, value]) => `${optionLabel(info, name)} → ${value === null ? t("open") : valueLabel(info, name, value)}`).join("; ");
  return el("div", { class: "repairs stack" },
    findingList(result.findings.filter(({ severity }) => severity === "invalid")),
    result.repairs.length > 0 && el("b", {}, t(last ? "toKeep" : "toRepair")),
    result.repairs.map(({ changes, verdict }) =>
      el("button", { "data-next": next, onclick: () => change(changes, null) }, describe(changes), " ", badge(verdict))),
    last && el("p", {}, el("button", { class: "quiet", "data-next": next, onclick: () => back() || change({ [last]: null }, null) }, t("undo"))));
}
