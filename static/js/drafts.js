// Keeps what is typed in any form until the desk has taken it, and puts it back after a failure.
import { FIELDS, button, defaultOf, element, fill, isTick, labelOf, parse, reveal, valueOf } from "./dom.js";
import { report } from "./requests.js";
import { LAST_SENT, isWiped, keep, kept, user } from "./store.js";

const SECRET = "[type=password], [autocomplete$=password], [autocomplete=one-time-code]";
const REFUSAL = "main .errorlist, main .error[role=alert]:not([hidden])";
const SIGNING_IN = "/accounts/";
// Hidden fields that say what a page showed, and not which form this is.
const PASSING = ["csrfmiddlewaretoken", "seen", "version", "causes", "key", "ongoing"];

const main = document.querySelector("main");
const drafts = kept("drafts") ?? {}; // by address and form
const names = new WeakMap(); // the name under which each form was last saved
let isLeavingByForm = false;
const here = () => location.pathname + location.search;

function isKept(form) {
  const isPost = form?.getAttribute("method") === "post";
  return isPost && !form.matches("[data-no-draft]") && !form.querySelector(SECRET);
}

function identityOf(form) {
  const hidden = [...form.querySelectorAll("[type=hidden]")].filter((each) => !PASSING.includes(each.name));
  const action = form.getAttribute("action") ?? location.pathname;
  return JSON.stringify([action, ...hidden.map((each) => each.value), fieldsOf(form).keys().next().value]);
}

// A tick that a form insists on is a person's word, which they give afresh.
function fieldsOf(form) {
  const fields = [...form.querySelectorAll(FIELDS)].filter(
    (each) => each.name && !each.matches("[type=file], [type=submit], [readonly], [type=checkbox][required]"),
  );
  return new Map(fields.map((each) => [isTick(each) ? `${each.name}=${each.value}` : each.name, each]));
}

function store() {
  if (!keep("drafts", drafts)) report("That is too much for the browser to keep.", "Copy it before you send it.");
}

// A form marked data-whole is one statement, so all of it is kept, whatever was there at first.
export function save(form) {
  const earlier = drafts[names.get(form)]?.fields ?? {};
  const fields = {};
  for (const [name, field] of fieldsOf(form)) {
    const was = earlier[name]?.was ?? defaultOf(field);
    const value = valueOf(field);
    if (value !== was || form.matches("[data-whole]")) fields[name] = { was, value, label: labelOf(field) };
  }
  const draft = { page: here(), title: document.title.split(" · ")[0], form: identityOf(form), fields };
  delete drafts[names.get(form)];
  names.set(form, draft.page + draft.form);
  if (Object.keys(fields).length) drafts[names.get(form)] = draft;
  store();
}

export function forget(form) {
  delete drafts[names.get(form)];
  store();
  for (const each of main.querySelectorAll(".restored")) if (each.form === form) each.remove();
}

function notice(form, ...content) {
  const made = element("div", { className: "notice warning restored", role: "status", form }, ...content);
  made.dataset.local = "";
  main.prepend(made);
  return made;
}

function asText(entries) {
  const typed = entries.filter(({ value }) => value && value !== true);
  return typed.map(({ label, value }) => element("p", { className: "typed" }, `${label}: ${value}`));
}

// What has changed since it was typed over is never overwritten unasked.
function restore(form, name) {
  names.set(form, name);
  const fields = fieldsOf(form);
  const restored = [];
  const overtaken = [];
  for (const [key, entry] of Object.entries(drafts[name].fields)) {
    const field = fields.get(key);
    if (field && defaultOf(field) === entry.value) continue;
    const fits = field && (defaultOf(field) === entry.was || form.matches("[data-whole]"));
    (fits ? restored : overtaken).push({ ...entry, field });
  }
  const put = (entries) => {
    for (const { field, value } of entries.filter((each) => each.field)) {
      fill(field, value);
      reveal(field);
    }
  };
  const discard = () => {
    form.reset();
    forget(form);
  };
  put(restored);
  if (overtaken.length) {
    const use = button("Use what I typed", () => {
      put(overtaken);
      use.parentElement.remove();
    });
    const words = "The page has changed since you typed this, so it is not filled in:";
    notice(form, words, ...asText(overtaken), use, " ", button("Discard it", discard));
  }
  if (restored.length) notice(form, "What you typed is back in the form. ", button("Discard it", discard));
}

