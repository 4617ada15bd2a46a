import { fileURLToPath } from "node:url";
import type { NextConfig } from "next";

const root = fileURLToPath(new URL("../..", import.meta.url));

const config: NextConfig = {
  outputFileTracingRoot: root,
  turbopack: { root },
  poweredByHeader: false,
  devIndicators: false,
  // `npm run typecheck` covers every package.
  typescript: { ignoreBuildErrors: true },
  // BullMQ loads its PostgreSQL driver with a dynamic require, which a bundler cannot follow.
  serverExternalPackages: ["bullmq", "ioredis", "pg", "pino"],
};

export default config;
