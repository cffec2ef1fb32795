import { gridOf, open, textOf } from "./add-in";

test("the rooms template goes from the ribbon to its sheets, and its schedule into Requests and out again", async () => {
  const { page, excel, see, click, unfold, clickRibbon } = await open(undefined, { paneOpen: true });
  await unfold("Start from a template");
  await click("A month of operating and clinic rooms");
  await see("The example is ready");
  await clickRibbon("solve");
  await see(/Best so far|Your schedule is ready/);
  await page.getByRole("button", { name: "Stop" }).evaluateAll((found: HTMLElement[]) => found[0]?.click());
  await see("Your schedule is ready");

  const { periods, residents } = gridOf(excel);
  expect([residents.length, periods.length]).toEqual([8, 40]);
  for (const cell of residents.flatMap(({ cells }) => cells))
    expect(cell ?? "Off").toMatch(/^(Off|Research|\w+ OR ×[12]|\w+ clinic ×[34])$/);
  expect(excel.sheetNames).toEqual(expect.arrayContaining(["Schedule", "Week by week", "Room use", "Summary"]));
  expect(textOf(excel, "Summary")).toMatch(/All (hard )?rules hold/);

  const own = textOf(excel, "Requests").trim();
  await unfold("Change", "Stay close to this schedule");
  await page.getByLabel("Weight of each cell").fill("2");
  await click("Enter the schedule as requests");
  await see(/3\d\d requests added/);
  expect(textOf(excel, "Requests")).toMatch(/2027-08-02 AM Current schedule 2/);
  await click("Remove those requests");
  await see(/3\d\d requests removed/);
  expect(textOf(excel, "Requests").trim()).toBe(own);
});
