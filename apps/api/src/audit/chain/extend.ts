import { isCheckpoint, type Link, nextLink, signCheckpoint } from "@daypass/audit-chain";
import { type Database, inTransaction, type Transaction } from "../../platform/database.ts";
import type { AuditKeys } from "./keys.ts";
import { findHead, insertLinks, lastUnchained, lockChain, takeUnchained } from "./repository.ts";

const BATCH = 1000;

/** The head of the chain bears no signature of ours. Signing on from it would vouch for whatever was done to it. */
export class UntrustedChain extends Error {}

/**
 * Chains a batch of the waiting events, under one checkpoint, and says whether more may be waiting.
 * `upTo` leaves out what joined the queue after that position.
 */
export async function extendChain(db: Database, keys: AuditKeys, upTo?: string): Promise<boolean> {
  const last = upTo ?? (await lastUnchained(db));
  if (last === undefined) return false;
  return inTransaction(db, async (tx) => {
    await lockChain(tx);
    let link = await trustedHead(tx, keys);
    const { taken, events } = await takeUnchained(tx, last, BATCH);
    const links = events.map((event, index) => {
      link = nextLink(link, event);
      const checkpoint = index === events.length - 1 ? signCheckpoint(link, keys.signing) : null;
      return { ...link, event_id: event.id, checkpoint };
    });
    await insertLinks(tx, links);
    return taken === BATCH;
  });
}

async function trustedHead(tx: Transaction, keys: AuditKeys): Promise<Link> {
  const head = await findHead(tx);
  if (head.sequence === 0 || isCheckpoint(head, head.checkpoint, keys.trusted)) return head;
  throw new UntrustedChain(
    `The audit chain has stopped: event ${head.sequence} is not signed by AUDIT_SIGNING_KEY. If the key was ` +
      "replaced, put the old public key in AUDIT_RETIRED_KEYS. If not, the chain was tampered with.",
  );
}
