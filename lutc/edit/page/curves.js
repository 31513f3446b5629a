// The time axis, and the running impulse and lightness under the rows.
import { svg } from "./dom.js";
import { tickStep } from "./layout.js";

/**
 * @typedef {import("./types").Track} Track
 * @typedef {{ parts: Element[], labels: Element[], y: number, width: number, x: (ms: number) => number }} Sheet
 */

export const LABELS_WIDTH = 104;
const [TIME, VOLTS, IMPULSE, LIGHTNESS, NUMBERS_IN_A_POINT] = [0, 1, 2, 3, 4];
const CURVE_HEIGHT = 44;
const TICK_PIXELS = 90;

/**
 * @param {Track} track
 * @param {number} which
 */
function column(track, which) {
  return track.points.filter((_, index) => index % NUMBERS_IN_A_POINT === which);
}

/**
 * Another version's levels, as a line over a row.
 * @param {Sheet} sheet
 * @param {Track} track
 * @param {(volts: number) => number} y
 */
export function drawOutline(sheet, track, y) {
  const volts = column(track, VOLTS);
  const steps = column(track, TIME).map((ms, index) => `V${y(volts[index])}H${sheet.x(ms)}`);
  sheet.parts.push(svg("path", { class: "curve other", d: `M${sheet.x(0)} ${y(0)}${steps.join("")}V${y(0)}` }));
}

/**
 * @param {Sheet} sheet
 * @param {Track[]} tracks
 * @param {number} which
 * @param {number[]} range
 * @param {string[]} words the title, and the ends of the range
 */
function drawCurve(sheet, tracks, which, [least, most], [title, low, high]) {
  const top = sheet.y + 8;
  const y = (/** @type {number} */ value) => top + CURVE_HEIGHT * (most - value) / (most - least);
  for (const level of least < 0 ? [0] : [least, most]) {
    sheet.parts.push(svg("line", { class: "grid", x1: 0, x2: sheet.width, y1: y(level), y2: y(level) }));
  }
  for (const track of tracks) {
    const values = column(track, which);
    const points = column(track, TIME).map((ms, index) => `${sheet.x(ms).toFixed(1)},${y(values[index]).toFixed(1)}`);
    sheet.parts.push(svg("polyline", { class: `curve row${track.row}`, points: points.join(" ") }));
  }
  sheet.labels.push(
    svg("text", { x: 0, y: top + CURVE_HEIGHT / 2 + 4 }, title),
    svg("text", { class: "small end", x: LABELS_WIDTH - 4, y: top + 6 }, high),
    svg("text", { class: "small end", x: LABELS_WIDTH - 4, y: top + CURVE_HEIGHT }, low),
  );
  sheet.y = top + CURVE_HEIGHT + 2;
}

/**
 * @param {Sheet} sheet
 * @param {import("./types").View} view
 * @param {number} spanMs
 */
export function drawCurves(sheet, view, spanMs) {
  const most = Math.max(0.1, ...view.tracks.map((track) => Math.max(...column(track, IMPULSE).map(Math.abs))));
  drawCurve(sheet, view.tracks, IMPULSE, [-most, most], ["impulse, V·s", `-${most.toFixed(1)}`, most.toFixed(1)]);
  if (view.has_lightness) {
    drawCurve(sheet, view.tracks, LIGHTNESS, [0, 1], ["ink, estimated", "black", "white"]);
  }
  const step = tickStep(spanMs, sheet.width / TICK_PIXELS);
  for (let tick = 0; sheet.x(tick * step) < sheet.width - 50; tick++) {
    const x = sheet.x(tick * step);
    sheet.parts.push(
      svg("line", { class: "grid", x1: x, x2: x, y1: sheet.y, y2: sheet.y + 14 }),
      svg("text", { class: "small", x: x + 3, y: sheet.y + 13 }, `${Number((tick * step).toPrecision(6))} ms`),
    );
  }
  sheet.y += 17;
}
