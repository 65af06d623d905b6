import type { CacheStore } from "./store.ts";

type SetWithExpiry = (key: string, milliseconds: number, value: string) => Promise<unknown>;

/** What is used of a client or cluster of `redis` or of `ioredis`. */
export type RedisClient = { get(key: string): Promise<unknown> } & (
  | { pSetEx: SetWithExpiry }
  | { psetex: SetWithExpiry }
);

/** A store in Redis or Valkey, which drops each page when it expires. You connect and close the client. */
export function redisStore(client: RedisClient): CacheStore {
  if (typeof client?.get !== "function" || !("pSetEx" in client || "psetex" in client)) {
    throw new TypeError("redisStore takes a client of redis or ioredis.");
  }
  return {
    get: (key) => client.get(key),
    set: (key, value, ttlMs) =>
      "pSetEx" in client ? client.pSetEx(key, ttlMs, value) : client.psetex(key, ttlMs, value),
  };
}
