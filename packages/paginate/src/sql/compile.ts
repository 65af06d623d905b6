import type { CountRequest, RelatedRequest, RowsRequest } from "../page/source.ts";
import type { OrderTerm } from "../plan/order.ts";
import { ALWAYS, isSameOperand, type Operand } from "../plan/predicate.ts";
import { Columns, Frame, relatedSql } from "./frame.ts";
import { orderSql } from "./order-sql.ts";
import { rangesOf } from "./ranges.ts";
import type { Statement, Writer } from "./statement.ts";

/**
 * The rows of a page, as columns `c0`, `c1`, … unless `presented` otherwise. An inner query finds them; the outer
 * one casts, counts and joins, so that this is done for the page alone and not for every row passed over.
 */
export function rowsSql(
  writer: Writer,
  request: RowsRequest,
  base: Statement | undefined,
  presented?: { names: readonly string[]; order: readonly OrderTerm[] },
): Statement {
  const { dialect } = writer;
  const { model, select, where, order, offset, limit } = request;
  const inner = Frame.over(writer, model);
  const columns = new Columns();
  const outer = pageFrame(writer, inner, columns, order);
  const shown = outputs(writer, select, outer.operand, presented?.names);
  const orderBy = (terms: readonly OrderTerm[]): string =>
    terms.map((term) => orderSql(dialect, term, outer.operand(term.operand))).join(", ");
  const outerOrder = orderBy(presented?.order ?? order);
  const outerJoins = outer.joins();

  const filter = where === ALWAYS ? [] : [inner.predicate(where)];
  const ranges = rangesOf(writer, inner, request);
  const sorted = new Map(order.map((term) => [term.operand, inner.operand(term.operand)]));
  const from = writer.from(model.table, base) + inner.joins();
  const selects = ranges.map((range) => {
    const conditions = [...filter, ...range.conditions];
    const by = range.order.map((term) => orderSql(dialect, term, sorted.get(term.operand) ?? ""));
    return `select ${columns} from ${from}${conditions.length > 0 ? ` where ${conditions.join(" and ")}` : ""} order by ${by.join(", ")}`;
  });
  const window = dialect.window(limit, offset);
  if (selects.length === 1) {
    return writer.finish(
      `select ${shown} from (${selects[0]}${window}) as _p${outerJoins} order by ${outerOrder}`,
    );
  }
  const each = dialect.window(offset + (limit ?? 0), 0);
  const bracketed = dialect.name === "postgres" || dialect.name === "mysql";
  const union = selects
    .map((sql) => (bracketed ? `(${sql}${each})` : `select * from (${sql}${each}) as ${writer.alias()}`))
    .join(" union all ");
  const merged = `from (${union}) as _p`;
  const page =
    outerJoins === "" && offset === 0 && !presented
      ? `${merged} order by ${outerOrder}${window}`
      : `from (select * ${merged} order by ${orderBy(order)}${window}) as _p${outerJoins} order by ${outerOrder}`;
  return writer.finish(`select ${shown} ${page}`);
}

export function countSql(
  writer: Writer,
  request: CountRequest,
  base: Statement | undefined,
  name = "c0",
): Statement {
  const { limit } = request;
  const from = countedSql(writer, request, base);
  const isMssql = writer.dialect.name === "mssql";
  const count = `select ${isMssql ? "count_big" : "count"}(*) as ${name}`;
  if (limit === undefined) return writer.finish(`${count} ${from}`);
  const some = isMssql ? `select top (${limit}) 1 as c0 ${from}` : `select 1 as c0 ${from} limit ${limit}`;
  return writer.finish(`${count} from (${some}) as _p`);
}

/** Asks Postgres's planner how many rows it expects. */
export function estimateSql(writer: Writer, request: CountRequest, base: Statement | undefined): Statement {
  return writer.finish(`explain select 1 ${countedSql(writer, request, base)}`);
}

function countedSql(writer: Writer, { model, where }: CountRequest, base: Statement | undefined): string {
  const frame = Frame.over(writer, model);
  const filter = frame.where(where);
  return `from ${writer.from(model.table, base)}${frame.joins()}${filter}`;
}

/** The first rows of a to-many relation for each of many parents, with the parent's link as the last column. */
export function includeSql(writer: Writer, request: RelatedRequest): Statement {
  const { dialect, bind } = writer;
  const { hop, links, select, order, limitEach, limit } = request;
  const { target, to, through } = hop.relation;
  const inner = Frame.over(writer, target);
  const expressions: string[] = [];
  const show = (sql: string): string => `c${expressions.indexOf(sql) + 1 || expressions.push(sql)}`;
  const outer = pageFrame(writer, inner, { add: show }, order);
  const shown = `${outputs(writer, select, outer.operand)}, ${dialect.output("_p.c0", to)} as c${select.length}`;
  const by = order.map((term) => orderSql(dialect, term, outer.operand(term.operand))).join(", ");
  const joins = outer.joins();
  const rows = `(${relatedSql(writer, hop, inner, expressions, ALWAYS)}) as _p`;
  const end = `order by ${by}${dialect.window(limit, 0)}`;
  if (dialect.name === "postgres") {
    // A lateral join stops at each parent's limit. The empty array lends the argument its column's type.
    const table = through?.table ?? target.table;
    const link = through
      ? `${writer.nameOf(table)}.${dialect.quote(through.from)}`
      : inner.operand({ field: to, via: [] });
    const parents = `unnest(coalesce(${bind(links)}, array(select ${link} from ${writer.from(table)} where false))) as _k(c0)`;
    const each = `select * from ${rows} where _p.c0 = _k.c0 order by ${by} limit ${limitEach}`;
    return writer.finish(`select ${shown} from ${parents} cross join lateral (${each}) as _p${joins} ${end}`);
  }
  const numbered = `select _p.*, row_number() over (partition by _p.c0 order by ${by}) as n from ${rows} where ${dialect.oneOf("_p.c0", to, links, bind)}`;
  return writer.finish(`select ${shown} from (${numbered}) as _p${joins} where _p.n <= ${limitEach} ${end}`);
}

/** The outer query's view of the inner one, `_p`. What is sorted by is worked out inside, and only there. */
function pageFrame(
  writer: Writer,
  inner: Frame,
  columns: Pick<Columns, "add">,
  order: readonly OrderTerm[],
): { operand(operand: Operand): string; joins(): string } {
  const frame = new Frame(writer, (field) => `_p.${columns.add(inner.operand({ field, via: [] }))}`);
  const sorted = order.map(({ operand }) => `_p.${columns.add(inner.operand(operand))}`);
  return {
    operand: (operand) =>
      sorted[order.findIndex((term) => isSameOperand(term.operand, operand))] ?? frame.operand(operand),
    joins: () => frame.joins(),
  };
}

function outputs(
  { dialect }: Writer,
  select: readonly Operand[],
  sqlOf: (operand: Operand) => string,
  names?: readonly string[],
): string {
  const nameOf = (i: number): string => (names ? dialect.quote(names[i] ?? "") : `c${i}`);
  return select.map((it, i) => `${dialect.output(sqlOf(it), it.field)} as ${nameOf(i)}`).join(", ");
}
