import { expect, test } from "vitest";
import { instant, optionalText, requiredText } from "./input.ts";

const fault = (schema, value) => schema.safeParse(value).error?.issues[0].message;

test.each([
  "2030-01-31T17:00:00Z",
  " 2030-01-31t17:00:00.000000z ",
  "2030-01-31 17:00 UTC",
  "2030-01-31 18:00:00+01",
  "2030-01-31T22:30+0530",
  "2030-01-31T09:00:00-08:00",
])("%j is the same moment as every other spelling", (typed) => {
  expect(instant.parse(typed)).toBe("2030-01-31T17:00:00.000Z");
});

test.each([
  ["2030-01-31T17:00:00", /no time zone/],
  ["2030-01-31", /only a date/],
  ["2030-02-30T17:00:00Z", /no such date/],
  ["2030-01-31T17:00:00+99:00", /no such date/],
  ["01/02/2030", /Use a time such as/],
  [1896109200, /Use a time such as/],
])("%j is refused with its cause", (typed, message) => {
  expect(fault(instant, typed)).toMatch(message);
});

test("text is trimmed, loses a byte-order mark and gets plain line ends", () => {
  expect(requiredText(10, "Needed.").parse("\ufeff a\r\nb ")).toBe("a\nb");
});

test.each([undefined, null, "", " \n", "\u200b\u00a0"])("%j is no text", (typed) => {
  expect(fault(requiredText(10, "Needed."), typed)).toBe("Needed.");
  expect(optionalText(10).parse(typed) ?? null).toBeNull();
});

test.each([
  ["a\0b", /NUL/],
  ["a\ud800", /broken character/],
  ["x".repeat(11), /at most 10/],
  [7, /Use text/],
])("%j cannot be stored", (typed, message) => {
  expect(fault(requiredText(10, "Needed."), typed)).toMatch(message);
  expect(fault(optionalText(10), typed)).toMatch(message);
});
