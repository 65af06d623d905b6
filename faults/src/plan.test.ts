import { expect, test } from "vitest";
import { planOf } from "./plan.ts";

test("a seed always gives the same plan, and another seed another", async () => {
  expect(await planOf(7, 3)).toEqual(await planOf(7, 3));
  const [[one], [other]] = [await planOf(7, 3), await planOf(8, 3)];
  expect(one.faults).not.toEqual(other.faults);
  expect(one.stories).not.toEqual(other.stories);
});

test.each([1, 2, 3])(
  "the shortest run breaks every part, and its last round kills no program (seed %i)",
  async (seed) => {
    const rounds = (await planOf(seed, 2)).map(({ faults }) => faults);
    expect(Object.fromEntries(rounds[0].map(({ part, way }) => [part, way]))).toEqual({
      API: "both are killed",
      worker: "both are killed",
      Postgres: "crashes",
      Cerbos: "hangs",
      "webhook target": "acts, then fails",
      "Postgres target": "refuses",
      receiver: "refuses",
    });
    expect(rounds[1].map(({ part }) => part).sort()).toEqual([
      "Cerbos",
      "Postgres",
      "Postgres target",
      "receiver",
      "webhook target",
    ]);
  },
);
