import { expect, test } from "vitest";
import { z } from "zod";
import { fieldsFromIssues } from "./index.ts";

const schema = z.strictObject({
  name: z.string().min(2, "Too short").regex(/^a/, "Start with a"),
  tags: z.array(z.string("Use text.")),
});
const faults = (value) => fieldsFromIssues(schema.safeParse(value).error.issues);

test("each member gets its first issue as a sentence, and an unknown one is named", () => {
  expect(faults({ name: "b", tags: ["x", 1], colour: "red" })).toEqual({
    name: "Too short.",
    "tags.1": "Use text.",
    colour: "This member is not known. Remove it.",
  });
});

test("an issue of the whole value goes under the root's name", () => {
  expect(Object.keys(faults([]))).toEqual(["body"]);
});

test("a huge input makes a small reply", () => {
  expect(Object.keys(faults({ name: "ab", tags: Array(5000).fill(1) }))).toHaveLength(50);
});
