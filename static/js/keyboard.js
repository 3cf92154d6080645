// Any element with data-key="x" or data-key="g x" answers to those keys, and is listed under "?".
let prefix = "";

function activate(element) {
  if (element.matches("input, select, textarea")) element.focus();
  else element.click();
}

function step(by) {
  const links = [...document.querySelectorAll("main tbody tr")]
    .map((row) => row.querySelector("a"))
    .filter(Boolean);
  links[Math.max(links.indexOf(document.activeElement) + by, 0)]?.focus();
}

function listShortcuts() {
  const list = document.querySelector("#shortcuts dl");
  list.querySelectorAll(".found").forEach((item) => item.remove());
  for (const element of document.querySelectorAll("[data-key]")) {
    const keys = Object.assign(document.createElement("dt"), { className: "found" });
    const action = Object.assign(document.createElement("dd"), { className: "found" });
    keys.append(Object.assign(document.createElement("kbd"), { textContent: element.dataset.key }));
    action.textContent = element.dataset.label ?? element.firstChild.textContent;
    list.append(keys, action);
  }
  document.querySelector("#shortcuts").showModal();
}

document.addEventListener("click", (event) => {
  if (event.target.closest("#help")) listShortcuts();
});

document.addEventListener("keydown", (event) => {
  const field = event.target.closest("input, select, textarea");
  if (field) {
    if (event.key === "Escape") field.blur();
    const sends = event.ctrlKey || event.metaKey || field.matches("select");
    if (event.key === "Enter" && sends && field.form) {
      event.preventDefault();
      field.form.requestSubmit();
    }
    return;
  }
  if (event.ctrlKey || event.metaKey || event.altKey || event.key === "Shift") return;
  const keys = prefix + event.key;
  prefix = keys === "g" ? "g " : "";
  const target = [...document.querySelectorAll("[data-key]")].find((e) => e.dataset.key === keys);
  if (target) {
    event.preventDefault();
    activate(target);
  } else if (keys === "j" || keys === "k") {
    step(keys === "j" ? 1 : -1);
  }
});
