// The exam page.

import { connect, recordAnswer, setText, sheetOf, showChange, textOf, trackVisits } from "./answers.js";
import { startCalculator } from "./calculator.js";
import { connectKeys } from "./keys.js";
import { Palette } from "./palette.js";
import { Paper } from "./paper.js";
import { showReading } from "./reading.js";
import { Saver } from "./saving.js";
import { startTimer } from "./timer.js";

const byId = (id) => document.getElementById(id);
const onClick = (id, action) => byId(id).addEventListener("click", action);

const saver = new Saver(document.querySelector("[data-attempt]"));
const palette = new Palette(byId("palette"), byId("legend"));
const paper = new Paper(byId("paper"), saver.url, () => {
  saver.pending.forEach(showChange);
  layOut();
});
const nowShowing = trackVisits(saver);
let current = palette.questions[paper.forms[0].dataset.position - 1];
let wholePaper = false;
let lastBox = null;

const partsOnShow = () => [...(paper.find(current.position)?.querySelectorAll("[data-part]") ?? [])];
const numberBoxes = () => partsOnShow().flatMap((part) => [...part.querySelectorAll("[data-takes-calculator]")]);

function layOut() {
  for (const form of paper.forms) form.hidden = !wholePaper && Number(form.dataset.position) !== current.position;
  const missing = wholePaper ? paper.forms.length < palette.questions.length : !paper.find(current.position);
  byId("waiting").hidden = !missing;
  byId("waiting").textContent = `Loading ${wholePaper ? "the rest of the paper" : `question ${current.position}`}. If you are offline, carry on with the others.`;
  byId("moves").hidden = wholePaper;
  byId("keypad").hidden = wholePaper || !numberBoxes().length;
  byId("show-paper").setAttribute("aria-pressed", wholePaper);
  palette.draw(current);
}

async function show(question, { focus = true } = {}) {
  [current, wholePaper] = [question, false];
  history.replaceState(null, "", `?q=${question.position}`);
  layOut();
  let form = await paper.load(question.position);
  while (!form && current === question) {
    await new Promise((resolve) => setTimeout(resolve, 1000 + 1000 * Math.random()));
    form = await paper.load(question.position);
  }
  if (current !== question) return;
  if (!question.visited) saver.record(question.sheet, "visit", "", "0");
  question.visited = true;
  nowShowing(question.sheet);
  layOut();
  form.querySelectorAll("[data-reader]").forEach(showReading);
  if (focus) {
    form.querySelector("h2").focus({ preventScroll: true });
    scrollTo(0, 0);
  }
}

function step(by) {
  const count = palette.questions.length;
  show(palette.questions[(current.position - 1 + by + count) % count]);
}

function setFlag(flagged) {
  if (current.flagged === flagged) return;
  const change = { sheet: current.sheet, kind: "flag", part: "", text: flagged ? "1" : "" };
  palette.note({ ...change, stamp: saver.record(change.sheet, "flag", "", change.text, { after: current.stamps.get("") }) });
}

function noteAnswer(part) {
  palette.note({ sheet: sheetOf(part), kind: "answer", part: part.dataset.part, stamp: Number(part.dataset.stamp), text: textOf(part) });
  palette.draw(current);
}

connect(saver);
for (const change of saver.pending) palette.note(change);
document.addEventListener("input", ({ target }) => target.closest("[data-part]") && noteAnswer(target.closest("[data-part]")));
saver.addEventListener("change", ({ detail }) => {
  palette.note(detail);
  palette.draw(current);
});
saver.addEventListener("finished", () => saver.flush().then(() => location.replace(saver.url)));

// As in GATE, Save & Next also takes off the mark for review.
onClick("next", () => {
  setFlag(false);
  step(1);
});
onClick("flag", () => {
  setFlag(true);
  step(1);
});
onClick("previous", () => step(-1));
onClick("clear", () => {
  for (const part of partsOnShow().filter(textOf)) {
    setText(part, "");
    recordAnswer(saver, part);
    noteAnswer(part);
  }
});
for (const question of palette.questions) question.button.addEventListener("click", () => show(question));
byId("paper").addEventListener("submit", (event) => {
  event.preventDefault();
  saver.flush();
});
byId("paper").addEventListener("focusin", ({ target }) => (lastBox = target));
connectKeys(byId("keypad"), () => (numberBoxes().includes(lastBox) ? lastBox : numberBoxes()[0]));

onClick("show-paper", async () => {
  if (wholePaper) return show(current);
  wholePaper = true;
  nowShowing(null);
  layOut();
  scrollTo(0, 0);
  for (const { position } of palette.questions) if (wholePaper) await paper.load(position);
});
onClick("show-calculator", ({ target }) => {
  const opening = byId("calculator").hidden;
  byId("calculator").hidden = !opening;
  target.setAttribute("aria-expanded", opening);
  if (opening) byId("calculator").elements.sum.focus({ preventScroll: true });
});
onClick("close-calculator", () => {
  byId("show-calculator").click();
  byId("show-calculator").focus({ preventScroll: true });
});
startCalculator(byId("calculator"));

onClick("submit", () => {
  byId("summary").querySelector(".legend").replaceChildren(...byId("legend").cloneNode(true).children);
  byId("summary-error").textContent = "";
  byId("summary").showModal();
});
onClick("confirm", async () => {
  nowShowing(current.sheet);
  byId("summary-error").textContent = "Submitting…";
  if (await saver.finish()) location.replace(saver.url);
  else byId("summary-error").textContent = "Not submitted: the server cannot be reached. Your answers are kept. Try again in a moment.";
});

// On a slow connection the page is there before this script, and its buttons would do nothing.
for (const button of document.querySelectorAll(".actions button")) button.disabled = false;
startTimer(saver);
show(current, { focus: false });
paper.loadAhead(palette.questions.length, () => current.position);
