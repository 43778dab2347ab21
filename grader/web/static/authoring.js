// The question editor: the form and the YAML, publishing, and images.

import { Draft, send } from "./authoring-draft.js";
import { clearNotes, holderOf, listFaults, note, pathOf, showFaults } from "./authoring-faults.js";
import { offerGallery } from "./authoring-gallery.js";
import { refreshPreview } from "./authoring-preview.js";
import { offerRenaming } from "./authoring-renaming.js";
import { vocabulary } from "./authoring-suggestions.js";
import { showDegrees } from "./authoring-temperatures.js";
import { offerUpgrade } from "./authoring-upgrade.js";

const byId = (id) => document.getElementById(id);
const [form, source, status, outcome] = ["form", "source", "save-status", "outcome"].map(byId);
const draft = new Draft(source.value);
const mayChange = !source.readOnly;
let theirs;
let afterRedraw = null;
let naming = null; // The box in which a new name is being typed.
const TO_RENAME = "Press Enter to rename";

function setStatus(state, words) {
  status.dataset.state = state;
  status.textContent = words;
}

function showStanding({ title, standing }) {
  byId("title").textContent = title;
  byId("standing").textContent = standing;
}

function showAs(view) {
  for (const each of ["form", "yaml"]) {
    byId(each).hidden = each !== view;
    byId(`show-${each}`).setAttribute("aria-pressed", each === view);
  }
}

function redraw({ form: html, no_form: reason }) {
  const open = [...form.querySelectorAll("details[open]")].map(({ id }) => id);
  form.innerHTML = html;
  form.inert = false;
  showDegrees();
  for (const id of open) byId(id)?.setAttribute("open", "");
  byId("no-form").hidden = !reason;
  byId("no-form").lastElementChild.textContent = reason;
  if (reason) showAs("yaml");
  else afterRedraw?.();
  afterRedraw = null;
}

// After a rename the author may already be typing in the next box, so the boxes stay and only their text changes.
function refill(html) {
  const page = new DOMParser().parseFromString(html, "text/html");
  const [labelled, relabelled] = [form, page].map((root) => root.querySelectorAll(".entry, .entry button[aria-label]"));
  if (labelled.length === relabelled.length) for (const [index, each] of labelled.entries()) each.setAttribute("aria-label", relabelled[index].getAttribute("aria-label"));
  for (const fresh of page.querySelectorAll(":is(input, textarea)[data-action]")) {
    const box = byId(fresh.id);
    const isBeingChanged = !box || draft.isWaiting(box.id) || box === naming || box.closest(".field").querySelector('[data-origin="edit"]');
    if (isBeingChanged || box.value.trim() === fresh.value) continue;
    const isSelected = box.selectionEnd - box.selectionStart === box.value.length;
    box.value = fresh.value;
    if (isSelected && box === document.activeElement) box.select();
  }
}

// A box whose text could not go into the file says so, and holds up publishing until it is mended.
function showRefusals(edits, refused) {
  edits.forEach((edit, index) => {
    const holder = byId(edit.control)?.closest(".field") ?? holderOf(edit.path) ?? form;
    if (edit.control) clearNotes(holder, "edit");
    const stillHoldsIt = edit.control && byId(edit.control)?.value === edit.value;
    if (refused[index] && edit.path[0] !== "name" && edit.action !== "example") note(holder, { level: "error", problem: refused[index] }, stillHoldsIt || draft.isWaiting(edit.control) ? "edit" : "button");
  });
}
const refusedBox = () => !form.hidden && form.querySelector('.field:has([data-origin="edit"]) [data-action]');

function showChanged(words) {
  setStatus("saving", words);
  outcome.replaceChildren();
  byId("next").hidden = true;
}
draft.addEventListener("waiting", () => showChanged("Saving…"));
draft.addEventListener("saved", ({ detail: { reply, edits } }) => {
  if (!draft.unsaved && source.value !== reply.source) source.value = reply.source;
  Object.assign(vocabulary, reply.vocabulary);
  byId("old-format").hidden = vocabulary.format !== "1";
  if ("form" in reply) redraw(reply);
  showRefusals(edits, reply.refused);
  if (reply.renamed) refill(reply.renamed);
  showStanding(reply);
  byId("conflict").hidden = true;
  byId("undo").disabled = !draft.history.length;
  if (draft.unsaved) return;
  if (refusedBox()) setStatus("unsaved", "One box is not saved");
  else if (naming) setStatus("saving", TO_RENAME);
  else setStatus("saved", "Saved");
  refreshPreview();
});
function showFailure(error) {
  theirs = error.theirs;
  byId("conflict").hidden = !theirs;
  setStatus("unsaved", theirs ? "Not saved" : `Not saved. ${error.message}${error.passing ? " Trying again…" : ""}`);
}
draft.addEventListener("failed", ({ detail }) => showFailure(detail));

function editFrom(control) {
  const { action, notation = "", blank = "null" } = control.dataset;
  const bare = control.closest(".entries")?.dataset.bare ?? "";
  return { action, notation, bare, blank: JSON.parse(blank), path: pathOf(control), value: control.value, control: control.id };
}

