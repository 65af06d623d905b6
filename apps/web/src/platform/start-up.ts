import { settings } from "./settings.ts";
import { startTelemetry } from "./telemetry.ts";

export function startUp(): void {
  try {
    settings();
  } catch (error) {
    // Next would log a thrown error and go on listening.
    console.error(error instanceof Error ? error.message : error);
    process.exit(1);
  }
  startTelemetry(settings().telemetry);
}
