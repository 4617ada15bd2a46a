"use client";

import { useMutation } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import { useState } from "react";
import { toast } from "sonner";
import { useTeam } from "@/features/teams/team-frame.tsx";
import { problemsOf } from "@/lib/errors.ts";
import { toUploads } from "@/lib/uploads.ts";
import { type Inputs, useTRPCClient } from "@/trpc/client.ts";
import { INLINE_ERROR } from "@/trpc/query-client.ts";
import { FormDialog } from "@/ui/dialog.tsx";
import { Checkbox, Field, type FormValues, Input, Textarea } from "@/ui/form.tsx";
import { ProblemList } from "@/ui/notice.tsx";
import { Segmented } from "@/ui/segmented.tsx";
import { type Example, ExamplePicker, FilePicker } from "./source-pickers.tsx";

const KINDS = [
  { value: "example", label: "Example" },
  { value: "files", label: "Upload files" },
  { value: "paste", label: "Paste" },
  { value: "empty", label: "Empty" },
] as const;

export type SourceKind = (typeof KINDS)[number]["value"];

export function NewProjectDialog({ initialKind, onClose }: { initialKind: SourceKind; onClose(): void }) {
  const { teamId } = useTeam();
  const client = useTRPCClient();
  const router = useRouter();
  const [kind, setKind] = useState(initialKind);
  const [example, setExample] = useState<Example>("library");
  const [files, setFiles] = useState<File[]>([]);
  const [pasted, setPasted] = useState("");
  const [sawErrors, setSawErrors] = useState(false);

  async function readSource(keepErrors: boolean): Promise<Inputs["projects"]["create"]["source"]> {
    if (kind === "empty") return { kind };
    if (kind === "example") return { kind, example };
    return {
      kind: "files",
      keepErrors,
      files: await toUploads(kind === "files" ? files : [new File([pasted], "main.tql")]),
    };
  }

  const create = useMutation({
    ...INLINE_ERROR,
    mutationFn: async ({ text, checked }: FormValues) =>
      client.projects.create.mutate({
        teamId,
        name: text("name"),
        deploy: checked("deploy"),
        source: await readSource(checked("keepErrors")),
      }),
    onError: (error) => setSawErrors(problemsOf(error).some(({ file }) => file.startsWith("schema/"))),
    onSuccess({ id, notes }) {
      if (notes.length > 0)
        toast.info("Notes on the import", {
          description: <ProblemList problems={notes.slice(0, 5)} />,
          duration: 20_000,
          closeButton: true,
        });
      router.push(`/projects/${id}/design`);
    },
  });

  return (
    <FormDialog
      title="New project"
      className="w-[36rem]"
      submitLabel="Create project"
      state={{ error: create.error, isPending: create.isPending || create.isSuccess }}
      onClose={onClose}
      onSubmit={create.mutate}
    >
      <Field label="Name">
        <Input name="name" required maxLength={80} autoComplete="off" />
      </Field>
      <Segmented label="Start from" value={kind} onChange={setKind} options={KINDS} />
      {kind === "example" && (
        <>
          <ExamplePicker value={example} onChange={setExample} />
          <Checkbox name="deploy" defaultChecked label="Deploy it with its sample data" />
        </>
      )}
      {kind === "files" && <FilePicker files={files} onChange={setFiles} />}
      {kind === "paste" && (
        <Field label="Schema" hint="TypeQL 2.x is converted.">
          <Textarea
            rows={10}
            required
            spellCheck={false}
            placeholder={"define\n\nentity person, owns name;\nattribute name, value string;"}
            className="font-mono text-xs"
            value={pasted}
            onChange={({ target }) => setPasted(target.value)}
          />
        </Field>
      )}
      {kind === "empty" && (
        <p className="text-muted">Start on a blank canvas. You can import files or a running database later.</p>
      )}
      {sawErrors && (kind === "files" || kind === "paste") && (
        <Checkbox name="keepErrors" label="Import it anyway, and fix the errors in the designer" />
      )}
    </FormDialog>
  );
}
