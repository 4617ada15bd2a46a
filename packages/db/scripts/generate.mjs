import { spawnSync } from "node:child_process";

// Generating the client needs no schema engine, but Prisma downloads one unless it is pointed at a file.
const env = { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: "1" };
const { status } = spawnSync("prisma generate --no-hints", { env, shell: true, stdio: "inherit" });
process.exit(status ?? 1);
