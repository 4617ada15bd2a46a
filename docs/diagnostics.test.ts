import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";

const root = fileURLToPath(new URL("..", import.meta.url));

function sourceOf(...folders) {
  const paths = folders.flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true }).map((path) => join(root, folder, path)),
  );
  return paths
    .filter((path) => /(?<!\.test)\.ts$/.test(path))
    .map((path) => readFileSync(path, "utf8"))
    .join("\n");
}

function matches(text, pattern) {
  return [...text.matchAll(pattern)].map(([, code]) => code);
}

const compiler = sourceOf("packages/typeql/src", "packages/model/src");
const page = readFileSync(join(root, "docs/diagnostics.md"), "utf8");
const documented = matches(page, /^\| (`[a-z0-9-]+`(?:, `[a-z0-9-]+`)*) +\|/gm).flatMap((cell) =>
  matches(cell, /`(.+?)`/g),
);

it("documents every code that the compiler can report", () => {
  const lists = matches(compiler, /const (?:SCHEMA|TYPEDB)_CODES = [[{]([^\]}]+)/g);
  const codes = [
    ...lists.flatMap((list) => matches(list, /^ {2}"([a-z-]+)"/gm)),
    ...matches(
      compiler,
      /(?:\bcode: |\b(?:error|warning|fault|LimitExceeded)\(\s*|\bstray\([^"\n]*)"([a-z]+(?:-[a-z0-9]+)+)"/g,
    ),
  ];
  expect(lists).toHaveLength(2);
  expect([...new Set(codes)].filter((code) => !documented.includes(code))).toEqual([]);
});

it("documents no code that is gone, and none twice", () => {
  const source = compiler + sourceOf("apps/cli/src", "packages/codegen/src");
  const spelledInParts = ["missing-semicolon", "missing-comma"];
  expect(documented.filter((code) => !source.includes(`"${code}"`) && !spelledInParts.includes(code))).toEqual([]);
  expect(documented).toHaveLength(new Set(documented).size);
});
