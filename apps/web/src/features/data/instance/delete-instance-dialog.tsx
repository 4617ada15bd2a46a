import { useMutation } from "@tanstack/react-query";
import { plural } from "@/lib/plural.ts";
import { useTRPC } from "@/trpc/client.ts";
import { INLINE_ERROR } from "@/trpc/query-client.ts";
import { FormDialog } from "@/ui/dialog.tsx";
import { Checkbox } from "@/ui/form.tsx";
import { useDatabase } from "../database-context.tsx";
import { useRefreshData } from "../use-refresh-data.ts";
import type { Neighbourhood } from "./instance-panel.tsx";

interface DeleteInstanceDialogProps {
  found: Neighbourhood;
  onClose(): void;
  onDeleted(): void;
}

export function DeleteInstanceDialog({
  found: { instance, relations, truncated },
  onClose,
  onDeleted,
}: DeleteInstanceDialogProps) {
  const { ids, environment } = useDatabase();
  const refresh = useRefreshData();
  const onSuccess = () => {
    onDeleted();
    refresh();
  };
  const remove = useMutation(useTRPC().data.delete.mutationOptions({ ...INLINE_ERROR, onSuccess }));
  return (
    <FormDialog
      danger
      title={`Delete ${instance.caption ?? `this ${instance.type}`}?`}
      description={`It is removed from ${environment.name} for good.`}
      submitLabel="Delete"
      state={remove}
      onClose={onClose}
      onSubmit={(form) =>
        remove.mutate({ ...ids, iid: instance.iid, type: instance.type, relations: form.checked("relations") })
      }
    >
      {relations.length > 0 && (
        <Checkbox
          name="relations"
          label={`Also delete the ${plural(relations.length, "relation")}${truncated ? " or more" : ""} that it is in`}
          hint="Otherwise they stay without it, and the delete is refused if one of them needs it."
        />
      )}
    </FormDialog>
  );
}
