import { dateCell, workbookOf } from "../support/workbook";
import { gridOf, open, textOf } from "./add-in";
import { audit, expectFocus } from "./screen";

const MINE = [
  ["Date", "Day", "Night", "Notes"],
  [dateCell("2026-07-01"), "Ana", "Ben", "orientation"],
  [dateCell("2026-07-02"), "Ben", "Cy"],
  [dateCell("2026-07-03"), "Cy", "Ana"],
];

test("a hand-made sheet is imported after a preview, and then takes pasted requests and a file", async () => {
  const { excel, page, see, click, unfold } = await open(undefined, {
    workbook: workbookOf({ Schedule: MINE }),
    paneOpen: true,
  });
  const mine = excel.values("Schedule");
  await click("Preview the import");
  await see("3 residents: Ana, Ben and Cy.");
  await see("Schedule, cell D1");
  expect(excel.changes).toEqual([]);
  await click("Add to workbook");
  await see("The schedule is imported");
  await see("The schedule is valid");
  expect(excel.values("Schedule")).toEqual(mine);
  expect(gridOf(excel, "Schedule (ChiefSolver)").residents[0].cells).toEqual(["Day", null, "Night"]);

  await unfold("Set up", "Import requests");
  await page.getByLabel("Take the requests from").selectOption({ label: "Pasted text" });
  await page.getByLabel("Paste the requests here").fill("Ana, July 2, <b>exam");
  await audit(page);
  await click("Preview the requests");
  await click("Add to workbook");
  await see("The requests are imported");
  await page.getByLabel("Take the requests from").selectOption({ index: 0 });
  const buffer = Buffer.from("Timestamp\tName\tDays off\n6/1/2026 9:00\tBen\tJuly 1", "utf16le");
  await page.locator("input[accept*=csv]").setInputFiles({ name: "form.tsv", mimeType: "text/plain", buffer });
  await click("Add to workbook");
  await see("2 requests");
  expect(textOf(excel, "Requests")).toMatch(/Ana Off July 2 <b>exam.*Ben Off July 1/);
});

test("a selection is imported on its own", async () => {
  const { excel, page, see, click } = await open(undefined, { workbook: workbookOf({ Mine: MINE }), paneOpen: true });
  excel.book.selection = "A1:B3";
  await click("Import a hand-made schedule");
  await page.getByLabel("Take the schedule from").selectOption({ label: "The selected cells" });
  await click("Preview the schedule");
  await see("1 rotation: Day.");
  await see("2 days, 1 Jul 2026 to 2 Jul 2026.");
  await audit(page);
  await click("Cancel");
  await expectFocus(page);
  expect(excel.changes).toEqual([]);
});
