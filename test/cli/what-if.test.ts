import { PROGRAM, type Tables } from "./folder";
import { runJson, useCommands } from "./in-process";

const folder = useCommands();

test("headcount gives the team, the frontier, or the clash", async () => {
  // prettier-ignore
  const tables: Tables = {
    ...PROGRAM,
    Residents: [["Name", "Level"], ["Ana", "PGY-1"], ["=Ben", "PGY-2"], ["Cy", "PGY-2"]],
    Demands: [["Rotation", "Who", "Min"], ["ICU", "PGY-1", 1], ["ICU", null, 2]],
  };
  await folder.write("a.xlsx", tables);
  await folder.write("b.xlsx", {
    ...tables,
    Rules: [
      ["Rule", "Who", "Rotation"],
      ["Never", "PGY-1", "ICU"],
    ],
  });
  const [listed, two, none, misspelt] = await Promise.all([
    runJson("headcount", "a.xlsx"),
    runJson("headcount", "a.xlsx", "--vary", "pgy1,pgy2"),
    runJson("headcount", "b.xlsx", "--vary", "PGY-1"),
    runJson("headcount", "a.xlsx", "--vary", "PGY-9"),
  ]);
  expect(listed).toMatchObject({ code: 0, status: "optimal", fewest: 2, residents: ["Ana", "=Ben"] });
  expect(two).toMatchObject({
    code: 0,
    status: "optimal",
    frontier: [
      [0, null],
      [1, 1],
      [2, 0],
    ],
  });
  expect(none).toMatchObject({ code: 1, status: "infeasible", fewest: null, fixes: [] });
  expect(none.explanation).toContainEqual(expect.objectContaining({ sheet: "Rules", row: 2 }));
  expect(misspelt).toMatchObject({ code: 2, status: "invalid" });
  expect(folder.files()).toEqual(["a.xlsx", "b.xlsx"]);
});

test("alternatives writes its sheet, from which --take makes the schedule", async () => {
  await folder.write("a.xlsx", PROGRAM);
  const { alternatives, shortfall } = await runJson("alternatives", "a.xlsx", "--within", "200", "-o", "b.xlsx");
  expect([alternatives.map(({ penalty }: { penalty: number }) => penalty), shortfall]).toEqual([[2, 5], "exhausted"]);
  const taken = await runJson("alternatives", "b.xlsx", "--take", "2", "-o", "c.xlsx");
  expect(taken).toMatchObject({ code: 0, penalty: 5, schedule: alternatives[1].schedule });
  expect((await folder.read("c.xlsx")).map(({ name }) => name)).toEqual(
    expect.arrayContaining(["Schedule", "Alternatives"]),
  );
});
