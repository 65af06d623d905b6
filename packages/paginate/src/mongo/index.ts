import type { Model } from "../list/model.ts";
import type { Row, RowsRequest, Source } from "../page/source.ts";
import { and, isNull, not, type Operand } from "../plan/predicate.ts";
import { beyond } from "../plan/seek.ts";
import { type Bson, checkStored } from "./bson.ts";
import { type Document, nullsFallRight, Pipeline } from "./pipeline.ts";

/** What is used of the `Db` of the `mongodb` driver. */
export interface MongoDatabase {
  readonly databaseName?: string;
  collection(name: string): {
    aggregate(pipeline: Document[]): { toArray(): Promise<Document[]> | Document[] };
  };
}

/** A source over a MongoDB 5 or later database. A list's `table` is its collection. */
export function mongoSource(db: MongoDatabase): Source {
  if (typeof db?.collection !== "function") {
    throw new TypeError("mongoSource takes a database, such as client.db(), and not a collection.");
  }
  const run = async (table: string, { stages }: Pipeline): Promise<Document[]> =>
    db.collection(table).aggregate(stages).toArray();

  async function rows(request: RowsRequest): Promise<Row[]> {
    const { model, select, where, order, after, offset, limit } = request;
    const [lead, ...rest] = order;
    if (lead && !nullsFallRight(lead) && offset === 0 && lead.operand.via.length === 0) {
      // Moving NULLs takes a computed sort, which no index serves. Reading them apart from the values does not.
      const halves = [not(isNull(lead.operand)), isNull(lead.operand)];
      const found: Row[] = [];
      for (const half of lead.nulls === "last" ? halves : halves.reverse()) {
        if (found.length === limit) break;
        const within = and([where, half, ...(after.length > 0 ? [beyond(order, after)] : [])]);
        const part = { where: within, order: [{ ...lead, nulls: undefined }, ...rest], after: [] };
        for (const row of await rows({ ...request, ...part, limit: limit && limit - found.length }))
          found.push(row);
      }
      return found;
    }
    const pipeline = (await pipelineFor(model))
      .match(after.length > 0 ? and([where, beyond(order, after)]) : where)
      .sort(order)
      .window(offset, limit)
      .project(select);
    return (await run(model.table, pipeline)).map((document) => valuesOf(document, select));
  }

  return {
    identity: () => `mongo ${db.databaseName}`,
    rows,
    async count({ model, where, limit }) {
      const pipeline = (await pipelineFor(model)).match(where).window(0, limit);
      pipeline.stages.push({ $count: "c0" });
      return Number((await run(model.table, pipeline))[0]?.c0 ?? 0);
    },
    async related({ hop, links, select, order, limitEach, limit }) {
      const { target, to, through } = hop.relation;
      const column = through?.from ?? to.column;
      const pipeline = await pipelineFor(target);
      pipeline.stages.push({ $match: { [column]: { $in: links } } }, { $group: { _id: `$${column}` } });
      const member = pipeline.lookup(hop, "_id", (it) => it.sort(order).window(0, limitEach).project(select));
      pipeline.stages.push({ $unwind: `$${member}` }, { $limit: limit });
      const documents = await run(through?.table ?? target.table, pipeline);
      return documents.map((document) => [...valuesOf(Object(document[member]), select), document._id]);
    },
  };
}

let driver: Bson | undefined;

/** The driver is loaded only for lists that declare a `bson` type, so the rest run on anything that aggregates. */
async function pipelineFor(model: Model): Promise<Pipeline> {
  if (!driver && needsDriver(model, new Set())) driver = await import("mongodb");
  return new Pipeline(() => {
    if (!driver) throw new TypeError("The mongodb package has not been loaded.");
    return driver;
  });
}

function needsDriver(model: Model, seen: Set<Model>): boolean {
  if (seen.has(model)) return false;
  seen.add(model);
  if ([...model.fields.values()].some((field) => field.bson)) return true;
  return [...model.relations.values()].some(({ target }) => needsDriver(target, seen));
}

function valuesOf(document: Document, select: readonly Operand[]): unknown[] {
  return select.map(({ field }, i) => {
    checkStored(field, document[`c${i}`]);
    return document[`c${i}`];
  });
}
