import { type AttributeType, isSubtypeOf, type ObjectType, type SchemaType } from "@typeloom/model";
import { VALUE_TYPES } from "@typeloom/typeql";
import { memo } from "react";
import { valueTypeOf } from "@/features/canvas/graph/project-schema.ts";
import { Select } from "@/ui/form.tsx";
import { attempt } from "../state/actions.ts";
import { useBench, useWorkbench } from "../state/context.ts";
import { AddAttribute, AddPlays, AddRole } from "./add-member.tsx";
import { DocumentationField, Flag, MetadataFields } from "./annotation-fields.tsx";
import { Options, Property, Section } from "./fields.tsx";
import { MemberList } from "./member-list.tsx";
import { DefaultField, ValueConstraintFields } from "./value-fields.tsx";

export function TypeInspector({ type }: { type: SchemaType }) {
  const workbench = useWorkbench();
  const { label, declared } = type;
  const place = { site: { kind: "type", label }, declared } as const;
  return (
    <>
      <div className="flex flex-col gap-1 px-3 py-2.5">
        <Property name="Supertype">
          <Select
            aria-label="Supertype"
            className="h-7 flex-1"
            value={type.supertype?.label ?? ""}
            onChange={({ target }) =>
              attempt(workbench, { kind: "set-supertype", label, supertype: target.value || undefined })
            }
          >
            <option value="">None</option>
            <Supertypes label={label} />
          </Select>
          <Flag {...place} name="abstract" />
        </Property>
        <DocumentationField {...place} />
        <MetadataFields {...place}>
          {declared.sub && (
            <MetadataFields
              title={`Metadata of sub ${declared.sub.label}`}
              site={{ ...place.site, capability: { kind: "sub", label: declared.sub.label } }}
              declared={declared.sub}
            />
          )}
        </MetadataFields>
      </div>
      {type.kind === "attribute" ? <AttributeSections type={type} /> : <ObjectSections type={type} />}
    </>
  );
}

const Supertypes = memo(function Supertypes({ label }: { label: string }) {
  const { types } = useBench("hierarchy");
  const type = types.get(label);
  const candidates = [...types.values()].filter((other) => other.kind === type?.kind && !isSubtypeOf(other, type));
  return <Options values={candidates.map((other) => other.label).sort()} />;
});

function ObjectSections({ type }: { type: ObjectType }) {
  return (
    <>
      {type.kind === "relation" && (
        <Section title="Roles">
          <MemberList type={type} members={[...type.relates.values()].filter((relates) => !relates.specialised)} />
          <AddRole type={type} />
        </Section>
      )}
      <Section title="Attributes">
        <MemberList type={type} members={[...type.owns.values()]} />
        <AddAttribute type={type} />
      </Section>
      <Section title="Plays">
        <MemberList type={type} members={[...type.plays.values()]} />
        <AddPlays type={type} />
      </Section>
    </>
  );
}

function AttributeSections({ type }: { type: AttributeType }) {
  const workbench = useWorkbench();
  const schema = useBench("schema");
  const { label, declared, valueType } = type;
  const site = { kind: "type", label } as const;
  const inherited = type.supertype && valueTypeOf(type.supertype);
  const owners = type.owners.filter((owner) => owner.declared.owns.has(label));
  return (
    <>
      <Section title="Value">
        <Property name="Value type">
          <Select
            aria-label="Value type"
            className="h-7 flex-1"
            value={declared.value?.label ?? ""}
            onChange={({ target }) =>
              attempt(workbench, { kind: "set-value-type", label, valueType: target.value || undefined })
            }
          >
            <option value="">{inherited ? `Inherited (${inherited})` : "None"}</option>
            <Options values={[...VALUE_TYPES, ...schema.structs.keys()]} />
          </Select>
          <Flag site={site} declared={declared} name="independent" />
        </Property>
        {valueType && declared.value && (
          <ValueConstraintFields
            site={{ ...site, capability: { kind: "value", label: valueType } }}
            declared={declared.value}
            valueType={valueType}
          />
        )}
        {valueType && <DefaultField site={site} declared={declared} valueType={valueType} />}
      </Section>
      <Section title="Owned by">
        {owners.length === 0 && <p className="text-subtle">No type owns it yet. Add it among a type's attributes.</p>}
        <div className="flex flex-wrap gap-1">
          {owners.map((owner) => (
            <button
              key={owner.label}
              type="button"
              className="h-6 rounded bg-hover px-1.5 text-xs hover:text-accent"
              onClick={() =>
                workbench.select({ kind: "type", label: owner.label, capability: { kind: "owns", label } })
              }
            >
              {owner.label}
            </button>
          ))}
        </div>
      </Section>
    </>
  );
}
