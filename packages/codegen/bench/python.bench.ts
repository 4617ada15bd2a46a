import { tmpdir } from "node:os";
import { join } from "node:path";
import { hasShared, report, temporaryFolder } from "@typeloom/testing";
import { startTestServer } from "@typeloom/typedb/testing";
import { writeFiles } from "../src/testing/consumer.ts";
import { bundleOf, contentsOf, studio } from "../src/testing/projects.ts";
import { findPython, PYTHON_ROOT, testEnvironment, virtualEnvironment } from "../src/testing/python.ts";
import { run } from "../src/testing/run.ts";
import { type Generator, timeGenerators, typeloom } from "./side-by-side.ts";

const TYPE_BRIDGE = "type-bridge==1.5.11\ntype-bridge-core==1.5.11\n";

/** type-bridge needs Python 3.13. pyenv hides the versions that are not selected, unless it is told one. */
async function installTypeBridge(): Promise<string> {
  const script = "import sys; print(sys.executable)";
  const python = await run("python3.13", ["-c", script], { env: { PYENV_VERSION: "3.13" } }).catch(() => {
    throw new Error("there is no python3.13");
  });
  return virtualEnvironment(python.trim(), join(tmpdir(), "typeloom-bench-tools", "type-bridge"), TYPE_BRIDGE).catch(
    () => {
      throw new Error("pip could not install it");
    },
  );
}

async function versionOf(python: string): Promise<string> {
  return (await run(python, ["--version"])).trim();
}

async function generating(folder: string): Promise<void> {
  const python = await installTypeBridge().catch((error: Error) => error);
  // An environment that forbids bytecode would have type-bridge compile its own source on every run.
  const env = { PYTHONDONTWRITEBYTECODE: "" };
  const rivals: Generator[] =
    python instanceof Error
      ? []
      : [(schema, out) => run(python, ["-m", "type_bridge.generator", schema, "--output", out], { env })];
  const [ours = 0, theirs = 0] = await timeGenerators(folder, 3, [typeloom("--target", "python"), ...rivals]);
  report("Generating Python models for 10,000 types", [
    { Tool: "Typeloom", "Time (ms)": ours, "Of type-bridge's": theirs ? ours / theirs : "" },
    python instanceof Error
      ? { Tool: "type-bridge 1.5.11", "Time (ms)": `skipped: ${python.message}` }
      : { Tool: `type-bridge 1.5.11, on ${await versionOf(python)}`, "Time (ms)": theirs },
  ]);
}

async function reading(folder: string, system: string): Promise<void> {
  const python = await testEnvironment(system);
  writeFiles(folder, bundleOf(studio, "python").files);
  const server = await startTestServer();
  try {
    const database = JSON.stringify(await server.create(contentsOf(studio)[0]));
    const rows = await run(python, [join(PYTHON_ROOT, "bench_reads.py"), database], { env: { PYTHONPATH: folder } });
    report(
      `Reading 1,000 objects in ${await versionOf(python)} from ${process.env.TYPEDB_URL ? "TypeDB" : "the sandbox"}`,
      JSON.parse(rows),
    );
  } finally {
    await server.close();
  }
}

const folder = temporaryFolder();
try {
  if (hasShared) await generating(folder.path);
  else console.log("Skipped the large schema: its generator is in ../shared, which is not there.");
  const system = findPython();
  if (system) await reading(folder.path, system);
  else console.log("Skipped reading in Python: there is no Python 3.11 or later.");
} finally {
  folder.remove();
}
