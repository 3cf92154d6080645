// The heard box. The desk does all the reading: this sends what is typed, and never loses it.
import { element } from "./dom.js";
import { SIGNED_OUT, request, signInLink } from "./requests.js";
import { isWiped, keep, kept, randomKey } from "./store.js";

const box = document.querySelector("#heard");
const [who, line, reading, drafts, done] = ["who", "line", "reading", "drafts", "done"].map((name) =>
  box.querySelector(`#heard-${name}`),
);
const remembered = kept("heard") ?? { talkingTo: "", line: "", rows: [], keys: [] };
const zone = Intl.DateTimeFormat().resolvedOptions().timeZone;
const keys = new Map(remembered.keys); // a line keeps its key until it is recorded, so a retry records it once
const latest = new WeakMap(); // for each place, the request whose answer it is waiting for
const sending = new Set(); // lines that have left the box, and have no answer yet
let { talkingTo } = remembered;
let queue = Promise.resolve();
let lacksContacts = false; // the last try for them failed, so the desk's next answer prompts another

async function post(action, fields) {
  const { status, text, cause } = await request(box.dataset[action], { who: talkingTo, zone, ...fields });
  if (cause && status !== 422) return failure(cause);
  if (lacksContacts) listContacts();
  return { ok: !cause, html: text };
}

function failure(cause) {
  const cure = cause === SIGNED_OUT ? [signInLink(), ", then send it."] : ["Send it again."];
  const words = element("p", { className: "question", role: "alert" }, `${cause} Your text is kept. `, ...cure);
  return { ok: false, html: words.outerHTML };
}

// All that is not yet recorded outlives the page.
function remember() {
  const listed = [...drafts.children].map((row) => ({
    fields: fieldsOf(row),
    from: row.querySelector("span").textContent,
    ticked: row.querySelector("[type=checkbox]").checked,
  }));
  const rows = [...listed, ...sending];
  const texts = [line.value, ...rows.map((row) => row.fields.text)];
  const stillNeeded = [...keys].filter(([id]) => texts.includes(JSON.parse(id)[0]));
  keep("heard", { talkingTo, line: line.value, rows, keys: stillNeeded });
}

function addRow({ fields: { text, ...data }, from = "", ticked = false }) {
  const row = box.querySelector("template").content.firstElementChild.cloneNode(true);
  Object.assign(row.dataset, data);
  textOf(row).value = text;
  row.querySelector("span").textContent = from;
  row.querySelector("[type=checkbox]").checked = ticked;
  return drafts.appendChild(row);
}

function show(place, html) {
  latest.delete(place);
  place.innerHTML = html;
}

function preview(place, fields) {
  if (!fields.text.trim()) return show(place, "");
  latest.set(place, fields);
  setTimeout(async () => {
    if (latest.get(place) !== fields) return;
    const { html } = await post("preview", fields);
    if (latest.get(place) === fields) show(place, html);
  }, 120);
}

// Lines go one at a time, in the order typed, and against whoever was chosen when they were.
function record(given) {
  const fields = { who: talkingTo, ...given };
  const id = JSON.stringify([fields.text, fields.original ?? "", fields.who]);
  if (!keys.has(id)) keys.set(id, randomKey());
  const key = keys.get(id);
  remember();
  queue = queue.then(async () => {
    const answer = await post("record", { ...fields, key });
    if (answer.ok) {
      keys.delete(id);
      done.insertAdjacentHTML("afterbegin", answer.html);
    }
    return answer;
  });
  return queue;
}

const textOf = (row) => row.querySelector("[type=text]");
const fieldsOf = (row) => ({ ...row.dataset, text: textOf(row).value });

