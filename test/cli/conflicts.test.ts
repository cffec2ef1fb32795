import { writeFileSync } from "node:fs";
import { PROGRAM } from "./folder";
import { runJson, useCommands } from "./in-process";

const folder = useCommands();
const conflicts = (...args: string[]) => runJson("conflicts", "a.xlsx", ...args);

test("a capped search says so, goes on from its state, and writes the two sheets", async () => {
  await folder.write("a.xlsx", PROGRAM);
  const capped = await conflicts("--limit", "2", "--state", "s.json");
  expect(capped).toMatchObject({ code: 0, status: "feasible", complete: false, cutoff: "limit", conflicts: [[1, 2]] });
  expect(capped.options).toHaveLength(1);
  const whole = await conflicts("--state", "s.json", "-o", "b.xlsx");
  expect(whole).toMatchObject({ code: 0, complete: true, conflicts: [[1, 2]], options: [[1], [2]], problems: [] });
  expect((await folder.read("b.xlsx")).map(({ name }) => name)).toEqual(
    expect.arrayContaining(["Options", "Conflicts"]),
  );

  await folder.write("a.xlsx", {
    ...PROGRAM,
    Requirements: [
      ["Rotation", "Min"],
      ["ICU", 2],
    ],
  });
  expect(await conflicts("--state", "s.json")).toMatchObject({
    ...{ code: 1, status: "infeasible", conflicts: [], options: [], explanation: expect.any(Array) },
    problems: [{ severity: "warning", message: expect.stringContaining("starts afresh") }],
  });
});

test("a file that is no saved search is left alone", async () => {
  await folder.write("a.xlsx", PROGRAM);
  writeFileSync(folder.path("notes.txt"), "mine");
  expect(await conflicts("--state", "notes.txt")).toMatchObject({ code: 2, status: "invalid" });
  expect(folder.bytes("notes.txt").toString()).toBe("mine");
});
