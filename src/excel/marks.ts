import type { Mark } from "../sheet/cells";
import { MARK_NAME, markFormula, parseMark } from "../sheet/mark";

export async function readMarks(
  context: Excel.RequestContext,
  worksheets: readonly Excel.Worksheet[],
): Promise<(Mark | undefined)[]> {
  const names = worksheets.map((worksheet) => worksheet.names.getItemOrNullObject(MARK_NAME).load("formula"));
  await context.sync();
  return names.map((name) => (name.isNullObject ? undefined : parseMark(String(name.formula))));
}

/** Without a mark to set, takes the sheet's mark away. */
export async function setMark(worksheet: Excel.Worksheet, mark: Mark | undefined): Promise<void> {
  const name = worksheet.names.getItemOrNullObject(MARK_NAME);
  await worksheet.context.sync();
  if (name.isNullObject) {
    if (mark) worksheet.names.add(MARK_NAME, `=${markFormula(mark)}`).visible = false;
  } else if (mark) {
    name.formula = `=${markFormula(mark)}`;
  } else {
    name.delete();
  }
  await worksheet.context.sync();
}
