// The dialog that renames any given or step, a column of a table included, from the form or the file's text.

import { vocabulary } from "./authoring-suggestions.js";

const byId = (id) => document.getElementById(id);

export function offerRenaming(draft) {
  const [dialog, old, name, error] = ["rename-dialog", "rename-old", "rename-new", "rename-error"].map(byId);
  byId("rename").addEventListener("click", async () => {
    if (!(await draft.flush())) return;
    old.replaceChildren(...vocabulary.names.map((each) => new Option(`${each.name} (${each.about})`, each.name)));
    [name.value, error.textContent] = ["", old.length ? "" : "There is no given or step to rename yet."];
    dialog.showModal();
  });
  dialog.querySelector("form").addEventListener("submit", (event) => {
    event.preventDefault();
    draft.edit({ action: "rename", path: ["name", old.value], value: name.value });
    draft.flush({ redraw: true });
  });
  draft.addEventListener("saved", ({ detail: { reply, edits } }) => {
    if (edits[0]?.path[0] !== "name") return;
    error.textContent = reply.refused[0] ?? "";
    if (!reply.refused[0]) dialog.close();
  });
  draft.addEventListener("failed", () => dialog.close());
}

for (const button of document.querySelectorAll("dialog [data-close]")) button.addEventListener("click", () => button.closest("dialog").close());
