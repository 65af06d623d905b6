import type { Bind, Dialect } from "./dialect.ts";

/** SQL and its arguments, in the placeholders of its engine's usual driver. */
export interface Statement {
  readonly sql: string;
  readonly parameters: readonly unknown[];
}

/** Gives the query that stands for a table, or `undefined` to read the table itself. */
export type TableQuery = (table: string) => Statement | undefined;

/** One statement while it is written. */
export interface Writer {
  readonly dialect: Dialect;
  readonly bind: Bind;
  /** Whether a query may stand for any table. */
  readonly replacesTables: boolean;
  hasArguments(): boolean;
  /** A name for a derived table that nothing else in the statement has. */
  alias(): string;
  /** The name by which a table's columns are qualified. */
  nameOf(table: string): string;
  /** A table as it stands after FROM. `base` takes its place when given. */
  from(table: string, base?: Statement): string;
  finish(sql: string): Statement;
}

// Quoted text and comments come first, so that what looks like a placeholder inside them is left alone.
const PLACEHOLDERS = /'(?:[^']|'')*'|"[^"]*"|`[^`]*`|--[^\n]*|\/\*[\s\S]*?\*\/|[$@]\d+|\?/g;

export function writerOf(dialect: Dialect, tableQuery?: TableQuery): Writer {
  const values: unknown[] = [];
  let aliases = 0;
  // Pieces are written out of order and some are used twice, so `?` is put in only at the end.
  const bind: Bind = (value) =>
    dialect.numbered ? dialect.numbered + values.push(value) : `\0${values.push(value)}\0`;
  const nameOf = (table: string): string => dialect.quote(table.slice(table.lastIndexOf(".") + 1));

  function embed({ sql, parameters }: Statement): string {
    const bound = parameters.map(bind);
    let next = 0;
    return sql.replace(PLACEHOLDERS, (token) => {
      if (token[0] !== (dialect.numbered ?? "?")) return token;
      return bound[dialect.numbered ? Number(token.slice(1)) - 1 : next++] ?? token;
    });
  }

  return {
    dialect,
    bind,
    nameOf,
    replacesTables: tableQuery !== undefined,
    hasArguments: () => values.length > 0,
    alias: () => `_${++aliases}`,
    from(table, base = tableQuery?.(table)) {
      if (base) return `(${embed(base)}) as ${nameOf(table)}`;
      return table.includes(".") ? table.split(".").map(dialect.quote).join(".") : dialect.quote(table);
    },
    finish(sql) {
      if (dialect.numbered) return { sql, parameters: values };
      const parameters: unknown[] = [];
      const pieces = sql.split("\0").map((piece, i) => {
        if (i % 2 === 0) return piece;
        parameters.push(values[Number(piece) - 1]);
        return "?";
      });
      return { sql: pieces.join(""), parameters };
    },
  };
}
