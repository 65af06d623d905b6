import { type ApiToken, type CreatedToken, type NewToken, TOKEN_LIMITS } from "@daypass/contract";
import { AppError, validationError } from "@daypass/errors";
import { v7 as uuidv7 } from "uuid";
import type { Resource } from "../../platform/authorizer.ts";
import type { Caller } from "../../platform/caller.ts";
import { type Database, databaseTime, inTransaction, type Transaction } from "../../platform/database.ts";
import { addMinutes, isAfter } from "../../platform/time.ts";
import { holdStanding, type Proof } from "../admit.ts";
import type { Dependencies } from "../dependencies.ts";
import type { Lookups } from "../lookups.ts";
import { hashOf, newSecret, TOKEN_PREFIX } from "../secret.ts";
import { countUnexpiredTokens, deleteTokens, findToken, insertToken, noteUse } from "./repository.ts";

/** The rules are in cerbos/policies/api_token.yaml. */
export const KIND = "api_token";
const DAY_MINUTES = 24 * 60;

export async function createToken(
  deps: Dependencies,
  caller: Caller,
  input: NewToken,
): Promise<CreatedToken> {
  const id = uuidv7();
  const allowed = await deps.authorizer.check(caller, resourceOf(id, caller.id, caller), ["create"]);
  if (!allowed.create) {
    const reason = caller.tokenId
      ? "An API token cannot make another. Sign in, and make one at /settings/tokens."
      : "Your roles do not allow you to make an API token.";
    const attempted = `${KIND}.created`;
    await deps.audit.recordRefusal({ ...about(id), actor: caller, attempted, current: null, reason });
    throw new AppError("permission_denied", reason);
  }

  return inTransaction(deps.db, async (tx) => {
    // Held alone, so that two calls at once cannot both take the last place.
    await holdStanding(tx, caller, "update");
    const now = await databaseTime(tx);
    const after: ApiToken = {
      id,
      owner_id: caller.id,
      name: input.name,
      roles: caller.roles,
      created_at: now,
      expires_at: expiryOf(input, now),
      last_used_at: null,
    };
    if ((await countUnexpiredTokens(tx, caller.id)) >= TOKEN_LIMITS.perPerson) {
      throw new AppError("conflict", `You already have ${TOKEN_LIMITS.perPerson} tokens. Revoke one first.`);
    }
    const token = newSecret(TOKEN_PREFIX);
    await insertToken(tx, after, hashOf(token));
    const action = `${KIND}.created`;
    await deps.audit.record(tx, { ...about(id), action, actor: caller, before: null, after }, now);
    return { ...after, token };
  });
}

export async function revokeToken(deps: Dependencies, caller: Caller, id: string): Promise<void> {
  const current = await findToken(deps.db, id);
  // Cerbos is asked either way, so that neither the time taken nor an outage tells which ids exist.
  const resource = resourceOf(id, current?.owner_id ?? caller.id, caller);
  const allowed = await deps.authorizer.check(caller, resource, ["revoke"]);
  if (!current) throw noSuchToken();
  if (!allowed.revoke) {
    const reason = "Only its owner may revoke a token.";
    const attempted = `${KIND}.revoked`;
    await deps.audit.recordRefusal({ ...about(id), actor: caller, attempted, current, reason });
    throw noSuchToken();
  }
  await inTransaction(deps.db, async (tx) => {
    const [before] = await deleteTokens(tx, "id", id);
    if (!before) throw noSuchToken();
    await deps.audit.record(tx, {
      ...about(id),
      action: `${KIND}.revoked`,
      actor: caller,
      before,
      after: null,
    });
  });
}

/** Revokes every token of a person. The caller has asked Cerbos whether `actor` may. */
export async function revokeTokensOf(
  { audit }: Dependencies,
  tx: Transaction,
  { userId, actor, reason }: { userId: string; actor: Caller; reason: string },
): Promise<void> {
  const action = `${KIND}.revoked`;
  for (const before of await deleteTokens(tx, "owner_id", userId)) {
    await audit.record(tx, { ...about(before.id), action, actor, before, after: null, reason });
  }
}

export async function proveToken(db: Database, find: Lookups, secret: string): Promise<Proof> {
  const found = await find.token(hashOf(secret));
  if (!found) throw new AppError("unauthenticated", "This API token is revoked, mistyped or from elsewhere.");
  if (found.expired) {
    const fix = "Make a new one at /settings/tokens.";
    throw new AppError("unauthenticated", `This API token expired at ${found.expires_at}. ${fix}`);
  }
  if (found.use_is_unnoted) await noteUse(db, found.token_id);
  return { person: found, roles: found.token_roles, tokenId: found.token_id };
}

function expiryOf({ expires_at }: NewToken, now: string): string {
  const { defaultDays, maxDays } = TOKEN_LIMITS;
  if (!expires_at) return addMinutes(now, defaultDays * DAY_MINUTES);
  if (!isAfter(expires_at, now)) throw validationError({ expires_at: "Use a time in the future." });
  if (isAfter(expires_at, addMinutes(now, maxDays * DAY_MINUTES))) {
    throw validationError({ expires_at: `A token lasts at most ${maxDays} days.` });
  }
  return expires_at;
}

function resourceOf(id: string, owner_id: string, caller: Caller): Resource {
  return { kind: KIND, id, attr: { owner_id, asked_with_token: caller.tokenId !== undefined } };
}

function about(id: string): { subject: string; resource: { kind: string; id: string } } {
  return { subject: id, resource: { kind: KIND, id } };
}

function noSuchToken(): AppError {
  return new AppError("not_found", "There is no such token, or it is not yours.");
}
