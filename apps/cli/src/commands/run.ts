import { withConnectionOptions, withDatabase } from "../database/connection.ts";
import { parseSeconds } from "../database/run-flags.ts";
import { examples, type RegisterCommand } from "../support/command.ts";
import { Failure } from "../support/failure.ts";

const ANSWER_LIMIT = 1_000_000;

export const run: RegisterCommand = (program, terminal) => {
  withConnectionOptions(
    program
      .command("run")
      .description("run a TypeQL script in one transaction")
      .argument("<file>", "queries closed by end; or - for standard input"),
  )
    .option("--json", "print a list with TypeDB's answer to each query")
    .option("--timeout <seconds>", "how long the script may take", parseSeconds, 600)
    .addHelpText("after", examples("typeloom run data.tql --url http://localhost:8000 --database shop"))
    .action(async (path, flags) => {
      const [{ parse }, { stringifyExactJson }, { readSource }, { failOnErrors }, { runScript }, { renderAnswer }] =
        await Promise.all([
          import("@typeloom/typeql"),
          import("@typeloom/typedb/wire"),
          import("../support/read-source.ts"),
          import("../support/print-diagnostics.ts"),
          import("../database/run-script.ts"),
          import("../database/render-answer.ts"),
        ]);
      const source = await readSource(path, terminal);
      const { queries, diagnostics } = parse(source.text);
      failOnErrors(
        [...source.diagnostics, ...diagnostics.map((one) => ({ ...one, file: source.path }))],
        [source],
        terminal,
      );
      if (queries.length === 0) throw new Failure(`${source.path} holds no query.`);

      const limits = { timeoutMs: Math.ceil(flags.timeout * 1000), answerCountLimit: ANSWER_LIMIT };
      const answers = await withDatabase(flags, terminal, (database, signal) =>
        runScript(database, source, queries, { ...limits, signal }),
      );
      const results = answers.map(({ queryType, answerType, answers }) => ({ queryType, answerType, answers }));
      // The rows that an insert gives back are noise, unless it goes on to fetch.
      const shown = answers.filter(
        ({ queryType, answerType }) => queryType === "read" || answerType === "conceptDocuments",
      );
      terminal.out(flags.json ? `${stringifyExactJson(results, 2)}\n` : shown.map(renderAnswer).join("\n"));
      if (shown.some(({ warning }) => warning)) {
        terminal.err(`Only the first ${ANSWER_LIMIT.toLocaleString("en")} answers of a query are shown.\n`);
      }
      const committed = answers.some(({ queryType }) => queryType !== "read") ? ", and committed" : "";
      terminal.err(`Ran ${answers.length === 1 ? "1 query" : `${answers.length} queries`}${committed}.\n`);
    });
};
