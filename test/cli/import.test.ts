import { Command } from "commander";
import { writeFileSync } from "node:fs";
import { checkCommand } from "../../src/cli/check";
import { describeImport } from "../../src/cli/import-options";
import { type Reply, replyToError } from "../../src/cli/reply";
import { useFolder } from "./folder";

const folder = useFolder();

function run(...args: string[]): Promise<Reply> {
  return new Promise<Reply>((resolve, reject) => {
    const program = new Command().exitOverride().configureOutput({ outputError: () => {} });
    describeImport(program, resolve);
    const paths = args.map((arg) => (/\.\w+$/.test(arg) ? folder.path(arg) : arg));
    program.parseAsync(paths, { from: "user" }).catch(reject);
  }).catch(replyToError);
}

const YEAR = [
  ["Resident", "Block 1", "Block 2"],
  ["Ana", "ICU", "Vacation"],
  ["=Ben", "Vacation", "ICU"],
];

test("a hand-made grid and then a list of requests give new workbooks, in which the grid can be checked", async () => {
  await folder.write("year.xlsx", { Notes: [["Call the office"]], Schedule: YEAR });
  const before = folder.bytes("year.xlsx");
  expect(await run("import", "year.xlsx")).toMatchObject({ status: "done", problems: [] });
  writeFileSync(folder.path("wishes.csv"), "Name;First choice\nAna;Block 1\n=Ben;Block 1");
  const reply = await run("import", "wishes.csv", "--into", "year-imported.xlsx", "-o", "both.xlsx");
  expect(reply.lines?.[0]).toBe("2 requests from Ana and =Ben.");
  expect((await checkCommand(folder.path("both.xlsx"), {})).fields).toMatchObject({
    schedule: { Ana: ["ICU", "Vacation"], "=Ben": ["Vacation", "ICU"] },
    denied: [1],
  });
  expect((await run("import", "year.xlsx", "-o", "year.xlsx")).problems[0].message).toContain("already exists");
  expect(folder.bytes("year.xlsx")).toEqual(before);
});

test("the sheet, the cells and the layout can be given", async () => {
  await folder.write("year.xlsx", { First: YEAR, Second: YEAR });
  const { lines } = await run(
    "import",
    "year.xlsx",
    "--sheet",
    "second",
    "--range",
    "a1:c2",
    "--layout",
    "shifts-down",
  );
  expect(lines).toEqual(expect.arrayContaining(["2 residents: ICU and Vacation.", "1 rotation: Ana."]));
});

test.each([
  [["missing.csv"], "no such file"],
  [["list.txt"], "No schedule was found"],
  [["list.txt", "--as", "requests"], "No requests were found"],
  [["list.txt", "--sheet", "Other"], 'no sheet "Other"'],
])("%j is refused, and nothing is written", async (args, words) => {
  writeFileSync(folder.path("list.txt"), "Ana\nBen");
  const { status, problems } = await run("import", ...args);
  expect([status, problems[0].message, folder.files()]).toEqual([
    "invalid",
    expect.stringContaining(words),
    ["list.txt"],
  ]);
});
