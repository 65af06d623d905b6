import type { Model } from "../list/model.ts";
import type { CountRequest, Source } from "../page/source.ts";
import type { Operand } from "../plan/predicate.ts";
import { checkSortValues } from "./check-sort-values.ts";
import { countSql, estimateSql, includeSql, rowsSql } from "./compile.ts";
import { dialectNamed } from "./dialects/index.ts";
import { compileBase, type Driver, type KyselyLike, type KyselyQuery, kyselyDriver } from "./kysely.ts";
import { type Statement, type TableQuery, type Writer, writerOf } from "./statement.ts";

export interface SqlOptions {
  /** A query that takes the place of the list's table, with its own joins and conditions. One row for each key. */
  readonly from?: KyselyQuery | Statement | undefined;
  /** Tells this database from others that share a page cache. */
  readonly name?: string | undefined;
}

/** A source over a Kysely instance or transaction, or over any driver. It is cheap to make for each request. */
export function sqlSource(db: KyselyLike | Driver, options: SqlOptions = {}): Source {
  if (typeof db !== "object" || db === null || !("selectFrom" in db || "dialect" in db)) {
    throw new TypeError(
      "sqlSource takes a Kysely instance, or { dialect, execute }. To start from a query, use sqlSource(db, { from: query }).",
    );
  }
  const stray = Object.keys(options).find((name) => name !== "from" && name !== "name");
  if (stray !== undefined || "compile" in options) {
    throw new TypeError(
      "sqlSource has the options from and name. To start from a query, use { from: query }.",
    );
  }
  const driver: Driver & { tableQuery?: TableQuery | undefined } = "selectFrom" in db ? kyselyDriver(db) : db;
  const dialect = dialectNamed(driver.dialect);
  const writer = (): Writer => writerOf(dialect, driver.tableQuery);
  const firstValue = async ({ sql, parameters }: Statement): Promise<unknown> =>
    Object.values(checked(await driver.execute(sql, [...parameters]))[0] ?? {})[0];

  async function read(statement: Statement, select: readonly Operand[]): Promise<unknown[][]> {
    const rows = valuesOf(await driver.execute(statement.sql, [...statement.parameters]));
    for (const [i, { field }] of dialect.jsonAsText ? select.entries() : []) {
      if (field.type !== "json" && field.type !== "text[]") continue;
      for (const row of rows) if (typeof row[i] === "string") row[i] = JSON.parse(row[i]);
    }
    return rows;
  }

  async function estimate(request: CountRequest): Promise<number> {
    const line = await firstValue(estimateSql(writer(), request, baseOf(options, request.model)));
    return Number(/ rows=(\d+)/.exec(String(line))?.[1] ?? 0);
  }

  return {
    identity(model) {
      // A plugin may hide rows of a related table alone, so what it makes of each one counts.
      const tables = driver.tableQuery ? tablesFrom(model).map(driver.tableQuery) : [];
      const statements = [baseOf(options, model), ...tables].map((it) => [it?.sql, it?.parameters]);
      return JSON.stringify([dialect.name, options.name, statements], (_, value) =>
        typeof value === "bigint" ? { bigint: String(value) } : value,
      );
    },
    async rows(request) {
      const rows = await read(rowsSql(writer(), request, baseOf(options, request.model)), request.select);
      checkSortValues(dialect, request, rows);
      // What follows the selected values is related rows, as JSON or NULL.
      for (const row of rows) {
        for (let i = request.select.length; i < row.length; i++) row[i] = JSON.parse(String(row[i]));
      }
      return rows;
    },
    count: async (request) =>
      Number(await firstValue(countSql(writer(), request, baseOf(options, request.model)))),
    estimate: dialect.name === "postgres" ? estimate : undefined,
    related: async (request) => read(includeSql(writer(), request), request.select),
  };
}

/** Every table that a list's relations lead to, and its own. */
function tablesFrom(model: Model): string[] {
  const [models, tables] = [new Set([model]), new Set<string>()];
  for (const { table, relations } of models) {
    tables.add(table);
    for (const { target, through } of relations.values()) {
      models.add(target);
      if (through) tables.add(through.table);
    }
  }
  return [...tables];
}

function checked(records: readonly object[]): readonly object[] {
  // mysql2 gives `[rows, fields]`, and pg an object that holds the rows.
  if (Array.isArray(records) && !Array.isArray(records[0])) return records;
  throw new TypeError("execute must give the rows alone, as an array of objects.");
}

/** Each record's columns `c0`, `c1`, … in that order, which is how every known driver has them already. */
function valuesOf(records: readonly object[]): unknown[][] {
  const names = Object.keys(checked(records)[0] ?? {});
  if (names.every((name, i) => Number(name.slice(1)) === i)) return records.map(Object.values);
  return records.map((record) => names.map((_, i) => Reflect.get(record, `c${i}`)));
}

export function baseOf({ from }: SqlOptions, model: Model): Statement | undefined {
  return from && "compile" in from ? compileBase(from, model.table) : from;
}
