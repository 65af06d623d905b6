import type { AuditEvent } from "@daypass/contract";
import type { Caller } from "../platform/caller.ts";
import {
  afterCommit,
  type Database,
  databaseTime,
  inTransaction,
  type Transaction,
} from "../platform/database.ts";
import type { Logger } from "../platform/logger.ts";
import { type Change, eventOf } from "./event.ts";
import { insertEvent } from "./repository.ts";

/** Is told of each event inside the event's own transaction, so what it queues commits with the change. */
export type Subscriber = (tx: Transaction, event: AuditEvent) => Promise<void>;

export interface Refusal extends Pick<Change, "subject" | "resource"> {
  actor: Caller;
  /** The action that would have been recorded, such as `access_request.approved`. */
  attempted: string;
  /** The resource as it stands, and stays; null if there is none yet. */
  current: object | null;
  reason: string;
}

export interface Recorder {
  /** Records a change in the transaction that makes it. `time` is the change's own, if it has read the clock. */
  record(tx: Transaction, change: Change, time?: string): Promise<void>;
  /** Records a write that Cerbos did not allow, as `<kind>.refused`. */
  recordRefusal(refusal: Refusal): Promise<void>;
}

export function createRecorder(db: Database, log: Logger, subscribers: readonly Subscriber[] = []): Recorder {
  // Audit lines are printed whatever LOG_LEVEL says.
  const lines = log.child({}, { level: "info" });

  const record: Recorder["record"] = async (tx, change, time) => {
    const event = eventOf(change, time ?? (await databaseTime(tx)));
    await insertEvent(tx, event);
    for (const subscriber of subscribers) await subscriber(tx, event);
    afterCommit(tx, () => lines.info({ event }, "audit"));
  };

  return {
    record,
    recordRefusal: ({ current, ...refusal }) =>
      inTransaction(db, (tx) =>
        record(tx, {
          ...refusal,
          action: `${refusal.resource.kind}.refused`,
          before: current,
          after: current,
        }),
      ),
  };
}
