import { cpSync } from "node:fs";

// Next leaves these out of a standalone build, expecting a CDN to serve them.
cpSync(".next/static", ".next/standalone/apps/web/.next/static", { recursive: true });
