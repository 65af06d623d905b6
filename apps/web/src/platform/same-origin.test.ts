import { expect, test } from "vitest";
import { ownOriginHost } from "./same-origin.ts";

const site = "https://daypass.example.com";

test.each([
  ["behind a proxy that changes Host", { origin: site, host: "web:3000" }, "daypass.example.com"],
  [
    "under another name",
    { origin: "https://alias.example.com", host: "alias.example.com" },
    "alias.example.com",
  ],
])("accepts our own page %s", (_, headers, host) => {
  expect(ownOriginHost(new Headers(headers), site)).toBe(host);
});

test.each([
  {},
  { origin: "null" },
  { origin: "https://wiki.example.com" },
  { origin: "http://daypass.example.com" },
  { origin: `${site}:8443` },
  { origin: site, "sec-fetch-site": "cross-site" },
])("refuses a write with %j", (headers) => {
  expect(ownOriginHost(new Headers({ host: "daypass.example.com", ...headers }), site)).toBeUndefined();
});
