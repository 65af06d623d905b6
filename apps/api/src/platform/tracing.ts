import { type SpanOptions, SpanStatusCode, trace } from "@opentelemetry/api";

// Spans are made by hand at the three borders (HTTP, Cerbos, Postgres), so no module is patched as it loads.
export const tracer = trace.getTracer("daypass");

/** Runs `work` in a new span, which starts a trace when there is none. */
export function inSpan<T>(name: string, options: SpanOptions, work: () => Promise<T>): Promise<T> {
  return tracer.startActiveSpan(name, options, async (span) => {
    try {
      return await work();
    } catch (error) {
      span.setStatus({ code: SpanStatusCode.ERROR, message: error instanceof Error ? error.message : "" });
      throw error;
    } finally {
      span.end();
    }
  });
}

export function currentTraceId(): string | undefined {
  return trace.getActiveSpan()?.spanContext().traceId;
}

/** The W3C `traceparent` of the active span, whichever propagator is configured. */
export function currentTraceparent(): string | undefined {
  const span = trace.getActiveSpan()?.spanContext();
  return span && `00-${span.traceId}-${span.spanId}-${span.traceFlags.toString(16).padStart(2, "0")}`;
}
