// Any element with data-key="x" or data-key="g x" answers to those keys, and is listed under "?".
import { element, isTick, reveal } from "./dom.js";

const list = document.querySelector("#shortcuts");
const singleKeys = list.querySelector("#single-keys");
let prefix = "";

export function nameOf(control) {
  const copy = control.cloneNode(true);
  copy.querySelectorAll("kbd").forEach((each) => each.remove());
  return control.dataset.label ?? copy.textContent.replace(/\s+/g, " ").trim();
}

function isInSight(control) {
  const { top, bottom } = control.getBoundingClientRect();
  return bottom > 0 && top < innerHeight;
}

// A button that is out of sight, or marked data-deliberate, is only brought to hand for Enter.
export function activate(control) {
  if (control.matches("a")) return control.click();
  reveal(control);
  const sends = control.form && control.type === "submit";
  const waits = sends && (control.matches("[data-deliberate]") || !isInSight(control));
  if (control.matches("input, select, textarea") || waits) control.focus();
  if (isTick(control) || !(waits || control.matches("input, select, textarea"))) control.click();
}

function step(by) {
  const stops = [...document.querySelectorAll("main tbody tr, main .tasks li")]
    .map((row) => row.querySelector("button, a"))
    .filter((each) => each?.checkVisibility());
  stops[Math.max(stops.indexOf(document.activeElement) + by, 0)]?.focus();
}

function listShortcuts() {
  const rows = (controls) =>
    [...document.querySelectorAll(controls)].flatMap((control) => [
      element("dt", {}, element("kbd", {}, control.dataset.key)),
      element("dd", {}, nameOf(control)),
    ]);
  list.querySelector("#keys-here").replaceChildren(...rows('[data-key]:not([data-key^="g "])'));
  list.querySelector("#keys-to-go").replaceChildren(...rows('[data-key^="g "]'));
  list.showModal();
}

function followTheSetting() {
  singleKeys.checked = localStorage.singleKeys !== "off";
  document.documentElement.classList.toggle("no-single-keys", !singleKeys.checked);
}

// Enter never picks between named buttons that stand together, such as Approve and Decline.
// It leads to them, and Tab then chooses.
function send(event, field) {
  const isChord = event.ctrlKey || event.metaKey;
  if (field.matches("textarea") && !isChord) return;
  const first = [...field.form.elements].find((each) => each.type === "submit" && !each.disabled);
  const row = first?.parentElement;
  if (first?.name && row.querySelectorAll(":scope > button").length > 1) {
    event.preventDefault();
    row.tabIndex = -1;
    row.focus();
  } else if (isChord || field.matches("select")) {
    event.preventDefault();
    field.form.requestSubmit(first);
  }
}

function inField(event, field) {
  if (event.key === "Escape") field.blur();
  if (event.key === "Enter" && field.form && !event.isComposing) send(event, field);
}

document.addEventListener("keydown", (event) => {
  if (document.querySelector("dialog[open]")) return;
  // For a moment after a dialog closes, its field still has the focus.
  const field = event.target.closest("dialog") ? null : event.target.closest("input, select, textarea");
  if (field) inField(event, field);
  if ((field && !isTick(field)) || !singleKeys.checked) return;
  const isChord = (event.ctrlKey || event.metaKey || event.altKey) && !event.getModifierState("AltGraph");
  if (isChord || event.key === "Shift") return;
  const keys = prefix + event.key;
  prefix = keys === "g" ? "g " : "";
  const target = [...document.querySelectorAll("[data-key]")].find((each) => each.dataset.key === keys);
  if (target) {
    event.preventDefault();
    if (!event.repeat) activate(target); // a key held down must not go on to act on the next page
  } else if (keys === "j" || keys === "k") {
    step(keys === "j" ? 1 : -1);
  }
});

document.querySelector("#help").addEventListener("click", listShortcuts);
singleKeys.addEventListener("change", () => {
  localStorage.singleKeys = singleKeys.checked ? "on" : "off";
  followTheSetting();
});
addEventListener("storage", followTheSetting);
followTheSetting();
