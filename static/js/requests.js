// Requests made without leaving the page. When one fails, say so, and leave what was typed alone.
import { element } from "./dom.js";

const { login } = document.body.dataset;
const failure = document.querySelector("#failure");

export const UNREACHABLE = "The desk could not be reached.";
export const SIGNED_OUT = "You have been signed out.";

// Signing in again changes the token, so the page's own copy may be out of date.
function csrfToken() {
  return document.cookie.match(/(?:^|; )csrftoken=([^;]+)/)?.[1];
}

export function signInLink() {
  const next = new URLSearchParams({ next: location.pathname + location.search });
  return element("a", { href: `${login}?${next}` }, "Sign in again");
}

export function report(cause, more = "What you typed is still here.") {
  failure.replaceChildren(cause && `${cause} ${more} `, cause === SIGNED_OUT ? signInLink() : "");
  failure.hidden = !cause;
}

function causeOf(status, address, type, text) {
  if (new URL(address).pathname === login) return SIGNED_OUT;
  if (status === 503 && type?.startsWith("text/plain")) return text.trim(); // the desk says why
  return status >= 400 ? `The desk did not take that (${status}).` : "";
}

// Gives the answer's status and text, and the cause if it failed. With fields, it is a POST.
export async function request(address, fields) {
  if (fields && !csrfToken()) return { cause: SIGNED_OUT }; // the cookies were cleared
  const body = fields && new URLSearchParams(fields);
  body?.set("csrfmiddlewaretoken", csrfToken());
  try {
    const signal = AbortSignal.timeout(30_000);
    const response = await fetch(address, { method: body ? "POST" : "GET", body, signal });
    const { status, url, headers } = response;
    const text = await response.text();
    return { status, text, cause: causeOf(status, url, headers.get("Content-Type"), text) };
  } catch {
    return { cause: UNREACHABLE };
  }
}

document.addEventListener("htmx:sendError", () => report(UNREACHABLE));

document.addEventListener("htmx:beforeSwap", ({ detail }) => {
  const { xhr } = detail;
  const cause = causeOf(xhr.status, xhr.responseURL, xhr.getResponseHeader("Content-Type"), xhr.responseText);
  if (cause) detail.shouldSwap = false;
  report(cause);
});

document.addEventListener(
  "submit",
  ({ target }) => {
    const field = target.querySelector("[name=csrfmiddlewaretoken]");
    if (field) field.value = csrfToken() ?? field.value;
  },
  { capture: true },
);
