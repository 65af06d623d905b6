import { defineList } from "@daypass/paginate";

export const authors = defineList({
  table: "authors",
  key: "id",
  fields: {
    id: { type: "integer", filter: true },
    name: { type: "text", sort: true, filter: true },
  },
});

export const books = defineList({
  table: "books",
  key: "id",
  fields: {
    id: { type: "integer" },
    title: { type: "text", sort: true, filter: true },
    year: { type: "integer", sort: true, filter: true },
    price: { type: "decimal", sort: true },
  },
  relations: { author: { one: () => authors, from: "author_id", to: "id" } },
  defaultInclude: "author",
});
