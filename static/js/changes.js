// Nobody accepts or signs what arrived behind their back. After a live update, changed figures show
// what they were, and a form whose digest has changed waits until the person says they have looked.
import { button, element } from "./dom.js";

const TIME_TO_READ = 700; // ms. A key pressed sooner was meant for what was there before
const bar = document.querySelector("#changes");
const figures = () => [...document.querySelectorAll("main [data-figure]")];
const digests = (within) => [...within.querySelectorAll("input[name=seen]")];
const textOf = (figure) => figure.textContent.replace(", a judgement", "").replace(/\s+/g, " ").trim();
const placeOf = (node) => node.closest("[data-name]");

let seenFigures, seenDigests;
let latest = "";
let changedAt = 0;
let stopped = null; // the button that was pressed too soon

function noteAsSeen() {
  seenFigures = new Map(figures().map((each) => [each.dataset.figure, textOf(each)]));
  seenDigests = new Set(digests(document).map((each) => each.value));
  showChanges();
}

const unseenIn = (within) => digests(within).filter((each) => !seenDigests.has(each.value));

export function showChanges() {
  document.querySelectorAll("main .was").forEach((each) => each.remove());
  document.querySelectorAll("main .changed").forEach((each) => each.classList.remove("changed"));
  const moved = figures().filter((each) => seenFigures.get(each.dataset.figure) !== textOf(each));
  for (const figure of moved) {
    const was = seenFigures.get(figure.dataset.figure);
    const mark = element("span", { className: "was" }, was ? `was ${was}` : "new");
    mark.dataset.local = "";
    figure.after(mark);
  }
  const unseen = unseenIn(document.querySelector("main"));
  const rowOf = (digest) => document.getElementById(`market-${digest.value.split("=")[0]}`);
  const places = new Set([...moved.map(placeOf), ...unseen.map(rowOf)].filter(Boolean));
  places.forEach((place) => place.classList.add("changed"));
  const state = JSON.stringify([moved.map(textOf), unseen.map((each) => each.value)]);
  if (state === latest) return;
  latest = state;
  changedAt = Date.now();
  announce([...places], moved.length + unseen.length > 0);
}

function announce(places, isNews) {
  const links = places.slice(0, 6).map((place) => element("a", { href: `#${place.id}` }, place.dataset.name));
  const named = links.flatMap((link, place) => (place ? [", ", link] : [link]));
  if (places.length > links.length) named.push(` and ${places.length - links.length} more`);
  const what = named.length ? named : ["the evidence or the submission"];
  const words = element("span", {}, "Changed since you looked: ", ...what, ".");
  if (!isNews) bar.replaceChildren();
  else if (bar.firstChild) bar.firstChild.replaceWith(words);
  else bar.append(words, seenButton());
}

function seenButton() {
  const seen = button("I have looked", () => {
    if (Date.now() - changedAt < TIME_TO_READ) return;
    const hadFocus = bar.contains(document.activeElement);
    noteAsSeen();
    if (hadFocus) stopped?.focus();
  });
  seen.dataset.key = "m";
  seen.append(element("kbd", {}, "m"));
  return seen;
}

document.addEventListener("submit", (event) => {
  if (!unseenIn(event.target).length) return;
  event.preventDefault();
  stopped = event.submitter;
  document.querySelector("main .changed")?.scrollIntoView({ block: "center" });
  bar.firstChild.querySelector("strong")?.remove();
  bar.firstChild.prepend(element("strong", {}, "Not sent. "));
  bar.tabIndex = -1;
  bar.focus();
});

noteAsSeen();
