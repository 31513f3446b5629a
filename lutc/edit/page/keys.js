// The keys of the timeline.
import * as commands from "./commands.js";
import { element } from "./dom.js";

/** @type {Record<string, () => void>} */
const KEYS = {
  "ArrowLeft": () => commands.stepAcross(-1),
  "ArrowRight": () => commands.stepAcross(1),
  "ArrowUp": () => commands.stepDown(-1),
  "ArrowDown": () => commands.stepDown(1),
  "Shift+ArrowLeft": () => commands.changeCount(-1),
  "Shift+ArrowRight": () => commands.changeCount(1),
  "Alt+ArrowLeft": () => commands.reviseChosen("move", "-1"),
  "Alt+ArrowRight": () => commands.reviseChosen("move", "1"),
  "-": () => commands.changeCount(-1),
  "+": () => commands.changeCount(1),
  "=": () => commands.changeCount(1),
  "g": () => commands.changeLevel(() => 0),
  "k": () => commands.changeLevel(() => 1),
  "w": () => commands.changeLevel(() => 2),
  "r": () => commands.changeLevel(() => 3),
  " ": commands.cycleLevel,
  "s": () => commands.reviseChosen("split"),
  "S": () => commands.reviseChosen("split_group"),
  "m": () => commands.reviseChosen("merge"),
  "n": () => commands.reviseChosen("add"),
  "N": commands.addGroup,
  "d": () => commands.reviseChosen("duplicate"),
  "x": commands.repeat,
  "Delete": () => commands.reviseChosen("delete"),
  "Backspace": () => commands.reviseChosen("delete"),
  "Enter": () => element("count").focus(),
};

/** @param {KeyboardEvent} event */
function nameOf(event) {
  if (event.altKey) {
    return `Alt+${event.key}`;
  }
  return event.shiftKey && event.key.startsWith("Arrow") ? `Shift+${event.key}` : event.key;
}

export function listenToKeys() {
  element("timeline").addEventListener("keydown", (event) => {
    const action = KEYS[nameOf(event)];
    if (action && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      action();
    }
  });
  element("timeline").addEventListener("keyup", () => {
    const cursor = element("timeline").querySelector(".cursor, .group.chosen");
    if (cursor) {
      cursor.scrollIntoView({ block: "nearest", inline: "nearest" });
    }
  });
}
