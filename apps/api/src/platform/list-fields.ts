// The declarations that most stored members share. Every one of them can be filtered by.

export const UUID = { type: "uuid", filter: true } as const;
export const TEXT = { type: "text", filter: true } as const;
/** A handle, a role or an id that is kept as text: `Alice` is `alice`. */
export const NAME = { ...TEXT, lowerCase: true } as const;
export const NAMES = { type: "text[]", filter: true, lowerCase: true } as const;
export const INTEGER = { type: "integer", filter: true } as const;
export const BOOLEAN = { type: "boolean", filter: true } as const;
export const TIME = { type: "timestamp", precision: 3, filter: true } as const;
