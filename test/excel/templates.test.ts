import { readWorkbook } from "../../src/excel/read";
import { writeSheets } from "../../src/excel/write";
import { cellsOf } from "../../src/sheet/cells-of";
import { readProblem } from "../../src/tables/read-problem";
import { TEMPLATES } from "../../src/tables/templates";
import { openExcel } from "../simulated-excel/node";

test.each(TEMPLATES)("$name is the same problem after a trip through Excel", async (template) => {
  await openExcel();
  const sheets = template.sheets();
  expect((await writeSheets(sheets)).skipped).toEqual([]);
  const read = readProblem(await readWorkbook());
  expect(read.problem).toBeDefined();
  expect(read).toEqual(readProblem(cellsOf(sheets)));
});
