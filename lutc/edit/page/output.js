// The dialog that shows an export, or the patch for a driver.
import { control, element, html, setOptions } from "./dom.js";
import { findingRow } from "./findings.js";
import { ask } from "./server.js";
import { request, state } from "./state.js";

/**
 * @typedef {import("./types").Opened} Opened
 * @typedef {import("./types").Reply} Reply
 */

const dialog = /** @type {HTMLDialogElement} */ (element("dialog"));
const LONGEST_SHOWN = 200000;
let textToCopy = "";

/**
 * @param {string} name
 * @param {BlobPart} content
 */
export function download(name, content) {
  const link = html("a", { href: URL.createObjectURL(new Blob([content])), download: name });
  link.click();
  URL.revokeObjectURL(link.href);
}

/**
 * @param {string} title
 * @param {Reply} reply
 * @param {(Node | string)[]} content
 * @param {string} label
 * @param {(() => void) | null} action
 */
function show(title, reply, content, label, action) {
  element("dialog-title").textContent = title;
  element("dialog-findings").replaceChildren(...reply.diagnostics.map(findingRow));
  element("dialog-text").replaceChildren(...content);
  element("confirm").textContent = label;
  element("confirm").onclick = action;
  control("confirm").disabled = !action;
  control("copy").disabled = !textToCopy;
  if (!dialog.open) {
    dialog.showModal();
  }
}

/** @param {Uint8Array} bytes */
function hexLines(bytes) {
  const ends = (/** @type {number} */ index) => (index % 16 === 15 ? "\n" : " ");
  return [...bytes].map((byte, index) => byte.toString(16).padStart(2, "0") + ends(index)).join("");
}

/** @param {Opened} opened */
async function showExport(opened) {
  const format = opened.formats.find(({ name }) => name === control("format").value) || opened.formats[0];
  const reply = await ask("export", { ...request(), format: format.name });
  const bytes = Uint8Array.from(atob(reply.content || ""), (character) => character.charCodeAt(0));
  const name = opened.script.replace(/^.*\//, "").replace(/\.[^.]*$/, "") + format.extension;
  textToCopy = format.name === "bin" ? hexLines(bytes) : new TextDecoder().decode(bytes);
  element("format").hidden = false;
  const action = reply.content === undefined ? null : () => download(name, bytes);
  show("Export", reply, [textToCopy.slice(0, LONGEST_SHOWN)], `Download ${name}`, action);
}

/** @param {string} line */
function diffLine(line) {
  const kinds = /** @type {Record<string, string>} */ ({ "+": "added", "-": "removed" });
  return html("span", { class: kinds[line[0]] || "" }, `${line}\n`);
}

/**
 * @param {Opened} opened
 * @param {(stamp: string) => void} onApplied
 * @param {string} [apply] the diff that was shown
 */
async function showPatch(opened, onApplied, apply) {
  const reply = await ask("patch", { ...request(), panel: "", apply });
  const name = state.view ? state.view.waveforms[state.wave].name : "";
  textToCopy = reply.diff || "";
  element("format").hidden = true;
  if (reply.stamp) {
    onApplied(reply.stamp);
  }
  const title = reply.stamp ? `Written to ${opened.file}` : `Patch for ${name} in ${opened.file}`;
  const action = reply.diff && !reply.stamp ? () => showPatch(opened, onApplied, reply.diff) : null;
  show(title, reply, textToCopy.split("\n").map(diffLine), "Apply to the driver", action);
}

/**
 * @param {Opened} opened
 * @param {(stamp: string) => void} onApplied
 */
export function setUpOutput(opened, onApplied) {
  setOptions(element("format"), opened.formats.map(({ name, summary }) => [name, `${name}: ${summary}`]), "header");
  element("patch").hidden = opened.is_script;
  element("export").addEventListener("click", () => showExport(opened));
  element("format").addEventListener("change", () => showExport(opened));
  element("patch").addEventListener("click", () => showPatch(opened, onApplied));
  element("copy").addEventListener("click", () => navigator.clipboard.writeText(textToCopy));
  element("close").addEventListener("click", () => dialog.close());
}
