import { homedir } from "node:os";
import { resolve } from "node:path";
import { expect, test } from "vitest";
import { publicUrl } from "./addresses.ts";
import { readStackSettings } from "./settings.ts";

test("with nothing set, the stack runs in dev mode on the documented ports", () => {
  expect(readStackSettings({ DATABASE_URL: " " })).toMatchObject({
    WEB_PORT: 3000,
    API_PORT: 8080,
    PG_PORT: 5433,
    HOST: "127.0.0.1",
    AUTH_MODE: "dev",
    DAYPASS_DATA_DIR: resolve(".daypass"),
    DATABASE_URL: undefined,
  });
});

test("values are taken as people type them", () => {
  expect(
    readStackSettings({ WEB_PORT: " 4000\r", AUTH_MODE: "OIDC", DAYPASS_DATA_DIR: "~/d" }),
  ).toMatchObject({
    WEB_PORT: 4000,
    AUTH_MODE: "oidc",
    DAYPASS_DATA_DIR: `${homedir()}/d`,
  });
});

test("every fault is named at once, and no value is repeated", () => {
  const read = () =>
    readStackSettings({ WEB_PORT: "web", PG_PORT: "70000", DATABASE_URL: "mysql://a:secret@b" });
  expect(read).toThrow(/WEB_PORT: .*\n.*PG_PORT: .*\n.*DATABASE_URL: /);
  expect(read).not.toThrow(/secret/);
});

test.each([
  [{}, "http://localhost:3000"],
  [{ HOST: "0.0.0.0" }, "http://localhost:3000"],
  [{ HOST: "::1" }, "http://[::1]:3000"],
  [{ PUBLIC_URL: "https://daypass.example.com" }, "https://daypass.example.com"],
])("the address for people under %o is %s", (environment, url) => {
  expect(publicUrl(readStackSettings(environment))).toBe(url);
});
