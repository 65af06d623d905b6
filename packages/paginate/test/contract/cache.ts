import { randomUUID } from "node:crypto";
import { describe, expect, test } from "vitest";
import { createCache } from "../../src/cache/index.ts";
import { books } from "../library.ts";
import { idsOf, range, useShelf } from "../shelf.ts";

/** A source that counts its reads of rows, and awaits `hold` after each. */
export function watched(source) {
  const spy = {
    ...source,
    reads: 0,
    hold: undefined,
    async rows(request) {
      const { hold } = spy;
      const rows = await source.rows(request);
      spy.reads++;
      await hold;
      return rows;
    },
  };
  return spy;
}

/** What a cache promises on every store. `open` gives a way into one and the same store each time. */
export function cacheContract(name, open) {
  describe(`a cache in ${name}`, () => {
    const shelf = useShelf();

    function setUp() {
      const prefix = randomUUID();
      const onError = (error) => expect.unreachable(String(error));
      const [cache, elsewhere] = [1, 2].map(() =>
        createCache({ store: open(), prefix, onError, timeoutMs: 60_000 }),
      );
      const source = watched(shelf.source);
      const get = (named, url = "", options = {}) => books.respond(source, url, { cache: named, ...options });
      return { cache, elsewhere, source, get };
    }

    test("gives a page that equals a fresh one, also to another process", async () => {
      const { cache, elsewhere, source, get } = setUp();
      const url = "/books?include=author,reviews.user&sort=-published_at&count=exact";
      const fresh = await books.respond(shelf.source, url);
      for (const each of [cache, cache, elsewhere])
        expect(await get(each.named("bücher/ß"), url)).toStrictEqual(fresh);
      expect(source.reads).toBe(1);
    });

    test("shows each of two tenants its own rows at the same URL", async () => {
      const { cache, source, get } = setUp();
      const seenBy = async (tenant) =>
        idsOf((await get(cache.named("books"), "/books", { scope: { tenant } })).items);
      for (const _ of [1, 2])
        expect([await seenBy("a"), await seenBy("b")]).toEqual([range(1, 20), range(21, 25)]);
      expect(source.reads).toBe(2);
    });

    test("clears one name, several or all, for every process", async () => {
      const { cache, elsewhere, source, get } = setUp();
      const missed = async () => {
        const names = [];
        for (const name of ["a", "ab", "c"]) {
          const before = source.reads;
          await get(cache.named(name));
          if (source.reads > before) names.push(name);
        }
        return names;
      };
      await missed();
      await elsewhere.named("a").clear();
      expect(await missed()).toEqual(["a"]);
      await elsewhere.clear("ab", "c");
      expect(await missed()).toEqual(["ab", "c"]);
      await elsewhere.clearAll();
      expect([await missed(), await missed()]).toEqual([["a", "ab", "c"], []]);
    });

    test("runs one query for simultaneous misses", async () => {
      const { cache, source, get } = setUp();
      const pages = await Promise.all(range(1, 20).map(() => get(cache.named("books"))));
      expect(source.reads).toBe(1);
      expect(pages).toEqual(Array(20).fill(pages[0]));
    });

    test("neither shares nor keeps a page that was read before a clear", async () => {
      const { cache, elsewhere, source, get } = setUp();
      const title = async () => (await get(cache.named("books"), "?id=7")).items[0].title;
      const held = Promise.withResolvers();
      source.hold = held.promise;
      const early = title();
      await expect.poll(() => source.reads, { timeout: 60_000 }).toBe(1);
      source.hold = undefined;
      await shelf.db.updateTable("books").set({ title: "Changed" }).where("id", "=", 7).execute();
      await elsewhere.clear("books");

      expect(await title()).toBe("Changed");
      held.resolve();
      expect([await early, await title(), source.reads]).toEqual(["Volume 07", "Changed", 2]);
    });
  });
}
