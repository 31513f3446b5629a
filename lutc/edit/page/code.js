// The script in CodeMirror, whose history is the page's undo.
import { element, html } from "./dom.js";

/** @typedef {import("./types").Finding} Finding */

export const editor = CodeMirror(element("code"), /** @type {CodeMirror.EditorConfiguration} */ ({
  mode: "lua",
  lineNumbers: true,
  lineWrapping: true,
  matchBrackets: true,
  dragDrop: false,
  undoDepth: 1000,
  screenReaderLabel: "Script",
  extraKeys: {
    Tab: (/** @type {CodeMirror.Editor} */ own) => own.replaceSelection("  "),
    Esc: () => element("timeline").focus(),
  },
}));

/**
 * Replaces only what differs, so that the cursor stays. Changes with one `gesture` undo together.
 * @param {string} text
 * @param {number} gesture
 */
export function replaceText(text, gesture) {
  const old = editor.getValue();
  const shorter = Math.min(old.length, text.length);
  let start = 0;
  let tail = 0;
  while (start < shorter && old[start] === text[start]) {
    start++;
  }
  while (tail < shorter - start && old[old.length - 1 - tail] === text[text.length - 1 - tail]) {
    tail++;
  }
  if (old !== text) {
    const [from, to] = [editor.posFromIndex(start), editor.posFromIndex(old.length - tail)];
    editor.replaceRange(text.slice(start, text.length - tail), from, to, `*pointer${gesture}`);
  }
}

/** @type {CodeMirror.LineWidget[]} */
let widgets = [];
let shownFindings = "";

/** @param {Finding[]} findings those of this script */
export function showFindingsInCode(findings) {
  const key = JSON.stringify(findings);
  if (key === shownFindings) {
    return;
  }
  shownFindings = key;
  editor.operation(() => {
    widgets.forEach((widget) => widget.clear());
    widgets = findings.filter((finding) => finding.line > 0).map((finding) => editor.addLineWidget(
      Math.min(finding.line, editor.lineCount()) - 1,
      html("div", { class: `finding ${finding.severity}` }, finding.message),
    ));
  });
}

/** @type {CodeMirror.LineHandle | null} */
let markedLine = null;

/**
 * @param {number} line from 1; 0 marks none
 * @param {boolean} scrolls
 */
export function markLine(line, scrolls) {
  const wanted = editor.getLineHandle(line - 1) || null;
  if (markedLine && markedLine !== wanted) {
    editor.removeLineClass(markedLine, "background", "chosen-line");
  }
  if (wanted && markedLine !== wanted) {
    editor.addLineClass(wanted, "background", "chosen-line");
  }
  markedLine = wanted;
  if (wanted && scrolls) {
    const top = editor.heightAtLine(line - 1, "local");
    const shown = editor.getScrollInfo();
    if (top < shown.top || top > shown.top + shown.clientHeight - 40) {
      editor.scrollTo(null, top - shown.clientHeight / 2);
    }
  }
}
