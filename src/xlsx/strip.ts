import { strToU8, zipSync } from "fflate";
import { cellAddress, parseArea } from "../sheet/address";
import { SERIAL_OF_DAY_ZERO } from "../sheet/cells";
import type { Outline } from "./outline";
import { checkCellCount } from "./unreadable";

export const MILLISECONDS_PER_DAY = 86_400_000;
export const DAYS_FROM_1900_TO_1904 = 1462;

const ROW = /<row\b([^>]*?)(?:\/>|>(.*?)<\/row>)/gs;
const CELL = /<c\b([^>]*?)(?:\/>|>(.*?)<\/c>)/gs;
const CELL_END = /<\/(?:\w+:)?c>/g;
const FORMULA = /<f\b[^>]*?(?:\/>|>.*?<\/f>)/s;

/**
 * A workbook of nothing but values and number formats, with the sheets numbered from 1. exceljs throws on many
 * ordinary tables, filters, drawings and names, and hangs on a dropdown or a merge that covers whole columns.
 */
export function strippedWorkbook({ sheets, stylesXml, stringsXml, date1904 }: Outline): Uint8Array {
  checkCellCount(sheets.reduce((cells, { xml }) => cells + (xml.match(CELL_END)?.length ?? 0), 0));
  const each = (element: (id: number) => string): string => sheets.map((_, index) => element(index + 1)).join("");
  const parts: Record<string, string | undefined> = {
    "xl/workbook.xml": `<workbook><sheets>${each((id) => `<sheet name="${id}" sheetId="${id}" r:id="${id}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${each((id) => `<Relationship Id="${id}" Target="worksheets/sheet${id}.xml"/>`)}</Relationships>`,
    "xl/styles.xml": stylesXml && plainStyles(plainXml(stylesXml)),
    "xl/sharedStrings.xml": stringsXml && plainXml(stringsXml),
  };
  sheets.forEach(({ xml }, index) => {
    parts[`xl/worksheets/sheet${index + 1}.xml`] =
      `<worksheet><sheetData>${plainRows(plainXml(xml), date1904)}</sheetData></worksheet>`;
  });
  const files = Object.entries(parts).flatMap(([path, xml]) => (xml ? [[path, strToU8(xml)] as const] : []));
  return zipSync(Object.fromEntries(files), { level: 0 });
}

/** exceljs knows no namespace prefixes, takes a pronunciation guide for the text, and reads only upper-case escapes. */
function plainXml(xml: string): string {
  return xml
    .replace(/(<\/?)\w+:/g, "$1")
    .replace(/<rPh\b.*?<\/rPh>/gs, "")
    .replace(/_x([\da-fA-F]{4})_/g, (_escape, code: string) => `_x${code.toUpperCase()}_`);
}

/** exceljs drops the backslash from a format such as `0\h`, and then takes it for a time. */
function plainStyles(xml: string): string {
  return xml
    .replace(/<(dxfs|extLst)\b[^>]*(?<!\/)>.*?<\/\1>/gs, "")
    .replace(/formatCode="[^"]*"/g, (format) => format.replace(/\\[a-z]/gi, ""));
}

/** Rows and cells may leave their addresses out. Blank ones, of which formatting can leave a million, are dropped. */
function plainRows(xml: string, date1904: boolean): string {
  const rows: string[] = [];
  let row = 0;
  for (const [, rowAttributes, cells = ""] of xml.matchAll(ROW)) {
    row = Number(attribute(rowAttributes, "r") ?? row + 1);
    let column = -1;
    const filled = cells.replace(CELL, (_cell, attributes: string, content?: string) => {
      const address = attribute(attributes, "r");
      column = address ? parseArea(address).column : column + 1;
      if (!content) return "";
      const [type, value] = savedValue(attribute(attributes, "t") ?? "n", content, date1904);
      return `<c r="${cellAddress(row - 1, column)}" s="${attribute(attributes, "s") ?? 0}" t="${type}">${value}</c>`;
    });
    if (filled) rows.push(`<row r="${row}">${filled}</row>`);
  }
  return rows.join("");
}

/** exceljs cannot tell a formula that gave "" from one that was never calculated, so it is shown only the value. */
function savedValue(type: string, content: string, date1904: boolean): [type: string, content: string] {
  const value = /<v\b[^>]*>([^<]*)<\/v>/.exec(content)?.[1] ?? "";
  const isText = type === "inlineStr" || (type === "str" && /<v\b/.test(content));
  if (!value && !isText && FORMULA.test(content)) return ["e", "<v>a formula with no saved value</v>"];
  if (type === "d" && value) return ["n", `<v>${serialOfIsoDate(value, date1904)}</v>`];
  // Only in rich text does exceljs decode a cell's own text rightly.
  if (type === "str" || (type === "inlineStr" && !/<r\b/.test(content))) {
    return ["inlineStr", `<is><r><t>${/<t\b[^>]*>([^<]*)<\/t>/.exec(content)?.[1] ?? value}</t></r></is>`];
  }
  return [type, content.replace(FORMULA, "")];
}

/** Strict Open XML spells out dates and times. */
function serialOfIsoDate(text: string, date1904: boolean): number {
  const date = /^\d{4}-\d\d-\d\d/.exec(text)?.[0];
  const time = /\d\d:\d\d(:[\d.]+)?/.exec(text)?.[0] ?? "00:00";
  const fraction = Date.parse(`1970-01-01T${time}Z`) / MILLISECONDS_PER_DAY;
  if (!date) return fraction;
  const day = Date.parse(date) / MILLISECONDS_PER_DAY + SERIAL_OF_DAY_ZERO - (date1904 ? DAYS_FROM_1900_TO_1904 : 0);
  return Math.max(0, day) + fraction;
}

function attribute(attributes: string, name: "r" | "s" | "t"): string | undefined {
  return new RegExp(`\\s${name}=["']([^"']*)`).exec(attributes)?.[1];
}
