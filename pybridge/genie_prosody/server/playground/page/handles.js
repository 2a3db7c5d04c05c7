// Dragging the curve, by a handle or anywhere along the line, and the same by keyboard.

import { byId, element } from "./dom.js";
import { hear, picture } from "./player.js";
import { change, isCurrent, refresh, scene, view } from "./scene.js";

const MOST_SEMITONES = 24;
const NEAR_LINE = 10;
const LEAST_DRAG_PIXELS = 3;
const QUIET_MS = 350;
const KEY_STEPS = { ArrowUp: 1, ArrowDown: -1, PageUp: 3, PageDown: -3 };

const stage = byId("stage");
const layer = byId("handles");
let drag = null;
let keyTimer;

const isAt = (place) => (other) => other.word === place.word && other.syllable === place.syllable;
const bendAt = (place) => scene.bends.find(isAt(place))?.semitones ?? 0;
const clamped = (value, lowest, highest) => Math.min(Math.max(value, lowest), highest);

/** While the curve is dragged, the axis must not move under the pointer. */
export const heldAxis = () =>
  drag ? { low_hz: drag.axis.low_hz, high_hz: drag.axis.high_hz } : {};

/** The elements stay, so that one keeps the focus or the finger while the picture is redrawn. */
export function drawHandles() {
  layer.style.setProperty("--unit", `${stage.clientWidth / view.width}px`);
  while (layer.children.length > view.handles.length) layer.lastChild.remove();
  view.handles.forEach((handle, number) => {
    const dot = layer.children[number] ?? layer.appendChild(element("div", { role: "slider" }));
    const place = handle.stress === null ? "the end" : `syllable ${handle.syllable + 1}`;
    const hz = Math.round(handle.hz);
    dot.style.left = `${(100 * handle.x) / view.width}%`;
    dot.style.top = `${(100 * handle.y) / view.height}%`;
    dot.tabIndex = handle.word === picture.chosen ? 0 : -1;
    dot.classList.toggle("bent", bendAt(handle) !== 0);
    dot.classList.toggle("held", Boolean(drag && isAt(handle)(drag.handle)));
    dot.ariaLabel = `Pitch of ${place} of ${view.words[handle.word].spoken}`;
    dot.ariaOrientation = "vertical";
    dot.ariaValueMin = view.axis.low_hz;
    dot.ariaValueMax = view.axis.high_hz;
    dot.ariaValueNow = hz;
    dot.ariaValueText = `${hz} Hz`;
  });
}

function bend({ word, syllable }, wanted, gesture) {
  const semitones = Math.round(100 * clamped(wanted, -MOST_SEMITONES, MOST_SEMITONES)) / 100;
  const others = scene.bends.filter((other) => !isAt({ word, syllable })(other));
  return change(
    { bends: semitones ? [...others, { word, syllable, semitones }] : others },
    gesture,
  );
}

function handleUnder(event) {
  if (!isCurrent()) return null;
  const own = view.handles[[...layer.children].indexOf(event.target)];
  const row = event.target.closest(".row");
  // A finger on the picture scrolls the page.
  if (own || !row || event.pointerType === "touch") return own;
  const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(
    row.getScreenCTM().inverse(),
  );
  const lines = [...row.querySelectorAll(`polyline[stroke="${view.contours[0].colour}"]`)];
  if (!lines.some((line) => passesNear([...line.points], x, y))) return null;
  const words = picture.words;
  const inRow = view.handles.filter((handle) => row.contains(words[handle.word]));
  return inRow.sort((a, b) => Math.abs(a.x - x) - Math.abs(b.x - x))[0];
}

function passesNear(points, x, y) {
  const after = points.findIndex((point) => point.x > x);
  if (after < 1) return false;
  const [a, b] = points.slice(after - 1);
  return Math.abs(a.y + ((b.y - a.y) * (x - a.x)) / (b.x - a.x) - y) < NEAR_LINE;
}

stage.addEventListener("pointerdown", (event) => {
  const handle = event.button === 0 && handleUnder(event);
  if (!handle) return;
  event.preventDefault();
  stage.setPointerCapture(event.pointerId);
  drag = { handle, axis: view.axis, startY: event.clientY, before: bendAt(handle), moved: false };
  layer.children[view.handles.indexOf(handle)].focus({ preventScroll: true });
});

stage.addEventListener("pointermove", (event) => {
  if (!drag) {
    stage.classList.toggle("grabbing", Boolean(handleUnder(event)));
    return;
  }
  const pixels = drag.startY - event.clientY;
  drag.moved ||= Math.abs(pixels) >= LEAST_DRAG_PIXELS;
  if (!drag.moved) return;
  const { low_hz: low, high_hz: high, top, floor } = drag.axis;
  const hzAPixel = ((high - low) / (floor - top)) * (view.width / stage.clientWidth);
  const hz = clamped(drag.handle.hz + pixels * hzAPixel, Math.max(low, 40), high);
  bend(drag.handle, drag.before + 12 * Math.log2(hz / drag.handle.hz), drag);
});

stage.addEventListener("lostpointercapture", (event) => {
  if (event.target !== stage || !drag) return;
  const { moved } = drag;
  drag = null;
  if (moved) hear(refresh());
});

layer.addEventListener("focusin", (event) => {
  picture.choose(view.handles[[...layer.children].indexOf(event.target)].word);
});

stage.addEventListener("keydown", (event) => {
  if (!isCurrent() || event.ctrlKey || event.metaKey || event.altKey) return;
  const ofWord = view.handles.filter((handle) => handle.word === picture.chosen);
  const own = view.handles[[...layer.children].indexOf(event.target)];
  const handle = own ?? ofWord.find(({ stress }) => stress === 1) ?? ofWord[0];
  const side = own && { ArrowLeft: "previousSibling", ArrowRight: "nextSibling" }[event.key];
  if (side) event.target[side]?.focus();
  else if (handle && ["Delete", "Backspace"].includes(event.key)) hear(bend(handle, 0));
  else if (handle && event.key in KEY_STEPS) {
    const drawn = bend(handle, bendAt(handle) + KEY_STEPS[event.key], "arrows");
    clearTimeout(keyTimer);
    keyTimer = setTimeout(() => hear(drawn), QUIET_MS);
  } else return;
  event.preventDefault();
});
