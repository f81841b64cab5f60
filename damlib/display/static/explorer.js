// Moves the curves in the frames of _panels.py. Without this script the stills remain.
// A curve's x and y are shares of its axes, from the lower left; NaN lifts the pen.
"use strict";

const clamp = (share) => Math.min(1, Math.max(0, share));

function drawPath(path, { x, y }) {
  const { width, height } = path.ownerSVGElement.viewBox.baseVal;
  const points = x.map((across, i) =>
    isNaN(across + y[i]) ? "M" : `${(across * width).toFixed(2)},${((1 - y[i]) * height).toFixed(2)} `);
  const strokes = points.join("").split("M").filter(Boolean);
  const parts = path.matches(".markers")
    ? points.filter((point) => point !== "M").map((point) => `M${point}h0`)
    : strokes.map((stroke) => `M${stroke}${path.matches(".fill") ? "Z" : ""}`);
  path.setAttribute("d", parts.join(""));
}

// One pixel a value, which the browser smooths as it stretches the canvas over the cells.
function drawMap(canvas, { x, y, z }, shades) {
  const pixels = new ImageData(x.length, y.length);
  z.forEach((share, i) => pixels.data.set(shades[Math.round(clamp(share) * (shades.length - 1))] ?? [], 4 * i));
  [canvas.width, canvas.height] = [x.length, y.length];
  canvas.getContext("2d", { willReadFrequently: true }).putImageData(pixels, 0, 0);
  const [dx, dy] = [x, y].map((centres) => (centres.at(-1) - centres[0]) / (centres.length - 1));
  canvas.style.transform = `translate(${100 * (x[0] - dx / 2)}%, ${100 * (1 - y[0] + dy / 2)}%)
    scale(${dx * x.length}, ${-dy * y.length})`;
}

// The points of a curve that a pointer at (u, v) may mean: one on each stretch, or a map's cell.
function candidates({ shape, x, y, z }, u, v, { width, height }) {
  const distance = (across, up) => Math.hypot((across - u) * width, (up - v) * height);
  if (z) {
    const [i, j] = [(u - x[0]) / (x[1] - x[0]), (v - y[0]) / (y[1] - y[0])].map(Math.round);
    const value = z[j * x.length + i];
    return isNaN(x[i] + y[j] + value) ? [] : [{ away: 6, at: [x[i], y[j], value] }];
  }
  return x.map((_, i) => {
    const [dx, dy] = shape.matches(".markers") ? [0, 0] : [x[i + 1] - x[i] || 0, y[i + 1] - y[i] || 0];
    const along = ((u - x[i]) * dx * width ** 2 + (v - y[i]) * dy * height ** 2)
      / ((dx * width) ** 2 + (dy * height) ** 2);
    const t = clamp(along || 0);
    const at = [x[i] + t * dx, y[i] + t * dy];
    return { away: distance(...at), at };
  });
}

// To about a thousandth of the axis, which is as fine as a pointer can be.
function valueAt(share, [low, high]) {
  const digits = Math.max(0, Math.ceil(2.5 - Math.log10(Math.abs(high - low))));
  return String(Number((low + share * (high - low)).toFixed(digits))).replace("-", "−");
}

function readOff(plot, curves, event) {
  const [svg, dot, label] = ["svg", "circle", "output"].map((tag) => plot.querySelector(tag));
  let best = { away: 30 };
  if (event) {
    const box = svg.getBoundingClientRect();
    const [u, v] = [(event.clientX - box.left) / box.width, (box.bottom - event.clientY) / box.height];
    for (const curve of curves.filter(({ shape }) => plot.contains(shape) && !shape.matches(".fill"))) {
      for (const near of candidates(curve, u, v, box)) if (near.away <= best.away) best = { ...near, curve };
    }
  }
  dot.setAttribute("visibility", best.at ? "visible" : "hidden");
  label.textContent = "";
  if (!best.at) return;
  const [x, y, z] = Object.values(best.curve.spans).map((span, k) => valueAt(best.at[k], span));
  label.textContent = `${best.curve.name} (${x}, ${y})${z ? `: ${z}` : ""}`;
  label.classList.toggle("low", best.at[1] > 0.75);
  dot.setAttribute("cx", best.at[0] * svg.viewBox.baseVal.width);
  dot.setAttribute("cy", (1 - best.at[1]) * svg.viewBox.baseVal.height);
}

// Returns the function that draws a state: each curve's coordinates in turn, then the read-outs.
function startExplorer(root) {
  const all = (selector) => [...root.querySelectorAll(selector)];
  const data = JSON.parse(root.querySelector("script").textContent);
  const [inputs, plots] = [all("input"), all(".dam-plot")];
  const curves = data.curves.map((curve, i) =>
    ({ ...curve, x: [], y: [], shape: root.querySelector(`[data-curve="${i}"]`) }));

  function draw(items, note = "") {
    root.querySelector(".dam-note").textContent = note;
    root.classList.toggle("dam-stale", !items);
    if (!items) return;
    const next = items.values();
    for (const curve of curves) {
      for (const axis in curve.spans) curve[axis] = unpack(next.next().value);
      (curve.z ? drawMap : drawPath)(curve.shape, curve, data.shades);
    }
    for (const readout of all("dd")) readout.textContent = next.next().value;
    for (const plot of plots) readOff(plot);
  }

  function unpack(item) {
    const { buffer } = Uint8Array.from(atob(item), (c) => c.charCodeAt(0));
    const steps = data.bits === 16 ? new Int16Array(buffer) : new Int32Array(buffer);
    return Array.from(steps, (step) => (step === -(2 ** (data.bits - 1)) ? NaN : step / data.steps));
  }

  function drawSampled() {
    let position = 0;
    inputs.forEach((input, i) => {
      const value = String(data.sliders[i][input.value]).replace("-", "−");
      input.nextElementSibling.textContent = value;
      input.setAttribute("aria-valuetext", value);
      position = position * data.sliders[i].length + Number(input.value);
    });
    draw(data.states[position].map((index) => data.pool[index]));
  }

  for (const plot of plots) {
    plot.onpointermove = plot.onpointerdown = (event) => readOff(plot, curves, event);
    // A finger leaves as it lifts, which is when the value can first be seen.
    plot.onpointerleave = ({ pointerType }) => pointerType === "touch" || readOff(plot);
  }
  root.querySelector(".dam-live").hidden = false;
  root.addEventListener("input", drawSampled);
  if (data.states) drawSampled();
  return draw;
}

document.addEventListener("DOMContentLoaded", () =>
  document.querySelectorAll('[data-damlib="explorer"]').forEach(startExplorer));
