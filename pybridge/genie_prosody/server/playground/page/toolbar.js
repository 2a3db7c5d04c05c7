// The language, model and style, and the menus.

import { button, byId, element, refill } from "./dom.js";
import { CONCEPT, EXAMPLES } from "./examples.js";
import { hear, listening } from "./player.js";
import { change, changeWords, file, isConcept, report, scene, view } from "./scene.js";
import { choices, defaultModel, modelNamed } from "./server.js";

const MOST_COMPARED = 5;
const STYLED = defaultModel("text").name;
const USUAL_STYLE = "default";
const SLIDERS = [
  { name: "rate", title: "Speed", step: 0.05, unit: "×" },
  { name: "pitch", title: "Pitch", step: 5, unit: " Hz" },
  { name: "range", title: "Range", step: 0.1, unit: "×" },
];
const FORMAT_GROUPS = {
  Sound: ["wav", "mp3", "opus", "ogg", "flac"],
  Picture: ["png", "svg", "html"],
  Praat: ["textgrid", "pitchtier"],
};

const menus = [...document.querySelectorAll(".menu")];
const languageNames = new Intl.DisplayNames("en", { type: "language" });
const option = (value, text, isChosen) => element("option", { value, selected: isChosen }, text);
const isSame = (one) => (other) => one.model === other.model && one.style === other.style;
const isExample = (text) => Object.values(EXAMPLES).some((some) => some.some(([t]) => t === text));

let drawnFor = null;
// A slider must stay under the pointer while it changes the scene.
let isSliding = false;

export function drawToolbar() {
  const { text, labels, bends, without, ...chosen } = scene;
  if (JSON.stringify(chosen) === drawnFor) return;
  drawnFor = JSON.stringify(chosen);
  const named = (lang) => option(lang, languageNames.of(lang), lang === scene.lang);
  refill(byId("lang"), defaultModel("text").languages.map(named));
  refill(byId("model"), choices.models.map(modelOption));
  const styled = (style) => option(style, style, style === (scene.style ?? USUAL_STYLE));
  refill(byId("style"), choices.styles.map(styled));
  byId("style").disabled = scene.model !== STYLED;
  drawCompare();
  drawExamples();
  if (!isSliding) drawSettings();
}

function modelOption({ name, input, languages }) {
  const needs = [!languages.includes(scene.lang) && languageNames.of(languages[0])];
  needs.push(input === "concept" && "concepts");
  const note = needs.filter(Boolean).join(" ");
  return option(
    name,
    note && name !== scene.model ? `${name} (${note})` : name,
    name === scene.model,
  );
}

/** The user's own text stays, unless the model cannot read its kind. */
function setModel(model, lang) {
  const { input, languages } = modelNamed(model);
  if (!languages.includes(lang)) lang = languages[0];
  let { text } = scene;
  if (input === "concept") text = isConcept() ? text : CONCEPT;
  else if (isConcept() || (lang !== scene.lang && isExample(text)))
    text = EXAMPLES[lang]?.[0][0] ?? "";
  const own = model === scene.model ? {} : { style: null, own: {} };
  const next = { ...scene, text, lang, model, ...own, without: [], labels: [], bends: [] };
  hear(change({ ...next, compare: stillCompared(next) }));
}

function variants({ model, lang, style }) {
  const { input } = modelNamed(model);
  const models = choices.models.filter(
    (one) => one.input === input && one.languages.includes(lang),
  );
  const styles = choices.styles.filter((name) => name !== USUAL_STYLE);
  return [
    ...models.map(({ name }) => ({ model: name, style: null })),
    ...(input === "text" ? styles.map((name) => ({ model: STYLED, style: name })) : []),
  ].filter((variant) => !isSame({ model, style })(variant));
}

const stillCompared = (next) => scene.compare.filter((one) => variants(next).some(isSame(one)));

function drawCompare() {
  const box = (variant) => {
    const checked = scene.compare.some(isSame(variant));
    const others = scene.compare.filter((one) => !isSame(variant)(one));
    const attributes = {
      type: "checkbox",
      checked,
      disabled: others.length >= MOST_COMPARED,
      "data-key": `${variant.model} ${variant.style}`,
      onchange: () => change({ compare: checked ? others : [...others, variant] }),
    };
    return element("label", {}, element("input", attributes), variant.style ?? variant.model);
  };
  const group = (title, some) => some.length > 0 && [element("h2", {}, title), some.map(box)];
  const all = variants(scene);
  refill(
    byId("compare"),
    group(
      "Models",
      all.filter(({ style }) => !style),
    ),
    group(
      `Styles of ${STYLED}`,
      all.filter(({ style }) => style),
    ),
  );
}

