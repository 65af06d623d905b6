import type { Value } from "../values/read-value.ts";
import type { OrderTerm } from "./order.ts";
import { and, isNull, NEVER, not, or, type Predicate } from "./predicate.ts";

/** A place in an order: the values of its first columns, or of all. Empty is the start. */
export type Position = readonly { readonly value: Value | null; readonly stored?: Value | undefined }[];

/** The rows that come after `position`. The choice is flat, because MongoDB seeks no nested one in an index. */
export function beyond(order: readonly OrderTerm[], position: Position): Predicate {
  const tied: Predicate[] = [];
  const stretches: Predicate[] = [];
  for (const [i, term] of order.entries()) {
    const at = position[i];
    if (!at) break;
    stretches.push(and([...tied, passes(term, at)]), and([...tied, nullsAfter(term, at)]));
    tied.push(ties(term, at));
  }
  return or(stretches);
}

export function ties({ operand }: OrderTerm, { value, stored }: Position[number]): Predicate {
  return value === null ? isNull(operand) : { kind: "test", operand, op: "eq", value, stored };
}

/** The values, NULL aside, that come after this one. */
export function passes(term: OrderTerm, { value, stored }: Position[number]): Predicate {
  const { operand, descending, nulls } = term;
  if (value === null) return nulls === "first" ? not(isNull(operand)) : NEVER;
  return { kind: "test", operand, op: descending ? "lt" : "gt", value, stored };
}

/** The NULLs, if they come after this value. */
export function nullsAfter({ operand, nulls }: OrderTerm, { value }: Position[number]): Predicate {
  return value !== null && nulls === "last" ? isNull(operand) : NEVER;
}
