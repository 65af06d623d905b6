import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { GRPC } from "@cerbos/grpc";
import { startCerbos } from "@daypass/local-stack";
import { afterAll, beforeAll, expect, test } from "vitest";
import { books, tablesOf } from "../../test/library.ts";
import { sqliteStore } from "../../test/stores/sqlite.ts";
import { arraySource } from "../index.ts";
import { planFields, planToPredicate, planToScope } from "./index.ts";

const CONDITIONS = [
  "true",
  "false",
  "R.attr.tenant == P.id",
  "P.id != R.attr.tenant",
  "R.attr.tenant == null",
  'R.attr.tenant in ["a", null]',
  'R.id == "2"',
  'R.attr.genre == "SCIFI"',
  'R.attr.pages == "5"',
  "R.attr.pages > 5",
  "5.5 >= R.attr.pages",
  "R.attr.rating < 0.5",
  "R.attr.in_print",
  "P.id in R.attr.labels",
  'hasIntersection(R.attr.labels, ["b", "c"])',
  "size(R.attr.labels) > 0",
  "R.attr.labels == []",
  'R.attr.pages < 6 || R.attr.tenant == "a"',
  'R.attr.pages < 6 && R.attr.genre != "crime"',
].flatMap((it) => [it, `!(${it})`]);

const UNTRANSLATED = [
  'R.attr.title.startsWith("a")',
  "R.attr.pages == R.attr.rating",
  "R.attr.pages + 1 > 3",
  "R.attr.missing == 1",
  'R.attr.title > "a"',
  "size(R.attr.labels) == 2",
];

const tables = tablesOf({
  books: Array.from({ length: 48 }, (_, i) => ({
    tenant: ["a", "b", null][i % 3],
    pages: [5, 6, null, 0][i % 4],
    rating: [0.25, null, 0.5, 1, 0][i % 5],
    genre: ["scifi", "crime", null][(i >> 2) % 3],
    in_print: [true, false, null][(i >> 1) % 3],
    labels: [["a"], ["a", "b"], [], null][(i >> 3) % 4],
  })),
});
const principal = { id: "a", roles: ["user"] };
const actionOf = (expr) => `a${[...CONDITIONS, ...UNTRANSLATED].indexOf(expr)}`;
const planOf = (expr) =>
  cerbos.planResources({ principal, resource: { kind: "book" }, actions: [actionOf(expr)] });
const idsIn = async (source, scope) =>
  (await books.page(source, { size: 100 }, { scope })).items.map((it) => it.id);

let policyDir: string;
let server: Awaited<ReturnType<typeof startCerbos>>;
let cerbos: GRPC;
let store: Awaited<ReturnType<typeof sqliteStore>>;

beforeAll(async () => {
  policyDir = mkdtempSync(join(tmpdir(), "paginate-policies-"));
  const rules = [...CONDITIONS, ...UNTRANSLATED].map((expr) => ({
    actions: [actionOf(expr)],
    effect: "EFFECT_ALLOW",
    roles: ["user"],
    condition: { match: { expr } },
  }));
  const resourcePolicy = { resource: "book", version: "default", rules };
  writeFileSync(
    join(policyDir, "book.json"),
    JSON.stringify({ apiVersion: "api.cerbos.dev/v1", resourcePolicy }),
  );
  server = await startCerbos({ policyDir });
  cerbos = new GRPC(server.address, { tls: false });
  store = await sqliteStore();
  await store.fill(tables);
});

afterAll(async () => {
  cerbos?.close();
  await Promise.all([server?.stop(), store?.close()]);
  rmSync(policyDir, { recursive: true });
});

test.each(CONDITIONS)("the rows listed under %s are those that Cerbos allows one by one", async (expr) => {
  const resources = tables.books.map((attr) => ({
    resource: { kind: "book", id: attr.id, attr },
    actions: [actionOf(expr)],
  }));
  const { results } = await cerbos.checkResources({ principal, resources });
  const allowed = results.filter((it) => it.isAllowed(actionOf(expr))).map((it) => it.resource.id);
  const plan = await planOf(expr);
  expect(await idsIn(store.source, planToScope(books, plan))).toEqual(allowed);
  expect(await idsIn(arraySource(tables), { and: [planToScope(books, plan), {}] })).toEqual(allowed);
  expect(tables.books.filter(planToPredicate(books, plan)).map((it) => it.id)).toEqual(allowed);
});

test.each(UNTRANSLATED)("%s is refused, not guessed at", async (expr) => {
  const plan = await planOf(expr);
  expect(() => planToScope(books, plan)).toThrow("cannot become a scope");
});

test("a plan is translated once for each list and naming, into a scope that nobody can widen", async () => {
  const plan = await planOf("R.attr.tenant == P.id");
  const scope = planToScope(books, plan);
  expect(planToScope(books, plan)).toBe(scope);
  expect(() => scope.or.push({})).toThrow("not extensible");
  expect(planFields(books, plan)).toEqual(["tenant"]);
  expect(planFields(books, plan, { attributes: { tenant: "title" } })).toEqual(["title"]);
  expect(await idsIn(store.source, { and: [scope], pages: 6 })).toEqual(["10", "22", "34", "46"]);
});

test("an answer that is no plan allows nothing", () => {
  for (const plan of [{ kind: "KIND_CONDITIONAL" }, { kind: "KIND_UNSPECIFIED" }, {}]) {
    expect(() => planToScope(books, plan)).toThrow("cannot become a scope");
  }
});
