import { isTypeQL2, upgrade as upgradeText } from "@typeloom/typeql";
import { examples, type RegisterCommand } from "../support/command.ts";
import { Failure } from "../support/failure.ts";
import { failOnErrors, renderDiagnostics } from "../support/print-diagnostics.ts";
import { readSource } from "../support/read-source.ts";

export const upgrade: RegisterCommand = (program, terminal) => {
  program
    .command("upgrade")
    .description("print a TypeQL 2.x schema as 3.x")
    .argument("<file>", "the 2.x schema; - reads standard input")
    .addHelpText("after", examples("typeloom upgrade old.tql > schema/main.tql"))
    .action(async (path) => {
      const source = await readSource(path, terminal);
      failOnErrors(source.diagnostics, [source], terminal);
      if (source.text.trim() === "") throw new Failure(`${source.path} is empty.`);
      const result = upgradeText(source.text);
      const diagnostics = result.diagnostics.map((diagnostic) => ({ ...diagnostic, file: source.path }));
      failOnErrors(diagnostics, [source], terminal);
      if (!isTypeQL2(source.text)) terminal.err(`${source.path} is TypeQL 3.x already.\n`);
      terminal.err(renderDiagnostics(diagnostics, [source], terminal.colors));
      terminal.out(result.text);
    });
};
