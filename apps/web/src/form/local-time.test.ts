import { expect, test, vi } from "vitest";
import { readLocalTime } from "./local-time.ts";

vi.stubEnv("TZ", "America/New_York");

test("reads a time in the viewer's zone, summer and winter", () => {
  expect(readLocalTime("at", "2030-01-15T09:30", vi.fn())).toBe("2030-01-15T14:30:00.000Z");
  expect(readLocalTime("at", "2030-07-15T09:30", vi.fn())).toBe("2030-07-15T13:30:00.000Z");
});

test.each([
  ["", "Give a date and a time."],
  ["2030-03-10T02:30", "The clocks skip this time. Pick another."],
])("refuses %j", (typed, sentence) => {
  const refuse = vi.fn();
  readLocalTime("at", typed, refuse);
  expect(refuse).toHaveBeenCalledWith("at", sentence);
});
