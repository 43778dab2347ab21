// Lists the audit's errors and warnings, and shows each at its field.

const form = document.getElementById("form");
const source = document.getElementById("source");
const CONTROLS = "input, textarea, select";
let notes = 0;

export const pathOf = (element) => JSON.parse(element.closest("[data-path]").dataset.path);

// The innermost field, entry or section that holds a path.
export function holderOf(path) {
  for (let length = path.length; length; length--) {
    const wanted = String(path.slice(0, length));
    const found = [...form.querySelectorAll("[data-path]")].findLast((each) => String(pathOf(each)) === wanted);
    if (found) return found;
  }
  return null;
}

function describe(control, id, isDescribed) {
  const ids = (control.getAttribute("aria-describedby") ?? "").split(" ").filter((each) => each && each !== id);
  control.setAttribute("aria-describedby", [...ids, ...(isDescribed ? [id] : [])].join(" "));
}

// `origin` says who made the note, so that each can clear its own.
export function note(holder, { level, problem }, origin) {
  const message = Object.assign(document.createElement("p"), { id: `note-${++notes}`, className: `fault ${level}` });
  message.textContent = level === "warning" ? `Warning: ${problem}` : problem;
  message.dataset.origin = origin;
  const control = holder.matches(".field") && holder.querySelector(CONTROLS);
  if (control) {
    holder.append(message);
    describe(control, message.id, true);
    if (level === "error") control.setAttribute("aria-invalid", "true");
  } else holder.prepend(message);
  if (level === "error") holder.closest("details")?.setAttribute("open", "");
}

export function clearNotes(within, origin) {
  for (const message of within.querySelectorAll(`.fault[data-origin="${origin}"]`)) {
    const field = message.parentElement;
    message.remove();
    if (!field.matches(".field")) continue;
    describe(field.querySelector(CONTROLS), message.id, false);
    if (!field.querySelector(".fault.error")) field.querySelector(CONTROLS).removeAttribute("aria-invalid");
  }
}

function goTo({ path, line }) {
  const holder = !form.hidden && holderOf(path);
  if (holder) {
    holder.closest("details")?.setAttribute("open", "");
    holder.scrollIntoView({ block: "center" });
    return holder.querySelector(`${CONTROLS}, button`).focus();
  }
  document.getElementById("show-yaml").click();
  const lines = source.value.split("\n");
  const start = lines.slice(0, line - 1).reduce((length, each) => length + each.length + 1, 0);
  source.focus();
  source.setSelectionRange(start, start + (lines[line - 1] ?? "").length);
  source.scrollTop = (line - 5) * parseFloat(getComputedStyle(source).lineHeight);
}

function listed(fault) {
  const item = Object.assign(document.createElement("li"), { className: `notice ${fault.level === "error" ? "bad" : "part"}` });
  item.append(`${fault.level === "error" ? "Error" : "Warning"}: ${fault.problem} `);
  if (fault.line) {
    const textContent = form.hidden || !holderOf(fault.path) ? `Go to line ${fault.line}` : "Go to the field";
    const link = Object.assign(document.createElement("button"), { type: "button", className: "link", textContent });
    link.addEventListener("click", () => goTo(fault));
    item.append(link);
  }
  return item;
}

export function listFaults(list, faults) {
  list.replaceChildren(...faults.map(listed));
  return list;
}

export function showFaults(faults) {
  clearNotes(form, "audit");
  for (const fault of faults) {
    const holder = holderOf(fault.path);
    if (holder) note(holder, fault, "audit");
  }
  listFaults(document.getElementById("faults"), faults);
}
