// The questions of an exam. They are fetched ahead, gently, so that a dropped connection stops nobody.

const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

export class Paper {
  #loading = new Map();

  constructor(container, url, onArrival) {
    Object.assign(this, { container, url, onArrival });
  }

  get forms() {
    return [...this.container.children];
  }

  find(position) {
    return this.forms.find((form) => Number(form.dataset.position) === position);
  }

  // Resolves to the question's form, or to nothing if it cannot be had just now.
  async load(position, { ahead = false } = {}) {
    if (!this.find(position) && !this.#loading.has(position)) {
      this.#loading.set(position, this.#fetch(position, ahead).catch(() => {}).finally(() => this.#loading.delete(position)));
    }
    await this.#loading.get(position);
    return this.find(position);
  }

  async #fetch(position, ahead) {
    const headers = ahead ? { "X-Prefetch": "1" } : {};
    const response = await fetch(`${this.url}/sheets/${position}`, { headers, signal: AbortSignal.timeout?.(15000) });
    const form = new DOMParser().parseFromString(await response.text(), "text/html").querySelector(".exam-question");
    if (!form) return;
    form.hidden = true;
    this.container.insertBefore(form, this.forms.find((other) => Number(other.dataset.position) > position) ?? null);
    this.onArrival(form);
  }

  // A busy server refuses these first, and each refusal slows them down.
  async loadAhead(count, currentPosition) {
    for (let wait = 150; this.forms.length < count; ) {
      await pause(wait * (0.5 + Math.random()));
      const order = Array.from({ length: count }, (_, step) => ((currentPosition() + step) % count) + 1);
      const next = order.find((position) => !this.find(position));
      if (next) wait = (await this.load(next, { ahead: true })) ? Math.max(wait * 0.8, 150) : Math.min(wait * 4, 20000);
    }
  }
}
