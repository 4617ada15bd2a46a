// The examples of the language, migration and query pages. The packaging and bundle tests run those of the others.
import { execFile } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import * as model from "@typeloom/model";
import { startSandbox } from "@typeloom/sandbox";
import { manualExamples, repositoryPath, temporaryFolder } from "@typeloom/testing";
import { test as base, expect } from "../support/fixtures.ts";

const test = base.extend({
  /** An empty folder, with a shell in which `typeloom` reaches a sandbox of its own. */
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  async folder({}, use) {
    const { path: cwd, remove } = temporaryFolder();
    const sandbox = await startSandbox();
    const env = { PATH: process.env.PATH, CLI: repositoryPath("apps/cli/bin/typeloom.js") };
    const preamble = `typeloom() { node "$CLI" "$@"; }\nexport TYPEDB_URL=${sandbox.url} TYPEDB_DATABASE=shop\n`;
    await use({
      async run(script) {
        const local = script.replaceAll("http://localhost:8000", sandbox.url);
        return (await promisify(execFile)("sh", ["-ec", preamble + local], { cwd, env })).stdout;
      },
      write(files) {
        for (const [path, text] of Object.entries(files)) {
          mkdirSync(dirname(join(cwd, path)), { recursive: true });
          writeFileSync(join(cwd, path), text);
        }
      },
      read: (path) => readFileSync(join(cwd, path), "utf8"),
    });
    await sandbox.close();
    remove();
  },
});

const BEFORE = "define\nentity person, plays purchase:client;\nrelation purchase, relates client;\n";

test.describe("the manual", { tag: "@docs" }, () => {
  test("upgrades, formats and checks", async ({ folder }) => {
    const [annotated] = manualExamples("language.md", "typeql");
    folder.write({
      "old.tql": "define boat sub entity, owns crew; crew sub attribute, value long;",
      "schema/members.tql": annotated,
      "people.tql": "define entity person;",
      "work.tql": "define relation job, relates worker; person plays job:worker;",
      "q.tql": "match job (worker: $p);",
      "a.tql": "define   entity   a ;",
    });
    await folder.run(manualExamples("language.md", "sh", "Upgrading from TypeQL 2.x").join(""));
    expect(await folder.run(manualExamples("language.md", "sh", "Formatting").join(""))).toContain("entity a;");
    expect(await folder.run(manualExamples("language.md", "sh", "Checking").join(""))).toContain('"diagnostics"');
    expect(folder.read("schema/main.tql")).toContain("attribute crew, value integer;");
  });

  test("renames and fills in with the data in place, then adopts the database", async ({ folder }) => {
    const [after] = manualExamples("migrations.md", "typeql", "Renames and defaults");
    folder.write({
      "old.tql": BEFORE,
      "new.tql": after,
      "schema/main.tql": after,
      "data.tql": "insert $p isa person; purchase (client: $p);",
      "read.tql": 'match purchase (buyer: $c); $c isa customer; fetch { "state": $c.state };',
    });
    await folder.run("typeloom push old.tql; typeloom run data.tql");
    await folder.run(manualExamples("migrations.md", "sh")[0]);
    expect(await folder.run("typeloom run read.tql")).toContain('"new"');

    await folder.run(`rm -r schema\n${manualExamples("migrations.md", "sh", "Migration files").join("")}`);
    expect(await folder.run("typeloom migrate status")).toMatch(/applied.*0001_init|0001_init.*applied/);
  });

  test("carries data through a step of your own", async ({ folder }) => {
    const owning = (...labels) =>
      `define entity customer;\n${labels.map((label) => `attribute ${label}, value string; customer owns ${label};\n`).join("")}`;
    folder.write({
      "schema/main.tql": owning("given-name", "surname"),
      "data.tql": 'insert $_ isa customer, has given-name "Given", has surname "Family";',
      "read.tql": "match $_ has full-name $name;",
    });
    await folder.run("typeloom migrate new init; typeloom migrate up; typeloom run data.tql");
    folder.write({ "schema/main.tql": owning("full-name") });
    await folder.run("typeloom migrate new join");

    const [step] = manualExamples("migrations.md", "typeql", "Your own data steps");
    const path = "migrations/0002_join.tql";
    folder.write({
      [path]: folder.read(path).replace(/^#.*data steps of your own.*\n/im, (line) => `${line}\n${step}`),
    });
    expect(await folder.run("typeloom migrate up --allow deletes-data; typeloom run read.tql")).toContain(
      "Given Family",
    );
  });

  test("checks a query from code", () => {
    const [example] = manualExamples("queries.md", "ts");
    const body = example
      .replace(/^import (.*) from "@typeloom\/model";/, "const $1 = model;")
      .replace(/^(\S+); \/\/ (["[].*)$/gm, "expect($1).toEqual($2);");
    expect(body).toContain("toEqual");
    new Function("model", "expect", body)(model, expect);
  });
});
