// Configure: choose in any order, and see what is still possible.
import * as api from "./api.js";
import { el, redraw } from "./dom.js";
import { metricValues, shownEntry } from "./form.js";
import { toTop } from "./framing.js";
import { chip, optionFields } from "./options.js";
import { outcome } from "./outcome.js";
import { clearFailure, latestOnly } from "./requests.js";
import { listedOnly, listedSwitch } from "./sale.js";
import * as state from "./state.js";
import { t } from "./texts.js";
import { labelOf } from "./units.js";
import { badge, findingList, verdictBadge } from "./verdicts.js";
import { vibrationPanel } from "./vibration.js";

export function configureTask({ families, hasArticles }) {
  const familyChoice = el("div", { class: "chips" });
  const fields = el("div", { class: "panel stack", id: "options" });
  const summary = el("aside", { class: "panel stack outcome", id: "outcome" });
  const announcement = el("p", { class: "status-bar", role: "status" });
  const vibration = vibrationPanel();
  const run = latestOnly(summary);
  const infos = new Map();
  const code = codeForm(families);

  async function fetchView(request, duty, signal) {
    const { family } = request;
    if (!infos.has(family)) infos.set(family, await api.get(`v1/families/${encodeURIComponent(family)}`, signal));
    const last = state.get("last");
    const body = { ...request, duty: duty.speed_rpm ? metricValues(duty) : null, keep: last in request.choices ? [last] : null, listed_only: listedOnly(hasArticles) };
    const result = await api.post("v1/configure", body, signal);
    const sheet = await api.post("v1/datasheet", { family, choices: result.choices }, signal);
    return { info: infos.get(family), given: request.choices, result, sheet, last, duty: body.duty };
  }

  function refresh() {
    if (state.get("code")) return code.open(state.get("code"));
    const { family } = families.find((info) => info.family === state.get("family")) ?? families[0];
    // The choices may be those of a family that is not offered.
    if (![family, ""].includes(state.get("family"))) return state.replace(starting(family, {}));
    const request = { family, choices: state.group("c.") };
    const duty = state.group("d.");
    redraw(familyChoice, families.map((info) => chip("family", info.family, info.name, {
      checked: info.family === family, onchange: () => start(info.family, {}) })));
    announcement.replaceChildren();
    code.clearProblems();
    run((signal) => fetchView(request, duty, signal), (view) => {
      redraw(fields, dutyLine(duty), optionFields(view, (changes, last) => state.update({ family, last, ...state.prefixed("c.", changes) })));
      redraw(summary, outcome(view));
      redraw(announcement, verdictBadge(view.result), " ", el("code", {}, view.result.order_code ?? view.result.designation));
      vibration.refresh({ family, choices: view.result.choices }, view.duty);
    });
  }

  const picker = el("fieldset", {}, el("legend", { class: "group" }, t("family")), familyChoice);
  const left = el("div", { class: "stack" }, el("div", { class: "panel stack" }, picker, code.form, hasArticles && listedSwitch()), fields);
  return { content: [el("div", { class: "configure" }, left, summary), vibration.panel, announcement], refresh };
}

const starting = (family, choices) => ({ task: "configure", family, code: null, last: null, ...state.replacing("c.", choices) });
const start = (family, choices) => state.update(starting(family, choices));

/** `duty` and `machines` are as a form's state holds them. */
export function openConfigurator(family, choices, { duty = {}, machines = {} } = {}) {
  const running = Object.keys(machines).length > 0 && { speed_min_rpm: duty.speed_rpm, speed_max_rpm: duty.speed_rpm };
  state.update({ ...starting(family, choices), ...state.replacing("d.", duty), ...state.replacing("v.", { ...running, ...machines }) });
  toTop();
}

function dutyLine(duty) {
  const shown = Object.fromEntries(Object.entries(duty).map(shownEntry));
  const name = "power_kw" in shown ? "power_kw" : "torque_nm";
  const load = `${shown[name]} ${labelOf(name).split(", ").at(-1)}`;
  const remove = () => state.update(state.replacing("d.", {}));
  return duty.speed_rpm && el("p", { class: "row" }, badge("duty", t("sizedFor", load, shown.speed_rpm)),
    el("button", { class: "quiet", "data-next": "code", onclick: remove }, t("remove")));
}

function codeForm(families) {
  const input = el("input", { type: "text", id: "code", name: "code", class: "code", required: true, autocomplete: "off", spellcheck: "false" });
  const problems = el("div", { role: "status", id: "code-problems" });
  const run = latestOnly(problems);
  const read = (go, otherwise) => {
    clearFailure();
    run((signal) => api.post("v1/validate", { code: input.value }, signal), ({ family, choices, implied, findings, sale }) => {
      // What a code leaves out is its default, and the shop's range may not put another value there.
      const given = Object.entries(choices).filter(([name]) => !implied.includes(name) || (sale && !sale.listed));
      const isOffered = families.some((info) => info.family === family);
      if (given.length > 0 && isOffered) return go(starting(family, Object.fromEntries(given)));
      otherwise?.();
      redraw(problems, findingList(given.length > 0 ? [{ severity: "invalid", message: `${family}: ${t("notListed")}` }] : findings));
    });
  };
  const form = el("form", { onsubmit: (event) => (event.preventDefault(), read(state.update)), class: "code-form" },
    el("div", { class: "row low" }, el("label", { class: "field grow" }, t("code"), input), el("button", {}, t("readCode"))), problems);
  const open = (code) => {
    input.value = code;
    read(state.replace, () => state.replace({ task: "configure", code: null }));
  };
  return { form, open, clearProblems: () => problems.replaceChildren() };
}
