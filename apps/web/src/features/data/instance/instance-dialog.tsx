import { useMutation } from "@tanstack/react-query";
import { findAnnotation, type Owns } from "@typeloom/model";
import { toWire } from "@typeloom/typeql";
import { inputText } from "@typeloom/workspace/data-client";
import { Plus, X } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useTRPC } from "@/trpc/client.ts";
import { INLINE_ERROR } from "@/trpc/query-client.ts";
import { Button, IconButton } from "@/ui/button.tsx";
import { FormDialog } from "@/ui/dialog.tsx";
import { useDatabase } from "../database-context.tsx";
import { useRefreshData } from "../use-refresh-data.ts";
import { ValueInput } from "../value-input.tsx";
import { changesOf, draftOf, fieldsOf, hasRoom, type Parts, problemsOf } from "./form-model.ts";
import { InstanceName, type InstanceRef } from "./instance-name.tsx";
import { InstancePicker } from "./instance-picker.tsx";

interface InstanceDialogProps {
  type: string;
  /** Left out to add a new one. */
  instance?: InstanceRef & Parts;
  onClose(): void;
  onSaved?(instance: InstanceRef): void;
}

/** A form made from the schema. */
export function InstanceDialog({ type: label, instance, onClose, onSaved }: InstanceDialogProps) {
  const { ids, schema } = useDatabase();
  const type = schema.entities.get(label) ?? schema.relations.get(label);
  const [before] = useState<Parts>(instance ?? { attributes: [], links: [] });
  const [draft, setDraft] = useState(() => type && draftOf(type, before));
  const [submitted, setSubmitted] = useState(false);
  const refresh = useRefreshData();
  const save = useMutation(useTRPC().data.edit.mutationOptions({ ...INLINE_ERROR, onSuccess: refresh }));
  if (!type || !draft) return null;

  const { attributes, roles } = fieldsOf(type);
  const problems = problemsOf(type, draft);
  const shown = (field: string) => (submitted ? problems.get(field) : undefined);
  const submit = () => {
    setSubmitted(true);
    if (problems.size > 0) return;
    const onSuccess = (saved: Omit<InstanceRef, "kind">) => {
      onSaved?.({ ...saved, kind: type.kind });
      onClose();
    };
    save.mutate({ ...ids, type: label, iid: instance?.iid, ...changesOf(before, draft) }, { onSuccess });
  };

  return (
    <FormDialog
      title={`${instance ? "Edit" : "New"} ${label}`}
      submitLabel={instance ? "Save" : "Add"}
      state={save}
      onSubmit={submit}
      onClose={onClose}
      className="w-[34rem]"
    >
      {roles.map(({ role, cardinality }) => {
        const players = draft.links.get(role.name) ?? [];
        const set = (next: readonly InstanceRef[]) =>
          setDraft({ ...draft, links: new Map(draft.links).set(role.name, next) });
        return (
          <FieldRow
            key={role.name}
            name={role.name}
            note="role"
            required={cardinality.min > 0}
            problem={shown(`links ${role.name}`)}
          >
            {players.map((player) => (
              <div
                key={player.iid}
                className="flex h-8 items-center justify-between rounded-md border bg-canvas pr-0.5 pl-2.5"
              >
                <InstanceName instance={player} />
                <IconButton
                  icon={X}
                  label={`Remove this ${role.name}`}
                  onClick={() => set(players.filter((each) => each !== player))}
                />
              </div>
            ))}
            {hasRoom(cardinality, players.length) && (
              <InstancePicker
                label={`Choose ${role.name}`}
                types={role.players}
                onPick={(player) => set([...players.filter(({ iid }) => iid !== player.iid), player])}
              />
            )}
          </FieldRow>
        );
      })}
      {attributes.map((owns) => {
        const { label: name } = owns.attribute;
        const set = (texts: readonly string[]) =>
          setDraft({ ...draft, attributes: new Map(draft.attributes).set(name, texts) });
        return (
          <AttributeField
            key={name}
            owns={owns}
            texts={draft.attributes.get(name) ?? []}
            problem={shown(`has ${name}`)}
            onChange={set}
          />
        );
      })}
    </FormDialog>
  );
}

interface AttributeFieldProps {
  owns: Owns;
  texts: readonly string[];
  problem: string | undefined;
  onChange(texts: readonly string[]): void;
}

function AttributeField({ owns, texts, problem, onChange }: AttributeFieldProps) {
  const { label, valueType = "string" } = owns.attribute;
  const choices = findAnnotation(owns.valueConstraints, "values")?.values.map((value) =>
    inputText(valueType, toWire(value)),
  );
  const slots = texts.length > 0 ? texts : [""];
  return (
    <FieldRow
      name={label}
      note={owns.key ? `${valueType} key` : valueType}
      required={owns.cardinality.min > 0}
      problem={problem}
    >
      {Array.from(slots.keys(), (slot) => (
        <ValueInput
          key={slot}
          aria-label={slot === 0 ? label : `${label} ${slot + 1}`}
          aria-invalid={problem !== undefined}
          type={valueType}
          choices={choices}
          value={slots[slot] ?? ""}
          onChange={(text) => onChange(slots.with(slot, text))}
        />
      ))}
      {hasRoom(owns.cardinality, slots.length) && (
        <Button variant="ghost" size="sm" icon={Plus} className="self-start" onClick={() => onChange([...slots, ""])}>
          Another {label}
        </Button>
      )}
    </FieldRow>
  );
}

interface FieldRowProps {
  name: string;
  note: string;
  required: boolean;
  problem: string | undefined;
  children: ReactNode;
}

function FieldRow({ name, note, required, problem, children }: FieldRowProps) {
  return (
    <div className="-my-0.5 grid grid-cols-[9rem_minmax(0,1fr)] gap-3">
      <div className="min-w-0 text-xs leading-4">
        <p className="truncate font-medium" title={name}>
          {name}
        </p>
        <p className="text-subtle">{required ? `${note}, required` : note}</p>
      </div>
      <div className="flex flex-col gap-1.5">
        {children}
        {problem && (
          <p role="alert" className="text-xs break-words text-danger">
            {problem}
          </p>
        )}
      </div>
    </div>
  );
}
