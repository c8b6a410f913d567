// Check an order. Its content is confidential, so it is the one thing that stays out of the URL.
import * as api from "./api.js";
import { el, redraw } from "./dom.js";
import { clearFailure, latestOnly, showFailure } from "./requests.js";
import { saleLine } from "./sale.js";
import { figure, t } from "./texts.js";
import { badge, findingList, verdictBadge } from "./verdicts.js";

const XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
const PAGE_LINES = 200;

// Kept across a change of task or language.
const draft = { file: null, text: "", columns: "", decimal: "" };

const path = () => `v1/orders/validate?${new URLSearchParams(["columns", "decimal"].filter((name) => draft[name]).map((name) => [name, draft[name]]))}`;

export function orderTask() {
  const results = el("section", { class: "stack", id: "order-result" });
  const run = latestOnly(results);
  const text = el("textarea", { rows: 6, id: "codes", spellcheck: "false", oninput: () => (draft.file = null) }, draft.text);
  const columns = el("input", { type: "text", name: "columns", value: draft.columns, placeholder: "code=B,quantity=C" });
  const decimal = el("select", { name: "decimal" },
    ["", "comma", "point"].map((value) => el("option", { value, selected: value === draft.decimal }, t(`decimal_${value}`))));

  function check(file) {
    clearFailure();
    Object.assign(draft, { file, text: text.value, columns: columns.value.trim(), decimal: decimal.value });
    const request = { path: path(), body: file ?? draft.text, name: file?.name };
    run(async (signal) => (await api.send(request.path, { body: request.body, signal })).json(), (order) => redraw(results, orderView(order, request)));
  }

  const form = el("form", { class: "panel stack", onsubmit: (event) => (event.preventDefault(), check(draft.file)) },
    el("div", { class: "order-inputs" }, dropZone(check), el("label", { class: "field" }, t("paste"), text)),
    el("div", { class: "row low apart" },
      el("div", { class: "row low" }, el("label", { class: "field" }, t("columns"), columns), el("label", { class: "field" }, t("decimal"), decimal)),
      el("button", { class: "primary" }, t("checkOrder"))));
  return { content: [form, results], refresh: () => (draft.file || draft.text) && check(draft.file) };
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

async function download({ path, body }) {
  try {
    const url = URL.createObjectURL(await (await api.send(path, { body, accept: XLSX })).blob());
    el("a", { href: url, download: "order-checked.xlsx" }).click();
    setTimeout(() => URL.revokeObjectURL(url), 60_000);
  } catch (error) {
    showFailure(error);
  }
}

const holdsOrder = (line) => (line.verdict ? !line.orderable : line.findings.some(({ severity }) => severity !== "note"));

function orderView({ orderable, findings, summary, lines, orders, head_text: headText }, request) {
  const numbers = orders.map(({ number }) => number).filter(Boolean);
  const rows = el("tbody");
  const more = el("button", { onclick: () => addRows() });
  let waiting;
  function addRows() {
    rows.append(...waiting.splice(0, PAGE_LINES).map((line) => lineRow(line, orders.length > 1)));
    more.textContent = t("showMore", figure(waiting.length));
    more.hidden = waiting.length === 0;
  }
  function show(onlyProblems) {
    waiting = lines.filter((line) => !onlyProblems || holdsOrder(line));
    rows.replaceChildren();
    addRows();
  }
  show(false);
  const counts = ["valid", "on_request", "invalid", "unreadable", "other"].filter((key) => summary[key]);
  return el("div", { class: "panel stack" },
    el("div", { class: "row apart" },
      el("div", { class: "row", role: "status" },
        request.name && el("h2", { class: "code" }, request.name),
        numbers.length === 1 && el("span", { class: "order-number" }, t("purchaseOrder", numbers[0])),
        badge(orderable ? "valid" : "invalid", t(orderable ? "orderable" : "notOrderable")),
        el("span", { class: "muted" }, counts.map((key) => `${figure(summary[key])} ${t(key)}`).join(" · "))),
      el("div", { class: "row" },
        el("label", {}, el("input", { type: "checkbox", onchange: ({ target }) => show(target.checked) }), " ", t("onlyProblems")),
        el("button", { onclick: () => download(request) }, t("download")))),
    findingList(findings),
    el("table", { class: "lines" }, el("thead", {}, el("tr", {}, ["line", "quantity", "text", "verdict", "result"].map((key) => el("th", {}, t(key))))), rows),
    more,
    headText && el("details", {}, el("summary", {}, t("headText")), el("p", { class: "head-text" }, headText)));
}

const lineRow = (line, namesOrder) =>
  el("tr", {},
    el("td", {}, line.line,
      namesOrder && line.order && el("small", { class: "muted place" }, t("purchaseOrder", line.order)),
      line.page && el("small", { class: "muted place" }, t("onPage", line.page))),
    el("td", {}, line.quantity == null ? "–" : `${figure(line.quantity)} ×`), el("td", { class: "text" }, line.text),
    el("td", { class: "verdict" }, verdictBadge(line)),
    el("td", { class: "result" }, el("div", { class: "stack" },
      line.order_code && el("code", {}, line.order_code),
      saleLine(line.sale),
      findingList(line.findings),
      line.suggestion && el("p", {}, t("suggestion"), el("code", {}, line.suggestion)))));
