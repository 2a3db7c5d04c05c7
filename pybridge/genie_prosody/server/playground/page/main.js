// Ties the parts together: the text, the picture, and the keys that work everywhere.

import { byId, drawing } from "./dom.js";
import { drawHandles, heldAxis } from "./handles.js";
import { drawLegend } from "./legend.js";
import { withoutMarkup } from "./markup.js";
import { drawPanel } from "./panel.js";
import { SPEAKER, audio, hear, picture, play, say, stop, toggle } from "./player.js";
import "./recorder.js";
import {
  FRESH,
  canUndo,
  changeWords,
  events,
  isConcept,
  isCurrent,
  isPlainText,
  recording,
  refresh,
  scene,
  start,
  undo,
  view,
} from "./scene.js";
import { drawTones, moveAccent } from "./tones.js";
import { closeMenus, drawToolbar } from "./toolbar.js";

const TYPING_PAUSE_MS = 600;
const LONG_TEXT = 64;
const LEAST_SIZE = 200;

const text = byId("text");
const status = byId("status");
const frame = byId("window");
let typingTimer;
let measured = "";
/** A fault's message changes the layout, and must outlast the view that follows. */
let standing = null;

/** In sixteenths of the page's type size, so that the picture's labels grow with it. */
function size() {
  const unit = parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;
  // Where the page scrolls as a whole, the frame follows the picture and cannot guide it.
  const height = parseFloat(getComputedStyle(frame).minHeight) || frame.offsetHeight;
  const scaled = (pixels) => Math.max(Math.floor(pixels / unit) - 1, LEAST_SIZE);
  return { width: scaled(frame.clientWidth), height: scaled(height) };
}

function measure() {
  measured = JSON.stringify(size());
  return { ...size(), ...heldAxis() };
}

function drawText() {
  if (text.value !== scene.text) text.value = scene.text;
  text.lang = scene.lang;
  text.classList.toggle("long", scene.text.length > LONG_TEXT);
  text.classList.toggle("code", isConcept());
  text.style.height = "auto";
  text.style.height = `${text.scrollHeight + text.offsetHeight - text.clientHeight}px`;
}

function drawPicture() {
  const root = byId("picture");
  const hadFocus = root.contains(document.activeElement);
  root.lang = view.lang;
  root.replaceChildren(drawing(view.picture));
  picture.choose(picture.chosen in view.words ? picture.chosen : null);
  if (hadFocus) picture.words[picture.chosen]?.focus({ preventScroll: true });
}

function drawChosen() {
  drawHandles();
  drawTones();
  drawPanel();
}

function tell(messages, isFault) {
  // A message may start with the name of a rule or a field, which keeps its case.
  const sentence = (message) =>
    message.replace(/^(the|this|there|a|cannot) /, (word) => word[0].toUpperCase() + word.slice(1));
  status.textContent = messages.map(sentence).join(" · ");
  status.className = isFault ? "fault" : "";
  frame.classList.toggle("stale", view?.scene !== scene && isFault);
}

events.addEventListener("change", () => {
  clearTimeout(typingTimer);
  standing = null;
  drawText();
  drawToolbar();
  byId("undo").disabled = !canUndo();
});
events.addEventListener("view", () => {
  drawPicture();
  drawLegend();
  drawChosen();
  const idle = view.changes_nothing ? ["this text sounds the same"] : [];
  if (standing && standing.recording === recording) tell([standing.message], true);
  else tell([...view.warnings, ...idle], false);
});
events.addEventListener("fault", ({ detail }) => {
  if (view) drawLegend();
  standing = { message: detail, recording };
  tell([detail], true);
});

text.addEventListener("input", () => {
  picture.choose(null);
  const drawn = changeWords({ text: text.value }, "typing");
  typingTimer = setTimeout(() => hear(drawn), TYPING_PAUSE_MS);
});
text.addEventListener("keydown", async (event) => {
  if (event.key !== "Enter" || event.shiftKey || event.isComposing || isConcept()) return;
  event.preventDefault();
  clearTimeout(typingTimer);
  standing = null;
  if (await refresh()) play();
});

byId("picture").addEventListener("choose", () => view && drawChosen());
byId("picture").addEventListener("say", ({ detail }) => say(detail));
byId("picture").addEventListener("dblclick", ({ target }) => {
  if (target.closest(".word")) moveAccent(picture.chosen);
});
byId("play").addEventListener("click", () => (audio.paused ? play() : stop()));
byId("undo").addEventListener("click", () => hear(undo()));
byId("reset").addEventListener("click", () => {
  const plain = isPlainText() && isCurrent() ? withoutMarkup(scene.text, view.words) : scene.text;
  // Without any view, the link that opened the page may be at fault.
  hear(changeWords(view ? { text: plain, without: [] } : FRESH));
});

function shortcut({ key, target, ctrlKey, metaKey, altKey, shiftKey }) {
  if (key === "Escape") {
    if (closeMenus()) return true;
    if (target === text) picture.words[picture.chosen ?? 0]?.focus();
    else text.focus();
    if (target !== text) picture.choose(null);
    return true;
  }
  if (altKey || target.matches("textarea, select, [type=search]")) return false;
  if (ctrlKey || metaKey) return key === "z" && !shiftKey && hear(undo());
  if (key === " " && !target.matches("button, summary, input")) byId("play").click();
  else if (key.toLowerCase() === "a") moveAccent(picture.chosen);
  else if (view && key - 1 in view.contours) toggle(key - 1);
  else if (view && recording && key - 1 === view.contours.length) toggle(SPEAKER);
  else return false;
  return true;
}

document.addEventListener("keydown", (event) => {
  if (shortcut(event)) event.preventDefault();
});
new ResizeObserver(() => {
  if (view && JSON.stringify(size()) !== measured) refresh();
}).observe(frame);
addEventListener("resize", drawText);

start(measure);
if (matchMedia("(hover: hover)").matches) {
  text.focus();
  text.select();
}
