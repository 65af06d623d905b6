import { AppError } from "@daypass/errors";
import type { Field, Model } from "../list/model.ts";
import { fetchPage } from "../page/fetch-page.ts";
import type { Source } from "../page/source.ts";
import { planQuery } from "../plan/plan.ts";
import { and } from "../plan/predicate.ts";
import { resolveScope, type Scoping } from "../plan/scopes.ts";
import { quoted } from "../query/fault.ts";
import type { Query } from "../query/query.ts";
import { readValue } from "../values/read-value.ts";

/** What one request may see of a list. */
export interface View extends Scoping {
  readonly model: Model;
  readonly lookup: Field;
}

export interface Found {
  readonly item: Record<string, unknown>;
  readonly key: unknown;
  /** Its value of the lookup field. */
  readonly id: unknown;
}

/** The row within the scope that has these values, if there is one. */
export async function findRow(
  source: Source,
  view: View,
  values: object,
  shown: Query = {},
): Promise<Found | undefined> {
  const { model, lookup } = view;
  const query = { ...shown, size: 1 };
  const plan = planQuery(model, query, view);
  // Not as a part of the scope, which would also narrow an include that leads back to this table.
  const where = and([plan.where, resolveScope(model, values, "lookup")]);
  const { items, extras, meta } = await fetchPage(source, { ...plan, where }, query, {
    also: [model.key.name, lookup.name],
  });
  if (items.length > 1 || meta.has_next)
    throw new AppError("conflict", `More than one row has this ${lookup.name}.`);
  return items[0] && { item: items[0], key: extras[0]?.[model.key.name], id: extras[0]?.[lookup.name] };
}

/** The row that a path names. One outside the scope is not found, like one that does not exist. */
export async function lookUp(
  source: Source,
  view: View,
  id: string,
  shown?: Query,
  key?: unknown,
): Promise<Found> {
  const { model, lookup } = view;
  const value = readValue(lookup, id, model.timeZone);
  const values = { [lookup.name]: value, ...(key === undefined ? {} : { [model.key.name]: key }) };
  const found = value !== undefined && (await findRow(source, view, values, shown));
  if (found) return found;
  throw new AppError("not_found", `No row has the ${lookup.name} ${quoted(id)}.`);
}
