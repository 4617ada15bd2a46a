"use client";

import { useMutation, useQuery } from "@tanstack/react-query";
import { Check, GitMerge, MessageSquarePlus } from "lucide-react";
import { useState } from "react";
import { DeployButton } from "@/features/deploy/deploy-dialog.tsx";
import { DiffViews } from "@/features/diff/diff-views.tsx";
import { PlannedMigration } from "@/features/diff/planned-migration.tsx";
import { useProject } from "@/features/project/project-context.ts";
import { useUser } from "@/features/shell/app-frame.tsx";
import { useTRPC } from "@/trpc/client.ts";
import { NOT_LIVE, REFRESHES } from "@/trpc/query-client.ts";
import { Button, IconButton } from "@/ui/button.tsx";
import { ErrorNotice, Notice } from "@/ui/notice.tsx";
import { Page } from "@/ui/page.tsx";
import { QueryView } from "@/ui/query-view.tsx";
import { RelativeTime } from "@/ui/relative-time.tsx";
import { Checks } from "./checks.tsx";
import { type Anchor, CommentDialog, Conversation, LineComments } from "./comments.tsx";
import { Conflicts } from "./conflicts.tsx";
import { type ChangeRequest, RequestStatus } from "./request-status.tsx";

export function RequestPage({ number }: { number: number }) {
  const { projectId } = useProject();
  const request = useQuery(useTRPC().review.get.queryOptions({ projectId, number }));
  return <QueryView query={request}>{(data) => <RequestDetails request={data} />}</QueryView>;
}

function RequestDetails({ request }: { request: ChangeRequest }) {
  const { projectId, href } = useProject();
  const { number, heads, mergedNumber } = request;
  const { data: diff, error } = useQuery(useTRPC().review.diff.queryOptions({ projectId, number, heads }, NOT_LIVE));
  const [anchor, setAnchor] = useState<Anchor>();
  const [selectedType, setSelectedType] = useState<string>();
  return (
    <Page
      back={{ href: href("changes"), label: "Changes" }}
      title={
        <>
          {request.title} <RequestStatus status={request.status} />
        </>
      }
      description={
        <>
          #{number} · {request.authorName} · {request.branchName} into main · <RelativeTime date={request.createdAt} />
        </>
      }
      actions={
        request.status === "open" && <RequestActions request={request} mergeable={diff?.conflicts.length === 0} />
      }
    >
      {request.description && <p className="break-words whitespace-pre-wrap">{request.description}</p>}
      {mergedNumber && (
        <Notice
          tone="success"
          title={`Merged into main as version ${mergedNumber}.`}
          action={<DeployButton size="sm" versionNumber={mergedNumber} />}
        />
      )}
      <ErrorNotice error={error} />
      {diff && diff.conflicts.length > 0 ? (
        <Conflicts key={heads} request={request} conflicts={diff.conflicts} />
      ) : (
        <Checks request={request} />
      )}
      <DiffViews
        changes={diff?.changes}
        before={diff?.before}
        after={diff?.after}
        changeAction={({ subject: { label } }) => (
          <IconButton
            icon={MessageSquarePlus}
            label={`Comment on ${label}`}
            className="-my-1"
            onClick={() => setAnchor({ typeLabel: label })}
          />
        )}
        lineNotes={{
          onAdd: (path, line) => setAnchor({ path, line }),
          render: (path, line) => <LineComments request={request} path={path} line={line} />,
        }}
        onSelectType={setSelectedType}
      />
      {selectedType && (
        <Button
          icon={MessageSquarePlus}
          className="-mt-4 self-end"
          onClick={() => setAnchor({ typeLabel: selectedType })}
        >
          Comment on {selectedType}
        </Button>
      )}
      {diff && <PlannedMigration plan={diff.plan} />}
      <Conversation request={request} />
      {anchor && <CommentDialog request={request} anchor={anchor} onClose={() => setAnchor(undefined)} />}
    </Page>
  );
}

function RequestActions({ request, mergeable }: { request: ChangeRequest; mergeable: boolean }) {
  const { projectId, can } = useProject();
  const { id: userId } = useUser();
  const { review } = useTRPC();
  const approve = useMutation(review.approve.mutationOptions(REFRESHES));
  const merge = useMutation(review.merge.mutationOptions(REFRESHES));
  const close = useMutation(review.close.mutationOptions(REFRESHES));
  if (!can("editor")) return null;

  const seen = { projectId, number: request.number, heads: request.heads };
  const approved = request.comments.some(({ authorId, approval }) => authorId === userId && approval === "current");
  const clean = request.checks?.every(({ status }) => status !== "failed");
  return (
    <>
      <Button variant="ghost" busy={close.isPending} onClick={() => close.mutate(seen)}>
        Close
      </Button>
      {request.authorId !== userId && !approved && (
        <Button icon={Check} busy={approve.isPending} onClick={() => approve.mutate(seen)}>
          Approve
        </Button>
      )}
      <Button
        variant={clean ? "primary" : "secondary"}
        icon={GitMerge}
        disabled={!mergeable}
        busy={merge.isPending}
        onClick={() => merge.mutate(seen)}
      >
        Merge
      </Button>
    </>
  );
}
