// Reads out a chart under the pointer, a finger or the arrow keys. Dragging chooses a range.
const SVG = "http://www.w3.org/2000/svg";

function explore(chart) {
  const figure = chart.closest(".explorer");
  const output = figure.querySelector("output");
  const stops = JSON.parse(chart.dataset.stops); // each is [place, x, words]
  const cursor = chart.appendChild(document.createElementNS(SVG, "path"));
  const last = stops.length - 1;
  let at = last;
  let anchor = null;
  let pressedAt = 0;

  function show(index) {
    at = Math.min(Math.max(index, 0), last);
    const [from, to] = [stops[anchor ?? at][0], stops[at][0]];
    cursor.setAttribute("d", `M${from} ${chart.dataset.top}H${to}V${chart.dataset.bottom}H${from}z`);
    output.textContent = stops[at][2];
    output.className = "strong";
  }

  function nearest(event) {
    const { x } = new DOMPoint(event.clientX, 0).matrixTransform(chart.getScreenCTM().inverse());
    const distance = (index) => Math.abs(stops[index][0] - x);
    return stops.reduce((best, _, index) => (distance(index) < distance(best) ? index : best), 0);
  }

  function zoom() {
    if (anchor !== null && anchor !== at) {
      const address = new URL(location);
      address.searchParams.set("start", stops[Math.min(anchor, at)][1]);
      address.searchParams.set("end", stops[Math.max(anchor, at)][1]);
      address.searchParams.delete("page");
      location.assign(address);
    }
    anchor = null;
  }

  const zooms = "zooms" in figure.dataset;
  cursor.classList.add("cursor");
  chart.tabIndex = 0;
  chart.addEventListener("pointermove", (event) => show(nearest(event)));
  chart.addEventListener("pointerdown", (event) => {
    // A finger that slides is reading the chart, so only a mouse or a pen drags a range.
    anchor = zooms && event.pointerType !== "touch" && event.button === 0 ? nearest(event) : null;
    pressedAt = event.clientX;
    chart.setPointerCapture(event.pointerId);
    show(nearest(event));
  });
  chart.addEventListener("pointerup", (event) => {
    if (Math.abs(event.clientX - pressedAt) < 8) anchor = null;
    zoom();
  });
  chart.addEventListener("focus", () => show(at));
  chart.addEventListener("keydown", (event) => {
    if (event.key === "Enter") zoom();
    const moves = { ArrowLeft: at - 1, ArrowRight: at + 1, PageUp: at - 20, PageDown: at + 20, Home: 0, End: last };
    const to = moves[event.key];
    if (to === undefined) return;
    event.preventDefault();
    anchor = zooms && event.shiftKey ? (anchor ?? at) : null;
    show(to);
  });
}

document.querySelectorAll(".explorer [data-stops]").forEach(explore);
