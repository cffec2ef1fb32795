import { explain } from "../../../src/planning/explain/explain";
import { headcount } from "../../../src/planning/headcount/headcount";
import { startWorkerHere } from "../../support/solve";
import { problemOf, workbookOf } from "../../support/workbook";
import { date, WARDS } from "./programs";

const HERE = { startWorker: startWorkerHere };

const PROMOTED = {
  Residents: [
    ["Name", "Level", "Next level", "Next level from"],
    ["A", "Junior", "Senior", date(7)],
    ["B", "Senior"],
  ],
  Rotations: WARDS.Rotations,
  Staffing: WARDS.Staffing,
  Settings: [
    ["Setting", "Value"],
    ["Start", date(0)],
    ["End", date(13)],
    ["Period", "week"],
  ],
};

test("a headcount by level lets nobody do a senior's work before their change of level", async () => {
  const Demands = [
    ["Rotation", "Min"],
    ["ICU", 2],
  ];
  const { counts, leftOut } = await headcount(problemOf({ ...PROMOTED, Demands }), ["Senior"], HERE);
  expect({ counts, leftOut }).toEqual({ counts: [{ found: 2, atLeast: 2 }], leftOut: [] });
});

test("no fix takes out a resident whose change of level comes too late", async () => {
  const Requirements = [
    ["Who", "Rotation", "Min"],
    ["Junior", "ICU", 2],
  ];
  const Residents = [...PROMOTED.Residents, ["C", "Junior", "Senior", date(0)]];
  const tables = { ...PROMOTED, Residents, Requirements };
  const { rows, fixes } = await explain(problemOf(tables), workbookOf(tables), HERE, Date.now() + 60_000);
  expect(rows.map(({ source, column }) => `${source.sheet} ${column}`)).toEqual([
    "Requirements Min",
    "Residents Next level from",
  ]);
  expect(new Set(fixes.flatMap(({ edits }) => edits.map(({ sheet }) => sheet)))).toEqual(new Set(["Requirements"]));
});
