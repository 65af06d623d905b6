import { AppError } from "@daypass/errors";
import type { Caller } from "../platform/caller.ts";
import type { App } from "../platform/http/server.ts";

declare module "fastify" {
  interface FastifyRequest {
    caller: Caller;
  }
}

/** Who a bearer is. It throws `unauthenticated` for one that it does not accept. */
export type Authenticate = (bearer: string) => Promise<Caller>;

/** Refuses every call to `app`'s routes that is not signed in, before its body is read. */
export function requireCaller(app: App, authenticate: Authenticate): void {
  app.decorateRequest("caller");
  app.addHook("onRequest", async (request) => {
    const bearer = /^bearer +(.+)$/i.exec(request.headers.authorization ?? "")?.[1];
    if (!bearer) throw new AppError("unauthenticated", "Sign in: send the header Authorization: Bearer.");
    request.caller = await authenticate(bearer);
  });
}
