import { afterEach, expect, test, vi } from "vitest";
import { watched } from "../../test/contract/cache.ts";
import { books } from "../../test/library.ts";
import { idsOf, range, useShelf } from "../../test/shelf.ts";
import { morkid, ulule } from "../formats/index.ts";
import { arraySource } from "../index.ts";
import { sqlSource } from "../sql/index.ts";
import { createCache, memoryStore } from "./index.ts";

const shelf = useShelf();
afterEach(() => vi.useRealTimers());

/** A cache over a Map. While `store.fault` is set, it answers in the Map's place. */
function setUp(options) {
  const map = new Map();
  const store = {
    get: (key) => (store.fault ? store.fault() : map.get(key)),
    set: (key, value) => (store.fault ? store.fault() : map.set(key, value)),
  };
  const errors = [];
  const cache = createCache({ store, onError: (error) => errors.push(error), ...options });
  const source = watched(shelf.source);
  const get = (url = "", more = {}) => books.respond(source, url, { cache: cache.named("books"), ...more });
  return { map, store, errors, cache, source, get };
}

const down = () => {
  throw new Error("Connection refused");
};

test("a page is served for its lifetime, which a name may set", async () => {
  vi.useFakeTimers({ toFake: ["Date"] });
  const { cache, source, get } = setUp({ ttlSeconds: 10 });
  const readsAfter = async (seconds, options) => {
    vi.setSystemTime(Date.now() + seconds * 1000);
    await get("", options);
    return source.reads;
  };
  expect([await readsAfter(0), await readsAfter(9), await readsAfter(1)]).toEqual([1, 1, 2]);
  const brief = { cache: cache.named("brief", { ttlSeconds: 1 }) };
  expect([await readsAfter(0, brief), await readsAfter(1, brief)]).toEqual([3, 4]);
});

test("requests that differ in anything never share a page", async () => {
  const cache = createCache().named("books");
  const from = (tenant) =>
    sqlSource(shelf.db, { from: shelf.db.selectFrom("books").where("tenant", "=", tenant) });
  const requests = [
    ...[
      "",
      "page=1",
      "page=2",
      "page_size=2",
      "sort=-id",
      "q=dune",
      "id=1",
      "id=2",
      "fields=id",
      "fields=title",
      "count=exact",
      "include=reviews",
    ].map((url) => [shelf.source, url]),
    [shelf.source, "include=reviews", { scopes: { reviews: { stars: 5 } } }],
    [shelf.source, "", { scopes: { reviews: { stars: 1 } } }],
    [shelf.source, "", { format: ulule({ cursor: { reverse: true } }) }],
    [shelf.source, "", { format: morkid() }],
    [from("a"), "page=1"],
    [from("b"), "page=1"],
  ];
  for (const [source, url, options] of [...requests, ...requests]) {
    expect(await books.respond(source, url, { ...options, cache })).toEqual(
      await books.respond(source, url, options),
    );
  }
});

test("a Kysely plugin that hides only related rows is part of the key", async () => {
  const cache = createCache().named("books");
  const starsSeen = async (stars) => {
    const { where } = shelf.db.selectFrom("reviews").where("stars", "=", stars).toOperationNode();
    const db = shelf.db.withPlugin({
      transformQuery: ({ node }) =>
        JSON.stringify(node.from).includes('"reviews"') ? { ...node, where } : node,
      transformResult: async ({ result }) => result,
    });
    const { items } = await books.respond(sqlSource(db), "id=2&fields=reviews.stars", { cache });
    return items[0].reviews;
  };
  expect([await starsSeen(1), await starsSeen(5)]).toEqual([[{ stars: 1 }], [{ stars: 5 }]]);
});

test("a cached page has the links of its own request, and can fetch the next", async () => {
  const { cache, get, source } = setUp();
  await get("/one?utm_source=a");
  const page = await books.page(source, books.parse("/two"), { cache: cache.named("books") });
  expect([page.links.self, source.reads]).toEqual(["/two", 1]);
  expect(idsOf((await page.next()).items)).toEqual(range(21, 25));
});

