// Changes that the server has not yet acknowledged. Each has a storage key of its own, so tabs never overwrite
// each other's, and they outlive a reload or a crash. Where storage is refused they are kept in memory.

export class Outbox {
  #prefix;
  #memory = new Map();

  constructor(attempt) {
    this.#prefix = `torquiz/${attempt}/`;
  }

  // Visits add up, so each is kept. Of anything else, only the newest matters.
  #key({ sheet, kind, part, stamp }) {
    return `${this.#prefix}${sheet}/${kind}/${kind === "visit" ? stamp : part}`;
  }

  put(change) {
    this.#memory.set(this.#key(change), change);
    try {
      localStorage.setItem(this.#key(change), JSON.stringify(change));
    } catch {}
  }

  all() {
    const found = new Map(this.#memory);
    try {
      for (const key of Object.keys(localStorage).filter((each) => each.startsWith(this.#prefix))) {
        const stored = JSON.parse(localStorage.getItem(key));
        if (stored && !(found.get(key)?.stamp > stored.stamp)) found.set(key, stored);
      }
    } catch {}
    return [...found.values()];
  }

  // A newer change to the same answer stays.
  remove(change) {
    const key = this.#key(change);
    if (this.#memory.get(key)?.stamp <= change.stamp) this.#memory.delete(key);
    try {
      if (JSON.parse(localStorage.getItem(key))?.stamp <= change.stamp) localStorage.removeItem(key);
    } catch {}
  }
}
