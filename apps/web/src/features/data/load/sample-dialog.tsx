import { useMutation } from "@tanstack/react-query";
import { useTRPC } from "@/trpc/client.ts";
import { INLINE_ERROR } from "@/trpc/query-client.ts";
import { FormDialog } from "@/ui/dialog.tsx";
import { Field, Input } from "@/ui/form.tsx";
import { useDatabase } from "../database-context.tsx";

export function SampleDialog({ onStarted, onClose }: { onStarted(loadId: string): void; onClose(): void }) {
  const { ids, environment } = useDatabase();
  const start = useMutation(
    useTRPC().loads.sample.mutationOptions({ ...INLINE_ERROR, onSuccess: ({ loadId }) => onStarted(loadId) }),
  );
  return (
    <FormDialog
      title="Generate sample data"
      description={`Adds made-up instances of every type to ${environment.name}. They meet the schema's keys, cardinalities and value constraints.`}
      submitLabel="Generate"
      state={start}
      onSubmit={(form) => start.mutate({ ...ids, perType: Number(form.text("perType")) })}
      onClose={onClose}
    >
      <Field label="Instances of each type" hint="A type gets fewer where its constraints leave no room.">
        <Input name="perType" type="number" required min={1} max={200} defaultValue={10} />
      </Field>
    </FormDialog>
  );
}
