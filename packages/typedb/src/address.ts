import { TypeDBError } from "./errors.ts";

const EXAMPLE = "Give the HTTP endpoint, such as http://localhost:8000.";

function parseAddress(written: string): string {
  const text = /^[a-z][a-z0-9+.-]*:\/\//i.test(written) ? written : `http://${written}`;
  if (text.includes("@")) {
    throw new TypeDBError("bad-address", "Leave the username and password out of the address; they are given apart.");
  }
  if (!URL.canParse(text)) throw new TypeDBError("bad-address", `"${written}" is not an address. ${EXAMPLE}`);
  const url = new URL(text);
  if (url.protocol !== "http:" && url.protocol !== "https:") {
    throw new TypeDBError("wrong-scheme", `"${written}" must start with http:// or https://. ${EXAMPLE}`);
  }
  return `${url.origin}${url.pathname.replace(/(\/v1)?\/*$/, "")}`;
}

/** Normalises a list of addresses, or one string with commas. An address with no scheme is `http://`. */
export function parseAddresses(addresses: string | readonly string[]): string[] {
  const written = [addresses].flat().flatMap((text) => text.split(/[\s,]+/));
  const parsed = [...new Set(written.filter(Boolean).map(parseAddress))];
  if (parsed.length === 0) throw new TypeDBError("bad-address", `No TypeDB address was given. ${EXAMPLE}`);
  return parsed;
}

/** The host to dial, without the brackets that a URL puts round an IPv6 literal. */
export function hostOf(url: URL): string {
  return url.hostname.replace(/^\[|\]$/g, "");
}

export function portOf(url: URL): number {
  return Number(url.port || (url.protocol === "https:" ? 443 : 80));
}
