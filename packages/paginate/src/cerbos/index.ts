import type { Declared, FieldName, Scope } from "../list/inferred.ts";
import type { Model } from "../list/model.ts";
import { matcher } from "../memory/array-source.ts";
import { resolveScope } from "../plan/scopes.ts";
import { type PlanNode, rowsWhere, unsupported } from "./translate.ts";

/** What `planResources` of a Cerbos client returns. */
export interface CerbosPlan {
  readonly kind: string;
  readonly condition?: PlanNode | undefined;
}

export interface PlanOptions<L> {
  /** The field for each attribute that has another name. `request.resource.id` is the key. */
  readonly attributes?: Readonly<Record<string, FieldName<L>>>;
}

type AnyList = Declared<unknown, unknown> & { readonly model: Model };

/** The scope that lists exactly the rows that a plan allows. It throws for a plan that it cannot translate. */
export function planToScope<L extends AnyList>(
  list: L,
  plan: CerbosPlan,
  options: PlanOptions<L> = {},
): Scope<L> {
  // Built from the list's own fields, which the compiler cannot follow.
  return translate(list.model, plan, options.attributes).scope as Scope<L>;
}

/** A test of whether a plan allows a row in memory. It agrees with {@link planToScope}. */
export function planToPredicate<L extends AnyList>(
  list: L,
  plan: CerbosPlan,
  options: PlanOptions<L> = {},
): (row: object) => boolean {
  const { scope } = translate(list.model, plan, options.attributes);
  return matcher(list.model, resolveScope(list.model, scope, "scope"));
}

/** The fields that a plan reads: what a row needs for {@link planToPredicate}, and so what to pass as `also`. */
export function planFields<L extends AnyList>(
  list: L,
  plan: CerbosPlan,
  options: PlanOptions<L> = {},
): FieldName<L>[] {
  // As above: each is the name of one of the list's fields.
  return [...translate(list.model, plan, options.attributes).fields] as FieldName<L>[];
}

function translate(
  model: Model,
  { kind, condition }: CerbosPlan,
  attributes: Readonly<Record<string, string>> = {},
): { scope: unknown; fields: Set<string> } {
  const fields = new Set<string>();
  if (kind === "KIND_ALWAYS_ALLOWED") return { scope: {}, fields };
  if (kind === "KIND_ALWAYS_DENIED") return { scope: { or: [] }, fields };
  if (kind !== "KIND_CONDITIONAL" || !condition) return unsupported(`the kind ${kind} with no condition`);
  const scope = rowsWhere(condition, true, (variable) => {
    const [, id, attribute = ""] = /^(?:request\.resource|R)\.(?:(id)|attr\.(.+))$/.exec(variable) ?? [];
    const name = Object.hasOwn(attributes, attribute) ? attributes[attribute] : attribute;
    const field = id ? model.key : model.fields.get(name ?? "");
    if (!field) return unsupported(`${variable}, which is no field of "${model.table}"`);
    fields.add(field.name);
    return field;
  });
  return { scope, fields };
}
