// Shows how the server reads an answer as it is typed.

import { noteReading } from "./cells.js";

const timers = new WeakMap();

export async function showReading(input) {
  const line = document.getElementById(`${input.id}-reading`);
  if (!line || !input.dataset.reader) return;
  const text = input.value;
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
  if (input.value !== text) return;
  line.innerHTML = reading.html;
  line.classList.toggle("unreadable", !reading.readable);
  if (input.closest(".cells")) noteReading(input, reading.readable);
}

document.addEventListener("input", ({ target }) => {
  const result = target.closest(".part")?.querySelector(".result");
  result?.classList.add("stale");
  if (!target.dataset.reader) return;
  clearTimeout(timers.get(target));
  timers.set(target, setTimeout(() => showReading(target), 350));
});

// On a slow connection a student can type before this script has arrived.
for (const input of document.querySelectorAll("[data-reader]")) if (input.value !== input.defaultValue) showReading(input);
