// Find: from a drive's data to offers that can be compared.
import * as api from "./api.js";
import { el, redraw, svg } from "./dom.js";
import { driveForm, readDrive } from "./drive-form.js";
import { toTop } from "./framing.js";
import { latestOnly } from "./requests.js";
import { listedOnly, listedSwitch, saleLine } from "./sale.js";
import * as state from "./state.js";
import { figure, t } from "./texts.js";
import { badge, figureList, findingList, workingTable } from "./verdicts.js";

const FULL_BAR_RESERVE = 4;

export function findTask({ families, drives, hasArticles }) {
  const kinds = ["shafts", "flywheel", "spacer"].filter((kind) => families.some(({ connections }) => connections.includes(kind)));
  const { form, show } = driveForm(drives, kinds);
  const results = el("section", { class: "stack", id: "offers" });
  const run = latestOnly(results);

  function refresh() {
    const values = state.group("f.");
    show(values);
    if (!values.speed_rpm) return run(() => null, () => redraw(results, el("div", { class: "family-list" }, families.map((info) => familyCard(info, listedOnly(hasArticles) ? info.listed : info.count)))));
    const narrowing = { families: families.map(({ family }) => family), listed_only: listedOnly(hasArticles), sort: (hasArticles && state.get("sort")) || undefined };
    run((signal) => api.post("v1/select", { ...readDrive(values).body, ...narrowing }, signal), (selection) => {
      redraw(results, hasArticles && el("div", { class: "row" }, listedSwitch(), priceSwitch()), offerLists(selection, families, readDrive(values).typedDuty));
      if (!state.isEmbedded && results.getBoundingClientRect().top > innerHeight / 2) results.scrollIntoView();
    });
  }
  return { content: [el("div", { class: "find" }, form, results)], refresh };
}

const priceSwitch = () =>
  el("label", {}, el("input", { type: "checkbox", id: "by-price", checked: state.get("sort") === "price", onchange: ({ target }) => state.update({ sort: target.checked ? "price" : null }) }), " ", t("byPrice"));

function configure(family, choices, duty) {
  state.update({ task: "configure", family, last: null, ...state.replacing("c.", choices), ...state.replacing("d.", duty) });
  toTop();
}

const familyCard = ({ family, name, description }, count) =>
  el("article", { class: "panel stack" },
    el("h2", {}, name), el("p", {}, description), el("p", { class: "muted" }, t("variants", count.valid), count.on_request > 0 && `, ${count.on_request} ${t("on_request")}`),
    el("p", {}, el("button", { class: "quiet", onclick: () => configure(family, {}, {}) }, `${t("configure")}: ${family}`)));

function offerLists({ offers, rejected, torque_nm, assumptions }, families, duty) {
  const heading = ({ name, description }, ...more) =>
    el("header", { class: "row" }, el("h2", {}, name), el("span", { class: "muted" }, description), more);
  const offering = [...new Set(offers.map(({ family }) => family))].map((family) => families.find((info) => info.family === family));
  return [
    el("p", { role: "status" }, el("b", {}, t("offersFor", offers.length, figure(torque_nm))), " ",
      el("span", { class: "muted" }, assumptions.map(({ message }) => message).join(" "))),
    offering.map((info) => el("section", { class: "panel family-offers" },
      heading(info), offers.filter((offer) => offer.family === info.family).map((offer) => offerRow(offer, duty)))),
    rejected.map(({ family, findings }) => el("section", { class: "panel stack" },
      heading(families.find((info) => info.family === family), badge("invalid", t("noOffer"))), findingList(findings))),
  ];
}

function offerRow(offer, duty) {
  const name = offer.order_code ?? offer.designation ?? `${offer.family} ${offer.choices.size}`;
  // A bush follows from its hub. Left open, it does not stand in the way of the next change.
  const choices = Object.fromEntries(Object.entries(offer.choices).filter(([option]) => !offer.implied.includes(option)));
  const notes = offer.findings.filter(({ severity }) => severity === "note");
  return el("article", { class: "offer" },
    el("div", { class: "row" }, el("h3", {}, name), badge(offer.verdict), saleLine(offer.sale)),
    reserveBar(offer),
    figureList([[t("diameter"), figure(offer.outside_diameter_mm)], [t("mass"), figure(offer.mass_kg, 1)], [t("stiffness"), figure(offer.stiffness_nm_rad)]]),
    el("button", { "aria-label": `${t("configure")}: ${name}`, onclick: () => configure(offer.family, choices, duty) }, t("configure")),
    findingList(offer.findings.filter((finding) => !notes.includes(finding))),
    el("details", {}, el("summary", {}, t("working")), el("div", { class: "stack" }, workingTable(offer.checks), findingList(notes))));
}

/** The grey part is the demand, the same length in every offer. The blue part is the reserve. */
function reserveBar({ torque_reserve: reserve, checks }) {
  if (reserve == null) return el("div", { class: "reserve" }, "–");
  const { demand, capacity } = checks.find(({ check }) => check === "nominal_torque");
  const bar = (kind, share) => svg("rect", { class: kind, height: "100%", width: `${(100 * Math.min(share, FULL_BAR_RESERVE)) / FULL_BAR_RESERVE}%` });
  return el("div", { class: "reserve" },
    el("b", {}, `${figure(reserve, 2)} ×`), ` ${t("reserve")}`,
    svg("svg", { "aria-hidden": "true" }, bar("track", FULL_BAR_RESERVE), bar("spare", reserve), bar("needed", 1)),
    t("ofRated", figure(demand, 0), figure(capacity)));
}
