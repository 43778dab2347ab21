// Ties the answer boxes on a page to a Saver, in both directions.

import { showReading } from "./reading.js";
import { joined, slotsOf, split } from "./slots.js";

function setValue(control, value) {
  if (control.value === value) return;
  control.value = value;
  showReading(control);
}

function isChanged(control) {
  if (control.options) return control.selectedIndex !== Math.max([...control.options].findIndex((option) => option.defaultSelected), 0);
  return control.type === "text" ? control.value !== control.defaultValue : control.checked !== control.defaultChecked;
}

export function textOf(part) {
  const slots = slotsOf(part);
  if (slots.length) return joined(slots);
  const box = part.querySelector("input[type=text]");
  return box ? box.value : [...part.querySelectorAll(":checked")].map((input) => input.value).join(";");
}

export function setText(part, text) {
  const values = split(text);
  for (const [index, slot] of slotsOf(part).entries()) setValue(slot, values[index] ?? "");
  for (const input of part.querySelectorAll("input[name^=part-]:not([type=hidden])")) {
    if (input.type === "text") setValue(input, text);
    else input.checked = values.includes(input.value);
  }
}

export function sheetOf(part) {
  return Number(part.closest("[data-sheet]").dataset.sheet);
}

export function recordAnswer(saver, part, typing = false) {
  const options = { after: Number(part.dataset.stamp), typing };
  part.dataset.stamp = saver.record(sheetOf(part), "answer", part.dataset.part, textOf(part), options);
}

// Shows a change unless the page already has a newer one.
export function showChange({ sheet, kind, part: name, stamp, text, replaces }) {
  const part = kind === "answer" && document.querySelector(`[data-sheet="${sheet}"] [data-part="${name}"]`);
  if (!part || part.querySelector("input:disabled, select:disabled")) return;
  if (stamp > Number(part.dataset.stamp) || replaces === Number(part.dataset.stamp)) {
    part.dataset.stamp = stamp;
    setText(part, text);
  }
}

export function connect(saver) {
  document.addEventListener("input", ({ target }) => {
    const part = target.closest("[data-part]");
    if (part) recordAnswer(saver, part, target.type === "text");
  });
  saver.addEventListener("change", ({ detail }) => showChange(detail));
  // On a slow connection a student can type before this script has arrived.
  for (const part of document.querySelectorAll("[data-part]")) {
    if ([...part.querySelectorAll("input:enabled, select:enabled")].some(isChanged)) recordAnswer(saver, part);
  }
  saver.pending.forEach(showChange);
}

// Counts the seconds for which a question is on screen. Returns a function that names the one now shown.
export function trackVisits(saver) {
  let sheet = null;
  let since = performance.now();
  let wasVisible = !document.hidden;
  function report() {
    const seconds = wasVisible ? Math.min(Math.round((performance.now() - since) / 1000), 120) : 0;
    if (sheet && seconds && !saver.finished) saver.record(sheet, "visit", "", String(seconds));
    since = performance.now();
    wasVisible = !document.hidden;
  }
  setInterval(report, 30000); // Its reply also brings any extra time.
  document.addEventListener("visibilitychange", report, true);
  return (shown) => {
    report();
    sheet = shown;
  };
}
