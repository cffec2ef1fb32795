import { closest } from "../planning/explain/closest";
import { explain } from "../planning/explain/explain";
import type { Explanation } from "../planning/explain/explanation";
import type { Review } from "../planning/outcome";
import { EXPLAINING } from "../report/explanation";
import type { WorkbookCells } from "../sheet/cells";
import type { Search } from "./searching";

interface Impossible {
  readonly outcome: { readonly status: "infeasible"; readonly explanation: Explanation };
  readonly nearest?: Review;
}

/** Spends the rest of a search that has proved that there is no schedule on finding why. */
export async function whyImpossible(
  { problem, running, deadline, show }: Search,
  cells: WorkbookCells,
  withClosest = false,
): Promise<Impossible> {
  show(EXPLAINING);
  const explanation = await explain(problem, cells, running, deadline);
  const nearest = withClosest ? await closest(problem, explanation, running, deadline) : undefined;
  return { outcome: { status: "infeasible", explanation }, nearest };
}
