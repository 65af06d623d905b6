import type {
  AccessRequest,
  ApproveRequest,
  DenyRequest,
  NewAccessRequest,
  TimelineEntry,
} from "./access-requests.ts";
import type { AuditEvent } from "./audit.ts";
import type { CatalogPage } from "./catalog.ts";
import type { Grant, ReviewGrant, RevokeGrant } from "./grants.ts";
import type { Me } from "./me.ts";
import type { Page } from "./page.ts";
import { type ClientOptions, createTransport, type ListQuery } from "./transport.ts";

export type Client = ReturnType<typeof createClient>;

/** A client of the Daypass API. No call throws: each resolves to a `Result`. */
export function createClient(options: ClientOptions) {
  const send = createTransport(options);
  return {
    me: () => send<Me>("GET", ["me"]),
    accessRequests: {
      list: (query?: ListQuery) => send<Page<AccessRequest>>("GET", ["access-requests"], { query }),
      get: (id: string) => send<AccessRequest>("GET", ["access-requests", id]),
      timeline: (id: string, query?: ListQuery) =>
        send<Page<TimelineEntry>>("GET", ["access-requests", id, "timeline"], { query }),
      create: (body: NewAccessRequest, idempotencyKey?: string) =>
        send<AccessRequest>("POST", ["access-requests"], {
          body,
          headers: idempotencyKey ? { "idempotency-key": idempotencyKey } : undefined,
        }),
      approve: (id: string, body: ApproveRequest = {}) =>
        send<AccessRequest>("POST", ["access-requests", id, "approve"], { body }),
      deny: (id: string, body: DenyRequest) =>
        send<AccessRequest>("POST", ["access-requests", id, "deny"], { body }),
      cancel: (id: string) => send<AccessRequest>("POST", ["access-requests", id, "cancel"]),
    },
    catalog: {
      list: (query?: ListQuery) => send<CatalogPage>("GET", ["catalog"], { query }),
    },
    grants: {
      list: (query?: ListQuery) => send<Page<Grant>>("GET", ["grants"], { query }),
      get: (id: string) => send<Grant>("GET", ["grants", id]),
      revoke: (id: string, body: RevokeGrant) => send<Grant>("POST", ["grants", id, "revoke"], { body }),
      review: (id: string, body: ReviewGrant) => send<Grant>("POST", ["grants", id, "review"], { body }),
    },
    auditEvents: {
      list: (query?: ListQuery) => send<Page<AuditEvent>>("GET", ["audit-events"], { query }),
    },
  };
}
