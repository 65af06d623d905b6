import { AppError } from "@daypass/errors";
import type { Database } from "../../platform/database.ts";
import {
  findBySubject,
  findPerson,
  insertPerson,
  type NewPerson,
  type PersonRow,
  type SignInFacts,
  updateSignIn,
} from "./repository.ts";

/** Adds a person at their first sign-in. A handle never passes to someone else, with its history and access. */
export async function enrol(db: Database, newcomer: NewPerson): Promise<PersonRow> {
  const { id, issuer, subject } = newcomer;
  // Another call of theirs may have come first.
  const person = (await insertPerson(db, newcomer)) ?? (await findBySubject(db, issuer, subject));
  if (person) return person;
  throw new AppError(
    "unauthenticated",
    `The handle ${id} belongs to another account than this one (${subject} at ${issuer}). ` +
      "If both are yours, ask whoever runs Daypass to link the handle to this account.",
  );
}

/** Stores what a sign-in said of a person, and gives them as they now are. One who is cut off stays as is. */
export async function noteSignIn<Known extends { id: string }>(
  db: Database,
  person: Known,
  facts: SignInFacts,
): Promise<PersonRow | Known> {
  return (await updateSignIn(db, person.id, facts)) ?? (await findPerson(db, person.id)) ?? person;
}

export function sameRoles(some: string[], others: string[]): boolean {
  return some.length === others.length && some.every((role) => others.includes(role));
}
