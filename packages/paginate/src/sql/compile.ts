import type { CountRequest, RelatedRequest, RowsRequest } from "../page/source.ts";
import type { OrderTerm } from "../plan/order.ts";
import { ALWAYS, isSameOperand, type Operand } from "../plan/predicate.ts";
import { Columns, Frame, relatedSql } from "./frame.ts";
import { orderSql } from "./order-sql.ts";
import { rangesOf } from "./ranges.ts";
import type { Statement, Writer } from "./statement.ts";

/**
 * The rows of a page, as columns `c0`, `c1`, … in the order of `select`. An inner query finds them; the outer
 * one casts, counts and joins, so that this is done for the page alone and not for every row passed over.
 */
export function rowsSql(writer: Writer, request: RowsRequest, base: Statement | undefined): Statement {
  const { dialect } = writer;
  const { model, select, where, order, offset, limit } = request;
  const inner = Frame.over(writer, model);
  const columns = new Columns();
  const outer = pageFrame(writer, inner, columns, order);
  const shown = outputs(writer, select, outer.operand);
  const outerOrder = order.map((term) => orderSql(dialect, term, outer.operand(term.operand))).join(", ");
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
    outerJoins === "" && offset === 0
      ? `${merged} order by ${outerOrder}${window}`
      : `from (select * ${merged} order by ${outerOrder}${window}) as _p${outerJoins} order by ${outerOrder}`;
  return writer.finish(`select ${shown} ${page}`);
}

/** Counts as `c0`; or, for an estimate, selects the rows that would be counted. */
export function countSql(
  writer: Writer,
  request: CountRequest,
  base: Statement | undefined,
  rowsOnly = false,
): Statement {
  const { model, where, limit } = request;
  const frame = Frame.over(writer, model);
  const filter = frame.where(where);
  const from = `from ${writer.from(model.table, base)}${frame.joins()}${filter}`;
  if (rowsOnly) return writer.finish(`select 1 ${from}`);
  const isMssql = writer.dialect.name === "mssql";
  const count = `select ${isMssql ? "count_big" : "count"}(*) as c0`;
  if (limit === undefined) return writer.finish(`${count} ${from}`);
  const some = isMssql ? `select top (${limit}) 1 as c0 ${from}` : `select 1 as c0 ${from} limit ${limit}`;
  return writer.finish(`${count} from (${some}) as _p`);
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
): string {
  return select.map((operand, i) => `${dialect.output(sqlOf(operand), operand.field)} as c${i}`).join(", ");
}
