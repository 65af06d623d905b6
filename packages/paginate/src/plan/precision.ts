import type { Value } from "../values/read-value.ts";
import { NEVER, type Predicate, type Test } from "./predicate.ts";

/** Restates a test of a time finer than the store's `digits`, which the store would round the wrong way. */
export function withinPrecision(test: Test, digits: number): Predicate {
  if (test.operand.field.type !== "timestamp") return test;
  const end = "0000-00-00T00:00:00.".length + digits;
  const isFiner = (value: Value): boolean => /[1-9]/.test(String(value).slice(end));
  if (test.op === "in") {
    const values = test.values.filter((value) => !isFiner(value));
    return values.length === test.values.length ? test : values.length > 0 ? { ...test, values } : NEVER;
  }
  if (!("value" in test) || "timeZone" in test || !isFiner(test.value)) return test;
  if (test.op === "eq") return NEVER;
  const value = `${String(test.value).slice(0, end).padEnd(26, "0")}Z`;
  return {
    kind: "test",
    operand: test.operand,
    op: test.op === "gt" || test.op === "gte" ? "gt" : "lte",
    value,
  };
}
