// The form for a drive and its shafts.
import { el } from "./dom.js";
import { fillForm, formValues, numberField, option, readNumbers, selectField } from "./fields.js";
import * as state from "./state.js";
import { t } from "./texts.js";

const LOADS = ["uniform", "medium", "heavy", "extreme"];
const CONDITIONS = ["starts_per_hour", "torque_nm", "safety_factor", "peak_torque_nm", "fault_torque_nm", "vibratory_torque_nm", "vibration_hz", "axial_mm", "radial_mm", "angular_deg"];
const FITTINGS = { shafts: ["motor", "shaft_a_mm"], flywheel: ["flywheel"], spacer: ["motor", "shaft_a_mm", "shaft_gap_mm"] };
const CONNECTION = ["kind", "shaft_b_mm", "flywheel", ...FITTINGS.spacer];
const EXAMPLE = { power_kw: 55, speed_rpm: 1480, driver: "electric", load: "medium", kind: "shafts", shaft_a_mm: 65, shaft_b_mm: 60 };

export const readDuty = (values) => readNumbers(values, ["driver", "load"]);

/** The body of /v1/select, and the duty as it was typed. */
export function readDrive(values) {
  const part = (wanted) => Object.fromEntries(Object.entries(values).filter(([name]) => CONNECTION.includes(name) === wanted));
  const { kind, ...connection } = part(true);
  return { body: { duty: readDuty(part(false)), ...readNumbers(connection, ["motor", "flywheel"]) }, typedDuty: part(false) };
}

export function driveForm(drives, kinds) {
  const named = (keys) => keys.map((key) => option(key, t(key)));
  const machines = LOADS.map((load) => [load, drives.driven_machines.filter((machine) => machine.load === load)])
    .filter(([, listed]) => listed.length)
    .map(([load, listed]) => el("optgroup", { label: t(load) }, listed.map(({ name }) => option(load, name))));
  const takeLoad = ({ target }) => target.value && (form.elements.load.value = target.value);
  const submit = (values) => state.update(state.replacing("f.", values));
  const group = (key, ...fields) => el("fieldset", {}, el("legend", { class: "group" }, t(key)), el("div", { class: "fields" }, fields));

  const form = el("form", { class: "panel stack", onchange: showRelevant, onsubmit: (event) => (event.preventDefault(), submit(formValues(form))) },
    group("drive",
      numberField("power_kw"), numberField("speed_rpm", { required: true }),
      selectField("driver", named(["electric", "engine"])), numberField("cylinders", { required: true }), selectField("load", [option("", "–"), named(LOADS)], { required: true }),
      machines.length > 0 && selectField("machine", [option("", "–"), machines], { wide: true, name: null, onchange: takeLoad })),
    group("connection",
      selectField("kind", named(kinds), { wide: true }),
      selectField("motor", [option("", "–"), drives.motors.map(({ frame }) => option(frame, frame))]), numberField("shaft_a_mm"),
      selectField("flywheel", drives.flywheels.map(({ value, label }) => option(value, label))),
      numberField("shaft_b_mm"), numberField("shaft_gap_mm", { required: true })),
    el("details", {}, el("summary", {}, t("conditions")),
      // A phone's number pad has no minus sign.
      el("div", { class: "fields" }, numberField("temperature_c", { inputmode: "text" }), CONDITIONS.map((name) => numberField(name)))),
    el("div", { class: "row apart" },
      el("button", { class: "primary" }, t("findOffers")),
      el("button", { type: "button", class: "quiet", onclick: () => submit(EXAMPLE) }, t("example"))));

  function showRelevant() {
    const show = (name, relevant) => {
      form.elements[name].disabled = !relevant;
      form.elements[name].closest("label").hidden = !relevant;
    };
    show("cylinders", form.elements.driver.value === "engine");
    for (const name of new Set(Object.values(FITTINGS).flat())) show(name, FITTINGS[form.elements.kind.value]?.includes(name));
  }

  function show(values) {
    if (JSON.stringify(values) !== JSON.stringify(formValues(form))) fillForm(form, values);
    showRelevant();
  }
  return { form, show };
}
