"use client";

import { useMutation } from "@tanstack/react-query";
import { type ComponentProps, type ReactNode, useState } from "react";
import { INLINE_ERROR, REFRESHES } from "@/trpc/query-client.ts";
import { Button } from "./button.tsx";
import { FormDialog } from "./dialog.tsx";
import { Field, Input } from "./form.tsx";

export interface Confirmation {
  title: string;
  description: ReactNode;
  submitLabel: string;
  /** A name that must be typed first, for what cannot be undone. */
  mustType?: string;
  run(): Promise<unknown>;
}

export function ConfirmDialog({ mustType, run, onClose, ...dialog }: Confirmation & { onClose(): void }) {
  const [typed, setTyped] = useState("");
  const action = useMutation({ ...INLINE_ERROR, ...REFRESHES, mutationFn: run });
  return (
    <FormDialog
      {...dialog}
      danger
      state={action}
      disabled={typed !== (mustType ?? "")}
      onClose={onClose}
      onSubmit={() => action.mutate(undefined, { onSuccess: onClose })}
    >
      {mustType && (
        <Field label={`Type ${mustType} to confirm`}>
          <Input value={typed} onChange={({ target }) => setTyped(target.value)} autoComplete="off" />
        </Field>
      )}
    </FormDialog>
  );
}

/** A button that asks before it acts. */
export function ConfirmButton({ confirm, ...button }: ComponentProps<typeof Button> & { confirm: Confirmation }) {
  const [asking, setAsking] = useState(false);
  return (
    <>
      <Button {...button} onClick={() => setAsking(true)} />
      {asking && <ConfirmDialog {...confirm} onClose={() => setAsking(false)} />}
    </>
  );
}
