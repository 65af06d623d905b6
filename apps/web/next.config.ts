import path from "node:path";
import type { NextConfig } from "next";

export default {
  output: "standalone",
  outputFileTracingRoot: path.join(import.meta.dirname, "../.."),
  // No page optimizes an image, and without sharp one build runs on every platform.
  images: { unoptimized: true },
  outputFileTracingExcludes: {
    "*": [
      "../../node_modules/.pnpm/{sharp@*,@img+*}/**",
      "../../node_modules/.pnpm/node_modules/sharp",
      "../../node_modules/.pnpm/*/node_modules/{sharp,@img/*}",
    ],
  },
  // `npm run check` checks types, once for all packages.
  typescript: { ignoreBuildErrors: true },
  poweredByHeader: false,
  agentRules: false,
  experimental: { agentUpgrade: false },
} satisfies NextConfig;
