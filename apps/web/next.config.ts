import { fileURLToPath } from "node:url";
import type { NextConfig } from "next";

const root = fileURLToPath(new URL("../..", import.meta.url));

const config: NextConfig = {
  // `npm start` and the Docker image both run this traced server, which needs no other node_modules.
  output: "standalone",
  outputFileTracingRoot: root,
  turbopack: { root },
  poweredByHeader: false,
  devIndicators: false,
  // `npm run typecheck` covers every package.
  typescript: { ignoreBuildErrors: true },
  // BullMQ loads its PostgreSQL driver with a dynamic require, which a bundler cannot follow. Yjs must load only once.
  serverExternalPackages: ["bullmq", "ioredis", "pg", "pino", "prom-client", "yjs"],
  headers: async () => [
    {
      source: "/:path*",
      headers: [
        { key: "X-Content-Type-Options", value: "nosniff" },
        { key: "Referrer-Policy", value: "same-origin" },
      ],
    },
  ],
};

export default config;
