// Sends every change to the server, and keeps trying until it is acknowledged.
// Times are microseconds on the server's clock. It fires "change" for one made elsewhere, and "finished".

import { Outbox } from "./outbox.js";

const TYPING_PAUSE = 300;
const LONGEST_WAIT = 5000; // Well inside the server's grace period.
const BATCH = 100;

export class Saver extends EventTarget {
  #outbox;
  #offset = 0;
  #lastStamp = 0;
  #timer;
  #sending;
  #failures = 0;
  #notBefore = 0;
  #refusal = "";

  constructor(root) {
    super();
    const data = root.dataset;
    this.url = data.url;
    this.csrf = data.csrf;
    this.deadline = Number(data.deadline) || null;
    this.finished = "finished" in data;
    this.#outbox = new Outbox(data.attempt);
    // The page was made just before its first byte arrived, however long the rest took.
    const arrived = performance.timeOrigin + (performance.getEntriesByType("navigation")[0]?.responseStart ?? 0);
    const age = Date.now() - arrived;
    this.#setClock(Number(data.now) + (age > 0 && age < 120000 ? age * 1000 : 0));

    addEventListener("online", () => this.flush());
    addEventListener("pagehide", () => this.#sendOnLeaving());
    addEventListener("beforeunload", (event) => this.#failures && this.unsaved && event.preventDefault());
    document.addEventListener("visibilitychange", () => (document.hidden ? this.#sendOnLeaving() : this.catchUp()));
    addEventListener("focus", () => this.catchUp());
    if (this.pending.length) this.flush();
  }

  #setClock(serverNow) {
    this.#offset = serverNow - Date.now() * 1000;
  }

  get now() {
    return Math.round(Date.now() * 1000 + this.#offset);
  }

  get pending() {
    return this.#outbox.all();
  }

  get unsaved() {
    return this.pending.some((change) => change.kind !== "visit");
  }

  // `after` is the stamp of what this replaces. Returns the new stamp.
  record(sheet, kind, part, text, { after = 0, typing = false } = {}) {
    // The last digits are random, so that two devices never make the same stamp.
    const stamp = Math.max(this.now - 1000 + Math.floor(Math.random() * 1000), this.#lastStamp + 1, after + 1);
    this.#lastStamp = stamp;
    this.#outbox.put({ sheet, kind, part, stamp, text });
    if (kind !== "visit" && !this.#failures) this.#show("saving", "Saving…");
    if (!this.#failures) this.#flushIn(kind === "visit" ? 3000 : typing ? TYPING_PAUSE : 0);
    return stamp;
  }

  #flushIn(delay) {
    if (this.#timer && this.#timer.at <= Date.now() + delay) return;
    clearTimeout(this.#timer?.id);
    const id = setTimeout(() => {
      this.#timer = null;
      this.flush();
    }, delay);
    this.#timer = { at: Date.now() + delay, id };
  }

  #show(state, words) {
    const status = document.getElementById("save-status");
    if (!status || status.textContent === words) return;
    status.dataset.state = state;
    status.textContent = words;
  }

  post(path, body, options = {}) {
    return fetch(`${this.url}/${path}`, {
      method: "POST",
      headers: { "Content-Type": "application/json", "X-CSRFToken": this.csrf },
      body: JSON.stringify(body),
      signal: AbortSignal.timeout?.(10000),
      ...options,
    });
  }

  #sendOnLeaving() {
    const changes = this.pending.slice(0, BATCH);
    if (changes.length) this.post("save", { changes }, { keepalive: true }).catch(() => {});
  }

  // Resolves to whether everything has been saved.
  flush() {
    this.#sending ??= this.#sendAll().finally(() => (this.#sending = null));
    return this.#sending;
  }

  async #sendAll() {
    const hadAnswers = this.unsaved || this.#failures;
    try {
      if (Date.now() < this.#notBefore) throw new Error("The server is busy.");
      for (let left = this.pending; left.length; left = this.pending) await this.#send(left.slice(0, BATCH));
    } catch (error) {
      this.#failures += 1;
      const reason = error.name === "Error" ? error.message : "There is no connection.";
      if (this.unsaved) this.#show("unsaved", `Not saved yet. ${reason} Your answers are kept on this device and will be sent.`);
      const wait = Math.min(500 * 2 ** this.#failures, LONGEST_WAIT) * (0.6 + 0.4 * Math.random());
      this.#flushIn(Math.max(wait, this.#notBefore - Date.now()));
      return false;
    }
    this.#failures = 0;
    if (this.#refusal) this.#show("unsaved", this.#refusal);
    else if (hadAnswers || document.getElementById("save-status")?.dataset.state) this.#show("saved", "Saved");
    return true;
  }

  async #send(changes) {
    const response = await this.post("save", { changes });
    const reply = await response.json().catch(() => ({}));
    // A network's sign-in page can answer 200 too, so only our own reply counts.
    if (response.ok && reply.now) {
      for (const change of changes) this.#outbox.remove(change);
      this.#refusal = reply.refusal || (changes.some((change) => change.kind === "answer") ? "" : this.#refusal);
      this.#learn(reply);
    } else if (reply.restamp) {
      this.#restamp(reply.now);
    } else if (response.status === 401 || response.status === 404) {
      throw new Error("You are signed out: sign in again in another tab.");
    } else {
      if (response.status === 400) await this.#fetchState(); // Signing in again changes the CSRF token.
      this.#notBefore = Date.now() + 1000 * Math.min(Number(response.headers.get("Retry-After")) || 0, 10);
      throw new Error("The server cannot save just now.");
    }
  }

  // This device's clock jumped forward.
  #restamp(serverNow) {
    this.#setClock(serverNow);
    this.#lastStamp = 0;
    for (const change of this.pending.filter((each) => each.stamp > serverNow)) {
      this.#outbox.remove(change);
      const stamp = this.record(change.sheet, change.kind, change.part, change.text);
      this.dispatchEvent(new CustomEvent("change", { detail: { ...change, stamp, replaces: change.stamp } }));
    }
  }

  #learn({ now, deadline, finished }) {
    this.#setClock(now);
    this.deadline = deadline;
    if (finished && !this.finished) {
      this.finished = true;
      this.dispatchEvent(new Event("finished"));
    }
  }

  async #fetchState() {
    const response = await fetch(`${this.url}/state`, { headers: { Accept: "application/json" }, signal: AbortSignal.timeout?.(10000) });
    const state = await response.json();
    if (!response.ok) return;
    this.csrf = state.csrf;
    for (const input of document.querySelectorAll("[name=csrf_token]")) input.value = state.csrf;
    for (const detail of [...state.changes, ...this.pending]) this.dispatchEvent(new CustomEvent("change", { detail }));
    this.#learn(state);
  }

  // Take in what another tab or device has saved, and any extra time.
  async catchUp() {
    if (!this.finished) await this.#fetchState().catch(() => {});
  }

  // Resolves to whether the attempt is now closed. It never closes one that has unsaved answers.
  async finish({ timeUp = false } = {}) {
    if (!(await this.flush()) || (this.unsaved && !(await this.flush()))) return false;
    try {
      const handIn = () => this.post(timeUp ? "finish?time_up" : "finish", {});
      let response = await handIn();
      while (response.status === 503) {
        this.#show("saved", "Saved. Waiting for a turn to submit…");
        // Retry-After is in whole seconds, so a hall would otherwise come back in waves.
        const seconds = (Number(response.headers.get("Retry-After")) || 2) + Math.random();
        await new Promise((resolve) => setTimeout(resolve, 1000 * seconds));
        response = await handIn();
      }
      const reply = await response.json();
      if (!reply.finished) await this.#fetchState();
      return Boolean(reply.finished);
    } catch {
      return false;
    }
  }
}
