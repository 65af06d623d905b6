import { createHash } from "node:crypto";
import { describeHop, describeOperand, describeOrder, describePredicate } from "../plan/fingerprint.ts";
import type { Plan } from "../plan/plan.ts";
import type { Operand } from "../plan/predicate.ts";
import type { Shape } from "../plan/selection.ts";
import type { Reads } from "./read-page.ts";
import type { Source } from "./source.ts";

/** A digest of everything that decides a page's contents. */
export function cacheKey(source: Source, plan: Plan, { rows, also }: Reads): string {
  const { table, timeZone, limits, secrets } = plan.model;
  const parts = [
    [source.identity(plan.model), table, timeZone, limits, secrets[0]],
    [describePredicate(plan.where, true), describePredicate(plan.bounds, true), plan.fingerprint],
    [describeOrder(rows.order, true), rows.after, plan.offset, plan.size, plan.backward, plan.count],
    [describeSelection(rows.select, plan.view.selection.shape), also.fields.map((it) => it.at)],
  ];
  return createHash("sha256").update(JSON.stringify(parts)).digest("base64url");
}

function describeSelection(operands: readonly Operand[], shape: Shape): unknown {
  return [operands.map((operand) => describeOperand(operand, true)), describeShape(shape)];
}

function describeShape({ fields, relations }: Shape): unknown {
  return [
    fields.map((it) => it.at),
    relations.map((it) =>
      "shape" in it
        ? [it.name, describeShape(it.shape)]
        : [
            describeHop(it.hop, true),
            describeOrder(it.order, true),
            describeSelection(it.selection.operands, it.selection.shape),
          ],
    ),
  ];
}
