// Drags on the timeline: an edge changes a length, a brush paints, and a group or phase is reordered.
import { choose, cycleLevel, reviseChosen } from "./commands.js";
import { element, svg } from "./dom.js";
import { childrenOf } from "./layout.js";
import { inTurn, newGesture, redraw, revise, state } from "./state.js";
import { scale } from "./timeline.js";

/**
 * @typedef {{ move: (event: PointerEvent) => void, end: () => void }} Drag
 * @typedef {import("./types").View} View
 */

/** A press that moves less than this is a click. */
const CLICK_PIXELS = 6;
const PAINT_STEP_PIXELS = 2;

/**
 * @param {Element} part
 * @param {"item" | "row"} name
 */
function numberOf(part, name) {
  return Number(part.getAttribute(`data-${name}`));
}

/**
 * @param {View} view
 * @param {number} index
 * @param {number} startX
 * @returns {Drag}
 */
function dragEdge(view, index, startX) {
  const item = view.items[index];
  const pixelsForAFrame = scale.pixelsForMs * item.ms / item.count || 1;
  const gesture = newGesture();
  let frames = item.count;
  scale.isFrozen = true;
  return {
    move(event) {
      const wanted = Math.max(1, item.count + Math.round((event.clientX - startX) / pixelsForAFrame));
      if (wanted !== frames) {
        frames = wanted;
        revise(() => ({ kind: "count", item: index, value: String(wanted) }), gesture);
      }
    },
    end() {
      inTurn(() => {
        scale.isFrozen = false;
      });
    },
  };
}

/**
 * @param {PointerEvent} start
 * @returns {Drag}
 */
function dragBrush(start) {
  /** @type {import("./types").Cell[]} */
  const cells = [];
  const gesture = newGesture();
  const boxes = [...element("timeline").querySelectorAll(".cell")].map((cell) => ({
    item: numberOf(cell, "item"), row: numberOf(cell, "row"), box: cell.getBoundingClientRect(),
  }));
  let last = start;
  /**
   * Takes every cell on the way, however fast the pointer went.
   * @param {PointerEvent} event
   */
  function move(event) {
    const [dx, dy] = [event.clientX - last.clientX, event.clientY - last.clientY];
    const steps = Math.ceil(Math.hypot(dx, dy) / PAINT_STEP_PIXELS) || 1;
    for (let step = 1; step <= steps; step++) {
      const [x, y] = [last.clientX + dx * step / steps, last.clientY + dy * step / steps];
      const under = boxes.find(({ box }) => x >= box.left && x < box.right && y >= box.top && y < box.bottom);
      if (under && !cells.some((cell) => cell.item === under.item && cell.row === under.row)) {
        cells.push({ item: under.item, row: under.row });
        revise(() => ({ kind: "level", value: String(state.brush), cells }), gesture);
      }
    }
    last = event;
  }
  move(start);
  return { move, end: redraw };
}

/**
 * @param {View} view
 * @param {number} index
 * @param {number} startX
 * @param {() => void} onClick
 * @returns {Drag}
 */
function dragItem(view, index, startX, onClick) {
  const timeline = element("timeline");
  const siblings = childrenOf(view, view.items[index].parent, view.items[index].lane);
  const boxes = siblings.map((sibling) => {
    const part = timeline.querySelector(`.group[data-item="${sibling}"], .cell[data-item="${sibling}"]`);
    return (part || timeline).getBoundingClientRect();
  });
  const own = siblings.indexOf(index);
  const marker = svg("line", { class: "drop", y1: 0, y2: "100%" });
  let place = own;
  let isClick = true;
  return {
    move(event) {
      isClick = isClick && Math.abs(event.clientX - startX) < CLICK_PIXELS;
      place = isClick ? own : Math.max(boxes.filter((box) => box.left <= event.clientX).length - 1, 0);
      const x = (place < own ? boxes[place].left : boxes[place].right) - timeline.getBoundingClientRect().left;
      marker.setAttribute("x1", String(x));
      marker.setAttribute("x2", String(x));
      marker.remove();
      if (place !== own) {
        timeline.append(marker);
      }
    },
    end() {
      marker.remove();
      if (isClick) {
        onClick();
      } else if (place !== own) {
        reviseChosen("move", String(place - own));
      }
    },
  };
}

/**
 * @param {View} view
 * @param {Element} part
 * @param {PointerEvent} event
 */
function beginDrag(view, part, event) {
  const index = numberOf(part, "item");
  const isCell = part.classList.contains("cell");
  const ownRows = view.rows.filter((row) => row.lane === view.items[index].lane).map((row) => row.row);
  const keptRow = ownRows.includes(state.row) ? state.row : ownRows[0];
  const row = isCell ? numberOf(part, "row") : keptRow;
  const wasChosen = isCell && index === state.item && row === state.row;
  choose(index, row);
  if (part.classList.contains("edge")) {
    return dragEdge(view, index, event.clientX);
  }
  if (isCell && state.brush >= 0) {
    return dragBrush(event);
  }
  return dragItem(view, index, event.clientX, wasChosen ? cycleLevel : redraw);
}

export function listenToPointer() {
  const timeline = element("timeline");
  /** @type {Drag | null} */
  let drag = null;
  timeline.addEventListener("pointerdown", (event) => {
    const part = /** @type {Element} */ (event.target);
    if (state.view && !state.isStale && event.button === 0 && part.hasAttribute("data-item")) {
      event.preventDefault();
      timeline.setPointerCapture(event.pointerId);
      drag = beginDrag(state.view, part, event);
      timeline.focus({ preventScroll: true }); // Only now, as focus alone would choose the first phase.
    }
  });
  timeline.addEventListener("pointermove", (event) => drag && drag.move(event));
  timeline.addEventListener("pointerup", () => {
    if (drag) {
      drag.end();
    }
    drag = null;
  });
  timeline.addEventListener("pointercancel", () => {
    drag = null;
    scale.isFrozen = false;
    redraw();
  });
}
