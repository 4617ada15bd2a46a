"use client";

import { useQuery } from "@tanstack/react-query";
import { KeyRound, Plus } from "lucide-react";
import { useState } from "react";
import { type Outputs, useTRPC, useTRPCClient } from "@/trpc/client.ts";
import { Badge } from "@/ui/badge.tsx";
import { Button } from "@/ui/button.tsx";
import { ConfirmButton } from "@/ui/confirm-button.tsx";
import { EmptyState } from "@/ui/empty-state.tsx";
import { Card, List, Page, Row } from "@/ui/page.tsx";
import { QueryView } from "@/ui/query-view.tsx";
import { RelativeTime } from "@/ui/relative-time.tsx";
import { NewTokenDialog } from "./new-token-dialog.tsx";
import { useTeam } from "./team-frame.tsx";

export function TokensPage() {
  const { teamId } = useTeam();
  const tokens = useQuery(useTRPC().teams.tokens.queryOptions({ teamId }));
  const [creating, setCreating] = useState(false);
  return (
    <Page
      title="API tokens"
      description="A token acts for the member who made it, within its scopes, until they leave the team."
      actions={
        <Button variant="primary" icon={Plus} onClick={() => setCreating(true)}>
          New token
        </Button>
      }
    >
      <QueryView query={tokens}>
        {(all) =>
          all.length === 0 ? (
            <Card>
              <EmptyState icon={KeyRound} title="No tokens yet">
                Make one to download bundles in a build, or to reach a database from your code.
              </EmptyState>
            </Card>
          ) : (
            <List>
              {all.map((token) => (
                <TokenRow key={token.id} token={token} />
              ))}
            </List>
          )
        }
      </QueryView>
      {creating && <NewTokenDialog onClose={() => setCreating(false)} />}
    </Page>
  );
}

function TokenRow({ token }: { token: Outputs["teams"]["tokens"][number] }) {
  const { teamId } = useTeam();
  const client = useTRPCClient();
  return (
    <Row>
      <div className="min-w-0 flex-1">
        <p className="truncate font-medium">
          {token.name} <span className="ml-1 font-mono text-xs font-normal text-subtle">…{token.hint}</span>
        </p>
        <p className="text-xs text-subtle">
          {token.ownerName} · {token.project?.name ?? "all projects"} ·{" "}
          {token.lastUsedAt ? (
            <>
              used <RelativeTime date={token.lastUsedAt} />
            </>
          ) : (
            "never used"
          )}
          {token.expiresAt && (
            <>
              {" "}
              · {token.expiresAt > new Date() ? "expires" : "expired"} <RelativeTime date={token.expiresAt} />
            </>
          )}
        </p>
      </div>
      {token.scopes.map((scope) => (
        <Badge key={scope}>{scope}</Badge>
      ))}
      <ConfirmButton
        variant="ghost"
        size="sm"
        confirm={{
          title: `Revoke ${token.name}?`,
          description: "Whatever uses it stops working at once.",
          submitLabel: "Revoke token",
          run: () => client.teams.revokeToken.mutate({ teamId, tokenId: token.id }),
        }}
      >
        Revoke
      </ConfirmButton>
    </Row>
  );
}
