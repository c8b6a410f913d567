// One line of a checked order, with the words that hold it and the ways to mend it.
import { Failure } from "./api.js";
import { openConfigurator } from "./configure.js";
import { el } from "./dom.js";
import { storedValues } from "./form.js";
import { draft, replaceCode, stretches } from "./order-draft.js";
import { saleLine } from "./sale.js";
import { figure, t } from "./texts.js";
import { badge, findingList, verdictBadge } from "./verdicts.js";

export const holdsOrder = (line) => (line.verdict ? !line.orderable : line.findings.some(({ severity }) => severity !== "note"));

/** Turns what is typed in the open editors into edits. */
export function takeEditors() {
  for (const [index, { text, quantity }] of draft.editors) {
    if (!/[^\s|]/.test(text)) throw new Failure(t("needsText"), { field: `text-${index}`, status: 422 });
    if (!/^([1-9]\d{0,5})?$/.test(quantity.trim())) throw new Failure(t("needsPieces"), { field: `quantity-${index}`, status: 422 });
  }
  for (const [index, { text, quantity }] of draft.editors) {
    draft.edits.set(index, { ...draft.edits.get(index), text, ...(quantity.trim() && { quantity: Number(quantity) }) });
  }
  draft.editors.clear();
}

function markedText({ text, findings }) {
  const characters = [...text];
  const between = (start, end) => characters.slice(start, end).join("");
  const held = stretches(findings.filter(({ severity, span }) => span && severity !== "note").map(({ span }) => span));
  return [...held.map(([start, end], at) => [between(held[at - 1]?.[1] ?? 0, start), el("mark", {}, between(start, end))]), between(held.at(-1)?.[1] ?? 0)];
}

export function lineRow(line, index, context) {
  const row = el("tr");
  const place = () => el("td", {}, line.line,
    context.namesOrder && line.order && el("small", { class: "muted place" }, t("purchaseOrder", line.order)),
    line.page && el("small", { class: "muted place" }, t("onPage", line.page)));

  function toggleEditor(editor) {
    if (editor) draft.editors.set(index, editor);
    else draft.editors.delete(index);
    draw();
    context.showStanding();
    row.querySelector(`textarea, #edit-${index}`).focus();
  }

  function draw() {
    const editor = draft.editors.get(index);
    const cells = editor ? editorCells(line, index, editor, context, () => toggleEditor(null)) : answerCells(line, index, context, () => toggleEditor({ text: line.text, quantity: "" }));
    row.replaceChildren(place(), ...cells);
  }
  draw();
  return row;
}

function answerCells(line, index, { families, recheck }, edit) {
  const isEdited = draft.edits.has(index);
  const take = (code) => (replaceCode(index, line, code), recheck(index));
  const repairs = new Map(line.repairs.map(({ order_code: code, designation, verdict }) => [code ?? designation, verdict]).filter(([code]) => code));
  if (line.suggestion && !repairs.has(line.suggestion)) repairs.set(line.suggestion, null);
  const configure = () => {
    draft.mending = { index, line };
    openConfigurator(line.family, Object.fromEntries(Object.entries(line.choices).filter(([name]) => !line.implied.includes(name))), { duty: storedValues(line.duty ?? {}) });
  };
  const action = (text, onclick, id) => el("button", { class: "quiet", id, "aria-label": `${text}: ${t("line")} ${line.line}`, onclick }, text);
  return [
    el("td", {}, line.quantity == null ? "–" : `${figure(line.quantity)} ×`), el("td", { class: "text" }, markedText(line)),
    el("td", { class: "verdict" }, verdictBadge(line)),
    el("td", { class: "result" }, el("div", { class: "stack" },
      line.order_code && el("code", {}, line.order_code),
      saleLine(line.sale),
      findingList(line.findings),
      repairs.size > 0 && el("div", { class: "row takes" }, t("suggestion"),
        [...repairs].map(([code, verdict]) => el("button", { disabled: !line.item_spans, onclick: () => take(code) }, el("code", {}, code), verdict && badge(verdict)))),
      (holdsOrder(line) || isEdited) && el("div", { class: "row" },
        action(t("editLine"), edit, `edit-${index}`),
        line.kind === "coupling" && line.item_spans && families.some(({ family }) => family === line.family) && action(t("openInConfigurator"), configure),
        isEdited && action(t("undoEdit"), () => (draft.edits.delete(index), recheck(index)))))),
  ];
}

function editorCells(line, index, editor, { recheck }, close) {
  const keep = (name) => ({ target }) => (editor[name] = target.value);
  return [el("td", { colspan: 4, class: "editor" }, el("form", { class: "stack", onsubmit: (event) => (event.preventDefault(), recheck(index)) },
    el("p", { class: "text" }, markedText(line)),
    findingList(line.findings),
    el("label", { class: "field" }, t("lineText"), el("textarea", { name: `text-${index}`, rows: 2, maxlength: 4000, spellcheck: "false", oninput: keep("text") }, editor.text)),
    el("div", { class: "row low" },
      el("label", { class: "field" }, t("newQuantity"),
        el("input", { type: "text", inputmode: "numeric", name: `quantity-${index}`, value: editor.quantity, placeholder: line.quantity ?? false, oninput: keep("quantity") })),
      el("button", { class: "primary" }, t("checkAgain")), el("button", { type: "button", onclick: close }, t("cancel")))))];
}
