import { addressIn, open, textOf } from "./add-in";
import { audit } from "./screen";
import { FORTNIGHT } from "./workbooks";

test("keeps two runs, refuses a stale one, compares them after a reload, removes one, and loses none to a failed write", async () => {
  const { page, excel, see, click, unfold } = await open(FORTNIGHT, { paneOpen: true });
  const keep = async (name: string) => {
    await page.getByLabel("Name of this run").fill(name);
    await page.keyboard.press("Enter");
  };
  await click("Solve");
  await see("Your schedule is ready");
  await unfold("Compare", "What if");
  await keep("007");
  await see("“007” is kept");

  await excel.type("Residents", addressIn(excel, "Residents", "Cost"), 3);
  await keep("Paid");
  await see("The tables have changed since this schedule was made.");
  await click("Solve now");
  await see("Your schedule is ready");
  await click("Keep this run");
  await see("“Paid” is kept");

  await page.reload();
  await unfold("Compare", "What if");
  await see("Residents: Cost blank → 3");
  expect(await page.getByRole("row", { name: "Proved best" }).innerText()).toMatch(/Yes\s+Yes/);
  await audit(page);
  await click("Remove 007");
  await see("“007” is removed");
  expect(textOf(excel, "Runs")).not.toContain("007");
  await click("Undo");
  await see("“007” is back");
  expect(excel.values("Runs")[2].slice(0, 3)).toEqual(["Run", "007", "Paid"]);

  excel.fail({ on: "Range.Values" });
  await keep("Third");
  await see("The result is kept, but not written yet");
  await click("Discard");
  await click("Solve");
  await see("Your schedule is ready");
  await click("Remove Paid");
  await see("“Paid” is removed");
  expect(excel.values("Runs")[2].filter(Boolean)).toEqual(["Run", "007"]);
});