async function enter() {
  const text = line.value;
  const from = talkingTo;
  if (!text.trim()) return;
  const waiting = from ? { fields: { text, who: from }, from: who.selectedOptions[0]?.text } : { fields: { text } };
  sending.add(waiting);
  line.value = "";
  show(reading, "");
  const { ok, html } = await record({ text });
  sending.delete(waiting);
  if (!ok && !line.value && from === talkingTo) {
    line.value = text;
    show(reading, html);
  } else if (!ok) {
    show(addRow(waiting).lastElementChild, html); // the next line is under way, so this one waits
  }
  remember();
}

async function recordDraft(row) {
  if (textOf(row).readOnly) return;
  textOf(row).readOnly = true;
  const { ok, html } = await record(fieldsOf(row));
  textOf(row).readOnly = false;
  if (!ok) return show(row.lastElementChild, html);
  if (row.contains(document.activeElement)) line.focus();
  row.remove();
}

async function paste(event) {
  const text = event.clipboardData.getData("text").trim();
  if (!/\n|^[[(]?\d\d?:\d\d.*: /.test(text)) return;
  event.preventDefault();
  const { ok, html } = await post("chat", { text });
  if (ok) drafts.insertAdjacentHTML("beforeend", html.trim());
  else show(reading, html.replace("Your text is kept.", "It is still on the clipboard."));
}

function open() {
  box.showModal();
  line.focus();
  previewAll();
  listContacts();
}

async function listContacts() {
  const response = await fetch(box.dataset.contacts).catch(() => null);
  lacksContacts = !response?.ok || response.redirected;
  if (lacksContacts) return;
  who.innerHTML = await response.text();
  who.value = talkingTo;
  if (who.selectedIndex < 0) who.value = talkingTo = "";
}

function previewAll() {
  preview(reading, { text: line.value });
  for (const row of drafts.children) preview(row.lastElementChild, fieldsOf(row));
}

// A button with data-talk-to opens the box on that contact.
document.addEventListener("click", ({ target }) => {
  const chosen = target.closest("[data-talk-to]")?.dataset.talkTo;
  if (!chosen) return;
  if (line.value.trim() && talkingTo && chosen !== talkingTo) {
    addRow({ fields: { text: line.value, who: talkingTo }, from: "Left from the last call" });
    line.value = "";
  }
  talkingTo = chosen;
  remember();
  open();
});
document.querySelector("#heard-open").addEventListener("click", open);
box.querySelector("#heard-close").addEventListener("click", () => box.close());
box.querySelector("#heard-discard").addEventListener("click", () => drafts.replaceChildren());
box.querySelector("#heard-ticked").addEventListener("click", () => {
  drafts.querySelectorAll("li:has(:checked)").forEach(recordDraft);
});
line.addEventListener("paste", paste);
line.addEventListener("input", () => preview(reading, { text: line.value }));
who.addEventListener("change", () => {
  talkingTo = who.value;
  remember();
  preview(reading, { text: line.value });
  for (const row of drafts.children) if (!row.dataset.speaker) preview(row.lastElementChild, fieldsOf(row));
});
drafts.addEventListener("input", (event) => {
  const row = event.target.closest("li");
  if (event.target === textOf(row)) preview(row.lastElementChild, fieldsOf(row));
});
box.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || event.isComposing || !event.target.matches("input, select")) return;
  event.preventDefault();
  if (event.target === line) enter();
  else if (event.target === who) line.focus();
  else recordDraft(event.target.closest("li"));
});
box.addEventListener("input", remember);
new MutationObserver(remember).observe(drafts, { childList: true });

line.value = remembered.line;
remembered.rows.forEach(addRow);
if (line.value.trim() || drafts.querySelector(":checked") || remembered.rows.some((row) => row.fields.who)) {
  document.querySelector("#heard-open").append(element("span", { className: "tag warn" }, "unsent"));
}
// What is kept lasts only as long as the tab.
addEventListener("beforeunload", (event) => {
  if (isWiped()) return;
  if (line.value.trim() || drafts.querySelector(":checked, [role=alert]")) event.preventDefault();
});
