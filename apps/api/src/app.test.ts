import { expect, test } from "vitest";
import { ALICE, ASK, startApi } from "../test/api.ts";

const api = await startApi();

/** alice owns whatever a route is tried on; erin is a requester who does not; frank has no role that counts. */
const CALLERS = {
  nobody: undefined,
  frank: "frank:dba",
  erin: "erin:requester",
  alice: ALICE,
  bob: "bob:approver",
  carol: "carol:admin",
};
const PUBLIC = { statuses: [200, 200, 200, 200, 200, 200] };
const request = async () => ({ id: (await api.file()).id });
const grant = async () => {
  const { id } = await api.file(ALICE, { scope: "k8s-prod-admin", break_glass: true });
  return { id: (await api.get(ALICE, `/v1/grants?request_id=${id}`)).body.items[0].id };
};

/** Every route, with the status that each of CALLERS gets from it, in that order. */
const ROUTES = {
  "GET /healthz": PUBLIC,
  "GET /readyz": PUBLIC,
  "GET /openapi.json": PUBLIC,
  "GET /docs": PUBLIC,
  "GET /v1/me": { statuses: [401, 200, 200, 200, 200, 200] },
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
  "GET /v1/audit-events": { statuses: [401, 403, 403, 403, 200, 200] },
  "GET /v1/audit-events/export": { statuses: [401, 403, 403, 403, 200, 200] },
  "GET /v1/audit-events/key": { statuses: [401, 403, 403, 403, 200, 200] },
};

test("every route has an entry", () => {
  // The docs page is one entry, with its files.
  const served = api.routes.map(({ method, url }) =>
    url.startsWith("/docs") ? "GET /docs" : `${method} ${url}`,
  );
  expect([...new Set(served)].sort()).toEqual(Object.keys(ROUTES).sort());
});

test.each(Object.entries(ROUTES))(
  "%s answers each role as it should",
  async (route, { statuses, params, body }) => {
    const [method, pattern] = route.split(" ");
    const got = {};
    for (const [name, bearer] of Object.entries(CALLERS)) {
      const values = await params?.();
      const path = pattern.replace(/:(\w+)/g, (_, key) => values[key]);
      got[name] = (await api.call(method, bearer, path, body)).status;
    }
    expect(got).toEqual(
      Object.fromEntries(Object.keys(CALLERS).map((name, index) => [name, statuses[index]])),
    );
  },
);

test.each([
  [ALICE, { request: true, decide: false, read_audit: false }],
  ["carol:admin", { request: false, decide: true, read_audit: true }],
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
