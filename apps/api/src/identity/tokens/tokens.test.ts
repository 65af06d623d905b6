import { expect, test } from "vitest";
import { CAROL, inMinutes, startApi } from "../../../test/api.ts";
import { tokenOf, whoIs } from "../../../test/sign-in.ts";

const api = await startApi();
const DAY = 24 * 60;
const revoke = (bearer, id) => api.call("DELETE", bearer, `/v1/tokens/${id}`);
const listOf = async (bearer) => (await api.get(bearer, "/v1/tokens")).body.items;

test("a token acts as its owner until it is revoked, and its secret is kept nowhere", async () => {
  const { token, ...made } = await tokenOf(api, "Ann:requester");
  expect(Date.parse(made.expires_at) - Date.parse(made.created_at)).toBe(30 * DAY * 60_000);
  expect(await listOf("ann:requester")).toEqual([made]);
  expect(await whoIs(api, token)).toBe("ann:requester");
  const stored = await api.db.selectFrom("api_tokens").selectAll().where("id", "=", made.id).execute();

  expect((await revoke("ann:requester", made.id)).status).toBe(204);
  expect(await whoIs(api, token)).toMatch(/^401 .*revoked/);
  expect((await revoke("ann:requester", made.id)).status).toBe(404);

  const events = await api.eventsOf(made.id);
  expect(events.map(({ action }) => action)).toEqual(["api_token.created", "api_token.revoked"]);
  expect(JSON.stringify([stored, events, api.logs])).not.toContain(token.slice(4));
  expect(JSON.stringify([events, api.logs])).not.toContain(stored[0].secret_hash);
});

test("a list shows nobody else's tokens, and no hash", async () => {
  const { id } = await tokenOf(api, "ben:requester");
  expect(await listOf(CAROL)).toEqual([]);
  for (const query of ["fields=secret_hash", "secret_hash=a", "sort=secret_hash"]) {
    expect((await api.get("ben:requester", `/v1/tokens?${query}`)).status).toBe(422);
  }
  expect((await revoke(CAROL, id)).status).toBe(404);
  expect(await listOf("ben:requester")).toHaveLength(1);
});

test("a token loses a role with its owner, and never gains one", async () => {
  const { token } = await tokenOf(api, "cat:requester,approver");
  await whoIs(api, "cat:requester,admin");
  expect(await whoIs(api, token)).toBe("cat:requester");
});

test("a token makes no token, and the attempt is recorded", async () => {
  const { token } = await tokenOf(api, "dan:admin");
  const { status, body } = await api.post(token, "/v1/tokens", { name: "More" });
  expect([status, body.detail]).toEqual([403, expect.stringContaining("cannot make another")]);
  const { items } = (await api.get(CAROL, "/v1/audit-events?action=api_token.refused&actor_id=dan")).body;
  expect(items).toMatchObject([{ data: { outcome: "denied", attempted: "api_token.created" } }]);
});

test("an expired token says so", async () => {
  const { id, token } = await tokenOf(api, "eve:requester", { expires_at: inMinutes(5) });
  await api.db
    .updateTable("api_tokens")
    .set({ expires_at: inMinutes(-1) })
    .where("id", "=", id)
    .execute();
  expect(await whoIs(api, token)).toMatch(/^401 This API token expired at/);
});

test.each([
  [{ name: " " }, "name"],
  [{ name: "x", expires_at: inMinutes(-1) }, "expires_at"],
  [{ name: "x", expires_at: inMinutes(367 * DAY) }, "expires_at"],
  [{ name: "x", roles: ["admin"] }, "roles"],
])("%j is refused by its member", async (input, member) => {
  const { status, body } = await api.post("fay:requester", "/v1/tokens", input);
  expect([status, Object.keys(body.fields)]).toEqual([422, [member]]);
});

test("a person holds at most 100 tokens, however many calls come at once", async () => {
  for (let made = 0; made < 97; made++) await tokenOf(api, "gus:requester");
  const replies = await Promise.all(
    Array.from({ length: 6 }, () => api.post("gus:requester", "/v1/tokens", { name: "x" })),
  );
  expect(replies.map(({ status }) => status).sort()).toEqual([201, 201, 201, 409, 409, 409]);
});

test("after its first use, a call writes nothing", async () => {
  const { id, token } = await tokenOf(api, "hal:requester");
  const versions = () =>
    api.db
      .selectFrom("api_tokens")
      .innerJoin("people", "people.id", "owner_id")
      .select(["api_tokens.xmin as token", "people.xmin as person", "last_used_at"])
      .where("api_tokens.id", "=", id)
      .executeTakeFirstOrThrow();
  await whoIs(api, token);
  const first = await versions();
  expect(first.last_used_at).not.toBeNull();
  await whoIs(api, token);
  await whoIs(api, "hal:requester");
  expect(await versions()).toEqual(first);
});
