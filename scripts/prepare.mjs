// npm runs this before it packs the repository or installs it from git. pnpm runs it after its own install too.
import { install, run } from "./shell.mjs";

if (!process.env.npm_config_user_agent?.startsWith("pnpm/")) {
  // Standard output is npm's: scripts read the tarball's name from it.
  const quiet = { stdio: ["ignore", 2, 2] };
  install(quiet);
  run("turbo", ["run", "build", "--filter=@typeloom/cli", "--output-logs=errors-only"], quiet);
}
