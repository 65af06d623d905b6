// Postgres takes longer to plan most of our statements than to run them. A prepared one is planned once, but
// then without its values, which is ruinous where they decide the plan: `status = $1` may match 600 rows or
// 750,000. So only two kinds are prepared: those in a transaction, which find rows by key, and those marked so.

/** Put this before a statement whose best plan is the same for any values. */
export const ONE_PLAN = "/* one plan */ ";

/** These bound each connection's memory in Postgres. What lies beyond them runs unprepared. */
const MAX_STATEMENTS = 200;
const MAX_LENGTH = 4096;

export interface StatementNames {
  /** The name to prepare a statement under, if it is to be. */
  of(text: string, inTransaction: boolean): string | undefined;
  /** Has every statement prepared anew. */
  forget(): void;
}

export function createStatementNames(): StatementNames {
  const names = new Map<string, string>();
  let count = 0;
  return {
    of(text, inTransaction) {
      if (!inTransaction && !text.startsWith(ONE_PLAN)) return undefined;
      if (!names.has(text) && names.size < MAX_STATEMENTS && text.length <= MAX_LENGTH) {
        names.set(text, `daypass_${count++}`);
      }
      return names.get(text);
    },
    forget: () => names.clear(),
  };
}
