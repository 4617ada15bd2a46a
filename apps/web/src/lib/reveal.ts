/** As a `ref`, scrolls an element into view when it becomes the one that has it. */
export function reveal(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: "nearest", inline: "nearest" });
}
