// Twenty-five books in a real database, for the tests of formats, servers and caches.
import { isAppError } from "@daypass/errors";
import { afterAll, beforeAll } from "vitest";
import { books, GENRES, tablesOf } from "./library.ts";
import { sqliteStore } from "./stores/sqlite.ts";

export const range = (from, to) =>
  Array.from({ length: Math.abs(to - from) + 1 }, (_, i) => (from <= to ? from + i : from - i));

const TITLES = ["The Left Hand of Darkness", "Dune", "50% Off", "500 Days", "null", "dune_messiah"];

/**
 * Book n has 10 n pages, costs n and came out on the nth of January 2020, but book 5 has no pages or genre.
 * Ursula wrote the odd ones and Frank the even ones; book 25 has no author. Tenant b owns books 21 to 25.
 */
const SHELF = {
  authors: [{ name: "Ursula" }, { name: "Frank" }],
  books: range(1, 25).map((n) => ({
    title: TITLES[n - 1] ?? `Volume ${String(n).padStart(2, "0")}`,
    pages: n === 5 ? null : n * 10,
    price: `${n}.00`,
    in_print: n < 3,
    genre: n === 5 ? null : GENRES[(n - 1) % 3],
    published: `2020-01-${String(n).padStart(2, "0")}T00:00:00.250000Z`,
    tenant: n > 20 ? "b" : "a",
    author_id: n === 25 ? null : 2 - (n % 2),
  })),
  reviews: [
    { book_id: 2, user_id: 1, stars: 5, body: "Sandy" },
    { book_id: 2, user_id: 2, stars: 1, body: "Long" },
    { book_id: 3, user_id: 1, stars: 1, body: "Cheap" },
  ],
  tags: [{ name: "classic" }, { name: "new" }],
  book_tags: [
    { book_id: 1, tag_id: 1 },
    { book_id: 2, tag_id: 1 },
    { book_id: 2, tag_id: 2 },
  ],
};

/** Opens a store around the tests of a file or group, and fills it. */
export function useShelf(open = sqliteStore, tables = SHELF) {
  const shelf = {
    ask: (format, input, { list = books, ...options } = {}) =>
      list.respond(shelf.source, input, { format, ...options }),
  };
  beforeAll(async () => {
    Object.assign(shelf, await open());
    await shelf.fill(tablesOf(tables));
  });
  afterAll(() => shelf.close?.());
  return shelf;
}

export const idsOf = (items) => items.map((item) => Number(item.id));

/** The parameters that a `validation` error names. Any other outcome fails the test. */
export async function refused(reply) {
  const outcome = await reply.catch((error) => error);
  if (isAppError(outcome, "validation")) return Object.keys(outcome.fields);
  throw outcome instanceof Error ? outcome : new Error(`Not refused: ${JSON.stringify(outcome)}`);
}
