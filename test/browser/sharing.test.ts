import { unzipSync } from "fflate";
import { cellsOf } from "../../src/sheet/cells-of";
import { inputSheets } from "../../src/tables/input-sheets";
import { readProblem } from "../../src/tables/read-problem";
import { readWorkbook } from "../../src/xlsx/read";
import { filledForm } from "../support/reply";
import { open, textOf } from "./add-in";
import { download, pick } from "./files";
import { JUNE } from "./workbooks";

const problem = readProblem(cellsOf(inputSheets(JUNE))).problem!;
const tabsOf = async (bytes: Uint8Array) => (await readWorkbook(bytes)).sheets.map(({ name }) => name);

test("from the request form to the residents' calendars", async () => {
  const { page, excel, see, click } = await open(JUNE);
  await click("Share by email");
  const form = await download(page, "Request form");
  expect(form.name).toBe("Request form, 1 Jun 2027 to 30 Jun 2027.xlsx");
  expect(await tabsOf(form.bytes)).toEqual(["Request form", "Choices"]);

  await pick(page, "Merge replies", { "ben.xlsx": filledForm(problem, "Ben", [["Off", "June 9", null, "=1+1"]]) });
  await see("Ben: 1 request.");
  expect(textOf(excel, "Requests")).not.toContain("=1+1");
  await click(/^Merge$/);
  await see("The replies are merged");
  expect(textOf(excel, "Requests")).toContain("Ben Off June 9 =1+1");
  await pick(page, "Merge replies", { "ben.xlsx": filledForm(problem, "Ben", [["Off", "June 10"]]) });
  await click(/^Merge$/);
  await see("The replies are merged");
  expect(textOf(excel, "Requests")).toMatch(/Ben Off 2027-06-05 .*Ben Off June 10/);
  expect(textOf(excel, "Requests")).not.toContain("June 9");

  await click("Solve");
  await see("Your schedule is ready");
  expect(await tabsOf((await download(page, "Copy for email")).bytes)).toEqual(["Schedule", "Calendar", "By rotation"]);
  expect(await tabsOf((await download(page, "Pages to print")).bytes)).toEqual(["Ana", "Ben", "Cleo"]);
  expect(Object.keys(unzipSync((await download(page, "Calendar files")).bytes))).toEqual([
    "Ana.ics",
    "Ben.ics",
    "Cleo.ics",
  ]);
  await page.getByLabel("Own pages and calendars for").selectOption("Cleo");
  expect((await download(page, "Calendar file")).name).toBe("Cleo.ics");

  // The simulated Excel is Windows, so the Mac's two differences are put in by hand.
  await page.evaluate(`Office.PlatformType.Mac = Office.context.platform;
    Excel.createWorkbook = async (base64) => void (window.created = base64); 0`);
  await click("Page to print");
  await see("It is open as a new workbook");
  expect(await tabsOf(Buffer.from(await page.evaluate<string>("window.created"), "base64"))).toEqual(["Cleo"]);
  await click("Calendar file");
  await see(/open http.* in your browser/);
});
