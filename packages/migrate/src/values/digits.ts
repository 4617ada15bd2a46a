const NUMBER = /^(-?)(0|[1-9]\d*)(?:\.(\d+))?(?:[eE]([+-]?\d{1,3}))?$/;

/** A number written with no exponent and no needless zeros, so that equal numbers have equal text. */
export function plainDigits(written: string): string | undefined {
  const [, sign, whole, fraction = "", exponent = "0"] = NUMBER.exec(written) ?? [];
  if (whole === undefined) return undefined;
  const point = whole.length + Number(exponent);
  const digits = "0".repeat(Math.max(0, -point)) + (whole + fraction).padEnd(point, "0");
  const before = digits.slice(0, Math.max(0, point)).replace(/^0+/, "") || "0";
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  const after = digits.slice(Math.max(0, point), end);
  return after ? `${sign}${before}.${after}` : before === "0" ? before : `${sign}${before}`;
}
