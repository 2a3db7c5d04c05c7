// The strip under the picture: the chosen word's accent and boundary tone.

import { button, byId, drawing, element, refill } from "./dom.js";
import { canMark, markedLabels, withEmphasis, withLabels } from "./markup.js";
import { hear, picture } from "./player.js";
import { change, isCurrent, isPlainText, scene, view } from "./scene.js";
import { askJson } from "./server.js";

const HINT = "Click a word to move the accent or choose a tone. Drag the curve to reshape it.";

const strip = byId("tones");
const tones = await askJson("playground/tones");
const tonesNow = () => tones[view.lang];

export function drawTones() {
  const number = picture.chosen;
  const word = view.words[number];
  if (!word) {
    refill(strip, element("p", { class: "hint" }, HINT));
    return;
  }
  const { accent: accents, boundary_tone: ends } = tonesNow();
  refill(
    strip,
    element(
      "div",
      { class: "chosen" },
      element("b", { lang: view.lang }, word.spoken),
      button(
        { class: "primary", "data-key": "main", onclick: () => moveAccent(number) },
        "Main accent here",
      ),
    ),
    row("Accent", number, "accent", [{ label: "none", description: "No accent." }, ...accents]),
    row("End", number, "boundary_tone", ends),
  );
}

export function moveAccent(number) {
  if (!isCurrent() || !view.words[number]) return;
  const { words } = view;
  const isLater = (word) => word >= number && words[word].sentence === words[number].sentence;
  let edited = relabelled(scene.labels, number, { accent: tonesNow().accent[0].label });
  words.forEach(({ accent }, word) => {
    if (accent && word > number && isLater(word)) {
      edited = relabelled(edited, word, { accent: "none" });
    }
  });
  const marked = isPlainText() && {
    text: withEmphasis(scene.text, words, number),
    labels: scene.labels.filter(({ word }) => !isLater(word)),
  };
  hear(markOrEdit(marked, edited, (now) => now[number].accent));
}

function setLabel(number, key, label) {
  if (!isCurrent()) return;
  const { text, labels } = scene;
  const marked = isPlainText() &&
    canMark(text, view.words, number) && {
      text: withLabels(text, view.words, number, { [key]: label }),
      labels: relabelled(labels, number, { [key]: null }),
    };
  const isHeeded = (now) => label === null || (now[number][key] ?? "none") === label;
  hear(markOrEdit(marked, relabelled(labels, number, { [key]: label }), isHeeded));
}

/** Where markup would change the words, or the model passes over it, the plan is edited. */
async function markOrEdit(marked, labels, isHeeded) {
  const spoken = () => view.words.map((word) => word.spoken).join(" ");
  const [{ text }, before, gesture] = [scene, spoken(), Symbol()];
  if (marked) {
    const isShown = await change(marked, gesture);
    const isOvertaken = scene.text !== marked.text;
    if (!isShown || isOvertaken || (spoken() === before && isHeeded(view.words))) return isShown;
  }
  return change({ text, labels }, gesture);
}

function row(title, number, key, offered) {
  const now = view.words[number][key] ?? "none";
  const asked = askedOf(number, key);
  const choice = ({ label, description, ...drawn }) =>
    button(
      {
        class: label === asked ? "tone asked" : "tone",
        title:
          label === asked ? `${description} Click again to let the rules decide.` : description,
        "aria-pressed": label === now,
        "data-key": `${key} ${label}`,
        onclick: () => setLabel(number, key, label === asked ? null : label),
      },
      drawn.shape && sketch(drawn),
      label,
    );
  return element(
    "div",
    { class: "choices", role: "group", "aria-label": title },
    element("span", {}, title),
    element("div", {}, offered.map(choice)),
  );
}

function askedOf(number, key) {
  const { text, labels } = view.scene;
  const isMarked = isPlainText(view.scene) && canMark(text, view.words, number);
  const edited = labels.find(({ word }) => word === number)?.[key];
  return edited ?? (isMarked ? markedLabels(text, view.words, number)[key] : null);
}

function relabelled(labels, word, changes) {
  const own = { ...labels.find((one) => one.word === word), word, ...changes };
  const others = labels.filter((one) => one.word !== word);
  return own.accent || own.boundary_tone ? [...others, own] : others;
}

/** The shape is a list of times and heights, both from 0 to 1. */
function sketch({ shape, stress: [start, end] }) {
  const points = shape.map(([x, y]) => `${1 + 34 * x},${21 - 20 * y}`).join(" ");
  const band = `<rect x="${1 + 34 * start}" width="${34 * (end - start)}" height="22"/>`;
  return drawing(
    `<svg viewBox="0 0 36 22" aria-hidden="true">${band}<polyline points="${points}"/></svg>`,
  );
}
