import type { Run } from "../run.ts";

/** `validation` is an expiry that had passed by the time that its approval got through. */
const EXPECTED = ["unavailable", "conflict", "permission_denied", "validation"];
/** A signal takes a moment to stop every thread. */
const STOPPING_MS = 250;

export function wrongReplies({ writes, outages }: Run): string[] {
  const hangs = outages.filter(({ part }) => part === "Cerbos");
  return writes.flatMap(({ action, actor, from, to, result }) => {
    if (!result.ok) {
      const { code, trace_id } = result.problem;
      return EXPECTED.includes(code) ? [] : `${action} by ${actor} got "${code}", in trace ${trace_id}.`;
    }
    const unchecked = hangs.some((hang) => from > hang.from + STOPPING_MS && to < hang.to);
    return unchecked ? `${action} of ${result.data.id} went through while Cerbos hung.` : [];
  });
}
