"use client";

import { useQuery } from "@tanstack/react-query";
import { FolderGit2 } from "lucide-react";
import { useState } from "react";
import { useProject } from "@/features/project/project-context.ts";
import { useTRPC, useTRPCClient } from "@/trpc/client.ts";
import { Button } from "@/ui/button.tsx";
import { ConfirmButton } from "@/ui/confirm-button.tsx";
import { Copyable } from "@/ui/copy.tsx";
import { EmptyState } from "@/ui/empty-state.tsx";
import { Card, Section } from "@/ui/page.tsx";
import { QueryView } from "@/ui/query-view.tsx";
import { DeliveryLog } from "./delivery-log.tsx";
import { type GitLink, LinkDialog } from "./link-dialog.tsx";

const HOW_TO: Record<GitLink["provider"], string> = {
  github: "In the repository's Settings, add a webhook for pushes and pull requests.",
  gitlab:
    "In the project's Settings, add a webhook for push and merge request events, with the secret as its secret token.",
  gitea: "In the repository's Settings, add a Gitea webhook for pushes and pull requests.",
  generic:
    'After each push, POST {"ref", "after"} with the header X-Typeloom-Signature: sha256= and the HMAC of the body.',
};

export function GitSettings() {
  const { projectId, can } = useProject();
  const client = useTRPCClient();
  const query = useQuery(useTRPC().git.link.queryOptions({ projectId }));
  const link = query.data ?? null;
  const [editing, setEditing] = useState(false);
  const [secret, setSecret] = useState<string | null>(null);

  const actions = link && can("admin") && (
    <>
      <ConfirmButton
        size="sm"
        variant="ghost"
        confirm={{
          title: "Unlink the repository?",
          description: "Pushes stop deploying. Versions and databases stay as they are.",
          submitLabel: "Unlink repository",
          run: () => client.git.removeLink.mutate({ projectId }),
        }}
      >
        Unlink
      </ConfirmButton>
      <ConfirmButton
        size="sm"
        confirm={{
          title: "Make a new webhook secret?",
          description: "Deliveries are refused until the git server has the new one.",
          submitLabel: "Make a new secret",
          run: async () => setSecret((await client.git.renewSecret.mutate({ projectId })).secret),
        }}
      >
        New secret
      </ConfirmButton>
      <Button size="sm" onClick={() => setEditing(true)}>
        Edit
      </Button>
    </>
  );
  return (
    <>
      <Section title="Git" actions={actions}>
        <Card>
          <QueryView query={query}>
            {() =>
              link ? (
                <LinkDetails link={link} secret={secret} />
              ) : (
                <EmptyState
                  icon={FolderGit2}
                  title="No repository is linked"
                  action={can("admin") && <Button onClick={() => setEditing(true)}>Link a repository</Button>}
                >
                  With one, a push migrates the database and a pull request gets checks.
                </EmptyState>
              )
            }
          </QueryView>
        </Card>
      </Section>
      {link && <DeliveryLog />}
      {editing && (
        <LinkDialog
          link={link}
          onClose={() => setEditing(false)}
          onSaved={(made) => {
            setSecret(made ?? secret);
            setEditing(false);
          }}
        />
      )}
    </>
  );
}

function LinkDetails({ link, secret }: { link: GitLink; secret: string | null }) {
  const followers = useProject().project.environments.filter(({ gitBranch }) => gitBranch);
  return (
    <dl className="grid grid-cols-[7rem_minmax(0,1fr)] items-baseline gap-3 p-4 [&>dt]:text-subtle">
      <dt>Repository</dt>
      <dd className="font-mono text-xs break-all">
        {link.url}
        {link.folder && ` · ${link.folder}/`}
      </dd>
      <dt>Deploys</dt>
      <dd>
        {followers.map(({ gitBranch, name }) => `${gitBranch} to ${name}`).join(", ") ||
          "No environment follows a branch."}
      </dd>
      <dt>Webhook</dt>
      <dd className="flex flex-col gap-1.5">
        <Copyable label="Webhook address" text={link.webhookUrl} />
        <span className="text-xs text-subtle">{HOW_TO[link.provider]}</span>
      </dd>
      <dt>Secret</dt>
      <dd className="flex flex-col gap-1.5">
        {secret && <Copyable label="Webhook secret" text={secret} />}
        <span className={secret ? "text-xs text-warning" : "text-muted"}>
          {secret ? "Copy it now. It is not shown again." : "Stored encrypted."}
        </span>
      </dd>
    </dl>
  );
}
