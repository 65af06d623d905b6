"use server";

import { redirect } from "next/navigation";
import { DEV_PEOPLE } from "./dev-people.ts";
import { returnPath } from "./return-path.ts";
import { startDevSession } from "./session.ts";

export async function signInAsDevPerson(form: FormData): Promise<void> {
  const person = DEV_PEOPLE.find(({ id }) => id === form.get("person"));
  if (person) await startDevSession(`${person.id}:${person.roles.join(",")}`);
  redirect(returnPath(form.get("next")));
}
