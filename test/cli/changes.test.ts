import type { Tables } from "./folder";
import { runJson, useCommands } from "./in-process";

const folder = useCommands();

/** Ana must leave ICU in March. */
const TABLES: Tables = {
  Residents: [["Name"], ["Ana"], ["Ben"]],
  Rotations: [["Name"], ["ICU"], ["Wards"]],
  Periods: [
    ["Name", "Start", "End"],
    ["B1", "2027-01-01", "2027-01-31"],
    ["B2", "2027-02-01", "2027-02-28"],
    ["B3", "2027-03-01", "2027-03-31"],
  ],
  Demands: [
    ["Rotation", "Min", "Max"],
    ["ICU", 1, 1],
  ],
  Requirements: [
    ["Who", "Rotation", "Min"],
    ["Ana", "ICU", 2],
  ],
  "Locked cells": [
    ["Resident", "When", "Rotation"],
    ["Ana", "B3", "Wards"],
  ],
};
const Schedule = [
  ["Resident", "B1", "B2", "B3"],
  ["Ana", "ICU", "Wards", "ICU"],
  ["Ben", "Wards", "ICU", "Wards"],
];

beforeEach(() => Promise.all([folder.write("in.xlsx", TABLES), folder.write("old.xlsx", { Schedule })]));

test("repair keeps what lies before the date, counts its changes, and writes a workbook that passes check", async () => {
  const repaired = await runJson(
    "repair",
    "in.xlsx",
    "--from",
    "old.xlsx",
    "--keep-before",
    "2027-02-01",
    "-o",
    "out.xlsx",
  );
  expect(repaired).toMatchObject({
    code: 0,
    status: "optimal",
    changes: 4,
    schedule: { Ana: ["ICU", "ICU", "Wards"] },
  });
  expect(repaired.moves[0]).toEqual({ resident: "Ana", period: "B2", from: "Wards", to: "ICU" });
  expect((await folder.read("out.xlsx")).map(({ name }) => name)).toEqual(
    expect.arrayContaining(["Changes", "Locked cells"]),
  );
  expect(await runJson("check", "out.xlsx")).toMatchObject({ code: 0, schedule: repaired.schedule });
});

test("a period that is under way is kept, and a date that is none is refused", async () => {
  const keeping = (date: string) => runJson("repair", "in.xlsx", "--from", "old.xlsx", "--keep-before", date);
  const { code, explanation } = await keeping("2027-02-02");
  expect([code, explanation.map(({ sheet }: any) => sheet).sort()]).toEqual([
    1,
    ["Locked cells", "Requirements", "Schedule"],
  ]);
  expect(await keeping("2027-02-30")).toMatchObject({ code: 2, status: "invalid" });
});

test("repair never writes over the workbook of --from", async () => {
  const before = folder.bytes("old.xlsx");
  const { code, problems } = await runJson("repair", "in.xlsx", "--from", "old.xlsx", "-o", "old.xlsx");
  expect([code, problems[0].message]).toEqual([2, expect.stringContaining("never changed")]);
  expect(folder.bytes("old.xlsx")).toEqual(before);
});

test("cover lists the swap that keeps every rule", async () => {
  const { code, covers } = await runJson("cover", "in.xlsx", "Ana", "2027-03-10", "--from", "old.xlsx");
  expect([code, covers]).toMatchObject([0, [{ kind: "swap", by: "Ben", moves: { length: 4 } }]]);
});
