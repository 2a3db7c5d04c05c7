// Above the picture: a button for the sound of each contour, and what has been switched off.

import { button, byId, drawing, element, refill } from "./dom.js";
import { SPEAKER, audio, listening, loaded, play, toggle } from "./player.js";
import { switchRule } from "./rules.js";
import { recording, scene, setRecording, view } from "./scene.js";

export function drawLegend() {
  const { contours, speaker } = view;
  refill(
    byId("legend"),
    contours.map(({ name, swatch }, number) => player(number, name, swatch)),
    recording &&
      element(
        "span",
        { class: "chip" },
        player(SPEAKER, "recording", speaker?.swatch ?? ""),
        remover("Remove the recording", () => setRecording(null)),
      ),
    speaker && inRecordedVoice(),
    scene.without.map((name) =>
      element(
        "span",
        { class: "chip off" },
        element("s", {}, name),
        remover(`Switch ${name} on again`, () => switchRule(name, true)),
      ),
    ),
    speaker && element("small", {}, speaker.nearness.join("; ")),
  );
}

function player(contour, name, swatch) {
  const attributes = {
    class: "player",
    "aria-label": `Play ${name}`,
    "aria-pressed": !audio.paused && loaded === contour,
    "data-key": contour,
    onclick: () => toggle(contour),
  };
  return button(attributes, name, drawing(swatch));
}

function remover(label, onclick) {
  return button({ class: "remove", "aria-label": label, title: label, onclick }, "×");
}

function inRecordedVoice() {
  const onchange = ({ target }) => {
    listening.onRecording = target.checked;
    play();
  };
  const box = { type: "checkbox", checked: listening.onRecording, "data-key": "voice", onchange };
  return element("label", {}, element("input", box), "Play in the recorded voice");
}

for (const type of ["play", "pause", "emptied"]) {
  audio.addEventListener(type, () => {
    byId("play").textContent = audio.paused ? "Play" : "Stop";
    // In place, since a click that has begun on a button would be lost with it.
    for (const one of document.querySelectorAll(".player")) {
      one.ariaPressed = !audio.paused && one.dataset.key === String(loaded);
    }
  });
}
