// The site's twin of Key.reply.
"use strict";

function startExercise(form) {
  const [replies, otherwise, tolerance] = JSON.parse(atob(form.dataset.rules));

  function reply(text) {
    // A Japanese keyboard types full-width digits, and a long vowel or a stop for the two marks.
    const plain = text.normalize("NFKC").replace(/[−ー]/, "-").replace("。", ".").replace(/\s/g, "");
    // A comma may be a decimal mark or group thousands; either reading may be the one meant.
    const readings = [plain.replace(",", "."), plain.replace(/,(?=\d{3}(\D|$))/g, "")]
      .map(Number).filter(Number.isFinite);
    if (!plain || !readings.length) return "The answer is a single number.";
    const match = replies.find(([value]) =>
      readings.some((number) => Math.abs(number - value) <= tolerance * (Math.abs(value) || 1)));
    return match ? match[1] : otherwise;
  }

  form.hidden = false;
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    form.querySelector("output").textContent = reply(form.querySelector("input").value);
  });
}

document.addEventListener("DOMContentLoaded", () =>
  document.querySelectorAll('[data-damlib="exercise"]').forEach(startExercise));
