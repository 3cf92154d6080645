// Runs in the page, after axe. Each function gives a list of what is wrong.
window.inspection = (() => {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const shown = (selector) => all(selector).filter((each) => each.checkVisibility());
  const quoted = (node) => node.outerHTML.replace(/\s+/g, " ").slice(0, 140);
  const shapeOf = (node) => [...new Set([node, ...node.querySelectorAll("*")].map((each) => each.tagName + each.classList))].sort().join();

  // Axe takes seconds over a long list, whose rows are all alike. Two of each shape stay.
  function thin() {
    for (const list of all("main :is(tbody, select, optgroup, datalist, ul, ol, svg, g, .sheet)").reverse()) {
      const counts = {};
      for (const row of [...list.children]) {
        const shape = shapeOf(row);
        counts[shape] = (counts[shape] ?? 0) + 1;
        if (counts[shape] > 2) row.remove();
      }
    }
  }

  async function byAxe({ only, exclude = [] }) {
    const rules = { "target-size": { enabled: true }, "label-content-name-mismatch": { enabled: true } };
    const options = { resultTypes: ["violations"], selectors: false, preload: false };
    const { violations } = await axe.run({ exclude }, { ...options, ...(only ? { runOnly: only } : { rules }) });
    return violations.map(({ id, nodes: [node] }) => `${id}: ${node.html.slice(0, 140)} ${node.failureSummary}`);
  }

  function unworded() {
    const unsigned = shown(".rise, .fall").filter((each) => !/[-+−▲▼]|\p{L}{2}/u.test(each.textContent));
    const unnamed = shown("main svg").filter((each) => !each.closest("[aria-label], [aria-labelledby], [aria-hidden]")?.matches("svg, [role=img]"));
    return [
      ...unsigned.map((each) => `only colour gives the direction: ${quoted(each)}`),
      ...unnamed.map((each) => `a picture has no text: ${quoted(each)}`),
    ];
  }

  async function cramped() {
    await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    const { scrollWidth, clientWidth } = document.documentElement;
    const scrolls = (each) => each.scrollWidth > each.clientWidth + 1 && getComputedStyle(each).overflowX === "auto";
    const scrolling = all(":is(main, dialog) :is(div, section, article, form, nav, details, figure), dialog").filter(scrolls);
    const holdsAGrid = (each) => each.matches("nav") || each.querySelector("table, svg");
    return [
      ...(scrollWidth > clientWidth ? [`the page is ${scrollWidth} px wide in a window of ${clientWidth}`] : []),
      ...scrolling.filter((each) => !holdsAGrid(each)).map((each) => `text scrolls sideways: ${quoted(each)}`),
      ...scrolling.filter((each) => each.tabIndex < 0 && !each.matches("nav, dialog")).map((each) => `the keyboard cannot scroll ${quoted(each)}`),
    ];
  }

  const links = () => all("a[href^='/'], a[href^='?']").map((each) => new URL(each.getAttribute("href"), location)).map((url) => url.pathname + url.search);

  return { thin, byAxe, unworded, cramped, links };
})();
