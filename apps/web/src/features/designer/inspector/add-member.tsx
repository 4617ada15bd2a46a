import type { Gesture, ObjectType } from "@typeloom/model";
import { VALUE_TYPES } from "@typeloom/typeql";
import { Plus } from "lucide-react";
import { type ReactNode, useId, useState } from "react";
import { valueTypeOf } from "@/features/canvas/graph/project-schema.ts";
import { IconButton } from "@/ui/button.tsx";
import { Form, Input, Select } from "@/ui/form.tsx";
import { useBench, useWorkbench } from "../state/context.ts";
import { Options, Refusal } from "./fields.tsx";

const MOST_SUGGESTIONS = 30;

interface AddFormProps {
  /** As in "Add an attribute". */
  what: string;
  /** Asked only while the field has the focus, as it may list the whole schema. */
  suggest?(): readonly string[];
  gestureFor(name: string): Gesture;
  children?(name: string): ReactNode;
}

/** Stays focused and empties itself, so that a list can be typed in one go. */
export function AddForm({ what, suggest, gestureFor, children }: AddFormProps) {
  const workbench = useWorkbench();
  const list = useId();
  const [name, setName] = useState("");
  const [refusal, setRefusal] = useState<string>();
  const [isFocused, setFocused] = useState(false);
  const suggestions = (isFocused && suggest?.()) || [];
  function submit(): void {
    const reason = workbench.perform([gestureFor(name.trim())]);
    setRefusal(reason);
    if (!reason) setName("");
  }
  return (
    <Form className="flex-row flex-wrap gap-x-1 gap-y-0" onSubmit={submit}>
      <Input
        aria-label={`Add ${what}`}
        placeholder={`Add ${what}`}
        list={list}
        autoComplete="off"
        spellCheck={false}
        className="h-7 flex-1 px-2"
        value={name}
        onFocus={() => setFocused(true)}
        onBlur={() => setFocused(false)}
        onChange={({ target }) => {
          setName(target.value);
          setRefusal(undefined);
        }}
      />
      <datalist id={list}>
        <Options values={suggestions.filter((label) => label.includes(name)).slice(0, MOST_SUGGESTIONS)} />
      </datalist>
      {children?.(name.trim())}
      <IconButton type="submit" icon={Plus} label="Add" />
      <Refusal reason={refusal} />
    </Form>
  );
}

export function AddAttribute({ type }: { type: ObjectType }) {
  const schema = useBench("schema");
  const [valueType, setValueType] = useState("string");
  return (
    <AddForm
      what="an attribute"
      suggest={() => [...schema.attributes.keys()].filter((label) => !type.owns.has(label))}
      gestureFor={(attribute) => ({ kind: "add-owns", label: type.label, attribute, valueType })}
    >
      {(name) => {
        const existing = schema.attributes.get(name);
        return (
          <Select
            aria-label="Value type"
            className="h-7 w-26"
            disabled={!!existing}
            value={existing ? valueTypeOf(existing) : valueType}
            onChange={({ target }) => setValueType(target.value)}
          >
            <Options values={[...VALUE_TYPES, ...schema.structs.keys()]} />
          </Select>
        );
      }}
    </AddForm>
  );
}

export function AddRole({ type }: { type: ObjectType }) {
  return <AddForm what="a role" gestureFor={(role) => ({ kind: "add-role", label: type.label, role })} />;
}

export function AddPlays({ type }: { type: ObjectType }) {
  const schema = useBench("schema");
  return (
    <AddForm
      what="a role to play"
      suggest={() => [...schema.roles.keys()].filter((label) => !type.plays.has(label))}
      gestureFor={(role) => ({ kind: "add-plays", label: type.label, role })}
    />
  );
}
