import { once } from "node:events";
import { createServer } from "node:http";
import { afterAll, beforeAll, expect, test } from "vitest";
import { books, tablesOf } from "../../test/library.ts";
import { arraySource } from "../index.ts";

const source = arraySource(tablesOf({ books: [{ title: "é" }, { title: "b" }, { title: "é" }] }));
const server = createServer(async (request, response) => {
  const body = await books.respond(source, request, { headers: response }).catch((error) => error.fields);
  response.end(JSON.stringify(body));
});
const urlOf = (path) => `http://127.0.0.1:${server.address().port}${path}`;

beforeAll(() => once(server.listen(0, "127.0.0.1"), "listening"));
afterAll(() => {
  server.closeAllConnections();
  server.close();
});

const JSON_BODY = '{"filter": {"title": "é"}, "fields": ["id"]}';
const bothWays = (path, init) =>
  Promise.all([
    fetch(urlOf(path), init).then((reply) => reply.json()),
    books.respond(source, new Request(urlOf(path), init)).catch((error) => error.fields),
  ]);

test.each([
  ["JSON", JSON_BODY],
  ["JSON with a BOM and CRLF", `\ufeff${JSON_BODY}\r\n`],
  ["UTF-16", Buffer.from(`\ufeff${JSON_BODY}`, "utf16le")],
  ["a form", new URLSearchParams({ title: "é", fields: "id" })],
])("a body of %s is read from a Node and a Fetch request", async (_, body) => {
  for (const page of await bothWays("/books?sort=-id", { method: "POST", body })) {
    expect(page.items).toEqual([{ id: "3" }, { id: "1" }]);
  }
});

test.each([
  ["[1]", { body: expect.stringContaining("JSON object") }],
  ["{", { body: expect.stringContaining("not valid JSON") }],
  [Buffer.from(JSON_BODY, "latin1"), { body: expect.stringContaining("UTF-8") }],
  [" ".repeat(70_000), { query: expect.stringContaining("65,536") }],
])("bad body %# is refused by its cause", async (body, fields) => {
  expect(await bothWays("/books", { method: "POST", body })).toEqual([fields, fields]);
});

test("the links go out as a Link header", async () => {
  const reply = await fetch(urlOf("/books?page_size=2&page=1"));
  const to = (page) => `</books?page_size=2&page=${page}>`;
  expect(reply.headers.get("link")).toBe(
    `${to(1)}; rel="self", ${to(1)}; rel="first", ${to(2)}; rel="next", ${to(2)}; rel="last"`,
  );
});

test("the next link of a POST carries its filter", async () => {
  const [page] = await bothWays("/books?page_size=1", { method: "POST", body: JSON_BODY });
  expect((await books.respond(source, page.links.next)).items).toEqual([{ id: "3" }]);
});

test.each(["//example.com/b", "/\\example.com/b", "https://example.com//example.org", "/a>b\r\nX:1"])(
  "a link made from %j stays on this host and in its header",
  async (path) => {
    const { links } = await books.respond(source, `${path}?page=1`);
    expect(new URL(links.self, "https://own.test").host).toBe("own.test");
    expect(links.self).not.toMatch(/[<>\s]/);
  },
);
