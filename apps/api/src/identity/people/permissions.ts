import type { Person } from "@daypass/contract";
import type { Resource } from "../../platform/authorizer.ts";
import type { PersonRow } from "./repository.ts";

// What Cerbos is asked about a person. The rules are in cerbos/policies/person.yaml.

export const KIND = "person";
export const ACTIONS = ["read", "cut_off", "restore"] as const;

export function resourceOf(id: string): Resource {
  return { kind: KIND, id, attr: { id } };
}

/** The members of an audit event that say which person it is about. */
export function about(id: string): { subject: string; resource: { kind: string; id: string } } {
  return { subject: id, resource: { kind: KIND, id } };
}

/** What Cerbos allows, narrowed to what the person's state admits. */
export function canOf({ cut_off_at }: Pick<PersonRow, "cut_off_at">, allowed: Person["can"]): Person["can"] {
  return { cut_off: allowed.cut_off && !cut_off_at, restore: allowed.restore && Boolean(cut_off_at) };
}
