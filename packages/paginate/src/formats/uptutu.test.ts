import protobuf from "protobufjs";
import { expect, test } from "vitest";
import { idsOf, range, refused, useShelf } from "../../test/shelf.ts";
import { uptutu } from "./index.ts";

const { ask } = useShelf();
const { root } = protobuf.parse(`
  syntax = "proto3";
  message Paging { int64 page_num = 1; int32 page_size = 2; string order_by = 3; bool is_descending = 4; }
  message Request { Paging page = 1; string search_key = 2; }
  message Book { string id = 1; }
  message Reply { repeated Book data = 1; int64 total = 2; int32 page_num = 3; int32 last_page = 4; }
`);
const [Request, Reply] = [root.lookupType("Request"), root.lookupType("Reply")];
const received = (members) => Request.decode(Request.encode(members).finish());

test.each([
  ["snake case", { page_num: 2, page_size: 3, order_by: "price", is_descending: true, query: "volume" }],
  ["short names", { num: "2", size: 3n, orderBy: "price", descending: true, searchKey: "volume" }],
  [
    "Pascal case",
    { Pagination: { PageNum: 2, PageSize: 3, OrderBy: "price", IsDescending: true, SearchKey: "volume" } },
  ],
  [
    "a decoded message",
    received({
      page: { pageNum: 2, pageSize: 3, orderBy: "price", isDescending: true },
      searchKey: "volume",
    }),
  ],
  ["a gateway's URL", "?page.num=2&page.size=3&descending=true&query=volume"],
])("reads %s", async (_, request) => {
  const reply = await ask(uptutu(), request);
  expect({ ...reply, data: idsOf(reply.data) }).toEqual({
    data: [22, 21, 20],
    total: 19,
    page_num: 2,
    page_size: 3,
    last_page: 7,
  });
  expect(uptutu().isPaged(request)).toBe(true);
});

test.each([
  [{ page_num: 0, page_size: 0, order_by: "", descending: false }],
  [received({})],
  [received({ page: {} })],
])("zero means unset: %j", async (request) => {
  expect(idsOf((await ask(uptutu(), request)).data)).toEqual(range(1, 20));
  expect(uptutu().isPaged(request)).toBe(false);
});

test("a reply message is filled in the members and types that it has", async () => {
  const format = uptutu();
  const reply = await ask(format, { num: 2, size: 1 });
  const sent = Reply.decode(Reply.encode(format.fill(Reply.create(), reply)).finish());
  expect(sent.toJSON()).toEqual({ data: [{ id: "2" }], total: "25", pageNum: 2, lastPage: 25 });
  expect(format.fill({ Total: 0n, Page: { Size: 0 } }, reply)).toEqual({ Total: 25n, Page: { Size: 1 } });
  expect(format.fill({}, reply)).toEqual(reply);
});

test.each([
  [{ pageNum: -1 }, "page_num"],
  [{ page: { size: 1.5 } }, "size"],
  [{ order_by: "tenant" }, "order_by"],
  [{ descending: "maybe" }, "descending"],
])("%j is refused by name", async (request, parameter) => {
  expect(await refused(ask(uptutu(), request))).toEqual([parameter]);
});
