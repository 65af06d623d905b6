import type { Outage } from "../inflict.ts";
import { type Run, STANDING } from "../run.ts";
import { stored } from "./stored.ts";

/** The promise for a target that has been failing. */
const RETRY_WITHIN_MS = 30_000;

/** A grant's times in milliseconds. What has not happened yet is at infinity. */
interface Span {
  id: string;
  access: string;
  starts: number;
  activated: number;
  due: number;
  ended: number;
}

export async function spansOf(run: Run): Promise<Span[]> {
  const ms = (time: string | null): number => (time ? Date.parse(time) : Number.POSITIVE_INFINITY);
  return (await stored(run, "grants")).map((grant) => ({
    id: grant.id,
    access: `${grant.entitlement_id}/${grant.user_id}`,
    starts: ms(grant.starts_at),
    activated: ms(grant.activated_at),
    due: Math.min(ms(grant.expires_at), ms(grant.revoked_at)),
    ended: ms(grant.ended_at),
  }));
}

/** Access that a target showed outside every grant, and grants that were left unended for longer than a fault excuses. */
export async function outlivingAccess(run: Run): Promise<string[]> {
  const spans = await spansOf(run);
  const byAccess = Map.groupBy(spans, ({ access }) => access);
  const faults = new Map<string, string>();
  for (const { from, to, access } of run.sightings) {
    for (const held of access) {
      if (held.endsWith(`/${STANDING}`) || faults.has(held)) continue;
      if (byAccess.get(held)?.some(({ starts, ended }) => starts <= to && from <= ended)) continue;
      faults.set(held, `${held} was in its target at ${new Date(to).toISOString()}, with no grant.`);
    }
  }
  for (const span of spans) {
    const calm = longestCalm(span, run.outages);
    if (calm <= RETRY_WITHIN_MS) continue;
    faults.set(
      span.id,
      `Grant ${span.id} outlived its end by ${Math.round(calm / 1000)} s with no fault in its way.`,
    );
  }
  return [...faults.values()];
}

/** Access that a target lacked under an active grant, or that the person had before Daypass. */
export async function missingAccess(run: Run): Promise<string[]> {
  const standing = ["vpn", "shop"].map((scope) => ({
    access: `${scope}/${STANDING}`,
    activated: 0,
    due: Number.POSITIVE_INFINITY,
  }));
  return [...standing, ...(await spansOf(run))].flatMap(({ access, activated, due }) => {
    const gap = run.sightings.find(
      (seen) => activated < seen.from && seen.to < due && !seen.access.has(access),
    );
    return gap ? `${access} was missing from its target at ${new Date(gap.from).toISOString()}.` : [];
  });
}

function longestCalm({ access, due, ended }: Span, outages: Outage[]): number {
  const inTheWay = ["worker", "Postgres", access.startsWith("vpn/") ? "webhook target" : "Postgres target"];
  const end = Math.min(ended, Date.now());
  let [since, longest] = [due, 0];
  for (const { part, from, to } of outages.toSorted((a, b) => a.from - b.from)) {
    if (!inTheWay.includes(part) || from > end) continue;
    longest = Math.max(longest, from - since);
    since = Math.max(since, to);
  }
  return Math.max(longest, end - since);
}
