/** Where cached pages are kept. A Keyv instance is one, and so is a `Map`. */
export interface CacheStore {
  /** The text that was set, or `undefined` or `null` if it is gone. */
  get(key: string): Promise<unknown> | unknown;
  /** Keeps `value`, which is of no use after `ttlMs`. To report a failure, throw or return `false`. */
  set(key: string, value: string, ttlMs: number): Promise<unknown> | unknown;
}

/** Refuses a setting when the server starts, where it would otherwise fail or do nothing on some request. */
export function checkPositive(settings: Record<string, number>): void {
  for (const [name, value] of Object.entries(settings)) {
    if (!Number.isFinite(value) || value <= 0) throw new TypeError(`${name} must be a number above 0.`);
  }
}

/** Catches a misspelt option, given what is left once the known ones are taken. */
export function checkNoneLeft(strays: object, known: string): void {
  const [stray] = Object.keys(strays);
  if (stray !== undefined) throw new TypeError(`"${stray}" is not an option. Use ${known}.`);
}
