import { examples, type RegisterCommand } from "../support/command.ts";

export const plan: RegisterCommand = (program, terminal) => {
  program
    .command("plan")
    .description("print the script that migrates a database from one schema to another")
    .argument("<old>", "a schema file or a project folder")
    .argument("<new>", "the same")
    .option("--down", "print the way back instead")
    .option("--copy-renames", "rename by copying, for servers before 3.12.2")
    .option("--json", "print the plan as data, with its hazards and checks")
    .addHelpText("after", examples("typeloom plan old.tql new.tql", "typeloom plan old.tql new.tql --down"))
    .action(async (oldPath, newPath, { down, copyRenames, json }) => {
      const [{ planMigration, planReverse, printScript }, { loadBothSchemas }, { renderHints }] = await Promise.all([
        import("@typeloom/migrate"),
        import("../database/load-both-schemas.ts"),
        import("../database/render.ts"),
      ]);
      const { before, after, queries } = await loadBothSchemas(oldPath, newPath, terminal);
      const nativeRenames = !copyRenames;
      const forward = planMigration(before, after, { queries, nativeRenames });
      const wanted = down ? planReverse(before, after, forward, { nativeRenames }) : forward;
      if (json) return terminal.out(`${JSON.stringify(wanted, null, 2)}\n`);
      if (wanted.steps.length === 0) return terminal.err("No changes.\n");
      terminal.out(printScript(wanted));
      terminal.err(renderHints(wanted, terminal.colors));
      for (const lost of down ? forward.irreversible : []) terminal.err(`This cannot bring back ${lost}.\n`);
    });
};
