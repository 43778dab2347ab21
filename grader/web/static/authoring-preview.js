// The preview of the saved draft. It asks for one at a time, however fast the author types.

import { send } from "./authoring-draft.js";
import { showFaults } from "./authoring-faults.js";
import "./reading.js";

const preview = document.getElementById("preview");
const tally = document.getElementById("tally");
const RETRY = 2000;
let seed = 1;
let answers = [];
let wanted = false;
let busy = false;

function show({ html, faults, variants }) {
  showFaults(faults);
  const errors = faults.filter(({ level }) => level === "error").length;
  const kept = !html && preview.hasChildNodes() ? " Below is the last draft that worked." : "";
  tally.textContent = errors ? `Mend ${errors === 1 ? "this" : "these"} to publish.${kept}` : `No errors in ${variants} variant${variants === 1 ? "" : "s"}.`;
  if (!html) return;
  const focused = preview.contains(document.activeElement) && document.activeElement;
  preview.innerHTML = html;
  if (focused) (document.getElementById(focused.id) ?? preview.querySelector("button")).focus({ preventScroll: true });
}

export async function refreshPreview() {
  wanted = true;
  if (busy) return;
  busy = true;
  preview.setAttribute("aria-busy", "true");
  while (wanted) {
    wanted = false;
    try {
      const reply = await send("preview", { seed, answers });
      if (!wanted) show(reply);
    } catch (error) {
      tally.textContent = `There is no preview. ${error.message}`;
      if (!error.passing) continue;
      wanted = true;
      await new Promise((done) => setTimeout(done, RETRY));
    }
  }
  preview.removeAttribute("aria-busy");
  busy = false;
}

preview.addEventListener("submit", (event) => {
  event.preventDefault();
  answers = [...new FormData(preview)];
  refreshPreview();
});

document.getElementById("redraw").addEventListener("click", () => {
  [seed, answers] = [seed + 1, []];
  refreshPreview();
});
