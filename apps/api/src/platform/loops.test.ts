import { expect, onTestFinished, test, vi } from "vitest";
import { createLogger } from "./logger.ts";
import { startLoops } from "./loops.ts";

function start(...loops) {
  const lines = [];
  const running = startLoops(
    loops,
    createLogger("info", { write: (line) => lines.push(JSON.parse(line).msg) }),
  );
  onTestFinished(running.stop);
  return { ...running, lines };
}

test("runs a failing loop again, and logs the outage once", async () => {
  const away = new Error("away");
  const run = vi.fn().mockRejectedValueOnce(away).mockRejectedValueOnce(away);
  const { lines } = start({ name: "flaky", everyMs: 1, run });
  await expect
    .poll(() => lines, { timeout: 10_000 })
    .toEqual(["A loop failed, and will keep trying", "A loop works again"]);
});

test("skips the pause while more is waiting, and cuts it short to stop", async () => {
  const loop = {
    name: "batch",
    everyMs: 3_600_000,
    run: vi.fn().mockResolvedValueOnce(true),
    close: vi.fn(),
  };
  const { stop } = start(loop);
  await expect.poll(() => loop.run.mock.calls.length, { timeout: 10_000 }).toBe(2);
  await stop();
  expect(loop.close).toHaveBeenCalledOnce();
});

test("names a loop whose pass does not return", () => {
  const run = (stopping) => new Promise((resolve) => stopping.addEventListener("abort", resolve));
  const { stuck } = start({ name: "hung", everyMs: 1, run });
  expect(stuck()).toEqual([]);
  const clock = vi.spyOn(performance, "now").mockReturnValue(performance.now() + 61_000);
  expect(stuck()).toEqual(["hung"]);
  clock.mockRestore();
});
