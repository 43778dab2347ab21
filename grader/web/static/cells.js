// A table of boxes: moving between them by keyboard, and keeping each one's verdict true to what it holds.

const lineOf = (input) => document.getElementById(`${input.id}-reading`);

function dropStaleVerdict(input) {
  const inside = input.closest(".inside");
  if (input.value === input.defaultValue || !inside.querySelector(".sign")) return;
  inside.className = "inside";
  inside.querySelector(".sign").remove();
}

export function noteReading(input, readable) {
  dropStaleVerdict(input);
  input.setAttribute("aria-invalid", !readable);
}

function neighbour(input, key) {
  const boxes = [...input.closest(".cells").querySelectorAll("input")];
  const column = boxes.filter((box) => box.closest("td").cellIndex === input.closest("td").cellIndex);
  const line = key === "Enter" ? boxes : column;
  return line[line.indexOf(input) + (key === "ArrowUp" ? -1 : 1)];
}

// Enter would otherwise check a half-filled table, at the cost of a try.
document.addEventListener("keydown", (event) => {
  if (!event.target.matches?.(".cells input") || event.isComposing) return;
  const next = ["Enter", "ArrowUp", "ArrowDown"].includes(event.key) && neighbour(event.target, event.key);
  if (!next) return;
  event.preventDefault();
  next.focus();
  next.select();
});

document.addEventListener("focusin", ({ target }) => {
  if (!target.matches?.(".cells input")) return;
  for (const input of target.closest(".cells").querySelectorAll("input")) lineOf(input).classList.toggle("current", input === target);
});

document.addEventListener("input", ({ target }) => target.matches(".cells input") && dropStaleVerdict(target));
