// The vibration check of the configured coupling, under its duty.
import * as api from "./api.js";
import { el, redraw, svgFrom } from "./dom.js";
import { bindForm, foldedGroup, metricValues, numberField, option, selectField, setRelevant, shownEntry, textField } from "./form.js";
import { plot } from "./plot.js";
import { answerRegion } from "./requests.js";
import * as state from "./state.js";
import { figure, t } from "./texts.js";
import { labelOf } from "./units.js";
import { assumptionList, badge, findingList, workingTable } from "./verdicts.js";

const SPEEDS = ["speed_min_rpm", "speed_max_rpm"];
const REQUIRED = ["inertia_a_kgm2", "inertia_b_kgm2", ...SPEEDS];
const FROM_DUTY = ["torque_nm", "temperature_c"];
const AMPLITUDE_ROWS = [1, 2, 3, 4, 5, 6];
const WIDEST_PLOT = 560;

const amplitudeRow = (row) => el("div", { class: "fields wide" },
  numberField(`order${row}`, {}, t("orderRow", row)), ["a", "b"].map((side) => numberField(`amplitude${row}_${side}_nm`, {}, labelOf(`amplitude_${side}_nm`))));

/** The fields of /v1/vibration that the form gives. */
function vibrationFields(duty) {
  const values = { ...(duty && { speed_min_rpm: duty.speed_rpm, speed_max_rpm: duty.speed_rpm }), ...metricValues(state.group("v.")) };
  const lacking = AMPLITUDE_ROWS.find((row) => !values[`order${row}`] && (values[`amplitude${row}_a_nm`] || values[`amplitude${row}_b_nm`]));
  if (lacking) throw new api.Failure(t("needsOrder"), { field: `order${lacking}`, status: 422 });
  const excitations = AMPLITUDE_ROWS.flatMap((row) => ["a", "b"].map((side) => ({ order: values[`order${row}`], side, torque_nm: values[`amplitude${row}_${side}_nm`] })))
    .filter(({ torque_nm: torque }) => torque);
  const isGiven = (name) => !/^(order|amplitude)\d/.test(name) && !(duty && (FROM_DUTY.includes(name) || name in duty));
  return { ...Object.fromEntries(Object.entries(values).filter(([name]) => isGiven(name))), excitations: excitations.length > 0 ? excitations : null };
}

/** `onShown` hears the fields and the verdict of the check that is on show, or null. */
export function vibrationPanel(onShown) {
  const form = el("form", { class: "stack" },
    el("div", { class: "fields" },
      REQUIRED.map((name) => numberField(name, { required: true })),
      numberField("cylinders"), selectField("strokes", [option("", "–"), option(4, "4"), option(2, "2")]), textField("orders"),
      numberField("torque_nm"), numberField("temperature_c", { inputmode: "text" }),
      ["torque_min_nm", "margin_percent", "excitation_torque_nm"].map((name) => numberField(name))),
    foldedGroup("amplitudes", AMPLITUDE_ROWS.map(amplitudeRow)),
    el("p", {}, el("button", { class: "primary" }, t("calculate"))));
  const answer = answerRegion({ class: "stack", id: "vibration" }, t("calculateAgain"));
  const panel = el("details", { class: "panel" }, el("summary", {}, t("vibration")), el("div", { class: "stack" }, form, answer.element));

  function adapt() {
    const duty = state.group("d.");
    for (const name of FROM_DUTY) setRelevant(form, name, !duty.speed_rpm);
    setRelevant(form, "cylinders", !duty.cylinders);
    for (const name of SPEEDS) Object.assign(form.elements[name], { required: !duty.speed_rpm, placeholder: duty.speed_rpm ? shownEntry([name, duty.speed_rpm])[1] : "" });
  }
  let shown = null;
  function onEdit(differs) {
    answer.setOutdated(differs && Boolean(state.get("v.inertia_a_kgm2")));
    onShown(differs ? null : shown);
  }
  const bound = bindForm(form, "v.", { adapt, onEdit });

  function refresh(coupling, duty) {
    shown = null;
    bound.refresh();
    if (!state.get("v.inertia_a_kgm2")) return answer.run(() => null, () => redraw(answer.content));
    panel.open = true;
    // While the coupling is half chosen, a refusal is no failure.
    const refused = (error) => (error.field?.startsWith("choices.") ? null : Promise.reject(error));
    return answer.run((signal) => api.post("v1/vibration", { ...coupling, duty, ...vibrationFields(duty) }, signal).catch(refused), (result) => {
      redraw(answer.content, result ? report(result, form.clientWidth) : el("p", { role: "status" }, t("chooseFirst")));
      shown = result && { machines: vibrationFields(duty), verdict: result.verdict };
      bound.refresh();
    });
  }
  return { panel, answer: answer.element, refresh };
}

function frequency({ natural_frequency_min_hz: low, natural_frequency_max_hz: high }) {
  return low && el("b", {}, low === high ? t("naturalFrequency", figure(low, 2)) : t("naturalFrequencies", figure(low, 2), figure(high, 2)));
}

const report = (result, width) => [
  el("p", { class: "row", role: "status" }, badge(result.verdict), frequency(result)),
  result.campbell_svg && el("div", { class: "diagrams" },
    el("figure", { class: "campbell" }, svgFrom(result.campbell_svg)), plot(result, Math.min(width, WIDEST_PLOT))),
  findingList(result.findings),
  result.checks.length > 0 && workingTable(result.checks),
  assumptionList(result.assumptions),
];
