"use client";

import { useQuery } from "@tanstack/react-query";
import { checkSchema, type Schema } from "@typeloom/model";
import { Database as DatabaseIcon } from "lucide-react";
import { createContext, type ReactNode, use, useMemo } from "react";
import { type Environment, useProject } from "@/features/project/project-context.ts";
import { useUrlState } from "@/lib/use-url-state.ts";
import { useTRPC } from "@/trpc/client.ts";
import { LinkButton } from "@/ui/button.tsx";
import { EmptyState } from "@/ui/empty-state.tsx";
import { QueryView } from "@/ui/query-view.tsx";
import { EnvironmentPicker } from "./environment-picker.tsx";

/** The database that the page is looking at. */
export interface Database {
  /** The start of every call's input. */
  readonly ids: { readonly projectId: string; readonly environmentId: string };
  readonly environment: Environment;
  /** What is deployed there, which the draft may be ahead of. */
  readonly schema: Schema;
  /** Only decides what is offered. The server checks again. */
  readonly canWrite: boolean;
  readonly picker: ReactNode;
}

const Context = createContext<Database | undefined>(undefined);

export function useDatabase(): Database {
  const database = use(Context);
  if (!database) throw new Error("useDatabase needs a DatabaseProvider above it.");
  return database;
}

/** Chooses an environment by `?env=`, or else by the branch, and shows its children once its schema is known. */
export function DatabaseProvider({ children }: { children: ReactNode }) {
  const { project, branch } = useProject();
  const [wanted, choose] = useUrlState("env");
  const { environments } = project;
  const environment =
    environments.find(({ name }) => name === wanted) ??
    environments.find(({ branchId }) => branchId === branch.id) ??
    environments.find(({ branchId }) => branchId === null);
  if (!environment) return <NothingDeployed title="This project has no database yet" />;
  const picker = <EnvironmentPicker environments={environments} current={environment} onChoose={choose} />;
  return (
    <Connected key={environment.id} environment={environment} picker={picker}>
      {children}
    </Connected>
  );
}

interface ConnectedProps extends Pick<Database, "environment" | "picker"> {
  children: ReactNode;
}

function Connected({ environment, picker, children }: ConnectedProps) {
  const { projectId, can } = useProject();
  const canWrite = can(environment.protected ? "admin" : "editor");
  const ids = useMemo(() => ({ projectId, environmentId: environment.id }), [projectId, environment.id]);
  const query = useQuery(useTRPC().playground.schema.queryOptions(ids));
  const text = query.data;
  const schema = useMemo(() => (text ? checkSchema([{ path: "deployed.tql", text }]).schema : undefined), [text]);
  if (schema && schema.types.size > 0)
    return <Context value={{ ids, environment, canWrite, schema, picker }}>{children}</Context>;
  return (
    <div className="flex h-full flex-col bg-surface">
      <div className="flex h-11 shrink-0 items-center border-b px-2">{picker}</div>
      <QueryView query={query}>
        {() => <NothingDeployed title={`Nothing is deployed to ${environment.name} yet`} />}
      </QueryView>
    </div>
  );
}

function NothingDeployed({ title }: { title: string }) {
  const { href } = useProject();
  const action = (
    <LinkButton variant="primary" href={href("deploy")}>
      Deploy a version
    </LinkButton>
  );
  return (
    <EmptyState icon={DatabaseIcon} title={title} action={action} className="h-full">
      Once a version of the schema is deployed, you can load data and query it here.
    </EmptyState>
  );
}
