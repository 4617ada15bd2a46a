import { readFileSync } from "node:fs";
import { repositoryPath } from "./repository.ts";

/** The fenced blocks of one language in a page of docs/, or in its section under `heading`. There must be some. */
export function manualExamples(page: string, language: string, heading?: string): string[] {
  const text = readFileSync(repositoryPath("docs", page), "utf8");
  const section = heading ? (text.split(`\n## ${heading}\n`)[1]?.split("\n## ")[0] ?? "") : text;
  const blocks = [...section.matchAll(/^```(\w+)\n(.*?)^```$/gms)].flatMap(([, name, code = ""]) =>
    name === language ? code : [],
  );
  if (blocks.length === 0)
    throw new Error(`docs/${page} has no ${language} example under ${heading ?? "any heading"}.`);
  return blocks;
}
