import { execFileSync, spawn } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { freePort, startPostgres } from "@daypass/local-stack";
import pg from "pg";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { blocksOf, PACKAGE, TSC, tsconfigOf } from "./examples.ts";

const project = mkdtempSync(join(tmpdir(), "paginate-project-"));
const node20 = join(project, "node_modules/node/bin/node");
const { exports } = JSON.parse(readFileSync(join(PACKAGE, "package.json"), "utf8"));

// What pnpm and turbo tell this process about the workspace must not reach the new project's npm.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(?!config_(registry|userconfig|cache)$)/i.test(name)),
);

function run(command, args, cwd = project) {
  try {
    return execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe" });
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

const install = (...packages) => run("npm", ["install", "--prefer-offline", "--no-audit", ...packages]);

/** Compiles a program against the installed declarations, which are checked too. */
function compile(name, source) {
  writeFileSync(join(project, `${name}.ts`), source);
  writeFileSync(join(project, "tsconfig.json"), tsconfigOf([`${name}.ts`], { skipLibCheck: false }));
  run(process.execPath, [TSC]);
  return `${name}.js`;
}

beforeAll(() => {
  writeFileSync(join(project, "package.json"), '{ "private": true, "type": "module" }');
  for (const name of ["errors", "paginate"]) {
    run("npm", ["pack", "--pack-destination", project], join(PACKAGE, "..", name));
  }
  const tarballs = readdirSync(project).filter((name) => name.endsWith(".tgz"));
  install(...tarballs.map((name) => `./${name}`), "node@20", "@types/node@20");
}, 600_000);

afterAll(() => rmSync(project, { recursive: true, force: true }));

test("it holds its docs and no tests, and brings no driver", () => {
  const files = readdirSync(join(project, "node_modules/@daypass/paginate"), { recursive: true });
  expect(files).toEqual(expect.arrayContaining(["README.md", "LICENSE", "docs/queries.md"]));
  expect(files.filter((name) => /\.test\./.test(name))).toEqual([]);
  expect(readdirSync(join(project, "node_modules")).filter((name) => /kysely|mongo|^pg/.test(name))).toEqual(
    [],
  );
});

test("every entry point loads on Node 20, with its types", () => {
  const imports = Object.keys(exports).map(
    (path, i) => `export * as e${i} from "@daypass/paginate${path.slice(1)}";`,
  );
  expect(run(node20, [compile("entries", `${imports.join("\n")}\nconsole.log(process.version);`)])).toMatch(
    /^v20\./,
  );
});

test("the README's first example prints what the README shows", () => {
  const printed = run(node20, [compile("first", blocksOf("README.md", "ts")[0])]);
  expect(JSON.parse(printed)).toEqual(JSON.parse(blocksOf("README.md", "json")[0]));
});

test("a misspelt field does not compile", () => {
  const source = `${blocksOf("README.md", "ts")[0]}books.page(shelf, {}, { scope: { titel: "Dune" } });`;
  expect(() => compile("misspelt", source)).toThrow("'titel' does not exist");
});

test("the README's route serves pages from Postgres", { timeout: 600_000 }, async () => {
  install("kysely", "pg", "@types/pg");
  const postgres = await startPostgres();
  onTestFinished(postgres.stop);
  const client = new pg.Client(postgres.url);
  await client.connect();
  await client.query(
    "create table books as select n as id, 'Dune ' || n as title, n as pages from generate_series(1, 3) as n",
  );
  await client.end();

  const port = await freePort();
  const program = compile(
    "route",
    blocksOf("README.md", "ts").join("\n").replace("listen(3000", `listen(${port}`),
  );
  const server = spawn(node20, [program], { cwd: project, env: { ...env, DATABASE_URL: postgres.url } });
  onTestFinished(() => void server.kill());
  let output = "";
  for (const stream of [server.stdout, server.stderr]) stream.on("data", (chunk) => (output += chunk));
  await expect.poll(() => output, { timeout: 60_000 }).toContain('Dune 3\ncreate index "books_title_id_idx"');

  const get = (path) => fetch(`http://127.0.0.1:${port}${path}`);
  const first = await get("/books?sort=-pages&page_size=2");
  const { links } = await first.json();
  expect(first.headers.get("link")).toContain(`<${links.next}>; rel="next"`);
  expect((await (await get(links.next)).json()).items).toEqual([{ id: 1, title: "Dune 1", pages: 1 }]);
  const refusal = await get("/books?sort=nmae");
  expect(refusal.status).toBe(422);
  expect((await refusal.json()).fields).toEqual({ sort: '"nmae" is not sortable. Use title or pages.' });
});
