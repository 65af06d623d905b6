import { expect, test } from "vitest";
import { defineList } from "../../src/index.ts";
import { BOOKS, books, GENRES } from "../library.ts";

const each = (column, values) => ({ books: values.map((value) => ({ [column]: value })) });
const at = (...times) =>
  each(
    "published",
    times.map((time) => time && `${time}.000000Z`),
  );

export function filterContract({ fill, page, ids, walk, can, source }) {
  test("an item has every type in its one form, in includes too", async () => {
    const stored = {
      title: "Ünï 😀",
      pages: 7,
      price: "12.25",
      rating: 0.1,
      in_print: false,
      released: "2024-02-29",
      isbn: "0a000000-0000-4000-8000-00000000000b",
      genre: "crime",
      labels: ["a", 'b,"c"'],
      details: { nested_key: [1, "2", null] },
    };
    const published_at = "2024-02-29T23:59:59.120000Z";
    await fill({
      books: [{ ...stored, published: published_at, tenant: "hidden" }],
      reviews: [{ book_id: 1 }],
    });
    const item = { ...stored, id: "1", published_at, sides: 14, review_count: 1 };
    expect((await page("")).items).toEqual([item]);
    expect((await page("fields=reviews.book")).items).toEqual([{ reviews: [{ book: item }] }]);
  });

  test("a decimal keeps its digits", async () => {
    await fill(each("price", ["12345678901234567890.02", "12345678901234567890.01", "9.50"]));
    expect(await ids("price=9.5")).toBe("3");
    if (can("scale")) expect((await page("price__lt=1e1")).items[0].price).toBe("9.50");
    expect((await walk("sort=price&page_size=1")).forward).toEqual(
      can("longDecimals") ? ["3", "2", "1"] : ["3", "1", "2"],
    );
  });

  test("ne and not keep NULLs, unless a format asks for SQL's way", async () => {
    await fill(each("pages", [1, 2, null]));
    expect(await ids("pages__ne=1")).toBe("2 3");
    expect(await ids("pages__not_in=1,2")).toBe("3");
    expect(await ids({ filter: { not: { pages: { gt: 1 } } } })).toBe("1 3");
    const filter = { field: "pages", op: "ne", value: 1, skipNulls: true };
    expect((await books.page(source(), { filter })).items.map((it) => it.id)).toEqual(["2"]);
  });

  test("text operators ignore case in any script, mind accents, and take every character literally", async () => {
    await fill(each("title", ["ÉCOLE", "ecole", "a_b", "axb", "a\\b", "[x]*?", "ΟΔΟΣ", "end\n"]));
    const cases = {
      école: "1",
      ECOLE: "2",
      _: "3",
      "\\": "5",
      "[x]": "6",
      "*?": "6",
      οδοσ: "7",
      "'; --": "",
    };
    for (const [text, found] of Object.entries(cases))
      expect(await ids({ title__contains: text }), text).toBe(found);
    expect(await ids("title__starts_with=A_")).toBe("3");
    expect(await ids("title__ends_with=end")).toBe("");
  });

  test("a format can keep case, read a number as text, and ask for words in order", async () => {
    await fill({
      books: [
        { title: "Red big Fox", pages: 1234 },
        { title: "fox, red", pages: 99 },
      ],
    });
    const found = async (filter) =>
      (await books.page(source(), { filter: { op: "contains", ...filter } })).items.map((it) => it.id);
    expect(await found({ field: "title", value: "Fox", keepCase: true })).toEqual(["1"]);
    expect(await found({ field: "pages", value: "23", asText: true })).toEqual(["1"]);
    expect(await found({ field: "title", value: "red fox", words: true })).toEqual(["1"]);
  });

  test("a bare date is that whole day", async () => {
    await fill(
      at("2024-02-29T23:59:59", "2024-03-01T00:00:00", "2024-03-01T23:59:59", "2024-03-02T00:00:00", null),
    );
    const cases = { eq: "2 3", ne: "1 4 5", gt: "4", gte: "2 3 4", lt: "1", lte: "1 2 3" };
    for (const [op, found] of Object.entries(cases))
      expect(await ids(`published_at__${op}=2024-03-01`), op).toBe(found);
    expect(await ids("published_at__between=2024-02-29,2024-03-01")).toBe("1 2 3");
    expect(await ids("published_at__between=0001-01-01,9999-12-31")).toBe("1 2 3 4");
    expect(await ids("published_at=2024-03-01T02:00:00+02:00")).toBe("2");
  });

  test("days, months and years are those of the list's zone, summer time included", async () => {
    const list = defineList({ ...BOOKS, timeZone: "America/New_York" });
    await fill(
      at("2024-01-01T04:59:59", "2024-01-01T05:00:00", "2024-07-01T03:59:59", "2024-07-01T04:00:00", null),
    );
    expect(await ids("published_at=2023-12-31", { list })).toBe("1");
    expect(await ids("published_at__year=2024", { list })).toBe("2 3 4");
    expect(await ids("published_at__month=6", { list })).toBe("3");
    expect(await ids("published_at__day=1", { list })).toBe("2 4");
    expect(await ids("published_at__gte=2024-07-01T00:00", { list })).toBe("4");
  });

  test("a time finer than the store's is not rounded into a match", async () => {
    await fill(at("2024-01-01T00:00:00", "2024-01-01T00:00:01"));
    const cases = { eq: "", ne: "1 2", gt: "2", gte: "2", lt: "1", lte: "1" };
    for (const time of ["2024-01-01T00:00:00.000000001Z", "2024-01-01T00:00:00.999999999Z"]) {
      for (const [op, found] of Object.entries(cases))
        expect(await ids(`published_at__${op}=${time}`), op).toBe(found);
    }
  });

  test("a value too wide for its column matches nothing, and is no error", async () => {
    await fill({ books: [{ pages: 1, rating: 1, price: "1.00" }] });
    expect(
      await ids("pages__lt=99999999999&rating__lt=1e300&price__lt=1e30&id__lt=18446744073709551615"),
    ).toBe("1");
    expect(await ids("pages__in=99999999999,2")).toBe("");
  });

  test("a thousand values fit in one list", async () => {
    await fill({
      books: [{ id: "9007199254740993", title: "t7", price: "7.00" }, { id: "9007199254740992" }],
    });
    const many = (make) => Array.from({ length: 999 }, (_, i) => make(i));
    const filter = {
      id: [...many(String), "9007199254740993"],
      title: many((i) => `t${i}`),
      price: many(String),
    };
    expect(await ids({ filter, sort: "-pages,title" })).toBe("9007199254740993");
    expect(await ids({ filter: { id: filter.id } })).toBe("9007199254740993");
  });

  test("an array matches by its elements", async () => {
    await fill(each("labels", [["red", "Blue"], ["blue"], [], null]));
    const cases = {
      "labels=blue": "2",
      "labels__in=red,blue": "1 2",
      "labels__ne=red": "2 3 4",
      "labels__contains=BLU": "1 2",
      "labels__is_empty=true": "3",
      "labels__is_empty=false": "1 2 4",
    };
    for (const [query, found] of Object.entries(cases)) expect(await ids(query), query).toBe(found);
  });

  test("an enum sorts as text, or as declared when it is native", async () => {
    await fill(each("genre", [...GENRES, "scifi"]));
    expect((await walk("sort=genre&page_size=1")).back).toEqual(["2", "3", "1", "4"]);
    if (!can("nativeEnums")) return;
    const list = defineList({
      ...BOOKS,
      fields: { ...BOOKS.fields, genre: { ...BOOKS.fields.genre, native: true } },
    });
    expect((await walk("sort=genre&page_size=1", { list })).back).toEqual(["1", "4", "2", "3"]);
    expect(await ids("genre__gte=crime", { list })).toBe("2 3");
  });

  test("no request widens a scope, which may use a hidden field", async () => {
    await fill({ books: [{ tenant: "a", title: "x" }, { tenant: "b", title: "x" }, { title: "x" }] });
    for (const query of ["", "q=x", { filter: { or: [{}, { id: 2 }] } }, { filter: { not: { id: 9 } } }]) {
      expect(await ids(query, { scope: { tenant: "a" } })).toBe("1");
    }
    expect(await ids("", { scope: { tenant: [] } })).toBe("");
    expect((await page("page=1", { scope: { tenant: null }, also: ["tenant"] })).meta.total_count).toBe(1);
    expect((await page("fields=id", { also: ["tenant"] })).extras).toEqual([
      { tenant: "a" },
      { tenant: "b" },
      { tenant: null },
    ]);
  });
}
