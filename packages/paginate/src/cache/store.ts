/** Where cached pages are kept. A Keyv instance is one, and so is a `Map`. */
export interface CacheStore {
  /** The text that was set, or `undefined` or `null` if it is gone. */
  get(key: string): Promise<unknown> | unknown;
  /** Keeps `value`, which is of no use after `ttlMs`. To report a failure, throw or return `false`. */
  set(key: string, value: string, ttlMs: number): Promise<unknown> | unknown;
}
