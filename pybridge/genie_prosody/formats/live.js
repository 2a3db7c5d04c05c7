"use strict";

/** The rows of live.py: words to choose by pointer or keyboard, and a cursor on the sound.
 *
 * The root gets the events "choose" and "say", whose detail is a word's number.
 * A sound's data-knots tie its own time to the picture's.
 */
class LivePicture {
  chosen = null;
  sound = null;
  #root;
  #stopAt = Infinity;

  constructor(root, sounds) {
    this.#root = root;
    this.sound = sounds[0];
    for (const sound of sounds) this.#listenTo(sound);
    const onWord = (type, act) =>
      root.addEventListener(type, (event) => {
        const number = this.words.indexOf(event.target.closest(".word"));
        if (number >= 0) act(number, event);
      });
    onWord("focusin", (number) => this.choose(number));
    onWord("click", (number) => this.choose(number));
    onWord("keydown", (number, event) => this.#key(number, event));
  }

  get words() {
    return [...this.#root.querySelectorAll(".word")];
  }

  /** Null chooses none. */
  choose(number) {
    const changed = number !== this.chosen;
    this.chosen = number;
    this.words.forEach((word, own) => {
      word.setAttribute("aria-pressed", own === number);
      word.tabIndex = own === (number ?? 0) ? 0 : -1;
    });
    if (changed) this.#tell("choose", number);
  }

  seek(number) {
    this.#stopAt = Infinity;
    this.sound.currentTime = this.#inSound(this.words[number].dataset.start);
  }

  say(number) {
    this.seek(number);
    this.#stopAt = this.#inSound(this.words[number].dataset.end);
    this.play();
  }

  restart() {
    this.#stopAt = Infinity;
    this.sound.currentTime = 0;
    this.play();
  }

  play() {
    // Neither is a fault: a pause before the sound has started, and a browser that wants a click.
    this.sound.play().catch((error) => {
      if (!["AbortError", "NotAllowedError"].includes(error.name)) throw error;
    });
  }

  moveCursor() {
    if (this.sound.currentTime >= this.#stopAt) this.sound.pause();
    const now = LivePicture.#along(this.#knots, this.sound.currentTime);
    const rows = [...this.#root.querySelectorAll(".row:has(.word)")];
    const row = rows.findLast((one) => one.dataset.start <= now) ?? rows[0];
    if (!row) return;
    if (!row.classList.contains("current")) {
      for (const one of rows) one.classList.toggle("current", one === row);
      if (!this.sound.paused && rows.length > 1) row.scrollIntoView({ block: "nearest" });
    }
    const { start, end, left, right } = row.dataset;
    const share = Math.min(Math.max((now - start) / (end - start), 0), 1);
    const x = Number(left) + share * (right - left);
    for (const name of ["x1", "x2"]) row.querySelector(".cursor").setAttribute(name, x);
  }

  #listenTo(sound) {
    const follow = () => {
      this.moveCursor();
      if (!sound.paused) requestAnimationFrame(follow);
    };
    sound.addEventListener("play", () => {
      if (sound !== this.sound) this.sound.pause();
      this.sound = sound;
      follow();
    });
    sound.addEventListener("timeupdate", () => this.moveCursor());
    for (const type of ["pause", "emptied"]) {
      sound.addEventListener(type, () => {
        if (sound.paused) this.#stopAt = Infinity;
      });
    }
  }

  #key(number, event) {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const last = this.words.length - 1;
    const goal = { ArrowLeft: number - 1, ArrowRight: number + 1, Home: 0, End: last };
    if (event.key === "Enter") this.#tell("say", number);
    else if (event.key in goal) this.words[goal[event.key]]?.focus();
    else return;
    event.preventDefault();
  }

  #tell(type, detail) {
    this.#root.dispatchEvent(new CustomEvent(type, { detail }));
  }

  get #knots() {
    return JSON.parse(this.sound.dataset.knots ?? "[]");
  }

  #inSound(seconds) {
    return LivePicture.#along(
      this.#knots.map(([own, axis]) => [axis, own]),
      Number(seconds),
    );
  }

  /** Beyond the knots, time keeps its pace. */
  static #along(knots, time) {
    const after = knots.findIndex(([from]) => from > time);
    const [start, first] = knots[Math.max(after < 0 ? knots.length - 1 : after - 1, 0)] ?? [0, 0];
    if (after <= 0) return first + time - start;
    const [end, last] = knots[after];
    return first + ((last - first) * (time - start)) / (end - start);
  }
}
