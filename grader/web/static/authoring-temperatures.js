// Asks whether a lone °C, °F or K in the form is a temperature or a difference, and respells it to suit.

import { kindAt } from "./authoring-context.js";
import { pathOf } from "./authoring-faults.js";
import { vocabulary } from "./authoring-suggestions.js";

const form = document.getElementById("form");
const DEGREES = "(?:delta_)?(?:degC|degF|K)|[°º][CF]|[℃℉]";
const LONE = {
  unit: new RegExp(`(?<=^\\s*)(?:${DEGREES})(?=\\s*$)`, "g"),
  quantity: new RegExp(`(?<=[\\d.] *\\[?)(?:${DEGREES})(?=\\]? *(?:$|[,\\t]))`, "gm"),
  formula: new RegExp(`(?<=[\\d.]\\s*\\[\\s*)(?:${DEGREES})(?=\\s*\\])`, "g"),
};
const unanswered = new Set(); // By the name of their radio buttons, so that they outlast a redrawing of the form.
const isDifference = (found) => found[0].startsWith("delta_");

// The questions to ask of a box: one for each column of a table or constant of a formula, and otherwise one.
function questionsIn(box) {
  const path = pathOf(box);
  const kind = box.closest(".as-prose, .as-title") || path.at(-1) === "tolerance" ? "" : kindAt(path, vocabulary.formula_fields);
  const questions = new Map();
  for (const found of LONE[kind] ? box.value.matchAll(LONE[kind]) : []) {
    const before = box.value.slice(0, found.index);
    let subject = kind === "formula" ? `${before.match(/[\d.]+(?=\s*\[\s*$)/)[0]} ${scaleOf(found)}` : "this";
    if (box.dataset.notation === "rows") {
      const column = before.split("\n").at(-1).replace(/"[^"]*"/g, "").split(/[,\t]/).length - 1;
      subject = box.value.split("\n")[0].split(/[,\t]/)[column]?.trim();
    }
    const key = kind === "formula" ? questions.size : subject;
    questions.set(key, { subject, units: [...(questions.get(key)?.units ?? []), found] });
  }
  return [...questions.values()];
}

function scaleOf([written]) {
  return /[C℃]$/.test(written) ? "degC" : /[F℉]$/.test(written) ? "degF" : "K";
}

function answer(box, index, prefix) {
  for (const found of questionsIn(box)[index].units.reverse()) box.setRangeText(prefix + scaleOf(found), found.index, found.index + found[0].length);
  box.dispatchEvent(new CustomEvent("input", { bubbles: true, detail: "answered" }));
}

function question(box, { subject, units }, index, isNew) {
  const name = `${box.id}-degrees-${index}`;
  if (units.some(isDifference)) unanswered.delete(name);
  else if (isNew) unanswered.add(name);
  const asked = document.getElementById("degrees-question").content.firstElementChild.cloneNode(true);
  asked.querySelector("[data-subject]").textContent = subject;
  asked.dataset.about = box.id;
  for (const radio of asked.querySelectorAll("input")) {
    radio.name = name;
    radio.checked = units.every((found) => isDifference(found) === Boolean(radio.value)) && !unanswered.has(name);
    radio.addEventListener("change", () => {
      unanswered.delete(name);
      answer(box, index, radio.value);
    });
  }
  return asked;
}

// An answer stands while the box is edited. What the author has only now typed is left unanswered.
function ask(box, { isTyped }) {
  const old = [...form.querySelectorAll(".degrees")].filter(({ dataset }) => dataset.about === box.id);
  const isNew = (index) => isTyped && !old[index]?.querySelector("input[value='']:checked");
  const asked = vocabulary.format === "2" ? questionsIn(box).map((each, index) => question(box, each, index, isNew(index))) : [];
  for (const each of old) each.remove();
  box.closest(".field").after(...asked);
}

const BOXES = ":is(input, textarea)[data-action=set]";

export function showDegrees() {
  for (const box of form.querySelectorAll(BOXES)) ask(box, { isTyped: false });
}

form.addEventListener("input", ({ target, detail }) => detail !== "answered" && target.matches(BOXES) && ask(target, { isTyped: true }));
showDegrees();
