/** The longest text that each member takes, in characters. */
export const TEXT_LIMITS = { purpose: 200, scope: 200, justification: 4000, reason: 2000 } as const;
