import { expect, test } from "vitest";
import { formatDuration, parseDuration } from "./duration.ts";

test.each([
  ["90m", 90],
  ["1h30m", 90],
  [" 1H 30M ", 90],
  ["1.5 hours", 90],
  ["1 hour, 30 minutes", 90],
  ["1 hr and 30 min.", 90],
  ["PT1H30M", 90],
  ["5400s", 90],
  ["0.1h", 6],
  ["2\u00a0Days", 2880],
  ["P2D", 2880],
  ["1w", 10_080],
])("reads %j as %i minutes", (text, minutes) => {
  expect(parseDuration(text)).toEqual({ ok: true, minutes });
});

test.each([
  ["", "such as 90m"],
  ["P", "such as 90m"],
  ["soon", "such as 90m"],
  ["-1h", "such as 90m"],
  ["1:30", "such as 90m"],
  ["90", "90 has no unit"],
  ["1h30", "30 has no unit"],
  ["1,5h", "without a comma"],
  ["1 month", "vary in length"],
  ["P1M", "vary in length"],
  ["2 fortnights", '"fortnights" is not a unit'],
  ["0m", "longer than zero"],
  ["90s", "whole number of minutes"],
  ["99999d", "at most 3650 days"],
])("refuses %j and says why", (text, cause) => {
  expect(parseDuration(text)).toEqual({ ok: false, message: expect.stringContaining(cause) });
});

test("takes part of a minute where seconds are allowed", () => {
  expect(parseDuration("30s", { seconds: true })).toEqual({ ok: true, minutes: 0.5 });
});

test("writes durations that it reads back", () => {
  expect([formatDuration(1501), formatDuration(90, "short")]).toEqual(["1 day 1 hour 1 minute", "1h 30m"]);
  for (let minutes = 1; minutes < 20_000; minutes += 37) {
    expect(parseDuration(formatDuration(minutes))).toEqual({ ok: true, minutes });
    expect(parseDuration(formatDuration(minutes, "short"))).toEqual({ ok: true, minutes });
  }
});
