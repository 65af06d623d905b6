import { NodeSDK, type NodeSDKConfiguration } from "@opentelemetry/sdk-node";
import type { TelemetrySettings } from "./settings.ts";

const nothing = async (): Promise<void> => {};

// Without a span processor the SDK makes no trace ids, and the API would have no trace to continue.
const IDS_ONLY: Partial<NodeSDKConfiguration> = {
  spanProcessors: [{ onStart() {}, onEnd() {}, forceFlush: nothing, shutdown: nothing }],
};

/** Next makes a span for each request, render and fetch once a tracer is registered. */
export function startTelemetry({ serviceName, exportTraces }: TelemetrySettings): void {
  const sdk = new NodeSDK({
    serviceName,
    logRecordProcessors: [],
    metricReaders: [],
    ...(exportTraces ? {} : IDS_ONLY),
  });
  sdk.start();
  // Next does not wait for this before it exits, so the last few spans can be lost.
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => sdk.shutdown().catch(nothing));
}
