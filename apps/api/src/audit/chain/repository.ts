import { GENESIS, type Link } from "@daypass/audit-chain";
import type { AuditEvent } from "@daypass/contract";
import { type ColumnType, type GeneratedAlways, sql } from "kysely";
import type { Database, Transaction } from "../../platform/database.ts";
import { EVENT_COLUMNS, eventIn } from "../repository.ts";

declare module "../../platform/database.ts" {
  interface Tables {
    audit_unchained: { position: GeneratedAlways<string>; event_id: string };
    audit_chain: {
      sequence: ColumnType<string, number, never>;
      event_id: string;
      hash: string;
      checkpoint: string | null;
    };
  }
}

export interface StoredLink extends Link {
  checkpoint: string | null;
}

/** Only one process extends the chain at a time. Nothing that records an event takes this lock. */
export async function lockChain(tx: Transaction): Promise<void> {
  await sql`select pg_advisory_xact_lock(hashtext('daypass audit chain'))`.execute(tx);
}

export async function findHead(db: Database): Promise<StoredLink> {
  const head = await db
    .selectFrom("audit_chain")
    .selectAll()
    .orderBy("sequence", "desc")
    .limit(1)
    .executeTakeFirst();
  return head ? linkIn(head) : { ...GENESIS, checkpoint: null };
}

/** The position of the newest event that waits to be chained, if one does. */
export async function lastUnchained(db: Database): Promise<string | undefined> {
  const last = db.selectFrom("audit_unchained").select("position").orderBy("position", "desc").limit(1);
  return (await last.executeTakeFirst())?.position;
}

export async function countUnchained(db: Database, upTo?: string): Promise<number> {
  const all = db.selectFrom("audit_unchained").select((eb) => eb.fn.countAll<string>().as("count"));
  const { count } = await (upTo ? all.where("position", "<=", upTo) : all).executeTakeFirstOrThrow();
  return Number(count);
}

/** Takes the oldest waiting events off the queue. One that has been deleted meanwhile is left out. */
export async function takeUnchained(
  tx: Transaction,
  upTo: string,
  limit: number,
): Promise<{ taken: number; events: AuditEvent[] }> {
  const oldest = tx
    .selectFrom("audit_unchained")
    .select("position")
    .where("position", "<=", upTo)
    .orderBy("position")
    .limit(limit);
  const taken = await tx
    .deleteFrom("audit_unchained")
    .where("position", "=", sql<string>`any(array${oldest})`)
    .returningAll()
    .execute();
  const ids = taken.sort((a, b) => Number(a.position) - Number(b.position)).map(({ event_id }) => event_id);
  const events = await findEvents(tx, ids);
  return { taken: taken.length, events: ids.flatMap((id) => events.get(id) ?? []) };
}

export async function insertLinks(
  tx: Transaction,
  links: (StoredLink & { event_id: string })[],
): Promise<void> {
  await sql`insert into audit_chain select * from json_populate_recordset(null::audit_chain, ${JSON.stringify(links)})`.execute(
    tx,
  );
}

/** The links from `first` to `last`, each with its event. One whose event has been deleted is left out. */
export async function findChained(
  db: Database,
  first: number,
  last: number,
): Promise<{ link: StoredLink; event: AuditEvent }[]> {
  const rows = await db
    .selectFrom("audit_chain")
    .selectAll()
    .where((eb) => eb.between("sequence", String(first), String(last)))
    .orderBy("sequence")
    .execute();
  const events = await findEvents(
    db,
    rows.map(({ event_id }) => event_id),
  );
  return rows.flatMap((row) => {
    const event = events.get(row.event_id);
    return event ? [{ link: linkIn(row), event }] : [];
  });
}

async function findEvents(db: Database, ids: string[]): Promise<Map<string, AuditEvent>> {
  const rows = await db
    .selectFrom("audit_events")
    .select(EVENT_COLUMNS)
    .where("id", "=", sql<string>`any(${ids})`)
    .execute();
  return new Map(rows.map((row) => [row.id, eventIn(row)]));
}

function linkIn(row: { sequence: string; hash: string; checkpoint: string | null }): StoredLink {
  return { sequence: Number(row.sequence), hash: row.hash, checkpoint: row.checkpoint };
}
