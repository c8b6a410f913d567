// Find: from a drive's data to a recommendation, and offers that can be compared.
import * as api from "./api.js";
import { openConfigurator } from "./configure.js";
import { el, redraw, svgFrom } from "./dom.js";
import { driveForm, readDrive } from "./drive-form.js";
import { option } from "./form.js";
import { offerViews } from "./offers.js";
import { answerRegion } from "./requests.js";
import { listedOnly, listedSwitch } from "./sale.js";
import * as state from "./state.js";
import { t } from "./texts.js";
import { amount } from "./units.js";
import { assumptionList, badge, findingList } from "./verdicts.js";

export function findTask({ families, drives, hasArticles }) {
  const kinds = ["shafts", "flywheel", "spacer"].filter((kind) => families.some(({ connections }) => connections.includes(kind)));
  const sorts = ["rank", "mass", "diameter", ...(hasArticles ? ["price"] : [])];
  const results = answerRegion({ class: "stack", id: "offers" }, t("findAgain"));
  const controls = el("div", { class: "row controls" });
  const drive = driveForm(drives, kinds, (differs) => results.setOutdated(differs && Boolean(state.get("f.speed_rpm"))));

  function refresh() {
    const values = state.group("f.");
    drive.refresh();
    const sort = sorts.find((name) => name === state.get("sort")) ?? "rank";
    redraw(controls, values.speed_rpm && [hasArticles && listedSwitch(), sortField(sorts, sort)]);
    if (!values.speed_rpm) return results.run(() => null, () => redraw(results.content, familyCards(families, hasArticles)));
    const narrowing = { families: families.map(({ family }) => family), listed_only: listedOnly(hasArticles), sort };
    return results.run((signal) => api.post("v1/select", { ...readDrive(values).body, ...narrowing }, signal), (selection) => {
      redraw(results.content, selectionView(selection, families, readDrive(values)));
      if (!state.isEmbedded && results.content.getBoundingClientRect().top > innerHeight / 2) results.content.scrollIntoView();
    });
  }
  return { content: [el("div", { class: "find" }, drive.form, el("div", { class: "stack" }, controls, results.element))], refresh };
}

function sortField(sorts, current) {
  const field = el("select", { id: "sort", onchange: ({ target }) => state.update({ sort: target.value }) }, sorts.map((name) => option(name, t(`sort_${name}`))));
  field.value = current;
  return el("label", { class: "row inline" }, t("sort"), field);
}

const familyCards = (families, hasArticles) =>
  el("div", { class: "family-list" }, families.map((info) => familyCard(info, listedOnly(hasArticles) ? info.listed : info.count)));

const familyCard = ({ family, name, description, picture_svg: picture }, count) =>
  el("article", { class: "panel stack" },
    picture && el("figure", { class: "picture" }, svgFrom(picture)),
    el("h2", {}, name), el("p", {}, description), el("p", { class: "muted" }, t("variants", count.valid), count.on_request > 0 && `, ${count.on_request} ${t("on_request")}`),
    el("p", {}, el("button", { class: "quiet", onclick: () => openConfigurator(family, {}) }, `${t("configure")}: ${family}`)));

function selectionView(selection, families, { duty, machines }) {
  const { offers, rejected, torque_nm: torque, findings, assumptions } = selection;
  const infoOf = (name) => families.find(({ family }) => family === name);
  // A bush follows from its hub. Left open, it does not stand in the way of the next change.
  const open = ({ family, choices, implied }) =>
    openConfigurator(family, Object.fromEntries(Object.entries(choices).filter(([name]) => !implied.includes(name))), { duty, machines });
  return [
    el("p", { role: "status" }, el("b", {}, t("offersFor", offers.length, amount(torque, "Nm")))),
    findingList(findings),
    offerViews(selection, infoOf, open),
    rejected.map(({ family, findings: reasons }) => el("section", { class: "panel stack" },
      el("header", { class: "row" }, el("h2", {}, infoOf(family).name), badge("invalid", t("noOffer"))), findingList(reasons))),
    assumptionList(assumptions),
  ];
}
