import { collectDefaultMetrics, Gauge, Histogram, Registry } from "prom-client";

export type Metrics = ReturnType<typeof createMetrics>;

export function createMetrics() {
  const registry = new Registry();
  const registers = [registry];
  collectDefaultMetrics({ register: registry });
  return {
    registry,
    requests: new Histogram({
      name: "typeloom_request_seconds",
      help: "Time to answer a procedure or a route.",
      labelNames: ["route", "outcome"],
      registers,
    }),
    jobs: new Histogram({
      name: "typeloom_job_seconds",
      help: "Time that one attempt at a job took.",
      labelNames: ["kind", "status"],
      buckets: [0.05, 0.25, 1, 5, 30, 120, 600],
      registers,
    }),
    spareServers: new Gauge({
      name: "typeloom_spare_servers",
      help: "Servers in TYPEDB_DEDICATED_URL that no project has yet.",
      registers,
    }),
    backlog: new Gauge({
      name: "typeloom_jobs_unfinished",
      help: "Jobs queued or running, across all processes.",
      labelNames: ["lane", "status"],
      registers,
    }),
  };
}
