// Price and stock, the cart, and the enquiry.
import { el } from "./dom.js";
import { tellShop } from "./framing.js";
import * as state from "./state.js";
import { figure, language, t } from "./texts.js";

const MOST_PIECES = 9999;
// It outlives a redraw.
let quantity = 1;

/** Whether to keep to the shop's list. */
export const listedOnly = (hasArticles) => (hasArticles && !state.get("all")) || undefined;

export const listedSwitch = () =>
  el("label", {}, el("input", { type: "checkbox", id: "listed-only", checked: listedOnly(true), onchange: ({ target }) => state.update({ all: target.checked ? null : "1" }) }), " ", t("listedOnly"));

// Given as text, the amount is not rounded through a binary number.
const money = (amount, currency) => new Intl.NumberFormat(language(), { style: "currency", currency, maximumFractionDigits: 9 }).format(amount);

function availability({ available, lead_days: days, listed }) {
  if (!listed) return t("notListed");
  const stock = available === 0 ? t("noStock") : available && t("inStock", figure(available));
  return [stock, days !== null && t("leadDays", days)].filter(Boolean).join(" · ");
}

export const saleLine = (sale) =>
  sale && el("p", { class: "sale" },
    el("b", { class: "price" }, sale.price ? money(sale.price, sale.currency) : t("noPrice")), " ", el("span", { class: "muted" }, availability(sale)));

export const saleItems = ({ items, currency }) =>
  el("table", {}, items.map(({ quantity: count, name, article, price }) =>
    el("tr", {}, el("td", { class: "number" }, `${count} ×`), el("td", {}, name), el("td", {}, article ?? "–"), el("td", { class: "number" }, price ? money(price, currency) : "–"))));

/** For a whole coupling: a cart or a quote in a shop, and an enquiry elsewhere. */
export function orderActions(view) {
  if (!view.result.order_code) return null;
  const keep = ({ target }) => target.checkValidity() && (quantity = target.valueAsNumber);
  const field = el("label", { class: "field quantity" }, t("quantity"),
    el("input", { type: "number", id: "quantity", min: 1, max: MOST_PIECES, required: true, value: quantity, oninput: keep }));
  return state.isEmbedded ? cartForm(view, field) : enquiryForm(view, field);
}

function cartForm({ result, sheet, duty }, field) {
  // Without a list, the shop sets the price itself.
  const isForCart = result.orderable && (result.sale === undefined || Boolean(result.sale?.price));
  const said = el("span", { class: "muted", role: "status" });
  const send = (event) => {
    event.preventDefault();
    const { order_code: code, family, choices, verdict, findings, sale = null } = result;
    tellShop(isForCart ? "coupling-cart" : "coupling-quote", { code, quantity, family, choices, verdict, findings, parts: sheet.parts, duty, sale });
    said.textContent = t("passedOn");
  };
  return el("form", { class: "row low", onsubmit: send }, field, el("button", { class: "primary" }, t(isForCart ? "addToCart" : "askForQuote")), said);
}

function enquiryForm(view, field) {
  const text = el("textarea", { id: "enquiry", rows: 7, readonly: true, "aria-label": t("enquiry") });
  const mail = el("a", { class: "button" }, t("mail"));
  const write = () => {
    text.value = enquiry(view);
    mail.href = `mailto:?subject=${encodeURIComponent(`${t("enquiry")} ${view.result.order_code}`)}&body=${encodeURIComponent(text.value)}`;
  };
  const copy = ({ target }) => {
    text.select();
    navigator.clipboard?.writeText(text.value).then(() => (target.textContent = t("copied")), () => {});
  };
  write();
  return el("details", { open: !view.result.orderable, oninput: write }, el("summary", {}, t("askForQuote")),
    el("div", { class: "stack" }, text, el("div", { class: "row low" }, field, el("button", { onclick: copy }, t("copyEnquiry")), mail)));
}

function enquiry({ info, result, duty }) {
  const facts = Object.entries(duty ?? {}).map(([name, value]) => `${t(name)}: ${typeof value === "string" ? t(value) : figure(value)}`);
  const doubts = result.findings.filter(({ severity }) => severity !== "note").map(({ message }) => `- ${message}`);
  const parts = [`${t("pleaseQuote")}\n${quantity} × ${result.order_code} (${info.name})`, facts.join("\n"), doubts.length > 0 && [t("pleaseConfirm"), ...doubts].join("\n")];
  return parts.filter(Boolean).join("\n\n");
}
