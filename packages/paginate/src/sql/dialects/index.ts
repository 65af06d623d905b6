import type { DialectName } from "../../list/definition.ts";
import type { Dialect } from "../dialect.ts";
import { mssql } from "./mssql.ts";
import { mysql } from "./mysql.ts";
import { postgres } from "./postgres.ts";
import { sqlite } from "./sqlite.ts";

const DIALECTS = [postgres, mysql, sqlite, mssql];

export function dialectNamed(name: DialectName): Dialect {
  const dialect = DIALECTS.find((it) => it.name === name);
  if (dialect) return dialect;
  throw new TypeError(`"${name}" is not a dialect. Use ${DIALECTS.map((it) => it.name).join(", ")}.`);
}
