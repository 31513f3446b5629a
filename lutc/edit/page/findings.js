// The figures above the timeline, and the findings below it and in the script.
import { editor, markLine, showFindingsInCode } from "./code.js";
import { button, element, html, rebuild, sentence } from "./dom.js";
import { inTurn, revise, state } from "./state.js";

/**
 * @typedef {import("./types").Finding} Finding
 * @typedef {import("./types").View} View
 */

const MOST_LISTED = 30;
const ORDER = ["error", "warning", "note"];

/** @param {Finding} finding */
export function findingRow(finding) {
  const place = finding.line && finding.file !== state.scriptName ? `${finding.file}:${finding.line}: ` : "";
  const kind = html("strong", {}, `${sentence(finding.severity)}: `);
  return html("li", { class: finding.severity }, html("span", { class: "words" }, kind,
    `${place}${finding.message} [${finding.check}]`, html("span", { class: "hint" }, finding.hint || "")));
}

/**
 * The waveform that a finding about balance can be mended in, or -1.
 * @param {Finding} finding
 */
function mendable(finding) {
  if (!state.view || state.isStale || finding.check !== "dc-balance" || finding.file !== state.scriptName) {
    return -1;
  }
  return state.view.waveforms.findIndex((wave) => wave.can_balance && wave.line === finding.line);
}

/** @param {Finding} finding */
function rowWithActions(finding) {
  const row = findingRow(finding);
  const wave = mendable(finding);
  if (finding.line && finding.file === state.scriptName) {
    row.append(button(`Line ${finding.line}`, () => {
      editor.setCursor(finding.line - 1);
      editor.focus();
      markLine(finding.line, true);
    }));
  }
  if (wave >= 0) {
    row.append(button("Balance it", () => {
      inTurn(() => Object.assign(state, { wave, item: -1 }));
      revise(() => ({ kind: "balance" }));
    }, { class: "primary mend", title: "Adds or rests pulses, whichever harms least, and follows your edits" }));
  }
  return row;
}

/**
 * @param {string} name
 * @param {string} value
 * @param {{ detail: string, mood?: string, was?: string }} more
 */
function figureCard(name, value, { detail, mood = "", was }) {
  const card = html("div", { title: detail, "data-figure": name }, html("dt", {}, name),
    html("dd", { class: mood }, value));
  if (was !== undefined) {
    card.append(html("dd", { class: "was" }, was === value ? "the same" : `was ${was}`));
  }
  return card;
}

/** @param {View} view */
function drawFigures(view) {
  const imbalance = state.findings.find((finding) => finding.check === "dc-balance" && finding.severity === "error");
  const cards = view.figures.map(({ name, value, detail }, index) => {
    const unbalanced = imbalance ? "error" : "warning";
    const mood = value === "balanced" ? "good" : unbalanced;
    const was = view.other && view.other.figures[index].value;
    return figureCard(name, value, { detail, mood: name === "balance" ? mood : "", was });
  });
  const { used, all, fits } = view.slots;
  cards.push(figureCard("slots", fits ? `${all - used} of ${all} left` : "does not fit", {
    detail: "The groups that the chip's table has room for", mood: fits ? "" : "error",
  }));
  element("figures").replaceChildren(...cards);
}

export function drawFindings() {
  const view = state.view;
  const sorted = ORDER.flatMap((severity) => state.findings.filter((finding) => finding.severity === severity));
  const listed = sorted.slice(0, MOST_LISTED);
  rebuild(element("findings"), [sorted, listed.map(mendable)], () => [
    ...listed.map(rowWithActions),
    ...(sorted.length > listed.length ? [html("li", {}, `And ${sorted.length - listed.length} more.`)] : []),
  ]);
  showFindingsInCode(listed.filter((finding) => finding.file === state.scriptName));
  document.body.classList.toggle("stale", state.isStale);
  element("difference").hidden = !view || !view.other;
  if (view) {
    drawFigures(view);
    element("difference").textContent = view.other ? view.other.difference || "No difference." : "";
  }
}
