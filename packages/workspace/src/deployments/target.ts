import type { Target } from "@typeloom/migrate";
import { projectTarget } from "@typeloom/migrate/runner";
import { migrationFiles, type ProjectTree } from "@typeloom/model";

const upFiles = (tree: ProjectTree) =>
  migrationFiles(tree)
    .map(({ path }) => path)
    .filter((path) => !path.endsWith(".down.tql"));

interface Journey {
  /** The tree of the version that the environment is at. */
  readonly current: ProjectTree;
  readonly wanted: ProjectTree;
  readonly script?: string | undefined;
  /** Whether down files may run. A git push never asks for that. */
  readonly mayRevert: boolean;
}

export function targetFor({ current, wanted, script, mayRevert }: Journey): Target {
  const [applied, kept] = [upFiles(current), upFiles(wanted)];
  const last = kept.at(-1);
  if (mayRevert && last && kept.length < applied.length && kept.every((path, index) => path === applied[index])) {
    return { kind: "down", migrations: migrationFiles(current), to: last.replace(/^migrations\/|\.tql$/g, "") };
  }
  const target = projectTarget(wanted);
  return target.kind === "schema" ? { ...target, script } : target;
}
