import type { AccessRequest, AuditEvent, Grant } from "@daypass/contract";
import type { Run } from "../run.ts";

interface Rows {
  access_requests: Omit<AccessRequest, "can">;
  grants: Omit<Grant, "can" | "overdue">;
  audit_events: Pick<AuditEvent, "id" | "time" | "subject" | "data">;
}

/** A table's rows as the API spells them. They are read past the API, which is what is being checked. */
export async function stored<Table extends keyof Rows>({ stack }: Run, table: Table): Promise<Rows[Table][]> {
  const { rows } = await stack.db.query(`SELECT * FROM ${table} ORDER BY id`);
  return JSON.parse(JSON.stringify(rows));
}
