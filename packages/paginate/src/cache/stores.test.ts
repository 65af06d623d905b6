import { mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import Mock from "@elastic/elasticsearch-mock";
import { Keyv } from "keyv";
import { afterAll, expect, test } from "vitest";
import { cacheContract } from "../../test/contract/cache.ts";
import { range } from "../../test/shelf.ts";
import { diskStore, elasticsearchStore, memoryStore } from "./index.ts";

// The mock knows only the error classes of the client's CommonJS build.
const { Client, errors } = createRequire(import.meta.url)("@elastic/elasticsearch");
const patient = { timeout: 60_000 };
const scratch = mkdtempSync(join(tmpdir(), "paginate-cache-"));
afterAll(() => rmSync(scratch, { recursive: true, maxRetries: 5 }));

/** The official client, over a mock that keeps one index's documents. */
function elasticsearch() {
  const cluster = { mappings: undefined, documents: new Map() };
  const failure = (statusCode, body) => new errors.ResponseError({ statusCode, body });
  const idOf = ({ path }) => decodeURIComponent(path.split("/_doc/")[1]);
  const mock = new Mock();
  const on = (method, path, answer) => mock.add({ method, path: `/paginate-cache${path}` }, answer);
  on("HEAD", "", () => (cluster.mappings ? "" : failure(404, "")));
  on("PUT", "", ({ body }) => {
    if (cluster.mappings) return failure(400, { error: { type: "resource_already_exists_exception" } });
    cluster.mappings = body.mappings;
    return { acknowledged: true };
  });
  on("GET", "/_doc/*", (request) => {
    const _source = cluster.documents.get(idOf(request));
    return _source ? { found: true, _source } : failure(404, { found: false });
  });
  on("PUT", "/_doc/*", (request) => {
    cluster.documents.set(idOf(request), request.body);
    return { result: "created" };
  });
  on("POST", "/_delete_by_query", ({ body }) => {
    for (const [id, { expires }] of cluster.documents)
      if (expires < body.query.range.expires.lt) cluster.documents.delete(id);
    return {};
  });
  const client = new Client({ node: "http://127.0.0.1:9200", Connection: mock.getConnection() });
  return { cluster, client };
}

const [memory, keyv, map, { client }] = [memoryStore(), new Keyv(), new Map(), elasticsearch()];
cacheContract("memory", () => memory);
cacheContract("a folder", () => diskStore(join(scratch, "contract")));
cacheContract("Elasticsearch", () => elasticsearchStore(client));
cacheContract("Keyv", () => keyv);
cacheContract("a Map", () => map);

test("memory drops what was used longest ago, and never takes a value that is too large", () => {
  const store = memoryStore({ maxBytes: 7000 });
  for (const key of ["a", "b", "c"]) store.set(key, "x".repeat(1000), 60_000);
  store.get("a");
  store.set("d", "x".repeat(1000), 60_000);
  store.set("e", "x".repeat(4000), 60_000);
  expect([..."abcde"].filter((key) => store.get(key))).toEqual(["a", "c", "d"]);
});

test("a folder is private, stays within its size, and keeps files that are not the cache's", async () => {
  const folder = join(scratch, "bounded");
  const store = diskStore(folder, { maxBytes: 5 * 4096 });
  await store.set("../../lasting", "kept", 3_600_000);
  expect([folder, join(folder, readdirSync(folder)[0])].map((path) => statSync(path).mode & 0o077)).toEqual([
    0, 0,
  ]);
  writeFileSync(join(folder, "notes.txt"), "mine");
  for (const n of range(1, 20)) await store.set(`page ${n}`, "x", 600_000);
  await expect.poll(() => readdirSync(folder), patient).toHaveLength(6);
  expect(readdirSync(folder)).toContain("notes.txt");
  expect(await store.get("../../lasting")).toBe("kept");
});

test("expired pages leave the folder", async () => {
  const store = diskStore(join(scratch, "expiring"));
  await store.set("old", "x", -1000);
  await expect.poll(() => store.get("old"), patient).toBeUndefined();
});

test("Elasticsearch gets an index that does not index pages, and loses the expired ones", async () => {
  const { cluster, client } = elasticsearch();
  cluster.documents.set("old", { value: "x", expires: 1 });
  await elasticsearchStore(client).set("new", "y", 600_000);
  expect(cluster.mappings).toEqual({ dynamic: false, properties: { expires: { type: "long" } } });
  await expect.poll(() => [...cluster.documents.keys()], patient).toEqual(["new"]);
});
