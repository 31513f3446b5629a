// Builds elements. Text is only ever added as text.

/** @typedef {Record<string, string | number>} Attributes */

/**
 * @template {Element} T
 * @param {T} made
 * @param {Attributes} attributes
 * @param {(Node | string)[]} children
 */
function filled(made, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    made.setAttribute(name, String(value));
  }
  made.append(...children);
  return made;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {...(Node | string)} children
 */
export function html(tag, attributes, ...children) {
  return filled(document.createElement(tag), attributes, children);
}

/**
 * @param {string} tag
 * @param {Attributes} attributes
 * @param {...(Node | string)} children
 */
export function svg(tag, attributes, ...children) {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/**
 * @param {string} label
 * @param {() => void} action
 * @param {Attributes} attributes
 */
export function button(label, action, attributes = {}) {
  const made = html("button", attributes, label);
  made.addEventListener("click", action);
  return made;
}

/** @param {string} id */
export function element(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * An input, a select or a button.
 * @param {string} id
 */
export function control(id) {
  return /** @type {HTMLInputElement} */ (element(id));
}

/** @type {WeakMap<Element, string>} */
const builtFor = new WeakMap();

/**
 * Builds the children again only when `shape` has changed, so that focus and drags in them go on.
 * @param {Element} parent
 * @param {unknown} shape
 * @param {() => Node[]} build
 */
export function rebuild(parent, shape, build) {
  const key = JSON.stringify(shape);
  if (builtFor.get(parent) !== key) {
    builtFor.set(parent, key);
    parent.replaceChildren(...build());
  }
}

/**
 * @param {Element} select
 * @param {string[][]} options a value and a label each
 * @param {string} chosen
 */
export function setOptions(select, options, chosen) {
  rebuild(select, options, () => options.map(([value, label]) => html("option", { value }, label)));
  /** @type {HTMLSelectElement} */ (select).value = chosen;
}

/**
 * @param {string} id
 * @param {string | undefined} png in base 64; the image is hidden without one
 */
export function showImage(id, png) {
  const source = `data:image/png;base64,${png}`;
  element(id).hidden = !png;
  if (png && element(id).getAttribute("src") !== source) {
    element(id).setAttribute("src", source);
  }
}

/** @param {string} words */
export function sentence(words) {
  return words.charAt(0).toUpperCase() + words.slice(1);
}
