import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { repositoryPath, temporaryFolder } from "@typeloom/testing";
import { startTestServer } from "@typeloom/typedb/testing";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { apiProject, apiVerdicts } from "../../testing/api-project.ts";
import { awkward } from "../../testing/awkward.ts";
import { createConsumer, writeFiles } from "../../testing/consumer.ts";
import { aimedAt, examplePrograms, promisedOutput, shop } from "../../testing/manual.ts";
import { bundleOf, corpusSchemas, fileOf, projectOf, studio } from "../../testing/projects.ts";
import { findPython, PYTHON_ROOT, testEnvironment } from "../../testing/python.ts";
import { run } from "../../testing/run.ts";

const projects = [
  { name: "studio", tree: studio },
  { name: "awkward", tree: awkward },
  { name: "shop", tree: shop },
  { name: "tasks", tree: apiProject },
  ...corpusSchemas().map(({ name, text }) => ({ name, tree: projectOf(text) })),
].map(({ name, tree }) => ({ name, tree, bundle: bundleOf(tree, "python", name) }));
const packages = projects.map(({ bundle }) => bundle.name);
/** Pyright takes minutes over the whole corpus, so that is left to PYRIGHT_CORPUS=1. */
const typeChecked = packages.filter(
  (name) => process.env.PYRIGHT_CORPUS || /^(studio|awkward|tasks|bookstore)_client$/.test(name),
);

const readme = fileOf(projects.find(({ name }) => name === "shop").bundle, "README.md");
const examples = [
  ...examplePrograms("python", "python.md"),
  /```python\n(.*?)```/s.exec(readme)[1].replace("# db.", "db."),
];

test.each(projects)("$name is deterministic", ({ name, tree, bundle }) => {
  expect(bundleOf(tree, "python", name)).toEqual(bundle);
});

const system = findPython();
// The first run downloads the tools.
const timeout = 900_000;

describe.skipIf(!system)("installed in an empty folder, with Python 3.11 or later", { timeout }, () => {
  let folder;
  let python;
  const inFolder = (args, env) =>
    run(python, args, { cwd: folder.path, env: { PYTHONPATH: join(folder.path, "site"), ...env } });

  beforeAll(async () => {
    folder = temporaryFolder();
    python = await testEnvironment(system);
    for (const { bundle } of projects) writeFiles(join(folder.path, "bundles", bundle.name), bundle.files);
    // The build backend and the dependencies are in the environment, so that this needs no network.
    const offline = ["--no-index", "--no-deps", "--no-build-isolation", "--no-compile", "--target", "site"];
    await inFolder(["-m", "pip", "install", ...offline, ...packages.map((name) => join("bundles", name))]);
  }, timeout);

  afterAll(() => folder.remove());

  test("the runtime and its tests are linted and formatted", async () => {
    const ruff = (...args) => run(python, ["-m", "ruff", ...args, "--no-cache", "."], { cwd: PYTHON_ROOT });
    expect(await ruff("check")).toContain("All checks passed");
    expect(await ruff("format", "--check")).toContain("already formatted");
  });

  test("pyright passes the bundles and the manual's examples, the runtime under strict, and refuses misuse", async () => {
    cpSync(join(PYTHON_ROOT, "type_tests"), join(folder.path, "type_tests"), { recursive: true });
    writeFiles(
      folder.path,
      examples.map((text, index) => ({ path: `examples/example_${index}.py`, text })),
    );
    const strict = ["site/studio_client/runtime", "type_tests"];
    const config = {
      include: [...typeChecked.map((name) => `site/${name}/*.py`), "examples", ...strict],
      strict,
      extraPaths: ["site"],
      pythonVersion: "3.11",
      reportUnnecessaryTypeIgnoreComment: "error",
    };
    writeFileSync(join(folder.path, "pyrightconfig.json"), JSON.stringify(config));
    const pyright = repositoryPath("packages/codegen/node_modules/pyright/index.js");
    const report = await run(process.execPath, [pyright, "--pythonpath", python, "--outputjson"], { cwd: folder.path });
    const { generalDiagnostics, summary } = JSON.parse(report);
    expect(generalDiagnostics).toEqual([]);
    expect(summary.filesAnalyzed).toBeGreaterThan(typeChecked.length * 6);
  });

  test("the models print the same TypeQL as TypeScript's, which is the schema that they came from", async () => {
    const script = "import json, sys; print(json.dumps([__import__(n).schema.to_typeql() for n in sys.argv[1:]]))";
    const printed = JSON.parse(await inFolder(["-c", script, ...packages]));
    const consumer = createConsumer();
    for (const [index, { name, tree }] of projects.entries()) {
      const twin = bundleOf(tree, "typescript", name);
      consumer.install(twin);
      expect(printed[index], name).toBe((await consumer.load(twin)).schema.toTypeQL());
    }
    consumer.remove();
  });

  test("the examples of the manual and the README print what their comments say", async () => {
    const server = await startTestServer();
    onTestFinished(server.close);
    for (const program of examples) {
      expect(await inFolder(["-c", aimedAt(program, server.reserve())])).toBe(promisedOutput(program));
    }
  });

  test("pytest passes: the table of cases, every type of every schema, the API models and the values", async () => {
    const server = await startTestServer();
    const { url, username, password } = server.reserve();
    const setting = JSON.stringify({ server: { url, username, password }, packages, apiVerdicts });
    try {
      const report = await inFolder(["-m", "pytest", "--quiet", join(PYTHON_ROOT, "tests")], { TEST_SETTING: setting });
      expect(report).toMatch(/^\d+ passed in /m);
    } finally {
      await server.close();
    }
  });
});
