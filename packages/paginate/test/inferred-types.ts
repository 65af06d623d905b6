// Compiled, never run: docs.test.ts fails if a line is wrong, or if one that is marked as wrong compiles.
import { defineList, type Item, type SortName, type Source } from "@daypass/paginate";
import { expectTypeOf } from "vitest";

const books = defineList({
  table: "books",
  key: "id",
  fields: {
    id: { type: "bigint" },
    pages: { type: "integer", nullable: true, sort: true },
    genre: { type: "enum", values: ["scifi", "crime"] },
    tenant: { type: "text", hidden: true },
  },
  relations: { author: { one: () => authors, from: "author_id", to: "id" } },
});
const authors = defineList({
  table: "authors",
  key: "id",
  fields: { id: { type: "uuid" }, name: { type: "text", sort: true } },
  relations: { books: { many: () => books, from: "id", to: "author_id" } },
});
declare const source: Source;

type Book = Item<typeof books>;
expectTypeOf<Omit<Book, "author">>().toEqualTypeOf<{
  id: string;
  pages: number | null;
  genre: "scifi" | "crime";
}>();
expectTypeOf<NonNullable<Book["author"]>["name"]>().toEqualTypeOf<string>();
expectTypeOf<SortName<typeof books>>().toEqualTypeOf<"pages" | "author.name">();

const page = await books.page(
  source,
  {},
  { scope: { tenant: "a", author: { name: "b" } }, also: ["tenant"] },
);
expectTypeOf(page.extras).toEqualTypeOf<{ tenant: string }[]>();
expectTypeOf((await books.respond(source, "")).items).toEqualTypeOf<Book[]>();

// @ts-expect-error: a misspelt field
books.page(source, {}, { scope: { tennant: "a" } });
// @ts-expect-error: a misspelt field of a relation
books.page(source, {}, { scope: { or: [{ author: { nmae: "a" } }] } });
// @ts-expect-error: a misspelt relation
books.page(source, {}, { scopes: { auther: {} } });
// @ts-expect-error: a value of another type
books.page(source, {}, { scope: { pages: { gt: "many" } } });
// @ts-expect-error: not one of the enum's values
books.page(source, {}, { scope: { genre: "opera" } });
// @ts-expect-error: not sortable
books.page(source, { sort: [{ field: "genre", direction: "asc" }] });
// @ts-expect-error: a key that is no field
defineList({ table: "t", key: "di", fields: { id: { type: "integer" } } });
// @ts-expect-error: a default sort that is no field
defineList({ table: "t", key: "id", fields: { id: { type: "integer" } }, defaultSort: "-di" });
