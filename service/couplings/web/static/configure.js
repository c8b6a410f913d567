// Configure: choose in any order, and see what is still possible.
import * as api from "./api.js";
import { codeForm, forgetCode, starting } from "./code-form.js";
import { el, redraw } from "./dom.js";
import { metricValues, shownEntry } from "./form.js";
import { toTop } from "./framing.js";
import { chip, optionFields } from "./options.js";
import { outcome, reportLink } from "./outcome.js";
import { latestOnly } from "./requests.js";
import { listedOnly, listedSwitch } from "./sale.js";
import { liftShafts, seatShafts } from "./shafts.js";
import * as state from "./state.js";
import { t } from "./texts.js";
import { labelOf } from "./units.js";
import { badge, verdictBadge } from "./verdicts.js";
import { vibrationPanel } from "./vibration.js";

export function configureTask({ families, hasArticles, modelFormats }) {
  const familyChoice = el("div", { class: "chips" });
  const fields = el("div", { class: "panel stack", id: "options", oninput: showStanding });
  const answer = el("div", { class: "stack answer" });
  const notice = el("p", { class: "outdated", hidden: true });
  const summary = el("section", { class: "panel outcome", id: "outcome", "aria-label": t("orderCode") }, notice, answer);
  const announcement = el("p", { class: "status-bar", role: "status" });
  const vibration = vibrationPanel(showVibration);
  const code = codeForm(families, showStanding);
  const run = latestOnly(answer);
  const infos = new Map();
  // Each family's choices, for when the user comes back to it.
  const leftBehind = new Map();
  let view;
  let isCurrent = false;

  /** Nothing of an answer is on show while a field says something else. */
  function showStanding() {
    const isTyping = [...fields.querySelectorAll("input[type=text]")].some(({ value, defaultValue }) => value !== defaultValue);
    const reason = code.differs() ? "codeNotRead" : isTyping ? "stillTyping" : null;
    notice.hidden = !reason;
    notice.textContent = reason ? t(reason) : "";
    answer.classList.toggle("stale", Boolean(reason));
    for (const part of [announcement, vibration.answer]) part.classList.toggle("stale", Boolean(reason) || !isCurrent);
  }

  /** The coupling's own yes does not stand alone beside a vibration check that says less. */
  function showVibration(shown) {
    if (view) reportLink(answer, view, shown?.machines);
    const doubt = shown && shown.verdict !== "valid" && shown.verdict !== view?.result.verdict && shown.verdict;
    for (const place of [answer, announcement].flatMap((part) => [...part.querySelectorAll(".vibration-verdict")])) {
      redraw(place, doubt && badge(doubt, `${t("vibration")}: ${t(doubt)}`));
    }
  }

  function change(changes, last) {
    const option = view.info.options.find(({ name }) => name === last);
    const mayMoveShafts = isCurrent && option?.kind === "discrete" && !option.side;
    code.clear();
    state.update({ family: view.info.family, last, ...(mayMoveShafts && liftShafts(view)), ...state.prefixed("c.", changes) });
  }

  function switchFamily(family) {
    const shafts = isCurrent ? liftShafts(view) : { ...state.prefixed("s.", state.group("s.")), seat: state.get("seat") };
    const isSeat = (name) => `c.${name}` in shafts;
    if (isCurrent) leftBehind.set(view.info.family, Object.fromEntries(Object.entries(view.given).filter(([name]) => !isSeat(name))));
    code.clear();
    state.update({ ...starting(family, leftBehind.get(family) ?? {}), ...shafts });
  }

  async function fetchView(request, duty, signal) {
    const { family } = request;
    if (!infos.has(family)) infos.set(family, await api.get(`v1/families/${encodeURIComponent(family)}`, signal));
    const info = infos.get(family);
    if (state.get("seat")) return { seating: seatShafts(info, (await api.post("v1/configure", request, signal)).choices) };
    const last = state.get("last");
    const body = { ...request, duty: duty.speed_rpm ? metricValues(duty) : null, keep: last in request.choices ? [last] : null, listed_only: listedOnly(hasArticles) };
    const result = await api.post("v1/configure", body, signal);
    const sheet = await api.post("v1/datasheet", { family, choices: result.choices }, signal);
    return { info, given: request.choices, result, sheet, last, duty: body.duty, modelFormats };
  }

  function refresh() {
    isCurrent = false;
    if (state.get("code")) code.open(state.get("code"));
    else code.follow();
    showStanding();
    if (state.get("code")) return;
    const { family } = families.find((info) => info.family === state.get("family")) ?? families[0];
    // The choices may be those of a family that is not offered.
    if (![family, ""].includes(state.get("family"))) return state.replace(starting(family, {}));
    const duty = state.group("d.");
    fields.classList.toggle("stale", view?.info.family !== family);
    redraw(familyChoice, families.map((info) => chip("family", info.family, info.name, { checked: info.family === family, onchange: () => switchFamily(info.family) })));
    run((signal) => fetchView({ family, choices: state.group("c.") }, duty, signal), (fetched) => {
      if (fetched.seating) return state.replace(fetched.seating);
      view = fetched;
      isCurrent = true;
      fields.classList.remove("stale");
      redraw(fields, dutyLine(duty), optionFields(view, change, () => (code.clear(), state.update(starting(family, {})))));
      redraw(answer, outcome(view));
      redraw(announcement, verdictBadge(view.result), " ", el("span", { class: "vibration-verdict" }), " ", el("code", {}, view.result.order_code ?? view.result.designation));
      vibration.refresh({ family, choices: view.result.choices }, view.duty);
      showStanding();
    });
  }

  const picker = el("fieldset", {}, el("legend", { class: "group" }, t("family")), familyChoice);
  const left = el("div", { class: "stack" }, el("div", { class: "panel stack" }, picker, code.form, hasArticles && listedSwitch()), fields);
  return { content: [el("div", { class: "configure" }, left, summary), vibration.panel, announcement], refresh };
}

/** `duty` and `machines` are as a form's state holds them. */
export function openConfigurator(family, choices, { duty = {}, machines = {} } = {}) {
  const running = Object.keys(machines).length > 0 && { speed_min_rpm: duty.speed_rpm, speed_max_rpm: duty.speed_rpm };
  forgetCode();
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
