import { expect, test } from "vitest";
import { pageNumbers } from "./page-numbers.ts";

test.each([
  [1, 1, [1]],
  [1, 4, [1, 2, 3, 4]],
  [1, 9, [1, 2, null, 9]],
  [4, 9, [1, 2, 3, 4, 5, null, 9]],
  [250, 500, [1, null, 249, 250, 251, null, 500]],
  [9, 9, [1, null, 8, 9]],
])("page %i of %i offers %j", (current, last, offered) => {
  expect(pageNumbers(current, last)).toEqual(offered);
});
