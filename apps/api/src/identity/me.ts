import { PlanKind } from "@cerbos/core";
import { me } from "@daypass/contract";
import type { Authorizer } from "../platform/authorizer.ts";
import type { App } from "../platform/http/server.ts";

export function meRoute(app: App, authorizer: Authorizer): void {
  const schema = { tags: ["People"], operationId: "getMe", summary: "Who am I?", response: { 200: me } };

  app.get("/me", { schema }, async ({ caller }) => {
    const ever = async (kind: string, action: string): Promise<boolean> =>
      (await authorizer.plan(caller, kind, action)).kind !== PlanKind.ALWAYS_DENIED;
    const [request, decide, read_audit, cut_off, read_deliveries] = await Promise.all([
      ever("access_request", "create"),
      ever("access_request", "decide"),
      ever("audit_event", "read"),
      ever("person", "cut_off"),
      ever("delivery", "read"),
    ]);
    return {
      id: caller.id,
      roles: caller.roles,
      can: { request, decide, read_audit, cut_off, read_deliveries },
    };
  });
}
