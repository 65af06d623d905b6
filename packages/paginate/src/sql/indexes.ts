import { createHash } from "node:crypto";
import type { DialectName } from "../list/definition.ts";
import { isComputed, type Model, type Relation } from "../list/model.ts";
import { type OrderTerm, resolveOrder, reversed } from "../plan/order.ts";
import { unscoped } from "../plan/paths.ts";
import { asServerFault } from "../plan/scopes.ts";
import { readSort } from "../query/query.ts";
import type { Dialect } from "./dialect.ts";
import { dialectNamed } from "./dialects/index.ts";
import { orderSql } from "./order-sql.ts";
import { isIndexable } from "./ranges.ts";
import { writerOf } from "./statement.ts";

export interface IndexOptions {
  /** Default: Postgres. */
  readonly dialect?: DialectName;
  /** Sorts of several columns that clients use, such as `"status,-created_at"`. */
  readonly sorts?: readonly string[];
}

interface Index {
  readonly table: string;
  readonly columns: readonly { readonly name: string; readonly sql: string }[];
}

/**
 * `CREATE INDEX` statements for the default sort, each sortable field in both directions, `sorts`, and the
 * columns by which relations are followed. No index can serve a sort by a related or computed field.
 */
export function indexesFor({ model }: { readonly model: Model }, options: IndexOptions = {}): string[] {
  const dialect = dialectNamed(options.dialect ?? "postgres");
  const sortable = [...model.fields.values()].filter((field) => field.sort);
  const sorts = ["", ...sortable.flatMap(({ name }) => [name, `-${name}`]), ...(options.sorts ?? [])];
  const orders = sorts.map((sort) =>
    asServerFault(model, () => resolveOrder(unscoped(model, true), model, readSort(sort))),
  );
  const indexes = [
    ...orders
      .filter((order) => order.length > 1 && order.every(isIndexable))
      .flatMap((order) => indexedWays(dialect, order))
      .map((it) => sortIndex(dialect, model, it)),
    ...[...model.relations.values()].flatMap((relation) => linkIndexes(dialect, model, relation)),
  ];
  return [...new Set(indexes.map((index) => statementOf(dialect, index)))];
}

/** An index is read either way, so it starts ascending. Only MySQL cannot seek backwards in mixed directions. */
function indexedWays(dialect: Dialect, order: OrderTerm[]): OrderTerm[][] {
  const ascending = order[0]?.descending ? reversed(order) : order;
  const isMixed = ascending.some((term) => term.descending);
  return dialect.name === "mysql" && isMixed ? [ascending, reversed(ascending)] : [ascending];
}

function sortIndex(dialect: Dialect, { table }: Model, order: OrderTerm[]): Index {
  const columns = order.map((term, i) => {
    const { field } = term.operand;
    const column = dialect.quote(field.column);
    // Only Postgres can place NULLs in an index, and a leading column's NULLs are read as a range of their own.
    const plain = dialect.name === "postgres" && i > 0 ? term : { ...term, nulls: undefined };
    const sql =
      dialect.name === "sqlite"
        ? orderSql(dialect, plain, column)
        : orderSql(
            dialect,
            { ...plain, operand: { field: { ...field, type: "link", native: false }, via: [] } },
            column,
          );
    return {
      name:
        field.column +
        (term.descending ? "_desc" : "") +
        (sql.includes(" nulls ") ? `_nulls_${term.nulls}` : ""),
      sql,
    };
  });
  return { table, columns };
}

function linkIndexes(dialect: Dialect, model: Model, { target, from, to, through }: Relation): Index[] {
  const on = (table: string, ...names: string[]): Index => ({
    table,
    columns: names.map((name) => ({ name, sql: dialect.quote(name) })),
  });
  const ends = [
    { owner: model, field: from },
    { owner: target, field: to },
  ].filter(({ owner, field }) => field.column !== owner.key.column && !isComputed(field));
  return [
    ...ends.map(({ owner, field }) => on(owner.table, field.column)),
    ...(through ? [on(through.table, through.from, through.to), on(through.table, through.to)] : []),
  ];
}

function statementOf(dialect: Dialect, { table, columns }: Index): string {
  const full = [table.split(".").at(-1), ...columns.map((it) => it.name), "idx"].join("_");
  // Postgres cuts a name at 63 bytes, which could make two alike.
  const name =
    full.length > 63
      ? `${full.slice(0, 54)}_${createHash("sha256").update(full).digest("hex").slice(0, 8)}`
      : full;
  return `create index ${dialect.quote(name)} on ${writerOf(dialect).from(table)} (${columns.map((it) => it.sql).join(", ")});`;
}
