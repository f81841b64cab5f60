// Brings the dam of solid.py to life. Without this script its still remains.
// It paints its own pixels, because WebGL takes seconds a move where there is no graphics card.
"use strict";

const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const crossing = (a, b, y) => a.x + ((b.x - a.x) * (y - a.y)) / (b.y - a.y);

// A corner has x and y in pixels, z towards the eye, and a shade. Each pixel keeps the nearest.
function paintTriangle(surface, shades, a, b, c) {
  if (b.y < a.y) return paintTriangle(surface, shades, b, a, c);
  if (c.y < b.y) return paintTriangle(surface, shades, a, c, b);
  const bx = b.x - a.x, by = b.y - a.y, cx = c.x - a.x, cy = c.y - a.y, area = bx * cy - by * cx;
  if (Math.abs(area) < 1e-6) return;
  // The slopes of z and of the shade, across the screen and down it.
  const bz = b.z - a.z, cz = c.z - a.z, bs = b.shade - a.shade, cs = c.shade - a.shade;
  const zx = (bz * cy - cz * by) / area, zy = (cz * bx - bz * cx) / area;
  const sx = (bs * cy - cs * by) / area, sy = (cs * bx - bs * cx) / area;
  const facing = Math.abs(0.3 * zx - 0.5 * zy + 0.81) / Math.sqrt(1 + zx * zx + zy * zy);
  const light = 0.72 + 0.28 * facing, { pixels, nearest, width } = surface;
  for (let y = Math.ceil(a.y) | 0; y < c.y; y++) {
    const one = crossing(a, c, y), other = y < b.y ? crossing(a, b, y) : crossing(b, c, y);
    for (let x = Math.ceil(Math.min(one, other)) | 0, end = Math.max(one, other); x < end; x++) {
      const at = y * width + x, z = a.z + zx * (x - a.x) + zy * (y - a.y);
      if (z <= nearest[at]) continue;
      const rgb = shades[(a.shade + sx * (x - a.x) + sy * (y - a.y) + 0.5) | 0];
      nearest[at] = z;
      pixels[at] = (light * rgb[0]) | (light * rgb[1]) << 8 | (light * rgb[2]) << 16 | 255 << 24;
    }
  }
}

function paintSheet(surface, shades, rows) {
  rows.slice(1).forEach((row, i) => row.slice(1).forEach((corner, j) => {
    paintTriangle(surface, shades, rows[i][j], rows[i][j + 1], corner);
    paintTriangle(surface, shades, rows[i][j], corner, row[j]);
  }));
}

function startSolid(root) {
  const scene = JSON.parse(root.querySelector("script").textContent);
  const [canvas, colour] = ["canvas", "select"].map((tag) => root.querySelector(tag));
  const inputs = [...root.querySelectorAll("input")], [size, turn, tilt] = inputs;
  const { width, height } = canvas, [, , halfHeight, radius] = scene.reach;
  const image = new ImageData(width, height), nearest = new Float32Array(width * height);
  const surface = { pixels: new Int32Array(image.data.buffer), nearest, width };

  function draw() {
    for (const input of inputs) input.nextElementSibling.textContent = input.value.replace("-", "−");
    root.querySelectorAll(".dam-legend span").forEach((key, i) => (key.hidden = i !== colour.selectedIndex));
    const [a, t] = [turn, tilt].map(({ value }) => (value * Math.PI) / 180), { sin, cos } = Math;
    const right = [-cos(a), sin(a), 0], down = [sin(a) * sin(t), cos(a) * sin(t), -cos(t)];
    const eye = [sin(a) * cos(t), cos(a) * cos(t), sin(t)];
    // One scale for every turn and movement, so that only a tilt changes the dam's size.
    const scale = 0.49 * Math.min(width / radius, height / (radius * Math.abs(sin(t)) + halfHeight * cos(t)));
    const corner = (point, shade = 0) => ({
      x: width / 2 + scale * dot(point, right), y: height / 2 + scale * dot(point, down),
      z: scale * dot(point, eye), shade });
    const [field, drawn] = [scene.fields[colour.selectedIndex], size.value / 100];
    image.data.fill(0);
    nearest.fill(-Infinity);
    paintSheet(surface, scene.shades, scene.rest.map((row, i) => row.map((point, j) =>
      corner(point.map((at, axis) => at + drawn * scene.movement[i][j][axis]), field[i][j]))));
    paintSheet(surface, [scene.rockColour], scene.rock.map((row) => row.map((point) => corner(point))));
    canvas.getContext("2d").putImageData(image, 0, 0);
  }

  canvas.addEventListener("pointerdown", (start) => {
    const [fromTurn, fromTilt] = [turn.valueAsNumber, tilt.valueAsNumber];
    canvas.setPointerCapture(start.pointerId);
    canvas.onlostpointercapture = () => (canvas.onpointermove = null);
    canvas.onpointermove = ({ clientX, clientY }) => {
      const angle = fromTurn + (clientX - start.clientX) / 2;
      turn.value = angle - 360 * Math.round(angle / 360);
      tilt.value = fromTilt + (clientY - start.clientY) / 2;
      draw();
    };
  });
  root.querySelector(".dam-live").hidden = false;
  root.addEventListener("input", draw);
  draw();
}

document.addEventListener("DOMContentLoaded", () =>
  document.querySelectorAll('[data-damlib="solid"]').forEach(startSolid));
