// The side panel: why the plan is as it is, the parse, and the rules.

import { button, byId, element, refill } from "./dom.js";
import { picture } from "./player.js";
import { card, drawRules, loadRules, ruleAt, switchedOff } from "./rules.js";
import { events, reasons, report, scene, view } from "./scene.js";

const tabs = [...document.querySelectorAll("[role=tab]")];
const panelOf = (tab) => byId(tab.getAttribute("aria-controls"));
const QUIET_MS = 250;
const BREAKS = { 3: " |", 4: " ||" };

/** The decisions, and the scene that they are for. */
let known = { scene: null, decisions: [] };
let timer;

export function drawPanel() {
  const { id, offsetParent: isShown } = tabs.map(panelOf).find((panel) => !panel.hidden);
  clearTimeout(timer);
  if (!view || !isShown || id === "help") return;
  if (id === "parse") drawParse();
  // The reasons wait for a pause in typing or dragging, so as not to hold up the picture.
  else if (known.scene !== view.scene) timer = setTimeout(fetchReasons, known.scene ? QUIET_MS : 0);
  else if (id === "rules") drawRules(known.decisions);
  else drawWhy();
}

async function fetchReasons() {
  const asked = view.scene;
  try {
    const [decisions] = await Promise.all([reasons(), loadRules()]);
    if (asked !== view.scene) return;
    known = { scene: asked, decisions };
    drawPanel();
  } catch (error) {
    report(error);
  }
}

function drawWhy() {
  const off = switchedOff();
  refill(
    byId("why"),
    off.length > 0 && [
      element("h2", {}, "Switched off"),
      off.map((rule) => card(rule, "off", { described: true })),
    ],
    view.words[picture.chosen] ? ofWord(picture.chosen) : ofText(),
  );
}

function ofText() {
  return [...new Set(view.words.map((word) => word.sentence))].map((sentence) => {
    const isOwn = (word) => view.words[word].sentence === sentence;
    const marked = view.words.map((word, number) => isOwn(number) && markedWord(word));
    return [
      element("p", { class: "marked", lang: view.lang }, marked),
      decisionsShown(({ word, routine }) => isOwn(word) && !routine),
    ];
  });
}

function markedWord({ spoken, accent, break: index }) {
  return [accent ? element("b", {}, spoken.toUpperCase()) : spoken, BREAKS[index] ?? "", " "];
}

function ofWord(number) {
  const word = view.words[number];
  const folded = (title, ...content) =>
    element("details", { class: "set", "data-key": title }, element("summary", {}, title), content);
  const cells = (tag, ...texts) =>
    element(
      "tr",
      {},
      texts.map((text) => element(tag, {}, text)),
    );
  return [
    element(
      "p",
      { class: "marked" },
      element("b", { lang: view.lang }, word.spoken),
      element("small", {}, `/${word.ipa}/ ${word.pos}`),
      button({ class: "link", onclick: () => picture.choose(null) }, "whole text"),
    ),
    decisionsShown((one) => one.word === number && !one.routine),
    folded(
      "Routine decisions",
      decisionsShown((one) => one.word === number && one.routine),
    ),
    folded(
      "Phones",
      element(
        "table",
        {},
        cells("th", "", "ms", "Hz", "rules"),
        word.phones.map(({ ipa, ms, hz, why }) => cells("td", ipa, ms, hz, why.join("; "))),
      ),
    ),
  ];
}

/** What was overruled stands under the decision that won. */
function decisionsShown(isWanted) {
  const wanted = known.decisions.filter(isWanted);
  const isRival = (one) => (other) => other.word === one.word && other.aspect === one.aspect;
  const cards = ({ word, aspect, rules }) =>
    rules.map(ruleAt).map((rule) => card(rule, `${word} ${aspect}`));
  const lost = (one) =>
    element(
      "div",
      { class: "overruled" },
      element("p", {}, `Overruled: ${one.because}`),
      cards(one),
    );
  const winners = wanted.filter(({ overruled }) => !overruled);
  return wanted.map((one) => {
    const winner = winners.findLast(isRival(one));
    if (one.overruled && winner) return null;
    const beaten = wanted.filter(
      (other) => one === winner && other.overruled && isRival(one)(other),
    );
    return element(
      "div",
      { class: "decision" },
      element("h3", {}, one.outcome),
      one.overruled ? lost(one) : [element("p", {}, one.because), cards(one), beaten.map(lost)],
    );
  });
}

function drawParse() {
  const top = element("div", { class: "parse", lang: view.lang });
  const open = [top];
  view.words.forEach(({ spoken, pos, syntax }, number) => {
    for (const label of syntax?.opens ?? []) {
      const [kind, role] = label.split(":");
      const title = element("span", {}, element("b", {}, kind), role && ` ${role}`);
      const members = element("div");
      const isClause = kind === kind.toLowerCase();
      open.at(-1).append(element("div", { class: isClause ? "clause" : "group" }, title, members));
      open.push(members);
    }
    const attributes = {
      "aria-pressed": number === picture.chosen,
      "data-key": number,
      onclick: () => picture.choose(number),
    };
    open.at(-1).append(button(attributes, spoken, element("small", {}, pos)));
    open.length = Math.max(open.length - (syntax?.closes ?? 0), 1);
  });
  const isFlat = view.words.length > 0 && !view.words.some(({ syntax }) => syntax);
  const note = `The model ${scene.model} shows no parse, only the class of each word.`;
  refill(byId("parse"), top, isFlat && element("p", { class: "hint" }, note));
}

function select(chosen) {
  for (const tab of tabs) {
    tab.ariaSelected = tab === chosen;
    tab.tabIndex = tab === chosen ? 0 : -1;
    panelOf(tab).hidden = tab !== chosen;
  }
  chosen.focus();
  drawPanel();
}

tabs.forEach((tab, number) => {
  tab.addEventListener("click", () => select(tab));
  tab.addEventListener("keydown", ({ key }) => {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
    if (step) select(tabs.at((number + step) % tabs.length));
  });
});

byId("fold").addEventListener("click", ({ target }) => {
  const isFolded = document.body.classList.toggle("folded");
  target.ariaExpanded = !isFolded;
  target.textContent = isFolded ? "Show reasons" : "Hide reasons";
  drawPanel();
});
byId("search").addEventListener("input", drawPanel);
events.addEventListener("change", () => clearTimeout(timer));
