import type { CacheStore } from "./store.ts";

const REST_MS = 5000;

/** A store whose every call ends in time, and fails by throwing. */
export interface TimedStore {
  get(key: string): Promise<string | undefined>;
  set(key: string, value: string, ttlMs: number): Promise<void>;
  /** True for a while after a timeout, so that requests do not each wait for a store that hangs. */
  isResting(): boolean;
}

export function timedStore(store: CacheStore, timeoutMs: number): TimedStore {
  let restsUntil = 0;

  async function inTime(call: () => unknown): Promise<unknown> {
    let timer: NodeJS.Timeout | undefined;
    const late = new Promise((_, reject) => {
      timer = setTimeout(() => {
        restsUntil = Date.now() + REST_MS;
        reject(new Error(`The cache's store did not answer in ${timeoutMs} ms.`));
      }, timeoutMs);
    });
    try {
      return await Promise.race([call(), late]);
    } finally {
      clearTimeout(timer);
    }
  }

  return {
    async get(key) {
      const value = (await inTime(() => store.get(key))) ?? undefined;
      if (value === undefined || typeof value === "string") return value;
      throw new TypeError("The cache's store must give back the text that it was given.");
    },
    async set(key, value, ttlMs) {
      const kept = await inTime(() => store.set(key, value, Math.ceil(ttlMs)));
      if (kept === false) throw new Error("The cache's store refused a value.");
    },
    isResting: () => Date.now() < restsUntil,
  };
}
