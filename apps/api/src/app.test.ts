import { beforeAll, describe, expect, test } from "vitest";
import { ALICE, ASK, CAROL } from "../test/api.ts";
import { tokenOf } from "../test/sign-in.ts";
import { startWaysIn } from "../test/ways-in.ts";

const WAYS = await startWaysIn();
const { api } = WAYS["dev bearer"];

/** alice owns whatever a route is tried on; erin is a requester who does not; frank has no role that counts. */
const CALLERS = {
  nobody: undefined,
  frank: "dba",
  erin: "requester",
  alice: "requester",
  bob: "approver",
  carol: "admin",
};
const PUBLIC = { statuses: [200, 200, 200, 200, 200, 200] };
const everyone = (status) => Object.keys(CALLERS).map(() => status);
const request = async ({ api, alice }) => ({ id: (await api.file(alice)).id });
const grant = async ({ api, alice }) => {
  const { id } = await api.file(alice, { scope: "k8s-prod-admin", break_glass: true });
  return { id: (await api.get(alice, `/v1/grants?request_id=${id}`)).body.items[0].id };
};
const token = async ({ api, idOf }) => {
  const signedIn = idOf("alice") === "alice" ? ALICE : await WAYS.JWT.bearerOf("alice", "requester");
  return tokenOf(api, signedIn);
};
const newcomer = async () => ({ id: (await api.get(`${crypto.randomUUID()}:requester`, "/v1/me")).body.id });
const cutOff = async () => {
  const { id } = await newcomer();
  return (await api.post(CAROL, `/v1/people/${id}/cut-off`, { reason: "Left." })).body;
};
const delivery = async () => {
  const [id, longAgo] = [crypto.randomUUID(), "2020-01-01T00:00:00Z"];
  const row = {
    id,
    receiver: "nats",
    topic: "x",
    event_id: id,
    subject: id,
    send_at: longAgo,
    due_at: longAgo,
  };
  return api.db.insertInto("deliveries").values(row).returning("id").executeTakeFirst();
};

/** Every route, with the status that each of CALLERS gets from it, in that order, and `unless` they sign in a certain way. */
const ROUTES = {
  "GET /healthz": PUBLIC,
  "GET /readyz": PUBLIC,
  "GET /openapi.json": PUBLIC,
  "GET /docs": PUBLIC,
  "GET /v1/me": { statuses: [401, 200, 200, 200, 200, 200] },
  "POST /v1/sign-ins": { statuses: everyone(200), unless: { "dev bearer": everyone(404) } },
  "POST /v1/sessions": {
    statuses: everyone(401),
    unless: { "dev bearer": everyone(404) },
    body: { attempt: "made up", query: "?code=1&state=2" },
  },
  "DELETE /v1/sessions/current": {
    statuses: [401, 200, 200, 200, 200, 200],
    unless: { "dev bearer": everyone(404) },
    signsOut: true,
  },
  "GET /v1/tokens": { statuses: [401, 200, 200, 200, 200, 200] },
  "POST /v1/tokens": {
    statuses: [401, 201, 201, 201, 201, 201],
    unless: { "API token": [401, 403, 403, 403, 403, 403] },
    body: { name: "Laptop" },
  },
  "DELETE /v1/tokens/:id": { statuses: [401, 404, 404, 204, 404, 404], params: token },
  "GET /v1/people": { statuses: [401, 403, 403, 403, 403, 200] },
  "POST /v1/people/:id/cut-off": {
    statuses: [401, 403, 403, 403, 403, 200],
    params: newcomer,
    body: { reason: "Left." },
  },
  "POST /v1/people/:id/restore": {
    statuses: [401, 403, 403, 403, 403, 200],
    params: cutOff,
    body: { reason: "Back." },
  },
  "GET /v1/access-requests": { statuses: [401, 200, 200, 200, 200, 200] },
  "POST /v1/access-requests": { statuses: [401, 403, 201, 201, 403, 403], body: ASK },
  "GET /v1/access-requests/:id": { statuses: [401, 404, 404, 200, 200, 200], params: request },
  "GET /v1/access-requests/:id/timeline": { statuses: [401, 404, 404, 200, 200, 200], params: request },
  "POST /v1/access-requests/:id/approve": { statuses: [401, 404, 404, 403, 200, 200], params: request },
  "POST /v1/access-requests/:id/deny": {
    statuses: [401, 404, 404, 403, 200, 200],
    params: request,
    body: { reason: "No." },
  },
  "POST /v1/access-requests/:id/cancel": { statuses: [401, 404, 404, 200, 403, 403], params: request },
  "GET /v1/catalog": { statuses: [401, 200, 200, 200, 200, 200] },
  "GET /v1/grants": { statuses: [401, 200, 200, 200, 200, 200] },
  "GET /v1/grants/:id": { statuses: [401, 404, 404, 200, 200, 200], params: grant },
  "POST /v1/grants/:id/revoke": {
    statuses: [401, 404, 404, 200, 200, 200],
    params: grant,
    body: { reason: "Done." },
  },
  "POST /v1/grants/:id/review": {
    statuses: [401, 404, 404, 403, 200, 200],
    params: grant,
    body: { reason: "Fine." },
  },
  "GET /v1/overview": { statuses: [401, 403, 403, 403, 200, 200] },
  "GET /v1/deliveries": { statuses: [401, 403, 403, 403, 403, 200] },
  "POST /v1/deliveries/:id/retry": { statuses: [401, 403, 403, 403, 403, 200], params: delivery },
  "POST /v1/deliveries/:id/discard": {
    statuses: [401, 403, 403, 403, 403, 200],
    params: delivery,
    body: { reason: "Gone." },
  },
  "GET /v1/audit-events": { statuses: [401, 403, 403, 403, 200, 200] },
  "GET /v1/audit-events/export": { statuses: [401, 403, 403, 403, 200, 200] },
  "GET /v1/audit-events/key": { statuses: [401, 403, 403, 403, 200, 200] },
};

