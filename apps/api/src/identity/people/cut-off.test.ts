import { sql } from "kysely";
import { expect, test } from "vitest";
import { ASK, BOB, CAROL, inMinutes, startApi } from "../../../test/api.ts";
import { eventually, grantCalls } from "../../../test/grants.ts";
import { startOidcApi, tokenOf, whoIs } from "../../../test/sign-in.ts";

const api = await startApi();
const { grant, read } = grantCalls(api);
const REASON = { reason: "Laptop stolen." };
const cutOff = (id, bearer = CAROL) => api.post(bearer, `/v1/people/${id}/cut-off`, REASON);
const restore = (id) => api.post(CAROL, `/v1/people/${id}/restore`, { reason: "Found it." });

/** Starts `calls` one by one behind a lock on `people`, each once the one before is waiting, then lets go. */
async function queuedBehind(people, calls) {
  const started = [];
  await api.db.transaction().execute(async (tx) => {
    await tx.selectFrom("people").select("id").where("id", "in", people).forUpdate().execute();
    const waiting = sql`SELECT 1 FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`;
    for (const call of calls) {
      started.push(call());
      await eventually(async () => (await waiting.execute(api.db)).rows.length).toBe(started.length);
    }
  });
  return (await Promise.all(started)).map(({ status }) => status);
}

test("a cut-off ends tokens, pending requests and grants, and letting back in revives none", async () => {
  const { token } = await tokenOf(api, "ann:requester");
  const pending = await api.file("ann:requester");
  const live = await grant("ann", { scope: ASK.scope });
  const scheduled = await grant("ann", { scope: ASK.scope, starts_at: inMinutes(600) });
  const bystander = await grant("ben", { scope: ASK.scope });

  const { status, body } = await cutOff("ANN");
  expect([status, body.cut_off_by, body.can]).toEqual([200, "carol", { cut_off: false, restore: true }]);
  expect(await whoIs(api, "Ann:admin")).toMatch(/^401 An admin has cut ann off/);
  expect(await whoIs(api, token)).toMatch(/^401/);
  expect((await api.get(BOB, `/v1/access-requests/${pending.id}`)).body).toMatchObject({
    status: "cancelled",
    decided_by: "carol",
  });
  expect(await read(live.id)).toMatchObject({ end_reason: "cut_off", revoked_by: "carol" });
  expect(await read(scheduled.id)).toMatchObject({ status: "ended", end_reason: "cut_off" });
  expect(await read(bystander.id)).toMatchObject({ end_reason: null });
  expect((await cutOff("ann")).status).toBe(409);
  expect((await api.get(CAROL, "/v1/people?can=restore")).body.items).toEqual([body]);

  expect((await restore("ann")).status).toBe(200);
  expect((await restore("ann")).status).toBe(409);
  expect(await whoIs(api, "ann:requester")).toBe("ann:requester");
  expect(await whoIs(api, token)).toMatch(/^401/);
  expect((await api.eventsOf("ann")).map(({ action, data }) => [action, data.reason])).toEqual([
    ["person.cut_off", "Laptop stolen."],
    ["person.restored", "Found it."],
  ]);
});

test("a mistyped handle is an error, not a cut-off of nobody", async () => {
  expect((await cutOff("nobody")).body).toMatchObject({
    status: 404,
    detail: "Nobody has signed in as nobody.",
  });
  expect((await cutOff("no%20body")).status).toBe(422);
});

test("an admin cannot cut themselves off", async () => {
  expect((await cutOff("carol")).body).toMatchObject({
    status: 403,
    detail: expect.stringContaining("themselves"),
  });
  expect((await api.eventsOf("carol")).map(({ action }) => action)).toEqual(["person.refused"]);
  expect((await api.get(CAROL, "/v1/people?id=carol")).body.items[0].can).toEqual({
    cut_off: false,
    restore: false,
  });
});

test("of two admins who cut each other off at once, one remains", async () => {
  await Promise.all([whoIs(api, "cat:admin"), whoIs(api, "dan:admin")]);
  const calls = [() => cutOff("dan", "cat:admin"), () => cutOff("cat", "dan:admin")];
  expect(await queuedBehind(["cat", "dan"], calls)).toEqual([200, 401]);
});

test.each([
  ["eve", "/v1/access-requests", ASK],
  ["fay", "/v1/tokens", { name: "Late" }],
])("a call of %s to %s that was admitted just before the cut-off makes nothing", async (id, path, body) => {
  await whoIs(api, `${id}:requester`);
  const calls = [() => cutOff(id), () => api.post(`${id}:requester`, path, body)];
  expect(await queuedBehind([id], calls)).toEqual([200, 401]);
});

test("under single sign-on it ends every way in, in every process, whatever the person is then called", async () => {
  const one = await startOidcApi();
  const { provider } = one;
  const other = await startOidcApi({ DATABASE_URL: one.environment.DATABASE_URL }, provider);
  const admin = await one.signIn(provider.account("carol", ["it"]));
  const session = await one.signIn(provider.account("ann", ["engineering"]));
  const jwt = await provider.jwt("ann", { iat: Math.floor(Date.now() / 1000) - 5 });
  const bearers = [session, (await tokenOf(one, session)).token, jwt];
  const statuses = () =>
    Promise.all(bearers.map(async (bearer) => (await other.get(bearer, "/v1/me")).status));
  expect(await statuses()).toEqual([200, 200, 200]);

  await one.post(admin, "/v1/people/ann@example.com/cut-off", REASON);
  expect(await statuses()).toEqual([401, 401, 401]);
  provider.account("ann", ["it"], { email: "new.name@example.com" });
  expect((await other.trySignIn("ann")).body.detail).toMatch(/cut ann@example.com off/);

  await one.post(admin, "/v1/people/ann@example.com/restore", REASON);
  expect(await statuses()).toEqual([401, 401, 401]);
  expect(await whoIs(other, await other.signIn("ann"))).toBe("ann@example.com:admin");
});
