import { ExportFault, verifyExport } from "@daypass/audit-chain";
import { callerOf } from "../caller.ts";
import type { Run } from "../run.ts";
import { APPROVER } from "../story.ts";

export async function brokenChain({ stack: { db, apis, publicKey } }: Run): Promise<string[]> {
  // Counted first, because an export chains what the workers have left.
  const { rows } = await db.query(
    "SELECT (SELECT count(*)::int FROM audit_events) AS events, (SELECT count(*)::int FROM audit_chain) AS links",
  );
  const { events, links } = rows[0];
  const faults = events === links ? [] : [`There are ${events} events, and the workers chained ${links}.`];

  const download = await callerOf(
    apis.map(({ url }) => url),
    [],
  ).read(APPROVER, (api) => api.auditEvents.export("jsonl"));
  if (!download?.body) return [...faults, "The log could not be exported."];
  try {
    const { head } = await verifyExport(download.body.pipeThrough(new TextDecoderStream()), {
      keys: [publicKey],
    });
    return head.sequence >= events
      ? faults
      : [...faults, `The export has ${head.sequence} of ${events} events.`];
  } catch (error) {
    if (error instanceof ExportFault) return [...faults, error.message];
    throw error;
  }
}
