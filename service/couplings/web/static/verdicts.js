// Verdicts, findings and the working of checks. Each has a sign and a word, never colour alone.
import { el, withSymbols } from "./dom.js";
import { figure, t } from "./texts.js";
import { amount } from "./units.js";

export const SIGNS = { valid: "✓", on_request: "?", invalid: "✕", unreadable: "✕", excluded: "✕" };

export const badge = (status, text = t(status)) =>
  el("span", { class: `badge ${status}` }, SIGNS[status] && el("span", { "aria-hidden": "true" }, `${SIGNS[status]} `), text);

export const verdictBadge = (result) =>
  badge(result.verdict === "valid" && !result.orderable ? "incomplete" : (result.verdict ?? "other"));

/** Notes that leave the verdict, and must not be overlooked. */
export const isWarning = ({ rule }) => ["shaft-stress", "key-pressure", "motor-frame", "oversized"].includes(rule);

const urgency = (finding) => (finding.severity === "note" ? 3 - isWarning(finding) : Number(finding.severity !== "invalid"));

export const assumptionList = (assumptions) =>
  assumptions.length > 0 &&
  el("div", { class: "assumptions muted" }, el("b", {}, t("assumptions")), el("ul", {}, assumptions.map(({ message }) => el("li", {}, message))));

export const findingList = (findings) =>
  findings.length > 0 &&
  el("ul", { class: "findings" }, findings.toSorted((a, b) => urgency(a) - urgency(b)).map(({ rule, severity, message, source }) =>
    el("li", { class: isWarning({ rule }) ? "warning" : severity },
      isWarning({ rule }) ? el("b", {}, `⚠ ${t(rule)}. `) : el("span", { class: "unseen" }, `${t(severity)}: `),
      message, " ", source && el("cite", {}, source))));

function basis({ formula, factors, source }) {
  const values = Object.entries(factors).map(([name, value]) => `${name} = ${figure(value)}`);
  return withSymbols([...(values.length > 0 ? [formula, ...values] : []), source].join("; "));
}

export function workingTable(checks) {
  const cell = (value, unit) => el("td", { class: "number" }, unit === "ratio" ? figure(value) : amount(value, unit));
  const outcome = (ok) => (ok === null ? badge("on_request", t("noFigure")) : badge(ok ? "valid" : "invalid", t(ok ? "holds" : "fails")));
  return el("div", { class: "scroll" }, el("table", { class: "working" },
    el("thead", {}, el("tr", {}, el("th", {}, t("check")), ["demand", "capacity"].map((key) => el("th", { class: "number" }, t(key))))),
    el("tbody", {}, checks.map((check) => [
      el("tr", { class: "joined" }, el("td", {}, t(check.check), " ", outcome(check.ok)), cell(check.demand, check.unit), cell(check.capacity, check.unit)),
      el("tr", {}, el("td", { colspan: 3, class: "muted" }, basis(check)))]))));
}

export const figureList = (pairs) =>
  el("dl", { class: "figures" }, pairs.map(([label, value]) => el("div", {}, el("dt", {}, withSymbols(label)), el("dd", {}, value))));