function offer(name) {
  const { page, title, fields } = drafts[name];
  const link = element("a", { href: page }, title);
  const words =
    page === here()
      ? ["The form that you typed this in is no longer here:", ...asText(Object.values(fields))]
      : ["What you typed on ", link, " may not have been saved. It is waiting there. "];
  const discard = () => {
    delete drafts[name];
    store();
    shown.remove();
  };
  const shown = notice(null, ...words, button("Discard it", discard));
}

// Going back is no answer, and nor is reloading the page that one went back to. Reloading a failed
// POST sends it again, and a form that is taken then redirects.
function isAnswerTo(sent, { type, redirectCount }) {
  const isFresh = type === "navigate" || (type === "reload" && redirectCount > 0);
  return isFresh && document.referrer === location.origin + sent.page;
}

// A form was taken if its answer is this page, with the person still signed in and nothing refused.
function settle() {
  const sent = kept("sent");
  if (!sent) return;
  const [arrival] = performance.getEntriesByType("navigation");
  const isDiverted = location.pathname.startsWith(SIGNING_IN) && !sent.page.startsWith(SIGNING_IN);
  const isRefused = arrival.responseStatus >= 400 || document.querySelector(REFUSAL);
  const isTaken = isAnswerTo(sent, arrival) && !isDiverted && !isRefused;
  for (const [name, draft] of Object.entries(drafts)) {
    if (draft.form !== sent.form) continue;
    if (isTaken) delete drafts[name];
    else draft.failed = true;
  }
  keep("sent", null);
  store();
}

// After a form is sent, signing in would lead to its action, which may not be a page.
function returnToThePageAfterSigningIn() {
  const { page, action } = JSON.parse(sessionStorage[LAST_SENT] ?? "{}");
  if (!action || new URLSearchParams(location.search).get("next") !== action) return;
  history.replaceState(null, "", `?${new URLSearchParams({ next: page })}`);
  for (const next of document.querySelectorAll("input[name=next]")) next.value = page;
}

function start() {
  settle();
  if (user) delete sessionStorage[LAST_SENT];
  else returnToThePageAfterSigningIn();
  const forms = new Map([...document.forms].filter(isKept).map((form) => [identityOf(form), form]));
  for (const [name, draft] of Object.entries(drafts)) {
    const form = forms.get(draft.form);
    if (form && draft.page === here()) restore(form, name);
    else if (draft.failed || (draft.page === here() && !document.querySelector(REFUSAL))) offer(name);
  }
}

document.addEventListener("input", ({ target }) => {
  if (isKept(target.form)) save(target.form);
});

addEventListener("submit", ({ target: form, defaultPrevented }) => {
  if (defaultPrevented || isWiped() || !isKept(form)) return;
  save(form);
  isLeavingByForm = true;
  keep("sent", { page: here(), form: identityOf(form) });
  if (user) sessionStorage[LAST_SENT] = JSON.stringify({ page: here(), action: form.getAttribute("action") });
});

// Someone who gives up on an answer and leaves another way arrives at a page that is no answer.
addEventListener("beforeunload", () => {
  if (!isLeavingByForm) keep("sent", null);
  isLeavingByForm = false;
});

document.addEventListener("click", ({ target }) => {
  const link = target.closest("a[href]");
  if (!link) return;
  keep("sent", null); // for phones that send no beforeunload
  if (link.textContent.trim() === "Cancel" && link.closest("form")) forget(link.closest("form"));
});

document.addEventListener("htmx:beforeSwap", ({ detail }) => {
  const { elt, verb } = detail.requestConfig;
  const isRefused = () => parse(`<main>${detail.serverResponse}`).querySelector(REFUSAL);
  if (verb === "post" && detail.shouldSwap && !isRefused()) forget(elt);
});

start();
