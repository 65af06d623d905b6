import { AppError } from "@daypass/errors";
import { checkOptions, FUNCTION, having, POSITIVE, type Rule, TEXT } from "../list/check-options.ts";
import type { PageCache } from "../page/page.ts";
import { readEntry, writeEntry } from "./entry.ts";
import { Generations, MAX_TTL_SECONDS } from "./generations.ts";
import { InFlight } from "./in-flight.ts";
import { memoryStore } from "./memory-store.ts";
import type { CacheStore } from "./store.ts";
import { timedStore } from "./timed-store.ts";

export interface CacheOptions {
  /** Default: a `memoryStore()`. */
  readonly store?: CacheStore | undefined;
  /** How long a page is served. Default 60; at most 30 days. */
  readonly ttlSeconds?: number | undefined;
  /** Begins every key. Caches that share a store and a prefix share their pages and clears. Default `paginate`. */
  readonly prefix?: string | undefined;
  /** How long one call to the store may take. Default 1,000. */
  readonly timeoutMs?: number | undefined;
  /** Told when the store fails and the source answers in its place. Default: one process warning an outage. */
  onError?(error: unknown): void;
}

/** The pages under one name. Pass it as the option `cache` of `page`, `respond` or a resource. */
export interface NamedCache extends PageCache {
  clear(): Promise<void>;
}

export interface Cache {
  named(name: string, options?: { readonly ttlSeconds?: number | undefined }): NamedCache;
  /** Once it resolves, no process serves a page of these names that was read before it. */
  clear(...names: (string | readonly string[])[]): Promise<void>;
  clearAll(): Promise<void>;
}

const LIFETIME: Rule = [
  `a number above 0 and at most ${MAX_TTL_SECONDS}, which is 30 days`,
  (it) => typeof it === "number" && it > 0 && it <= MAX_TTL_SECONDS,
];

/** A cache of pages. Simultaneous misses run one query, and a store that fails is done without. */
export function createCache(options: CacheOptions = {}): Cache {
  checkOptions("createCache", options, {
    store: having("an object with the methods get and set, such as memoryStore()", "get", "set"),
    ttlSeconds: LIFETIME,
    prefix: TEXT,
    timeoutMs: POSITIVE,
    onError: FUNCTION,
  });
  const {
    store: given = memoryStore(),
    ttlSeconds = 60,
    prefix = "paginate",
    timeoutMs = 1000,
    onError,
  } = options;
  const store = timedStore(given, timeoutMs);
  const generations = new Generations(store);
  const reading = new InFlight<string | undefined>();
  const everyName = `${prefix}:all`;
  let hasWarned = false;

  function keyOf(name: string): string {
    if (typeof name !== "string" || name === "" || name.length > 200) {
      throw new TypeError("A cache's name is text of 1 to 200 characters.");
    }
    return `${prefix}:name:${name}`;
  }

  function report(error: unknown): undefined {
    if (onError) onError(error);
    else if (!hasWarned) process.emitWarning(`Pages are served without their cache. ${error}`);
    hasWarned = true;
  }

  async function through<T>(name: string, ttlMs: number, key: string, load: () => Promise<T>): Promise<T> {
    const current = (): Promise<string | undefined> =>
      generations.current([everyName, keyOf(name)]).catch(report);
    const generation = store.isResting() ? undefined : await current();
    if (generation === undefined) return load();

    const pageKey = `${prefix}:page:${key}:${name}`;
    let own: { page: unknown } | undefined;
    // The generation is part of this key, so a request that follows a clear never joins a read from before it.
    const shared = await reading.share(`${generation} ${ttlMs} ${pageKey}`, async () => {
      const stored = await store.get(pageKey).catch(report);
      const entry = readEntry(stored);
      if (entry?.generation === generation && Date.now() < entry.readAt + ttlMs) {
        hasWarned = false;
        own = entry;
        return stored;
      }
      const readAt = Date.now();
      own = { page: await load() };
      const text = writeEntry({ generation, readAt, page: own.page });
      if (text !== undefined && !store.isResting() && (await current()) === generation) {
        await store.set(pageKey, text, ttlMs).catch(report);
      }
      return text;
    });
    // Each caller parses a copy of its own, which it is free to change.
    const entry = own ?? readEntry(shared);
    // The key stands for all that `load` reads, so what is stored under it is what `load` gives.
    return entry ? (entry.page as T) : load();
  }

  async function renew(keys: string[]): Promise<void> {
    await Promise.all(keys.map((key) => generations.renew(key))).catch((cause) => {
      throw new AppError("unavailable", "The cache could not be cleared, because its store is failing.", {
        cause,
      });
    });
  }

  return {
    named(name, own = {}) {
      checkOptions("named", own, { ttlSeconds: LIFETIME });
      const lifetime = own.ttlSeconds ?? ttlSeconds;
      const nameKey = keyOf(name);
      return {
        through: (key, load) => through(name, lifetime * 1000, key, load),
        clear: () => renew([nameKey]),
      };
    },
    async clear(...names) {
      if (names.length === 0) throw new TypeError("clear takes names. To clear every name, call clearAll.");
      await renew(names.flat().map(keyOf));
    },
    clearAll: () => renew([everyName]),
  };
}
