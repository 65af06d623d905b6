import type { OrderTerm } from "../plan/order.ts";
import type { Dialect } from "./dialect.ts";

/** Whether the engine puts this column's NULLs where they belong without being told. */
export function nullsFallRight(dialect: Dialect, { nulls, descending }: OrderTerm): boolean {
  return nulls === undefined || (nulls === "last") === (dialect.nullsHigh !== descending);
}

/** One column of an ORDER BY. NULLs are mentioned only where they must be, as that can cost the index. */
export function orderSql(dialect: Dialect, term: OrderTerm, sql: string): string {
  const plain = dialect.sorted(sql, term.operand.field) + (term.descending ? " desc" : "");
  if (nullsFallRight(dialect, term)) return plain;
  if (dialect.nullsClause) return `${plain} nulls ${term.nulls}`;
  return `case when ${sql} is null then 1 else 0 end${term.nulls === "first" ? " desc" : ""}, ${plain}`;
}
