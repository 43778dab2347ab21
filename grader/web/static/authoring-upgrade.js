// The dialog that upgrades a format 1 draft. It asks what the server cannot know, and shows what would change.

import { send } from "./authoring-draft.js";

const byId = (id) => document.getElementById(id);

export function offerUpgrade(draft) {
  const [dialog, findings, button] = ["upgrade-dialog", "upgrade-findings", "upgrade-confirm"].map(byId);
  let meanings;
  let upgraded;
  let latest = 0;

  async function propose() {
    const asked = ++latest;
    button.disabled = true;
    const reply = await send("upgrade", { revision: draft.revision, meanings }).catch((error) => ({ error }));
    if (asked !== latest) return;
    const { name, value } = document.activeElement;
    if (reply.error) findings.textContent = reply.error.message;
    else findings.innerHTML = reply.html;
    [...findings.querySelectorAll("input")].find((each) => each.name === name && each.value === value)?.focus();
    upgraded = reply.source;
    button.disabled = !upgraded;
  }

  byId("upgrade").addEventListener("click", async () => {
    if (!(await draft.flush())) return;
    [meanings, findings.textContent] = [{}, "Working it out…"];
    dialog.showModal();
    propose();
  });
  findings.addEventListener("change", ({ target }) => {
    meanings[target.name] = target.value;
    propose();
  });
  button.addEventListener("click", async () => {
    dialog.close();
    draft.type(upgraded);
    if (await draft.flush({ redraw: true })) byId("undo").focus();
  });
}
