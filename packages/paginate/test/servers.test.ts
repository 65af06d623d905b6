import { execFile } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { join } from "node:path";
import { promisify } from "node:util";
import { answersOk, freePort, supervise } from "@daypass/local-stack";
import { getRequestListener } from "@hono/node-server";
import express from "express";
import Fastify from "fastify";
import { Hono } from "hono";
import { beforeAll, describe, expect, test } from "vitest";
import { answer } from "./next-app/answer.js";

async function listen(listener) {
  const server = createServer(listener).listen(0, "127.0.0.1");
  await once(server, "listening");
  return { port: server.address().port, stop: () => server.close().closeAllConnections() };
}

const expressWith = (...parsers) =>
  listen(
    express().use("/:format", ...parsers, async (request, response) => {
      const { status, body } = await answer(request.params.format, request, response);
      response.status(status).json(body);
    }),
  );

const SERVERS = {
  "node:http": () =>
    listen(async (request, response) => {
      const { status, body } = await answer(request.url.split(/[/?]/)[1], request, response);
      response.writeHead(status).end(JSON.stringify(body));
    }),
  Express: () => expressWith(),
  "Express with its JSON parser": () => expressWith(express.json()),
  async Fastify() {
    const app = Fastify({ forceCloseConnections: true }).all("/:format", async (request, reply) => {
      const { status, body } = await answer(request.params.format, request, reply);
      return reply.status(status).send(body);
    });
    await app.listen({ port: 0, host: "127.0.0.1" });
    return { port: app.server.address().port, stop: () => app.close() };
  },
  Hono() {
    const app = new Hono().all("/:format", async (c) => {
      const { status, body } = await answer(c.req.param("format"), c.req.raw, c);
      return c.json(body, status);
    });
    return listen(getRequestListener(app.fetch, { overrideGlobalObjects: false }));
  },
  async "Next.js"() {
    const next = createRequire(import.meta.url).resolve("next/dist/bin/next");
    const env = { ...process.env, NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1" };
    const where = { cwd: join(import.meta.dirname, "next-app"), env };
    await promisify(execFile)(process.execPath, [next, "build"], where);
    const port = await freePort();
    const args = [next, "start", "--hostname", "127.0.0.1", "--port", String(port)];
    const server = await supervise({ name: "Next.js", command: process.execPath, args, ...where });
    await server.until(() => answersOk(`http://127.0.0.1:${port}/native`));
    return { port, stop: server.stop };
  },
};

describe.each(Object.entries(SERVERS))("respond on %s", (_, start) => {
  let origin = "";
  beforeAll(async () => {
    const { port, stop } = await start();
    origin = `http://127.0.0.1:${port}`;
    return stop;
  }, 400_000);
  const post = (path, json) =>
    fetch(origin + path, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(json),
    });

  test("answers a GET, with links that keep the path", async () => {
    const response = await fetch(`${origin}/native?page=1&page_size=1&sort=-id`);
    expect((await response.json()).items).toEqual([{ id: 4, name: "Dan" }]);
    expect(response.headers.get("link")).toContain('</native?page_size=1&sort=-id&page=2>; rel="next"');
  });

  test("answers a POST", async () => {
    const { items } = await (await post("/native", { filter: { name: ["Zoë", "Ann"] }, sort: "-id" })).json();
    expect(items.map((item) => item.id)).toEqual([3, 1]);
  });

  test("gives a format the same request by GET and by POST", async () => {
    const filters = [["name", "like", "ë"], ["or"], ["name", "Bob"]];
    const got = await (
      await fetch(`${origin}/morkid?page=1&size=1&filters=${JSON.stringify(filters)}`)
    ).json();
    expect(got).toMatchObject({ items: [{ name: "Zoë" }], total: 2, last: true });
    expect(await (await post("/morkid?size=1", { page: "1", filters })).json()).toEqual(got);
  });

  test("refuses bad input and too large a body by name", async () => {
    const replies = [
      await fetch(`${origin}/morkid?size=x`),
      await post("/native", { q: "x".repeat(70_000) }),
    ];
    const problems = await Promise.all(replies.map((reply) => reply.json()));
    expect(problems.map(({ status, fields }) => [status, ...Object.keys(fields)])).toEqual([
      [422, "size"],
      [422, "query"],
    ]);
  });
});
