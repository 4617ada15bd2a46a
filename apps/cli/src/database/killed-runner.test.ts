import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFacts, startProxy } from "@typeloom/migrate/testing";
import { repositoryPath } from "@typeloom/testing";
import { expect, onTestFinished, test } from "vitest";
import { testFiles } from "../support/test-files.ts";
import { useDatabases } from "./test-database.ts";

const testDatabase = await useDatabases();

const OLD = { schema: "define attribute n, value integer; entity a, owns n;", facts: ["a {n 7} ()", "n 7"] };
const NEW = { schema: "define attribute n, value string; entity a, owns n;", facts: ['a {n "7"} ()', 'n "7"'] };

// `sent` kills the runner as its commit goes out, without waiting to see how that ends.
test.each([
  ["halfway through the steps", "redefine n value", "after", [OLD]],
  ["just before the commit", "/commit", "before", [OLD]],
  ["during the commit", "/commit", "sent", [OLD, NEW]],
  ["just after the commit", "/commit", "after", [NEW]],
])("a runner killed %s leaves a whole state, and a rerun finishes", async (_, trigger, moment, states) => {
  const { cli, url, env, database } = testDatabase();
  await cli(["push", "-"], OLD.schema);
  await cli(["run", "-"], "insert $a isa a, has n 7;");

  let stage = "rehearsing";
  const cut = (path, body) => {
    if (stage === "rehearsing" && body.includes(`"${database.name}","transactionType":"schema"`)) stage = "applying";
    if (stage !== "applying" || !(path + body).includes(trigger)) return undefined;
    stage = "killed";
    if (moment !== "sent") return moment;
    runner.kill("SIGKILL");
    return "after";
  };
  const proxy = await startProxy(url, cut, () => Promise.all([runner.kill("SIGKILL"), ended]));
  onTestFinished(() => proxy.close());

  const push = ["push", testFiles({ "new.tql": NEW.schema })("new.tql"), "--url", proxy.url];
  const runner = spawn(process.execPath, ["--import", "tsx", "apps/cli/src/main.ts", ...push], {
    cwd: repositoryPath(),
    env,
    stdio: "ignore",
  });
  const ended = once(runner, "exit");
  expect(await ended).toEqual([null, "SIGKILL"]);
  expect(states.map(({ facts }) => facts)).toContainEqual(await readFacts(database));

  expect(await cli(push)).toMatchObject({ status: 0 });
  expect(await readFacts(database)).toEqual(NEW.facts);
  const ledger = await cli(["run", "-"], "match $entry isa typeloom-migration; reduce $entries = count;");
  expect(ledger.stdout).toBe("$entries\n2\n");
});
