import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import pg from "pg";
import { expect, onTestFinished, test } from "vitest";
import { privateFolder, query } from "../test/fixtures.ts";
import { startPostgres } from "./index.ts";

async function start(options) {
  const postgres = await startPostgres(options);
  onTestFinished(postgres.stop);
  return postgres;
}

test("a throwaway server is on loopback, wants its password, folds Unicode case, and stops with a client connected", async () => {
  const { url, stop } = await start({ settings: { timezone: "Asia/Tokyo" } });
  const shown = ["listen_addresses", "unix_socket_directories", "fsync", "timezone"].map(
    (name) => `current_setting('${name}') AS ${name}`,
  );
  expect(await query(url, `SELECT 'É' ILIKE 'é' AS folds, ${shown}`)).toEqual([
    {
      folds: true,
      listen_addresses: "127.0.0.1",
      unix_socket_directories: "",
      fsync: "off",
      timezone: "Asia/Tokyo",
    },
  ]);
  await expect(query(url.replace(/:\w+@/, ":postgres@"), "SELECT")).rejects.toThrow(
    "password authentication failed",
  );

  const idle = new pg.Client(url).on("error", () => {});
  await idle.connect();
  await stop();
  await expect(query(url, "SELECT")).rejects.toThrow("ECONNREFUSED");
});

test("a data folder keeps its rows and its URL, stays private, and serves one server at a time", async () => {
  const dataDir = join(privateFolder(), "new", "data");
  const first = await start({ dataDir });
  await query(first.url, "CREATE TABLE kept AS SELECT current_setting('fsync') AS fsync");
  await expect(startPostgres({ dataDir })).rejects.toThrow(`${dataDir} is in use by process ${process.pid}.`);
  await first.stop();

  // What a reboot leaves: a lock and a pid file whose process ids now belong to something else.
  writeFileSync(join(dataDir, `.lock-${process.ppid}-1`), "");
  writeFileSync(join(dataDir, "server/cluster/postmaster.pid"), `${process.pid}\n`);
  const second = await start({ dataDir, port: first.port });
  expect(second.url).toBe(first.url);
  expect(await query(second.url, "SELECT * FROM kept")).toEqual([{ fsync: "on" }]);
  await second.stop();

  expect(readdirSync(dataDir).sort()).toEqual(["password", "server"]);
  expect(statSync(dataDir).mode & 0o777).toBe(0o700);
  expect(statSync(join(dataDir, "password")).mode & 0o777).toBe(0o600);

  writeFileSync(join(dataDir, "server/cluster/PG_VERSION"), "12\n");
  await expect(startPostgres({ dataDir })).rejects.toThrow(/exited with status 1.*incompatible with server/s);

  rmSync(join(dataDir, "password"));
  await expect(startPostgres({ dataDir })).rejects.toThrow("password is missing");
  expect(existsSync(join(dataDir, "server/cluster/base"))).toBe(true);
});

test("a copy of a running server's folder starts beside it, and does not disturb it", async () => {
  const [dataDir, copy] = [privateFolder(), privateFolder()];
  const original = await start({ dataDir });
  execFileSync("cp", ["-Rp", `${dataDir}/.`, copy]);
  const twin = await start({ dataDir: copy });
  for (const { url } of [original, twin]) expect(await query(url, "SELECT 1 AS one")).toEqual([{ one: 1 }]);
});

test("a file in the place of the data folder is named, and left as it is", async () => {
  const dataDir = join(privateFolder(), "notes");
  writeFileSync(dataDir, "mine");
  await expect(startPostgres({ dataDir })).rejects.toThrow(
    `${dataDir} cannot be used as a data folder: it is a file.`,
  );
  expect(readFileSync(dataDir, "utf8")).toBe("mine");
});
