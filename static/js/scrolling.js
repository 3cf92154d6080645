// A table too wide for its panel scrolls, so the keyboard must be able to stop on it.
function offerStops() {
  for (const box of document.querySelectorAll(".panel, .sideways")) {
    if (box.scrollWidth > box.clientWidth) box.tabIndex = 0;
    else if (box !== document.activeElement) box.removeAttribute("tabindex");
  }
}

new ResizeObserver(offerStops).observe(document.querySelector("main"));
