import { expect, test } from "vitest";
import { ALICE, ASK, startApi } from "../../../test/api.ts";

const api = await startApi();
const PATH = "/v1/access-requests";
const json = JSON.stringify({ ...ASK, purpose: "Café" });
const expectProblem = ({ status, headers, body }, expected, detail) => {
  expect(headers.get("content-type")).toMatch(/^application\/problem\+json/);
  expect([status, body.status]).toEqual([expected, expected]);
  expect(body.detail).toMatch(detail);
  expect(body.trace_id).toMatch(/^(?!0+$)[0-9a-f]{32}$/);
};

test.each([
  ["a byte-order mark", Buffer.from(`\ufeff${json}`)],
  ["UTF-16", Buffer.from(`\ufeff${json}\r\n`, "utf16le")],
  ["big-endian UTF-16 with no mark", Buffer.from(json, "utf16le").swap16()],
])("a body saved with %s reads the same", async (_, bytes) => {
  expect((await api.post(ALICE, PATH, bytes)).body.purpose).toBe("Café");
});

test.each([
  ["broken JSON", '{"purpose": "x",}', {}, 400, /not valid JSON: see line 1 column 17/],
  ["a legacy code page", Buffer.from(json, "latin1"), {}, 400, /not valid UTF-8/],
  ["a form", "purpose=x", { "content-type": "application/x-www-form-urlencoded" }, 400, /application\/json/],
  ["a broken media type", json, { "content-type": "json" }, 400, /Media Type|application\/json/],
  ["an array", "[]", {}, 422, /JSON object/],
  ["deep nesting", `${"[".repeat(30_000)}${"]".repeat(30_000)}`, {}, 422, /JSON object/],
  ["over 64 KiB", JSON.stringify({ purpose: "x".repeat(70_000) }), {}, 413, /64 KiB/],
])("a body that is %s is a problem that says so", async (_, body, headers, status, detail) => {
  expectProblem(await api.post(ALICE, PATH, body, headers), status, detail);
});

test.each([
  ["an unknown route", "/v2/nothing", 404, /no such route/],
  ["a malformed id", `${PATH}/7`, 422, /UUID/],
  ["a long id", `${PATH}/${"7".repeat(500)}`, 422, /UUID/],
  ["a NUL for an id", `${PATH}/%00`, 422, /UUID/],
  ["a broken escape", `${PATH}/%zz`, 400, /percent-escape/],
  ["a huge URL", `${PATH}?q=${"x".repeat(100_000)}`, 413, /96 KiB/],
])("%s is a problem that says so", async (_, path, status, detail) => {
  expectProblem(await api.get(ALICE, path), status, detail);
});

test("an empty body is no body, whatever its type", async () => {
  const { id } = await api.file();
  expect((await api.post(ALICE, `${PATH}/${id}/cancel`, "")).status).toBe(200);
});
