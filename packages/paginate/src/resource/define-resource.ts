import { AppError, PROBLEM_CONTENT_TYPE, type Problem, toProblem } from "@daypass/errors";
import type { Declared } from "../list/inferred.ts";
import type { Model } from "../list/model.ts";
import { actionsOf, reportError } from "./actions.ts";
import { type FastifyPlugin, fastifyPlugin } from "./fastify.ts";
import { type Action, checkResourceOptions, type ResourceOptions } from "./options.ts";

/** A list's five routes. */
export interface Resource<Context = unknown> {
  /** A Fetch handler. It answers every failure as a problem, and any other path with 404. */
  readonly fetch: (
    request: Request,
    ...context: unknown extends Context ? [context?: unknown] : [context: Context]
  ) => Promise<Response>;
  /** The same routes for `app.register`. */
  readonly fastify: FastifyPlugin;
}

const ON_LIST = new Map<string, Action>(
  Object.entries({ GET: "list", HEAD: "list", POST: "create" } as const),
);
const ON_ROW = new Map<string, Action>(
  Object.entries({ GET: "read", HEAD: "read", PUT: "update", PATCH: "update", DELETE: "delete" } as const),
);

/** Turns a list and the schema of a body into routes that list, read, create, update and delete. */
export function defineResource<
  L extends Declared<unknown, unknown> & { readonly model: Model },
  Context = unknown,
>(typed: ResourceOptions<L, Context>): Resource<Context> {
  checkResourceOptions(typed);
  // Below here names are plain strings, and the context is only handed on; their types are for the caller.
  const options = typed as unknown as ResourceOptions<Declared & { model: Model }>;
  const { path = `/${options.list.model.table.replace(/^.*\./, "")}`, onError = reportError } = options;
  const act = actionsOf(options);

  async function answer(request: Request, id: string | undefined, context: unknown): Promise<Response> {
    const actions = id === undefined ? ON_LIST : ON_ROW;
    const action = actions.get(request.method);
    if (!action) {
      const allow = [...actions.keys()].join(", ");
      const problem = toProblem(new AppError("bad_request", `This path takes ${allow}.`));
      return problemResponse({ ...problem, status: 405 }, { allow });
    }
    const call = { action, id, request, context };
    const response = await act(call).catch((error) => {
      const problem = toProblem(error);
      if (problem.status >= 500) onError(error, call);
      const wait = problem.code !== "internal" && error.retryAfterSeconds;
      return problemResponse(problem, wait ? { "retry-after": String(wait) } : {});
    });
    return request.method === "HEAD" ? new Response(null, response) : response;
  }

  return {
    async fetch(request, ...[context]) {
      const route = routeOf(path, new URL(request.url).pathname);
      if (route) return answer(request, route.id, context);
      return problemResponse(
        toProblem(new AppError("not_found", `Nothing is at this path. This resource is at ${path}.`)),
      );
    },
    fastify: fastifyPlugin(path, answer),
  };
}

function routeOf(path: string, asked: string): { id: string | undefined } | undefined {
  const match = asked.startsWith(path) && /^(?:\/([^/]+))?\/?$/.exec(asked.slice(path.length));
  try {
    return match ? { id: match[1] && decodeURIComponent(match[1]) } : undefined;
  } catch {
    return undefined;
  }
}

function problemResponse(problem: Problem, headers: Record<string, string> = {}): Response {
  return Response.json(problem, {
    status: problem.status,
    headers: { ...headers, "content-type": PROBLEM_CONTENT_TYPE },
  });
}
