// The field for a pasted code.
import * as api from "./api.js";
import { el, redraw } from "./dom.js";
import { clearFailure } from "./failures.js";
import { latestOnly } from "./requests.js";
import * as state from "./state.js";
import { t } from "./texts.js";
import { findingList } from "./verdicts.js";

// They outlive a change of language.
let typed = "";
let taken = null;

/** The changes of state that start on these choices. */
export const starting = (family, choices) =>
  ({ task: "configure", family, code: null, last: null, seat: null, ...state.replacing("s.", {}), ...state.replacing("c.", choices) });

const configured = () => JSON.stringify([state.get("family"), state.group("c.")]);

export function forgetCode() {
  typed = "";
  taken = null;
}

export function codeForm(families, onEdit) {
  const input = el("input", { type: "text", id: "code", name: "code", class: "code", required: true, autocomplete: "off", spellcheck: "false", oninput: edited });
  const problems = el("div", { role: "status", id: "code-problems" });
  const run = latestOnly(problems);
  const form = el("form", { onsubmit: (event) => (event.preventDefault(), read(state.update)), class: "code-form" },
    el("div", { class: "row low" }, el("label", { class: "field grow" }, t("code"), input), el("button", {}, t("readCode"))), problems);
  input.value = typed;

  const dropProblems = () => run(() => null, () => problems.replaceChildren());

  function edited({ inputType }) {
    typed = input.value;
    if (inputType === "insertFromPaste" && typed.trim()) read(state.update);
    else dropProblems();
    onEdit();
  }

  function read(go, otherwise) {
    const text = typed;
    clearFailure();
    run((signal) => api.post("v1/validate", { code: text }, signal), ({ family, choices, implied, findings, sale }) => {
      // What a code leaves out is its default, and the shop's range may not put another value there.
      const given = Object.entries(choices).filter(([name]) => !implied.includes(name) || (sale && !sale.listed));
      if (given.length > 0 && families.some((info) => info.family === family)) {
        problems.replaceChildren();
        taken = { text };
        go(starting(family, Object.fromEntries(given)));
        return;
      }
      otherwise?.();
      redraw(problems, findingList(given.length > 0 ? [{ severity: "invalid", message: `${family}: ${t("notListed")}` }] : findings));
    });
  }

  function clear() {
    forgetCode();
    input.value = "";
    dropProblems();
  }

  return {
    form,
    clear,
    /** Whether the field says something other than what is configured. */
    differs: () => Boolean(typed.trim()) && typed !== taken?.text,
    open(code) {
      input.value = typed = code;
      read(state.replace, () => state.replace({ task: "configure", code: null }));
    },
    /** A code stays in the field only as long as its choices do. */
    follow() {
      if (taken) taken.configured ??= configured();
      if (taken && taken.configured !== configured()) clear();
    },
  };
}
