import { hash, type KeyObject } from "node:crypto";
import canonicalize from "canonicalize";
import { isSignedBy, signText } from "./keys.ts";

/** A place in the chain: how many events there are up to here, and the hash that covers them all. */
export interface Link {
  sequence: number;
  hash: string;
}

/** The chain before its first event. */
export const GENESIS: Link = { sequence: 0, hash: "0".repeat(64) };

/** The link of the event that follows `previous`. The event is hashed in its RFC 8785 form. */
export function nextLink(previous: Link, event: object): Link {
  return { sequence: previous.sequence + 1, hash: hash("sha256", previous.hash + canonicalize(event)) };
}

/** The signature that vouches for a link, and so for every event up to it. */
export function signCheckpoint(link: Link, key: KeyObject): string {
  return signText(checkpointText(link), key);
}

export function isCheckpoint(link: Link, signature: unknown, keys: readonly KeyObject[]): boolean {
  return isSignedBy(keys, checkpointText(link), signature);
}

function checkpointText(link: Link): string {
  return `daypass.checkpoint.v1 ${link.sequence} ${link.hash}`;
}
