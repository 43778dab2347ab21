// Lists names, functions and units under the caret as the author types. Nothing is put in until one is chosen.

import { contextOf, kindAt, placeInFile } from "./authoring-context.js";
import { pathOf } from "./authoring-faults.js";

const byId = (id) => document.getElementById(id);
const [popup, list, about, spoken] = ["suggestions", "suggestion-list", "suggestion-about", "suggestion-count"].map(byId);
const MOST = 8;
const MIRRORED = ["font", "letterSpacing", "padding", "border", "boxSizing", "tabSize"];

export const vocabulary = JSON.parse(byId("vocabulary").textContent);
let box = null;
let context;
let offered = [];
let chosen = -1;

const element = (tag, properties) => Object.assign(document.createElement(tag), properties);

function contextIn(control) {
  const before = control.value.slice(0, control.selectionEnd);
  const { path, typed } = control.id === "source" ? placeInFile(before) : { path: pathOf(control), typed: before };
  const kind = control.closest(".as-prose, .as-title") ? "text" : kindAt(path, vocabulary.formula_fields);
  return contextOf(typed === null ? "" : kind, typed);
}

// Those that start with the word come first. From three letters on, so do those that it describes, as "root" does solve.
function matches({ wanted, word }) {
  const lower = word.toLowerCase();
  const rank = ({ name, about }) =>
    [name === word, name.startsWith(word), name.toLowerCase().startsWith(lower), lower.length > 2 && ` ${name} ${about}`.toLowerCase().split(/[ ._]/).some((each) => each.startsWith(lower))].indexOf(true);
  return wanted.flatMap((each) => vocabulary[each]).filter((each) => rank(each) >= 0).sort((one, other) => rank(one) - rank(other));
}

// A box does not say where its caret is, so its text is laid out again in a copy.
function caretInPage() {
  const style = getComputedStyle(box);
  const mirror = element("div", { className: "mirror", textContent: box.value.slice(0, box.selectionEnd - context.word.length) });
  for (const property of MIRRORED) mirror.style[property] = style[property];
  Object.assign(mirror.style, { width: `${box.offsetWidth}px`, whiteSpace: box.wrap === "off" ? "pre" : "pre-wrap" });
  const mark = mirror.appendChild(element("span", { textContent: "|" }));
  document.body.append(mirror);
  const place = { left: mark.offsetLeft - box.scrollLeft, top: mark.offsetTop + mark.offsetHeight - box.scrollTop + 6 };
  mirror.remove();
  return place;
}

function position() {
  const edge = box.getBoundingClientRect();
  const { left, top } = box.tagName === "INPUT" ? { left: 0, top: edge.height + 3 } : caretInPage();
  const furthest = document.documentElement.clientWidth - popup.offsetWidth - 8;
  popup.style.left = `${scrollX + Math.max(8, Math.min(edge.left + left, furthest))}px`;
  popup.style.top = `${scrollY + edge.top + top}px`;
}

function close() {
  popup.hidden = true;
  for (const name of ["aria-controls", "aria-activedescendant"]) box?.removeAttribute(name);
  [box, offered, chosen, spoken.textContent] = [null, [], -1, ""];
}

function option({ name, shown, about }, index) {
  const item = element("li", { id: `suggestion-${index}`, role: "option" });
  item.append(element("code", { textContent: shown ?? name }), " ", element("span", { className: "hint", textContent: about }));
  item.addEventListener("click", () => accept(index));
  return item;
}

function open(control, { all = false } = {}) {
  close();
  context = contextIn(control);
  const found = all || context.word || context.isPlaceholder ? matches(context) : [];
  offered = all ? found : found.slice(0, MOST);
  if (offered.length === 1 && offered[0].name === context.word && !offered[0].shown) offered = [];
  const call = vocabulary.functions.find(({ name }) => name === context.call);
  if (!offered.length && !call) return;
  box = control;
  list.replaceChildren(...offered.map(option));
  list.hidden = !offered.length;
  about.replaceChildren(...(call ? [element("code", { textContent: call.shown }), ` ${call.about}`] : ["↓ to choose, Enter to put it in, Esc to close"]));
  popup.hidden = false;
  position();
  if (!offered.length) return;
  box.setAttribute("aria-controls", list.id);
  spoken.textContent = `${offered.length} suggested. Press the down arrow to choose.`;
}

function choose(index) {
  chosen = (index + offered.length) % offered.length;
  for (const [at, item] of [...list.children].entries()) item.setAttribute("aria-selected", at === chosen);
  box.setAttribute("aria-activedescendant", list.children[chosen].id);
  list.children[chosen].scrollIntoView({ block: "nearest" });
}

function accept(index) {
  const [control, { name, shown }, caret] = [box, offered[index], box.selectionEnd];
  const rest = control.value.slice(caret).match(/^\w*/)[0];
  const closing = context.isPlaceholder ? "]]" : shown ? "(" : "";
  const isClosed = control.value.startsWith(closing, caret + rest.length);
  control.setRangeText(name + closing, caret - context.word.length, caret + rest.length + (isClosed ? closing.length : 0), "end");
  control.dispatchEvent(new Event("input", { bubbles: true }));
  if (shown) open(control);
}

const takesWords = (control) => control.matches("#source, :is(input, textarea)[data-action=set]") && !control.readOnly;

byId("editor").addEventListener("input", ({ target, data, inputType = "", isComposing }) => {
  const isTyping = isComposing || data?.length === 1 || (inputType.startsWith("delete") && box === target);
  if (isTyping && takesWords(target)) open(target);
  else close();
});

byId("editor").addEventListener("keydown", (event) => {
  const { key, target } = event;
  if (key === " " && event.ctrlKey && takesWords(target)) open(target, { all: true });
  else if (box !== target) return;
  else if (key === "Escape") close();
  else if (offered.length && key === "ArrowDown") choose(chosen + 1);
  else if (chosen >= 0 && key === "ArrowUp") choose(chosen - 1);
  else if (chosen >= 0 && (key === "Enter" || key === "Tab")) accept(chosen);
  else return /^(Arrow|Page|Home|End|Enter)/.test(key) && close();
  event.preventDefault();
});

popup.addEventListener("mousedown", (event) => event.preventDefault()); // The box keeps the focus.
byId("editor").addEventListener("focusout", close);
document.addEventListener("pointerdown", ({ target }) => popup.contains(target) || close());
new ResizeObserver(() => box && position()).observe(document.body); // An error above the box moves it.
