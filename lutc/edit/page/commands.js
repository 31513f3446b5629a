// What can be done to the chosen phase or group, by a button or by a key.
import { markLine } from "./code.js";
import { chosenItem, inTurn, redraw, revise, state } from "./state.js";
import { rowsInOrder } from "./timeline.js";

/**
 * @param {number} item
 * @param {number} row
 */
export function choose(item, row) {
  Object.assign(state, { item, row, refusal: "" });
  const chosen = chosenItem();
  markLine(chosen ? chosen.line : 0, true);
  redraw();
}

/**
 * @param {string} kind
 * @param {string} [value]
 */
export function reviseChosen(kind, value) {
  revise(() => ({ kind, item: state.item, value }));
}

/** @param {number} change */
export function changeCount(change) {
  revise(() => {
    const item = chosenItem();
    return item ? { kind: "count", item: state.item, value: String(item.count + change) } : null;
  });
}

/** @param {(now: number) => number} next */
export function changeLevel(next) {
  revise(() => {
    const item = chosenItem();
    const cells = [{ item: state.item, row: state.row }];
    return item ? { kind: "level", cells, value: String(next(item.levels[state.row])) } : null;
  });
}

/** Rest, black, white, and round again. */
export function cycleLevel() {
  changeLevel((now) => (now + 1) % 3);
}

/** A group runs once more; a phase gets a group of its own. */
export function repeat() {
  revise(() => {
    const item = chosenItem();
    if (item && item.is_group) {
      return { kind: "count", item: state.item, value: String(item.count + 1) };
    }
    return { kind: "repeat", item: state.item };
  });
}

/** After the group that the choice is in. */
export function addGroup() {
  revise(() => {
    const item = chosenItem();
    return { kind: "add_group", item: item && !item.is_group && item.parent >= 0 ? item.parent : state.item };
  });
}

/** @param {number} direction */
export function stepAcross(direction) {
  inTurn(() => {
    const items = state.view ? state.view.items : [];
    const from = chosenItem();
    let next = state.item + direction;
    while (from && items[next] && items[next].is_group !== from.is_group) {
      next += direction;
    }
    if (from && items[next] && items[next].lane === from.lane) {
      choose(next, state.row);
    }
  });
}

/**
 * Up from a lane's first row is the group; into another lane it is that lane's first phase.
 * @param {number} direction
 */
export function stepDown(direction) {
  inTurn(() => {
    const from = chosenItem();
    if (!state.view || !from) {
      return;
    }
    const rows = rowsInOrder(state.view);
    const items = state.view.items;
    const first = rows.findIndex((row) => row.lane === from.lane);
    const place = from.is_group ? first : rows.findIndex((row) => row.row === state.row);
    const next = rows[place + direction];
    if (direction < 0 && place === first && from.parent >= 0) {
      choose(from.parent, state.row);
    } else if (direction > 0 && from.is_group) {
      choose(Math.min(state.item + 1, items.length - 1), rows[first].row);
    } else if (next && next.lane === from.lane) {
      choose(state.item, next.row);
    } else if (next && items.some((item) => item.lane === next.lane && !item.is_group)) {
      choose(items.findIndex((item) => item.lane === next.lane && !item.is_group), next.row);
    }
  });
}

export function chooseFirstPhase() {
  const view = state.view;
  if (view && !chosenItem()) {
    const row = rowsInOrder(view)[0];
    choose(view.items.findIndex((item) => !item.is_group && item.lane === row.lane), row.row);
  }
}
