const identifierStart = /\p{XID_Start}/uy;
const identifierRest = /[-\p{XID_Continue}]*/uy;

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

export function isLineBreak(code: number): boolean {
  return code === 10 || code === 13;
}

function isAsciiLetter(code: number): boolean {
  const lower = code | 32;
  return lower >= 97 && lower <= 122;
}

/** Where a sticky pattern's match at `start` ends, or `start` when there is none. */
export function matchEnd(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

function startsName(text: string, start: number): boolean {
  const code = text.charCodeAt(start);
  return code >= 128 ? matchEnd(identifierStart, text, start) > start : isAsciiLetter(code);
}

/** The end of the run of letters, digits, hyphens and underscores at `start`. */
export function wordEnd(text: string, start: number): number {
  for (let offset = start; offset < text.length; offset++) {
    const code = text.charCodeAt(offset);
    if (code >= 128) return matchEnd(identifierRest, text, offset);
    if (!isAsciiLetter(code) && !isDigit(code) && code !== 45 && code !== 95) return offset;
  }
  return text.length;
}

/** The end of the label or keyword at `start`, or `start` when there is none. */
export function identifierEnd(text: string, start: number): number {
  return startsName(text, start) || text[start] === "_" ? wordEnd(text, start) : start;
}

/** As `identifierEnd`, after a `$`. A variable may start with a digit, and with `_` only when that is all of it. */
export function variableNameEnd(text: string, start: number): number {
  if (startsName(text, start) || isDigit(text.charCodeAt(start))) return wordEnd(text, start);
  return text[start] === "_" && wordEnd(text, start) === start + 1 ? start + 1 : start;
}

/** The offset of the next line break, or the end of the text. */
export function lineEnd(text: string, start: number): number {
  let offset = start;
  while (offset < text.length && !isLineBreak(text.charCodeAt(offset))) offset++;
  return offset;
}

/** Whether only spaces and tabs come before `offset` on its line. */
export function startsLine(text: string, offset: number): boolean {
  let before = offset - 1;
  while (text[before] === " " || text[before] === "\t" || text[before] === "\uFEFF") before--;
  return before < 0 || isLineBreak(text.charCodeAt(before));
}
