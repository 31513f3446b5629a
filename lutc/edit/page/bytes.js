// The bytes that are sent. Pointing at one lights its phases, and the chosen phase outlines its bytes.
import { choose } from "./commands.js";
import { element, html, rebuild } from "./dom.js";
import { state } from "./state.js";
import { lightCells } from "./timeline.js";

/** @typedef {import("./types").Register} Register */

const LONGEST_SETTING = 8;
const INVITATION = "Point at a byte to light its phase";

/** @type {import("./types").Byte[]} */
let bytes = [];
/** @type {Register[] | null} */
let drawnFrom = null;
let pointedAt = -1;

function spans() {
  return [...element("bytes").querySelectorAll(".byte")];
}

/** @param {number} index */
function pointAt(index) {
  const byte = bytes[index];
  pointedAt = byte ? index : -1;
  spans().forEach((span, place) => span.classList.toggle("lit", place === index));
  element("byte-meaning").textContent = element("byte-meaning").title = byte ? byte.meaning : INVITATION;
  lightCells(byte ? byte.items : [], byte ? byte.rows : 0);
}

function chooseItsPhase() {
  const byte = bytes[pointedAt];
  const row = byte && state.view && state.view.rows.find((one) => byte.rows >> one.row & 1);
  if (row && byte.items.length) {
    choose(byte.items[0], row.row);
  }
}

/** @param {Register} register */
function registerRow(register) {
  const kind = register.bytes.length > LONGEST_SETTING ? "table" : "setting";
  return html("div", { class: kind, "data-code": register.code },
    html("span", { class: "name" }, `0x${register.code} ${register.name}`),
    ...register.bytes.map(() => html("span", { class: "byte" })));
}

export function drawBytes() {
  const registers = state.view ? state.view.registers : [];
  const shapes = registers.map((register) => [register.code, register.name, register.bytes.length]);
  rebuild(element("bytes"), [state.wave, state.panel, shapes], () => registers.map(registerRow));
  bytes = registers.flatMap((register) => register.bytes);
  spans().forEach((span, index) => {
    const { hex, items, rows } = bytes[index];
    if (registers !== drawnFrom) {
      span.classList.toggle("changed", Boolean(span.textContent) && span.textContent !== hex);
      span.classList.toggle("zero", hex === "00");
    }
    if (span.textContent !== hex) {
      span.textContent = hex;
    }
    span.classList.toggle("chosen", items.includes(state.item) && (rows >> state.row & 1) === 1);
  });
  drawnFrom = registers;
  if (pointedAt >= 0) {
    pointAt(pointedAt);
  }
}

export function setUpBytes() {
  const holder = element("bytes");
  holder.addEventListener("pointerover", (event) => pointAt(spans().indexOf(/** @type {Element} */ (event.target))));
  holder.addEventListener("pointerleave", () => pointAt(-1));
  holder.addEventListener("blur", () => pointAt(-1));
  holder.addEventListener("click", chooseItsPhase);
  holder.addEventListener("keydown", (event) => {
    if (event.key === "ArrowRight" || event.key === "ArrowLeft") {
      pointAt(Math.max(Math.min(pointedAt + (event.key === "ArrowRight" ? 1 : -1), bytes.length - 1), 0));
    } else if (event.key === "Enter") {
      chooseItsPhase();
    }
  });
}
