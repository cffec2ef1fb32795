import { writeFileSync } from "node:fs";
import { run, runJson, useCommands } from "./in-process";

const folder = useCommands();

const YEAR = [
  ["Resident", "Block 1", "Block 2"],
  ["Ana", "ICU", "Vacation"],
  ["=Ben", "Vacation", "ICU"],
];

test("a hand-made grid and then a list of requests give new workbooks, in which the grid can be checked", async () => {
  await folder.write("year.xlsx", { Notes: [["Call the office"]], Schedule: YEAR });
  const before = folder.bytes("year.xlsx");
  expect(await runJson("import", "year.xlsx")).toMatchObject({ status: "done", problems: [] });
  writeFileSync(folder.path("wishes.csv"), "Name;First choice\nAna;Block 1\n=Ben;Block 1");
  const reply = await run("import", "wishes.csv", "--into", "year-imported.xlsx", "-o", "both.xlsx");
  expect(reply.stdout.split("\n")[0]).toBe("2 requests from Ana and =Ben.");
  expect(await runJson("check", "both.xlsx")).toMatchObject({
    schedule: { Ana: ["ICU", "Vacation"], "=Ben": ["Vacation", "ICU"] },
    denied: [1],
  });
  expect((await runJson("import", "year.xlsx", "-o", "year.xlsx")).problems[0].message).toContain("already exists");
  expect(folder.bytes("year.xlsx")).toEqual(before);
});

test("the sheet, the cells and the layout can be given", async () => {
  await folder.write("year.xlsx", { First: YEAR, Second: YEAR });
  const { stdout } = await run(
    "import",
    "year.xlsx",
    "--sheet",
    "second",
    "--range",
    "a1:c2",
    "--layout",
    "shifts-down",
  );
  expect(stdout.split("\n")).toEqual(expect.arrayContaining(["2 residents: ICU and Vacation.", "1 rotation: Ana."]));
});

test.each([
  [["missing.csv"], "no such file"],
  [["list.txt"], "No schedule was found"],
  [["list.txt", "--as", "requests"], "No requests were found"],
  [["list.txt", "--sheet", "Other"], 'no sheet "Other"'],
])("%j is refused, and nothing is written", async (args, words) => {
  writeFileSync(folder.path("list.txt"), "Ana\nBen");
  const { status, problems } = await runJson("import", ...args);
  expect([status, problems[0].message, folder.files()]).toEqual([
    "invalid",
    expect.stringContaining(words),
    ["list.txt"],
  ]);
});
