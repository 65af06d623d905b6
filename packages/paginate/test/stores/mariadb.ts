import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir, userInfo } from "node:os";
import { join } from "node:path";
import { freePort, supervise } from "@daypass/local-stack";
import { Kysely, MysqlDialect } from "kysely";
import { createPool } from "mysql2";
import { createConnection } from "mysql2/promise";
import { asJson, sqlStore } from "./sql.ts";

async function startMariadb() {
  const folder = mkdtempSync(join(tmpdir(), "paginate-mariadb-"));
  const port = await freePort();
  const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` };
  const shared = ["--no-defaults", `--datadir=${folder}/data`, `--user=${userInfo().username}`];
  execFileSync(
    "mariadb-install-db",
    [...shared, "--auth-root-authentication-method=normal", "--skip-test-db"],
    { env, stdio: "pipe" },
  );
  const args = [
    ...shared,
    "--bind-address=127.0.0.1",
    `--port=${port}`,
    `--socket=${folder}/socket`,
    "--innodb-flush-log-at-trx-commit=0",
  ];
  const server = await supervise({ name: "MariaDB", command: "mariadbd", args, env, scratch: [folder] });
  const url = `mysql://root@127.0.0.1:${port}/`;
  await server.until(async () => {
    const connection = await createConnection(url).catch(() => undefined);
    await connection?.query("create database paginate").finally(() => connection.end());
    return connection !== undefined;
  });
  const stop = () => server.stop().then(() => rmSync(folder, { recursive: true }));
  return { url: `${url}paginate`, stop };
}

/** The server at TEST_MYSQL_URL, or else one of its own. */
export async function mariadbStore() {
  const { url, stop } = process.env.TEST_MYSQL_URL
    ? { url: process.env.TEST_MYSQL_URL }
    : await startMariadb();
  return sqlStore(new Kysely({ dialect: new MysqlDialect({ pool: createPool(url) }) }), {
    dialect: "mysql",
    types: {
      bigint: "bigint",
      integer: "integer",
      text: "varchar(100) character set utf8mb4 collate utf8mb4_bin",
      decimal: "decimal(30, 2)",
      float: "double",
      boolean: "boolean",
      timestamp: "datetime(6)",
      date: "date",
      uuid: "char(36)",
      enum: "enum('scifi', 'crime', 'poetry')",
      "text[]": "json",
      json: "json",
    },
    encode: (type, value) =>
      type === "timestamp" ? value.replace("T", " ").replace("Z", "") : asJson(type, value),
    stop,
  });
}
