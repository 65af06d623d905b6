import { expect, test } from "vitest";
import { idsOf, range, refused, useShelf } from "../../test/shelf.ts";
import { mingoStore } from "../../test/stores/mongo.ts";
import { jucardi } from "./index.ts";

const { ask } = useShelf(mingoStore, {
  books: range(0, 54).map((id) => ({ id, title: id % 2 ? "a" : "b" })),
});

test("page 5 by 10 is rows 40 to 49 of a MongoDB collection", async () => {
  const reply = await ask(jucardi(), "?page=5&size=10");
  expect({ ...reply, content: idsOf(reply.content) }).toEqual({
    content: range(40, 49),
    count: 10,
    total_pages: 6,
    total_count: 55,
    size: 10,
    current_page: 5,
  });
});

test("sort is repeated", async () => {
  expect(idsOf((await ask(jucardi(), "?size=2&sort=title&sort=-id")).content)).toEqual([53, 51]);
});

test("a request with no paging gets as many rows as the list allows", async () => {
  expect(await ask(jucardi(), "")).toMatchObject({ count: 55, total_pages: 1 });
});

test.each(["page=0", "size=-1", "sort=$where"])("%s is refused by name", async (query) => {
  expect(await refused(ask(jucardi(), query))).toEqual([query.split("=")[0]]);
});
