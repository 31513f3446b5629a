// The file: saving, changes on disk, the versions to compare with, and work that outlives a reload.
import { editor, replaceText } from "./code.js";
import { button, control, element, setOptions } from "./dom.js";
import { download } from "./output.js";
import { ask } from "./server.js";
import { inTurn, newGesture, refresh, state } from "./state.js";

/** @typedef {import("./types").Opened} Opened */

const LOOK_AT_DISK_MS = 1500;
/** The token, so that no other run of lutc finds this one's work. */
const STORE = `lutc${location.search}`;

const file = {
  original: "",
  saved: "",
  /** Of the opened file, as last seen, and of the script's file that a save may replace. */
  seenStamp: "",
  replacesStamp: "",
};
let isWriting = false;

export function openFile() {
  return /** @type {Promise<Opened>} */ (ask("open", {}));
}

function isUnsaved() {
  return editor.getValue() !== file.saved;
}

/**
 * @param {string} words
 * @param {Record<string, () => void>} answers
 */
function announce(words, answers) {
  const buttons = Object.entries(answers).map(([label, action]) => button(label, () => {
    element("banner").hidden = true;
    action();
  }));
  element("banner").replaceChildren(words, ...buttons);
  element("banner").hidden = false;
}

function remember() {
  element("unsaved").hidden = !isUnsaved();
  try {
    // The first is this tab's own; the second is for a tab that is opened later.
    for (const storage of [sessionStorage, localStorage]) {
      storage.setItem(STORE, JSON.stringify({ file, text: editor.getValue() }));
    }
  } catch (failure) {
    announce(`The browser keeps no copy of your work, so save before you reload (${failure}).`, { OK() {} });
  }
}

/** @returns {{ file: typeof file, text: string } | null} */
function remembered() {
  try {
    Object.keys(localStorage).filter((key) => key.startsWith("lutc?") && key !== STORE)
      .forEach((key) => localStorage.removeItem(key));
    return JSON.parse(sessionStorage.getItem(STORE) || localStorage.getItem(STORE) || "null");
  } catch (failure) {
    return null; // Storage is turned off, which remember() reports.
  }
}

function compare() {
  const versions = /** @type {Record<string, string>} */ ({ saved: file.saved, original: file.original });
  state.other = versions[control("compare").value];
  refresh();
}

/** Undo brings back what it replaces. */
async function loadFromDisk() {
  const opened = await openFile();
  if (opened.text === undefined) {
    announce(opened.diagnostics.map((finding) => finding.message).join(". "), { OK() {} });
    return;
  }
  Object.assign(file, { saved: opened.text, seenStamp: opened.stamp });
  file.replacesStamp = opened.is_script ? opened.stamp : file.replacesStamp;
  replaceText(opened.text, newGesture().number);
  remember();
  compare();
}

/**
 * @param {Opened} opened
 * @param {string} stamp of the content that may be replaced
 * @param {boolean} [force] even if the file is read-only
 */
async function save(opened, stamp, force = false) {
  const text = editor.getValue();
  if (!opened.can_save) {
    download(opened.script, text);
    return;
  }
  isWriting = true;
  const reply = await ask("save", { text, stamp, force });
  isWriting = false;
  const { conflict } = reply;
  if (conflict) {
    announce(`${opened.script} holds something that this page has not seen, so it was not saved.`, {
      "Overwrite it": () => save(opened, conflict),
      "Cancel"() {},
    });
  } else if (reply.is_read_only) {
    announce(`${opened.script} is read-only, so it was not saved.`, {
      "Save all the same": () => save(opened, stamp, true),
      "Download script": () => download(opened.script, editor.getValue()),
      "Cancel"() {},
    });
  } else if (reply.stamp) {
    Object.assign(file, { saved: text, replacesStamp: reply.stamp });
    file.seenStamp = opened.is_script ? reply.stamp : file.seenStamp;
    element("banner").hidden = true;
    remember();
    compare();
  } else {
    const { message, hint } = reply.diagnostics[0];
    announce(`Not saved: ${hint ? `${message}; ${hint}` : message}`, {
      "Download script": () => download(opened.script, editor.getValue()),
      OK() {},
    });
  }
}

/** @param {Opened} opened */
async function lookAtDisk(opened) {
  const before = file.seenStamp;
  const { stamp } = await ask("disk", {});
  if (!stamp || stamp === before || file.seenStamp !== before || isWriting) {
    return;
  }
  file.seenStamp = stamp;
  if (opened.is_script && !isUnsaved() && stamp !== "none") {
    loadFromDisk();
  } else {
    announce(`${opened.file} has changed on disk.`, { "Load it": loadFromDisk, "Keep mine"() {} });
  }
}

/** @param {string} stamp */
export function notePatched(stamp) {
  file.seenStamp = stamp;
  element("banner").hidden = true;
  remember();
}

/** @param {Opened} opened */
export function setUpFile(opened) {
  const text = opened.text || "";
  const kept = remembered();
  Object.assign(file, { original: text, saved: text, seenStamp: opened.stamp });
  file.replacesStamp = opened.is_script ? opened.stamp : "";
  const hasWork = kept && (kept.text !== kept.file.saved || !opened.is_script);
  if (kept) {
    Object.assign(file, hasWork ? kept.file : { original: kept.file.original });
  }
  editor.setValue(kept && hasWork ? kept.text : text);
  editor.clearHistory();
  editor.on("changes", remember);
  remember();

  document.title = `${opened.file} - lutc`;
  element("file").textContent = opened.file;
  element("save").textContent = opened.can_save ? "Save" : "Download script";
  const original = opened.is_script ? "as opened" : "original";
  setOptions(element("compare"), [["", "nothing"], ["saved", "saved"], ["original", original]], "");
  element("compare").addEventListener("change", compare);
  element("save").addEventListener("click", () => inTurn(() => save(opened, file.replacesStamp)));
  const remarks = opened.diagnostics.filter((finding) => opened.is_script || opened.text === undefined ||
    ["guessed", "implausible", "protocol"].includes(finding.check));
  if (remarks.length) {
    announce(`On opening: ${[...new Set(remarks.map((finding) => finding.message))].join("; ")}.`, { OK() {} });
  }
  setInterval(() => lookAtDisk(opened), LOOK_AT_DISK_MS);
}
