import { readProblem } from "../../src/tables/read-problem";
import { startCommand } from "../support/command";
import { BOTH_ON_ICU, type Tables, useFolder } from "./folder";

const folder = useFolder();
const run = (...args: string[]) => startCommand(folder.root, args).done;
const residentsIn = async (name: string) => readProblem({ sheets: await folder.read(name) }).problem!.residents;
const rows = (...lines: string[]) => lines.map((line) => line.split(","));

const YEAR: Tables = {
  Residents: rows("Name,Level", "Ana,PGY-1", "=Ben,PGY-2"),
  Rotations: rows("Name", "ICU", "Wards"),
  Settings: rows("Setting,Value", "Start,2027-07-05", "End,2027-08-29", "Period,4 weeks"),
  Schedule: BOTH_ON_ICU,
};

test("next-year and from-year write new files, and leave the year's as it is", async () => {
  await folder.write("year.xlsx", YEAR);
  const settings = rows("Setting,Value", "Start,2027-08-01", "End,2027-08-10");
  await folder.write("month.xlsx", { Rotations: rows("Name", "Call"), Settings: settings });
  const before = folder.bytes("year.xlsx");
  const [next, month, unsaid] = await Promise.all([
    run("next-year", "year.xlsx"),
    run("from-year", "month.xlsx", "year.xlsx", "--rotations", "wards"),
    run("from-year", "month.xlsx", "year.xlsx"),
  ]);
  expect([next.code, month.code, unsaid.code]).toEqual([0, 0, 2]);
  expect(await residentsIn("year-next.xlsx")).toMatchObject([
    { name: "Ana", level: "PGY-2", completed: [1, 1] },
    { name: "New resident 1", level: "PGY-1" },
  ]);
  expect(await residentsIn("month-staffed.xlsx")).toMatchObject([
    { name: "Ana", start: 1 },
    { name: "=Ben", start: 1 },
  ]);
  expect(folder.bytes("year.xlsx")).toEqual(before);
});
