import { examples, type RegisterCommand } from "../support/command.ts";

export const diff: RegisterCommand = (program, terminal) => {
  program
    .command("diff")
    .description("list what differs in meaning between two schemas, and how risky each change is")
    .argument("<old>", "a schema file or a project folder")
    .argument("<new>", "the same; its saved queries are checked for breakage")
    .option("--json", "print {changes, renames, suggestions}")
    .addHelpText(
      "after",
      examples("typeloom diff old.tql new.tql", "typeloom pull --database shop | typeloom diff - ."),
    )
    .action(async (oldPath, newPath, { json }) => {
      const [{ diffSchemas }, { loadBothSchemas }, { renderChanges, renderSuggestions, renderTotals }] =
        await Promise.all([
          import("@typeloom/migrate"),
          import("../database/load-both-schemas.ts"),
          import("../database/render.ts"),
        ]);
      const { before, after, queries } = await loadBothSchemas(oldPath, newPath, terminal);
      const result = diffSchemas(before, after, { queries });
      if (json) return terminal.out(`${JSON.stringify(result, null, 2)}\n`);
      terminal.out(renderChanges(result.changes, terminal.colors) + renderTotals(result.changes));
      terminal.err(renderSuggestions(result.suggestions, terminal.colors));
    });
};
