import { expect, test } from "vitest";
import { formatTotal } from "./total.ts";

test.each([
  [0, "exact", "0"],
  [10_000, "exact", "10,000"],
  [10_000, "at_least", "10,000+"],
  [2_000_000, "estimate", "about 2,000,000"],
  [null, null, null],
])("a count of %j that is %s reads %j", (total_count, total_kind, words) => {
  expect(formatTotal({ total_count, total_kind })).toBe(words);
});
