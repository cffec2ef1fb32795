import { parseArea } from "../sheet/address";
import type { SheetCells, TableCells } from "../sheet/cells";
import { MARK_NAME, parseMark } from "../sheet/mark";
import { type Archive, parseXml, partText, relationships } from "./archive";
import { unescapeText } from "./escapes";
import { damaged, notAWorkbook } from "./unreadable";

export interface SheetOutline extends Omit<SheetCells, "values"> {
  /** Empty for a sheet that has no cells, such as a chart. */
  readonly xml: string;
}

/** All that we need of a workbook but its cells' values. exceljs loses or trips over each of these things. */
export interface Outline {
  readonly sheets: readonly SheetOutline[];
  readonly date1904: boolean;
  readonly stylesXml?: string;
  readonly stringsXml?: string;
}

export function readOutline(archive: Archive): Outline {
  const path = relationships(archive, "").find(({ type }) => type === "officeDocument")?.path;
  const elements = parseXml(path ? partText(archive, path) : "");
  if (!path || elements("workbook").length === 0) throw notAWorkbook([...archive.keys()]);
  const links = relationships(archive, path);
  const linked = (wanted: string): string | undefined => {
    const link = links.find(({ type, path }) => type === wanted && archive.has(path));
    return link && partText(archive, link.path);
  };
  const marks = elements("workbook/definedNames/definedName").filter(({ name }) => name === MARK_NAME);
  const sheets = elements("workbook/sheets/sheet").map(({ name = "", id }, index) => {
    const link = links.find((link) => link.id === id && link.type === "worksheet");
    const formula = marks.find(({ localSheetId }) => localSheetId === String(index))?.["#text"];
    const mark = formula ? parseMark(formula) : undefined;
    const content = link ? readSheet(archive, link.path) : { xml: "", tables: [], merges: [] };
    return { name: unescapeText(name), ...content, ...(mark && { mark }) };
  });
  const date1904 = elements("workbook/workbookPr").some(({ date1904 }) => date1904 === "1" || date1904 === "true");
  return { sheets, date1904, stylesXml: linked("styles"), stringsXml: linked("sharedStrings") };
}

function readSheet(archive: Archive, path: string): Omit<SheetOutline, "name"> {
  const xml = partText(archive, path);
  if (!/(<\/(\w+:)?worksheet\s*>|<(\w+:)?worksheet\b[^>]*\/>)/.test(xml)) throw damaged();
  const merges = [...xml.matchAll(/<(?:\w+:)?mergeCell\s+ref=["']([A-Z]+\d+:[A-Z]+\d+)/g)];
  const tables = relationships(archive, path).filter(({ type }) => type === "table");
  return {
    xml,
    merges: merges.map(([, address]) => parseArea(address)),
    tables: tables.map((table) => readTable(partText(archive, table.path))),
  };
}

function readTable(xml: string): TableCells {
  const elements = parseXml(xml);
  const [{ name = "", displayName = name, ref = "", headerRowCount = "1", totalsRowCount = "0" }] = elements("table");
  const area = parseArea(ref);
  const above = Number(headerRowCount);
  return {
    name: unescapeText(displayName),
    headers: elements("table/tableColumns/tableColumn").map((column) => unescapeText(column.name ?? "")),
    body: { ...area, row: area.row + above, rows: area.rows - above - Number(totalsRowCount) },
  };
}
