// The rules: each one's card with its switch, and the list of them all.

import { button, byId, element, refill } from "./dom.js";
import { hear } from "./player.js";
import { change, changeWords, scene, view } from "./scene.js";
import { askJson, defaultModel, modelNamed } from "./server.js";

const keyOf = ({ name, file, line }) => `${name} ${file}:${line}`;
const byKey = new Map();
const search = byId("search");
const unfolded = new Set();

export async function loadRules() {
  if (!byKey.size) for (const rule of await askJson("v1/rules")) byKey.set(keyOf(rule), rule);
}

export const ruleAt = ([name, file, line]) => byKey.get(keyOf({ name, file, line }));

export function switchRule(name, isOn) {
  const others = scene.without.filter((other) => other !== name);
  hear(change({ without: isOn ? others : [...others, name] }));
}

/** A line that unfolds. `place` tells it from other cards of the same rule. */
export function card(rule, place, { described = false, used = false } = {}) {
  const key = `${place} ${keyOf(rule)}`;
  const isOn = !scene.without.includes(rule.name);
  const body = element(
    "details",
    {
      "data-key": key,
      ontoggle: () => body.children.length > 1 || body.append(about(rule, described)),
    },
    element(
      "summary",
      { "data-key": `name ${key}` },
      element("code", { class: used && "used" }, rule.name),
      described && element("span", {}, rule.description),
    ),
  );
  const toggle = button({
    role: "switch",
    "aria-checked": isOn,
    "aria-label": rule.name,
    title: isOn ? "Switch this rule off, and hear the change" : "Switch this rule on again",
    "data-key": `switch ${keyOf(rule)}`,
    onclick: () => switchRule(rule.name, !isOn),
  });
  return element("div", { class: isOn ? "rule" : "rule off" }, body, rule.switchable && toggle);
}

export function switchedOff() {
  return scene.without.map((name) => ofScene().find((rule) => rule.name === name)).filter(Boolean);
}

export function drawRules(decisions) {
  const wanted = search.value.toLowerCase().split(/\s+/);
  const found = ofScene().filter((rule) => {
    const text = `${rule.name} ${rule.set} ${rule.description}`.toLowerCase();
    return wanted.every((word) => text.includes(word));
  });
  const used = new Set(decisions.flatMap((decision) => decision.rules.map(ruleAt)));
  found.sort((a, b) => used.has(b) - used.has(a));
  const sets = [...new Set(found.map((rule) => rule.set))].map((set) =>
    setShown(
      set,
      found.filter((rule) => rule.set === set),
      used,
    ),
  );
  refill(
    byId("rulebook"),
    sets.length ? sets : element("p", { class: "hint" }, "No rule matches."),
  );
}

/** Its cards are made only once it is unfolded, since the list is redrawn at every key. */
function setShown(set, rules, used) {
  const count = rules.filter((rule) => used.has(rule)).length;
  const cards = () =>
    rules.map((rule) => card(rule, "list", { described: true, used: used.has(rule) }));
  const open = unfolded.has(set) || search.value.trim() !== "";
  const ontoggle = ({ target }) => {
    if (!search.value.trim()) unfolded[target.open ? "add" : "delete"](set);
    if (target.children.length === 1) target.append(...cards());
  };
  const summary = element(
    "summary",
    { "data-key": `set ${set}` },
    set.replaceAll("_", " "),
    element("small", {}, count ? `${count} of ${rules.length} used here` : rules.length),
  );
  return element("details", { class: "set", open, ontoggle }, summary, open && cards());
}

function ofScene() {
  const fits = (own, wanted) => own === null || own === wanted;
  return [...byKey.values()].filter(
    (rule) => fits(rule.model, scene.model) && fits(rule.lang, view.lang),
  );
}

function about(rule, isDescribed) {
  const sources = [rule.section && `Section ${rule.section} of the paper`, rule.source];
  return element(
    "div",
    {},
    !isDescribed && element("p", {}, rule.description),
    example(rule),
    sources.filter(Boolean).map((source) => element("p", { class: "hint" }, source)),
    element("p", { class: "hint" }, element("code", {}, `${rule.file}:${rule.line}`)),
    element("pre", {}, rule.clause),
  );
}

/** A button, if the example is a text that needs no more than a language, a model or a style. */
function example(rule) {
  const simple = /^"([^"\\]*)"((?:, *(?:lang|model|style)\(\w+\))*)$/.exec(rule.example);
  if (!simple) return element("p", {}, "Example: ", element("code", {}, rule.example));
  const options = Object.fromEntries(
    [...simple[2].matchAll(/(\w+)\((\w+)\)/g)].map((m) => m.slice(1)),
  );
  const model = options.model ?? rule.model ?? defaultModel("text").name;
  const lang = rule.lang ?? modelNamed(model).languages[0];
  const tried = { text: simple[1], lang, model, style: null, own: {}, without: [], compare: [] };
  const attempt = () => hear(changeWords({ ...tried, ...options }));
  return element("p", {}, "Try: ", button({ class: "link", onclick: attempt }, simple[1]));
}
