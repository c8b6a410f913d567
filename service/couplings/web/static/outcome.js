// The configured coupling: verdict, order code, drawing and figures.
import * as api from "./api.js";
import { el, svgFrom } from "./dom.js";
import { downloadButton } from "./downloads.js";
import { showFailure } from "./failures.js";
import { draft, replaceCode } from "./order-draft.js";
import { orderActions, saleItems, saleLine } from "./sale.js";
import { isEmbedded, update } from "./state.js";
import { language, t } from "./texts.js";
import { amount } from "./units.js";
import { assumptionList, figureList, findingList, verdictBadge, workingTable } from "./verdicts.js";

const HEADLINE_FIGURES = ["nominal_torque_nm", "speed_rpm", "mass_kg"];

export function outcome(view) {
  const { info, result, sheet } = view;
  const missing = info.options.filter(({ name }) => result.missing.includes(name)).map(({ label }) => label);
  const code = result.order_code ?? result.designation;
  const ratings = sheet.ratings.filter(({ key }) => HEADLINE_FIGURES.includes(key));
  const explained = sheet.segments.filter(({ meaning }) => meaning);
  return [
    el("div", { class: "row apart" }, el("h2", { class: "caption" }, t("orderCode")),
      el("span", { class: "row" }, verdictBadge(result), el("span", { class: "vibration-verdict" }))),
    el("p", { id: "order-code", class: result.order_code ? "order-code" : "order-code open" }, code ?? `${info.family} …`),
    missing.length > 0 && result.verdict !== "invalid" && el("p", { class: "muted" },
      t("missing", missing.join(", ")), el("br"), t("left", result.count.valid, result.count.on_request)),
    findingList(result.findings),
    saleLine(result.sale),
    result.order_code && draft.mending && el("p", {}, el("button", { class: "primary", onclick: () => useInOrder(code) }, t("useForLine", draft.mending.line.line))),
    orderActions(view),
    code && result.verdict !== "invalid" && el("div", { class: "row" }, result.order_code && copyButton(code), datasheetLink(view), modelButtons(view)),
    sheet.drawing_svg ? drawing(sheet.drawing_svg) : el("p", { class: "muted" }, t("noDrawing")),
    ratings.length > 0 && figureList(ratings.map(({ label, value, unit }) => [label, amount(value, unit)])),
    explained.length > 0 && el("dl", { class: "segments" },
      explained.map(({ text, meaning }) => [el("dt", {}, text.replace(/^[. ]+|[. ]+$/g, "")), el("dd", {}, meaning)])),
    result.checks.length > 0 && el("details", {}, el("summary", {}, t("working")), workingTable(result.checks)),
    assumptionList(result.assumptions),
    result.sale && el("details", {}, el("summary", {}, t("articleList")), saleItems(result.sale)),
    sheet.parts.length > 0 && el("details", {}, el("summary", {}, t("parts")),
      el("table", {}, sheet.parts.map(({ quantity, name }) => el("tr", {}, el("td", { class: "number" }, `${quantity} ×`), el("td", {}, name))))),
  ];
}

function drawing(markup) {
  return el("figure", { class: "drawing" }, svgFrom(markup), el("figcaption", { class: "muted" }, t("schematic")));
}

function copyButton(code) {
  const copy = async ({ target }) => {
    // Without HTTPS there is no clipboard, so the code is selected for Ctrl-C in any case.
    getSelection().selectAllChildren(document.getElementById("order-code"));
    await navigator.clipboard?.writeText(code).then(() => (target.textContent = t("copied")), () => {});
  };
  return el("button", { class: !isEmbedded && "primary", onclick: copy }, t("copy"));
}

function useInOrder(code) {
  replaceCode(draft.mending.index, draft.mending.line, code);
  draft.mending = null;
  update({ task: "order" });
}

const modelButtons = ({ result, sheet, modelFormats }) =>
  result.order_code && sheet.drawing_svg && modelFormats.map((format) =>
    downloadButton(format.toUpperCase(), `v1/model?${new URLSearchParams({ code: result.order_code, format })}`));

function sheetUrl({ result, duty }, machines) {
  // A designation alone would drop what is chosen beside it.
  const coupling = result.order_code ? { code: result.order_code } : { family: result.family, choices: JSON.stringify(result.choices) };
  const stated = (values) => JSON.stringify(values, (_, value) => value ?? undefined);
  const report = { ...(duty && { duty: stated(duty) }), ...(machines && { vibration: stated(machines) }) };
  return new URL(`v1/datasheet?${new URLSearchParams({ ...coupling, lang: language(), ...report })}`, location.href).href;
}

const datasheetLink = (view) =>
  el("a", { class: "button", id: "datasheet", href: sheetUrl(view), target: "_blank", onclick: (event) => api.hasKey() && openWithKey(event, event.currentTarget.href) }, t("datasheet"));

/** The sheet has the vibration check only while that is on show. */
export const reportLink = (container, view, machines) => container.querySelector("#datasheet")?.setAttribute("href", sheetUrl(view, machines));

/** A link cannot send the API key, so the sheet is fetched and placed in a new tab. */
async function openWithKey(event, href) {
  event.preventDefault();
  const tab = open();
  try {
    const sheet = new DOMParser().parseFromString(await (await api.send(href, { accept: "text/html" })).text(), "text/html");
    sheet.querySelectorAll("link").forEach((link) => (link.href = new URL(link.getAttribute("href"), href)));
    tab.document.documentElement.replaceWith(sheet.documentElement);
  } catch (error) {
    tab?.close();
    showFailure(error);
  }
}
