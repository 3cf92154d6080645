// The command palette. This page's actions are found here, and the desk finds the rest.
import { element } from "./dom.js";
import { activate, nameOf } from "./keyboard.js";
import { request } from "./requests.js";

const palette = document.querySelector("#palette");
const [input, list, status] = ["input", "ul", "[role=status]"].map((each) => palette.querySelector(each));
const ACTIONS = "main [data-key], main button, main a.button, main .tabs a, #changes button";
let entries = [];
let chosen = 0;
let searching = Promise.resolve();

function onThisPage() {
  const entriesOf = (kind, controls) =>
    [...document.querySelectorAll(controls)]
      .filter((control) => !control.disabled && !control.closest("dialog, [hidden]"))
      .map((control) => ({ kind, control, label: nameOf(control), key: control.dataset.key }));
  const all = [
    ...entriesOf("This page", ACTIONS),
    ...entriesOf("Page", ".masthead nav a"),
    ...entriesOf("Action", ".masthead button:not(#palette-open)"),
  ];
  // Of several buttons with one name, there is no telling which is meant.
  const isAlone = (entry) => !all.some((other) => other !== entry && isSame(other, entry));
  return all.filter((entry) => entry.label && (entry.key || isAlone(entry)));
}

const isSame = (one, other) => one.kind === other.kind && one.label === other.label;

function choose(index) {
  chosen = (index + entries.length) % entries.length || 0;
  [...list.children].forEach((option, place) => (option.ariaSelected = String(place === chosen)));
  const option = list.children[chosen];
  option?.scrollIntoView({ block: "nearest" });
  if (option) input.setAttribute("aria-activedescendant", option.id);
  else input.removeAttribute("aria-activedescendant");
}

function show(found, trouble = "") {
  entries = found;
  const options = found.map((entry, place) =>
    element(
      "li",
      { id: `palette-${place}`, role: "option", onclick: () => run(entry) },
      element("span", {}, entry.label),
      entry.key ? element("kbd", { ariaHidden: "true" }, entry.key) : "",
      element("span", { className: "quiet" }, entry.kind),
    ),
  );
  list.replaceChildren(...options);
  list.hidden = !found.length;
  input.ariaExpanded = String(!list.hidden);
  status.textContent = trouble || `${found.length || "Nothing"} found.`;
  choose(chosen);
}

// What the desk finds goes below, so that the choice never moves under the person's hand.
async function search() {
  const text = input.value;
  const words = text.toLowerCase().split(/\s+/).filter(Boolean);
  const starts = (entry) => entry.label.toLowerCase().startsWith(words[0] ?? "");
  const hasWord = (entry, word) => ` ${entry.label.toLowerCase()}`.includes(` ${word}`);
  const near = onThisPage()
    .filter((entry) => words.every((word) => hasWord(entry, word)))
    .sort((one, other) => starts(other) - starts(one));
  chosen = 0;
  const asks = words.length && palette.dataset.search;
  show(near, asks && "Searching…");
  if (!asks) return;
  await new Promise((resolve) => setTimeout(resolve, 60));
  if (input.value !== text) return;
  const { text: answer, cause } = await request(palette.dataset.search, { text });
  if (input.value !== text) return;
  const far = cause ? [] : JSON.parse(answer).found;
  show([...near, ...far.filter((entry) => !near.some((other) => isSame(entry, other)))], cause);
}

function run({ control, url }) {
  palette.close();
  if (control) activate(control);
  else location.assign(url);
}

function open() {
  input.value = "";
  palette.showModal();
  searching = search();
}

input.addEventListener("input", () => (searching = search()));
input.addEventListener("keydown", async (event) => {
  const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (event.isComposing || !(by || event.key === "Enter")) return;
  event.preventDefault();
  if (by) return choose(chosen + by);
  if (!entries.length) await searching;
  if (palette.open && entries[chosen]) run(entries[chosen]);
});
palette.addEventListener("click", ({ target }) => {
  if (target === palette) palette.close();
});
document.querySelector("#palette-open").addEventListener("click", open);
document.addEventListener("keydown", (event) => {
  if (!(event.ctrlKey || event.metaKey) || event.key?.toLowerCase() !== "k") return;
  event.preventDefault();
  const shown = document.querySelector("dialog[open]");
  shown?.close();
  if (shown !== palette) open();
});
