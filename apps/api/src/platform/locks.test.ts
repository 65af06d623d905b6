import { setImmediate as nextTurn } from "node:timers/promises";
import pg from "pg";
import { expect, inject, onTestFinished, test } from "vitest";
import { connectLocks } from "./locks.ts";

test("a process that was frozen knows that its locks are gone before it acts on any reply", async () => {
  const locks = await connectLocks(inject("postgresUrl"));
  const client = new pg.Client(inject("postgresUrl"));
  await client.connect();
  onTestFinished(() => Promise.all([locks.close(), client.end()]));

  await nextTurn();
  const lostByThen = client.query("SELECT").then(() => locks.lost.aborted);
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 6500);
  expect(await lostByThen).toBe(true);
});
