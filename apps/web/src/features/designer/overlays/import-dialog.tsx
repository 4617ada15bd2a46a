import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { toast } from "sonner";
import { ConnectionFields, readConnection } from "@/features/deploy/connection-fields.tsx";
import { useProject } from "@/features/project/project-context.ts";
import { plural } from "@/lib/plural.ts";
import { toUploads } from "@/lib/uploads.ts";
import { useTRPCClient } from "@/trpc/client.ts";
import { INLINE_ERROR } from "@/trpc/query-client.ts";
import { Button } from "@/ui/button.tsx";
import { Dialog, FormDialog } from "@/ui/dialog.tsx";
import { Checkbox, Field, type FormValues, Input, Select, Textarea } from "@/ui/form.tsx";
import { ProblemList } from "@/ui/notice.tsx";
import { Segmented } from "@/ui/segmented.tsx";
import { useWorkbench } from "../state/context.ts";
import { importInto } from "./import-into.ts";

const SOURCES = [
  { value: "files", label: "Files" },
  { value: "paste", label: "Paste" },
  { value: "environment", label: "Environment" },
  { value: "server", label: "TypeDB server" },
] as const;

type Source = (typeof SOURCES)[number]["value"];

export function ImportDialog({ onClose }: { onClose(): void }) {
  const workbench = useWorkbench();
  const { projectId, project } = useProject();
  const client = useTRPCClient();
  const [source, setSource] = useState<Source>("files");
  const [files, setFiles] = useState<File[]>([]);
  const [replace, setReplace] = useState(true);

  async function read(form: FormValues) {
    if (source === "files" || source === "paste") {
      const chosen = source === "files" ? files : [new File([form.text("text")], "pasted.tql")];
      return client.projects.readFiles.mutate({ projectId, files: await toUploads(chosen) });
    }
    const text = await (source === "environment"
      ? client.environments.pull.mutate({ projectId, environmentId: form.text("environment") })
      : client.environments.pullFrom.mutate({ projectId, connection: readConnection(form) }));
    return { tree: { "schema/main.tql": text }, notes: [] };
  }

  const importing = useMutation({
    ...INLINE_ERROR,
    async mutationFn(form: FormValues) {
      const { tree, notes } = await read(form);
      workbench.replaceTree(importInto(workbench.state.tree, tree, replace));
      toast(`Imported ${plural(Object.keys(tree).length, "file")}. Undo takes it back.`);
      if (notes.length === 0) onClose();
      return notes;
    },
  });

  if (importing.data) {
    return (
      <Dialog title="Imported, with notes" className="w-[36rem]" onClose={onClose}>
        <ProblemList problems={importing.data} />
        <Button className="self-end" onClick={onClose}>
          Done
        </Button>
      </Dialog>
    );
  }
  return (
    <FormDialog
      title="Import a schema"
      submitLabel="Import"
      className="w-[32rem]"
      state={importing}
      onClose={onClose}
      onSubmit={importing.mutate}
    >
      <Segmented<Source> label="Source" value={source} options={SOURCES} onChange={setSource} />
      {source === "files" && (
        <Field label="TypeQL files, or a project's zip" hint="TypeQL 2.x is converted.">
          <Input
            type="file"
            multiple
            required
            accept=".tql,.typeql,.txt,.zip"
            className="py-1.5 text-muted file:mr-3 file:font-medium file:text-accent"
            onChange={({ target }) => setFiles([...(target.files ?? [])])}
          />
        </Field>
      )}
      {source === "paste" && (
        <Field label="TypeQL">
          <Textarea
            name="text"
            required
            rows={10}
            spellCheck={false}
            placeholder="define"
            className="font-mono text-xs"
          />
        </Field>
      )}
      {source === "environment" && (
        <Field label="Environment">
          <Select name="environment" required>
            {project.environments.map(({ id, name }) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </Select>
        </Field>
      )}
      {source === "server" && <ConnectionFields />}
      <Checkbox
        label="Replace the draft's schema"
        hint="Otherwise the files are added beside it."
        checked={replace}
        onChange={({ target }) => setReplace(target.checked)}
      />
    </FormDialog>
  );
}
