"use server";

import type { CutOffPerson, Person, RestorePerson, Result } from "@daypass/contract";
import { write } from "@/platform/api.ts";

export async function cutOff(id: string, body: CutOffPerson): Promise<Result<Person>> {
  return write((api) => api.people.cutOff(id, body));
}

export async function restore(id: string, body: RestorePerson): Promise<Result<Person>> {
  return write((api) => api.people.restore(id, body));
}
