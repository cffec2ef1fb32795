import { deliver } from "../session/deliver";
import { freshSnapshot } from "../session/snapshot";
import type { Notice, Result } from "../session/state";

/** For a sheet whose contents the pane lists: the workbook is read again once it is written. */
export async function deliverAndRead(result: Result): Promise<Notice | undefined> {
  const notice = await deliver(result);
  await freshSnapshot().catch(() => undefined);
  return notice;
}
