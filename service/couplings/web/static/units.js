// Inch units. The service works in metric ones, and a field's name ends in its unit.
import * as state from "./state.js";
import { figure, t } from "./texts.js";

export const MM_PER_INCH = 25.4;
const INCH_UNITS = {
  mm: { ending: "in", label: "in", size: MM_PER_INCH, decimals: 4 },
  kw: { ending: "hp", label: "hp", size: 0.7457, decimals: 2 },
  nm: { ending: "lbfin", label: "lbf·in", size: 0.112984829, decimals: 0 },
  nmrad: { ending: "lbfinrad", label: "lbf·in/rad", size: 0.112984829, decimals: 0 },
  kg: { ending: "lb", label: "lb", size: 0.45359237, decimals: 1 },
  kgm2: { ending: "lbft2", label: "lb·ft²", size: 0.04214011, decimals: 4 },
  c: { ending: "f", label: "°F", size: 5 / 9, zero: 32, decimals: 1 },
};

export const isInch = () => state.get("units") === "in";

export const isInchSize = (mm) => Math.abs((mm / MM_PER_INCH) * 64 - Math.round((mm / MM_PER_INCH) * 64)) < 1e-4;

const rounded = (value, decimals) => Number(value.toFixed(decimals));
const ending = (name) => name.slice(name.lastIndexOf("_") + 1);
const renamed = (name, to) => name.slice(0, name.lastIndexOf("_") + 1) + to;
const inchUnitOf = (name) => (name.includes("_") && Object.hasOwn(INCH_UNITS, ending(name)) ? INCH_UNITS[ending(name)] : null);
const fromMetric = (value, { size, zero = 0, decimals }) => rounded(value / size + zero, decimals);

/** The name under which a metric field is typed just now: shaft_a_mm, or shaft_a_in. */
export const typedName = (name) => (isInch() && inchUnitOf(name) ? renamed(name, inchUnitOf(name).ending) : name);

/** A name and a number in either system, as the service takes them. */
export function toMetric(name, value) {
  const found = Object.entries(INCH_UNITS).find(([, unit]) => name.endsWith(`_${unit.ending}`));
  if (!found) return [name, value];
  const [metric, { size, zero = 0 }] = found;
  return [renamed(name, metric), rounded((value - zero) * size, 6)];
}

/** A metric field's value in the units that are on show. */
export const inShownUnits = (name, value) => (typedName(name) === name ? value : fromMetric(value, inchUnitOf(name)));

/** A label that ends in its unit, as "Power, kW" does. */
export const labelOf = (name) => (typedName(name) === name ? t(name) : t(name).replace(/, [^,]+$/, `, ${inchUnitOf(name).label}`));

/** A figure with its unit, which is written as the service does: Nm, mm, °C. */
export function amount(value, unit, decimals = 4) {
  if (value == null) return "–";
  const inch = isInch() && INCH_UNITS[unit.toLowerCase().replace("²", "2").replace(/[/°]/g, "")];
  return inch ? `${figure(fromMetric(value, inch), 3)} ${inch.label}` : `${figure(value, decimals)} ${t(unit)}`;
}
