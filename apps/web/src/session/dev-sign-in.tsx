import { ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { Avatar } from "@/ui/person.tsx";
import { signInAsDevPerson } from "./actions.ts";
import { DEV_PEOPLE } from "./dev-people.ts";

export function DevSignIn({ next }: { next: string }): ReactNode {
  return (
    <form action={signInAsDevPerson} className="card divide-y overflow-hidden">
      <input type="hidden" name="next" value={next} />
      {DEV_PEOPLE.map(({ id, roles, does }) => (
        <button
          key={id}
          type="submit"
          name="person"
          value={id}
          className="flex w-full items-center gap-3 px-4 py-3 text-left -outline-offset-2 hover:bg-subtle"
        >
          <Avatar id={id} large />
          <span className="min-w-0 flex-1">
            <span className="font-medium">
              <span className="sr-only">Sign in as </span>
              {id}
            </span>{" "}
            <span className="ml-1 text-muted text-xs">{roles.join(", ")}</span>
            <span className="block text-muted text-sm">{does}</span>
          </span>
          <ChevronRight className="size-4 text-muted" />
        </button>
      ))}
    </form>
  );
}
