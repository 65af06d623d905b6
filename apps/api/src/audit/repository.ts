import type { AuditEvent } from "@daypass/contract";
import type { ColumnType } from "kysely";
import type { Transaction } from "../platform/database.ts";

declare module "../platform/database.ts" {
  interface Tables {
    audit_events: Pick<AuditEvent, "id" | "source" | "type" | "subject" | "time" | "traceparent"> & {
      action: string;
      actor_id: string;
      outcome: AuditEvent["data"]["outcome"];
      data: ColumnType<AuditEvent["data"], string, never>;
    };
  }
}

export async function insertEvent(tx: Transaction, event: AuditEvent): Promise<void> {
  const { id, source, type, subject, time, traceparent, data } = event;
  await tx
    .insertInto("audit_events")
    .values({
      id,
      source,
      type,
      subject,
      time,
      traceparent,
      action: data.action,
      actor_id: data.actor.id,
      outcome: data.outcome,
      data: JSON.stringify(data),
    })
    .execute();
}
