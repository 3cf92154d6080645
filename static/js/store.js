// Where typed text waits until the desk has it. It can name a source, so it stays in this tab, for
// this person: signing out, or anyone else signing in, wipes it from every tab. An expired login
// does neither, so the text is there after signing in again.
import { element } from "./dom.js";

export const user = document.body.dataset.user ?? "";
const PREFIX = "typed:";
let wiped = false;

export function randomKey() {
  return crypto.getRandomValues(new Uint32Array(4)).join("-");
}

export function kept(name) {
  return JSON.parse(sessionStorage.getItem(`${PREFIX}${user}:${name}`));
}

// The sign-in page must be able to read this, so it is nobody's. It holds two addresses.
export const LAST_SENT = `${PREFIX}last-sent`;

// Gives false if the browser has no room.
export function keep(name, value) {
  try {
    if (!wiped) sessionStorage.setItem(`${PREFIX}${user}:${name}`, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

// Tabs share only this mark of who is at the browser. It changes with each person's turn.
function wipeIfTurnIsOver() {
  const turn = localStorage.turn ?? "";
  if (sessionStorage.turn === turn) return false;
  for (const name of Object.keys(sessionStorage)) if (name.startsWith(PREFIX)) delete sessionStorage[name];
  sessionStorage.turn = turn;
  return true;
}

function leaveIfTurnIsOver() {
  wipeIfTurnIsOver();
  if (!user || sessionStorage.turn === ownTurn) return;
  wiped = true;
  const link = element("a", { href: document.body.dataset.login }, "Sign in");
  const notice = element("p", { className: "notice" }, "You have been signed out in another tab. ", link);
  document.body.replaceChildren(element("main", { className: "narrow" }, notice));
}

export const isWiped = () => wiped;

if (user && !localStorage.turn?.startsWith(`${user}:`)) localStorage.turn = `${user}:${randomKey()}`;
wipeIfTurnIsOver();
const ownTurn = sessionStorage.turn;

addEventListener("storage", leaveIfTurnIsOver);
addEventListener("pageshow", leaveIfTurnIsOver);
document.addEventListener("submit", ({ target }) => {
  if (target.getAttribute("action") !== document.body.dataset.logout) return;
  localStorage.turn = `:${randomKey()}`;
  wiped = wipeIfTurnIsOver();
});
