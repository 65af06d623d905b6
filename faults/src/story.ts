import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type { AccessRequest, NewAccessRequest } from "@daypass/contract";
import type { Caller } from "./caller.ts";
import type { Story } from "./plan.ts";

export const APPROVER = "bob:approver";
const ADMIN = "carol:admin";

const inMs = (ms: number): string => new Date(Date.now() + ms).toISOString();

/** Files a request, decides it and perhaps revokes it. `other` tries the APIs in the opposite order. */
export async function play(story: Story, caller: Caller, other: Caller): Promise<void> {
  const { user, scope, start, decision, lastsMs, revokeAfterMs } = story;
  const starts_at = start === "scheduled" ? inMs(lastsMs) : null;
  const request = await file(caller, user, { scope, starts_at, break_glass: start === "break-glass" });
  if (!request) return;
  const { id } = request;

  const approve = (by: Caller, bearer: string) =>
    by.write(bearer, "access_request.approved", (api) =>
      api.accessRequests.approve(id, { expires_at: inMs(starts_at ? 2 * lastsMs : lastsMs) }),
    );
  const deny = () =>
    other.write(ADMIN, "access_request.denied", (api) => api.accessRequests.deny(id, { reason: "Not now." }));
  const decide: Record<Story["decision"], () => unknown> = {
    approve: () => approve(caller, APPROVER),
    race: () => Promise.all([approve(caller, APPROVER), approve(other, ADMIN), deny()]),
    deny,
    cancel: () =>
      caller.write(`${user}:requester`, "access_request.cancelled", (api) => api.accessRequests.cancel(id)),
    refuse: () => approve(caller, `${user}:requester`),
    none: () => {},
  };
  if (request.status === "pending") await decide[decision]();

  // Break-glass access lasts a minute at the least, which the run does not wait for.
  if (revokeAfterMs === null && !request.break_glass) return;
  await sleep(revokeAfterMs ?? lastsMs);
  await revoke(other, request);
}

/** The purpose is the idempotency key, so a repeat that filed a second request would show. */
export function file(
  caller: Caller,
  user: string,
  members: Omit<NewAccessRequest, "purpose" | "justification">,
): Promise<AccessRequest | undefined> {
  const purpose = randomUUID();
  return caller.write(`${user}:requester`, "access_request.created", (api) =>
    api.accessRequests.create({ purpose, justification: "The fault run.", ...members }, purpose),
  );
}

export async function revoke(caller: Caller, { id }: AccessRequest): Promise<void> {
  const grants = await caller.read(APPROVER, (api) => api.grants.list({ request_id: id }));
  for (const grant of grants?.items ?? []) {
    await caller.write(APPROVER, "grant.revoked", (api) => api.grants.revoke(grant.id, { reason: "Done." }));
  }
}
