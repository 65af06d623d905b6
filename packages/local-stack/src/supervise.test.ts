import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { familyOf, holdServers, killAtOnce, privateFolder, query, survivorsOf } from "../test/fixtures.ts";
import { supervise } from "./index.ts";

const patiently = { timeout: 60_000 };

test("`kill -9` of the parent leaves no process and no throwaway folder, even of a paused server", async () => {
  const temporary = privateFolder();
  const held = await holdServers({ policyDir: privateFolder(), env: { ...process.env, TMPDIR: temporary } });
  const family = familyOf(held.parent.pid);
  expect(family).toEqual(expect.arrayContaining([held.postgresPid, held.cerbosPid]));
  expect(readdirSync(temporary)).toHaveLength(1);

  process.kill(held.cerbosPid, "SIGSTOP");
  held.parent.kill("SIGKILL");
  await expect.poll(() => survivorsOf(family), patiently).toEqual([]);
  expect(readdirSync(temporary)).toEqual([]);
});

test("the next start has every commit, whichever processes were killed", async () => {
  const folders = { policyDir: privateFolder(), dataDir: privateFolder() };
  const victims = [
    ({ parent }) => [parent.pid],
    ({ parent }) => familyOf(parent.pid),
    ({ parent, postgresPid }) => familyOf(parent.pid).filter((pid) => !familyOf(postgresPid).includes(pid)),
  ];
  let held = await holdServers(folders);
  await query(held.url, "CREATE TABLE rounds (n int)");
  for (const [round, victimsOf] of victims.entries()) {
    await query(held.url, `INSERT INTO rounds VALUES (${round})`);
    const family = familyOf(held.parent.pid);
    killAtOnce(victimsOf(held));
    await held.stop();
    held = await holdServers(folders);
    expect(await query(held.url, "SELECT * FROM rounds")).toHaveLength(round + 1);
    await expect.poll(() => survivorsOf(family), patiently).toEqual([]);
  }
});

test("a program that ends before it is ready fails with its last words", async () => {
  const program = await supervise({ name: "Toy", command: "sh", args: ["-c", "echo no config >&2; exit 3"] });
  await expect(program.until(() => false)).rejects.toThrow("Toy exited with status 3.\n  no config");
  await expect(supervise({ name: "Toy", command: "/no/such/file", args: [] })).rejects.toThrow(
    "Toy could not be started",
  );
});

test("stopping a program also ends what it started", async () => {
  const program = await supervise({ name: "Toy", command: "sh", args: ["-c", "sleep 300 & wait"] });
  await program.until(() => familyOf(program.pid).length === 2);
  const family = familyOf(program.pid);
  await program.stop();
  await expect.poll(() => survivorsOf(family), patiently).toEqual([]);
});
