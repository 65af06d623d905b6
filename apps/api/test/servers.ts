import { fileURLToPath } from "node:url";
import { startCerbos, startPostgres } from "@daypass/local-stack";
import pg from "pg";
import { createLogger } from "../src/platform/logger.ts";
import { applyMigrations } from "../src/platform/migrations.ts";

export const POLICY_DIR = fileURLToPath(new URL("../../../cerbos/policies", import.meta.url));
export const MIGRATIONS_DIR = fileURLToPath(new URL("../../../db/migrations", import.meta.url));

/** One Postgres and one Cerbos for the whole run. Each test file clones the migrated `template`. */
export default async function setup(project) {
  const [postgres, cerbos] = await Promise.all([
    // Neither UTC nor ISO dates, so that every test also shows that neither matters.
    startPostgres({ settings: { timezone: "Asia/Kathmandu", datestyle: "SQL, DMY" } }),
    startCerbos({ policyDir: POLICY_DIR }),
  ]);
  await applyMigrations(
    await createDatabase(postgres.url, "template"),
    MIGRATIONS_DIR,
    createLogger("silent"),
  );
  project.provide("postgresUrl", postgres.url);
  project.provide("cerbosAddress", cerbos.address);
  return () => Promise.all([postgres.stop(), cerbos.stop()]);
}

export async function createDatabase(serverUrl, name, template = "template1") {
  const client = new pg.Client(serverUrl);
  await client.connect();
  await client.query(`CREATE DATABASE ${name} TEMPLATE ${template}`);
  await client.end();
  return Object.assign(new URL(serverUrl), { pathname: `/${name}` }).href;
}
