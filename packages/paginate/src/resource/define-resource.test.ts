import { AppError } from "@daypass/errors";
import Fastify from "fastify";
import { Hono } from "hono";
import { expect, onTestFinished, test } from "vitest";
import { z } from "zod";
import { body, novels, useShop } from "../../test/contract/resource.ts";
import { sqliteStore } from "../../test/stores/sqlite.ts";
import { createCache } from "../cache/index.ts";
import { defineResource } from "./index.ts";

const shop = useShop(sqliteStore);
const slugsIn = (reply) => reply.body.items.map((item) => item.slug);
const EVERY_ACTION = [
  ["GET", "/novels"],
  ["GET", "/novels/1"],
  ["POST", "/novels", { slug: "x" }],
  ["PUT", "/novels/1", { slug: "y" }],
  ["DELETE", "/novels/1"],
];
async function statusesOf(call) {
  const statuses = [];
  for (const request of EVERY_ACTION) statuses.push((await call(...request)).status);
  return statuses;
}

test("with no format, the list is native and a row is bare", async () => {
  const call = shop.client();
  const page = await call("GET", "/novels/?page=1");
  expect([slugsIn(page), page.headers.get("link")]).toEqual([
    ["dune", "emma"],
    expect.stringContaining('rel="last"'),
  ]);
  expect((await call("GET", "/novels/1?fields=writer.novels.slug")).body).toEqual({
    writer: { novels: [{ slug: "dune" }, { slug: "emma" }] },
  });
  expect((await call("GET", "/novels?sort=nope")).body).toMatchObject({
    status: 422,
    fields: { sort: expect.any(String) },
  });
  expect(await call("HEAD", "/novels/1")).toMatchObject({ status: 200, body: "" });
});

test("other paths are 404, and other methods 405", async () => {
  const call = shop.client({ path: "/api/novels" });
  for (const path of ["/novels", "/api/novels1", "/api/novels/1/2", "/api/novels/%zz"]) {
    expect((await call("GET", path)).status).toBe(404);
  }
  const reply = await call("DELETE", "/api/novels");
  expect([reply.status, reply.headers.get("allow")]).toEqual([405, "GET, HEAD, POST"]);
});

test("authorize is asked about each action, and only true allows", async () => {
  const asked = [];
  const authorize = async ({ action, id }) => asked.push([action, id]);
  expect(await statusesOf(shop.client({ authorize }))).toEqual([403, 403, 403, 403, 403]);
  expect(asked).toEqual([
    ["list", undefined],
    ["read", "1"],
    ["create", undefined],
    ["update", "1"],
    ["delete", "1"],
  ]);
  expect(await statusesOf(shop.client({ authorize: ({ action }) => action !== "delete" }))).toEqual([
    200, 200, 201, 204, 403,
  ]);
});

test("a hook may throw a problem of its own", async () => {
  const authorize = () =>
    Promise.reject(new AppError("rate_limited", "Slow down.", { retryAfterSeconds: 7 }));
  const { status, headers } = await shop.client({ authorize })("GET", "/novels");
  expect([status, headers.get("retry-after")]).toEqual([429, "7"]);
});

test.each([() => undefined, () => ({ shop: undefined })])(
  "a scope hook that gives %s opens nothing",
  async (scope) => {
    const errors = [];
    expect(await statusesOf(shop.client({ scope, onError: (it) => errors.push(it) }))).toEqual([
      500, 500, 500, 500, 500,
    ]);
    expect([errors.length, await shop.slugs()]).toEqual([5, ["dune", "emma", "kim"]]);
  },
);

test("a new row takes the values that its scope implies, and those that the server sets", async () => {
  const call = shop.client({ scope: { shop: "b", writer: { id: 2 } }, set: () => ({ pages: 7 }) });
  await call("POST", "/novels", { slug: "x", pages: 1 });
  expect(await shop.db.selectFrom("novels").selectAll().where("slug", "=", "x").execute()).toMatchObject([
    { shop: "b", writer_id: 2, pages: 7 },
  ]);
});

test.each([
  [{ sides: 2, is_admin: true }, ["sides", "is_admin"]],
  [{ id: "9" }, ["id"]],
  [{ slug: null }, ["slug"]],
  [{}, ["body"]],
])("a schema that lets %j through does not get it written", async (members, names) => {
  const reply = await shop.client({ updateBody: z.looseObject({}) })("PUT", "/novels/1", members);
  expect(Object.keys(reply.body.fields)).toEqual(names);
});

test("a lookup value that two rows have changes neither", async () => {
  await shop.run("update novels set pages = 1");
  expect((await shop.client({ lookup: "pages" })("DELETE", "/novels/1")).status).toBe(409);
  expect(await shop.slugs()).toHaveLength(3);
});

