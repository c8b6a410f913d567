// The frame of the page, and the switch between its tasks.
import * as api from "./api.js";
import { configureTask } from "./configure.js";
import { el, redraw } from "./dom.js";
import { clearFailure } from "./failures.js";
import { findTask } from "./find.js";
import { fitIntoShop } from "./framing.js";
import { identifyTask } from "./identify.js";
import { chip } from "./options.js";
import { orderTask } from "./order.js";
import { cancelAll, latestOnly } from "./requests.js";
import { listedOnly } from "./sale.js";
import * as state from "./state.js";
import { language, t } from "./texts.js";
import { isInch } from "./units.js";

const TASKS = { find: findTask, configure: configureTask, identify: identifyTask, order: orderTask };
const main = document.getElementById("task");
const load = latestOnly(main);
let shown = {};

function navigation(id, changes, current, text) {
  const follow = (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    state.update(changes);
  };
  return el("a", { id, href: state.link(changes), "aria-current": current && "true", onclick: follow }, text);
}

function drawMasthead(task) {
  document.documentElement.lang = language();
  document.title = `${t(task)} – couplings`;
  redraw(document.querySelector(".masthead"),
    el("span", { class: "brand" }, el("img", { src: "static/icon.svg", alt: "", width: 28, height: 28 }), "couplings"),
    el("nav", { class: "tasks", "aria-label": t("tasks") },
      Object.keys(TASKS).map((name) => navigation(`to-${name}`, { task: name }, name === task, t(name)))),
    el("nav", { class: "aside", "aria-label": t("more") },
      ["en", "de"].map((lang) => navigation(`to-${lang}`, { lang }, lang === language(), lang.toUpperCase())),
      el("a", { href: "docs" }, "API")));
}

/** Those that the shop names, and of them those that it lists. */
function offered(families) {
  const names = state.get("families").toUpperCase().split(/[\s,]+/);
  const orAll = (some, all) => (some.length > 0 ? some : all);
  const named = orAll(families.filter(({ family }) => names.includes(family)), families);
  return orAll(named.filter(({ listed }) => !listedOnly(listed) || listed.valid + listed.on_request > 0), named);
}

/** A machine's English name stands for it in the state, so that it survives a change of language. */
async function fetchDrives(signal) {
  const drives = await api.get("v1/drives", signal);
  const english = language() === "en" ? drives : await api.get("v1/drives", signal, "en");
  return { ...drives, driven_machines: drives.driven_machines.map((machine, at) => ({ ...machine, id: english.driven_machines[at].name })) };
}

const unitSwitch = () => el("div", { class: "chips", role: "radiogroup", "aria-label": t("units") },
  chip("units", "mm", t("metric"), { checked: !isInch(), onchange: () => state.update({ units: null }) }),
  chip("units", "in", t("inch"), { checked: isInch(), onchange: () => state.update({ units: "in" }) }));

function route() {
  const task = Object.hasOwn(TASKS, state.get("task")) ? state.get("task") : state.get("code") ? "configure" : "find";
  const view = `${task} ${language()} ${isInch()} ${state.get("all")}`;
  clearFailure();
  drawMasthead(task);
  if (shown.view === view && main.hasChildNodes()) return shown.refresh();
  cancelAll();
  shown = {};
  const focused = main.contains(document.activeElement) && document.activeElement;
  load((signal) => Promise.all([api.get("v1/families", signal), fetchDrives(signal)]), ([{ families, catalogue_version, articles_version, model_formats }, drives]) => {
    const { content, refresh } = TASKS[task]({ families: offered(families), drives, hasArticles: Boolean(articles_version), modelFormats: model_formats });
    const heading = el("header", { class: "row apart" },
      el("div", {}, el("h1", {}, t(`${task}Title`)), el("p", { class: "muted" }, t(`${task}Intro`))), task !== "order" && unitSwitch());
    main.replaceChildren(heading, ...content);
    if (focused) (document.getElementById(focused.id) ?? main).focus();
    document.querySelector("footer").textContent = t("credit", catalogue_version);
    shown = { view, refresh };
    refresh();
  });
}

fitIntoShop();
state.onChange(route);
route();
