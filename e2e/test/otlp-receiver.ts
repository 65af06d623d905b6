import { json } from "node:stream/consumers";
import { listen } from "./listen.ts";

/** Takes OTLP/HTTP traces as JSON, and answers `GET /<trace id>` with that trace's spans. */
export function startOtlpReceiver() {
  const traces = new Map();
  return listen(async (request, response) => {
    response.setHeader("content-type", "application/json");
    if (request.method === "GET") return response.end(JSON.stringify(traces.get(request.url.slice(1)) ?? []));

    const { resourceSpans = [] } = await json(request).catch(() => ({}));
    for (const { resource, scopeSpans } of resourceSpans) {
      const service = resource.attributes.find(({ key }) => key === "service.name").value.stringValue;
      for (const { traceId, spanId, parentSpanId, name, attributes } of scopeSpans.flatMap(
        ({ spans }) => spans,
      )) {
        const texts = Object.fromEntries(attributes.map(({ key, value }) => [key, value.stringValue]));
        if (!traces.has(traceId)) traces.set(traceId, []);
        traces.get(traceId).push({ service, name, spanId, parentSpanId, attributes: texts });
      }
    }
    response.end("{}");
  });
}
