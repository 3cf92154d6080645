// The Record form. Enter frees it at once for the next row, so no key is lost while the desk
// answers. Rows go in the order typed, and each is kept until it is recorded or discarded.
import { FIELDS, button, defaultOf, element, fill, isTick, labelOf, parse, reveal } from "./dom.js";
import { forget, save } from "./drafts.js";
import { morph } from "./morph.js";
import { SIGNED_OUT, report, request, signInLink } from "./requests.js";
import { keep, kept, randomKey } from "./store.js";

const form = document.querySelector("#record");
const address = form.getAttribute("action");
const waiting = document.querySelector("#waiting");
const field = (name) => form.elements.namedItem(name);
const THE_CALL = ["series", "period", "source", "contact", "origin"];
const OF_THE_MARKET = ["#ports", "#priced-as", "#particulars", "#id_time_helptext", "#market"];

// Each is { fields, troubles }, and has troubles once it has failed.
let rows = (kept("rows") ?? []).map((row) => ({ troubles: [{ text: "No answer came." }], ...row }));
let queue = Promise.resolve();
let following = null; // the page of a market that has just been chosen, until it arrives
let isPeriodChosen = false; // since the market was
let isBegun = Boolean(field("price").value);

function update(page, ...parts) {
  for (const part of parts) morph(document.querySelector(part), page.querySelector(part));
}

// The address names the market, so that a reload or a new sign-in comes back to it.
function nameTheMarket() {
  const given = new URLSearchParams({ series: field("series").value });
  if (field("confirms").value) given.set("confirms", field("confirms").value);
  history.replaceState(null, "", `${address}?${given}`);
}

async function followTheMarket() {
  nameTheMarket();
  if (isBegun) save(form);
  else forget(form);
  isPeriodChosen = false;
  const asked = request(location.href);
  following = asked;
  const { text, cause } = await asked;
  if (following !== asked) return;
  following = null;
  report(cause);
  if (cause) return;
  const page = parse(text);
  const period = field("period");
  const chosen = period.value;
  period.replaceChildren(...page.querySelector("#id_period").children);
  const isOffered = [...period.options].some((each) => each.value === chosen);
  period.value = isPeriodChosen && isOffered ? chosen : defaultOf(period);
  update(page, ...OF_THE_MARKET);
  if (isBegun) save(form);
}

function clearForTheNext() {
  const isFromTheLog = /^\d/.test(field("origin").value);
  const carried = isFromTheLog ? [...THE_CALL, "time", "received"] : THE_CALL;
  for (const each of form.querySelectorAll(FIELDS)) {
    each.removeAttribute("aria-invalid");
    if (carried.includes(each.name)) continue;
    if (isTick(each)) fill(each, false);
    else fill(each, each.options ? defaultOf(each) : "");
  }
  if (field("as_premium")) field("as_premium").checked = field("as_premium").defaultChecked;
  field("kind").value = "bid";
  field("key").value = randomKey();
  field("confirms").value = "";
  form.querySelectorAll(".errorlist, .notice").forEach((each) => each.remove());
  document.querySelector("#confirming")?.remove();
  isBegun = false;
  forget(form);
  nameTheMarket();
  field("kind").focus();
}

function troublesOn(page) {
  return [...page.querySelectorAll("#record .errorlist, #record .notice.error, main > .error")].map((each) => {
    const at = each.closest(".field")?.querySelector(FIELDS);
    return { name: at?.name, text: `${at ? `${labelOf(at)}: ` : ""}${each.textContent.trim()}` };
  });
}

async function send(row, { market, hasPeriod }) {
  const fields = new URLSearchParams(row.fields);
  if (market) {
    // It was sent before its market's own fields arrived, so it takes them as they come.
    const page = parse((await market).text ?? "");
    const period = page.querySelector("#id_period");
    if (period && !hasPeriod) fields.set("period", defaultOf(period));
    fields.delete("as_premium");
    if (page.querySelector("#id_as_premium[checked]")) fields.set("as_premium", "on");
    row.fields = String(fields);
  }
  fields.set("ongoing", field("ongoing").value);
  const { text = "", cause } = await request(address, fields);
  const page = parse(text);
  const troubles = cause ? [{ text: cause }] : troublesOn(page);
  if (troubles.length) {
    row.troubles = troubles;
    document.querySelector("#outcome").replaceChildren();
    return isBegun ? list() : putBack(row);
  }
  drop(row);
  field("ongoing").value = page.querySelector("[name=ongoing]").value;
  update(page, "#outcome", "#companies", "#contacts");
  if (fields.get("series") === field("series").value) update(page, "#market");
}

function drop(row) {
  rows = rows.filter((each) => each !== row);
  list();
}

const inHand = () => ({ fields: String(new URLSearchParams(new FormData(form))) });

function explain(troubles) {
  return troubles.flatMap(({ text }) => (text === SIGNED_OUT ? [`${text} `, signInLink()] : [`${text} `]));
}

async function putBack(row) {
  if (isBegun) rows.push({ ...inHand(), troubles: [{ text: "You set it aside." }] });
  clearForTheNext();
  isBegun = true;
  const fields = new URLSearchParams(row.fields);
  const isElsewhere = fields.get("series") !== field("series").value;
  field("series").value = fields.get("series");
  if (isElsewhere) await followTheMarket();
  for (const each of form.querySelectorAll(`${FIELDS}, [name=key], [name=confirms]`)) {
    fill(each, isTick(each) ? fields.getAll(each.name).includes(each.value) : (fields.get(each.name) ?? ""));
  }
  nameTheMarket();
  save(form);
  drop(row);
  form.prepend(element("p", { className: "notice error", role: "alert" }, "Not recorded. ", ...explain(row.troubles)));
  const wrong = row.troubles.map(({ name }) => form.querySelector(`[name="${name}"]`)).filter(Boolean);
  for (const each of wrong) {
    each.ariaInvalid = "true";
    reveal(each);
  }
  (wrong[0] ?? field("price")).focus();
}

function list() {
  keep("rows", rows);
  const item = (row) => {
    const fields = new URLSearchParams(row.fields);
    const what = `Not recorded: the ${fields.get("kind")} at ${fields.get("price")} from ${fields.get("source")}. `;
    const actions = [button("Put it back", () => putBack(row)), " ", button("Discard it", () => drop(row))];
    return element("p", { className: "notice error typed" }, what, ...explain(row.troubles), " ", ...actions);
  };
  waiting.replaceChildren(...rows.filter((row) => row.troubles).map(item));
}

form.addEventListener("input", ({ target }) => (isBegun ||= target !== field("series")));
field("period").addEventListener("input", () => (isPeriodChosen = true));
field("series").addEventListener("change", followTheMarket);
form.addEventListener("submit", (event) => {
  event.preventDefault();
  const row = inHand();
  const awaited = { market: following, hasPeriod: isPeriodChosen };
  rows.push(row);
  list();
  clearForTheNext();
  queue = queue.then(() => send(row, awaited)).catch(reportError);
});
list();
