import { AppError } from "@daypass/errors";
import type { Model } from "../list/model.ts";
import { and } from "../plan/predicate.ts";
import { resolveScope, resolveScopes } from "../plan/scopes.ts";
import { quoted, refuse } from "../query/fault.ts";
import { isRecord } from "../query/json.ts";
import type { Query } from "../query/query.ts";
import type { KyselyLike } from "../sql/kysely.ts";
import { sqlSource } from "../sql/sql-source.ts";
import type { Members } from "./body.ts";
import { type Cell, cellsOf, referencesOf, writableField } from "./cells.ts";
import { refusalOf } from "./constraint.ts";
import { type Found, findRow, lookUp, type View } from "./find-row.ts";
import { changeTable, type Table } from "./table.ts";

const NO_INCLUDES: Query = { include: [] };

export async function createRow(db: KyselyLike, view: View, members: Members): Promise<Found> {
  const { model } = view;
  const cells = cellsOf(model, { ...impliedBy(view.scope, model), ...members });
  return changeTable(db, model, async (table) => {
    await checkReferences(table, view, cells);
    return stillInScope(table, view, await table.insert(cells));
  }).catch((error) => Promise.reject(refusalOf(error, model, false)));
}

export async function updateRow(db: KyselyLike, view: View, id: string, members: Members): Promise<void> {
  const { model } = view;
  const cells = cellsOf(model, members);
  await withLockedRow(db, view, id, async (table, key) => {
    const changes = cells.filter(({ field, value }) => {
      if (field === model.key && value !== key) refuse(field.name, "A row's key cannot be changed.");
      return field !== model.key;
    });
    await checkReferences(table, view, changes);
    if (changes.length > 0) await table.update(key, changes);
    await stillInScope(table, view, key, NO_INCLUDES);
  }).catch((error) => Promise.reject(refusalOf(error, model, false)));
}

export async function deleteRow(db: KyselyLike, view: View, id: string): Promise<void> {
  await withLockedRow(db, view, id, (table, key) => table.delete(key)).catch((error) =>
    Promise.reject(refusalOf(error, view.model, true)),
  );
}

async function withLockedRow(
  db: KyselyLike,
  view: View,
  id: string,
  work: (table: Table, key: unknown) => Promise<unknown>,
): Promise<void> {
  const { key } = await lookUp(sqlSource(db), view, id, NO_INCLUDES);
  await changeTable(db, view.model, async (table) => {
    await table.lock(key);
    // It may have left the scope before the lock was ours.
    await lookUp(table.source, view, id, NO_INCLUDES, key);
    await work(table, key);
  });
}

/** The written row is tested by the same SQL that lists it, so a scope of any shape holds. */
async function stillInScope(table: Table, view: View, key: unknown, shown?: Query): Promise<Found> {
  const found = await findRow(table.source, view, { [view.model.key.name]: key }, shown);
  if (found) return found;
  throw new AppError(
    "permission_denied",
    "This would put the row outside what you may reach. Nothing was changed.",
  );
}

/** A row that its relation's scope hides is refused in the same words as one that does not exist. */
async function checkReferences({ source }: Table, view: View, cells: Cell[]): Promise<void> {
  const { access } = resolveScopes(view.model, view);
  for (const relation of referencesOf(view.model)) {
    const { target, from, name } = relation;
    const cell = cells.find(({ field }) => field.column === from.column);
    if (!cell || cell.value === null) continue;
    const where = and([
      access.scopeOf(relation),
      resolveScope(target, { [target.key.name]: cell.value }, name),
    ]);
    if ((await source.count({ model: target, where, limit: 1 })) === 0) {
      refuse(cell.field.name, `No ${name} has the ${target.key.name} ${quoted(cell.value)}.`);
    }
  }
}

/** What a scope such as `{ tenant: "a" }` or `{ author: { id: "7" } }` says that a new row must hold. */
function impliedBy(scope: unknown, model: Model): Members {
  const implied = Object.entries(isRecord(scope) ? scope : {}).map(([name, value]): [string, unknown] => {
    const reference = referencesOf(model).find((it) => it.name === name);
    return reference && isRecord(value)
      ? [reference.from.name, value[reference.target.key.name]]
      : [name, value];
  });
  return Object.fromEntries(
    implied.filter(([name, value]) => {
      const type = writableField(model, name)?.type;
      return type && type !== "text[]" && value !== undefined && typeof value !== "object";
    }),
  );
}
