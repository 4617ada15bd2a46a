export function translatePattern(source: string): string {
  return source;
}
