import { metrics } from "@opentelemetry/api";
import type { Database } from "../../platform/database.ts";
import type { Loop } from "../../platform/loops.ts";
import { extendChain } from "./extend.ts";
import type { AuditKeys } from "./keys.ts";
import { countUnchained } from "./repository.ts";

export function chainLoop({ db, auditKeys }: { db: Database; auditKeys: AuditKeys }): Loop {
  return { name: "audit chain", everyMs: 250, run: () => extendChain(db, auditKeys) };
}

/** The server reports this as well as the worker, since it matters most when no worker runs. */
export function observeChain(db: Database): void {
  metrics
    .getMeter("daypass")
    .createObservableGauge("daypass.audit.queue_depth", { unit: "{event}" })
    .addCallback(async (result) => result.observe(await countUnchained(db)));
}
