// The predicted panel, for a test card or for a picture of the user's.
import { control, element, setOptions, showImage } from "./dom.js";
import { ask } from "./server.js";
import { refresh, request, state } from "./state.js";

/** @typedef {import("./types").View} View */

/** @type {string[][]} */
let cards = [];
/**
 * The view that a user's picture was last asked for.
 * @type {View | null}
 */
let askedFor = null;
let isAsking = false;

/** @param {View} view */
function show(view) {
  showImage("preview", view.preview);
  showImage("ghost", view.ghost);
  element("preview-caption").textContent = view.preview_caption || "";
  element("ghost-caption").textContent = view.ghost_caption || "";
  element("ghost-figure").hidden = !view.ghost;
}

async function followWithPicture() {
  isAsking = true;
  while (state.card === "picture" && askedFor !== state.view) {
    askedFor = state.view;
    const reply = await ask("view", request());
    const problem = reply.diagnostics.find((finding) => finding.file === "the picture");
    if (reply.view && state.card === "picture") {
      show({ ...reply.view, preview_caption: problem ? problem.message : reply.view.preview_caption });
    }
  }
  isAsking = false;
}

export function drawPicture() {
  setOptions(element("card"), cards, state.card);
  if (state.card === "picture" && !isAsking) {
    followWithPicture();
  } else if (state.card !== "picture" && state.view && state.view.preview) {
    show(state.view);
  }
}

/** @param {FileList | null} files */
async function takePicture(files) {
  if (!files || !files.length) {
    return;
  }
  const file = files[0];
  const [problem] = (await ask("picture", file)).diagnostics;
  if (problem) {
    element("preview-caption").textContent = `${file.name} cannot be used. ${problem.message}`;
    return;
  }
  cards = [...cards.filter(([value]) => value !== "picture"), ["picture", file.name]];
  state.card = "picture";
  refresh();
}

/** @param {string[]} names */
export function setUpPicture(names) {
  cards = names.map((name) => [name, name]);
  element("card").addEventListener("change", () => {
    state.card = control("card").value;
    refresh();
  });
  element("choose-picture").addEventListener("click", () => element("picture-file").click());
  element("picture-file").addEventListener("change", () => takePicture(control("picture-file").files));
  document.addEventListener("dragover", (event) => event.preventDefault());
  document.addEventListener("drop", (event) => {
    event.preventDefault();
    takePicture(event.dataTransfer && event.dataTransfer.files);
  });
}
