// Refuses what is too large before it is sent, and shows how the sending goes.
const importForm = document.querySelector("#import");
const sending = document.querySelector("#sending");
const MOST_PASTED_BYTES = 2_000_000; // Django takes 2.5 MB of fields in one request

function limit(field, size, most, message) {
  field.setCustomValidity(size > most ? message : "");
  if (size > most) field.reportValidity();
}

importForm.elements.file.addEventListener("change", ({ target }) => {
  const most = Number(target.dataset.mostBytes);
  const message = `The file is over ${most / 2 ** 20} MB. Split it up.`;
  limit(target, target.files[0]?.size ?? 0, most, message);
});

importForm.elements.cells.addEventListener("input", ({ target }) => {
  const message = "That is over 2 MB of cells. Save them as a file, and choose it above.";
  limit(target, new Blob([target.value]).size, MOST_PASTED_BYTES, message);
});

function show(words, share) {
  const bar = sending.querySelector("progress");
  if (share < 1) bar.value = share;
  else bar.removeAttribute("value");
  sending.querySelector("span").textContent = words;
  sending.hidden = false;
}

importForm.addEventListener("htmx:beforeSend", ({ detail }) => {
  show("Sending", 0);
  detail.xhr.upload.addEventListener("progress", ({ loaded, total }) => {
    show(loaded < total ? "Sending" : "Reading and checking", loaded / total);
  });
});

importForm.addEventListener("htmx:afterRequest", () => {
  sending.hidden = true;
});
