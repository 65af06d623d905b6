import { LRUCache } from "lru-cache";
import { checkOptions, POSITIVE } from "../list/check-options.ts";
import type { CacheStore } from "./store.ts";

export interface MemoryStoreOptions {
  /** Default 64 MiB. A character counts as two bytes. */
  readonly maxBytes?: number | undefined;
}

/** What an entry costs besides its text, so that many small ones are bounded too. */
const OVERHEAD_BYTES = 200;

/** A store in this process. When it is full, the pages that were used longest ago make room. */
export function memoryStore(options: MemoryStoreOptions = {}): CacheStore {
  checkOptions("memoryStore", options, { maxBytes: POSITIVE });
  const { maxBytes = 64 * 2 ** 20 } = options;
  const entries = new LRUCache<string, string>({
    maxSize: Math.ceil(maxBytes),
    sizeCalculation: (value, key) => 2 * (value.length + key.length) + OVERHEAD_BYTES,
  });
  return {
    get: (key) => entries.get(key),
    set: (key, value, ttl) => void entries.set(key, value, { ttl }),
  };
}
