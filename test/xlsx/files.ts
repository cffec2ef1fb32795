import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";

export function zipOf(parts: Record<string, string>): Uint8Array {
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, text]) => [path, strToU8(text)])));
}

export function partOf(bytes: Uint8Array, path: string): string {
  return strFromU8(unzipSync(bytes)[path]);
}

export function links(...targets: [type: string, target: string][]): string {
  const link = ([type, target]: string[], index: number) =>
    `<Relationship Id="rId${index + 1}" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/${type}" Target="${target}"/>`;
  return `<Relationships>${targets.map(link).join("")}</Relationships>`;
}

interface Pieces {
  rows?: string;
  /** What follows the cells in the sheet's XML. */
  after?: string;
  strings?: string[];
  /** The number formats of styles 1, 2, 3 … */
  formats?: (string | number)[];
  properties?: string;
  names?: string;
  table?: string;
  parts?: Record<string, string>;
}

/** A workbook with the one sheet "Data", put together by hand as other programs write them. */
export function fileOf(pieces: Pieces): Uint8Array {
  const { rows = "", after = "", strings = [], formats = [], properties = "", names = "", table, parts } = pieces;
  const codes = formats.map((code, index) =>
    typeof code === "string" ? `<numFmt numFmtId="${164 + index}" formatCode="${code.replace(/"/g, "&quot;")}"/>` : "",
  );
  const styles = formats.map((code, index) => `<xf numFmtId="${typeof code === "string" ? 164 + index : code}"/>`);
  return zipOf({
    "_rels/.rels": links(["officeDocument", "xl/workbook.xml"]),
    "xl/workbook.xml": `<workbook><workbookPr ${properties}/><sheets><sheet name="Data" sheetId="7" r:id="rId1"/></sheets><definedNames>${names}</definedNames></workbook>`,
    "xl/_rels/workbook.xml.rels": links(
      ["worksheet", "/xl/worksheets/data.xml"],
      ["styles", "styles.xml"],
      ["sharedStrings", "sharedStrings.xml"],
    ),
    "xl/worksheets/data.xml": `<worksheet><sheetData>${rows}</sheetData>${after}</worksheet>`,
    "xl/sharedStrings.xml": `<sst>${strings.map((text) => `<si>${text}</si>`).join("")}</sst>`,
    "xl/styles.xml": `<styleSheet><numFmts>${codes.join("")}</numFmts><cellXfs><xf numFmtId="0"/>${styles.join("")}</cellXfs></styleSheet>`,
    ...(table && {
      "xl/worksheets/_rels/data.xml.rels": links(["table", "../tables/table1.xml"]),
      "xl/tables/table1.xml": table,
    }),
    ...parts,
  });
}
