import type { SourceFile } from "@typeloom/model";
import type { Diagnostic } from "@typeloom/typeql";
import { examples, type RegisterCommand } from "../support/command.ts";
import { Failure } from "../support/failure.ts";
import { countOf, lineIndexer, renderDiagnostics } from "../support/print-diagnostics.ts";
import { tuneForShortRun } from "../support/tune-engine.ts";

export const check: RegisterCommand = (program, terminal) => {
  program
    .command("check")
    .description("check a schema, and the queries that go with it, as TypeDB would")
    .argument("<paths...>", "a project folder, or files that together make one schema; - reads standard input")
    .option("--json", "print the diagnostics as JSON")
    .option("--quiet", "leave out warnings")
    .addHelpText("after", examples("typeloom check .", "typeloom check schema.tql report.tql --json"))
    .action(async (paths, { json, quiet }) => {
      const { checkPaths } = await import("../support/check-paths.ts");
      tuneForShortRun();
      const { files, diagnostics: all } = await checkPaths(paths, terminal);
      const errors = all.filter(({ severity }) => severity === "error");
      const diagnostics = quiet ? errors : all;
      if (json) {
        terminal.out(`${JSON.stringify({ diagnostics: located(diagnostics, files) }, null, 2)}\n`);
      } else {
        terminal.err(renderDiagnostics(diagnostics, files, terminal.colors));
        const counts = `${countOf(errors.length, "error")}, ${countOf(all.length - errors.length, "warning")}`;
        terminal.out(`Checked ${countOf(files.length, "file")}: ${counts}.\n`);
      }
      if (errors.length > 0) throw new Failure();
    });
};

function located(diagnostics: readonly Diagnostic[], files: readonly SourceFile[]) {
  const linesOf = lineIndexer(files);
  return diagnostics.map((diagnostic) => {
    const { code, severity, message, file, span } = diagnostic;
    const lines = linesOf(diagnostic);
    const end = lines.positionAt(span.end);
    return { code, severity, message, file, ...lines.positionAt(span.start), endLine: end.line, endColumn: end.column };
  });
}
