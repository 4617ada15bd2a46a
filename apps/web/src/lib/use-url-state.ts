import { useSearchParams } from "next/navigation";
import { useCallback } from "react";

/** View state kept in a query parameter. Setting it asks nothing of the server; undefined removes it. */
export function useUrlState(name: string): [string | undefined, (value: string | undefined) => void] {
  const value = useSearchParams().get(name) ?? undefined;
  const set = useCallback(
    (next: string | undefined) => {
      const url = new URL(window.location.href);
      if (next === undefined) url.searchParams.delete(name);
      else url.searchParams.set(name, next);
      if (url.href !== window.location.href) window.history.replaceState(null, "", url);
    },
    [name],
  );
  return [value, set];
}

/** One of a few named views; the first is the default. */
export function useUrlChoice<T extends string>(name: string, choices: readonly [T, ...T[]]): [T, (value: T) => void] {
  const [value, set] = useUrlState(name);
  return [
    choices.find((choice) => choice === value) ?? choices[0],
    (next) => set(next === choices[0] ? undefined : next),
  ];
}

export function useUrlNumber(name: string, fallback: number): [number, (value: number) => void] {
  const [value = "", set] = useUrlState(name);
  return [/^[1-9]\d{0,8}$/.test(value) ? Number(value) : fallback, (next) => set(String(next))];
}
