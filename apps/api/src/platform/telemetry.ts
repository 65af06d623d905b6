import { NodeSDK, type NodeSDKConfiguration } from "@opentelemetry/sdk-node";
import type { TelemetrySettings } from "./settings.ts";

const nothing = async (): Promise<void> => {};

// Without a span processor the SDK makes no trace ids, which events, logs and problems need.
const IDS_ONLY: Partial<NodeSDKConfiguration> = {
  spanProcessors: [{ onStart() {}, onEnd() {}, forceFlush: nothing, shutdown: nothing }],
  sampler: { shouldSample: () => ({ decision: 0 }), toString: () => "NeverRecord" },
};

/** Starts OpenTelemetry. Do it before anything creates a metric: one made earlier records nothing. */
export function startTelemetry(name: string, settings: TelemetrySettings): { stop(): Promise<void> } {
  // biome-ignore lint/style/noProcessEnv: the SDK would make no trace ids; the settings have turned export off.
  delete process.env.OTEL_SDK_DISABLED;
  const sdk = new NodeSDK({
    serviceName: settings.serviceName ?? name,
    logRecordProcessors: [],
    ...(settings.exportTraces ? {} : IDS_ONLY),
    ...(settings.exportMetrics ? {} : { metricReaders: [] }),
  });
  sdk.start();
  // A collector that is away must not turn a clean stop into a failure.
  return { stop: () => sdk.shutdown().catch(nothing) };
}
