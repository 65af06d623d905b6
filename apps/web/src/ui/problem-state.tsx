import type { Problem } from "@daypass/errors";
import { CloudOff, Link2Off, Lock, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { ButtonLink } from "./button-link.tsx";
import { EmptyState } from "./empty-state.tsx";
import { RetryButton } from "./refresh.tsx";

interface Props {
  problem: Problem;
  /** The same page without its query, for when the query is what is wrong. */
  resetHref?: string;
  as?: "h1" | "h2";
}

/** Stands where data would be: what went wrong, and the way on. */
export function ProblemState({ problem, resetHref = "/", as }: Props): ReactNode {
  if (problem.code === "permission_denied") {
    return (
      <EmptyState as={as} icon={Lock} title="This is not open to you">
        {problem.detail}
      </EmptyState>
    );
  }
  if (problem.code === "validation" || problem.code === "too_large") {
    const faults = Object.entries(problem.fields ?? {});
    return (
      <EmptyState
        as={as}
        icon={Link2Off}
        title="Something in this address is not right"
        action={<ButtonLink href={resetHref}>Start over</ButtonLink>}
      >
        {faults.length === 0 ? (
          problem.detail
        ) : (
          <dl className="mt-3 divide-y rounded-lg border bg-subtle text-left">
            {faults.map(([name, sentence]) => (
              <div key={name} className="px-3 py-2.5">
                <dt className="font-medium font-mono text-ink text-xs">{name}</dt>
                <dd className="mt-0.5">{sentence}</dd>
              </div>
            ))}
          </dl>
        )}
      </EmptyState>
    );
  }
  const away = problem.code === "unavailable";
  return (
    <EmptyState
      as={as}
      icon={away ? CloudOff : TriangleAlert}
      title={away ? "Daypass is not answering" : "This could not be loaded"}
      action={<RetryButton />}
    >
      {problem.detail}
      {problem.trace_id && <p className="mt-2 font-mono text-xs">Trace {problem.trace_id}</p>}
    </EmptyState>
  );
}
