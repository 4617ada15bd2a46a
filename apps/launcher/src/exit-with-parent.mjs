// Loaded into each service, so that none outlives a launcher that was killed.
const parent = process.ppid;
const watch = setInterval(() => {
  if (process.ppid === parent) return;
  clearInterval(watch);
  process.kill(process.pid, "SIGTERM");
  // A client that keeps its connection busy can hold off a graceful end for ever.
  setTimeout(() => process.kill(process.pid, "SIGKILL"), 5_000).unref();
}, 500).unref();
