import { refuse } from "../query/fault.ts";
import type { Query } from "../query/query.ts";
import type { KyselyLike } from "../sql/kysely.ts";
import { sqlSource } from "../sql/sql-source.ts";
import { cellsOf, type Members } from "./cells.ts";
import { refusalOf } from "./constraint.ts";
import { type Found, findRow, lookUp, type View } from "./find-row.ts";
import { changeTable, type Table } from "./table.ts";
import { checkCells, impliedBy, refuseOutsideScope } from "./write-scope.ts";

const NO_INCLUDES: Query = { include: [] };

export async function createRow(db: KyselyLike, view: View, members: Members): Promise<Found> {
  const { model } = view;
  const cells = cellsOf(model, { ...impliedBy(view.scope, model), ...members });
  return changeTable(db, model, async (table) => {
    await checkCells(table.source, view, cells);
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
    await checkCells(table.source, view, changes);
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
  return found ?? refuseOutsideScope();
}
