// Makes part of the page match a newer drawing of it, touching only what differs. Focus, ticks,
// open details and typed text stay as they are.
import { FIELDS, defaultOf, fill, isEdited, valueOf } from "./dom.js";

const KEPT = ["open", "autofocus", "tabindex"];
const isInUse = (field) => field === document.activeElement || isEdited(field);
const holds = (node, test) => [...(node.querySelectorAll?.(FIELDS) ?? [])].some(test);

export function morph(old, fresh) {
  if (old.nodeType !== Node.ELEMENT_NODE) {
    if (old.nodeValue !== fresh.nodeValue) old.nodeValue = fresh.nodeValue;
  } else if (old.matches(FIELDS)) {
    morphField(old, fresh);
  } else if (!(old.matches("[data-together]") && holds(old, isInUse))) {
    copyAttributes(old, fresh);
    morphChildren(old, fresh);
  }
}

function morphField(old, fresh) {
  const value = isInUse(old) ? valueOf(old) : defaultOf(fresh);
  copyAttributes(old, fresh);
  morphChildren(old, fresh);
  if (valueOf(old) !== value) fill(old, value);
}

function copyAttributes(old, fresh) {
  for (const name of new Set([...old.getAttributeNames(), ...fresh.getAttributeNames()])) {
    const value = fresh.getAttribute(name);
    if (KEPT.includes(name) || value === old.getAttribute(name)) continue;
    if (value === null) old.removeAttribute(name);
    else old.setAttribute(name, value);
  }
}

// A link or a form never turns into another, so Enter does what it was about to do.
function keyOf(node) {
  const marks = ["id", "name", "href", "action"].map((name) => node.getAttribute?.(name));
  return [node.nodeName, ...marks].join();
}

function morphChildren(old, fresh) {
  const unused = new Map();
  for (const child of old.childNodes) {
    if (child.dataset && "local" in child.dataset) continue; // put there by a script
    const key = keyOf(child);
    if (!unused.has(key)) unused.set(key, []);
    unused.get(key).push(child);
  }
  const pairs = [...fresh.childNodes].map((child) => [unused.get(keyOf(child))?.shift(), child]);
  for (const child of [...unused.values()].flat()) if (!holds(child, isEdited)) child.remove();
  const wanted = new Set(pairs.map(([match]) => match));
  let cursor = old.firstChild;
  for (const [match, child] of pairs) {
    while (cursor && !wanted.has(cursor)) cursor = cursor.nextSibling;
    if (match) morph(match, child);
    if (match?.contains(document.activeElement)) cursor = match; // moving it would blur it
    if (match && match === cursor) cursor = cursor.nextSibling;
    else old.insertBefore(match ?? child, cursor);
  }
}
