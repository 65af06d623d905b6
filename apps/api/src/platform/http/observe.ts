import {
  context,
  metrics,
  propagation,
  ROOT_CONTEXT,
  SpanKind,
  SpanStatusCode,
  trace,
} from "@opentelemetry/api";
import type { FastifyInstance } from "fastify";
import type { Logger } from "../logger.ts";
import { tracer } from "../tracing.ts";

const PROBES = new Set(["/healthz", "/readyz"]);
const SECONDS = [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10];

/** Gives each call a span, which continues the caller's trace, a log line and a place in the metrics. */
export function observeRequests(app: FastifyInstance, log: Logger): void {
  const duration = metrics.getMeter("daypass").createHistogram("http.server.request.duration", {
    unit: "s",
    advice: { explicitBucketBoundaries: SECONDS },
  });

  app.addHook("onRequest", (request, reply, done) => {
    const { method } = request;
    // The route's pattern, never the URL: a query holds what people search for.
    const route = request.routeOptions.url ?? "unknown";
    const parent = propagation.extract(ROOT_CONTEXT, request.headers);
    const span = tracer.startSpan(`${method} ${route}`, { kind: SpanKind.SERVER }, parent);
    const started = performance.now();
    reply.raw.once("close", () => {
      const ms = performance.now() - started;
      const status = reply.statusCode;
      const attributes = {
        "http.request.method": method,
        "http.route": route,
        "http.response.status_code": status,
      };
      if (status >= 500) span.setStatus({ code: SpanStatusCode.ERROR });
      span.setAttributes(attributes).end();
      duration.record(ms / 1000, attributes);
      const line = { trace_id: span.spanContext().traceId, method, route, status, ms: Math.round(ms) };
      log[PROBES.has(route) ? "debug" : "info"](line, "request");
    });
    context.with(trace.setSpan(parent, span), done);
  });
}
