import { counting } from "../encoding";
import type { RuleKind } from "../kind";
import { during, on, whoOf, within } from "../phrases";
import { priced, rowsOf } from "../reading";

export const never: RuleKind = {
  name: "Never",
  meaning: "Not on Rotation in When.",
  penaltyUnit: "a period",
  columns: ["Rotation", "When"],

  sentence: (rule) => `${whoOf(rule)}: never ${on(rule.rotation)}${within(rule)}`,

  check: (rule, problem, schedule) =>
    rowsOf(rule, problem, schedule).flatMap((row) => {
      const periods = rule.when.members.filter((period) => row.counts(period, rule));
      if (periods.length === 0) return [];
      const message = `${row.name} is ${on(rule.rotation)} ${during(problem, periods)}, and should not be.`;
      return priced(rule, [{ message, cells: row.cells(periods), units: periods.length }]);
    }),

  encode(rule, problem, model) {
    for (const resident of rule.who.members) {
      const counts = counting(rule, problem, model, resident);
      const breaches = rule.when.members.map((period) => [counts(period)]);
      model.forbidEach(breaches, rule.penalty);
    }
  },
};
