// A recording from the microphone or a file. The browser decodes it, and the server gets plain WAV.

import { byId } from "./dom.js";
import { stop } from "./player.js";
import { report, setRecording } from "./scene.js";
import { Refusal } from "./server.js";

const RATE = 24000;
const MOST_SECONDS = 60;

const recordButton = byId("record");
const picker = byId("file");
let recorder = null;

async function use(sound) {
  try {
    await setRecording(wav(await decoded(sound)));
    recordButton.closest("details").open = false;
  } catch (error) {
    report(error);
  }
}

async function decoded(sound) {
  const context = new OfflineAudioContext(1, 1, RATE);
  const buffer = await context.decodeAudioData(await sound.arrayBuffer()).catch(() => {
    throw new Refusal("This browser cannot read that file as sound. WAV and MP3 always work.");
  });
  if (buffer.duration > MOST_SECONDS) {
    throw new Refusal(`The playground takes recordings of up to ${MOST_SECONDS} seconds.`);
  }
  // A mix would lose a voice whose channels are each other's inverse.
  const channels = Array.from({ length: buffer.numberOfChannels }, (_, n) =>
    buffer.getChannelData(n),
  );
  const power = (samples) => samples.reduce((sum, sample) => sum + sample * sample, 0);
  return channels.sort((a, b) => power(b) - power(a))[0];
}

function wav(samples) {
  const peak = samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0.05);
  const pcm = Int16Array.from(samples, (sample) => Math.round((sample * 29000) / peak));
  const layout = [Uint32Array.of(16), Uint16Array.of(1, 1), Uint32Array.of(RATE, 2 * RATE)];
  const head = ["RIFF", Uint32Array.of(36 + pcm.byteLength), "WAVEfmt ", ...layout];
  const data = [Uint16Array.of(2, 16), "data", Uint32Array.of(pcm.byteLength), pcm];
  return new Blob([...head, ...data], { type: "audio/wav" });
}

async function record() {
  const untreated = { echoCancellation: false, noiseSuppression: false, autoGainControl: false };
  const stream = await navigator.mediaDevices?.getUserMedia({ audio: untreated }).catch(() => null);
  if (!stream) {
    const cause = isSecureContext ? "is missing or blocked" : "needs localhost or HTTPS";
    report(new Refusal(`The microphone ${cause}. You can open a sound file instead.`));
    return;
  }
  stop();
  recorder = new MediaRecorder(stream);
  const limit = setTimeout(() => recorder.stop(), 1000 * (MOST_SECONDS - 1));
  recorder.addEventListener("dataavailable", ({ data }) => {
    clearTimeout(limit);
    for (const track of stream.getTracks()) track.stop();
    showRecording(false);
    recorder = null;
    use(data);
  });
  recorder.start();
  showRecording(true);
}

function showRecording(isOn) {
  recordButton.textContent = isOn ? "Stop recording" : "Record";
  recordButton.closest("details").classList.toggle("recording", isOn);
}

recordButton.addEventListener("click", () => (recorder ? recorder.stop() : record()));
byId("open").addEventListener("click", () => picker.click());
picker.addEventListener("change", async () => {
  if (picker.files.length) await use(picker.files[0]);
  picker.value = "";
});
document.addEventListener("dragover", (event) => {
  if (event.dataTransfer.types.includes("Files")) event.preventDefault();
});
document.addEventListener("drop", (event) => {
  if (!event.dataTransfer.files.length) return;
  event.preventDefault();
  use(event.dataTransfer.files[0]);
});
