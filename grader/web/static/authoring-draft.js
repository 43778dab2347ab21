// Keeps the server's draft in step with the page: one request at a time, and nothing dropped when one fails.

const root = document.getElementById("editor");
const PAUSE = 400;
const RETRY = 2000;
const MOST_EDITS = 50;
const MOST_UNDOS = 100;

// Resolves to the reply's JSON. An error has `passing` if the same request may work later.
export async function send(path, body) {
  const headers = { "X-CSRFToken": root.dataset.csrf, Accept: "application/json" };
  if (!(body instanceof FormData)) [headers["Content-Type"], body] = ["application/json", JSON.stringify(body)];
  const response = await fetch(`${root.dataset.url}/${path}`, { method: "POST", headers, body }).catch(() => null);
  const reply = await response?.json().catch(() => null);
  if (response?.ok && reply) return reply;
  const passing = !reply || response.status === 503;
  throw Object.assign(new Error(reply?.error ?? "The server cannot be reached."), { passing, theirs: reply?.theirs });
}

// Events: "waiting", "saved" with the reply and its edits, and "failed" with the error.
export class Draft extends EventTarget {
  revision = root.dataset.revision;
  history = [];
  #saved;
  #typed = null;
  #edits = [];
  #sent = 0;
  #redraw = false;
  #timer;
  #queue = Promise.resolve();

  constructor(source) {
    super();
    this.#saved = source;
  }

  get unsaved() {
    return this.#typed !== null || this.#edits.length > 0;
  }

  isWaiting(control) {
    return this.#edits.some((edit) => control && edit.control === control);
  }

  // The whole file, as typed in the YAML box.
  type(source) {
    this.#typed = source;
    this.#soon(PAUSE);
  }

  edit(edit) {
    const last = this.#edits.length > this.#sent && this.#edits.at(-1);
    if (edit.control && last?.control === edit.control) this.#edits.pop();
    this.#edits.push(edit);
    this.#soon(PAUSE);
  }

  async undo() {
    if (!(await this.flush()) || !this.history.length) return;
    this.#typed = this.history.pop();
    await this.flush({ redraw: true, remember: false });
  }

  // Resolves to whether all is saved. With `redraw`, the reply brings the form afresh.
  flush({ redraw = false, remember = true } = {}) {
    clearTimeout(this.#timer);
    this.#redraw ||= redraw;
    this.#queue = this.#queue.then(() => this.#save(remember));
    return this.#queue;
  }

  #soon(delay) {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.flush(), delay);
    if (delay === PAUSE) this.#tell("waiting");
  }

  #tell(name, detail) {
    this.dispatchEvent(new CustomEvent(name, { detail }));
  }

  async #save(remember) {
    while (this.unsaved || this.#redraw) {
      const [typed, edits] = [this.#typed, this.#edits.slice(0, MOST_EDITS)];
      const redraw = this.#redraw && edits.length === this.#edits.length;
      this.#sent = edits.length;
      let reply;
      try {
        reply = await send("draft", { revision: this.revision, source: typed ?? this.#saved, edits, redraw });
      } catch (error) {
        if (error.passing) this.#soon(RETRY);
        this.#sent = 0;
        this.#tell("failed", error);
        return false;
      }
      if (remember && reply.source !== this.#saved) this.history = [...this.history, this.#saved].slice(-MOST_UNDOS);
      if (!reply.can_be_undone) this.history = [];
      [this.#saved, this.revision, this.#sent] = [reply.source, reply.revision, 0];
      if (this.#typed === typed) this.#typed = null;
      if (redraw) this.#redraw = false;
      this.#edits.splice(0, edits.length);
      this.#tell("saved", { reply, edits });
    }
    return true;
  }
}
