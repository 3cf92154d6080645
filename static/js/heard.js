// The heard box. The desk does all the reading: this sends what is typed, and never loses it.
const box = document.querySelector("#heard");
const [who, line, reading, drafts, done] = ["who", "line", "reading", "drafts", "done"].map((name) =>
  box.querySelector(`#heard-${name}`),
);
const remembered = `heard-who-${box.dataset.user}`;
const zone = Intl.DateTimeFormat().resolvedOptions().timeZone;
const keys = new Map(); // a line keeps its key until it is recorded, so a retry records it once
const latest = new WeakMap(); // for each place, the request whose answer it is waiting for
let talkingTo = sessionStorage[remembered] ?? "";
let queue = Promise.resolve();

async function post(action, fields) {
  const token = document.cookie.match(/(?:^|; )csrftoken=([^;]+)/)?.[1];
  const body = new URLSearchParams({ who: talkingTo, zone, csrfmiddlewaretoken: token, ...fields });
  try {
    const response = await fetch(box.dataset[action], { method: "POST", body });
    if (response.redirected) return failure("You have been signed out. Sign in from another tab.");
    if (!response.ok && response.status !== 422) return failure(`The desk refused (${response.status}).`);
    return { ok: response.ok, html: await response.text() };
  } catch {
    return failure("The desk could not be reached.");
  }
}

function failure(cause) {
  return { ok: false, html: `<p class="question" role="alert">${cause} Your text is still here: send it again.</p>` };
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
  if (!keys.has(id)) keys.set(id, crypto.getRandomValues(new Uint32Array(4)).join("-"));
  const key = keys.get(id);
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
  const [text, from, name] = [line.value, talkingTo, who.selectedOptions[0]?.text];
  if (!text.trim()) return;
  line.value = "";
  show(reading, "");
  const { ok, html } = await record({ text });
  if (ok) return;
  if (!line.value && from === talkingTo) {
    line.value = text;
    return show(reading, html);
  }
  // The next line is already under way, so this one waits in the list.
  const row = box.querySelector("template").content.firstElementChild.cloneNode(true);
  textOf(row).value = text;
  if (from) [row.dataset.who, row.querySelector("span").textContent] = [from, name];
  show(row.lastElementChild, html);
  drafts.append(row);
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
  else show(reading, html.replace("Your text is still here: send it", "Paste it"));
}

async function open() {
  box.showModal();
  line.focus();
  const response = await fetch(box.dataset.contacts).catch(() => null);
  if (!response?.ok || response.redirected) return;
  who.innerHTML = await response.text();
  who.value = talkingTo;
  if (who.selectedIndex < 0) who.value = talkingTo = "";
}

document.querySelector("#heard-open").addEventListener("click", open);
box.querySelector("#heard-close").addEventListener("click", () => box.close());
box.querySelector("#heard-discard").addEventListener("click", () => drafts.replaceChildren());
box.querySelector("#heard-ticked").addEventListener("click", () => {
  drafts.querySelectorAll("li:has(:checked)").forEach(recordDraft);
});
line.addEventListener("paste", paste);
line.addEventListener("input", () => preview(reading, { text: line.value }));
who.addEventListener("change", () => {
  sessionStorage[remembered] = talkingTo = who.value;
  preview(reading, { text: line.value });
  for (const row of drafts.children) if (!row.dataset.speaker) preview(row.lastElementChild, fieldsOf(row));
});
drafts.addEventListener("input", (event) => {
  const row = event.target.closest("li");
  if (event.target === textOf(row)) preview(row.lastElementChild, fieldsOf(row));
});
box.addEventListener("keydown", (event) => {
  event.stopPropagation(); // the page's shortcuts must not act behind the box
  if (event.key !== "Enter" || event.isComposing || !event.target.matches("input, select")) return;
  event.preventDefault();
  if (event.target === line) enter();
  else if (event.target === who) line.focus();
  else recordDraft(event.target.closest("li"));
});
addEventListener("beforeunload", (event) => {
  if (line.value.trim() || drafts.querySelector(":checked, [role=alert]")) event.preventDefault();
});
