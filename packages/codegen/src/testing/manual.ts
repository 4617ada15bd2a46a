import type { ProjectTree } from "@typeloom/model";
import { manualExamples } from "@typeloom/testing";
import type { TestDatabase } from "@typeloom/typedb/testing";

const [schema = "", query = ""] = manualExamples("bundles.md", "typeql");
const [config = "", apiConfig = ""] = manualExamples("bundles.md", "json");

/** The project that the manual's pages on bundles show, and that their examples run on. */
export const shop: ProjectTree = {
  "schema/shop.tql": schema,
  "queries/cheap-books.tql": query,
  "typeloom.json": JSON.stringify({ ...JSON.parse(config), ...JSON.parse(apiConfig) }),
};

/** The examples of a page as programs. A block goes on from the one before, unless it makes a client of its own. */
export function examplePrograms(language: string, page: string): string[] {
  const programs: string[][] = [];
  for (const block of manualExamples(page, language)) {
    if (/^(const )?db = /m.test(block)) programs.push([]);
    programs.at(-1)?.push(block);
  }
  return programs.map((blocks) => blocks.join("\n"));
}

/** The program, with the test's database in place of the one that it names. */
export function aimedAt(program: string, target: TestDatabase): string {
  const settings = Object.entries(target).map(([key, value]) => [key, JSON.stringify(value)]);
  const aimed = program.replace(/url(: |=)"http:\/\/localhost:8000"[^})]*/, (_, sign) =>
    settings.map((pair) => pair.join(sign)).join(", "),
  );
  if (aimed === program) throw new Error("The example does not connect to http://localhost:8000.");
  return aimed;
}

/** What the program says that it prints: the comment at the end of each line that does. */
export function promisedOutput(program: string): string {
  const lines = program.matchAll(/^\s*(?:console\.log|print)\(.*\);? +(?:\/\/|#) (.*)$/gm);
  return Array.from(lines, ([, text]) => `${text}\n`).join("");
}
