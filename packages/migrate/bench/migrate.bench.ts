import { checkSchema } from "@typeloom/model";
import { bigSchema, hasShared, measure, median, report } from "@typeloom/testing";
import { startTestServer } from "@typeloom/typedb/testing";
import { diffSchemas, planMigration } from "../src/index.ts";
import { countIn } from "../src/runner/answers.ts";
import { push } from "../src/testing/push.ts";

const TYPES = 10_000;
const INSTANCES = 100_000;

/** Each edits the groups of ten types whose number is a multiple of `every`. */
function edited(text: string, every: number): string {
  const isChosen = (group: string) => Number(group) % every === 0;
  const change = (pattern: RegExp, to: (group: string) => string) => (schema: string) =>
    schema.replace(pattern, (written, group: string) => (isChosen(group) ? to(group) : written));
  return [
    change(/attribute seen-(\d+), value datetime;/g, (n) => `attribute seen-${n}, value string;`),
    change(/owns name-(\d+) @card\(0\.\.3\)/g, (n) => `owns name-${n} @card(0..2)`),
    change(/entity keeper-(\d+),/g, (n) => `# @renamed-from(keeper-${n})\nentity warden-${n},`),
    change(
      /entity item-(\d+), sub record-\d+,/g,
      (n) => `entity good-${n}, sub record-${n};\nentity item-${n}, sub good-${n},`,
    ),
  ].reduce((schema, edit) => edit(schema), text);
}

const once = (work: () => unknown) => measure(work, { runs: 1, warmups: 0 });

/** Every run checks the text afresh, because a schema keeps what has been derived from it. */
async function planning(name: string, before: string, after: string) {
  const times = { check: [] as number[], diff: [] as number[], plan: [] as number[] };
  let changes = 0;
  for (let run = 0; run < 5; run++) {
    for (const stage of ["diff", "plan"] as const) {
      const start = performance.now();
      const [was, now] = [before, after].map((text) => checkSchema([{ path: "schema.tql", text }]).schema);
      times.check.push(performance.now() - start);
      if (!was || !now) continue;
      const work = stage === "diff" ? diffSchemas : planMigration;
      times[stage].push(await once(() => (changes = work(was, now).changes.length)));
    }
  }
  const [check, diff, plan] = [median(times.check), median(times.diff), median(times.plan)];
  return {
    Edit: name,
    Changes: changes,
    "Check both (ms)": check,
    "Diff (ms)": diff,
    "Diff and plan (ms)": plan,
    "Times the check": plan / check,
  };
}

async function backfill() {
  const test = await startTestServer();
  const { distribution } = await test.server.info();
  const person = "attribute id, value integer; entity person, owns id @key";
  const required = `# @default("new")\nattribute state, value string; ${person}, owns state @card(1);`;
  const milliseconds = await test.withDatabase(`${person};`, "", async (database) => {
    const { server, name } = database;
    for (let start = 0; start < INSTANCES; start += 10_000) {
      const givenRows = Array.from({ length: 10_000 }, (_, index) => ({ id: start + index }));
      await server.query(
        name,
        "write",
        "given $id: integer; insert $p isa person, has id == $id; reduce $count = count;",
        { givenRows },
      );
    }
    const time = await once(() => push(database, required));
    const filled = countIn(
      await server.query(name, "read", 'match $p isa person, has state "new"; reduce $count = count;'),
    );
    if (filled !== INSTANCES) throw new Error(`Only ${filled} instances were filled.`);
    return time;
  });
  await test.close();
  return { Server: distribution, Instances: INSTANCES, "Prepare and apply (ms)": milliseconds };
}

if (hasShared) {
  const text = bigSchema(TYPES);
  report(`Diff and plan at ${TYPES.toLocaleString("en")} types`, [
    await planning("One group in 100", text, edited(text, 100)),
    await planning("One group in 10", text, edited(text, 10)),
    await planning("Every group", text, edited(text, 1)),
  ]);
} else {
  console.log("Diff and plan: skipped, as the schema generator is not beside the checkout.");
}
report("Backfill of a new required attribute", [await backfill()]);