function focusAfter({ action, path, control }) {
  if (control) return byId(control)?.focus();
  const list = holderOf(action === "add" ? path : path.slice(0, -1));
  const entries = list.querySelectorAll(":scope > .entry");
  const entry = { add: entries[entries.length - 1], up: entries[path.at(-1) - 1], down: entries[path.at(-1) + 1] }[action];
  const target = entry?.querySelector("input, textarea") ?? list.lastElementChild;
  target.focus();
  if (action === "add") target.select?.();
}

// Entries are known by position, so the form takes no more input until it has been drawn again.
function reshape(edit) {
  form.inert = true;
  afterRedraw = () => focusAfter(edit);
  draft.edit(edit);
  draft.flush({ redraw: true });
}

form.addEventListener("input", ({ target }) => {
  if (!target.dataset.action) return;
  const edit = editFrom(target);
  if (edit.action === "kind") reshape(edit);
  else if (target.matches("[data-everywhere]")) {
    naming = target;
    showChanged(TO_RENAME);
  } else draft.edit(edit);
});

// A name goes into the file only once it is whole, since half of it could be another name.
function finishNaming() {
  if (!naming) return;
  draft.edit(editFrom(naming));
  naming = null;
  draft.flush();
}
form.addEventListener("focusout", finishNaming);
form.addEventListener("keydown", ({ key }) => key === "Enter" && finishNaming());
if (mayChange) {
  offerRenaming(draft);
  offerUpgrade(draft);
  offerGallery(draft, () => showAs("yaml"));
}
form.addEventListener("click", ({ target }) => target.matches("button[data-action]") && reshape(editFrom(target)));
source.addEventListener("input", () => draft.type(source.value));

byId("show-yaml").addEventListener("click", async () => {
  if (form.hidden) return;
  source.readOnly = true; // Until it holds the form's last edits.
  showAs("yaml");
  if (await draft.flush()) source.readOnly = !mayChange;
  else draft.addEventListener("saved", () => (source.readOnly = false), { once: true });
});
byId("show-form").addEventListener("click", () => {
  if (!mayChange) return form.children.length && showAs("form");
  if (!form.hidden) return;
  afterRedraw = () => showAs("form");
  draft.flush({ redraw: true });
});
byId("undo")?.addEventListener("click", () => draft.undo());
byId("keep-mine").addEventListener("click", () => {
  draft.revision = theirs;
  draft.flush({ redraw: true });
});

const warnIfUnsaved = (event) => (draft.unsaved || naming) && event.preventDefault();
addEventListener("beforeunload", warnIfUnsaved);
document.addEventListener("visibilitychange", () => draft.flush());
byId("take-theirs").addEventListener("click", () => {
  removeEventListener("beforeunload", warnIfUnsaved);
  location.reload();
});

function announce(tone, textContent, faults = []) {
  const notice = Object.assign(document.createElement("p"), { className: `notice ${tone}`, textContent });
  outcome.replaceChildren(notice, listFaults(document.createElement("ul"), faults));
  outcome.focus();
}

byId("publish")?.addEventListener("click", async () => {
  if (!(await draft.flush())) return;
  if (refusedBox()) return refusedBox().focus();
  announce("", "Auditing the question…");
  try {
    const reply = await send("publish", { revision: draft.revision });
    const done = reply.is_new ? `Published as version ${reply.version}` : `Nothing has changed since version ${reply.version}`;
    if (reply.published) announce("good", `${done}. Variants that passed the audit: ${reply.variants}.`, reply.faults);
    else announce("bad", "Not published. First mend:", reply.faults);
    byId("uses").innerHTML = reply.uses;
    byId("next").hidden = !reply.published || Boolean(reply.uses);
    showFaults(reply.faults);
    showStanding(reply);
  } catch (error) {
    announce("bad", `Not published. ${error.message}`);
    if (error.theirs) showFailure(error);
  }
});

async function changeImages(body) {
  byId("attach-error").textContent = "";
  try {
    const reply = await send("images", body);
    byId("images").innerHTML = reply.html;
    showStanding(reply);
    refreshPreview();
  } catch (error) {
    byId("attach-error").textContent = error.message;
  }
}

byId("attach").addEventListener("change", async ({ target }) => {
  const body = new FormData();
  for (const file of target.files) body.append("images", file);
  await changeImages(body);
  target.value = "";
});

function insertImage(name) {
  const box = form.hidden ? source : byId("f-text");
  const [words, at] = ["Say what it shows", form.hidden ? box.selectionEnd : box.value.length];
  const before = form.hidden ? "![" : "\n\n![";
  box.setRangeText(`${before}${words}](${/[\s()]/.test(name) ? `<${name}>` : name})`, at, at);
  box.dispatchEvent(new Event("input", { bubbles: true }));
  box.focus();
  box.setSelectionRange(at + before.length, at + before.length + words.length);
}

byId("images").addEventListener("click", async ({ target: { dataset } }) => {
  if (dataset.insert) insertImage(dataset.insert);
  if (!dataset.detach || !confirm(`Remove ${dataset.detach}? Versions already published keep it.`)) return;
  const body = new FormData();
  body.append("remove", dataset.detach);
  await changeImages(body);
  byId("attach").focus();
});

refreshPreview();
