// A part may have several boxes or menus, called slots. Their values are joined as grader/marking/slots.py joins them.

export const slotsOf = (holder) => [...holder.querySelectorAll("[name^=slot-]")];

export function joined(slots) {
  const values = slots.map((slot) => slot.value);
  return values.some((value) => value.trim()) ? values.map((value) => value.replace(/[\\;]/g, "\\$&")).join(";") : "";
}

export function split(text) {
  const values = [""];
  for (const [piece, escaped] of text.matchAll(/\\([\\;])|./gs)) {
    if (piece === ";") values.push("");
    else values[values.length - 1] += escaped ?? piece;
  }
  return values;
}
