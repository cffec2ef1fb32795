import { addressIn, gridOf, open, textOf, until } from "./add-in";
import { JUNE } from "./workbooks";

/** Call needs three, and Cleo must be off on the 5th. */
const OVERSTAFFED = {
  ...JUNE,
  Demands: [
    { Rotation: "Call", Min: 1 },
    { Rotation: "Call", When: "2027-06-05", Min: 3 },
  ],
  Requests: [{ Resident: "Cleo", Request: "Off", When: "2027-06-05", Decision: "Grant" }],
};

test("from a workbook without a schedule, through a fix, to a valid schedule", async () => {
  const { page, excel, see, click, clickRibbon } = await open(OVERSTAFFED);
  const typed = excel.values("Demands");
  await clickRibbon("solve");
  await see("Call needs 3 people on Sat 5 Jun, but only 2 can be there (Ana and Ben): 1 short.");
  await see("These 2 rows cannot all hold. Without any one of them, the rest of them can.");
  expect(textOf(excel, "Summary")).toContain("Request 1 is granted: Cleo off on Sat 5 Jun.");
  await click(/^Requests, cell/);
  await until(() => excel.selection === `Requests!${addressIn(excel, "Requests", "Decision")}`);

  await click("Show the closest schedule");
  await see("is not a valid schedule");
  expect(textOf(excel, "Closest schedule")).toContain("This schedule is not valid");
  expect(excel.sheetNames).not.toContain("Schedule");

  const fix = new RegExp(`Lower Min in Demands ${addressIn(excel, "Demands", "Min", 1)} from 3 to 2`);
  await click(fix);
  await see("Fix applied");
  expect(excel.values("Demands")).not.toEqual(typed);
  await click("Undo");
  await see("Rows that clash");
  expect(excel.values("Demands")).toEqual(typed);

  await click(fix);
  await see("The rules can hold now");
  await page.getByRole("button", { name: "Solve", exact: true }).click();
  await see("Your schedule is ready");
  expect(gridOf(excel).residents.map(({ cells }) => cells[4])).toEqual(["Call", "Call", null]);
  expect(excel.sheetNames).not.toContain("Closest schedule");
});
