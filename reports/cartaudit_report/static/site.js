// Typesets the mathematics, filters the errata, and unfolds what a link points into.
// Every page can be read without it.
"use strict";

function typeset() {
  for (const element of document.querySelectorAll(".math")) {
    const tex = element.textContent;
    try {
      katex.render(tex, element, {
        displayMode: element.classList.contains("display"),
        strict: "ignore",
        trust: false,
        maxSize: 40,
      });
    } catch (error) {
      element.textContent = tex;
      element.title = error.message;
      element.classList.add("unset");
    }
  }
}

// An equation that is a little too wide shrinks to fit. One that is much too wide scrolls.
function fitEquations() {
  const equations = [...document.querySelectorAll(".math.display")];
  for (const equation of equations) equation.style.fontSize = "";
  const shares = equations.map((equation) => equation.clientWidth / equation.scrollWidth);
  equations.forEach((equation, index) => {
    if (shares[index] < 1) equation.style.fontSize = `${Math.max(0.7, 0.98 * shares[index])}em`;
  });
}

function revealTarget() {
  const target = document.getElementById(location.hash.slice(1));
  if (!target) return;
  for (let node = target; node; node = node.parentElement) {
    if (node instanceof HTMLDetailsElement) node.open = true;
  }
  if (target.matches(".claim")) target.querySelector("details").open = true;
  target.scrollIntoView();
}

// A page holds each listing once, at its end. A block's links become copies when it is unfolded.
function unfoldCodeInPlace() {
  for (const fold of document.querySelectorAll("details.twins")) {
    fold.addEventListener("toggle", () => {
      const links = fold.querySelectorAll(":scope > a");
      for (const link of links) {
        const copy = document.getElementById(link.hash.slice(1)).cloneNode(true);
        copy.removeAttribute("id");
        copy.open = links.length <= 2;
        link.replaceWith(copy);
      }
    });
  }
}

const orders = {
  rank: (a, b) => a.rank - b.rank,
  place: (a, b) => a.place - b.place,
  size: (a, b) => b.size - a.size,
  verdict: (a, b) => a.verdict.localeCompare(b.verdict),
};

function filterErrata(form) {
  const { words, source, verdict, order } = form.elements;
  const sections = [...document.querySelectorAll(".errata")];
  const headers = document.querySelectorAll(".errata th[data-order]");
  const texts = new Map([...document.querySelectorAll(".errata tbody tr")].map(
    (row) => [row, row.textContent.toLowerCase()]));
  let direction = 1;

  function matches(row) {
    return words.value.toLowerCase().split(/\s+/).every((word) => texts.get(row).includes(word)) &&
      ["", row.dataset.source].includes(source.value) &&
      ["", row.dataset.verdict].includes(verdict.value);
  }

  function filter() {
    let shown = 0;
    for (const section of sections) {
      const rows = [...section.querySelector("tbody").rows];
      for (const row of rows) row.hidden = !matches(row);
      const count = rows.filter((row) => !row.hidden).length;
      section.hidden = count === 0;
      shown += count;
    }
    form.querySelector("output").value = `${shown} of ${texts.size}`;
  }

  function sort() {
    for (const body of document.querySelectorAll(".errata tbody")) {
      body.append(...[...body.rows].sort(({ dataset: a }, { dataset: b }) =>
        direction * orders[order.value](a, b) || orders.rank(a, b)));
    }
    const rising = (direction > 0) !== (order.value === "size");
    for (const header of headers) {
      const sorted = header.dataset.order === order.value;
      header.setAttribute("aria-sort", !sorted ? "none" : rising ? "ascending" : "descending");
    }
  }

  for (const header of headers) {
    const button = document.createElement("button");
    button.append(...header.childNodes);
    header.append(button);
    header.addEventListener("click", () => {
      direction = order.value === header.dataset.order ? -direction : 1;
      order.value = header.dataset.order;
      sort();
    });
  }
  order.addEventListener("change", () => {
    direction = 1;
    sort();
  });
  form.addEventListener("input", filter);
  form.addEventListener("change", filter);
  form.addEventListener("submit", (event) => event.preventDefault());
  form.hidden = false;
  filter();
}

document.querySelectorAll("form.filters").forEach(filterErrata);
typeset();
unfoldCodeInPlace();
revealTarget();
addEventListener("load", () => document.fonts.ready.then(fitEquations));
addEventListener("resize", fitEquations);
addEventListener("hashchange", revealTarget);
