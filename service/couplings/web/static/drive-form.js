// The form for a drive and its shafts.
import { el } from "./dom.js";
import { bindForm, fieldGroup, foldedGroup, metricValues, numberField, option, selectField, setRelevant, textField } from "./form.js";
import { t } from "./texts.js";

const LOADS = ["uniform", "medium", "heavy", "extreme"];
const CONDITIONS = ["starts_per_hour", "torque_nm", "safety_factor", "peak_torque_nm", "fault_torque_nm", "vibratory_torque_nm", "vibration_hz", "axial_mm", "radial_mm", "angular_deg"];
const FITTINGS = { shafts: ["motor", "shaft_a_mm"], flywheel: ["flywheel"], spacer: ["motor", "shaft_a_mm", "shaft_gap_mm"] };
const EXAMPLE = { power_kw: 55, speed_rpm: 1480, driver: "electric", load: "medium", kind: "shafts", shaft_a_mm: 65, shaft_b_mm: 60 };

const isAboutFit = (name) => /^(kind|motor|flywheel|shaft_|max_diameter_)/.test(name);
const isAboutResonance = (name) => /^(inertia_|speed_m|orders)/.test(name);

/** The body of /v1/select, and the parts of the state that the configurator takes over. */
export function readDrive(values) {
  const part = (belongs) => Object.fromEntries(Object.entries(values).filter(([name]) => belongs(name)));
  const duty = part((name) => !isAboutFit(name) && !isAboutResonance(name));
  const machines = part(isAboutResonance);
  const fit = part((name) => isAboutFit(name) && name !== "kind");
  return { body: { duty: metricValues(duty), ...metricValues({ ...fit, ...machines }) }, duty, machines };
}

function machineOptions({ driven_machines: machines }) {
  const listed = (load) => machines.filter((machine) => machine.load === load).map(({ id, name, ours }) => option(id, ours ? t("ourClass", name) : name));
  return LOADS.filter((load) => listed(load).length > 0).map((load) => el("optgroup", { label: t(load) }, listed(load)));
}

const frameOptions = (label, motors) => motors.length > 0 && el("optgroup", { label }, motors.map(({ frame }) => option(frame, frame)));

export function driveForm(drives, kinds, onEdit) {
  const named = (keys) => keys.map((key) => option(key, t(key)));
  const none = () => option("", "–");
  const dropLoad = ({ target }) => target.value && (form.elements.load.value = "");
  const form = el("form", { class: "panel stack" },
    fieldGroup("drive",
      numberField("power_kw"), numberField("speed_rpm", { required: true }),
      selectField("driver", named(["electric", "engine"])), numberField("cylinders", { required: true }), selectField("load", [none(), named(LOADS)]),
      selectField("driven_machine", [none(), machineOptions(drives)], { wide: true, oninput: dropLoad })),
    fieldGroup("connection",
      selectField("kind", named(kinds), { wide: true }),
      selectField("motor", [none(), frameOptions("IEC", drives.motors), frameOptions("NEMA", drives.nema_motors)]), numberField("shaft_a_mm"),
      selectField("flywheel", drives.flywheels.map(({ value, label }) => option(value, label))),
      numberField("shaft_b_mm"), numberField("shaft_gap_mm", { required: true }), numberField("max_diameter_mm")),
    // A phone's number pad has no minus sign.
    foldedGroup("conditions", numberField("temperature_c", { inputmode: "text" }), CONDITIONS.map((name) => numberField(name))),
    foldedGroup("resonances", numberField("inertia_a_kgm2"), numberField("inertia_b_kgm2"),
      numberField("speed_min_rpm", {}, t("runsFrom")), numberField("speed_max_rpm", {}, t("runsUpTo")), textField("orders")),
    el("div", { class: "row apart" },
      el("button", { class: "primary" }, t("findOffers")),
      el("button", { type: "button", class: "quiet", onclick: () => send(EXAMPLE) }, t("example"))));

  function adapt() {
    const { driver, kind, load, driven_machine: machine } = form.elements;
    load.required = !machine.value;
    setRelevant(form, "cylinders", driver.value === "engine");
    for (const name of new Set(Object.values(FITTINGS).flat())) setRelevant(form, name, FITTINGS[kind.value]?.includes(name));
  }

  const { refresh, send } = bindForm(form, "f.", { onEdit, adapt });
  return { form, refresh };
}
