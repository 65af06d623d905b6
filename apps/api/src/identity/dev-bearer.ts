import { AppError } from "@daypass/errors";
import type { Caller } from "../platform/caller.ts";
import { handleOf } from "./handle.ts";

const ROLE = /^[a-z0-9][a-z0-9._-]{0,63}$/;
const MAX_ROLES = 100;

/** The caller that a dev bearer such as `dave:requester,approver` claims to be. Nothing is verified. */
export function readDevBearer(bearer: string): Caller {
  const [name = "", list = "", ...rest] = bearer.split(":");
  const id = handleOf(name);
  const roles = [...new Set(list.split(",").map((role) => role.trim().toLowerCase()))];
  if (!id || rest.length > 0 || roles.length > MAX_ROLES || !roles.every((role) => ROLE.test(role))) {
    throw new AppError("unauthenticated", "Name a person and their roles, as in Bearer alice:requester.");
  }
  return { id, roles };
}
