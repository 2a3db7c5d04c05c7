const main = document.querySelector("main");
const button = document.getElementById("play");
const sounds = [...document.querySelectorAll("audio")];
const picture = new LivePicture(main, sounds);

function toggle() {
  if (picture.sound.paused) picture.play();
  else picture.sound.pause();
}

function onWord(type, act) {
  picture.words.forEach((word, number) => word.addEventListener(type, () => act(number)));
}

button.addEventListener("click", toggle);
for (const sound of sounds) {
  for (const type of ["play", "pause"]) {
    sound.addEventListener(type, () => {
      button.textContent = picture.sound.paused ? "Play" : "Pause";
    });
  }
}
main.addEventListener("choose", ({ detail }) => {
  for (const section of document.querySelectorAll("#why section")) {
    section.hidden = section.id !== `why-${detail}`;
  }
});
main.addEventListener("say", ({ detail }) => picture.say(detail));
onWord("click", (number) => picture.seek(number));
onWord("dblclick", (number) => picture.say(number));
document.addEventListener("keydown", (event) => {
  if (event.key === " " && !event.target.closest("button, audio")) {
    event.preventDefault();
    toggle();
  }
});
picture.moveCursor();
