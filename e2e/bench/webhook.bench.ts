// From a signed webhook to a migrated bookstore, beside the same migration sent straight to the database.
import { planMigration } from "@typeloom/migrate";
import { readSchema } from "@typeloom/model";
import { hasShared, median, readShared, report } from "@typeloom/testing";
import { signUp } from "../support/account.ts";
import { openDatabase } from "../support/databases.ts";
import { startGitServer } from "../support/git-server.ts";
import { startProduct } from "../support/product.ts";
import { createProject, until } from "../support/projects.ts";
import { linkRepository } from "../support/webhooks.ts";

const RUNS = 7;

async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

async function benchmark(): Promise<void> {
  const [product, repository] = await Promise.all([startProduct(), startGitServer()]);
  try {
    const owner = await signUp(product.url);
    let schema = readShared("corpus/bookstore/schema.tql");
    const source = { "main.tql": schema, "data.tql": readShared("corpus/bookstore/data.tql") };
    const [project, twin] = [
      await createProject(owner, source, { deploy: true }),
      await createProject(owner, source, { deploy: true }),
    ];
    const hooks = await linkRepository(owner, project, repository.url);
    const live = await openDatabase(owner, project.projectId, "development", product.env);
    const direct = await openDatabase(owner, twin.projectId, "development", product.env);
    await hooks.deliver(repository.commit({ "db/schema/main.tql": schema }));

    const times = { answered: [] as number[], migrated: [] as number[], direct: [] as number[] };
    for (let run = 0; run < RUNS; run++) {
      const label = `shelf-${run}`;
      const next = `${schema}\nattribute ${label}, value string;\nbook owns ${label};\n`;
      const { steps } = planMigration(readSchema(schema), readSchema(next));
      const commit = repository.commit({ "db/schema/main.tql": next });
      times.migrated.push(
        await timed(async () => {
          times.answered.push(await timed(() => hooks.announce(commit)));
          await until(live.schema, (text) => text.includes(label));
        }),
      );
      await hooks.handled();
      times.direct.push(
        await timed(() =>
          direct.server.transaction(direct.database, "schema", async (transaction) => {
            for (const { query } of steps) if (query) await transaction.query(query);
          }),
        ),
      );
      schema = next;
    }

    const [migrated, alone] = [median(times.migrated), median(times.direct)];
    report(`Webhook to migrated bookstore (ms, median of ${RUNS})`, [
      {
        server: (await live.server.info()).distribution,
        "webhook answered": median(times.answered),
        "database migrated": migrated,
        "the script alone": alone,
        "Typeloom's share": `${Math.round(100 * (1 - alone / migrated))}%`,
      },
    ]);
  } finally {
    repository.close();
    await product.stop();
  }
}

if (hasShared) await benchmark();
else console.log("Skipped the webhook benchmark: ../shared is not there.");
