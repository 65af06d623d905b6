import { expect, test } from "vitest";
import { BOOKS, books, tablesOf } from "../../test/library.ts";
import { arraySource, defineList } from "../index.ts";

const source = arraySource(tablesOf({ books: [{ tenant: "a" }] }));

test.each([
  [{ key: "pages" }, "never NULL"],
  [{ defaultsort: "id" }, '"defaultsort" is not an option'],
  [{ fields: { id: { type: "int" } } }, 'field "id": type must be one of'],
  [{ fields: { id: { type: "text", sortable: true } } }, '"sortable" is not an option'],
  [{ fields: { id: { type: "enum" } } }, "needs its values"],
  [{ relations: { reviews: { many: "reviews", from: "a", to: "b" } } }, "a function that returns the list"],
  [{ pageSize: { default: 50, max: 10 } }, "above pageSize.max"],
  [{ limits: { depth: -1 } }, "limits.depth"],
  [{ secret: "" }, "secret"],
  [{ timeZone: "+02:00" }, "IANA"],
])("the declaration %j fails at once", (change, words) => {
  expect(() => defineList({ ...BOOKS, ...change })).toThrow(words);
});

test.each([
  [{ scope: { tenant: undefined } }, "has no value"],
  [{ scope: { and: [undefined] } }, "is not a filter"],
  [{ scope: null }, "is not a filter"],
  [{ scope: { tennant: "a" } }, "tennant"],
  [{ scopes: { review: {} } }, "not a relation"],
  [{ scopes: { reviews: undefined } }, "is not a filter"],
])("the faulty options %o are the server's error, and list nothing", async (options, words) => {
  const error = await books.respond(source, "", options).catch((it) => it);
  expect(error).toBeInstanceOf(TypeError);
  expect(error.message).toContain(words);
});

test("a URL in the place of a query is not taken for an empty one", async () => {
  await expect(books.page(source, "?title=a")).rejects.toThrow("parse()");
  await expect(books.page(source, { title: "a" })).rejects.toThrow("parse()");
});

test("a query is plain data, which is checked again when it is used", async () => {
  const query = JSON.parse(JSON.stringify(books.parse("sort=-id&fields=id")));
  expect((await books.page(source, query)).items).toEqual([{ id: "1" }]);
  query.fields.push("tenant");
  await expect(books.page(source, query)).rejects.toMatchObject({ code: "validation" });
});

test("each OpenAPI parameter is one that the list takes, and none is hidden", () => {
  const parameters = books.openApiParameters();
  const names = parameters.map((it) => it.name);
  expect(names).toEqual(expect.arrayContaining(["cursor", "sort", "q", "include", "genre", "author.name"]));
  expect(new Set(names).size).toBe(names.length);
  expect(JSON.stringify(parameters)).not.toMatch(/tenant|active/);
  for (const { name, schema } of parameters) {
    for (const value of schema.enum ?? schema.items?.enum ?? [""]) books.parse({ [name]: value });
  }
});
