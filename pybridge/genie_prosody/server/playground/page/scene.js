// What the user has asked for, and the server's view of it. Every change goes through change().

import { START } from "./examples.js";
import { Refusal, ask, askJson, defaultModel, modelNamed } from "./server.js";

const MOST_UNDONE = 200;
const UNTOUCHED = { labels: [], bends: [] };
export const FRESH = {
  ...START,
  ...UNTOUCHED,
  model: defaultModel("text").name,
  style: null,
  settings: {},
  own: {},
  without: [],
  compare: [],
};

/** Gets "change" when the scene has, "view" for each view, and "fault". */
export const events = new EventTarget();
export let scene = fromAddress();
export let view = null;
export let recording = null;

const past = [];
let lastGesture = null;
let frame = () => ({});
let pending = null;
let isStale = false;
let addressTimer;

export const isConcept = ({ model } = scene) => modelNamed(model).input === "concept";
export const isPlainText = (own = scene) => !isConcept(own) && !/^\s*<(speak|[?!])/.test(own.text);
export const canUndo = () => past.length > 0;

/** Whether the view is that of the scene's text, so that its spans and numbers hold. */
export const isCurrent = () => view?.scene.text === scene.text;

/** Changes in a row with the same gesture, such as typing, are undone as one. */
export function change(changes, gesture = null) {
  if (!gesture || gesture !== lastGesture) past.push(scene);
  if (past.length > MOST_UNDONE) past.shift();
  lastGesture = gesture;
  return show({ ...scene, ...changes });
}

/** For a change after which the words may be others. */
export const changeWords = (changes, gesture) => change({ ...UNTOUCHED, ...changes }, gesture);

export function undo() {
  lastGesture = null;
  return past.length ? show(past.pop()) : Promise.resolve(false);
}

export async function setRecording(sound) {
  recording = sound && { sound, name: await uploaded(sound) };
  return refresh();
}

/** `measure` gives the fields that say how the picture is to be laid out. */
export function start(measure) {
  frame = measure;
  addEventListener("hashchange", () => change(fromAddress()));
  events.dispatchEvent(new Event("change"));
  return refresh();
}

/** One request at a time, and always for the newest scene. Resolves to whether it was shown. */
export function refresh() {
  isStale = true;
  pending ??= (async () => {
    let isShown = false;
    try {
      while (isStale) {
        isStale = false;
        isShown = await fetchView();
      }
    } finally {
      pending = null;
    }
    return isShown;
  })();
  return pending;
}

export async function file(fields) {
  return (await askAbout("playground/file", view.scene, fields)).blob();
}

export async function reasons() {
  return (await askAbout("playground/reasons", view.scene, {})).json();
}

/** Shows a refusal to the user. Anything else is a fault of ours. */
export function report(error) {
  if (!(error instanceof Refusal)) throw error;
  events.dispatchEvent(new CustomEvent("fault", { detail: error.message }));
}

function show(next) {
  scene = next;
  const shown = refresh();
  events.dispatchEvent(new Event("change"));
  clearTimeout(addressTimer);
  addressTimer = setTimeout(toAddress, 300);
  return shown;
}

async function fetchView() {
  const asked = scene;
  try {
    view = { ...(await (await askAbout("playground/view", asked, frame())).json()), scene: asked };
  } catch (error) {
    // A switch can change the words. What was done to the old ones goes, and Undo has it.
    if (error.param in UNTOUCHED && scene === asked) show({ ...scene, [error.param]: [] });
    else if (!isStale) report(error);
    return false;
  }
  events.dispatchEvent(new Event("view"));
  return true;
}

async function askAbout(path, { text, lang, model, style, settings, own, without, ...rest }, more) {
  const source = isConcept({ model }) ? { concept: parsed(text) } : { text };
  const plan = { ...source, lang, model, style, ...settings, ...own, without };
  const send = () => ask(path, { plan, ...rest, recording: recording?.name, ...more });
  try {
    return await send();
  } catch (error) {
    if (error.param !== "recording" || !recording) throw error;
    const dropped = recording;
    dropped.name = await uploaded(dropped.sound);
    return send();
  }
}

function parsed(concept) {
  try {
    return JSON.parse(concept);
  } catch (error) {
    throw new Refusal(`A concept is written in JSON: ${error.message}`);
  }
}

async function uploaded(sound) {
  return (await askJson("playground/recording", sound)).recording;
}

function toAddress() {
  const fields = new URLSearchParams();
  for (const [key, value] of Object.entries(scene)) {
    const written = typeof value === "string" ? value : JSON.stringify(value);
    if (key === "text" || JSON.stringify(value) !== JSON.stringify(FRESH[key])) {
      fields.set(key, written);
    }
  }
  history.replaceState(null, "", `#${fields}`);
}

/** A link may be damaged: what has the wrong form is left out, and the server checks the rest. */
function fromAddress() {
  const found = { ...FRESH };
  for (const [key, written] of new URLSearchParams(location.hash.slice(1))) {
    if (!Object.hasOwn(FRESH, key)) continue;
    if (FRESH[key] === null || typeof FRESH[key] === "string") found[key] = written;
    else found[key] = structure(written, FRESH[key]);
  }
  return modelNamed(found.model) ? found : { ...found, model: FRESH.model };
}

function structure(written, like) {
  try {
    const value = JSON.parse(written);
    const isAlike = value?.constructor === like.constructor && !Object.values(value).includes(null);
    return isAlike ? value : like;
  } catch {
    return like;
  }
}