test("every route has an entry", () => {
  // The docs page is one entry, with its files.
  const served = api.routes.map(({ method, url }) =>
    url.startsWith("/docs") ? "GET /docs" : `${method === "HEAD" ? "GET" : method} ${url}`,
  );
  expect([...new Set(served)].sort()).toEqual(Object.keys(ROUTES).sort());
});

async function signInEach({ bearerOf }) {
  const bearers = {};
  for (const [name, role] of Object.entries(CALLERS)) bearers[name] = role && (await bearerOf(name, role));
  return bearers;
}

describe.each(Object.entries(WAYS))("signed in by %s", (wayName, way) => {
  const shared = {};
  beforeAll(async () => {
    shared.bearers = await signInEach(way);
    const name = crypto.randomUUID();
    shared.cutOff = await way.bearerOf(name, "admin");
    expect((await way.api.get(shared.cutOff, "/v1/me")).status).toBe(200);
    await api.post(CAROL, `/v1/people/${way.idOf(name)}/cut-off`, { reason: "Left." });
  });

  test.each(Object.entries(ROUTES))("%s answers each role as it should", async (route, row) => {
    const statuses = row.unless?.[wayName] ?? row.statuses;
    const [method, pattern] = route.split(" ");
    const bearers = row.signsOut ? await signInEach(way) : shared.bearers;
    const wanted = Object.fromEntries(Object.keys(CALLERS).map((name, index) => [name, statuses[index]]));
    // Neither of these is better off than nobody. Signing out is open to whoever has a bearer.
    const strangers = row.signsOut ? {} : { cutOff: shared.cutOff, ...(way.api !== api && { dev: CAROL }) };
    for (const name of Object.keys(strangers)) wanted[name] = wanted.nobody;

    const got = {};
    for (const [name, bearer] of Object.entries({ ...bearers, ...strangers })) {
      const values = await row.params?.({ ...way, alice: bearers.alice });
      const path = pattern.replace(/:(\w+)/g, (_, key) => values[key]);
      got[name] = (await way.api.call(method, bearer, path, row.body)).status;
    }
    expect(got).toEqual(wanted);
  });
});

test.each([
  [ALICE, { cut_off: false, read_deliveries: false, request: true, decide: false, read_audit: false }],
  ["carol:admin", { cut_off: true, read_deliveries: true, request: false, decide: true, read_audit: true }],
  ["frank:dba", { request: false, decide: false, read_audit: false }],
])("/v1/me tells %s what is open to them", async (bearer, can) => {
  const [id, role] = bearer.split(":");
  expect((await api.get(bearer, "/v1/me")).body).toMatchObject({ id, roles: [role], can });
});

test.each(["alice", "alice:", ":admin", "al ice:admin", "alice:*", "alice:admin:x"])(
  "the bearer %j is nobody",
  async (bearer) => {
    const { status, headers } = await api.get(bearer, "/v1/me");
    expect([status, headers.get("www-authenticate")]).toEqual([401, "Bearer"]);
  },
);

test("the OpenAPI document describes every route, its problems and a list's parameters", async () => {
  const { paths } = (await api.get(undefined, "/openapi.json")).body;
  const described = Object.entries(paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${method.toUpperCase()} ${path.replace(/\{(\w+)\}/g, ":$1")}`),
  );
  expect([...described, "GET /docs", "GET /openapi.json"].sort()).toEqual(Object.keys(ROUTES).sort());
  const list = paths["/v1/access-requests"].get;
  expect(list.parameters.map(({ name }) => name)).toEqual(
    expect.arrayContaining(["cursor", "sort", "status", "can"]),
  );
  expect(list.responses.default.content).toHaveProperty(["application/problem+json"]);
});
