import { aggregate } from "mingo";
import { MongoClient } from "mongodb";
import { mongoSource } from "../../src/mongo/index.ts";
import { SCHEMA } from "../library.ts";
import { ownServer, unpackaged } from "./own-server.ts";

const ENCODE = {
  bigint: BigInt,
  decimal: Number,
  timestamp: (it) => new Date(it),
  date: (it) => new Date(it),
};
const traits = {
  timeDigits: 3,
  exempt: { longDecimals: "the suite stores decimals as doubles", scale: "a double has no scale" },
};

function documentsOf(table, rows) {
  const encode = (name, value) => (value === null ? null : (ENCODE[SCHEMA[table][name]]?.(value) ?? value));
  return rows.map((row) =>
    Object.fromEntries(Object.entries(row).map(([name, it]) => [name, encode(name, it)])),
  );
}

function mapNumbers(value, change) {
  if (Array.isArray(value)) return value.map((it) => mapNumbers(it, change));
  if (value?.constructor !== Object) return change(value);
  return Object.fromEntries(Object.entries(value).map(([name, it]) => [name, mapNumbers(it, change)]));
}

/**
 * A database whose pipelines mingo evaluates over `collections()`. mingo has no 64-bit integer, so each
 * goes in as a double of its own, in the same order, and is turned back on the way out.
 */
function mingoDatabase(collections) {
  const longs = new Map();
  const toDouble = (value) => {
    if (typeof value !== "bigint") return value;
    // Doubles from 2^53 are two apart.
    const double = Number(value > 2n ** 53n ? 2n * value - 2n ** 53n : value);
    if (double >= 2 ** 53) longs.set(double, value);
    return double;
  };
  const collectionResolver = (name) => mapNumbers(collections()[name], toDouble);
  const run = (name, pipeline) =>
    aggregate(collectionResolver(name), mapNumbers(pipeline, toDouble), { collectionResolver });
  return {
    collection: (name) => ({
      aggregate: (pipeline) => ({
        toArray: () => mapNumbers(run(name, pipeline), (it) => longs.get(it) ?? it),
      }),
    }),
  };
}

export function mingoStore() {
  let collections = {};
  return {
    ...traits,
    source: mongoSource(mingoDatabase(() => collections)),
    fill(tables) {
      collections = Object.fromEntries(
        Object.entries(tables).map(([name, rows]) => [name, documentsOf(name, rows)]),
      );
    },
  };
}

export const hasMongodb = Boolean(process.env.TEST_MONGO_URL || unpackaged("mongod"));

async function startMongodb() {
  const urlAt = (port) => `mongodb://127.0.0.1:${port}/paginate`;
  const prepare = (folder, port) => ({
    command: unpackaged("mongod"),
    args: [`--dbpath=${folder}`, "--bind_ip=127.0.0.1", `--port=${port}`, "--nounixsocket"],
  });
  const { port, stop } = await ownServer("MongoDB", prepare, async (port) => {
    const client = await MongoClient.connect(urlAt(port), { serverSelectionTimeoutMS: 500 }).catch(
      () => undefined,
    );
    await client?.close();
    return client !== undefined;
  });
  return { url: urlAt(port), stop };
}

/** The server at TEST_MONGO_URL, such as `mongodb://127.0.0.1/paginate`, or else one of its own. */
export async function mongoStore() {
  const { url, stop } = process.env.TEST_MONGO_URL
    ? { url: process.env.TEST_MONGO_URL }
    : await startMongodb();
  const client = await MongoClient.connect(url);
  return {
    ...traits,
    mongo: client.db(),
    source: mongoSource(client.db()),
    async fill(tables) {
      for (const [name, rows] of Object.entries(tables)) {
        await client.db().collection(name).deleteMany({});
        if (rows.length > 0) await client.db().collection(name).insertMany(documentsOf(name, rows));
      }
    },
    close: () => client.close().finally(stop),
  };
}
