// The five states of each question in an exam.

export class Palette {
  #legend;

  constructor(nav, legend) {
    this.#legend = legend;
    this.questions = [...nav.children].map((button, index) => ({
      button,
      position: index + 1,
      sheet: Number(button.value),
      answered: new Set(button.dataset.answered.split(" ").filter(Boolean)),
      stamps: new Map([["", Number(button.dataset.flagStamp)]]),
      flagged: "flagged" in button.dataset,
      visited: "visited" in button.dataset,
    }));
  }

  note({ sheet, kind, part, stamp, text, replaces }) {
    const question = this.questions.find((each) => each.sheet === sheet);
    if (!question || !stamp) return;
    question.visited = true;
    if (kind === "visit" || (stamp < question.stamps.get(part) && !replaces)) return;
    question.stamps.set(part, stamp);
    if (kind === "flag") question.flagged = Boolean(text);
    else if (text.trim()) question.answered.add(part);
    else question.answered.delete(part);
  }

  draw(current) {
    const states = this.questions.map(({ answered, flagged, visited }) => {
      if (flagged) return answered.size ? "both" : "flagged";
      return answered.size ? "answered" : visited ? "unanswered" : "unseen";
    });
    const names = {};
    for (const counter of this.#legend.querySelectorAll("[data-state]")) {
      counter.textContent = states.filter((state) => state === counter.dataset.state).length;
      names[counter.dataset.state] = counter.nextElementSibling.textContent.toLowerCase();
    }
    this.questions.forEach(({ button, position }, index) => {
      button.dataset.state = states[index];
      button.setAttribute("aria-label", `Question ${position}, ${names[states[index]]}`);
      if (position === current.position) button.setAttribute("aria-current", "true");
      else button.removeAttribute("aria-current");
    });
  }
}
