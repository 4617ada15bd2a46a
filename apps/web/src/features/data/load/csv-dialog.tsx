import { keepPreviousData, useMutation, useQuery } from "@tanstack/react-query";
import type { CsvOptions } from "@typeloom/workspace/data";
import { useState } from "react";
import { plural } from "@/lib/plural.ts";
import { type Outputs, useTRPC } from "@/trpc/client.ts";
import { INLINE_ERROR, NOT_LIVE } from "@/trpc/query-client.ts";
import { FormDialog } from "@/ui/dialog.tsx";
import { Field, Input, Select } from "@/ui/form.tsx";
import { ErrorNotice, Notice } from "@/ui/notice.tsx";
import { Loading } from "@/ui/spinner.tsx";
import { useDatabase } from "../database-context.tsx";
import { CsvColumns } from "./csv-columns.tsx";
import { RejectedRows } from "./rejected-rows.tsx";

export type Preview = Outputs["loads"]["preview"];
export type Choices = Partial<CsvOptions>;

interface CsvDialogProps {
  loadId: string;
  name: string;
  onStarted(loadId: string): void;
  onClose(): void;
}

export function CsvDialog({ loadId, name, onStarted, onClose }: CsvDialogProps) {
  const { ids, environment } = useDatabase();
  const trpc = useTRPC();
  const upload = { projectId: ids.projectId, loadId };
  const [choices, setChoices] = useState<Choices>({});
  const query = useQuery(
    trpc.loads.preview.queryOptions(
      { ...upload, options: choices },
      { ...NOT_LIVE, placeholderData: keepPreviousData },
    ),
  );
  const start = useMutation(trpc.loads.start.mutationOptions({ ...INLINE_ERROR, onSuccess: () => onStarted(loadId) }));
  // A choice that makes the file unreadable must leave the controls in place, so that it can be taken back.
  const [preview, setPreview] = useState<Preview>();
  if (query.data && query.data !== preview) setPreview(query.data);

  const ready = query.data && !query.isPlaceholderData && query.data.blockers.length === 0 && query.data.readable > 0;
  return (
    <FormDialog
      title={`Load ${name}`}
      description={`Each row becomes a new instance in ${environment.name}.`}
      submitLabel={ready ? `Load ${plural(query.data.readable, "row")}` : "Load"}
      disabled={!ready}
      state={start}
      onSubmit={() =>
        preview && start.mutate({ ...upload, source: { kind: "csv", options: { ...choices, type: preview.type } } })
      }
      onClose={onClose}
      className="w-[52rem]"
    >
      {preview && <Format preview={preview} choices={choices} onChoices={setChoices} />}
      {query.isPending && <Loading label="Reading the file" />}
      <ErrorNotice error={query.error} />
      {query.data && (
        <>
          <CsvColumns preview={query.data} choices={choices} onChoices={setChoices} />
          {query.data.blockers.length > 0 ? (
            <Notice tone="warning">{query.data.blockers.join("\n")}</Notice>
          ) : (
            <RejectedRows
              title={`${plural(query.data.rejectedCount, "row")} will be left out`}
              rows={query.data.rejected}
            />
          )}
        </>
      )}
    </FormDialog>
  );
}

const DELIMITERS = [
  [",", "Comma"],
  [";", "Semicolon"],
  ["\t", "Tab"],
  ["|", "Bar"],
] as const;

function Format({
  preview,
  choices,
  onChoices,
}: {
  preview: Preview;
  choices: Choices;
  onChoices(choices: Choices): void;
}) {
  const { entities, relations } = useDatabase().schema;
  const types = [...entities.values(), ...relations.values()]
    .filter((type) => !type.abstract)
    .map(({ label }) => label);
  // These change what the columns are, so choices about columns start afresh.
  const reshape = (change: Choices) => onChoices({ ...choices, ...change, targets: undefined, conventions: undefined });
  const [readings] = useState(preview.encodingChoices);
  const encodings = readings ?? preview.encodings.map((encoding) => ({ encoding, sample: "" }));
  const undecided = readings !== undefined && !choices.encoding;
  return (
    <div className="flex flex-col gap-2">
      <div className="grid grid-cols-[3fr_4fr_2fr_2fr] gap-3">
        <Field label="Load as">
          <Select value={choices.type ?? preview.type} onChange={({ target }) => reshape({ type: target.value })}>
            {types.sort().map((label) => (
              <option key={label}>{label}</option>
            ))}
          </Select>
        </Field>
        <Field label="Encoding" error={undecided ? "Which of these reads correctly?" : undefined}>
          <Select
            value={undecided ? "" : (choices.encoding ?? preview.encoding)}
            onChange={({ target }) =>
              onChoices({ ...choices, encoding: encodings.find(({ encoding }) => encoding === target.value)?.encoding })
            }
          >
            {undecided && <option value="">Choose</option>}
            {encodings.map(({ encoding, sample }) => (
              <option key={encoding} value={encoding}>
                {sample ? `${sample} (${encoding})` : encoding}
              </option>
            ))}
          </Select>
        </Field>
        <Field label="Delimiter">
          <Select
            value={choices.delimiter ?? preview.delimiter}
            onChange={({ target }) => reshape({ delimiter: DELIMITERS[target.selectedIndex]?.[0] })}
          >
            {DELIMITERS.map(([delimiter, name]) => (
              <option key={name} value={delimiter}>
                {name}
              </option>
            ))}
          </Select>
        </Field>
        <Field label="Header on line">
          <Input
            type="number"
            min={0}
            title="0 for a file with no header"
            value={choices.headerLine ?? preview.headerLine}
            onChange={({ target }) => reshape({ headerLine: Math.max(0, Math.trunc(target.valueAsNumber) || 0) })}
          />
        </Field>
      </div>
      {preview.preamble.length > 0 && (
        <p className="truncate text-xs text-subtle">
          Skipped above the header: {preview.preamble.map((line) => `“${line}”`).join(", ")}
        </p>
      )}
    </div>
  );
}
