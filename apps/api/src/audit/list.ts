import type { AuditEvent, Page } from "@daypass/contract";
import { defineList } from "@daypass/paginate";
import { sqlSource } from "@daypass/paginate/sql";
import type { Database } from "../platform/database.ts";
import { NAME, TEXT, TIME, UUID } from "../platform/list-fields.ts";

const list = defineList({
  table: "audit_events",
  key: "id",
  fields: {
    specversion: { type: "text", sql: "'1.0'" },
    id: UUID,
    source: TEXT,
    type: TEXT,
    subject: NAME,
    time: { ...TIME, sort: true },
    datacontenttype: { type: "text", sql: "'application/json'" },
    traceparent: TEXT,
    data: { type: "json" },
    action: NAME,
    actor_id: NAME,
    outcome: { type: "enum", values: ["success", "denied"], filter: true },
  },
  // The last three fields are for filtering: they are no attributes of a CloudEvent.
  defaultFields: "specversion,id,source,type,subject,time,datacontenttype,traceparent,data",
  defaultSort: "-time",
});

export const eventListParameters = list.openApiParameters();

export async function pageOfEvents(db: Database, url: string): Promise<Page<AuditEvent>> {
  // A list cannot know the shape of a JSON column.
  return (await list.page(sqlSource(db), list.parse(url))) as unknown as Page<AuditEvent>;
}
