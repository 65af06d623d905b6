import { freePort, type Supervised, supervise } from "@daypass/local-stack";
import { Redis } from "ioredis";
import { createClient } from "redis";
import { afterAll, beforeAll, expect, test } from "vitest";
import { cacheContract } from "../../test/contract/cache.ts";
import { idsOf, useShelf } from "../../test/shelf.ts";
import { createCache, redisStore } from "./index.ts";

let server: Supervised;
const clients = {};
const { ask } = useShelf();

beforeAll(async () => {
  const port = await freePort();
  let isReady = false;
  server = await supervise({
    name: "Redis",
    command: "redis-server",
    args: ["--bind", "127.0.0.1", "--port", String(port), "--save", ""],
    onLine: (line) => {
      isReady ||= line.includes("Ready to accept connections");
    },
  });
  await server.until(() => isReady);
  clients.redis = await createClient({ url: `redis://127.0.0.1:${port}` })
    .on("error", () => {})
    .connect();
  clients.ioredis = new Redis(port, "127.0.0.1").on("error", () => {});
});

afterAll(async () => {
  clients.redis?.destroy();
  clients.ioredis?.disconnect();
  await server?.stop();
});

cacheContract("Redis, through redis", () => redisStore(clients.redis));
cacheContract("Redis, through ioredis", () => redisStore(clients.ioredis));

test.each(["redis", "ioredis"])("every key that goes through %s expires", async (prefix) => {
  const cache = createCache({
    store: redisStore(clients[prefix]),
    prefix,
    ttlSeconds: 600,
    timeoutMs: 60_000,
  });
  await ask(undefined, "", { cache: cache.named("books") });
  const keys = (await clients.redis.keys(`${prefix}:*`)).sort();
  const minutes = await Promise.all(
    keys.map(async (key) => Math.ceil((await clients.redis.ttl(key)) / 300) * 5),
  );
  expect(minutes).toEqual([43_200, 43_200, 10]);
});

test("the database answers once Redis has gone", async () => {
  await server.stop();
  for (const client of Object.values(clients)) {
    const errors = [];
    const cache = createCache({
      store: redisStore(client),
      timeoutMs: 200,
      onError: (it) => errors.push(it),
    });
    expect(idsOf((await ask(undefined, "?id=2", { cache: cache.named("books") })).items)).toEqual([2]);
    expect(errors).toHaveLength(1);
  }
});
