const DECIMAL = /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i;

/** A number's text in its shortest plain form, with no exponent; `undefined` if it is not a number. */
export function plainDecimal(text: string): string | undefined {
  const [, sign, whole = "", fraction = "", exponent = "0"] = DECIMAL.exec(text) ?? [];
  if (whole === "" && fraction === "") return undefined;
  const point = whole.length + Number(exponent);
  const digits = "0".repeat(Math.max(-point, 0)) + (whole + fraction).padEnd(point, "0");
  const split = Math.max(point, 0);
  let end = digits.length;
  while (end > split && digits[end - 1] === "0") end--;
  const before = digits.slice(0, split).replace(/^0+/, "") || "0";
  const plain = end > split ? `${before}.${digits.slice(split, end)}` : before;
  return sign === "-" && plain !== "0" ? `-${plain}` : plain;
}

/** Compares two numbers written as text, exactly. */
export function compareDecimals(a: string, b: string): number {
  const rough = compareNumbers(Number(a), Number(b));
  if (rough !== 0 || a === b) return rough;
  const [aWhole = "", aFraction = ""] = a.split(".");
  const [bWhole = "", bFraction = ""] = b.split(".");
  const scale = Math.max(aFraction.length, bFraction.length);
  const gap = BigInt(aWhole + aFraction.padEnd(scale, "0")) - BigInt(bWhole + bFraction.padEnd(scale, "0"));
  return gap < 0n ? -1 : gap > 0n ? 1 : 0;
}

/** NaN sorts above every number, as in Postgres. */
export function compareNumbers(a: number, b: number): number {
  return a < b ? -1 : a > b ? 1 : Number(Number.isNaN(a)) - Number(Number.isNaN(b));
}
