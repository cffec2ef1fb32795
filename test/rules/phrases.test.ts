import { during, within } from "../../src/rules/phrases";
import { problemOf } from "../support/workbook";

test.each([
  ["Wed", " on Wed"],
  ["Weekends", " on Weekends"],
  ["2027-03-02", " on Tue 2 Mar"],
  ["Month 2", " in Month 2"],
])("a When of %s in a sentence", (label, words) => expect(within({ when: { members: [], label } })).toBe(words));

test("both halves of a day are said as the day", () => {
  const problem = problemOf({
    Residents: [["Name"], ["Ana"]],
    Rotations: [["Name"], ["Clinic"]],
    Settings: [
      ["Setting", "Value"],
      ["Start", "2027-03-01"],
      ["End", "2027-03-03"],
      ["Period", "half-day"],
    ],
  });
  expect(during(problem, [0, 1, 3, 4])).toBe("on Mon 1 Mar and Tue 2 Mar PM to Wed 3 Mar AM");
});
