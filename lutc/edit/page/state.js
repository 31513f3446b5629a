// What the page knows, and the queue that keeps it in step with the script. One request is under way at
// a time, so each revision starts from the result of the one before.
import { editor, replaceText } from "./code.js";
import { ask } from "./server.js";

/** @typedef {import("./types").Revision} Revision */

export const state = {
  /** The last that could be compiled. */
  view: /** @type {import("./types").View | null} */ (null),
  isStale: false,
  findings: /** @type {import("./types").Finding[]} */ ([]),
  scriptName: "",
  wave: 0,
  panel: "",
  card: "mixed",
  /** The script to compare with. */
  other: /** @type {string | undefined} */ (undefined),
  /** The chosen phase or group, and row. */
  item: -1,
  row: 0,
  /** The level that the pointer paints, or -1. */
  brush: -1,
  refusal: "",
};

/** @type {(() => void)[]} */
const listeners = [];

/** @param {() => void} listener */
export function onChange(listener) {
  listeners.push(listener);
}

export function redraw() {
  listeners.forEach((listener) => listener());
}

/** The keys that every request about the script has. */
export function request() {
  return { text: editor.getValue(), wave: state.wave, panel: state.panel, card: state.card };
}

/**
 * A drag or a click. Its revisions all start from the same text, and undo as one.
 * @typedef {{ number: number, text?: string }} Gesture
 * @typedef {{ gesture: Gesture, make: () => Revision | null }} Task
 */

/** @type {Task[]} */
const tasks = [];
let needsView = false;
let isAsking = false;
let gestures = 0;

/** @returns {Gesture} */
export function newGesture() {
  return { number: ++gestures };
}

/** @param {import("./types").Reply} reply */
function take(reply) {
  state.findings = reply.diagnostics;
  state.isStale = !reply.view;
  if (reply.view) {
    state.view = reply.view;
    state.wave = reply.view.wave;
    state.item = Math.min(reply.focus === undefined ? state.item : reply.focus, reply.view.items.length - 1);
  }
}

/** A dropped picture takes longer, and is asked for by itself. */
function viewRequest() {
  return { ...request(), other: state.other, without_pictures: state.card === "picture" };
}

/** @param {Task} task */
async function perform({ gesture, make }) {
  const revision = make();
  const before = editor.getValue();
  if (!revision) {
    return;
  }
  gesture.text = gesture.text === undefined ? before : gesture.text;
  const reply = await ask("revise", { ...viewRequest(), text: gesture.text, revision });
  if (editor.getValue() !== before) {
    return; // What was typed meanwhile wins.
  }
  state.refusal = reply.text === undefined ? reply.refusal || reply.diagnostics[0].message : "";
  if (reply.text !== undefined) {
    replaceText(reply.text, gesture.number);
    take(reply);
  }
}

async function work() {
  if (isAsking) {
    return;
  }
  isAsking = true;
  document.body.setAttribute("aria-busy", "true");
  while (needsView || tasks.length) {
    if (needsView) {
      needsView = false;
      take(await ask("view", viewRequest()));
    } else {
      await perform(/** @type {Task} */ (tasks.shift()));
    }
    redraw();
  }
  isAsking = false;
  document.body.setAttribute("aria-busy", "false");
}

export function refresh() {
  needsView = true;
  state.refusal = "";
  work();
}

/**
 * `make` is called when its turn comes. A revision that still waits gives way to the next of its gesture.
 * @param {() => Revision | null} make
 * @param {Gesture} gesture
 */
export function revise(make, gesture = newGesture()) {
  if (tasks.length && tasks[tasks.length - 1].gesture === gesture) {
    tasks.pop();
  }
  tasks.push({ gesture, make });
  work();
}

/**
 * Runs after the revisions that wait, so that keys act in the order that they were pressed.
 * @param {() => void} action
 */
export function inTurn(action) {
  revise(() => {
    action();
    return null;
  });
}

export function chosenItem() {
  return state.view && state.view.items[state.item];
}

editor.on("changes", (_, changes) => {
  if (changes.some((change) => !(change.origin || "").startsWith("*pointer"))) {
    refresh();
  }
});
