// The brushes above the timeline, and the chosen phase or group below it.
import { markLine } from "./code.js";
import { addGroup, chooseFirstPhase, repeat, reviseChosen } from "./commands.js";
import { button, control, element, html, rebuild, sentence } from "./dom.js";
import { chosenItem, redraw, revise, state } from "./state.js";

/** @typedef {import("./types").View} View */

const ACTIONS = [
  { label: "Split", title: "Split the phase in two (S)", run: () => reviseChosen("split"), isForPhases: true },
  { label: "Split group", title: "Begin a new group here (Shift+S)", run: () => reviseChosen("split_group") },
  { label: "Merge", title: "Merge with the next (M)", run: () => reviseChosen("merge") },
  { label: "Repeat", title: "Play it once more (X)", run: repeat },
  { label: "+Phase", title: "Add a phase after it (N)", run: () => reviseChosen("add") },
  { label: "+Group", title: "Add a group after this one (Shift+N)", run: addGroup },
  { label: "Delete", title: "Remove it (Delete)", run: () => reviseChosen("delete") },
];

/**
 * @param {number} level
 * @param {string} label
 * @param {string} title
 */
function brushButton(level, label, title) {
  const made = button(label, () => {
    state.brush = level;
    redraw();
  }, { "data-level": level, title });
  if (level >= 0) {
    made.prepend(html("span", { class: `swatch level${level}` }));
  }
  return made;
}

/** @param {View} view */
function drawBrushes(view) {
  rebuild(element("brushes"), view.levels, () => [
    brushButton(-1, "Select", "Click to choose, click again for the next level, drag to reorder"),
    ...[1, 2, 0, 3].filter((level) => view.levels[level].is_offered).map((level) => {
      const { effect, name, volts } = view.levels[level];
      return brushButton(level, effect, `Paint ${name}, ${volts} V`);
    }),
  ]);
  for (const made of element("brushes").children) {
    made.setAttribute("aria-pressed", String(Number(made.getAttribute("data-level")) === state.brush));
  }
}

/** @param {View} view */
function drawStatus(view) {
  const item = chosenItem();
  let words = "Drag an edge to change a length. Pick a level and paint. Drag a group to reorder it.";
  if (state.refusal) {
    words = `${sentence(state.refusal)}.`;
  } else if (state.isStale) {
    words = "The script has an error, so this is the last version that compiled.";
  } else if (view.is_cut_short) {
    words = `Only the first ${view.items.length} phases and groups are drawn.`;
  } else if (item) {
    words = `${item.is_group ? "Repeats" : "Length"}: ${item.origin}`;
  }
  element("status").classList.toggle("refused", Boolean(state.refusal));
  element("status").replaceChildren(words);
  if (item && !item.can_count && !state.isStale) {
    element("status").append(button("Write out every phase", () => revise(() => ({ kind: "flatten" })), {
      title: "Replaces the script with plain phases, without its comments and parameters. Undo brings it back.",
    }));
  }
}

/**
 * @param {View} view
 * @param {import("./types").Item} item
 */
function titleOf(view, item) {
  const row = view.rows.find((one) => one.row === state.row);
  if (item.is_group || !row) {
    return item.name || "group";
  }
  return `${row.name} = ${view.levels[item.levels[row.row]].name}`;
}

export function drawInspector() {
  const view = state.view;
  if (!view) {
    return;
  }
  const item = chosenItem();
  drawBrushes(view);
  drawStatus(view);
  element("chosen").textContent = item ? titleOf(view, item) : "Nothing chosen";
  element("count-unit").textContent = item && item.is_group ? "runs" : "frames";
  control("count").value = item ? String(item.count) : "";
  control("ms").value = item ? String(Number(item.ms.toFixed(1))) : "";
  control("count").disabled = !item || !item.can_count;
  control("ms").disabled = !item || !item.can_count || item.is_group;
  element("actions").querySelectorAll("button").forEach((made, index) => {
    made.disabled = !item || !item.is_written || Boolean(item.is_group && ACTIONS[index].isForPhases);
  });
  markLine(item && !state.isStale ? item.line : 0, false);
}

export function setUpInspector() {
  element("actions").append(...ACTIONS.map(({ label, run, title }) => button(label, run, { title })));
  element("count").addEventListener("change", () => reviseChosen("count", control("count").value));
  element("ms").addEventListener("change", () => {
    const item = chosenItem();
    if (item) {
      reviseChosen("count", String(Math.max(Math.round(Number(control("ms").value) * item.count / item.ms), 1)));
    }
  });
  element("timeline").addEventListener("focus", chooseFirstPhase);
}
