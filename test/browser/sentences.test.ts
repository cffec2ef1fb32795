import { open, until } from "./add-in";
import { audit } from "./screen";
import { JUNE } from "./workbooks";

test("a rule is added by filling in its sentence, and every row can be found by its own", async () => {
  const { page, excel, see, click, unfold } = await open(JUNE, { paneOpen: true });
  await unfold("Set up", "Add a rule or a request");
  await page.getByLabel("What to add").selectOption("Rule: In a row");
  await page.getByRole("combobox", { name: "Who" }).click();
  await page.getByRole("option", { name: "Cleo" }).click();
  await page.getByRole("combobox", { name: "Rotation" }).fill("Cal");
  await page.getByLabel("Max").fill("2");
  await see('Did you mean "Call"?');
  await audit(page);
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
