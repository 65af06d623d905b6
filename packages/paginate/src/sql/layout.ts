import type { RowsRequest } from "../page/source.ts";
import type { OrderTerm } from "../plan/order.ts";
import { isSameOperand, type Operand } from "../plan/predicate.ts";
import type { Dialect } from "./dialect.ts";
import { Columns, Frame } from "./frame.ts";
import { orderSql } from "./order-sql.ts";
import type { Writer } from "./statement.ts";

/** The parts of a page's statement that follow from what is selected and sorted, whatever the filter. */
export interface Layout {
  /** What the inner query, `_p`, selects. */
  readonly columns: string;
  /** Each sorted operand as the inner query spells it. */
  readonly sorted: ReadonlyMap<Operand, string>;
  /** What the outer query selects. */
  readonly shown: string;
  readonly joins: string;
  /** The order of reading and that of the result, over `_p`. */
  readonly readOrder: string;
  readonly shownOrder: string;
}

/** Names for the result's columns, and its order, for a statement that the caller runs. */
export interface Presented {
  readonly names: readonly string[];
  readonly order: readonly OrderTerm[];
}

const kept = new WeakMap<object, { dialect: Dialect; order: readonly OrderTerm[]; layout: Layout }[]>();

/** It is written once for each `select` and order, unless it has arguments or adds joins to `inner`. */
export function layoutOf(writer: Writer, inner: Frame, request: RowsRequest, presented?: Presented): Layout {
  const { dialect } = writer;
  const { select, order, limit } = request;
  const isReusable = !presented && !writer.replacesTables && limit !== undefined;
  const others = isReusable ? kept.get(select) : undefined;
  const known = others?.find((it) => it.dialect === dialect && it.order === order);
  if (known) return known.layout;

  const columns = new Columns();
  const outer = pageFrame(writer, inner, columns, order, limit !== undefined);
  const orderBy = (terms: readonly OrderTerm[]): string =>
    terms.map((term) => orderSql(dialect, term, outer.operand(term.operand))).join(", ");
  const layout = {
    shown: outputs(writer, select, outer.operand, presented?.names),
    readOrder: orderBy(order),
    shownOrder: orderBy(presented?.order ?? order),
    joins: outer.joins(),
    sorted: new Map(order.map((term) => [term.operand, inner.operand(term.operand)])),
    columns: String(columns),
  };
  if (isReusable && !writer.hasArguments() && order.every(({ operand }) => operand.via.length === 0)) {
    kept.set(select, [...(others ?? []), { dialect, order, layout }]);
  }
  return layout;
}

/** The outer query's view of the inner one, `_p`. What is sorted by is worked out inside, and only there. */
export function pageFrame(
  writer: Writer,
  inner: Frame,
  columns: Pick<Columns, "add">,
  order: readonly OrderTerm[],
  fewRows: boolean,
): { operand(operand: Operand): string; joins(): string } {
  const frame = new Frame(writer, (field) => `_p.${columns.add(inner.operand({ field, via: [] }))}`, fewRows);
  const sorted = order.map(({ operand }) => `_p.${columns.add(inner.operand(operand))}`);
  return {
    operand: (operand) =>
      sorted[order.findIndex((term) => isSameOperand(term.operand, operand))] ?? frame.operand(operand),
    joins: () => frame.joins(),
  };
}

export function outputs(
  { dialect }: Writer,
  select: readonly Operand[],
  sqlOf: (operand: Operand) => string,
  names?: readonly string[],
): string {
  const nameOf = (i: number): string => (names ? dialect.quote(names[i] ?? "") : `c${i}`);
  return select.map((it, i) => `${dialect.output(sqlOf(it), it.field)} as ${nameOf(i)}`).join(", ");
}
