// The picture with its cursor, and the sound of each contour.

import { byId } from "./dom.js";
import { events, file, recording, report, view } from "./scene.js";

export const SPEAKER = "speaker";
export const audio = document.querySelector("audio");
export const picture = new LivePicture(byId("picture"), [audio]);
export const listening = { isAutomatic: true, onRecording: false };

/** The number of the contour whose sound is loaded, or SPEAKER. */
export let loaded = null;

let loadedFor = null;
let latest = 0;

export async function play(contour = 0) {
  if (await load(contour)) picture.restart();
}

export async function say(word) {
  if (await load(0)) picture.say(word);
}

export function stop() {
  latest++;
  audio.pause();
}

export function toggle(contour = 0) {
  if (!audio.paused && contour === loaded) stop();
  else play(contour);
}

/** Speaks once a change has been drawn, unless the user wants quiet. */
export async function hear(change) {
  if ((await change) && listening.isAutomatic && view.words.length) await play();
}

async function load(contour) {
  if (!view) return false;
  const turn = ++latest;
  const onRecording = Boolean(listening.onRecording && view.speaker);
  const wanted = [view.scene, recording, contour, onRecording];
  if (!wanted.every((part, number) => part === loadedFor?.[number])) {
    let sound;
    try {
      sound =
        contour === SPEAKER ? recording.sound : await file({ contour, on_recording: onRecording });
    } catch (error) {
      report(error);
    }
    if (!sound || turn !== latest || view.scene !== wanted[0]) return false;
    URL.revokeObjectURL(audio.src);
    audio.src = URL.createObjectURL(sound);
    const inOwnTime = contour !== SPEAKER && !onRecording;
    audio.dataset.knots = JSON.stringify(inOwnTime ? view.contours[contour].knots : []);
    [loaded, loadedFor] = [contour, wanted];
  }
  return true;
}

events.addEventListener("change", stop);
