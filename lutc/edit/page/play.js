// Playing on the panel or the model. Only a click on the button ever does so.
import { button, control, element, html, rebuild, showImage } from "./dom.js";
import { childrenOf } from "./layout.js";
import { ask } from "./server.js";
import { redraw, request, state } from "./state.js";

const MOST_LINES = 200;

/** Groups go by their place in the waveform, as for lutc play. */
let solo = "";
/** @type {Set<string>} */
const muted = new Set();
let isPlaying = false;

/**
 * @param {string} name
 * @param {number} index
 */
function groupControls(name, index) {
  const place = `#${index}`;
  const toggleSolo = () => {
    solo = solo === place ? "" : place;
    muted.clear();
    redraw();
  };
  const toggleMute = () => {
    solo = "";
    if (!muted.delete(place)) {
      muted.add(place);
    }
    redraw();
  };
  return html("span", {}, name, button("Solo", toggleSolo, { "aria-label": `Solo ${name}` }),
    button("Mute", toggleMute, { "aria-label": `Mute ${name}` }));
}

export function drawPlay() {
  const view = state.view;
  const hasError = state.isStale || state.findings.some((finding) => finding.severity === "error");
  control("play").disabled = isPlaying || hasError;
  element("play-note").textContent = hasError ? "Nothing with an error is played." : "Plays with the chosen picture.";
  const lane = view ? view.rows.map((row) => row.lane).find((one) => childrenOf(view, -1, one).length) : 0;
  const names = view ? childrenOf(view, -1, lane || 0).map((item, index) => view.items[item].name || `${index}`) : [];
  rebuild(element("groups"), [state.wave, names], () => {
    solo = "";
    muted.clear();
    return names.map(groupControls);
  });
  [...element("groups").children].forEach((group, index) => {
    group.children[0].setAttribute("aria-pressed", String(solo === `#${index}`));
    group.children[1].setAttribute("aria-pressed", String(muted.has(`#${index}`)));
  });
}

async function play() {
  isPlaying = true;
  redraw();
  const reply = await ask("play", { ...request(), solo: solo || undefined, muted: [...muted] });
  const log = element("log");
  const time = new Date().toLocaleTimeString();
  const errors = reply.diagnostics.filter((finding) => finding.severity === "error");
  log.append(
    ...(reply.log || []).map((line) => html("li", {}, `${time} ${line}`)),
    ...errors.map((error) => html("li", { class: "error" }, `${time} ${error.message}. ${error.hint || ""}`)),
  );
  [...log.children].slice(0, -MOST_LINES).forEach((line) => line.remove());
  log.scrollTop = log.scrollHeight;
  showImage("played", reply.preview);
  isPlaying = false;
  redraw();
}

/** @param {string} port */
export function setUpPlay(port) {
  element("play").textContent = port === "model" ? "Play on the model" : `Play on ${port}`;
  element("play-card").classList.toggle("has-panel", port !== "model");
  element("play").addEventListener("click", play);
}
