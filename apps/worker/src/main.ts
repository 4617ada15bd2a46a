import { closeWorkspace, openWorkspace, readSettings } from "@typeloom/workspace";
import { startWorker } from "@typeloom/workspace/worker";

const workspace = openWorkspace(readSettings(process.env), "worker");
const worker = startWorker(workspace);
workspace.log.info({ queue: workspace.settings.REDIS_URL ? "redis" : "postgresql" }, "worker started");

await new Promise((resolve) => process.once("SIGINT", resolve).once("SIGTERM", resolve));
workspace.log.info("finishing the jobs under way");
await worker.stop();
await closeWorkspace(workspace);
