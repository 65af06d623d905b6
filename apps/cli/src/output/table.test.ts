import { expect, test } from "vitest";
import { tableLines } from "./table.ts";

test("columns line up by the width that a terminal gives each character", () => {
  expect(
    tableLines([
      ["注文", "a"],
      ["abc", "b"],
    ]),
  ).toEqual(["注文  a", "abc   b"]);
});

test("only the columns that may shrink are cut to fit, between whole characters", () => {
  const row = ["an-id-that-must-stay-whole", "注文".repeat(20), "end"];
  expect(tableLines([row], 47, [1])).toEqual(["an-id-that-must-stay-whole  注文注文注文…   end"]);
});
