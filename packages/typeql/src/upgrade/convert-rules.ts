import { applyEdits, textOf } from "../text/span.ts";
import { chainRules, type Producer } from "./chain-rules.ts";
import { type Converted, warning } from "./convert-statement.ts";
import type { OldRule } from "./old-syntax.ts";
import type { OldTypes } from "./old-types.ts";
import { type ReadRule, readRule } from "./read-rule.ts";
import { type Output, outputsOf } from "./rule-outputs.ts";

/** Each rule as a function that returns what the rule inferred, or else as a comment. */
export function convertRules(source: string, types: OldTypes, oldRules: readonly OldRule[]): Map<OldRule, Converted> {
  const rules = oldRules.map((old) => readRule(source, types, old));
  const uncallable = rules.map((rule): Producer => ({ rule, outputs: undefined }));
  const plans = rules.map((rule) => {
    // Whether a condition can be chained depends on what the rules infer, and not on which of them become functions.
    const chaining = chainRules(types, rule, uncallable);
    return { rule, outputs: typeof chaining === "string" ? chaining : outputsOf(types, rule) };
  });
  const producers = plans.map(({ rule, outputs }) => ({
    rule,
    outputs: typeof outputs === "string" ? undefined : outputs,
  }));
  return new Map(
    plans.map(({ rule, outputs }) => [
      rule.old,
      typeof outputs === "string"
        ? asComment(source, rule.old, outputs)
        : asFunction(source, types, rule, outputs, producers),
    ]),
  );
}

function asFunction(
  source: string,
  types: OldTypes,
  rule: ReadRule,
  outputs: readonly Output[],
  producers: readonly Producer[],
): Converted {
  const chaining = chainRules(types, rule, producers);
  if (typeof chaining === "string") return asComment(source, rule.old, chaining);
  const { label } = rule.old;
  const name = types.newName(label.name);
  const returned = outputs.map(({ type }) => types.newName(type)).join(", ");
  const values = outputs.map(({ variable, value }) => (value ? `let ${variable} = ${value};\n` : "")).join("");
  const body = `${applyEdits(rule.match, chaining.edits).trimEnd()}\n${values}`;
  const conclusion = textOf(source, rule.old.conclusion).replace(/\s+/g, " ").trim();
  const text = `# Was a rule that inferred: ${conclusion}
fun ${name}() -> { ${returned} }: ${body}return { ${outputs.map(({ variable }) => variable).join(", ")} };`;

  const missed = chaining.missed.map(({ old }) => `\`${old.label.name}\``).join(", ");
  const gap = missed && ` It does not see what ${missed} inferred.`;
  const message = `This rule is now a function. 3.x infers nothing by itself, so queries must call \`${name}()\`.${gap}`;
  return { text, warnings: [warning("upgrade-rule-converted", message, label.span)] };
}

function asComment(source: string, { span, label }: OldRule, reason: string): Converted {
  const lines = textOf(source, span).split(/\r\n?|\n/);
  const text = [`This 2.x rule has no direct 3.x form: ${reason}.`, ...lines].map((line) => `# ${line}\n`).join("");
  const message = `The rule \`${label.name}\` is kept as a comment, since ${reason}. Write it as a function by hand.`;
  return { text: `${text}\n`, warnings: [warning("upgrade-rule-kept", message, label.span)] };
}
