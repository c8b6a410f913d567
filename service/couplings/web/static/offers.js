// The offers of a selection: the recommended one, a comparison, and the rest.
import { el, redraw, svg, withSymbols } from "./dom.js";
import { saleLine } from "./sale.js";
import { figure, t } from "./texts.js";
import { amount } from "./units.js";
import { badge, figureList, findingList, isWarning, workingTable } from "./verdicts.js";

const FULL_BAR_RESERVE = 4;
const COMPARED_AT_FIRST = 4;

const nameOf = (offer) => offer.order_code ?? offer.designation ?? `${offer.family} ${offer.choices.size}`;
const reserveOf = ({ torque_reserve: reserve }) => (reserve == null ? "–" : `${figure(reserve, 2)} ×`);

export function offerViews({ offers, findings }, infoOf, open) {
  if (offers.length === 0) return [];
  const aboutDrive = new Set(findings.map(({ message }) => message));
  const own = (offer) => offer.findings.filter(({ message }) => !aboutDrive.has(message));
  // Each family's best shows what the choice is between.
  const leaders = offers.filter((offer) => !offers.some((other) => other.family === offer.family && other.rank < offer.rank));
  const compared = new Set((leaders.length > 1 ? leaders : offers).toSorted((a, b) => a.rank - b.rank).slice(0, COMPARED_AT_FIRST));
  const comparison = el("section", { class: "panel stack", id: "comparison" });
  const drawComparison = () => {
    comparison.hidden = compared.size < 2;
    redraw(comparison, el("h2", {}, t("sideBySide")), comparisonTable(offers.filter((offer) => compared.has(offer)), infoOf, own));
  };
  const compareSwitch = (offer) => el("label", { class: "muted" },
    el("input", { type: "checkbox", checked: compared.has(offer), "aria-label": `${t("compare")}: ${nameOf(offer)}`, onchange: ({ target }) => {
      compared[target.checked ? "add" : "delete"](offer);
      drawComparison();
    } }), " ", t("compare"));
  const row = (offer) => offerRow(offer, infoOf(offer.family), own(offer), compareSwitch(offer), open);
  const first = offers.find(({ rank }) => rank === 1);
  const others = offers.filter((offer) => offer !== first);
  drawComparison();
  return [
    el("section", { class: `panel offer-list lead ${first.verdict}`, id: "recommendation" },
      el("h2", {}, t(first.verdict === "valid" ? "recommended" : "askFirst")), row(first)),
    comparison,
    others.length > 0 && el("section", { class: "panel offer-list" }, el("h2", {}, t("otherOffers")), others.map(row)),
  ];
}

function offerRow(offer, info, findings, compareSwitch, open) {
  const shown = findings.filter((finding) => finding.severity !== "note" || isWarning(finding));
  return el("article", { class: "offer" },
    el("div", {},
      el("div", { class: "row" }, el("h3", {}, nameOf(offer)), badge(offer.verdict)),
      el("p", { class: "muted" }, `${info.name}. ${offer.rank_reason}`), saleLine(offer.sale)),
    reserveBar(offer),
    figureList([[t("diameter"), amount(offer.outside_diameter_mm, "mm")], [t("mass"), amount(offer.mass_kg, "kg", 2)]]),
    el("div", { class: "actions" }, el("button", { "aria-label": `${t("configure")}: ${nameOf(offer)}`, onclick: () => open(offer) }, t("configure")), compareSwitch),
    findingList(shown),
    el("details", {}, el("summary", {}, t("working")),
      el("div", { class: "stack" }, workingTable(offer.checks), findingList(findings.filter((finding) => !shown.includes(finding))))));
}

function comparisonTable(offers, infoOf, own) {
  const topSpeed = ({ checks }) => checks.find(({ check }) => check === "speed")?.capacity;
  const rows = [
    ["family", ({ family }) => infoOf(family).description],
    ["verdict", ({ verdict }) => badge(verdict)],
    ["nominal_torque", (offer) => amount(offer.nominal_torque_nm, "Nm")],
    ["reserveTitle", reserveOf],
    ["topSpeed", (offer) => amount(topSpeed(offer), "rpm")],
    ["diameter", (offer) => amount(offer.outside_diameter_mm, "mm")],
    ["mass", (offer) => amount(offer.mass_kg, "kg", 2)],
    ["stiffness", (offer) => amount(offer.stiffness_nm_rad, "Nm/rad")],
    offers.some((offer) => "natural_frequency_hz" in offer) && ["frequency", (offer) => amount(offer.natural_frequency_hz, "Hz")],
    offers.some(({ sale }) => sale) && ["price", ({ sale }) => saleLine(sale) || "–"],
    ["warnings", (offer) => own(offer).filter(isWarning).map(({ rule }) => t(rule)).filter((name, at, all) => all.indexOf(name) === at).join(", ") || "–"],
  ].filter(Boolean);
  return el("div", { class: "scroll", tabindex: 0, role: "group", "aria-label": t("sideBySide") }, el("table", { class: "comparison" },
    el("thead", {}, el("tr", {}, el("td"), offers.map((offer) => el("th", { scope: "col", class: "code" }, nameOf(offer))))),
    el("tbody", {}, rows.map(([key, cell]) => el("tr", {}, el("th", { scope: "row" }, withSymbols(t(key))), offers.map((offer) => el("td", {}, cell(offer))))))));
}

/** The grey part is the demand, the same length in every offer. The blue part is the reserve. */
function reserveBar(offer) {
  if (offer.torque_reserve == null) return el("div", { class: "reserve" }, "–");
  const { demand, capacity } = offer.checks.find(({ check }) => check === "nominal_torque");
  const bar = (kind, share) => svg("rect", { class: kind, height: "100%", width: `${(100 * Math.min(share, FULL_BAR_RESERVE)) / FULL_BAR_RESERVE}%` });
  return el("div", { class: "reserve" },
    el("b", {}, reserveOf(offer)), ` ${t("reserve")}`,
    svg("svg", { "aria-hidden": "true" }, bar("track", FULL_BAR_RESERVE), bar("spare", offer.torque_reserve), bar("needed", 1)),
    t("ofRated", amount(demand, "Nm", 0), amount(capacity, "Nm")));
}
