import { expect, test } from "vitest";
import { shownValue } from "./stored-value.ts";

test.each([
  ["2024-01-02 03:04:05+00", undefined, "2024-01-02T03:04:05.000000Z"],
  ["2024-01-02 03:04:05.1+00", undefined, "2024-01-02T03:04:05.100000Z"],
  ["2024-01-02T03:04:05.123456", undefined, "2024-01-02T03:04:05.123456Z"],
  ["2024-01-02 03:04:05.5+05:45", undefined, "2024-01-01T21:19:05.500000Z"],
  ["2024-01-02T03:04:05Z", 0, "2024-01-02T03:04:05Z"],
  ["2024-01-02T03:04:05.12Z", 3, "2024-01-02T03:04:05.120Z"],
  ["2024-01-02T03:04:05.1201Z", 3, "2024-01-02T03:04:05.120100Z"],
  ["2024-01-02T03:04:05.0000001Z", 6, "2024-01-02T03:04:05.0000001Z"],
  ["infinity", 3, "infinity"],
])("%s with the precision %s is shown as %s", (stored, precision, shown) => {
  expect(shownValue({ name: "at", type: "timestamp", precision }, stored)).toBe(shown);
});
