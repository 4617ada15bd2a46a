import type { ReactNode } from "react";
import { Button } from "./button.tsx";
import { ErrorNotice } from "./notice.tsx";
import { Loading } from "./spinner.tsx";

/** Shows a query's data, or why there is none yet. */
export function QueryView<T>({
  query,
  children,
}: {
  query: { data: T | undefined; error: unknown };
  children(data: T): ReactNode;
}) {
  if (query.data !== undefined) return children(query.data);
  return query.error ? <ErrorNotice error={query.error} className="m-4" /> : <Loading />;
}

export function LoadMore({
  query,
}: {
  query: { hasNextPage: boolean; isFetchingNextPage: boolean; fetchNextPage(): unknown };
}) {
  if (!query.hasNextPage) return null;
  return (
    <Button className="self-center" busy={query.isFetchingNextPage} onClick={() => query.fetchNextPage()}>
      Show older
    </Button>
  );
}
