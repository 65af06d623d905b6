import { type KeyObject, randomUUID } from "node:crypto";
import type { AuditEvent } from "@daypass/contract";
import canonicalize from "canonicalize";
import type { Link } from "./chain.ts";
import { isSignedBy, signText } from "./keys.ts";

// An export is a run of CloudEvents: each event with its link as extension attributes, then a closing record.

export type EventRecord = AuditEvent & { sequence: string; chainhash: string; checkpoint?: string };

export const CLOSING_TYPE = "daypass.export.closed.v1";

/** Says where the log ended when it was exported. Without it, a file cut at a checkpoint would look whole. */
export interface ClosingRecord {
  specversion: "1.0";
  id: string;
  source: string;
  type: typeof CLOSING_TYPE;
  time: string;
  /** `unchained` counts events that were stored but could not be chained, and so are not in the export. */
  data: { events: number; hash: string; unchained: number };
  signature: string;
}

export type ExportRecord = EventRecord | ClosingRecord;

export function eventRecord(event: AuditEvent, link: Link, checkpoint: string | null): EventRecord {
  return {
    ...event,
    sequence: spellSequence(link.sequence),
    chainhash: link.hash,
    ...(checkpoint ? { checkpoint } : {}),
  };
}

/** CloudEvents compares `sequence` as text, so it is padded. */
export function spellSequence(sequence: number): string {
  return String(sequence).padStart(16, "0");
}

export function closingRecord(head: Link, unchained: number, time: string, key: KeyObject): ClosingRecord {
  const data = { events: head.sequence, hash: head.hash, unchained };
  const record = {
    specversion: "1.0",
    id: randomUUID(),
    source: "urn:daypass",
    type: CLOSING_TYPE,
    time,
    data,
  } as const;
  return { ...record, signature: signText(closingText(record), key) };
}

export function isSignedClosing(
  record: Record<string, unknown>,
  keys: readonly KeyObject[],
): record is Record<string, unknown> & ClosingRecord {
  const { signature, ...signed } = record;
  return isSignedBy(keys, closingText(signed), signature);
}

function closingText(record: object): string {
  return `daypass.export.v1 ${canonicalize(record)}`;
}
