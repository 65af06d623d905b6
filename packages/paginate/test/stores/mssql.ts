import { Kysely, MssqlDialect } from "kysely";
import * as tarn from "tarn";
import * as tedious from "tedious";
import { asJson, sqlStore } from "./sql.ts";

/** The server at a URL such as `mssql://sa:password@127.0.0.1:1433/paginate`. */
export function mssqlStore(address) {
  const url = new URL(address);
  const connectionFactory = () =>
    new tedious.Connection({
      server: url.hostname,
      authentication: {
        type: "default",
        options: { userName: decodeURIComponent(url.username), password: decodeURIComponent(url.password) },
      },
      options: {
        port: Number(url.port || 1433),
        database: url.pathname.slice(1),
        trustServerCertificate: true,
      },
    });
  const dialect = new MssqlDialect({
    tarn: { ...tarn, options: { min: 0, max: 4 } },
    tedious: { ...tedious, connectionFactory },
  });
  const text = "nvarchar(100) collate Latin1_General_100_BIN2";
  return sqlStore(new Kysely({ dialect }), {
    dialect: "mssql",
    types: {
      bigint: "bigint",
      integer: "int",
      text,
      decimal: "decimal(30, 2)",
      float: "float",
      boolean: "bit",
      timestamp: "datetime2(6)",
      date: "date",
      uuid: "uniqueidentifier",
      enum: text,
      "text[]": "nvarchar(max)",
      json: "nvarchar(max)",
    },
    encode: (type, value) => (type === "float" ? String(value) : asJson(type, value)),
  });
}
