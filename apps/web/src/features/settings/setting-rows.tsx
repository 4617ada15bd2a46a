"use client";

import { useMutation } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import { toast } from "sonner";
import { REFRESHES } from "@/trpc/query-client.ts";
import { Button } from "@/ui/button.tsx";
import { type Confirmation, ConfirmButton } from "@/ui/confirm-button.tsx";
import { Field, Form, Input } from "@/ui/form.tsx";
import { Card, Row } from "@/ui/page.tsx";

export function RenameCard({
  label,
  name,
  allowed,
  rename,
}: {
  label: string;
  name: string;
  allowed: boolean;
  rename(name: string): Promise<void>;
}) {
  const router = useRouter();
  const save = useMutation({
    ...REFRESHES,
    mutationFn: rename,
    onSuccess() {
      toast.success("Renamed");
      router.refresh();
    },
  });
  return (
    <Card className="p-4">
      <Form className="flex-row items-end gap-2" onSubmit={(form) => save.mutate(form.text("name"))}>
        <Field label={label} className="max-w-lg flex-1">
          <Input name="name" defaultValue={name} required maxLength={80} disabled={!allowed} />
        </Field>
        {allowed && (
          <Button type="submit" busy={save.isPending}>
            Rename
          </Button>
        )}
      </Form>
    </Card>
  );
}

export function DangerRow({ confirm }: { confirm: Confirmation }) {
  return (
    <Row className="py-3">
      <p className="flex-1 text-muted">{confirm.description}</p>
      <ConfirmButton variant="danger" confirm={confirm}>
        {confirm.submitLabel}
      </ConfirmButton>
    </Row>
  );
}