test("changing a page changes no one else's", async () => {
  const { get } = setUp();
  const emptied = async () => (await get()).items.splice(0).length;
  expect([...(await Promise.all([emptied(), emptied()])), await emptied(), await emptied()]).toEqual([
    20, 20, 20, 20,
  ]);
});

test.each([
  { rating: Number.NaN },
  { rating: -Infinity },
  { details: { at: new Date(0) } },
  { details: [1n] },
])("a page that JSON would change is read afresh: %o", async (values) => {
  const [source, cache] = [arraySource([{ id: 1, ...values }]), createCache().named("books")];
  const get = async () => (await books.page(source, { fields: Object.keys(values) }, { cache })).items;
  expect([...(await Promise.all([get(), get()])), await get()]).toEqual(Array(3).fill([values]));
});

test("a failed query fails all who wait for it, and is not kept", async () => {
  const { source, get, errors } = setUp();
  source.hold = Promise.reject(new Error("Deadlock"));
  source.hold.catch(() => {});
  expect((await Promise.allSettled([get(), get()])).map((it) => it.reason.message)).toEqual([
    "Deadlock",
    "Deadlock",
  ]);
  source.hold = undefined;
  expect([(await get()).items.length, errors]).toEqual([20, []]);
});

test.each([
  ["throws", down],
  ["rejects", async () => down()],
  ["gives nonsense", () => 42],
  ["hangs", () => new Promise(() => {})],
])("the database answers when the store %s", async (_, fault) => {
  const { store, get, errors } = setUp({ timeoutMs: 20 });
  store.fault = fault;
  expect(idsOf((await get("id=2")).items)).toEqual([2]);
  expect(errors).toHaveLength(1);
});

test("a store that has hung is left alone for five seconds", async () => {
  vi.useFakeTimers({ toFake: ["Date"] });
  const { store, get, map } = setUp({ timeoutMs: 20 });
  store.fault = () => new Promise(() => {});
  await get();
  store.fault = undefined;
  await get();
  expect(map.size).toBe(0);
  vi.setSystemTime(Date.now() + 5000);
  await get();
  expect(map.size).toBe(3);
});

test.each([down, () => false])(
  "a clear that fails says so, and is made good before a page is served",
  async (fault) => {
    const { store, cache, source, get } = setUp();
    await get();
    store.fault = fault;
    await expect(cache.clear("books")).rejects.toMatchObject({ code: "unavailable" });
    store.fault = undefined;
    await get();
    await get();
    expect(source.reads).toBe(2);
  },
);

test("a store that drops its record of a clear does not bring old pages back", async () => {
  const { map, cache, source, get } = setUp();
  await get();
  await cache.clear("books");
  map.delete("paginate:name:books");
  await get();
  expect(source.reads).toBe(2);
});

test("a damaged page is a miss", async () => {
  const { map, get } = setUp();
  const page = await get();
  for (const [key, text] of map) if (key.includes(":page:")) map.set(key, text.slice(0, 100));
  expect(await get()).toEqual(page);
});

test("settings that could not work are refused at once", async () => {
  expect(() => createCache({ ttl: 5 })).toThrow('"ttl" is not an option');
  expect(() => createCache({ ttlSeconds: 0 })).toThrow("ttlSeconds must be");
  expect(() => createCache({ store: {} })).toThrow("get and set");
  expect(() => createCache().named("books", 5)).toThrow("Use ttlSeconds");
  expect(() => memoryStore(1000)).toThrow("Use maxBytes");
  expect(() => createCache().named("")).toThrow("name");
  await expect(createCache().clear()).rejects.toThrow("clearAll");
  await expect(shelf.ask(undefined, "", { cache: createCache() })).rejects.toThrow('cache.named("');
});
