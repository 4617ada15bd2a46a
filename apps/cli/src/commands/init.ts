import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { examples, type RegisterCommand } from "../support/command.ts";
import { Failure } from "../support/failure.ts";

const STARTER = {
  "typeloom.json": `{\n  "targets": ["typescript"]\n}\n`,
  "schema/main.tql": `define

attribute name, value string;
attribute email, value string;

entity person,
  owns email @key,
  owns name;
`,
  "queries/people.tql": `# Everyone, with all their attributes.
match $person isa person;
fetch { $person.* };
`,
};

export const init: RegisterCommand = (program, terminal) => {
  program
    .command("init")
    .description("write a new project: typeloom.json, a schema and a saved query")
    .argument("[folder]", "where the project goes", ".")
    .addHelpText("after", examples("typeloom init db", "typeloom init db && typeloom check db"))
    .action((folder) => {
      const taken = ["schema", ...Object.keys(STARTER)].map((path) => join(folder, path)).find(existsSync);
      if (taken) throw new Failure(`${taken} already exists, so nothing was written.`);
      for (const [name, text] of Object.entries(STARTER)) {
        const path = join(folder, name);
        mkdirSync(dirname(path), { recursive: true });
        writeFileSync(path, text, { flag: "wx" });
        terminal.out(`${path}\n`);
      }
    });
};
