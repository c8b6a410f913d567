// The vibration check of the configured coupling.
import * as api from "./api.js";
import { el, redraw } from "./dom.js";
import { fillForm, formValues, numberField, option, readNumbers, selectField } from "./fields.js";
import { plot } from "./plot.js";
import { latestOnly } from "./requests.js";
import * as state from "./state.js";
import { figure, t } from "./texts.js";
import { badge, findingList, workingTable } from "./verdicts.js";

const REQUIRED = ["inertia_a_kgm2", "inertia_b_kgm2", "speed_min_rpm", "speed_max_rpm", "cylinders"];

export function vibrationPanel() {
  const submit = (event) => (event.preventDefault(), state.update(state.replacing("v.", formValues(form))));
  const form = el("form", { class: "fields", onsubmit: submit },
    REQUIRED.map((name) => numberField(name, { required: true })),
    selectField("strokes", [option(4, "4"), option(2, "2")]), numberField("torque_nm"), numberField("excitation_torque_nm"),
    el("button", { class: "primary" }, t("calculate")));
  const answer = el("div", { class: "stack", id: "vibration" });
  const panel = el("details", { class: "panel" }, el("summary", {}, t("vibration")), el("div", { class: "stack" }, form, answer));
  const run = latestOnly(answer);
  let filledWith;

  function refresh(coupling) {
    const values = state.group("v.");
    if (JSON.stringify(values) !== filledWith) fillForm(form, values);
    filledWith = JSON.stringify(values);
    if (!values.speed_max_rpm) return run(() => null, () => redraw(answer));
    panel.open = true;
    // While the coupling is half chosen, a refusal is no failure: it says what is still needed.
    const refused = (error) => (error.status === 422 ? { refusal: error.message } : Promise.reject(error));
    run((signal) => api.post("v1/vibration", { ...coupling, ...readNumbers(values) }, signal).catch(refused),
      (result) => redraw(answer, result.refusal ? el("p", { role: "status" }, result.refusal) : report(result, readNumbers(values))));
  }
  return { panel, refresh };
}

const report = (result, system) => [
  el("p", { class: "row", role: "status" }, badge(result.verdict),
    result.natural_frequency_hz && el("b", {}, t("naturalFrequency", figure(result.natural_frequency_hz, 2)))),
  result.curve.length > 0 && plot(result, system, Math.min(document.getElementById("vibration").clientWidth, 736)),
  findingList(result.findings),
  result.checks.length > 0 && workingTable(result.checks),
  el("p", { class: "muted" }, result.assumptions.map(({ message }) => message).join(" ")),
];
