import pg from "pg";
import { expect } from "vitest";

/** The README's walk-through, which takes every part: API, Cerbos, worker, the demo shop and the web. */
export async function walkThrough({ WEB_PORT, API_PORT, PG_PORT }) {
  const [web, api] = [WEB_PORT, API_PORT].map((port) => `http://127.0.0.1:${port}`);
  async function post(path, caller, body) {
    const headers = { authorization: `Bearer ${caller}`, "content-type": "application/json" };
    return (await fetch(`${api}/v1/${path}`, { method: "POST", headers, body: JSON.stringify(body) })).json();
  }
  async function readOrders() {
    const client = new pg.Client(`postgres://alice:alice@127.0.0.1:${PG_PORT}/shop`);
    await client.connect();
    return (await client.query("SELECT * FROM orders").finally(() => client.end())).rows;
  }

  await expect(readOrders()).rejects.toThrow("permission denied");
  const { id } = await post("access-requests", "alice:requester", {
    purpose: "Investigate incident 1234",
    scope: "shop-db-read",
    justification: "The dashboards show errors.",
  });
  expect(await post(`access-requests/${id}/approve`, "bob:approver", {})).toMatchObject({
    status: "approved",
  });
  await expect.poll(readOrders, { timeout: 60_000 }).not.toEqual([]);

  const headers = { cookie: "daypass_dev_user=alice:requester" };
  const page = await (await fetch(`${web}/access-requests/${id}`, { headers })).text();
  expect(page).toContain("Investigate incident 1234");
  const assets = [/\/_next\/static\/[^"]+\.js/, /\/_next\/static\/[^"]+\.css/].map(
    (path) => web + path.exec(page),
  );
  for (const url of [...assets, `${api}/docs`, `${api}/openapi.json`]) {
    expect((await fetch(url)).status, url).toBe(200);
  }
  return id;
}
