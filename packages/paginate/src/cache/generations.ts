import { randomUUID } from "node:crypto";
import { InFlight } from "./in-flight.ts";
import type { TimedStore } from "./timed-store.ts";

// A clear deletes nothing. It gives the name a new random generation, in the store, and a page counts only
// under the generation that it was read in. So a clear is one write on any store, and every process sees it.
// A generation that the store has dropped is replaced in the same way: it can never bring old pages back.

/** No page outlives its generation. */
export const MAX_TTL_SECONDS = 30 * 86_400;

export class Generations {
  readonly #store: TimedStore;
  readonly #starting = new InFlight<string>();
  /** Clears that have failed, each with a mark of its last failure. */
  readonly #owed = new Map<string, symbol>();

  constructor(store: TimedStore) {
    this.#store = store;
  }

  /** Text that changes whenever one of `keys` is renewed. */
  async current(keys: string[]): Promise<string> {
    // Until the clears that failed have gone through, this process serves no cached page.
    await Promise.all([...this.#owed.keys()].map((key) => this.renew(key)));
    const found = keys.map(async (key) => (await this.#store.get(key)) ?? this.#start(key));
    return (await Promise.all(found)).join();
  }

  async renew(key: string): Promise<void> {
    const owed = this.#owed.get(key);
    try {
      await this.#write(key);
    } catch (error) {
      this.#owed.set(key, Symbol());
      throw error;
    }
    if (this.#owed.get(key) === owed) this.#owed.delete(key);
  }

  #start(key: string): Promise<string> {
    // It looks again, because another request may have started the generation since this one looked.
    return this.#starting.share(key, async () => (await this.#store.get(key)) ?? this.#write(key));
  }

  async #write(key: string): Promise<string> {
    const generation = randomUUID();
    await this.#store.set(key, generation, MAX_TTL_SECONDS * 1000);
    return generation;
  }
}
