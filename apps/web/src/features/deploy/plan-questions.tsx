import type { MissingDefault, PreparedRun } from "@typeloom/migrate";
import { quoteString } from "@typeloom/typeql";
import type { Choices } from "@typeloom/workspace/deployments";
import { ChangeList } from "@/features/diff/change-list.tsx";
import { Button } from "@/ui/button.tsx";
import { Form, Input } from "@/ui/form.tsx";
import { List, Row, Section } from "@/ui/page.tsx";
import { Prose } from "@/ui/prose.tsx";

interface QuestionProps {
  plan: PreparedRun;
  choices: Choices;
  revise(change: Choices): void;
}

/** What the planner will not guess: drift, renames and defaults. Each answer plans again. */
export function PlanQuestions({ plan, choices, revise }: QuestionProps) {
  const { renames = [], defaults = [] } = choices;
  // A migration file runs as it is written.
  const planned = plan.migrations.filter(({ file }) => !file).map((migration) => migration.plan);
  const suggestions = planned.flatMap(({ suggestions }) => suggestions);
  const missing = planned.flatMap(({ missingDefaults }) => missingDefaults);
  const unadopted = plan.problems.some(({ code }) => code === "not-adopted");
  const drift = choices.onDrift ? undefined : plan.drift;
  if (!drift && !unadopted && suggestions.length + missing.length + renames.length + defaults.length === 0) return null;

  return (
    <Section title="Decisions">
      <List>
        {(drift || unadopted) && (
          <Row>
            <p className="flex-1">
              {drift
                ? "The live schema was changed outside Typeloom, as listed below."
                : "The database has a schema that no migration is recorded as having made."}
            </p>
            <Button size="sm" onClick={() => revise({ onDrift: "adopt" })}>
              Adopt it and plan from there
            </Button>
            {drift && (
              <Button size="sm" onClick={() => revise({ onDrift: "undo" })}>
                Undo it first
              </Button>
            )}
          </Row>
        )}
        {suggestions.map(({ from, to }) => (
          <Row key={`${from} ${to}`}>
            <p className="flex-1">
              <Prose text={`Was \`${from}\` renamed to \`${to}\`? A rename keeps its data.`} />
            </p>
            <Button size="sm" onClick={() => revise({ renames: [...renames, { from, to }] })}>
              Yes, it is a rename
            </Button>
          </Row>
        ))}
        {missing.map((gap) => (
          <DefaultQuestion
            key={`${gap.owner} ${gap.attribute}`}
            gap={gap}
            answer={(literal) =>
              revise({ defaults: [...defaults, { owner: gap.owner, attribute: gap.attribute, literal }] })
            }
          />
        ))}
        {renames.map((rename) => (
          <Answer
            key={rename.from}
            text={`\`${rename.from}\` is renamed to \`${rename.to}\`.`}
            undo={() => revise({ renames: renames.filter((other) => other !== rename) })}
          />
        ))}
        {defaults.map((chosen) => (
          <Answer
            key={`${chosen.owner} ${chosen.attribute}`}
            text={`Each \`${chosen.owner}\` with no \`${chosen.attribute}\` gets ${chosen.literal}.`}
            undo={() => revise({ defaults: defaults.filter((other) => other !== chosen) })}
          />
        ))}
      </List>
      {drift && <ChangeList changes={drift.changes} />}
    </Section>
  );
}

function DefaultQuestion({
  gap: { owner, attribute, valueType, unique },
  answer,
}: {
  gap: MissingDefault;
  answer(literal: string): void;
}) {
  const advice = unique
    ? "Each needs a value of its own, so add a data step to the script."
    : "Which value should those without one get?";
  return (
    <Row>
      <p className="flex-1">
        <Prose text={`Every \`${owner}\` now needs \`${attribute}\`. ${advice}`} />
      </p>
      {!unique && (
        <Form
          className="flex-row gap-2"
          onSubmit={({ text }) => answer(valueType === "string" ? quoteString(text("value")) : text("value").trim())}
        >
          <Input
            name="value"
            required={valueType !== "string"}
            aria-label={`Default ${attribute} of ${owner}`}
            placeholder={valueType}
            className="h-7 w-44"
          />
          <Button type="submit" size="sm">
            Fill in
          </Button>
        </Form>
      )}
    </Row>
  );
}

function Answer({ text, undo }: { text: string; undo(): void }) {
  return (
    <Row>
      <p className="flex-1 text-muted">
        <Prose text={text} />
      </p>
      <Button size="sm" variant="ghost" onClick={undo}>
        Undo
      </Button>
    </Row>
  );
}
