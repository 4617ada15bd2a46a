import { useMutation, useQuery } from "@tanstack/react-query";
import { MAX_UPLOAD_BYTES, TOO_LARGE } from "@typeloom/workspace/data-client";
import { FileUp } from "lucide-react";
import { toBase64 } from "@/lib/uploads.ts";
import { useTRPC, useTRPCClient } from "@/trpc/client.ts";
import { INLINE_ERROR } from "@/trpc/query-client.ts";
import { Dialog, FormDialog } from "@/ui/dialog.tsx";
import { ErrorNotice } from "@/ui/notice.tsx";
import { RelativeTime } from "@/ui/relative-time.tsx";
import { Spinner } from "@/ui/spinner.tsx";
import { useDatabase } from "../database-context.tsx";
import { CsvDialog } from "./csv-dialog.tsx";

interface LoadDialogProps {
  onStarted(loadId: string): void;
  onClose(): void;
}

export function LoadDialog({ onStarted, onClose }: LoadDialogProps) {
  const { ids, environment } = useDatabase();
  const [trpc, client] = [useTRPC(), useTRPCClient()];
  const recent = useQuery(trpc.loads.list.queryOptions(ids, { staleTime: 0 })).data ?? [];
  const start = useMutation(
    trpc.loads.start.mutationOptions({ ...INLINE_ERROR, onSuccess: (_, { loadId }) => onStarted(loadId) }),
  );
  const upload = useMutation({
    ...INLINE_ERROR,
    async mutationFn(file: File) {
      if (file.size > MAX_UPLOAD_BYTES) throw new Error(TOO_LARGE);
      const { loadId } = await client.loads.upload.mutate({ ...ids, name: file.name, base64: await toBase64(file) });
      return { loadId, name: file.name };
    },
  });

  const file = upload.data;
  if (file && !/\.(?:tql|typeql)$/i.test(file.name))
    return <CsvDialog {...file} onStarted={onStarted} onClose={onClose} />;
  if (file) {
    return (
      <FormDialog
        title={`Load ${file.name}`}
        description={`Its queries run in ${environment.name} in one transaction, so the script loads whole or not at all.`}
        submitLabel="Load"
        state={start}
        onSubmit={() => start.mutate({ projectId: ids.projectId, loadId: file.loadId, source: { kind: "script" } })}
        onClose={onClose}
      />
    );
  }
  return (
    <Dialog title={`Load data into ${environment.name}`} onClose={onClose}>
      <label className="relative flex flex-col items-center gap-1 rounded-lg border border-dashed border-line-strong bg-canvas px-6 py-9 text-center hover:border-accent has-focus-visible:border-accent">
        {upload.isPending ? (
          <Spinner className="mb-1 size-5" />
        ) : (
          <FileUp aria-hidden className="mb-1 size-5 text-subtle" />
        )}
        <span className="font-medium">Choose a file, or drop it here</span>
        <span className="text-xs text-subtle">A TypeQL script (.tql) or a CSV file, up to 16 MB</span>
        <input
          type="file"
          accept=".tql,.typeql,.csv,.tsv,.txt"
          disabled={upload.isPending}
          onChange={({ target }) => target.files?.[0] && upload.mutate(target.files[0])}
          className="absolute inset-0 cursor-pointer opacity-0"
        />
      </label>
      <ErrorNotice error={upload.error} />
      {recent.length > 0 && (
        <section className="-mx-2 -mb-2">
          <h3 className="px-2 pb-1 text-xs font-medium text-subtle">Recent loads</h3>
          {recent.map(({ id, name, createdAt }) => (
            <button
              key={id}
              type="button"
              onClick={() => onStarted(id)}
              className="flex h-7 w-full items-center justify-between gap-3 rounded-md px-2 hover:bg-hover"
            >
              <span className="truncate">{name}</span>
              <span className="text-xs text-subtle">
                <RelativeTime date={createdAt} />
              </span>
            </button>
          ))}
        </section>
      )}
    </Dialog>
  );
}
