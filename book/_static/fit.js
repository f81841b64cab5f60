// On a narrow screen, shrink a formula that would overflow. Past the limit it scrolls instead.
"use strict";

function fitFormulas(part) {
  const formulas = [...part.querySelectorAll("div.math")];
  for (const formula of formulas) formula.style.fontSize = "";
  // All are measured before any is changed, or each would cost a new layout of the page.
  const fits = formulas.map((formula) => formula.clientWidth / formula.scrollWidth);
  formulas.forEach((formula, i) => {
    if (fits[i] < 1) formula.style.fontSize = `${Math.max(0.7, fits[i] - 0.01)}em`;
  });
}

const fitAll = () => fitFormulas(document);
window.addEventListener("load", () => window.MathJax?.startup?.promise.then(fitAll));
window.addEventListener("resize", fitAll);
// A folded formula has no width until it is opened.
document.addEventListener("toggle", ({ target }) => fitFormulas(target), true);
