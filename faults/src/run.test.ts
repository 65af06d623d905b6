import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { missingAccess, outlivingAccess } from "./checks/access.ts";
import { brokenChain } from "./checks/chain.ts";
import { CHECKS } from "./checks/checks.ts";
import { wrongDeliveries } from "./checks/deliveries.ts";
import { wrongEvents } from "./checks/events.ts";
import { wrongReplies } from "./checks/replies.ts";
import { needyPrograms } from "./checks/survivors.ts";
import { lostWrites } from "./checks/writes.ts";
import { planOf } from "./plan.ts";
import { carryOut, type Run } from "./run.ts";
import { tallyOf } from "./tally.ts";

vi.setConfig({ testTimeout: 180_000, hookTimeout: 300_000 });

let run: Run;
// The same as `npm run faults -- --seed 1 --rounds 2`, which keeps the programs' output.
beforeAll(async () => {
  run = await carryOut(await planOf(1, 2), () => {});
});
afterAll(() => run?.stop());

test.each(Object.entries(CHECKS))("%s", async (_claim, check) => {
  expect(await check(run)).toEqual([]);
});

test("the faults got in the way of real work", async () => {
  const tally = await tallyOf(run);
  expect(tally["writes acknowledged"]).toBeGreaterThan(200);
  expect(tally["grants ended"]).toBeGreaterThan(40);
  expect(tally["attempts that had to be repeated"]).toBeGreaterThan(0);
  expect(tally["starts and ends that a target failed"]).toBeGreaterThan(0);
});

// These damage the run's own database, targets and programs, so they come last, and in this order.
describe("a check fails", () => {
  const sql = async (text, ...values) => (await run.stack.db.query(text, values)).rows;
  const naming = (text) => expect.arrayContaining([expect.stringContaining(text)]);
  const acknowledged = (wanted) => run.writes.find(({ action, result }) => action === wanted && result.ok);
  const eventually = (read) => expect.poll(read, { timeout: 30_000 });
  async function removeEvent(condition) {
    await sql("ALTER TABLE audit_events DISABLE TRIGGER append_only");
    const [event] = await sql(
      `DELETE FROM audit_events WHERE id = (SELECT id FROM audit_events WHERE ${condition} LIMIT 1) RETURNING *`,
    );
    return event;
  }

  test("on a 500, and on a write that went through while Cerbos hung", () => {
    const write = acknowledged("access_request.created");
    const failed = { ...write, result: { ok: false, problem: { code: "internal" } } };
    expect(wrongReplies({ ...run, writes: [failed] })).toEqual(naming('got "internal"'));
    const hang = { part: "Cerbos", from: write.from - 1000, to: write.to + 1 };
    expect(wrongReplies({ ...run, outages: [hang] })).toEqual(naming(write.result.data.id));
  });

  test("on access that is in a target for a moment with no grant", async () => {
    const { shop } = run.stack;
    await shop.admin.query(`GRANT ${shop.quotedRole} TO user2`);
    await eventually(() => run.sightings.at(-1).access).toContain("shop/user2");
    await shop.admin.query(`REVOKE ${shop.quotedRole} FROM user2`);
    expect(await outlivingAccess(run)).toEqual(naming("shop/user2 was in its target"));
  });

  test("on a grant that ended an hour late for no reason", async () => {
    const [{ id }] = await sql(`UPDATE grants SET
      starts_at = starts_at - interval '1 hour', expires_at = expires_at - interval '1 hour'
      WHERE id = (SELECT id FROM grants WHERE end_reason = 'expired' LIMIT 1) RETURNING id`);
    expect(await outlivingAccess(run)).toEqual(naming(`Grant ${id} outlived`));
  });

  test("on access that has gone from someone who had it before", async () => {
    run.stack.vpn.members.delete("vpn/user0");
    await eventually(() => missingAccess(run)).toEqual(naming("vpn/user0 was missing"));
  });

  test("on an acknowledged decision that is undone", async () => {
    const { id } = acknowledged("access_request.denied").result.data;
    await sql("UPDATE access_requests SET status = 'lapsed', decided_by = NULL WHERE id = $1", id);
    expect(await lostWrites(run)).toEqual(
      naming(`${id} was acknowledged, and its status, decided_by differs`),
    );
  });

  test("on an event that is recorded twice, and never delivered", async () => {
    const [{ id, subject }] =
      await sql(`INSERT INTO audit_events (id, source, type, subject, time, traceparent, data)
      SELECT gen_random_uuid(), source, type, subject, time, traceparent, data FROM audit_events
      WHERE action = 'grant.activated' LIMIT 1 RETURNING id, subject`);
    expect(await wrongEvents(run)).toEqual(naming(subject));
    expect(await wrongDeliveries(run)).toEqual([`Event ${id} was never delivered.`]);
  });

  test("on an event that is gone", async () => {
    const { id, subject } = await removeEvent("action = 'access_request.cancelled'");
    expect(await wrongEvents(run)).toEqual(naming(subject));
    expect(await brokenChain(run)).toEqual(naming("was removed"));
    expect(await wrongDeliveries(run)).toEqual(naming(`Event ${id} was delivered`));
  });

  test("on a worker that answers its probes and does no work", async () => {
    const [stuck, twin] = run.stack.workers;
    // It is frozen along with its twin, which is after it has answered.
    const signal = (name) => [stuck, twin].map((worker) => worker.signal(name));
    const stack = {
      ...run.stack,
      workers: [
        { ...stuck, signal() {} },
        { ...twin, signal },
      ],
    };
    expect(await needyPrograms({ ...run, stack }, 1000)).toEqual(
      naming("With only API 1 and worker 1, vpn was not granted"),
    );
  });

  test("on a program that has died", async () => {
    run.stack.apis[1].signal("SIGKILL");
    await eventually(() => run.stack.apis[1].deaths).toHaveLength(1);
    expect(await needyPrograms(run)).toEqual(naming("API 2 was ended by SIGKILL"));
  });
});
