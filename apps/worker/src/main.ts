import { closeWorkspace } from "@typeloom/workspace";
import { startWorker } from "@typeloom/workspace/worker";
import { openOrExit } from "./open.ts";
import { serveProbes } from "./probe-server.ts";

const workspace = openOrExit("worker");
const { WORKER_PORT, WORKER_HOST, REDIS_URL } = workspace.settings;
const worker = startWorker(workspace);
const probes = WORKER_PORT ? serveProbes(workspace, WORKER_PORT, WORKER_HOST) : undefined;
workspace.log.info({ queue: REDIS_URL ? "redis" : "postgresql" }, "worker started");

await new Promise((resolve) => process.once("SIGINT", resolve).once("SIGTERM", resolve));
workspace.log.info("finishing the jobs under way");
await worker.stop();
probes?.close().closeAllConnections();
await closeWorkspace(workspace);
