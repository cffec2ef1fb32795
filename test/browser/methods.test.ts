import { open, textOf } from "./add-in";
import { audit } from "./screen";
import { JUNE } from "./workbooks";

test("a method's refusals are listed as soon as it is picked, and stop a solve", async () => {
  const { page, excel, counts, see, click, clickRibbon } = await open(JUNE);
  await click("Advanced");
  await page.getByLabel("Method").selectOption("ramahi-1");
  await see("1 thing to fix before solving");
  await see('cannot express the rule "Balance"');

  const { workers } = counts;
  await clickRibbon("solve");
  await see("Nothing was solved");
  expect(textOf(excel, "Summary")).toContain('cannot express the rule "Balance"');
  expect(counts.workers).toBe(workers);

  await page.getByLabel("Method").selectOption("service");
  await audit(page);
  await click("Solve");
  await see("2 of 3 requests granted");
  expect(await page.getByText("cannot express").count()).toBe(0);
});
