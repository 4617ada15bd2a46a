import { readdirSync, readFileSync } from "node:fs";
import { repositoryPath } from "@typeloom/testing";
import { expect, onTestFinished, test } from "vitest";
import { createConsumer } from "../../testing/consumer.ts";
import { bundleOf, studio } from "../../testing/projects.ts";

test("results have the expected types, and each misuse fails to compile", () => {
  const consumer = createConsumer();
  onTestFinished(consumer.remove);
  consumer.install(bundleOf(studio, "typescript"));
  const folder = repositoryPath("packages/codegen/type-tests");
  const files = readdirSync(folder).map((path) => ({ path, text: readFileSync(`${folder}/${path}`, "utf8") }));
  const control = { path: "control.ts", text: 'import { typeOf } from "./expect-type.js";\ntypeOf(1n).is<string>();' };

  const errors = consumer.typeCheck([...files, control], "--noUncheckedIndexedAccess").trim();

  expect(errors).toMatch(/^control\.ts\(2,\d+\): error TS2554[^\n]*$/);
});
