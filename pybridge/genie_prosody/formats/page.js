"use strict";
const audio = document.querySelector("audio");
const button = document.getElementById("play");
const rows = [...document.querySelectorAll(".row")].filter((row) => row.querySelector(".word"));
const words = [...document.querySelectorAll(".word")];
let chosen = null;
let current = null;
let stopAt = Infinity;

function show(word, visible) {
  word.setAttribute("aria-expanded", visible);
  document.getElementById(word.getAttribute("aria-controls")).hidden = !visible;
}

function choose(word) {
  if (chosen) show(chosen, false);
  chosen = word;
  show(word, true);
}

function seek(word) {
  stopAt = Infinity;
  audio.currentTime = word.dataset.start;
}

function say(word) {
  seek(word);
  stopAt = Number(word.dataset.end);
  play();
}

function play() {
  // Pausing before the sound has started rejects the promise, which is no fault.
  audio.play().catch((error) => {
    if (error.name !== "AbortError") throw error;
  });
}

function toggle() {
  if (audio.paused) play();
  else audio.pause();
}

function moveCursor() {
  const now = audio.currentTime;
  if (now >= stopAt) audio.pause();
  const row = rows.findLast((one) => one.dataset.start <= now) ?? rows[0];
  if (!row) return;
  if (row !== current) {
    current?.classList.remove("current");
    row.classList.add("current");
    current = row;
    if (!audio.paused) row.scrollIntoView({ block: "nearest" });
  }
  const { start, end, left, right } = row.dataset;
  const share = Math.min(Math.max((now - start) / (end - start), 0), 1);
  const x = Number(left) + share * (right - left);
  for (const name of ["x1", "x2"]) row.querySelector(".cursor").setAttribute(name, x);
}

function follow() {
  moveCursor();
  if (!audio.paused) requestAnimationFrame(follow);
}

button.addEventListener("click", toggle);
audio.addEventListener("timeupdate", moveCursor);
audio.addEventListener("play", () => {
  button.textContent = "Pause";
  follow();
});
audio.addEventListener("pause", () => {
  button.textContent = "Play";
  if (audio.paused) stopAt = Infinity;
});

words.forEach((word, index) => {
  word.addEventListener("focus", () => choose(word));
  word.addEventListener("click", () => {
    choose(word);
    seek(word);
  });
  word.addEventListener("dblclick", () => say(word));
  word.addEventListener("keydown", (event) => {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const goal = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: words.length - 1 };
    if (event.key === "Enter") say(word);
    else if (event.key in goal) words[goal[event.key]]?.focus();
    else return;
    event.preventDefault();
  });
});

document.addEventListener("keydown", (event) => {
  if (event.key === " " && !event.target.closest("button, audio")) {
    event.preventDefault();
    toggle();
  }
});
moveCursor();
