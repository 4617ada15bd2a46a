"use client";

import { useMutation } from "@tanstack/react-query";
import { Check } from "lucide-react";
import { useProject } from "@/features/project/project-context.ts";
import { type Inputs, useTRPC } from "@/trpc/client.ts";
import { INLINE_ERROR, REFRESHES } from "@/trpc/query-client.ts";
import { Badge } from "@/ui/badge.tsx";
import { Button } from "@/ui/button.tsx";
import { FormDialog } from "@/ui/dialog.tsx";
import { Field, Form, Textarea } from "@/ui/form.tsx";
import { Card, Section } from "@/ui/page.tsx";
import { RelativeTime } from "@/ui/relative-time.tsx";
import type { ChangeRequest } from "./request-status.tsx";

export type Anchor = NonNullable<Inputs["review"]["comment"]["on"]>;

function Comment({ comment }: { comment: ChangeRequest["comments"][number] }) {
  const { authorName, createdAt, body, typeLabel, path, line, approval } = comment;
  const anchor = typeLabel ?? (path && `${path}:${line}`);
  return (
    <article className="flex flex-col gap-1 px-4 py-3">
      <p className="flex items-center gap-2">
        <span className="font-medium">{authorName}</span>
        {approval === "current" && (
          <Badge tone="success">
            <Check aria-hidden /> approved
          </Badge>
        )}
        {approval === "lapsed" && <Badge>approved an earlier version</Badge>}
        {anchor && <Badge className="font-mono">{anchor}</Badge>}
        <span className="text-xs text-subtle">
          <RelativeTime date={createdAt} />
        </span>
      </p>
      {body && <p className="break-words whitespace-pre-wrap">{body}</p>}
    </article>
  );
}

export function LineComments({ request, path, line }: { request: ChangeRequest; path: string; line: number }) {
  const comments = request.comments.filter((comment) => comment.path === path && comment.line === line);
  if (comments.length === 0) return null;
  return (
    <div className="divide-y border-y bg-canvas">
      {comments.map((comment) => (
        <Comment key={comment.id} comment={comment} />
      ))}
    </div>
  );
}

export function Conversation({ request: { number, comments } }: { request: ChangeRequest }) {
  const { projectId } = useProject();
  const add = useMutation(useTRPC().review.comment.mutationOptions(REFRESHES));
  return (
    <Section title="Conversation">
      {comments.length > 0 && (
        <Card className="divide-y">
          {comments.map((comment) => (
            <Comment key={comment.id} comment={comment} />
          ))}
        </Card>
      )}
      <Form
        className="items-end gap-2"
        onSubmit={(form) => add.mutate({ projectId, number, body: form.text("body") }, { onSuccess: form.reset })}
      >
        <Textarea name="body" required aria-label="Your comment" placeholder="Leave a comment" />
        <Button type="submit" busy={add.isPending}>
          Comment
        </Button>
      </Form>
    </Section>
  );
}

export function CommentDialog({
  request: { number },
  anchor,
  onClose,
}: {
  request: ChangeRequest;
  anchor: Anchor;
  onClose(): void;
}) {
  const { projectId } = useProject();
  const add = useMutation(useTRPC().review.comment.mutationOptions({ ...INLINE_ERROR, ...REFRESHES }));
  return (
    <FormDialog
      title={`Comment on ${"typeLabel" in anchor ? anchor.typeLabel : `line ${anchor.line} of ${anchor.path}`}`}
      submitLabel="Add comment"
      state={add}
      onClose={onClose}
      onSubmit={(form) =>
        add.mutate({ projectId, number, body: form.text("body"), on: anchor }, { onSuccess: onClose })
      }
    >
      <Field label="Comment">
        <Textarea name="body" rows={4} required />
      </Field>
    </FormDialog>
  );
}
