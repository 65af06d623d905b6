import type { Run } from "../run.ts";
import { stored } from "./stored.ts";

/** What each write sets, and nothing later may change. */
const DECISION = ["status", "decided_by", "decided_at", "decision_reason", "expires_at"];
const SETS: Record<string, string[]> = {
  "access_request.created": ["purpose", "scope", "justification", "requester_id", "created_at"],
  "access_request.approved": DECISION,
  "access_request.denied": DECISION,
  "access_request.cancelled": DECISION,
  "grant.revoked": ["revoked_by", "revoked_at", "revoke_reason"],
};

export async function lostWrites(run: Run): Promise<string[]> {
  const requests = await stored(run, "access_requests");
  const rows = new Map([...requests, ...(await stored(run, "grants"))].map((row) => [row.id, row]));
  const traces = new Set((await stored(run, "audit_events")).map(({ data }) => data.trace_id));
  const lost = run.writes.flatMap(({ action, result }) => {
    if (!result.ok) {
      const { code, trace_id = "" } = result.problem;
      return code !== "permission_denied" || traces.has(trace_id)
        ? []
        : `The refusal in trace ${trace_id} has no event.`;
    }
    const row = rows.get(result.data.id);
    const what = `${action} of ${result.data.id} was acknowledged`;
    if (!row) return `${what}, and its row is missing.`;
    const changed = SETS[action]?.filter(
      (member) => Reflect.get(row, member) !== Reflect.get(result.data, member),
    );
    return changed?.length === 0 ? [] : `${what}, and its ${changed?.join(", ")} differs.`;
  });
  const repeated = Map.groupBy(requests, ({ purpose }) => purpose)
    .values()
    .filter((same) => same.length > 1)
    .map((same) => `One idempotency key filed ${same.map(({ id }) => id).join(" and ")}.`);
  return [...lost, ...repeated];
}
