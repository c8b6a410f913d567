// Check an order, mend its lines, and download the result.
import * as api from "./api.js";
import { el, redraw } from "./dom.js";
import { downloadButton } from "./downloads.js";
import { clearFailure, showFailure } from "./failures.js";
import { draft, forgetEdits, orderRequest } from "./order-draft.js";
import { holdsOrder, lineRow, takeEditors } from "./order-lines.js";
import { answerRegion } from "./requests.js";
import { figure, t } from "./texts.js";
import { badge, findingList } from "./verdicts.js";

const XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
const PAGE_LINES = 200;
// Where the clerk was in the list. It outlives a second check.
const place = { onlyProblems: false, rows: PAGE_LINES, focus: null };

export function orderTask({ families }) {
  const results = answerRegion({ class: "stack", id: "order-result" }, t("checkAgainNotice"));
  const typing = (name) => ({ target }) => {
    Object.assign(draft, { [name]: target.value, isSent: false }, name === "text" && { file: null });
    // Other columns or another text give other lines.
    forgetEdits();
    results.setOutdated(results.content.hasChildNodes() || results.content.hasAttribute("aria-busy"));
  };
  const text = el("textarea", { rows: 6, id: "codes", spellcheck: "false", oninput: typing("text") }, draft.text);
  const columns = el("input", { type: "text", name: "columns", value: draft.columns, placeholder: "code=B,quantity=C", oninput: typing("columns") });
  const decimal = el("select", { name: "decimal", oninput: typing("decimal") },
    ["", "comma", "point"].map((value) => el("option", { value, selected: value === draft.decimal }, t(`decimal_${value}`))));

  function check() {
    const request = orderRequest();
    draft.isSent = true;
    clearFailure();
    results.setOutdated(false);
    results.run(async (signal) => (await api.send(request.path, { body: request.body, signal })).json(), (order) => {
      redraw(results.content, orderView(order, request, { families, recheck }));
      document.getElementById(place.focus)?.focus();
      place.focus = null;
    });
  }

  function recheck(index) {
    try {
      takeEditors();
    } catch (error) {
      return showFailure(error);
    }
    place.focus = `edit-${index}`;
    return check();
  }

  function checkFile(file) {
    forgetEdits();
    draft.file = file;
    place.rows = PAGE_LINES;
    check();
  }

  const form = el("form", { class: "panel stack", onsubmit: (event) => (event.preventDefault(), recheck()) },
    el("div", { class: "order-inputs" }, dropZone(checkFile), el("label", { class: "field" }, t("paste"), text)),
    el("div", { class: "row low apart" },
      el("div", { class: "row low" }, el("label", { class: "field" }, t("columns"), columns), el("label", { class: "field" }, t("decimal"), decimal)),
      el("button", { class: "primary" }, t("checkOrder"))));
  return { content: [form, results.element], refresh: () => draft.isSent && check() };
}

function dropZone(check) {
  const chosen = ({ target }) => {
    if (target.files[0]) check(target.files[0]);
    // The same file can then be chosen again after it was corrected.
    target.value = "";
  };
  const hover = (over) => (event) => (event.preventDefault(), zone.classList.toggle("over", over));
  const dropped = (event) => (hover(false)(event), event.dataTransfer.files[0] && check(event.dataTransfer.files[0]));
  const zone = el("label", { class: "drop", ondragover: hover(true), ondragleave: hover(false), ondrop: dropped },
    el("b", {}, t("drop")),
    el("span", { class: "muted" }, "PDF · EML · CSV · XLSX · XLS · ODS · JSON · UBL / Peppol · Order-X · cXML · openTRANS · IDoc · EDIFACT · X12"),
    el("input", { type: "file", class: "unseen", onchange: chosen }));
  return zone;
}

function orderView({ orderable, findings, summary, lines, orders, head_text: headText }, request, { families, recheck }) {
  const numbers = orders.map(({ number }) => number).filter(Boolean);
  const rows = el("tbody");
  const more = el("button", { onclick: () => ((place.rows += PAGE_LINES), showRows()) });
  const counts = ["valid", "on_request", "invalid", "unreadable", "other"].filter((key) => summary[key]);
  const verdict = el("span", { class: "row" },
    badge(orderable ? "valid" : "invalid", t(orderable ? "orderable" : "notOrderable")),
    el("span", { class: "muted" }, counts.map((key) => `${figure(summary[key])} ${t(key)}`).join(" · ")));
  const download = downloadButton(t("download"), request.path, { body: request.body, accept: XLSX });
  const editing = el("span", { class: "muted" }, t("beingEdited"));

  /** An open editor may say anything, so the order has no verdict until it is closed. */
  function showStanding() {
    verdict.hidden = download.hidden = draft.editors.size > 0;
    editing.hidden = draft.editors.size === 0;
  }

  function showRows() {
    const shown = [...lines.entries()].filter(([index, line]) => !place.onlyProblems || holdsOrder(line) || draft.edits.has(index) || draft.editors.has(index));
    redraw(rows, shown.slice(0, place.rows).map(([index, line]) => lineRow(line, index, { namesOrder: orders.length > 1, families, recheck, showStanding })));
    more.textContent = t("showMore", figure(shown.length - place.rows));
    more.hidden = shown.length <= place.rows;
  }

  showRows();
  showStanding();
  const filter = el("input", { type: "checkbox", checked: place.onlyProblems, onchange: ({ target }) => ((place.onlyProblems = target.checked), showRows()) });
  return el("div", { class: "panel stack" },
    el("div", { class: "row apart" },
      el("div", { class: "row", role: "status" },
        request.name && el("h2", { class: "code" }, request.name),
        numbers.length === 1 && el("span", { class: "order-number" }, t("purchaseOrder", numbers[0])), verdict, editing),
      el("div", { class: "row" }, el("label", {}, filter, " ", t("onlyProblems")), download)),
    findingList(findings),
    el("table", { class: "lines" }, el("thead", {}, el("tr", {}, ["line", "quantity", "text", "verdict", "result"].map((key) => el("th", {}, t(key))))), rows),
    more,
    headText && el("details", {}, el("summary", {}, t("headText")), el("p", { class: "head-text" }, headText)));
}
