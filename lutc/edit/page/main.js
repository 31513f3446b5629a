// Opens the file and connects the parts. The page holds no waveform logic: lutc works out all that it shows.
import { drawBytes, setUpBytes } from "./bytes.js";
import { editor } from "./code.js";
import { control, element } from "./dom.js";
import { notePatched, openFile, setUpFile } from "./file.js";
import { drawFindings } from "./findings.js";
import { drawInspector, setUpInspector } from "./inspector.js";
import { listenToKeys } from "./keys.js";
import { setUpOutput } from "./output.js";
import { drawPicture, setUpPicture } from "./picture.js";
import { drawPlay, setUpPlay } from "./play.js";
import { listenToPointer } from "./pointer.js";
import { drawSettings, setUpSettings } from "./settings.js";
import { inTurn, onChange, redraw, state } from "./state.js";
import { drawTimeline } from "./timeline.js";

function drawHistory() {
  const { undo, redo } = editor.historySize();
  control("undo").disabled = !undo;
  control("redo").disabled = !redo;
}

/** @param {KeyboardEvent} event */
function onShortcut(event) {
  const key = event.key.toLowerCase();
  if (event.defaultPrevented || !(event.ctrlKey || event.metaKey) || !["s", "y", "z"].includes(key)) {
    return;
  }
  event.preventDefault();
  if (key === "s") {
    element("save").focus(); // A number that is being typed takes effect first.
    element("save").click();
  } else {
    inTurn(() => (key === "y" || event.shiftKey ? editor.redo() : editor.undo()));
  }
}

async function start() {
  const opened = await openFile();
  if (!opened.file) {
    document.body.textContent = opened.diagnostics[0].message;
    return;
  }
  state.scriptName = opened.script;
  [drawTimeline, drawInspector, drawFindings, drawSettings, drawBytes, drawPicture, drawPlay, drawHistory]
    .forEach(onChange);
  setUpInspector();
  setUpSettings(opened.panels);
  setUpBytes();
  setUpPicture(opened.cards);
  setUpPlay(opened.port);
  setUpOutput(opened, notePatched);
  setUpFile(opened);
  listenToPointer();
  listenToKeys();
  element("undo").addEventListener("click", () => inTurn(() => editor.undo()));
  element("redo").addEventListener("click", () => inTurn(() => editor.redo()));
  element("fold").addEventListener("change", redraw);
  element("zoom").addEventListener("input", redraw);
  document.addEventListener("keydown", onShortcut);
  window.addEventListener("resize", redraw);
  new ResizeObserver(() => editor.refresh()).observe(element("code"));
}

start();