function drawExamples() {
  const examples = isConcept() ? [[CONCEPT, "a question"]] : (EXAMPLES[scene.lang] ?? []);
  const item = ([text, shows]) => {
    const onclick = () => {
      closeMenus();
      hear(changeWords({ text }));
    };
    return button({ class: "item", onclick }, text, element("small", {}, shows));
  };
  refill(byId("examples"), examples.map(item));
}

function drawSettings() {
  const usual = choices.voices.find((voice) => voice.default);
  const voice = choices.voices.find(({ name }) => name === scene.settings.voice) ?? usual;
  const voices = choices.voices.map(({ name }) => option(name, name, name === voice.name));
  const setVoice = ({ target }) => {
    const { pitch, ...others } = scene.settings;
    hear(change({ settings: { ...others, voice: target.value } }));
  };
  const automatic = {
    type: "checkbox",
    checked: listening.isAutomatic,
    onchange: ({ target }) => (listening.isAutomatic = target.checked),
  };
  const own = modelNamed(scene.model).options;
  refill(
    byId("settings"),
    setting("Voice", element("select", { "data-key": "voice", onchange: setVoice }, voices)),
    SLIDERS.map((one) => {
      const usually = one.name === "pitch" ? voice.pitch_hz : 1;
      return slider("settings", { ...one, range: choices.ranges[one.name], default: usually });
    }),
    own.length > 0 && [element("h2", {}, `Options of ${scene.model}`), own.map(ownOption)],
    element("label", {}, element("input", automatic), "Speak after every change"),
  );
}

function setting(title, ...controls) {
  return element("label", { class: "setting" }, element("span", {}, title), controls);
}

function slider(part, { name, title = name, step = 1, unit = "", range: [min, max], ...rest }) {
  const value = scene[part][name] ?? rest.default;
  const output = element("span", { "aria-hidden": true }, value + unit);
  let drawn;
  const oninput = ({ target }) => {
    output.textContent = target.value + unit;
    isSliding = true;
    drawn = change({ [part]: { ...scene[part], [name]: target.valueAsNumber } }, name);
    isSliding = false;
  };
  const attributes = { type: "range", min, max, step, value, oninput, onchange: () => hear(drawn) };
  return setting(title, element("input", attributes), output);
}

function ownOption(own) {
  if (own.range) return slider("own", own);
  const now = scene.own[own.name] ?? own.default;
  const onchange = ({ target }) =>
    hear(change({ own: { ...scene.own, [own.name]: own.values[target.selectedIndex] } }));
  const values = own.values.map((value) => option(String(value), String(value), value === now));
  return setting(own.name, element("select", { "data-key": own.name, onchange }, values));
}

function drawFormats() {
  const grouped = Object.values(FORMAT_GROUPS).flat();
  const names = Object.keys(choices.formats);
  const groups = { ...FORMAT_GROUPS, Other: names.filter((name) => !grouped.includes(name)) };
  const item = (name) =>
    name in choices.formats &&
    button({ title: `A ${choices.formats[name]} file`, onclick: () => download(name) }, name);
  refill(
    byId("formats"),
    Object.entries(groups).map(([title, some]) => [
      element("h2", {}, title),
      element("div", {}, some.map(item)),
    ]),
  );
}

async function download(format) {
  if (!view) return;
  closeMenus();
  try {
    const onRecording = format === "wav" && listening.onRecording && view.speaker !== null;
    const href = URL.createObjectURL(await file({ format, on_recording: onRecording }));
    const words = view.words.slice(0, 5).map(({ spoken }) => spoken.toLowerCase());
    element("a", {
      href,
      download: (words.join("-") || "genie") + choices.formats[format],
    }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60000);
  } catch (error) {
    report(error);
  }
}

/** Gives whether one was open. */
export function closeMenus() {
  const open = menus.filter((menu) => menu.open);
  for (const menu of open) {
    if (menu.contains(document.activeElement)) menu.firstElementChild.focus();
    menu.open = false;
  }
  return open.length > 0;
}

byId("lang").addEventListener("change", ({ target: { value: lang } }) => {
  const speaks = modelNamed(scene.model).languages.includes(lang);
  setModel(speaks ? scene.model : STYLED, lang);
});
byId("model").addEventListener("change", ({ target }) => setModel(target.value, scene.lang));
byId("style").addEventListener("change", ({ target: { value } }) => {
  const style = value === USUAL_STYLE ? null : value;
  hear(change({ style, compare: stillCompared({ ...scene, style }) }));
});
for (const type of ["pointerdown", "focusin"]) {
  document.addEventListener(type, ({ target }) => {
    for (const menu of menus) if (!menu.contains(target)) menu.open = false;
  });
}
drawFormats();
