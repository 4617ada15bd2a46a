import { type FunctionDeclaration, printStruct, type StructDeclaration } from "@typeloom/model";
import { print, sameSyntax } from "@typeloom/typeql";
import { canonicalStruct } from "../compare/fingerprint.ts";
import type { Pairing } from "../compare/pairing.ts";
import { code } from "../wording.ts";
import type { DraftChange } from "./draft-change.ts";
import { safe, type Verdict } from "./verdicts.ts";

interface Rules<Definition> {
  readonly kind: "struct" | "function";
  print(definition: Definition): string;
  /** Nothing when the two are the same. */
  judge(was: Definition, now: Definition): Verdict | undefined;
}

const breaking = (reason: string): Verdict => ({ severity: "breaking", reason, advice: "Update those queries first." });

const STRUCTS: Rules<StructDeclaration> = {
  kind: "struct",
  print: (struct) => printStruct(struct),
  judge: (was, now) => (canonicalStruct(was) === canonicalStruct(now) ? undefined : safe("Structs hold no data.")),
};

function signatureOf({ tree }: FunctionDeclaration): string {
  return [...tree.parameters.map(({ type }) => print(type)), print(tree.output)].join();
}

const FUNCTIONS: Rules<FunctionDeclaration> = {
  kind: "function",
  print: ({ text }) => text,
  judge(was, now) {
    if (sameSyntax(was.tree, now.tree)) return undefined;
    return signatureOf(was) === signatureOf(now)
      ? safe("It takes and returns the same types, although its answers may differ.")
      : breaking("Its signature changes, so queries that call it may stop working.");
  },
};

function changesOf<Definition>(
  rules: Rules<Definition>,
  before: ReadonlyMap<string, Definition>,
  after: ReadonlyMap<string, Definition>,
): DraftChange[] {
  const { kind } = rules;
  return [...new Set([...after.keys(), ...before.keys()])].flatMap((label) => {
    const [was, now] = [before.get(label), after.get(label)];
    const [action, verb, verdict] =
      was && now
        ? (["change", "Changes", rules.judge(was, now)] as const)
        : now
          ? (["add", "Adds", safe("Nothing depends on it yet.")] as const)
          : (["remove", "Removes", breaking("Queries that name it stop working.")] as const);
    if (!verdict) return [];
    return {
      kind: `${action}-${kind}` as const,
      subject: { kind, label },
      before: was && rules.print(was),
      after: now && rules.print(now),
      summary: `${verb} the ${kind} ${code(label)}.`,
      ...verdict,
      names: verdict.severity === "breaking" ? [label] : [],
    };
  });
}

export function definitionChanges({ before, after }: Pairing): DraftChange[] {
  return [
    ...changesOf(STRUCTS, before.structs, after.structs),
    ...changesOf(FUNCTIONS, before.functions, after.functions),
  ];
}
