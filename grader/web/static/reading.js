// Shows how the server reads an answer as it is typed.

import { noteReading } from "./cells.js";
import { joined, slotsOf } from "./slots.js";

const timers = new WeakMap();

// What is read is one box, or a fieldset whose slots make one answer.
const textIn = (input) => input.value ?? joined(slotsOf(input));

export async function showReading(control) {
  const input = control.closest("[data-reader]");
  const line = input && document.getElementById(`${input.id}-reading`);
  if (!line) return;
  const text = textIn(input);
  let reading = { html: "", readable: true };
  try {
    if (text.trim()) {
      const body = JSON.stringify({ ...JSON.parse(input.dataset.reader), text });
      const response = await fetch("/read", { method: "POST", headers: { "Content-Type": "application/json" }, body });
      if (response.ok) reading = await response.json();
    }
  } catch {
    // Offline: no reading is better than an old one.
  }
  if (textIn(input) !== text) return;
  line.innerHTML = reading.html;
  line.classList.toggle("unreadable", !reading.readable);
  if (input.closest(".cells")) noteReading(input, reading.readable);
}

document.addEventListener("input", ({ target }) => {
  const result = target.closest(".part")?.querySelector(".result");
  result?.classList.add("stale");
  const input = target.closest("[data-reader]");
  if (!input) return;
  clearTimeout(timers.get(input));
  timers.set(input, setTimeout(() => showReading(input), 350));
});

// On a slow connection a student can type before this script has arrived.
for (const input of document.querySelectorAll("[data-reader]")) if (input.value !== input.defaultValue) showReading(input);
