import { Decimal128, ObjectId } from "mongodb";
import { expect, test } from "vitest";
import { sourceContract } from "../../test/contract/suite.ts";
import { mingoStore } from "../../test/stores/mongo.ts";
import { defineList } from "../index.ts";
import { mongoSource } from "./index.ts";

sourceContract("MongoDB's pipelines on mingo", mingoStore);

const hex = "65f1c0ffee0000000000000a";
const rows = [1, 2].map(() => ({ c0: new ObjectId(hex), c1: Decimal128.fromString("1.50E+3") }));
const recording = (pipelines) =>
  mongoSource({
    collection: () => ({
      aggregate(pipeline) {
        pipelines.push(pipeline);
        return { toArray: () => rows };
      },
    }),
  });
const orders = (bson) =>
  defineList({
    table: "orders",
    key: "id",
    fields: {
      id: { type: "text", column: "_id", filter: true, bson },
      total: { type: "decimal", bson: "decimal128", filter: true },
    },
  });

test("ObjectIds and Decimal128s are text in items, and go back as what they were", async () => {
  const pipelines = [];
  const list = orders("objectId");
  const first = await list.page(recording(pipelines), list.parse("page_size=1&total__gt=0.1"));
  await first.next();
  expect(first.items).toEqual([{ id: hex, total: "1500" }]);
  expect(pipelines[1].slice(0, 3)).toEqual([
    {
      $match: {
        $and: [{ total: { $gt: Decimal128.fromString("0.1") } }, { _id: { $gt: new ObjectId(hex) } }],
      },
    },
    { $sort: { _id: 1 } },
    { $limit: 2 },
  ]);
  expect(() => orders("objectId").parse("id=nope")).toThrow("24 hexadecimal digits");
});

test("an ObjectId that was not declared is reported before a cursor can miss it", async () => {
  await expect(orders(undefined).respond(recording([]), "")).rejects.toThrow('bson: "objectId"');
});
