import type { PageOptions } from "../list/define-list.ts";
import type { DialectName } from "../list/definition.ts";
import type { Declared } from "../list/inferred.ts";
import type { Model } from "../list/model.ts";
import { checkOptionNames } from "../page/check-call.ts";
import { readsOf } from "../page/read-page.ts";
import { planQuery } from "../plan/plan.ts";
import type { Shape } from "../plan/selection.ts";
import { refuse } from "../query/fault.ts";
import type { Query } from "../query/query.ts";
import { checkQueryShape } from "../query/shape.ts";
import { countSql, rowsSql } from "./compile.ts";
import { dialectNamed } from "./dialects/index.ts";
import { baseOf, type SqlOptions } from "./sql-source.ts";
import { type Statement, writerOf } from "./statement.ts";

export interface CompileOptions<L>
  extends Pick<PageOptions<L>, "scope" | "scopes">,
    Pick<SqlOptions, "from"> {
  readonly dialect: DialectName;
}

/** The statement for a page's rows, and the one that counts the whole list as the column `count`. */
export interface CompiledList extends Statement {
  readonly count: Statement;
}

/**
 * The SQL of a query, without running it. It gives exactly the page's rows, in order, with a column named
 * for each field (`title`, `author.name`).
 */
export function compileSql<L extends Declared<unknown, unknown> & { readonly model: Model }>(
  { model }: L,
  query: Query,
  options: CompileOptions<L>,
): CompiledList {
  checkQueryShape(query);
  checkOptionNames("compileSql", options, ["dialect", "from", "scope", "scopes"]);
  const dialect = dialectNamed(options.dialect);
  const plan = planQuery(model, query, options);
  const { rows, count = { model, where: plan.where, limit: undefined } } = readsOf(plan);
  const columns = columnsOf(plan.view.selection.shape, "", query.names?.include ?? "include");
  const request = {
    ...rows,
    select: columns.flatMap(({ at }) => rows.select[at] ?? []),
    limit: plan.size === "all" ? undefined : plan.size,
  };
  const base = baseOf(options, model);
  return {
    ...rowsSql(writerOf(dialect), request, base, { names: columns.map((it) => it.name), order: plan.order }),
    count: countSql(writerOf(dialect), count, base, dialect.quote("count")),
  };
}

function columnsOf(
  { fields, relations }: Shape,
  prefix: string,
  parameter: string,
): { name: string; at: number }[] {
  return [
    ...fields.map(({ field, at }) => ({ name: prefix + field.name, at })),
    ...relations.flatMap((relation) =>
      "shape" in relation
        ? columnsOf(relation.shape, `${prefix}${relation.name}.`, parameter)
        : refuse(
            parameter,
            `"${relation.path}" has many rows, which one statement cannot include. Leave it out.`,
          ),
    ),
  ];
}
