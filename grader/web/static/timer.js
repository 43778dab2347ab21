// Counts down to the server's deadline. At zero it asks the server, which may have given more time.

const WARNINGS = [300, 60];

function clockFace(seconds) {
  const pieces = [Math.floor(seconds / 60) % 60, seconds % 60].map((count) => String(count).padStart(2, "0"));
  return (seconds >= 3600 ? [Math.floor(seconds / 3600), ...pieces] : pieces).join(":");
}

export function startTimer(saver) {
  const face = document.getElementById("timer");
  const warning = document.getElementById("time-warning");
  let before = 0;
  let nextAsk = 0;

  async function tick() {
    if (!saver.deadline) return;
    const left = Math.max(Math.ceil((saver.deadline - saver.now) / 1e6), 0);
    face.textContent = clockFace(left);
    face.classList.toggle("low", left <= WARNINGS[0]);
    const crossed = WARNINGS.find((mark) => before > mark && left <= mark);
    if (crossed && warning) warning.textContent = `${crossed / 60} minute${crossed > 60 ? "s" : ""} left.`;
    if (before && !left && warning) warning.textContent = "Time is up.";
    before = left;
    // Typing on would replace an answer that is still waiting to be sent with one that is too late.
    document.querySelector("main").inert = !left;
    if (left || Date.now() < nextAsk) return;
    nextAsk = Infinity;
    if (await saver.finish({ timeUp: true })) location.replace(saver.url);
    else nextAsk = Date.now() + 2000 + 2000 * Math.random();
  }
  tick();
  setInterval(tick, 250);
}
