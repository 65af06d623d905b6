/** The person behind a call. */
export interface Caller {
  /** A unique lower-case handle. */
  id: string;
  roles: string[];
}
