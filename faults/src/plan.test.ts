import { expect, test } from "vitest";
import { planOf, ROUND_MS } from "./plan.ts";

test("a seed always gives the same plan, and another seed another", async () => {
  expect(await planOf(7, 3)).toEqual(await planOf(7, 3));
  expect((await planOf(8, 3)).faults).not.toEqual((await planOf(7, 3)).faults);
  expect((await planOf(8, 3)).stories).not.toEqual((await planOf(7, 3)).stories);
});

test.each([1, 2, 3])(
  "the shortest run breaks every part, and its last round kills no program (seed %i)",
  async (seed) => {
    const rounds = Object.groupBy((await planOf(seed, 2)).faults, ({ atMs }) => Math.floor(atMs / ROUND_MS));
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
