import { linkSync, writeFileSync } from "node:fs";
import { version } from "../../package.json";
import { startCommand } from "../support/command";
import { BOTH_ON_ICU, PROGRAM, type Tables, useFolder } from "./folder";

const folder = useFolder();
const run = (...args: string[]) => startCommand(folder.root, args).done;

async function runJson(...args: string[]) {
  const { code, stdout } = await run(...args, "--json");
  return { code, ...JSON.parse(stdout) };
}

const BEST = {
  penalty: 2,
  periods: ["Block 1", "Block 2"],
  schedule: { Ana: ["ICU", "Wards"], "=Ben": ["Wards", "ICU"] },
  denied: [2],
  violations: [],
  problems: [],
};

describe("usage", () => {
  test("--help and --version", async () => {
    expect(await run("--help")).toMatchObject({ code: 0, stdout: expect.stringMatching(/new.*solve.*check/s) });
    expect(await run("--version")).toMatchObject({ code: 0, stdout: `${version}\n` });
  });

  test.each([
    [["slove", "a.xlsx"], /Did you mean solve/],
    [["solve"], /missing.*in\.xlsx/],
    [["solve", "a.xlsx", "--time-limit", "soon"], /seconds/],
    [["solve", "a.xlsx", "--seed", "1.5"], /whole number/],
    [["solve", "a.xlsx", "--method", "magic"], /auto/],
  ])("%j is invalid", async (args, words) => {
    const problems = [{ severity: "error", message: expect.stringMatching(words) }];
    expect(await runJson(...args)).toEqual({ code: 2, status: "invalid", problems });
  });
});

test("new writes a template, and never over a file", async () => {
  expect((await run("new", "blocks", "a.xlsx")).code).toBe(0);
  expect((await folder.read("a.xlsx")).flatMap(({ tables }) => tables.map(({ name }) => name))).toContain("Residents");
  const before = folder.bytes("a.xlsx");
  expect(await run("new", "call", "a.xlsx")).toMatchObject({ code: 2, stderr: expect.stringContaining("exists") });
  expect(folder.bytes("a.xlsx").equals(before)).toBe(true);
  expect(await run("new", "block", "b.xlsx")).toMatchObject({ code: 2, stderr: expect.stringContaining("illinois") });
});

describe("solve", () => {
  test("--json prints the schedule and writes nothing", async () => {
    await folder.write("a.xlsx", PROGRAM);
    expect(await runJson("solve", "a.xlsx")).toEqual({ code: 0, status: "optimal", bound: 2, ...BEST });
    expect(folder.files()).toEqual(["a.xlsx"]);
  });

  test("a method refuses the rows that it cannot express", async () => {
    await folder.write("a.xlsx", PROGRAM);
    const { code, status, problems } = await runJson("solve", "a.xlsx", "--method", "greedy");
    expect([code, status]).toEqual([2, "invalid"]);
    expect(problems[0]).toMatchObject({ sheet: "Demands", cell: "C2", message: expect.stringContaining("Greedy") });
  });

  test("writes beside the input a workbook that can be checked and solved again", async () => {
    await folder.write("a.xlsx", { ...PROGRAM, Notes: [["Ask about July"]] });
    const before = folder.bytes("a.xlsx");
    const { code, stdout, stderr } = await run("solve", "a.xlsx");
    expect([code, stdout]).toEqual([0, expect.stringMatching(/All rules hold.*Open a-solved\.xlsx/s)]);
    expect(stderr).toMatch(/warning.*"Notes" is not carried over/);
    expect(folder.bytes("a.xlsx").equals(before)).toBe(true);

    expect(await runJson("check", "a-solved.xlsx")).toEqual({ code: 0, status: "feasible", ...BEST });
    expect(await runJson("solve", "a-solved.xlsx", "-o", "b.xlsx")).toMatchObject({ ...BEST, output: "b.xlsx" });
    expect((await folder.read("b.xlsx")).map(({ name }) => name)).toContain("Previous schedule");
  });

  test("refuses to write over its input, under any name", async () => {
    await folder.write("a.xlsx", PROGRAM);
    linkSync(folder.path("a.xlsx"), folder.path("link.xlsx"));
    const refusal = { code: 2, stderr: expect.stringContaining("never changed") };
    expect(await run("solve", "a.xlsx", "-o", "link.xlsx")).toMatchObject(refusal);
  });

  test("exits 1, with the clash, a fix and the closest schedule, when the rules cannot hold", async () => {
    await folder.write("a.xlsx", {
      ...PROGRAM,
      Demands: [
        ["Rotation", "Min"],
        ["ICU", 3],
      ],
    });
    expect(await runJson("solve", "a.xlsx", "--closest")).toMatchObject({
      code: 1,
      status: "infeasible",
      explanation: [{ sheet: "Demands", row: 2, message: expect.stringMatching(/ICU.*1 short/) }],
      minimal: true,
      fixes: [{ edits: [{ sheet: "Demands", cell: "B2", value: 2 }], message: "Lower Min in Demands B2 from 3 to 2." }],
      closest: { violations: expect.arrayContaining([expect.objectContaining({ row: 2, hard: true })]) },
    });
  });

  test("exits 2, with every fault at its cell, and writes nothing", async () => {
    await folder.write("a.xlsx", {
      ...PROGRAM,
      Demands: [
        ["Rotation", "Min"],
        ["Moon", 1],
        ["ICU", "many"],
      ],
    });
    const { code, stderr } = await run("solve", "a.xlsx");
    expect([code, stderr]).toEqual([2, expect.stringMatching(/error: Demands!A2: .*\nerror: Demands!B3: /)]);
    expect(folder.files()).toEqual(["a.xlsx"]);
  });

  test("exits 2, in one line, for a file that is missing or no workbook", async () => {
    writeFileSync(folder.path("a.xlsx"), "Name\nAna");
    expect(await run("solve", "a.xlsx")).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/^.*not an Excel.*\n$/),
    });
    expect(await run("solve", "b.xlsx")).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/^.*no such file.*\n$/),
    });
  });
});

