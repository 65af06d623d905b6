import { AppError } from "@daypass/errors";
import type { Caller } from "../platform/caller.ts";
import { admit, type Proof } from "./admit.ts";
import type { Dependencies } from "./dependencies.ts";
import { DEV_ISSUER, proveDevBearer } from "./dev-bearer.ts";
import { proveJwt } from "./oidc/jwt-bearer.ts";
import { SESSION_PREFIX, TOKEN_PREFIX } from "./secret.ts";
import { proveSession } from "./sessions/service.ts";
import { proveToken } from "./tokens/service.ts";

/** Who a bearer is, at the cost of one indexed query. Nothing is cached, so a cut-off holds at once. */
export async function authenticate(deps: Dependencies, bearer: string): Promise<Caller> {
  return admit(await prove(deps, bearer), deps.provider?.settings.OIDC_ISSUER ?? DEV_ISSUER);
}

function prove({ db, provider }: Dependencies, bearer: string): Promise<Proof> {
  // Of the four kinds, only a dev bearer has a colon.
  if (!bearer.includes(":")) {
    if (bearer.startsWith(TOKEN_PREFIX)) return proveToken(db, bearer);
    if (bearer.startsWith(SESSION_PREFIX)) return proveSession(db, bearer);
  }
  if (!provider) return proveDevBearer(db, bearer);
  if (/^[\w-]+\.[\w-]+\.[\w-]*$/.test(bearer)) return proveJwt(db, provider, bearer);
  throw new AppError("unauthenticated", "This bearer is not an API token. Make one at /settings/tokens.");
}
