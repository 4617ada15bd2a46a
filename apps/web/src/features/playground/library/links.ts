/** An unsaved query travels in a link's fragment, which reaches no server log. Opening the link never runs it. */
export function textFragment(text: string): string {
  return `#${new URLSearchParams({ text })}`;
}

export function textInFragment(fragment: string): string | undefined {
  return new URLSearchParams(fragment.slice(1)).get("text") ?? undefined;
}
