// Draws the timeline. Each thing that the pointer can take has data-item, and a cell also data-row.
import { LABELS_WIDTH, drawCurves, drawOutline } from "./curves.js";
import { control, element, svg } from "./dom.js";
import { layOut, mustFold } from "./layout.js";
import { state } from "./state.js";

/**
 * @typedef {import("./curves.js").Sheet} Sheet
 * @typedef {import("./layout.js").Lane} Lane
 * @typedef {import("./types").Block} Block
 * @typedef {import("./types").Row} Row
 * @typedef {import("./types").View} View
 */

const ROW_HEIGHT = 34;
const GROUP_HEIGHT = 21;
const COUNT_HEIGHT = 15;
const MARGIN = 3;
/** Room to drag the last edge into. */
const SPARE_SHARE = 1.05;
const CHARACTER_PIXELS = 7;

export const scale = {
  pixelsForMs: 1,
  /** During a drag the scale stays, so that the edge follows the pointer. */
  isFrozen: false,
};

/**
 * @param {string} words
 * @param {number} pixels
 */
function fitted(words, pixels) {
  const room = Math.floor(pixels / CHARACTER_PIXELS);
  if (words.length <= room) {
    return words;
  }
  return room > 2 ? `${words.slice(0, room - 1)}…` : "";
}

/**
 * @param {Sheet} sheet
 * @param {Block} block
 */
function across(sheet, block) {
  return { x: sheet.x(block.start), width: block.ms * scale.pixelsForMs };
}

/**
 * @param {Sheet} sheet
 * @param {View} view
 * @param {Block} block
 */
function drawGroup(sheet, view, block) {
  const item = view.items[block.item];
  const { x, width } = across(sheet, block);
  const y = sheet.y + block.depth * GROUP_HEIGHT;
  const runs = item.count > 1 ? ` ×${item.count}` : "";
  const name = fitted(`${item.name || "group"}${item.xon ? ", XON" : ""}`, width - 6 - runs.length * CHARACTER_PIXELS);
  sheet.parts.push(
    svg("rect", {
      class: block.item === state.item ? "group chosen" : "group",
      "data-item": block.item,
      x: x + 1, y: y + 1, width: Math.max(width - 2, 1), height: GROUP_HEIGHT - 3, rx: 4,
    }, svg("title", {}, `${item.name || "group"}${runs}. Drag it to reorder.`)),
    svg("text", { class: "group-name", x: x + 6, y: y + 14 }, name + fitted(runs, width)),
  );
}

/**
 * @param {Sheet} sheet
 * @param {View} view
 * @param {Row} row
 * @param {Block[]} phases
 * @param {boolean} isFolded
 */
function drawRow(sheet, view, row, phases, isFolded) {
  const top = sheet.y;
  const mostVolts = Math.max(...view.levels.map((level) => Math.abs(level.volts)));
  const y = (/** @type {number} */ volts) => top + ROW_HEIGHT / 2 - volts / mostVolts * (ROW_HEIGHT / 2 - 3);
  for (const block of phases) {
    const level = view.items[block.item].levels[row.row];
    const tip = y(view.levels[level].volts);
    const place = across(sheet, block);
    sheet.parts.push(svg("rect", {
      class: "cell", "data-item": block.item, "data-row": row.row, ...place, y: top, height: ROW_HEIGHT,
    }));
    if (level) {
      const kind = `pulse level${level}${block.is_again ? " again" : ""}`;
      sheet.parts.push(svg("rect", { class: kind, ...place, y: Math.min(tip, y(0)), height: Math.abs(tip - y(0)) }));
    }
  }
  sheet.parts.push(svg("line", { class: "zero-line", x1: 0, x2: sheet.width, y1: y(0), y2: y(0) }));
  const other = view.other && view.other.tracks.find((track) => track.row === row.row);
  if (other && !isFolded) {
    drawOutline(sheet, other, y);
  }
  const net = row.net && row.net !== "0" ? `${row.net} V·s` : "";
  sheet.labels.push(
    svg("text", { class: "row-name", x: 0, y: top + 15 }, row.name),
    svg("text", { class: "small", x: 0, y: top + 28 }, row.meaning),
    svg("text", { class: "small end", x: LABELS_WIDTH - 4, y: top + 15 }, net),
  );
  if (view.tracks.some((track) => track.row === row.row)) {
    sheet.labels.push(svg("path", { class: `curve row${row.row}`, d: `M${LABELS_WIDTH - 28} ${top + 25}h24` }));
  }
  sheet.y += ROW_HEIGHT;
}

/**
 * The frames above a phase, a mark if it has a finding, and the edge that changes its length.
 * @param {Sheet} sheet
 * @param {View} view
 * @param {Block} block
 * @param {number} top
 */
