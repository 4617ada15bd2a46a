const PLACES = 19;
const SCALE = 10n ** BigInt(PLACES);
const LIMIT = 2n ** 63n * SCALE;
const DECIMAL = /^([+-]?)(\d+)(?:\.(\d+))?(?:e([+-]?\d{1,3}))?(?:dec)?$/i;

/** The number times 10^19, which is how TypeDB holds a decimal. Throws a RangeError rather than round. */
export function scaleDecimal(text: string): bigint {
  const [, sign, whole, fraction = "", exponent = "0"] = DECIMAL.exec(text) ?? [];
  if (whole === undefined) throw new RangeError(`expected a decimal such as "19.99", got ${JSON.stringify(text)}`);
  const shift = PLACES + Number(exponent) - fraction.length;
  const digits = BigInt(`${sign === "-" ? "-" : ""}${whole}${fraction}`);
  const factor = 10n ** BigInt(Math.abs(shift));
  if (shift < 0 && digits % factor !== 0n) throw new RangeError(`a decimal holds at most ${PLACES} places`);
  const scaled = shift < 0 ? digits / factor : digits * factor;
  if (scaled < -LIMIT || scaled >= LIMIT) throw new RangeError("the whole part of a decimal must fit in 64 bits");
  return scaled;
}

export function normaliseDecimal(text: string): string {
  const scaled = scaleDecimal(text);
  const size = scaled < 0n ? -scaled : scaled;
  const fraction = String(size % SCALE)
    .padStart(PLACES, "0")
    .replace(/0+$/, "");
  return `${scaled < 0n ? "-" : ""}${size / SCALE}${fraction && `.${fraction}`}`;
}
