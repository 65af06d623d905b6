import type { Model } from "../list/model.ts";
import type { OrderTerm } from "../plan/order.ts";
import type { Hop, Operand, Predicate } from "../plan/predicate.ts";
import type { Position } from "../plan/seek.ts";

/** The values of a request's `select`, in that order, as the store spells them. */
export type Row = readonly unknown[];

export interface RowsRequest {
  readonly model: Model;
  readonly select: readonly Operand[];
  readonly where: Predicate;
  readonly order: readonly OrderTerm[];
  /** Only rows after this place in `order`. */
  readonly after: Position;
  readonly offset: number;
  /** `undefined` for every row. */
  readonly limit: number | undefined;
  /** Whether `order` is the list's own turned round, to read the page before a cursor. */
  readonly backward: boolean;
  /**
   * To-many relations that will be asked for next. A source that can read them along with the rows ends each
   * row with one more value for each: an array of its related rows.
   */
  readonly along?: readonly Along[] | undefined;
}

export type Along = Omit<RelatedRequest, "links" | "limit">;

export interface CountRequest {
  readonly model: Model;
  readonly where: Predicate;
  /** Counting may stop here. */
  readonly limit: number | undefined;
}

export interface RelatedRequest {
  readonly hop: Hop;
  /** What the parents' rows gave for the relation's `from` column, each once. */
  readonly links: readonly unknown[];
  readonly select: readonly Operand[];
  readonly order: readonly OrderTerm[];
  readonly limitEach: number;
  /** Reading may stop here. */
  readonly limit: number;
}

/** Where rows come from. A source knows no format, and every name that it gets has been checked. */
export interface Source {
  /** Text that differs between sources whose rows differ, such as two base queries. Cache keys hold it. */
  identity(model: Model): string;
  rows(request: RowsRequest): Promise<Row[]>;
  count(request: CountRequest): Promise<number>;
  /** A cheap guess at `count`. Without it, an estimate is an exact count. */
  estimate?: ((request: CountRequest) => Promise<number>) | undefined;
  /** The related rows, each parent's in order. A row ends with one more value: its parent's link. */
  related(request: RelatedRequest): Promise<Row[]>;
}
