// The open menu covers part of the page, so it closes once attention goes elsewhere.
const more = document.querySelector(".masthead details");

for (const type of ["click", "focusin"]) {
  document.addEventListener(type, ({ target }) => {
    if (more && !more.contains(target)) more.open = false;
  });
}

more?.addEventListener("keydown", ({ key }) => {
  if (key !== "Escape") return;
  more.open = false;
  more.querySelector("summary").focus();
});
