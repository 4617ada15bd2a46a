import { checkQuery, type SourceFile } from "@typeloom/model";
import { hasErrors, parse, sameSyntax } from "@typeloom/typeql";
import { mentionsOf } from "../compare/mentions.ts";
import type { Pairing } from "../compare/pairing.ts";
import type { Change } from "./change.ts";
import { type DraftChange, pathOf } from "./draft-change.ts";

type Writable<Type> = { -readonly [Key in keyof Type]: Type[Key] };

interface Dependant {
  readonly name: string;
  readonly mentions: ReadonlySet<string>;
}

/** Those that check against the old schema and not against the new. */
function brokenQueries({ before, after }: Pairing, queries: readonly SourceFile[]): Dependant[] {
  return queries.flatMap(({ path, text }) => {
    if (!hasErrors(checkQuery(after, text).diagnostics)) return [];
    const { diagnostics, dependencies } = checkQuery(before, text);
    const written = parse(text).queries.flatMap((query) => [...mentionsOf(query)]);
    return hasErrors(diagnostics) ? [] : [{ name: path, mentions: new Set([...written, ...dependencies.types]) }];
  });
}

/** The new schema is valid, so a function that a change breaks has been edited or removed in it. */
function rewrittenFunctions({ before, after }: Pairing): Dependant[] {
  return [...before.functions.values()].flatMap(({ name, tree }) => {
    const successor = after.functions.get(name);
    return successor && sameSyntax(tree, successor.tree) ? [] : [{ name, mentions: mentionsOf(tree) }];
  });
}

function blame(drafts: readonly DraftChange[], dependant: Dependant): DraftChange[] {
  const suspects = drafts.filter(({ names }) => names.some((name) => dependant.mentions.has(name)));
  const breaking = suspects.filter(({ severity }) => severity === "breaking");
  return breaking.length > 0 ? breaking : suspects;
}

/** Names what each change breaks. A change that breaks a saved query is `breaking`, whatever it does to data. */
export function withBreakage(pairing: Pairing, drafts: readonly DraftChange[], saved: readonly SourceFile[]): Change[] {
  const named = drafts.filter(({ names }) => names.length > 0);
  const queries = (drafts.length > 0 ? brokenQueries(pairing, saved) : []).map((query) => {
    const blamed = blame(named, query);
    return { name: query.name, causes: new Set(blamed.length > 0 ? blamed : named.length > 0 ? named : drafts) };
  });
  const breaking = named.filter(({ severity }) => severity === "breaking");
  const functions = rewrittenFunctions(pairing).map((fn) => ({ name: fn.name, causes: new Set(blame(breaking, fn)) }));

  return drafts.map((draft): Change => {
    const { kind, subject, before, after, severity, summary, reason, advice } = draft;
    const path = pathOf(subject);
    const breaks = {
      queries: brokenBy(draft, queries),
      functions: brokenBy(draft, functions).filter((name) => `fun ${name}` !== path),
    };
    const isRaised = breaks.queries.length > 0 && severity !== "breaking";
    const verdict = isRaised
      ? ({ severity: "breaking", reason: `${reason} Saved queries stop working.` } as const)
      : draft;
    const change: Writable<Change> = {
      kind,
      path,
      subject,
      severity: verdict.severity,
      summary,
      reason: verdict.reason,
      breaks,
    };
    if (before) change.before = before;
    if (after) change.after = after;
    if (advice) change.advice = advice;
    return change;
  });
}

function brokenBy(draft: DraftChange, dependants: readonly { name: string; causes: ReadonlySet<DraftChange> }[]) {
  return dependants.filter(({ causes }) => causes.has(draft)).map(({ name }) => name);
}
