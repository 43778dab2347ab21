// On-screen keys that type into a box.

export function connectKeys(pad, currentBox) {
  // A tap must not take the focus from the box.
  pad.addEventListener("mousedown", (event) => event.target.closest("button") && event.preventDefault());
  pad.addEventListener("click", ({ target }) => {
    const key = target.closest("button[type=button]")?.value;
    const box = key && currentBox(key);
    if (!box) return;
    const [start, end] = [box.selectionStart, box.selectionEnd];
    if (key === "Left" || key === "Right") {
      box.selectionStart = box.selectionEnd = Math.max(start + (key === "Left" ? -1 : 1), 0);
      return;
    }
    if (key === "Clear") box.value = "";
    else if (key === "Backspace") box.setRangeText("", start === end ? Math.max(start - 1, 0) : start, end, "end");
    else box.setRangeText(key, start, end, "end");
    box.dispatchEvent(new Event("input", { bubbles: true }));
  });
}
