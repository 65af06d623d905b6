import { createPublicKey, type KeyObject } from "node:crypto";
import { signingKeyOf } from "@daypass/audit-chain";
import type { Settings } from "../../platform/settings.ts";

export interface AuditKeys {
  signing: KeyObject;
  /** The signing key's public half, then the retired keys. */
  trusted: KeyObject[];
}

export function auditKeysOf(settings: Pick<Settings, "AUDIT_SIGNING_KEY" | "AUDIT_RETIRED_KEYS">): AuditKeys {
  const signing = signingKeyOf(settings.AUDIT_SIGNING_KEY);
  return { signing, trusted: [createPublicKey(signing), ...settings.AUDIT_RETIRED_KEYS] };
}
