import { Metadata } from "@grpc/grpc-js";
import { expect, test } from "vitest";
import { idsOf, range, refused, useShelf } from "../../test/shelf.ts";
import { lush } from "./index.ts";

const { ask } = useShelf();

test("the reply has null where there is no such page", async () => {
  const reply = await ask(lush(), "?page=3&per_page=10");
  expect({ ...reply, data: idsOf(reply.data) }).toEqual({
    code: 200,
    message: "OK",
    data: range(21, 25),
    pagination: {
      per_page: 10,
      offset: 20,
      total: 25,
      last_page: 3,
      current_page: 3,
      next_page: null,
      prev_page: 2,
    },
  });
  expect((await ask(lush(), "?per_page=10")).pagination).toMatchObject({ next_page: 2, prev_page: null });
});

test("a name puts the rows under it", async () => {
  expect(idsOf((await ask(lush({ name: "books" }), "?per_page=2")).data.books)).toEqual([1, 2]);
});

test("the request and the reply's figures travel as gRPC metadata", async () => {
  const format = lush();
  const sent = (figures) =>
    Metadata.fromHttp2Headers(format.toMetadata(figures, new Metadata()).toHttp2Headers());
  const { data, pagination } = await ask(format, format.fromMetadata(sent({ page: 2, per_page: 10 })));
  expect(idsOf(data)).toEqual(range(11, 20));
  expect(format.fromMetadata(sent(pagination))).toEqual(pagination);
  expect(format.fromMetadata({ page: "0", per_page: ["5"] })).toEqual({ per_page: 5 });
});

test("bad input is refused by name", async () => {
  expect(await refused(ask(lush(), "?per_page=x"))).toEqual(["per_page"]);
  expect(() => lush().fromMetadata({ page: "two" })).toThrow(/^page: /);
});
