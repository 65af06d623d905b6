import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type Server } from "node:http";
import { createRequire } from "node:module";
import type { SQLInputValue } from "node:sqlite";
import { AppError, PROBLEM_CONTENT_TYPE, toProblem } from "@daypass/errors";
import * as formats from "@daypass/paginate/formats";
import { sqlSource } from "@daypass/paginate/sql";
import { openBookshop } from "./database.ts";
import { authors, books } from "./lists.ts";

const require = createRequire(import.meta.url);
const FILES = new Map([
  ["/", require.resolve("../public/index.html")],
  ["/shop.js", require.resolve("../public/shop.js")],
  ["/jquery.js", require.resolve("jquery")],
  ["/datatables.js", require.resolve("datatables.net")],
  ["/datatables.css", require.resolve("datatables.net-dt/css/dataTables.dataTables.css")],
  ["/select2.js", require.resolve("select2")],
  ["/select2.css", require.resolve("select2/dist/css/select2.css")],
]);

/** The shop's page, and the two lists that its widgets ask for. */
export function createBookshop(): Server {
  const db = openBookshop();
  const source = sqlSource({
    dialect: "sqlite",
    // For SQLite, a list binds only text and numbers.
    execute: (sql, parameters) => db.prepare(sql).all(...(parameters as SQLInputValue[])),
  });
  const format = formats.morkid();
  const json = (body: unknown): [string, string] => ["application/json", JSON.stringify(body)];

  async function answer(request: IncomingMessage): Promise<[type: string, body: string]> {
    const [path = ""] = (request.url ?? "").split("?");
    if (path === "/books") return json(await books.respond(source, request, { format }));
    if (path === "/authors") return json(await authors.respond(source, request, { format }));
    const file = FILES.get(path);
    if (!file) throw new AppError("not_found", "Nothing is at this path.");
    const type = file.endsWith(".js") ? "javascript" : file.endsWith(".css") ? "css" : "html";
    return [`text/${type}; charset=utf-8`, await readFile(file, "utf8")];
  }

  return createServer(async (request, response) => {
    try {
      const [type, body] = await answer(request);
      response.writeHead(200, { "content-type": type }).end(body);
    } catch (error) {
      const problem = toProblem(error);
      if (problem.code === "internal") console.error(error);
      response
        .writeHead(problem.status, { "content-type": PROBLEM_CONTENT_TYPE })
        .end(JSON.stringify(problem));
    }
  });
}
