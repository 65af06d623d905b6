// The baseline: the best SQL for each case, straight through `pg`. It reads no URL and writes no cursor.
import type pg from "pg";
import { type Contender, PAGE_SIZE } from "./cases.ts";

const COLUMNS = "id, title, status, priority, created_at, closed_at";
const SELECT = `SELECT ${COLUMNS} FROM tickets`;
const LIMIT = `LIMIT ${PAGE_SIZE + 1}`;
const NEWEST = `ORDER BY created_at DESC, id DESC ${LIMIT}`;
const URGENT = `ORDER BY priority, created_at DESC, id DESC ${LIMIT}`;
const CLOSED = `ORDER BY closed_at DESC, id DESC ${LIMIT}`;

const MIXED = `(${SELECT} WHERE priority = $1 AND (created_at, id) < ($2, $3) ${URGENT})
  UNION ALL (${SELECT} WHERE priority > $1 ${URGENT}) ${URGENT}`;
const NULLABLE = `(${SELECT} WHERE (closed_at, id) < ($1, $2) ${CLOSED})
  UNION ALL (${SELECT} WHERE closed_at IS NULL ${CLOSED}) ORDER BY closed_at DESC NULLS LAST, id DESC ${LIMIT}`;
const RELATED = `SELECT t.id, title, status, priority, created_at, closed_at, owner_id, name,
    (SELECT coalesce(json_agg(json_build_object('id', c.id, 'body', body) ORDER BY c.id), '[]')
      FROM comments c WHERE ticket_id = t.id) AS comments
  FROM tickets t LEFT JOIN owners o ON o.id = owner_id WHERE status = $1 ORDER BY created_at DESC, t.id DESC ${LIMIT}`;
const BY_OFFSET = `${SELECT} WHERE id IN (SELECT id FROM tickets ${NEWEST} OFFSET $1) ${NEWEST}`;

export function byHand(pool: pg.Pool): Contender {
  const page = async (sql: string, values: unknown[]) => ({
    items: (await pool.query(sql, values)).rows.slice(0, PAGE_SIZE),
  });

  async function withRelated() {
    const { items } = await page(RELATED, ["open"]);
    for (const item of items) item.owner = { id: item.owner_id, name: item.name };
    return { items };
  }

  async function counted(offset: number) {
    const [{ items }, { rows }] = await Promise.all([
      page(BY_OFFSET, [offset]),
      pool.query("SELECT count(*) FROM tickets"),
    ]);
    return { items, total: Number(rows[0].count) };
  }

  return async ({ sort, skipped, nullable, related, byOffset }, before) => {
    if (byOffset) return () => counted(skipped);
    if (related) return withRelated;
    if (!before) return () => page(`${SELECT} ${NEWEST}`, []);
    const values = sort
      .map(([column]) => before[column])
      .map((it) => (it instanceof Date ? it.toISOString() : it));
    const sql = nullable
      ? NULLABLE
      : sort.length > 2
        ? MIXED
        : `${SELECT} WHERE (created_at, id) < ($1, $2) ${NEWEST}`;
    return () => page(sql, values);
  };
}
