export type Stored = string | number | boolean | { error: string } | null;

export interface Content {
  value: Stored;
  numberFormat: string;
  formula?: string;
}

const ERRORS = ["#N/A", "#REF!", "#NAME?", "#VALUE!", "#DIV/0!", "#NUM!", "#NULL!"];
const MONTHS = "january february march april may june july august september october november december".split(" ");
/** Stands for the current year, which Excel gives to a date that has none. */
const THIS_YEAR = 2026;

export function serialOf(year: number, month: number, day: number, date1904: boolean): number {
  return Date.UTC(year, month - 1, day) / 86_400_000 + 25569 - (date1904 ? 1462 : 0);
}

/** What a cell of this format holds once this is entered, in a US locale. No formula is worked out: it shows #NAME?. */
export function coerce(input: string | number | boolean, numberFormat: string, date1904 = false): Content {
  if (input === "") return { value: null, numberFormat };
  if (typeof input === "string" && input.startsWith("'")) return { value: input.slice(1), numberFormat };
  if (numberFormat === "@") {
    return { value: typeof input === "boolean" ? String(input).toUpperCase() : String(input), numberFormat };
  }
  if (typeof input === "number") return { value: Number(input.toPrecision(15)), numberFormat };
  if (typeof input === "boolean") return { value: input, numberFormat };
  const text = input.trim();
  const [value, implied] = asNumber(text) ?? asTime(text) ?? asDate(text, date1904) ?? [];
  if (value !== undefined) return { value, numberFormat: numberFormat === "General" ? implied! : numberFormat };
  if (/^(true|false)$/i.test(text)) return { value: text.toLowerCase() === "true", numberFormat };
  if (ERRORS.includes(text.toUpperCase())) return { value: { error: text.toUpperCase() }, numberFormat };
  if (/^[=+-]./s.test(input)) {
    return { value: { error: "#NAME?" }, numberFormat, formula: input.startsWith("=") ? input : `=${input}` };
  }
  return { value: input, numberFormat };
}

type Parsed = [value: number, format: string] | undefined;

function asNumber(text: string): Parsed {
  const plain = text.replace(/^\((.*)\)$/, "-$1");
  const match = /^([+-]?)(\$?)((?:\d{1,3}(?:,\d{3})+|\d+)(?:\.\d*)?|\.\d+)(e[+-]?\d+)?(%?)$/i.exec(plain);
  if (!match) return undefined;
  const [, sign, dollar, digits, exponent = "", percent] = match;
  const value = Number(sign + digits.replaceAll(",", "") + exponent);
  return percent ? [value / 100, "0%"] : [value, dollar ? "$#,##0" : exponent ? "0.00E+00" : "General"];
}

function asTime(text: string): Parsed {
  const match = /^(\d{1,2})(?::([0-5]\d))?(?::([0-5]\d))?(?: ([ap])m?)?$/i.exec(text);
  if (!match) return undefined;
  const [, hour, minute = 0, second = 0, half] = match;
  const hours = half ? (Number(hour) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : Number(hour);
  return [(hours * 3600 + Number(minute) * 60 + Number(second)) / 86_400, half ? "h:mm AM/PM" : "h:mm"];
}

function asDate(text: string, date1904: boolean): Parsed {
  const timed = /^(.+?) (\d{1,2}:\d\d.*)$/.exec(text);
  if (timed) {
    const [day, time] = [asDate(timed[1], date1904), asTime(timed[2])];
    return day && time && [day[0] + time[0], "m/d/yyyy h:mm"];
  }
  const parts = text.toLowerCase().split(/[-/]|,? /);
  const named = parts.findIndex((part) => /^[a-z]{3,}$/.test(part) && MONTHS.some((month) => month.startsWith(part)));
  if (parts.length < 2 || parts.length > 3) return undefined;
  if (!parts.every((part, index) => index === named || /^\d+$/.test(part))) return undefined;
  const numbers = parts.map((part, i) => (i === named ? MONTHS.findIndex((m) => m.startsWith(part)) + 1 : +part));
  if (named === 1 && numbers[0] < 1900) numbers.unshift(...numbers.splice(1, 1));
  const [a, b, c] = numbers;
  const [year, month, day] = a >= 1900 ? [a, b, c ?? 1] : b >= 1900 ? [b, a, 1] : [c ?? THIS_YEAR, a, b];
  const fullYear = year < 30 ? 2000 + year : year < 100 ? 1900 + year : year;
  const date = new Date(Date.UTC(fullYear, month - 1, day));
  if (date.getUTCMonth() !== month - 1 || date.getUTCDate() !== day) return undefined;
  return [serialOf(fullYear, month, day, date1904), parts.length === 3 ? "m/d/yyyy" : "d-mmm"];
}
