import type { Page } from "playwright-core";
import { inputSheets } from "../../src/tables/input-sheets";
import { writeWorkbook } from "../../src/xlsx/write";
import { sheetsOf } from "../cli/folder";
import { gridOf, open, until } from "./add-in";
import { JUNE } from "./workbooks";

const next = (page: Page) => page.getByRole("button", { name: "Next", exact: true }).click();

test("the guided start leads to a year of one's own, and Next year to the one after", async () => {
  const { page, excel, see, click } = await open(undefined, { paneOpen: true });
  await click(/^Rotations/);
  await page.getByLabel("First day").fill("2027-07-05");
  await see("13 blocks, from Mon 5 Jul 2027 to Sun 2 Jul 2028.");
  await next(page);
  await next(page);
  await see("Paste or type at least one name.");
  await page.getByLabel("Names and levels").fill("Zoë O'Neil\tPGY-1\n=Bo, pgy 1\nCy Lark (PGY-2)");
  await see("3 people: 2 PGY-1 and 1 PGY-2");
  await next(page);
  await page.getByLabel("Rotation 1").fill("Wards");
  await page.getByLabel("People").first().fill("2");
  expect(excel.changes).toEqual([]);
  await page.keyboard.press("Enter");
  await see("Your tables are ready");
  await click("Solve");
  await see("Your schedule is ready");
  const { residents, periods } = gridOf(excel);
  expect(residents.map(({ name }) => name)).toEqual(["Zoë O'Neil", "=Bo", "Cy Lark"]);
  expect(periods.map((_, at) => residents.filter(({ cells }) => cells[at] === "Wards").length)).toEqual(
    Array(13).fill(2),
  );

  const finished = excel.values("Schedule");
  await click("Next year");
  await click("Show what will change");
  await see("Taken off Residents: Cy Lark.");
  await click("Set it up");
  await see("2028-29 is set up");
  expect(excel.values("Schedule 2027-28")).toEqual(finished);
  const wards = residents[1].cells.filter((cell) => cell === "Wards").length;
  expect(excel.values("Completed")).toContainEqual(["=Bo", "Wards", wards]);
  await click("Solve");
  await see("Your schedule is ready");
  expect(gridOf(excel).residents.map(({ name }) => name)).toContain("New resident 2");
});

test("a month takes its people from the year's file, at the start and again later", async () => {
  const year = await writeWorkbook([
    ...inputSheets({
      Residents: ["Ana", "Bo", "Cy"].map((Name) => ({ Name })),
      Rotations: [{ Name: "Wards", Groups: "Takes call" }, { Name: "ICU" }],
      Settings: Object.entries({ Start: "2027-06-01", End: "2027-06-14", Period: "week" }).map(([Setting, Value]) => ({
        Setting,
        Value,
      })),
    }),
    ...sheetsOf({
      Schedule: ["Resident,Week 1,Week 2", "Ana,Wards,ICU", "Bo,ICU,Wards", "Cy,ICU,ICU"].map((row) => row.split(",")),
    }),
  ]);
  const { page, excel, see, click } = await open(undefined, { paneOpen: true });
  const pickYear = async () => {
    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), click("Choose the year's file")]);
    await chooser.setFiles({ name: "year.xlsx", mimeType: "", buffer: Buffer.from(year) });
  };
  const names = () =>
    excel
      .values("Residents")
      .slice(4)
      .flatMap(([name]) => name ?? []);
  await click(/^Call/);
  await page.getByLabel("First day").fill("2027-06-01");
  await page.getByLabel("Last day").fill("2027-06-14");
  await next(page);
  await page.getByLabel("Take them from the block schedule").check();
  await pickYear();
  await see("2 people. At least 1 on any day.");
  await next(page);
  await click("Make my tables");
  await see("some places may stay empty");
  expect(names()).toEqual(["Ana", "Bo"]);

  await click("People from the year");
  await pickYear();
  await page.getByLabel("ICU").check();
  await click("Show what will change");
  await see("Added to Residents: Cy.");
  await click("Set it up");
  await see("The month's team is set up");
  expect(names()).toEqual(["Ana", "Bo", "Cy"]);
});

test("a rule is added by filling in its sentence, and every row can be found by its own", async () => {
  const { page, excel, see, click } = await open(JUNE, { paneOpen: true });
  await click("Add a rule or a request");
  await page.getByLabel("What to add").selectOption("Rule: In a row");
  await page.getByRole("combobox", { name: "Who" }).click();
  await page.getByRole("option", { name: "Cleo" }).click();
  await page.getByRole("combobox", { name: "Rotation" }).fill("Cal");
  await page.getByLabel("Max").fill("2");
  await see('Did you mean "Call"?');
  await click("Add to Rules");
  expect(excel.changes).toEqual([]);
  await page.getByRole("combobox", { name: "Rotation" }).fill("call");
  await page.getByLabel("Only if possible").check();
  await click("Add to Rules");
  await see("Added as row 6 of Rules. Cleo: on Call for at most 2 days in a row (if possible; penalty 10).");
  expect(excel.values("Rules")[5].filter((value) => value !== null)).toEqual(["In a row", "Cleo", "call", 2, 10]);

  await click("What your tables say");
  await page.getByLabel("Find").fill("ben: off");
  await click("Ben: off Sat 5 Jun");
  await until(() => excel.activeSheet === "Requests");
  expect(excel.selection).toMatch(/A6:G6$/);
});
