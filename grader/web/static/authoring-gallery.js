// The dialog of example figures. Choosing one puts it into the draft, and shows its lines in the YAML.

import { send } from "./authoring-draft.js";

const byId = (id) => document.getElementById(id);

function showFigureLines() {
  const source = byId("source");
  const at = Math.max(source.value.search(/^figure:/m), 0);
  const lines = source.value.split("\n").length;
  source.setSelectionRange(at, at);
  source.focus();
  source.scrollTop = (source.scrollHeight * (source.value.slice(0, at).split("\n").length - 2)) / lines;
}

export function offerGallery(draft, showYaml) {
  const [dialog, examples, search, status] = ["gallery-dialog", "gallery-examples", "gallery-search", "gallery-status"].map(byId);

  function filter() {
    const words = search.value.toLowerCase().split(/\s+/);
    for (const button of examples.children) {
      const about = `${button.lastElementChild.textContent} ${button.querySelector("svg").getAttribute("aria-label")}`.toLowerCase();
      button.hidden = !words.every((word) => about.includes(word));
    }
    status.textContent = examples.querySelector("button:not([hidden])") ? "" : "No example has that. Try another word.";
  }

  byId("gallery").addEventListener("click", async () => {
    dialog.showModal();
    if (examples.children.length) return;
    status.textContent = "Drawing the examples…";
    try {
      examples.innerHTML = (await send("gallery", {})).html;
      filter();
    } catch (error) {
      status.textContent = error.message;
    }
  });
  search.addEventListener("input", filter);

  examples.addEventListener("click", async ({ target }) => {
    const chosen = target.closest("button");
    if (!chosen || !(await draft.flush())) return chosen && dialog.close();
    let refusal;
    const listen = ({ detail: { reply } }) => ([refusal] = Object.values(reply.refused));
    draft.addEventListener("saved", listen, { once: true });
    draft.edit({ action: "example", path: ["figure"], value: chosen.value });
    const isSaved = await draft.flush({ redraw: true });
    status.textContent = refusal ?? "";
    if (refusal) return;
    dialog.close();
    if (!isSaved) return;
    showYaml();
    showFigureLines();
  });
}