describe("a search that is cut short", () => {
  /** Runs with `solve` replaced, so that nothing depends on how fast the real one is. */
  function startWith(solver: string, ...args: string[]) {
    const script = `const real = require(require("node:path").join(process.argv[1], "../../planning/solve.js"));
      const { solve } = real;
      real.solve = ${solver};`;
    writeFileSync(folder.path("solver.js"), `if (require("node:worker_threads").isMainThread) { ${script} }`);
    return startCommand(folder.root, ["solve", "a.xlsx", "--json", ...args], ["--require", "./solver.js"]);
  }

  beforeEach(() => folder.write("a.xlsx", PROGRAM));

  (process.platform === "win32" ? test.skip : test)("by Ctrl+C keeps the best schedule", async () => {
    const solver = `async (problem, options) => {
      const best = await solve(problem, { startWorker: options.startWorker });
      options.onProgress({ best: { penalty: 2, denied: 1 }, bound: 0 });
      setInterval(() => {}, 1000);
      await new Promise((resolve) => options.signal.addEventListener("abort", resolve));
      return { ...best, status: "feasible", ending: "stopped" };
    }`;
    const { child, done } = startWith(solver, "-o", "b.xlsx");
    child.stderr.on("data", (text) => text.includes("Best so far") && child.kill("SIGINT"));
    const { code, stdout } = await done;
    expect([code, JSON.parse(stdout)]).toMatchObject([0, { status: "feasible", ending: "stopped", ...BEST }]);
    expect((await folder.read("b.xlsx"))[0].name).toBe("Schedule");
  });

  test("by the time limit exits 3, and was given the options", async () => {
    const solver = `async ({ settings }, { method }) => {
      console.error("given", settings.timeLimit < 500 && settings.timeLimit > 60, settings.seed, method);
      return { status: "unknown", ending: "time limit" };
    }`;
    const { code, stdout, stderr } = await startWith(solver, "--time-limit", "500", "--seed", "7").done;
    expect([code, JSON.parse(stdout).status]).toEqual([3, "unknown"]);
    expect(stderr).toContain("given true 7 auto");
  });

  test.each([
    ["an error", `async () => { throw new Error("Out of memory"); }`],
    ["a stray exception", `() => new Promise(() => setTimeout(() => { throw new Error("Lost"); }))`],
    ["a worker that vanishes", `() => new Promise(() => {})`],
  ])("by %s exits 4, and is not called infeasible", async (_cause, solver) => {
    const { code, stdout } = await startWith(solver).done;
    expect([code, JSON.parse(stdout).status]).toEqual([4, "error"]);
  });
});

describe("check", () => {
  test("takes the schedule of --from, and exits 1 with each rule that it breaks", async () => {
    await folder.write("a.xlsx", PROGRAM);
    await folder.write("b.xlsx", { Schedule: BOTH_ON_ICU });
    const { code, stdout } = await run("check", "a.xlsx", "--from", "b.xlsx");
    expect([code, stdout]).toEqual([1, expect.stringMatching(/not valid.*Demands row 2: /s)]);
  });

  test("exits 2 where there is no schedule", async () => {
    await folder.write("a.xlsx", PROGRAM);
    expect(await runJson("check", "a.xlsx")).toMatchObject({ code: 2, status: "invalid" });
  });

  test("prints a long answer whole", async () => {
    const names = Array.from({ length: 400 }, (_, index) => `Resident ${index} ${"x".repeat(200)}`);
    const tables: Tables = {
      Residents: [["Name"], ...names.map((name) => [name])],
      Rotations: PROGRAM.Rotations,
      Periods: PROGRAM.Periods,
      Requirements: PROGRAM.Requirements,
      Schedule: [BOTH_ON_ICU[0], ...names.map((name) => [name, "Wards", "Wards"])],
    };
    await folder.write("a.xlsx", tables);
    const { code, status, violations } = await runJson("check", "a.xlsx");
    expect([code, status, violations.length]).toEqual([1, "infeasible", 400]);
    expect(violations[0]).toMatchObject({ sheet: "Requirements", row: 2, hard: true, penalty: 0 });
  });
});

test("next-month rolls the dates on, and carries the last days into a workbook that solves", async () => {
  await folder.write("june.xlsx", {
    Residents: [["Name"], ["Ana"], ["Ben"]],
    Rotations: [["Name"], ["Call"]],
    Demands: [
      ["Rotation", "Min", "Max"],
      ["Call", 1, 1],
    ],
    Rules: [
      ["Rule", "Who", "Rotation", "When", "Max"],
      ["In a row", null, "Call", null, 1],
    ],
    Requests: [
      ["Resident", "Request", "When"],
      ["Ana", "Call", "2026-06-30"],
    ],
    Settings: [
      ["Setting", "Value"],
      ["Start", "2026-06-01"],
      ["End", "2026-06-30"],
    ],
  });
  await run("solve", "june.xlsx");
  const { code, stdout } = await run("next-month", "june-solved.xlsx");
  expect([code, stdout]).toEqual([0, expect.stringContaining("Open june-next.xlsx")]);
  expect(stdout).not.toContain("keep a copy");
  const { periods, schedule } = await runJson("solve", "june-next.xlsx");
  expect([periods[0], periods.length, schedule.Ana[0], schedule.Ben[0]]).toEqual(["2026-07-01", 31, null, "Call"]);
});
