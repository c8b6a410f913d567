// Identify: from the measurements of an unmarked coupling to its size and spare parts.
import * as api from "./api.js";
import { openConfigurator } from "./configure.js";
import { el, redraw, svgFrom } from "./dom.js";
import { bindForm, fieldGroup, metricValues, numberField, option, selectField, textField } from "./form.js";
import { answerRegion } from "./requests.js";
import * as state from "./state.js";
import { figure, t } from "./texts.js";
import { amount } from "./units.js";
import { assumptionList, badge, findingList } from "./verdicts.js";

const sideFields = (side) => ["hub_diameter", "hub_length", "bore"].map((name) => numberField(`${name}_${side}_mm`));
const isAsked = () => Object.keys(state.group("i.")).length > 0;

export function identifyTask({ families }) {
  const results = answerRegion({ class: "stack", id: "candidates" }, t("identifyAgain"));
  const form = el("form", { class: "panel stack" },
    fieldGroup("wholeCoupling",
      ["outside_diameter_mm", "length_mm", "body_diameter_mm", "bolt_circle_mm", "bolt_count", "element_count"].map((name) => numberField(name)),
      textField("colour"), selectField("family", [option("", "–"), families.map(({ family, name }) => option(family, name))])),
    fieldGroup("driverSide", sideFields("a")),
    fieldGroup("drivenSide", sideFields("b")),
    el("div", { class: "row" }, el("button", { class: "primary" }, t("identifyIt"))));
  const bound = bindForm(form, "i.", { onEdit: (differs) => results.setOutdated(differs && isAsked()) });

  function refresh() {
    bound.refresh();
    if (!isAsked()) return results.run(() => null, () => redraw(results.content, el("p", { class: "panel" }, t("identifyHelp"))));
    const { family, ...measured } = state.group("i.");
    const among = family ? [family] : families.map((info) => info.family);
    return results.run((signal) => api.post("v1/identify", { ...metricValues(measured), families: among }, signal),
      (answer) => redraw(results.content, identification(answer, families, form)));
  }
  return { content: [el("div", { class: "find" }, form, results.element)], refresh };
}

const shown = (name, value) => (typeof value === "number" && name.endsWith("_mm") ? amount(value, "mm") : figure(value));

function identification({ candidates, count, tell_apart: next, findings, assumptions }, families, form) {
  const fitting = candidates.some(({ fits }) => fits);
  const step = ({ measurement, label, values }) => el("li", {},
    el("button", { class: "quiet", onclick: () => form.elements[measurement].focus() }, label), ` ${values.map((value) => shown(measurement, value)).join(" · ")}`);
  return [
    el("p", { role: "status" }, el("b", {}, t("candidates", fitting ? count : 0))),
    findingList(findings),
    next.length > 0 && el("section", { class: "panel stack", id: "tell-apart" }, el("h2", {}, t("measureNext")), el("ul", { class: "plain" }, next.map(step))),
    candidates.map((candidate) => candidateCard(candidate, families.find(({ family }) => family === candidate.family))),
    assumptionList(assumptions),
  ];
}

function candidateCard({ family, choices, name, order_code: code, fits, deviations, spare_parts: parts }, info) {
  const outcome = (holds) => (holds === null ? badge("other", t("noFigure")) : badge(holds ? "valid" : "invalid", t(holds ? "fits" : "differs")));
  const partList = (isSure) => {
    const listed = parts.filter(({ sure }) => sure === isSure);
    return listed.length > 0 && el("details", { open: isSure || listed.length < 7 }, el("summary", {}, t(isSure ? "spareParts" : "possibleParts")),
      el("ul", { class: "plain" }, listed.map(({ quantity, name: part }) => el("li", {}, `${quantity} × ${part}`))));
  };
  const given = Object.fromEntries(Object.entries(choices).filter(([, value]) => value !== "none"));
  return el("article", { class: "panel stack candidate" },
    el("header", { class: "row apart" },
      info.picture_svg && el("figure", { class: "picture" }, svgFrom(info.picture_svg)),
      el("div", { class: "grow" }, el("div", { class: "row" }, el("h2", { class: "code" }, code ?? name), outcome(fits)), el("p", { class: "muted" }, `${info.name}. ${info.description}`)),
      el("button", { "aria-label": `${t("configure")}: ${name}`, onclick: () => openConfigurator(family, given) }, t("configure"))),
    el("table", {},
      el("thead", {}, el("tr", {}, ["measurement", "measured", "printed", "verdict"].map((key) => el("th", {}, t(key))))),
      el("tbody", {}, deviations.map(({ measurement, label, measured, printed, fits: holds }) => el("tr", {},
        el("td", {}, label), el("td", {}, shown(measurement, measured)), el("td", {}, shown(measurement, printed)), el("td", {}, outcome(holds)))))),
    partList(true), partList(false));
}
