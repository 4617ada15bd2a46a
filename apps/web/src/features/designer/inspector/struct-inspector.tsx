import type { FieldDeclaration, StructDeclaration } from "@typeloom/model";
import { VALUE_TYPES } from "@typeloom/typeql";
import { ChevronDown, ChevronRight, X } from "lucide-react";
import { useState } from "react";
import { IconButton } from "@/ui/button.tsx";
import { Checkbox, Select } from "@/ui/form.tsx";
import { attempt, rename } from "../state/actions.ts";
import { useBench, useWorkbench } from "../state/context.ts";
import { AddForm } from "./add-member.tsx";
import { DocumentationField, MetadataFields } from "./annotation-fields.tsx";
import { CommitInput, Options, Section } from "./fields.tsx";

export function StructInspector({ struct }: { struct: StructDeclaration }) {
  const label = struct.name;
  const place = { site: { kind: "struct", label }, declared: struct } as const;
  return (
    <>
      <div className="flex flex-col gap-1 px-3 py-2.5">
        <DocumentationField {...place} />
        <MetadataFields {...place} />
      </div>
      <Section title="Fields">
        {[...struct.fields.values()].map((field) => (
          <FieldRow key={field.name} label={label} field={field} />
        ))}
        <AddForm
          what="a field"
          gestureFor={(field) => ({
            kind: "set-field",
            label,
            field,
            valueType: "string",
            optional: false,
            ...struct.fields.get(field),
          })}
        />
      </Section>
    </>
  );
}

function FieldRow({ label, field }: { label: string; field: FieldDeclaration }) {
  const { name, valueType, optional } = field;
  const [isOpen, setOpen] = useState(false);
  const workbench = useWorkbench();
  const schema = useBench("schema");
  const site = { kind: "struct", label, field: name } as const;
  const change = (to: { valueType?: string; optional?: boolean }) =>
    attempt(workbench, { kind: "set-field", label, field: name, valueType, optional, ...to });
  return (
    <>
      <div className="flex items-center gap-1.5">
        <IconButton
          icon={isOpen ? ChevronDown : ChevronRight}
          label={`Details of ${name}`}
          aria-expanded={isOpen}
          className="-mx-1.5"
          onClick={() => setOpen(!isOpen)}
        />
        <CommitInput label={`Name of ${name}`} value={name} onCommit={(to) => rename(workbench, site, to.trim())} />
        <Select
          aria-label={`Value type of ${name}`}
          className="h-7 w-26"
          value={valueType}
          onChange={({ target }) => change({ valueType: target.value })}
        >
          <Options values={[...VALUE_TYPES, ...schema.structs.keys()].filter((other) => other !== label)} />
        </Select>
        <Checkbox label="Optional" checked={optional} onChange={({ target }) => change({ optional: target.checked })} />
        <IconButton icon={X} label={`Remove ${name}`} onClick={() => attempt(workbench, { kind: "delete", site })} />
      </div>
      {isOpen && (
        <fieldset aria-label={name} className="flex min-w-0 flex-col gap-1 rounded-md bg-canvas p-2">
          <DocumentationField site={site} declared={field} />
          <MetadataFields site={site} declared={field} />
        </fieldset>
      )}
    </>
  );
}