test("a browser must label its body as JSON, which another site cannot make it do", async () => {
  const post = async (type) =>
    (
      await shop.client()("POST", "/novels", '\ufeff{"slug":"x"}', {
        origin: "http://localhost:1",
        "content-type": type,
      })
    ).status;
  expect([await post("text/plain;application/json"), await post("application/json; charset=utf-8")]).toEqual([
    422, 201,
  ]);
});

test("the list is cached for each scope, and every write clears it", async () => {
  const cache = createCache().named("novels");
  const call = shop.client({ cache, scope: ({ request }) => ({ shop: request.headers.get("shop") ?? "a" }) });
  const listed = async (headers) => slugsIn(await call("GET", "/novels", undefined, headers));
  await listed();
  await shop.run("update novels set slug = 'unseen' where id = 2");
  expect([await listed(), await listed({ shop: "b" })]).toEqual([["dune", "emma"], ["kim"]]);
  const seen = [];
  for (const write of EVERY_ACTION.slice(2)) {
    await call(...write);
    seen.push(await listed());
  }
  expect(seen).toEqual([
    ["dune", "unseen", "x"],
    ["y", "unseen", "x"],
    ["unseen", "x"],
  ]);
});

test("a write stands when the cache cannot be cleared", async () => {
  const errors = [];
  const cache = createCache({ store: { get() {}, set: () => false } }).named("novels");
  const reply = await shop.client({ cache, onError: (it) => errors.push(it.code) })("DELETE", "/novels/1");
  expect([reply.status, errors]).toEqual([204, ["unavailable"]]);
});

test.each([
  [{ authorise: () => false }, '"authorise" is not an option'],
  [{ body: {} }, "Standard Schema"],
  [{ body: body.refine(() => true) }, "updateBody"],
  [{ scope: false }, "scope must be"],
  [{ lookup: "nope" }, "lookup must name"],
  [{ path: "novels" }, "plain path"],
  [{ cache: createCache() }, "named cache"],
])("options %# are refused when the resource is made", (options, message) => {
  expect(() => shop.client(options)).toThrow(message);
});

test("Hono hands its context to the hooks", async () => {
  const resource = defineResource({
    list: novels,
    db: shop.db,
    body,
    scope: ({ context }) => ({ shop: context.req.header("shop") }),
  });
  const app = new Hono().all("/novels/*", (c) => resource.fetch(c.req.raw, c));
  expect(slugsIn({ body: await (await app.request("/novels", { headers: { shop: "b" } })).json() })).toEqual([
    "kim",
  ]);
});

test("Fastify serves the routes below a prefix, and keeps its own parsers elsewhere", async () => {
  const scope = ({ context }) => ({ shop: context.params.shop });
  const resource = defineResource({
    list: novels,
    db: shop.db,
    body,
    lookup: "slug",
    scope,
    maxBodyBytes: 1000,
  });
  const app = Fastify({ forceCloseConnections: true }).register(resource.fastify, { prefix: "/:shop" });
  app.post("/echo", async (request) => request.body);
  onTestFinished(() => app.close());
  const origin = await app.listen({ port: 0, host: "127.0.0.1" });
  const call = (method, path, json) =>
    fetch(origin + path, {
      method,
      body: json && JSON.stringify(json),
      headers: { "content-type": "application/json" },
    });

  const slug = `ü/${"x".repeat(150)}`;
  const created = await call("POST", "/b/novels", { slug });
  const path = created.headers.get("location");
  expect([created.status, path]).toEqual([201, `/b/novels/${encodeURIComponent(slug)}`]);
  expect((await call("PUT", path, { pages: 5 })).status).toBe(204);
  expect(await (await call("GET", path)).json()).toMatchObject({ slug, pages: 5 });
  expect((await call("GET", `${path}%2F`)).status).toBe(404);
  expect((await call("DELETE", `${path}/`)).status).toBe(204);
  expect(await (await call("GET", "/b/novels?fields=slug")).json()).toMatchObject({
    items: [{ slug: "kim" }],
    links: { self: "/b/novels?fields=slug" },
  });

  const large = await call("POST", "/b/novels", { slug: "x".repeat(2000) });
  expect([large.headers.get("content-type"), (await large.json()).code]).toEqual([
    "application/problem+json",
    "too_large",
  ]);
  expect((await call("GET", "/b/novels/dune")).status).toBe(404);
  expect((await app.inject({ method: "TRACE", url: "/b/novels" })).statusCode).toBe(405);
  expect(
    (await app.inject({ method: "POST", url: "/b/novels", payload: { slug: "injected" } })).statusCode,
  ).toBe(201);
  expect(await (await call("POST", "/echo", { a: 1 })).json()).toEqual({ a: 1 });
});
