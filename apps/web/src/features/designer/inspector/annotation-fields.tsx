import { type Cardinality, type Described, docOf, findAnnotation, type Site } from "@typeloom/model";
import { quoteString } from "@typeloom/typeql";
import { Plus, X } from "lucide-react";
import type { ReactNode } from "react";
import { formatCardinality } from "@/features/canvas/graph/project-schema.ts";
import { IconButton } from "@/ui/button.tsx";
import { Checkbox, Form, Input, Select } from "@/ui/form.tsx";
import { ask, attempt } from "../state/actions.ts";
import { useWorkbench } from "../state/context.ts";
import { CommitInput, Property } from "./fields.tsx";

export interface Annotatable {
  site: Site;
  declared: Described;
}

/** The gesture that sets an annotation's arguments, or removes it when there are none. */
export function annotation(site: Site, name: string, args: string | undefined) {
  return args === undefined
    ? ({ kind: "unannotate", site, category: `@${name}` } as const)
    : ({ kind: "annotate", site, annotation: `@${name}${args}` } as const);
}

const FLAGS = { abstract: "Abstract", independent: "Independent", key: "Key", unique: "Unique", distinct: "Distinct" };

export function Flag({ site, declared, name }: Annotatable & { name: keyof typeof FLAGS }) {
  const workbench = useWorkbench();
  return (
    <Checkbox
      label={FLAGS[name]}
      checked={findAnnotation(declared.annotations, name) !== undefined}
      onChange={({ target }) => attempt(workbench, annotation(site, name, target.checked ? "" : undefined))}
    />
  );
}

const CARDINALITIES = new Map([
  ["0..1", "At most one"],
  ["1..1", "Exactly one"],
  ["0..", "Any number"],
  ["1..", "At least one"],
]);

export function CardinalityField({ site, declared, inForce }: Annotatable & { inForce: Cardinality }) {
  const workbench = useWorkbench();
  const card = findAnnotation(declared.annotations, "card");
  const range = card ? `${card.min}..${card.max ?? ""}` : "";
  function change(chosen: string): void {
    const submit = (typed: string) => workbench.perform([annotation(site, "card", `(${typed.replace("*", "")})`)]);
    if (chosen === "other") ask(workbench, { title: "Cardinality, such as 2..5", initial: range, submit });
    else attempt(workbench, annotation(site, "card", chosen === "" ? undefined : `(${chosen})`));
  }
  return (
    <Property name="Cardinality">
      <Select
        aria-label="Cardinality"
        className="h-7 flex-1"
        value={range}
        onChange={({ target }) => change(target.value)}
      >
        <option value="">{card ? "Default" : `Default (${formatCardinality(inForce)})`}</option>
        {[...CARDINALITIES].map(([value, title]) => (
          <option key={value} value={value}>
            {title}
          </option>
        ))}
        {card && !CARDINALITIES.has(range) && <option value={range}>{formatCardinality(card)}</option>}
        <option value="other">Other…</option>
      </Select>
    </Property>
  );
}

export function DocumentationField({ site, declared }: Annotatable) {
  const workbench = useWorkbench();
  return (
    <Property name="Description">
      <CommitInput
        multiline
        label="Description"
        value={docOf(declared) ?? ""}
        onCommit={(text) => workbench.perform([{ kind: "document", site, text }])}
      />
    </Property>
  );
}

/** `@doc` and `@meta`, which TypeDB stores with the schema. */
export function MetadataFields({
  site,
  declared,
  title = "Metadata stored in TypeDB",
  children,
}: Annotatable & { title?: string; children?: ReactNode }) {
  const workbench = useWorkbench();
  const entries = declared.annotations.filter((entry) => entry.name === "meta");
  const doc = findAnnotation(declared.annotations, "doc")?.text ?? "";
  const count = entries.length + (doc === "" ? 0 : 1);
  const meta = (key: string, value: string) => annotation(site, "meta", `(${quoteString(key)}, ${quoteString(value)})`);
  return (
    <details aria-label={title}>
      <summary className="w-fit text-xs leading-6 text-subtle hover:text-fg">
        {title}
        {count > 0 && ` (${count})`}
      </summary>
      <div className="mt-1 flex flex-col gap-1">
        <Property name="@doc">
          <CommitInput
            multiline
            label="@doc"
            value={doc}
            onCommit={(text) =>
              workbench.perform([annotation(site, "doc", text ? `(${quoteString(text)})` : undefined)])
            }
          />
        </Property>
        {entries.map(({ key, value }) => (
          <div key={key} className="flex items-center gap-2">
            <span className="w-20 shrink-0 truncate text-xs text-subtle">{key}</span>
            <CommitInput
              label={`Value of ${key}`}
              value={value}
              onCommit={(text) => workbench.perform([meta(key, text)])}
            />
            <IconButton
              icon={X}
              label={`Remove ${key}`}
              onClick={() => attempt(workbench, annotation(site, `meta(${quoteString(key)})`, undefined))}
            />
          </div>
        ))}
        <Form
          className="flex-row gap-2"
          onSubmit={(form) => attempt(workbench, meta(form.text("key"), form.text("value"))) && form.reset()}
        >
          <Input name="key" aria-label="Metadata key" placeholder="Key" required className="h-7 w-20 shrink-0 px-2" />
          <Input name="value" aria-label="Metadata value" placeholder="Value" className="h-7 px-2" />
          <IconButton type="submit" icon={Plus} label="Add metadata" />
        </Form>
        {children}
      </div>
    </details>
  );
}
