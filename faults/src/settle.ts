import { setTimeout as sleep } from "node:timers/promises";
import type { Stack } from "./stack/stack.ts";

/** Longer than the longest pause before a retry, plus an attempt that hangs. */
const PATIENCE_MS = 60_000;

/** The person whose grants are meant to last beyond the run. */
export const KEEPER = "keeper";

const WAITING = `
  SELECT what FROM (VALUES
    ('a request is still pending', EXISTS (SELECT FROM access_requests WHERE status = 'pending')),
    ('a grant has not started or ended', EXISTS (
      SELECT FROM grants WHERE status <> CASE user_id WHEN '${KEEPER}' THEN 'active' ELSE 'ended' END)),
    ('an event is not chained', EXISTS (SELECT FROM audit_unchained)),
    ('a delivery waits', EXISTS (SELECT FROM deliveries))) each (what, waits)
  WHERE waits`;

/** Waits until the workers have done all that there is to do. It gives what they left undone. */
export function settle(stack: Stack, patienceMs = PATIENCE_MS): Promise<string[]> {
  return outwait(stack, WAITING, [], patienceMs);
}

/** Waits until a query gives no `what`, and gives those that are left when patience ends. */
export async function outwait(
  { db }: Stack,
  query: string,
  values: unknown[],
  patienceMs = PATIENCE_MS,
): Promise<string[]> {
  const deadline = Date.now() + patienceMs;
  for (;;) {
    const { rows } = await db.query<{ what: string }>(query, values);
    if (rows.length === 0 || Date.now() > deadline) return rows.map(({ what }) => what);
    await sleep(100);
  }
}
