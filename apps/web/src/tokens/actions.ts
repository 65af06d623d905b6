"use server";

import type { CreatedToken, NewToken, Result } from "@daypass/contract";
import { write } from "@/platform/api.ts";

export async function createToken(body: NewToken): Promise<Result<CreatedToken>> {
  return write((api) => api.tokens.create(body));
}

export async function revokeToken(id: string): Promise<Result<null>> {
  return write((api) => api.tokens.revoke(id));
}
