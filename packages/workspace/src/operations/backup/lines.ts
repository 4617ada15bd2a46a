import { createReadStream, createWriteStream } from "node:fs";
import { pipeline } from "node:stream/promises";
import { StringDecoder } from "node:string_decoder";
import { createGunzip, createGzip } from "node:zlib";

/** Writes a gzipped file of lines, readable by its owner alone. */
export function writeLines(path: string, lines: AsyncIterable<string>): Promise<void> {
  async function* ended() {
    for await (const line of lines) yield `${line}\n`;
  }
  return pipeline(ended, createGzip(), createWriteStream(path, { flags: "wx", mode: 0o600 }));
}

/** Throws when the file is missing, cut short or damaged. */
export async function* readLines(path: string): AsyncGenerator<string> {
  const unzipped = createGunzip();
  createReadStream(path)
    .on("error", (error) => unzipped.destroy(error))
    .pipe(unzipped);
  const decoder = new StringDecoder();
  let rest = "";
  for await (const chunk of unzipped) {
    const [first = "", ...others] = decoder.write(chunk).split("\n");
    const lines = [rest + first, ...others];
    rest = lines.pop() ?? "";
    yield* lines;
  }
}
