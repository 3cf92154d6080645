// Keeps the page up with colleagues' work. The desk answers 204 while its ledger has not moved.
import { showChanges } from "./changes.js";
import { parse } from "./dom.js";
import { morph } from "./morph.js";
import { SIGNED_OUT, UNREACHABLE, report } from "./requests.js";

const PAUSE = 3000;
const STALE = "This page is not being updated. What you typed is kept.";
const main = document.querySelector("main");
let clockError = 0; // the desk's clock less this computer's
let timer = null;
let isAsking = false;
let isStale = false;

function inWords(minutes) {
  const parts = [
    [Math.floor(minutes / 1440), "day"],
    [Math.floor(minutes / 60) % 24, "hour"],
    [minutes % 60, "minute"],
  ];
  const first = parts.findIndex(([number]) => number);
  const words = parts.slice(first, first + 2).filter(([number]) => number);
  return words.map(([number, unit]) => `${number} ${unit}${number > 1 ? "s" : ""}`).join(", ") || "under a minute";
}

// Gives whether a market has closed, which changes the page and not the ledger.
function countDown() {
  let hasClosed = false;
  for (const time of main.querySelectorAll("time[data-countdown]")) {
    const left = Date.parse(time.dateTime) - Date.now() - clockError;
    time.textContent = inWords(Math.max(Math.floor(left / 60_000), 0));
    hasClosed ||= left < 0;
  }
  return hasClosed;
}

async function refresh() {
  const headers = { "X-Live": countDown() ? "closed" : main.dataset.live };
  const signal = AbortSignal.timeout(30_000);
  const response = await fetch(location.pathname + location.search, { headers, signal, redirect: "manual" });
  if (response.type === "opaqueredirect") return SIGNED_OUT;
  if (!response.ok) return `The desk answered with an error (${response.status}).`;
  clockError = Date.parse(response.headers.get("Date")) - Date.now() || 0;
  if (response.status === 204) return "";
  morph(main, parse(await response.text()).querySelector("main"));
  showChanges();
  return "";
}

async function poll() {
  clearTimeout(timer);
  if (document.hidden || isAsking) return;
  isAsking = true;
  const began = Date.now();
  const trouble = await refresh().catch(() => UNREACHABLE);
  isAsking = false;
  if (trouble || isStale) report(trouble, STALE);
  isStale = Boolean(trouble);
  // A busy desk is asked less often. After a sign-out, it is asked only on coming back to the tab.
  const pause = Math.min(Math.max(PAUSE, 5 * (Date.now() - began)), 10 * PAUSE);
  if (trouble !== SIGNED_OUT) timer = setTimeout(poll, pause);
}

document.addEventListener("visibilitychange", poll);
timer = setTimeout(poll, PAUSE);