function drawHandles(sheet, view, block, top) {
  const item = view.items[block.item];
  const { x, width } = across(sheet, block);
  const reach = Math.min(5, Math.max(width / 3, 1.5));
  const findings = state.findings.filter((finding) => finding.severity !== "note" && item.is_written &&
    finding.file === state.scriptName && finding.line === item.line);
  if (!block.is_again) {
    const count = fitted(String(item.count), width + 1);
    sheet.parts.push(svg("text", { class: "small middle", x: x + width / 2, y: top - 4 }, count));
  }
  if (findings.length) {
    sheet.parts.push(svg("rect", { class: `mark ${findings[0].severity}`, x, width, y: top - 2, height: 3 }));
  }
  if (item.can_count && !block.is_again) {
    sheet.parts.push(svg("path", { class: "grip", d: `M${x + width - 3} ${top - 4}h6l-3 6z` }));
  }
  sheet.parts.push(svg("rect", {
    class: item.can_count ? "edge" : "edge fixed",
    "data-item": block.item,
    x: x + width - reach, width: 2 * reach, y: top - COUNT_HEIGHT, height: sheet.y - top + COUNT_HEIGHT,
  }, svg("title", {}, [`${item.count} frames: ${item.origin}`, ...findings.map((one) => one.message)].join("\n"))));
}

/**
 * @param {Sheet} sheet
 * @param {View} view
 * @param {Row[]} rows
 * @param {Lane} lane
 * @param {boolean} isFolded
 */
function drawLane(sheet, view, rows, lane, isFolded) {
  const phases = lane.blocks.filter((block) => !view.items[block.item].is_group);
  lane.blocks.filter((block) => view.items[block.item].is_group).forEach((block) => drawGroup(sheet, view, block));
  sheet.y += lane.depths * GROUP_HEIGHT + COUNT_HEIGHT;
  const top = sheet.y;
  sheet.labels.push(svg("text", { class: "small end", x: LABELS_WIDTH - 4, y: top - 4 }, "frames"));
  rows.forEach((row) => drawRow(sheet, view, row, phases, isFolded));
  const chosen = phases.find((block) => block.item === state.item);
  const place = rows.findIndex((row) => row.row === state.row);
  if (chosen) {
    sheet.parts.push(svg("rect", { class: "outline", ...across(sheet, chosen), y: top, height: sheet.y - top }));
  }
  if (chosen && place >= 0) {
    const y = top + place * ROW_HEIGHT;
    sheet.parts.push(svg("rect", { class: "outline cursor", ...across(sheet, chosen), y, height: ROW_HEIGHT }));
  }
  phases.forEach((block) => drawHandles(sheet, view, block, top));
  sheet.y += 4;
}

/**
 * The rows from top to bottom: those that share their timing stand together.
 * @param {View} view
 */
export function rowsInOrder(view) {
  const lanes = [...new Set(view.rows.map((row) => row.lane))];
  return lanes.flatMap((lane) => view.rows.filter((row) => row.lane === lane));
}

export function drawTimeline() {
  const view = state.view;
  if (!view) {
    return;
  }
  control("fold").disabled = mustFold(view);
  const isFolded = control("fold").checked || control("fold").disabled;
  const numbers = [...new Set(view.rows.map((row) => row.lane))];
  const lanes = numbers.map((number) => layOut(view, number, isFolded));
  const otherMs = view.other && !isFolded ? view.other.ms : 0;
  const spanMs = SPARE_SHARE * Math.max(1, otherMs, ...lanes.map((lane) => lane.ms));
  const room = element("scroller").clientWidth * 2 ** Number(control("zoom").value);
  if (!scale.isFrozen) {
    scale.pixelsForMs = (room - MARGIN) / spanMs;
  }
  /** @type {Sheet} */
  const sheet = { parts: [], labels: [], y: 1, width: room, x: (ms) => MARGIN + ms * scale.pixelsForMs };
  lanes.forEach((lane, index) => {
    drawLane(sheet, view, view.rows.filter((row) => row.lane === numbers[index]), lane, isFolded);
  });
  if (!isFolded) {
    drawCurves(sheet, view, room / scale.pixelsForMs);
  }
  element("timeline").setAttribute("width", String(Math.floor(room)));
  element("timeline").classList.toggle("painting", state.brush >= 0);
  for (const [id, children] of Object.entries({ timeline: sheet.parts, labels: sheet.labels })) {
    element(id).setAttribute("height", String(sheet.y));
    element(id).replaceChildren(...children);
  }
}

/**
 * @param {number[]} items
 * @param {number} rows a bit for each
 */
export function lightCells(items, rows) {
  for (const cell of element("timeline").querySelectorAll(".cell")) {
    const isInRow = (rows >> Number(cell.getAttribute("data-row")) & 1) === 1;
    cell.classList.toggle("lit", isInRow && items.includes(Number(cell.getAttribute("data-item"))));
  }
}
