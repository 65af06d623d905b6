import * as fc from "fast-check";
import { expect, test } from "vitest";
import { anyFilter, anySort, anyTables } from "../arbitraries.ts";
import { embedded } from "../library.ts";
import { matches, sorted } from "../oracle.ts";

const numRuns = Number(process.env.PROPERTY_RUNS ?? 12);
const seed = Number(process.env.PROPERTY_SEED ?? 1);

export function propertyContract(kit) {
  const check = (query, property) =>
    fc.assert(
      fc.asyncProperty(
        anyTables(kit.timeDigits()),
        fc.array(query, { minLength: 6, maxLength: 6 }),
        async (tables, queries) => {
          await kit.store.fill(tables);
          for (const each of queries) await property(embedded(tables).books, each);
        },
      ),
      { seed, numRuns, endOnFailure: true, includeErrorInReport: true },
    );

  test("a walk forward and back equals an independent sort, by cursor and by offset", () => {
    const query = fc.record({
      sort: anySort,
      filter: fc.oneof(fc.constant({}), anyFilter(kit.timeDigits())),
      page_size: fc.integer({ min: 1, max: 4 }),
      page: fc.constantFrom(undefined, undefined, undefined, 1),
    });
    return check(query, async (rows, { sort, filter, page_size, page }) => {
      const ids = sorted(
        rows.filter((row) => matches(row, filter)),
        sort,
      ).map((row) => row.id);
      const pages = Array.from({ length: Math.max(Math.ceil(ids.length / page_size), 1) }, (_, i) =>
        ids.slice(i * page_size, (i + 1) * page_size).join(" "),
      );
      const input = { sort, filter, page_size, page, fields: "id" };
      expect(await kit.walk(input), JSON.stringify(input)).toEqual({ forward: pages, back: pages });
    });
  });

  test("a filter and its negation split the rows as an independent reading does", () =>
    check(fc.array(anyFilter(kit.timeDigits()), { minLength: 3, maxLength: 3 }), async (rows, filters) => {
      for (const filter of filters.flatMap((it) => [it, { not: it }])) {
        const ids = sorted(
          rows.filter((row) => matches(row, filter)),
          [],
        ).map((row) => row.id);
        expect(await kit.ids({ filter, fields: "id" }), JSON.stringify(filter)).toBe(ids.join(" "));
      }
    }));
}
