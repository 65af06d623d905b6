import { expect, test } from "vitest";
import { readMigrationSettings, readSettings, readWorkerSettings } from "./settings.ts";

const BASE = { AUTH_MODE: "OIDC", DATABASE_URL: "postgres://db/daypass", CERBOS_ADDRESS: "cerbos:3593" };
const NEEDED = {
  CATALOG_FILE: "catalog.yaml",
  AUDIT_SIGNING_KEY: "ab".repeat(32),
  PUBLIC_URL: "HTTPS://Daypass.example.com:443/",
  OIDC_ISSUER: "https://id.example.com",
  OIDC_CLIENT_ID: "daypass",
  OIDC_CLIENT_SECRET: "secret",
  OIDC_ROLE_MAP: "{}",
};

test("outside dev mode, everything that is missing is named at once", () => {
  for (const name of [...Object.keys(NEEDED), "DATABASE_URL"]) {
    expect(() => readSettings({ ...BASE, DATABASE_URL: "" })).toThrow(`  ${name}: `);
  }
  expect(readSettings({ ...BASE, ...NEEDED })).toMatchObject({
    PUBLIC_URL: "https://daypass.example.com",
    RATE_LIMIT_PER_MINUTE: 1200,
    oidc: { OIDC_CLIENT_ID: "daypass" },
  });
});

test.each([
  ["OIDC_ISSUER", "http://id.example.com"],
  ["OIDC_ISSUER", "https://id.example.com/.well-known/openid-configuration"],
  ["PUBLIC_URL", "http://daypass.example.com"],
  ["OIDC_ROLE_MAP", "sre=approver"],
  ["OIDC_ROLE_MAP", '["approver"]'],
  ["OIDC_ROLE_MAP", '{"sre": "*"}'],
  ["OIDC_API_AUDIENCE", "daypass"],
  ["OIDC_REQUIRE_CLAIM", "example.com"],
  ["OIDC_SESSION_HOURS", "0"],
  ["AUDIT_SIGNING_KEY", "0".repeat(64)],
])("%s=%s is refused", (name, value) => {
  expect(() => readSettings({ ...BASE, ...NEEDED, [name]: value })).toThrow(`  ${name}`);
});

test("the worker needs none of the provider's settings, and no demo data is added", () => {
  const { PUBLIC_URL, AUDIT_SIGNING_KEY } = NEEDED;
  expect(() => readWorkerSettings({ ...BASE, PUBLIC_URL })).toThrow("AUDIT_SIGNING_KEY");
  expect(readWorkerSettings({ ...BASE, PUBLIC_URL, AUDIT_SIGNING_KEY }).AUTH_MODE).toBe("oidc");
  expect(readMigrationSettings({ ...BASE, DEMO_DATA: "1" }).demo).toBe(false);
});
