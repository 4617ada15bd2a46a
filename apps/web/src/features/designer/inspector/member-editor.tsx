import type { ObjectType, Owns, Relates, Site } from "@typeloom/model";
import { ArrowDownToLine, ArrowUpRight, ArrowUpToLine, Trash2, X } from "lucide-react";
import { Button, IconButton } from "@/ui/button.tsx";
import { Checkbox, Select } from "@/ui/form.tsx";
import { ask, attempt, rename } from "../state/actions.ts";
import { useBench, useWorkbench } from "../state/context.ts";
import { AddForm } from "./add-member.tsx";
import { CardinalityField, DocumentationField, Flag, MetadataFields } from "./annotation-fields.tsx";
import { CommitInput, Options, Property } from "./fields.tsx";
import type { Member } from "./member-list.tsx";
import { DefaultField, ValueConstraintFields } from "./value-fields.tsx";

interface Props<Kind extends Member = Member> {
  type: ObjectType;
  member: Kind;
}

function siteOf({ type, member: { declared } }: Props) {
  return {
    kind: "type",
    label: type.label,
    capability: { kind: declared.kind, label: declared.label },
  } as const satisfies Site;
}

export function MemberEditor(props: Props) {
  const { type, member } = props;
  const workbench = useWorkbench();
  const site = siteOf(props);
  const place = { site, declared: member.declared };
  const move = (kind: "pull-up" | "push-down") =>
    attempt(workbench, { kind, label: type.label, capability: site.capability });
  if (member.declaredBy !== type) return <Inherited {...props} />;
  return (
    <div className="flex flex-col gap-1 p-2">
      {"specialised" in member && <RoleFields type={type} member={member} />}
      {"attribute" in member && <OwnsFlags type={type} member={member} />}
      <CardinalityField {...place} inForce={member.cardinality} />
      {"attribute" in member && member.attribute.valueType && (
        <>
          <ValueConstraintFields {...place} valueType={member.attribute.valueType} />
          <DefaultField {...place} valueType={member.attribute.valueType} />
        </>
      )}
      <DocumentationField {...place} />
      <MetadataFields {...place} />
      <div className="flex flex-wrap items-center">
        {"attribute" in member && (
          <Button
            size="sm"
            variant="ghost"
            icon={ArrowUpRight}
            onClick={() => workbench.select({ kind: "type", label: member.attribute.label })}
          >
            Open type
          </Button>
        )}
        {type.supertype && (
          <Button size="sm" variant="ghost" icon={ArrowUpToLine} onClick={() => move("pull-up")}>
            Pull up
          </Button>
        )}
        {type.subtypes.length > 0 && (
          <Button size="sm" variant="ghost" icon={ArrowDownToLine} onClick={() => move("push-down")}>
            Push down
          </Button>
        )}
        <IconButton
          icon={Trash2}
          label={`Remove ${member.declared.label}`}
          className="ml-auto"
          onClick={() => workbench.set({ overlay: { kind: "delete", sites: [site] } })}
        />
      </div>
    </div>
  );
}

function ListFlags(props: Props) {
  const workbench = useWorkbench();
  const { declared } = props.member;
  const site = siteOf(props);
  return (
    <>
      <Checkbox
        label="List"
        checked={declared.list}
        onChange={({ target }) =>
          attempt(workbench, { kind: "set-list", label: site.label, capability: site.capability, list: target.checked })
        }
      />
      {(declared.list || declared.annotations.some(({ name }) => name === "distinct")) && (
        <Flag site={site} declared={declared} name="distinct" />
      )}
    </>
  );
}

function OwnsFlags(props: Props<Owns>) {
  const place = { site: siteOf(props), declared: props.member.declared };
  return (
    <Property name="Options">
      <Flag {...place} name="key" />
      <Flag {...place} name="unique" />
      <ListFlags {...props} />
    </Property>
  );
}

function RoleFields(props: Props<Relates>) {
  const { type, member } = props;
  const workbench = useWorkbench();
  const schema = useBench("schema");
  const { role, declared } = member;
  const site = siteOf(props);
  const inherited = type.kind === "relation" ? [...(type.supertype?.relates.keys() ?? [])] : [];
  const playsSite = (label: string): Site => ({
    kind: "type",
    label,
    capability: { kind: "plays", label: role.label },
  });
  return (
    <>
      <Property name="Name">
        <CommitInput label="Name of the role" value={role.name} onCommit={(to) => rename(workbench, site, to.trim())} />
      </Property>
      <Property name="Played by">
        <div className="w-full">
          {role.players
            .filter((player) => player.declared.plays.has(role.label))
            .map(({ label }) => (
              <div key={label} className="flex items-center justify-between">
                <span className="truncate">{label}</span>
                <IconButton
                  icon={X}
                  label={`Remove ${label}`}
                  onClick={() => workbench.set({ overlay: { kind: "delete", sites: [playsSite(label)] } })}
                />
              </div>
            ))}
          <AddForm
            what="a player"
            suggest={() => [...schema.entities.keys(), ...schema.relations.keys()]}
            gestureFor={(label) => ({ kind: "add-plays", label, role: role.label })}
          />
        </div>
      </Property>
      {inherited.length > 0 && (
        <Property name="Specialises">
          <Select
            aria-label="Specialises"
            className="h-7 flex-1"
            value={declared.specialises ?? ""}
            onChange={({ target }) =>
              attempt(workbench, {
                kind: "specialise-role",
                label: type.label,
                role: role.name,
                specialises: target.value || undefined,
              })
            }
          >
            <option value="">Nothing</option>
            <Options values={inherited} />
          </Select>
        </Property>
      )}
      <Property name="Options">
        <Flag site={site} declared={declared} name="abstract" />
        <ListFlags {...props} />
      </Property>
    </>
  );
}

function Inherited({ type: { label }, member }: Props) {
  const workbench = useWorkbench();
  const target = member.declared.label;
  const specialise = (role: string) =>
    workbench.perform([
      { kind: "add-role", label, role },
      { kind: "specialise-role", label, role, specialises: target },
    ]);
  return (
    <div className="flex flex-wrap gap-1 p-2">
      <Button
        size="sm"
        icon={ArrowUpRight}
        onClick={() => workbench.select(siteOf({ type: member.declaredBy, member }))}
      >
        Edit in {member.declaredBy.label}
      </Button>
      {"attribute" in member && (
        <Button
          size="sm"
          onClick={() => attempt(workbench, { kind: "add-owns", label, attribute: target, valueType: "string" })}
        >
          Narrow here
        </Button>
      )}
      {"specialised" in member && (
        <Button
          size="sm"
          onClick={() => ask(workbench, { title: `Name of the role that specialises ${target}`, submit: specialise })}
        >
          Specialise…
        </Button>
      )}
    </div>
  );
}
