import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { GRPC } from "@cerbos/grpc";
import { expect, onTestFinished, test, vi } from "vitest";
import { privateFolder } from "../test/fixtures.ts";
import { obtainCerbos } from "./cerbos-binary.ts";
import { startCerbos } from "./index.ts";

const POLICY = `
apiVersion: api.cerbos.dev/v1
resourcePolicy:
  resource: door
  version: default
  schemas: { resourceSchema: { ref: "cerbos:///door.json" } }
  rules:
    - { actions: [open], roles: [user], effect: EFFECT_ALLOW }
    - { actions: [open], roles: [user], effect: EFFECT_DENY, condition: { match: { expr: R.attr.locked } } }
`;

function policyFolder(policy) {
  const folder = privateFolder();
  mkdirSync(join(folder, "_schemas"));
  writeFileSync(join(folder, "_schemas/door.json"), '{"properties": {"floor": {"type": "number"}}}');
  writeFileSync(join(folder, "door.yaml"), policy);
  return folder;
}

test("it denies when a condition fails or a schema is broken, and can start again on its port", async () => {
  const policyDir = policyFolder(POLICY);
  const first = await startCerbos({ policyDir });
  await first.stop();
  const { address, stop } = await startCerbos({ policyDir, port: first.port });
  onTestFinished(stop);
  expect(address).toBe(`127.0.0.1:${first.port}`);

  const client = new GRPC(address, { tls: false });
  onTestFinished(() => client.close());
  const mayOpen = (attr) =>
    client.isAllowed({
      principal: { id: "a", roles: ["user"] },
      resource: { kind: "door", id: "1", attr },
      action: "open",
    });
  expect(await mayOpen({ locked: false, floor: 1 })).toBe(true);
  expect(await mayOpen({ floor: 1 })).toBe(false);
  expect(await mayOpen({ locked: false, floor: "one" })).toBe(false);
});

test("a faulty policy stops the start, and its file is named", async () => {
  const policyDir = policyFolder(POLICY.replace("EFFECT_ALLOW", "MAYBE"));
  await expect(startCerbos({ policyDir })).rejects.toThrow(/Cerbos exited with status 1.*door\.yaml/s);
});

function withCommands(commands) {
  const bin = privateFolder();
  for (const [name, script] of Object.entries(commands)) {
    writeFileSync(join(bin, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  }
  vi.stubEnv("PATH", `${bin}:${process.env.PATH}`);
  onTestFinished(() => vi.unstubAllEnvs());
}

test("where it was not installed, it is fetched once, and another version on PATH is passed over", () => {
  const cache = privateFolder();
  const name = `cerbos-${process.platform}-${process.arch}`;
  withCommands({ cerbos: "echo 0.51.0" });
  const binary = obtainCerbos(name, cache);
  expect(execFileSync(binary, ["--version"], { encoding: "utf8" })).toMatch(/^0\.55\.0\n/);
  withCommands({ npm: "exit 1" });
  expect(obtainCerbos(name, cache)).toBe(binary);
});

test("a failed fetch says what else to do, and leaves nothing behind", () => {
  const cache = privateFolder();
  withCommands({ cerbos: "exit 1", npm: "echo offline >&2; exit 1" });
  expect(() => obtainCerbos("cerbos-darwin-arm64", cache)).toThrow(
    /darwin-arm64@0\.55\.0.*on PATH.*offline/s,
  );
  expect(readdirSync(cache)).toEqual([]);
});
