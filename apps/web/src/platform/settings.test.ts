import { expect, test } from "vitest";
import { readSettings } from "./settings.ts";

test("has no default way of signing in", () => {
  expect(() => readSettings({ AUTH_MODE: " " })).toThrow("AUTH_MODE: Set it to dev or oidc.");
});

test("names every fault at once", () => {
  const bad = { AUTH_MODE: "none", API_URL: "api:8080", PUBLIC_URL: "daypass" };
  expect(() => readSettings(bad)).toThrow(/AUTH_MODE: .*\n.*API_URL: .*\n.*PUBLIC_URL: /);
});

test("refuses a public address with a path, which no link would honour", () => {
  expect(() => readSettings({ AUTH_MODE: "dev", PUBLIC_URL: "https://example.com/daypass" })).toThrow("path");
});

test.each([undefined, "http://daypass.example.com", "http://localhost.example.com"])(
  "with single sign-on, refuses the public address %s, under which cookies would not be Secure",
  (PUBLIC_URL) => {
    expect(() => readSettings({ AUTH_MODE: "OIDC", PUBLIC_URL })).toThrow(/PUBLIC_URL: .*https/);
  },
);

test("takes values as people type them", () => {
  expect(readSettings({ AUTH_MODE: " Dev\r", PUBLIC_URL: "HTTPS://Example.com/ " })).toMatchObject({
    AUTH_MODE: "dev",
    PUBLIC_URL: "https://example.com",
  });
});

test.each([
  [{}, false],
  [{ OTEL_EXPORTER_OTLP_ENDPOINT: "http://127.0.0.1:4318" }, true],
  [{ OTEL_EXPORTER_OTLP_ENDPOINT: "http://127.0.0.1:4318", OTEL_TRACES_EXPORTER: "none" }, false],
  [{ OTEL_TRACES_EXPORTER: "console" }, true],
])("with %j, exporting traces is %s", (variables, exported) => {
  expect(readSettings({ AUTH_MODE: "dev", ...variables }).telemetry.exportTraces).toBe(exported);
});
