import { expect, test } from "vitest";
import { ALICE, BOB, startApi } from "../../test/api.ts";
import { startOidcApi, tokenOf } from "../../test/sign-in.ts";
import { createRateLimit } from "./rate-limit.ts";

test("a person has one allowance for all their tokens, and uses up nobody else's", async () => {
  const api = await startApi({ RATE_LIMIT_PER_MINUTE: "3" });
  const { token } = await tokenOf(api, ALICE);
  const statuses = [];
  for (const bearer of [token, "Alice:requester", token, BOB])
    statuses.push((await api.get(bearer, "/v1/me")).status);
  expect(statuses).toEqual([200, 200, 429, 200]);

  const { body, headers } = await api.get(ALICE, "/v1/me");
  expect(body.code).toBe("rate_limited");
  expect(body.detail).toContain(`Try again in ${headers.get("retry-after")} s`);
  expect((await api.get(ALICE, "/healthz")).status).toBe(200);
});

test("a token that uses up the allowance can still be revoked in a browser, which has a limit of its own", async () => {
  const api = await startOidcApi({ RATE_LIMIT_PER_MINUTE: "2" });
  const session = await api.signIn(api.provider.account("ann", ["engineering"]));
  const { id, token } = await tokenOf(api, session);
  const statuses = [];
  for (const bearer of [token, await api.provider.jwt("ann"), token])
    statuses.push((await api.get(bearer, "/v1/me")).status);
  expect(statuses).toEqual([200, 200, 429]);

  expect((await api.call("DELETE", session, `/v1/tokens/${id}`)).status).toBe(204);
  expect((await api.get(await api.signIn("ann"), "/v1/me")).status).toBe(429);
});

test("waiting as long as Retry-After says is enough, however often one tried meanwhile", () => {
  let now = 0;
  const count = createRateLimit(1, () => now);
  count("alice");
  now = 20_500;
  expect(() => count("alice")).toThrow(expect.objectContaining({ retryAfterSeconds: 40 }));
  now = 59_999;
  expect(() => count("alice")).toThrow(expect.objectContaining({ retryAfterSeconds: 1 }));
  now = 60_000;
  expect(() => count("alice")).not.toThrow();
});
