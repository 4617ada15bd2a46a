import { TypeDBError, type TypeDBErrorKind } from "./errors.ts";
import { grpcGeneration, speaksTls } from "./probes.ts";
import type { Transport } from "./transport.ts";

const HTTP_PORT_HINT = "Use the port of TypeDB's HTTP endpoint, 8000 by default.";

export function notTypeDB(address: string): TypeDBError {
  return new TypeDBError("wrong-port", `Something answers at ${address}, but it is not TypeDB. ${HTTP_PORT_HINT}`);
}

export function olderGeneration(address: string, version: string): TypeDBError {
  return new TypeDBError(
    "unsupported-version",
    `${address} is a TypeDB ${version} server, and Typeloom needs TypeDB 3. \`typeloom upgrade\` converts a 2.x schema.`,
  );
}

/** Says why the first request to an address failed below HTTP. */
export async function diagnose({ address, lookup }: Transport, cause: unknown): Promise<TypeDBError> {
  if (cause instanceof TypeDBError) return cause;
  const url = new URL(address);
  const code = cause instanceof Error && "code" in cause ? String(cause.code) : "";
  const detail = cause instanceof Error ? cause.message : String(cause);
  const fault = (kind: TypeDBErrorKind, message: string) => new TypeDBError(kind, message, { cause });

  if (code === "ENOTFOUND" || code === "EAI_AGAIN") {
    return fault("unreachable", `The host name ${url.hostname} was not found. Check its spelling.`);
  }
  if (code === "ECONNREFUSED") {
    return fault("unreachable", `Nothing is listening at ${address}. Check that TypeDB is running, and the port.`);
  }
  if (/CERT|SELF_SIGNED|UNABLE_TO_|ALTNAME/.test(code)) {
    const advice = code.includes("ALTNAME") ? "Use a host name that it lists." : "Give the certificate of its CA.";
    return fault("certificate", `The TLS certificate of ${address} is not trusted (${detail}). ${advice}`);
  }
  if (!/^(HPE_|ERR_SSL_|EPROTO|ECONNRESET|EPIPE)/.test(code)) {
    return fault("unreachable", `${address} cannot be reached (${detail || code}).`);
  }

  const secure = await speaksTls(url, lookup);
  if (secure && url.protocol === "http:") {
    return fault("wrong-scheme", `${address} expects TLS. Start the address with https://.`);
  }
  const generation = await grpcGeneration(new URL(`${secure ? "https" : "http"}://${url.host}`), lookup);
  if (generation === 2) return olderGeneration(address, "2.x");
  if (generation === 3) return fault("wrong-port", `${address} is a gRPC port. ${HTTP_PORT_HINT}`);
  if (!secure && url.protocol === "https:") {
    return fault("wrong-scheme", `${address} does not use TLS. Start the address with http://.`);
  }
  return code.startsWith("HPE_") ? notTypeDB(address) : fault("unreachable", `${address} closed the connection.`);
}
