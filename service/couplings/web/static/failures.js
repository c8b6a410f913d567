// Shows a failure in the page's own words, and beside the field at fault.
import { setKey } from "./api.js";
import { el } from "./dom.js";
import { hasText, t } from "./texts.js";
import { labelOf } from "./units.js";

const alertBox = document.getElementById("alert");

/** The service names a field as `duty.power_kw` or `choices.bore_b`. */
function fieldLabel(path) {
  const name = path.split(".").pop();
  const option = document.getElementById(`option-${name}`)?.dataset.label;
  return option ?? (hasText(`name_${name}`) ? t(`name_${name}`) : hasText(name) ? labelOf(name) : null);
}

function inOwnWords({ message, field }) {
  const reason = field && message.startsWith(`${field}: `) ? message.slice(field.length + 2) : message;
  return reason.replace(/\b(?:[a-z]+\.)?[a-z]+(?:_[a-z0-9]+)+\b|\bexcitations\b/g, (name) => (fieldLabel(name) ? t("quoted", fieldLabel(name)) : name));
}

export function clearFailure() {
  alertBox.replaceChildren();
  document.querySelectorAll(".field-error").forEach((note) => note.remove());
  for (const field of document.querySelectorAll("[aria-invalid]")) {
    field.removeAttribute("aria-invalid");
    field.removeAttribute("aria-describedby");
  }
}

function markField(field, reason) {
  field.setAttribute("aria-invalid", "true");
  field.setAttribute("aria-describedby", "field-error");
  for (let fold = field.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
  (field.closest("label") ?? field).after(el("p", { class: "field-error wide", id: "field-error" }, reason));
  field.focus();
}

export function showFailure(error, retry) {
  const needsKey = error.status === 401;
  const key = el("input", { type: "password", id: "api-key", autocomplete: "off" });
  const again = (event) => {
    event.preventDefault();
    if (needsKey) setKey(key.value);
    clearFailure();
    retry();
  };
  const canRetry = retry && ![413, 422, 501].includes(error.status);
  const [label, reason] = [error.field && fieldLabel(error.field), inOwnWords(error)];
  clearFailure();
  alertBox.append(
    el("form", { onsubmit: again },
      el("p", { class: "grow" }, el("b", {}, `✕ ${label ? `${label}:` : t("failed")} `), reason),
      needsKey && el("label", { class: "field" }, t("apiKey"), key),
      canRetry && el("button", {}, t("retry"))));
  const name = error.field?.split(".").pop();
  const field = name && (document.getElementById(`measure-${name}`) ?? [...document.getElementsByName(name)].find(({ disabled }) => !disabled));
  if (field) markField(field, reason);
  if (needsKey) key.focus();
}
