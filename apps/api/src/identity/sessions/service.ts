import type { NewSession, Session, SignedOut } from "@daypass/contract";
import { AppError, isAppError } from "@daypass/errors";
import { databaseTime, inTransaction } from "../../platform/database.ts";
import { addMinutes } from "../../platform/time.ts";
import { admit, holdStanding, type Proof } from "../admit.ts";
import type { Dependencies } from "../dependencies.ts";
import type { Lookups } from "../lookups.ts";
import { readIdentity } from "../oidc/claims.ts";
import { finishCodeFlow, signOutUrl } from "../oidc/code-flow.ts";
import type { Provider } from "../oidc/provider.ts";
import { personOf, refuseIfNoRole } from "../oidc/recognise.ts";
import { noteSignIn } from "../people/enrol.ts";
import { about, KIND } from "../people/permissions.ts";
import { hashOf, newSecret, SESSION_PREFIX } from "../secret.ts";
import { deleteExpiredSessions, deleteSession, insertSession } from "./repository.ts";

/** Turns the provider's answer into a session. The provider's access token is used once here, and dropped. */
export async function startSession(
  { db, audit }: Dependencies,
  provider: Provider,
  callback: NewSession,
): Promise<Session> {
  const { settings } = provider;
  const { claims, idToken } = await finishCodeFlow(provider, callback);
  const identity = readIdentity(settings, claims);
  const { roles, email } = identity;

  // Stored before any refusal: someone who has lost every role loses them in their tokens too.
  const before = await personOf(db, identity);
  const after = await noteSignIn(db, before, { roles, email });
  const caller = admit({ person: after, roles }, settings.OIDC_ISSUER);
  refuseIfNoRole(identity);

  await deleteExpiredSessions(db);
  return inTransaction(db, async (tx) => {
    await holdStanding(tx, caller);
    const now = await databaseTime(tx);
    const token = newSecret(SESSION_PREFIX);
    const expires_at = addMinutes(now, settings.OIDC_SESSION_HOURS * 60);
    const stored = { secret_hash: hashOf(token), person_id: caller.id, roles, id_token: idToken, expires_at };
    await insertSession(tx, stored);
    const action = `${KIND}.signed_in`;
    await audit.record(tx, { ...about(caller.id), action, actor: caller, before, after }, now);
    return { token, expires_at };
  });
}

/** Ends the session, if it is one. That never waits for the provider, nor fails with it. */
export async function endSession(
  { db }: Dependencies,
  provider: Provider,
  secret: string,
): Promise<SignedOut> {
  const ended = await deleteSession(db, hashOf(secret));
  try {
    return { url: ended ? await signOutUrl(provider, ended.id_token) : null };
  } catch (error) {
    if (isAppError(error, "unavailable")) return { url: null };
    throw error;
  }
}

export async function proveSession(find: Lookups, secret: string): Promise<Proof> {
  const found = await find.session(hashOf(secret));
  if (!found) throw new AppError("unauthenticated", "Your session has ended. Sign in again.");
  return { person: found, roles: found.session_roles };
}
