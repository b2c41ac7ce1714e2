/** Runs tasks with the same key one after another, in the order they were asked for. */
export class Turns {
  readonly #last = new Map<string, Promise<unknown>>();

  take<T>(key: string, task: () => Promise<T>): Promise<T> {
    const result = (this.#last.get(key) ?? Promise.resolve()).then(task);
    const forget = (): void => {
      if (this.#last.get(key) === done) this.#last.delete(key);
    };
    const done: Promise<void> = result.then(forget, forget);
    this.#last.set(key, done);
    return result;
  }

  /** Resolves when everything asked for so far has run. */
  async finished(): Promise<void> {
    await Promise.all(this.#last.values());
  }
}
