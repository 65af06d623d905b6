import { afterAll, beforeAll, describe } from "vitest";
import { COMPOUND, depthContract, ticketRows } from "../../test/contract/depth.ts";
import { sourceContract } from "../../test/contract/suite.ts";
import { hasMongodb, mongoStore } from "../../test/stores/mongo.ts";
import { mongoSource } from "./index.ts";

describe.runIf(hasMongodb)("on a real server", () => sourceContract("MongoDB", mongoStore));

describe.runIf(hasMongodb)("with an index for each sort", () => {
  let store: Awaited<ReturnType<typeof mongoStore>>;

  beforeAll(async () => {
    store = await mongoStore();
    const tickets = store.mongo.collection("tickets");
    await tickets.deleteMany({});
    await tickets.insertMany(ticketRows());
    for (const sort of ["created_at", "status", "priority", "closed_at", ...COMPOUND]) {
      const terms = sort.split(",").map((it) => (it[0] === "-" ? [it.slice(1), -1] : [it, 1]));
      await tickets.createIndex({ ...Object.fromEntries(terms), id: terms.at(-1)[1] });
    }
  });
  afterAll(() => store?.close());

  async function explainAndRun(name, pipeline, reads) {
    const aggregate = () => store.mongo.collection(name).aggregate(pipeline);
    const explained = await aggregate().explain("executionStats");
    const { totalKeysExamined, totalDocsExamined } = (explained.stages?.[0].$cursor ?? explained)
      .executionStats;
    reads.push({ pipeline, rows: Math.max(totalKeysExamined, totalDocsExamined) });
    return aggregate().toArray();
  }
  const measured = (reads) =>
    mongoSource({
      collection: (name) => ({
        aggregate: (pipeline) => ({ toArray: () => explainAndRun(name, pipeline, reads) }),
      }),
    });

  depthContract(() => ({ source: store.source, measured }), { most: 84 });
});
