import type { IncomingHttpHeaders } from "node:http";
import { Readable } from "node:stream";

interface FastifyRequest {
  readonly method: string;
  readonly url: string;
  readonly headers: IncomingHttpHeaders;
  readonly params: { readonly "*"?: string };
  readonly body: unknown;
}

interface Fastify {
  removeAllContentTypeParsers(): void;
  addContentTypeParser(type: string, parse: (request: unknown, body: Readable) => Promise<Readable>): void;
  all(path: string, handler: (request: FastifyRequest) => Promise<Response>): void;
}

/** A plugin for Fastify 5, whose own types are not imported so that it need not be installed. */
export type FastifyPlugin = (app: object) => Promise<void>;

export function fastifyPlugin(
  path: string,
  answer: (request: Request, id: string | undefined, context: unknown) => Promise<Response>,
): FastifyPlugin {
  async function handler(request: FastifyRequest): Promise<Response> {
    const { method, url, body } = request;
    const headers = Object.entries(request.headers).flatMap(([name, values]) =>
      // HTTP/2's pseudo-headers are not valid in Fetch.
      name[0] === ":" ? [] : [values ?? []].flat().map((value): [string, string] => [name, value]),
    );
    // Fetch refuses to represent TRACE. Like OPTIONS, it is answered with the methods that are allowed.
    const init = { method: method === "TRACE" ? "OPTIONS" : method, headers, duplex: "half" } as const;
    const given = new Request(url[0] === "/" ? `http://localhost${url}` : url, {
      ...init,
      body: body instanceof Readable ? body : null,
    });
    // The wildcard is decoded, so only the URL tells a last slash from a `%2F` that belongs to the value.
    const rest = request.params["*"] ?? "";
    const id = new URL(given.url).pathname.endsWith("/") ? rest.slice(0, -1) : rest;
    const response = await answer(given, id || undefined, request);
    // The rest of a refused body is never read, so the connection cannot serve another request.
    if (response.status === 413 && request.headers.host) response.headers.set("connection", "close");
    return response;
  }

  return async (instance) => {
    // Fastify calls a plugin with itself.
    const app = instance as Fastify;
    // Within this plugin only. The resource reads bodies itself, so its limit and problems hold here too.
    app.removeAllContentTypeParsers();
    app.addContentTypeParser("*", async (_, body) => body);
    app.all(path, handler);
    // A wildcard, because Fastify gives up on a parameter longer than 100 characters.
    app.all(`${path}/*`, handler);
  };
}
