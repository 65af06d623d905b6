import { spansOf } from "./checks/access.ts";
import { stored } from "./checks/stored.ts";
import type { Run } from "./run.ts";

/** How much the run did, and how much of that its faults got in the way of. */
export async function tallyOf(run: Run): Promise<Record<string, number>> {
  const { writes, outages, stack } = run;
  const events = await stored(run, "audit_events");
  const ended = (await spansOf(run)).filter((span) => Number.isFinite(span.ended));
  const { accepted } = stack.receiver;
  return {
    faults: outages.length,
    "writes acknowledged": writes.filter(({ result }) => result.ok).length,
    "attempts that had to be repeated": writes.filter(
      ({ result }) => !result.ok && result.problem.code === "unavailable",
    ).length,
    events: events.length,
    "events delivered more than once": accepted.length - new Set(accepted.map(({ id }) => id)).size,
    "grants ended": ended.length,
    "starts and ends that a target failed": events.filter(({ data }) => data.action === "grant.failed")
      .length,
    "seconds late, the worst end": Math.round(
      ended.reduce((worst, span) => Math.max(worst, span.ended - span.due), 0) / 1000,
    ),
  };
}
