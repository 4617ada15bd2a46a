import { join } from "node:path";
import { manualExamples, repositoryPath } from "@typeloom/testing";
import { startTestServer } from "@typeloom/typedb/testing";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { createConsumer, writeFiles } from "../../testing/consumer.ts";
import { aimedAt, examplePrograms, promisedOutput, shop } from "../../testing/manual.ts";
import { bundleOf, fileOf } from "../../testing/projects.ts";
import { run } from "../../testing/run.ts";

const bundle = bundleOf(shop, "typescript", "shop");
const consumer = createConsumer();
consumer.install(bundle);
afterAll(consumer.remove);

const [client, byHand] = examplePrograms("ts", "typescript.md");
const examples = [
  { name: "client", program: [client, ...manualExamples("bundles.md", "ts")].join("\n") },
  { name: "by-hand", program: byHand },
  { name: "readme", program: /```ts\n(.*?)```/s.exec(fileOf(bundle, "README.md"))[1].replace("// await", "await") },
];

describe("the examples", () => {
  let server;
  let errors;

  beforeAll(async () => {
    server = await startTestServer();
    const files = examples.map(({ name, program }) => ({
      path: `${name}.ts`,
      text: aimedAt(program, server.reserve()),
    }));
    errors = consumer.typeCheck(files, "--noEmit", "false", "--skipLibCheck");
  });

  afterAll(() => server.close());

  test("compile under strict", () => expect(errors).toBe(""));

  test.each(examples)("$name prints what its comments say", async ({ name, program }) => {
    const printed = await run(process.execPath, [`${name}.js`], { cwd: consumer.path, env: { FORCE_COLOR: "0" } });
    expect(printed).toBe(promisedOutput(program));
  });
});

describe("the unit test in the sandbox's page", async () => {
  const [example] = manualExamples("sandbox.md", "ts", "In unit tests");
  const text = example.replace('"typeloom/sandbox"', JSON.stringify(repositoryPath("packages/sandbox/src/index.ts")));
  writeFiles(consumer.path, [{ path: "unit.ts", text }]);
  await import(join(consumer.path, "unit.ts"));
});
