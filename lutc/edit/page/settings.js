// The waveform, the panel, the rate and rails, and a slider for each parameter.
import { control, element, html, rebuild, setOptions } from "./dom.js";
import { inTurn, newGesture, refresh, revise, state } from "./state.js";

/**
 * @typedef {import("./types").Choice} Choice
 * @typedef {import("./types").Parameter} Parameter
 */

/** @type {string[]} */
let panels = [];
let ownDevice = "";

/** @param {Choice} choice */
function choiceOptions(choice) {
  const isOffered = !choice.value || choice.values.includes(choice.value);
  const values = isOffered ? choice.values : [choice.value, ...choice.values];
  const options = values.map((value) => [value, `${value}${choice.guesses.includes(value) ? " (guess)" : ""}`]);
  return [["", choice.value ? "default" : "unset"], ...options];
}

/** @param {Choice} choice */
function choiceControl(choice) {
  const select = html("select", { name: choice.name });
  select.addEventListener("change", () => {
    const value = select.value;
    revise(() => ({ kind: choice.name === "rate" ? "rate" : "volts", name: choice.name, value }));
  });
  return html("label", {}, `${choice.name}, ${choice.unit}`, select);
}

/** @param {Parameter} parameter */
function kindOf(parameter) {
  if (["true", "false"].includes(parameter.value)) {
    return "checkbox";
  }
  return parameter.value !== "" && Number.isFinite(Number(parameter.value)) ? "range" : "text";
}

/**
 * @param {Parameter} parameter
 * @param {number} index
 */
function parameterControl(parameter, index) {
  const { name } = parameter;
  const input = html("input", { type: kindOf(parameter), name, id: `parameter${index}` });
  const typed = html("input", { type: "number", step: "any", "aria-label": `${name}, as a number` });
  let gesture = newGesture();
  const set = (/** @type {string} */ value) => revise(() => ({ kind: "parameter", name, value }), gesture);
  input.addEventListener("input", () => input.type === "range" && set(input.value));
  input.addEventListener("change", () => {
    set(input.type === "checkbox" ? String(input.checked) : input.value);
    gesture = newGesture();
  });
  typed.addEventListener("change", () => {
    set(typed.value);
    gesture = newGesture();
  });
  typed.hidden = input.type !== "range";
  return html("div", { class: "parameter" }, html("label", { for: input.id }, name), input, typed,
    html("span", { class: "hint" }));
}

/**
 * Where the script gives no bound, a slider reaches a few times as far as its value.
 * @param {Element} row
 * @param {Parameter} parameter
 */
function showParameter(row, parameter) {
  const [input, typed] = row.querySelectorAll("input");
  const value = Number(parameter.value);
  input.disabled = typed.disabled = !parameter.can_set;
  row.children[3].textContent = parameter.remark;
  typed.value = input.type === "range" ? parameter.value : "";
  if (input.matches(":active")) {
    return;
  }
  if (input.type === "range") {
    const reach = Math.max(Math.ceil(Math.abs(value) * 0.3) * 10, 20);
    const most = input.max && value < Number(input.max) ? Number(input.max) : reach;
    input.min = String(parameter.least === undefined ? Math.min(0, Math.sign(value) * reach) : parameter.least);
    input.max = String(parameter.most === undefined ? most : parameter.most);
    input.step = Number.isInteger(value) ? "1" : "0.1";
  }
  input.value = parameter.value;
  input.checked = parameter.value === "true";
}

export function drawSettings() {
  const view = state.view;
  ownDevice = view && !state.panel && !state.isStale ? view.device : ownDevice;
  setOptions(element("panel"), [["", ownDevice || "panel"], ...panels.map((id) => [id, id])], state.panel);
  element("keep-panel").hidden = !state.panel;
  if (!view) {
    return;
  }
  element("wave").hidden = view.waveforms.length < 2;
  setOptions(element("wave"), view.waveforms.map(({ name }, index) => [String(index), name]), String(view.wave));
  rebuild(element("choices"), view.choices.map(({ name }) => name), () => view.choices.map(choiceControl));
  element("choices").querySelectorAll("select").forEach((select, index) => {
    setOptions(select, choiceOptions(view.choices[index]), view.choices[index].value);
  });
  const shapes = view.parameters.map((parameter) => [parameter.name, kindOf(parameter)]);
  rebuild(element("parameters"), shapes, () => view.parameters.map(parameterControl));
  if (!state.isStale) {
    view.parameters.forEach((parameter, index) => showParameter(element("parameters").children[index], parameter));
  }
}

/** @param {string[]} builtIn */
export function setUpSettings(builtIn) {
  panels = builtIn;
  element("wave").addEventListener("change", () => {
    Object.assign(state, { wave: Number(control("wave").value), item: -1 });
    refresh();
  });
  element("panel").addEventListener("change", () => {
    state.panel = control("panel").value;
    refresh();
  });
  element("keep-panel").addEventListener("click", () => {
    revise(() => ({ kind: "panel", name: state.panel }));
    inTurn(() => {
      if (!state.refusal) {
        state.panel = "";
        refresh();
      }
    });
  });
}
