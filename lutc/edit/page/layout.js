// Places the phases and groups along the time axis.

/**
 * @typedef {import("./types").Block} Block
 * @typedef {import("./types").View} View
 * @typedef {{ blocks: Block[], ms: number, depths: number }} Lane
 */

/** With more phases than this, repeats are always folded. */
const MOST_UNROLLED = 1200;

/**
 * @param {View} view
 * @param {number} parent -1 for the top of the lane
 * @param {number} lane
 */
export function childrenOf(view, parent, lane) {
  return view.items.flatMap((item, index) => (item.parent === parent && item.lane === lane ? [index] : []));
}

/** @param {View} view */
export function mustFold(view) {
  /** @type {number[]} */
  const runs = [];
  for (const item of view.items) {
    runs.push((item.parent < 0 ? 1 : runs[item.parent]) * (item.is_group ? item.count : 1));
  }
  const repeated = runs.filter((count, index) => count > 1 && !view.items[index].is_group);
  return repeated.reduce((sum, count) => sum + count, 0) > MOST_UNROLLED;
}

/**
 * @param {View} view
 * @param {number} laneNumber
 * @param {boolean} isFolded
 * @returns {Lane}
 */
export function layOut(view, laneNumber, isFolded) {
  /** @type {Lane} */
  const lane = { blocks: [], ms: 0, depths: 0 };
  /**
   * @param {number} index
   * @param {number} depth
   * @param {boolean} isAgain
   */
  function place(index, depth, isAgain) {
    const item = view.items[index];
    const block = { item: index, start: lane.ms, ms: item.ms, depth, is_again: isAgain };
    lane.blocks.push(block);
    if (!item.is_group) {
      lane.ms += item.ms;
      return;
    }
    lane.depths = Math.max(lane.depths, depth + 1);
    const children = childrenOf(view, index, laneNumber);
    for (let run = 0; run < (isFolded || !item.ms ? 1 : item.count); run++) {
      children.forEach((child) => place(child, depth + 1, isAgain || run > 0));
    }
    block.ms = lane.ms - block.start;
  }
  childrenOf(view, -1, laneNumber).forEach((index) => place(index, 0, false));
  return lane;
}

/**
 * A round step that puts about `count` ticks on the axis.
 * @param {number} span
 * @param {number} count
 */
export function tickStep(span, count) {
  const rough = span / Math.max(count, 1);
  const power = 10 ** Math.floor(Math.log10(rough));
  return power * ([1, 2, 5].find((factor) => factor * power >= rough) || 10);
}
