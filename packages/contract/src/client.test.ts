import { once } from "node:events";
import { createServer } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { createClient } from "./index.ts";

async function serve(handler) {
  const server = createServer(handler).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${server.address().port}`;
}

const echo = (request, response) =>
  response.end(JSON.stringify({ url: request.url, authorization: request.headers.authorization }));

test("a call carries the token, the query and an escaped id", async () => {
  const client = createClient({ baseUrl: `${await serve(echo)}/`, token: "alice:requester" });
  expect(await client.accessRequests.timeline("a/../b?", { action: ["x", "y"], q: undefined })).toEqual({
    ok: true,
    data: {
      url: "/v1/access-requests/a%2F..%2Fb%3F/timeline?action=x&action=y",
      authorization: "Bearer alice:requester",
    },
  });
});

test.each(["", ".", ".."])("the id %j reaches no other route", async (id) => {
  const result = await createClient({ baseUrl: await serve(echo) }).accessRequests.get(id);
  expect(result).toMatchObject({ ok: false, problem: { code: "not_found" } });
});

test.each([
  ["never answers", () => {}, /did not answer/, 200],
  ["stalls in the body", (_, response) => response.write("{"), /did not answer/, 200],
  ["drops the connection", (request) => request.socket.destroy(), /could not be reached/, 10_000],
  ["sends a page", (_, response) => response.end("<html>"), /not the API's JSON/, 10_000],
  ["is a failing proxy", (_, response) => response.writeHead(502).end("<html>"), /status 502/, 10_000],
])("a server that %s gives an `unavailable` problem", async (_, handler, detail, timeoutMs) => {
  const result = await createClient({ baseUrl: await serve(handler), timeoutMs }).me();
  expect(result).toMatchObject({ ok: false, problem: { code: "unavailable" } });
  expect(result.problem.detail).toMatch(detail);
});

test("a token that cannot be sent is a problem that does not quote it", async () => {
  const result = await createClient({ baseUrl: await serve(echo), token: "top\nsecret" }).me();
  expect(result).toMatchObject({ ok: false, problem: { code: "bad_request" } });
  expect(JSON.stringify(result)).not.toContain("secret");
});
