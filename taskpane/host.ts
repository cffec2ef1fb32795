/** False in a plain browser, where office.js is absent or has found no Excel. */
export function isInExcel(): boolean {
  return Boolean(window.Office?.context?.host) && Office.context.host === Office.HostType.Excel;
}

/** This page without the query that Excel adds, which is how a plain browser opens it. */
export function browserAddress(): string {
  return location.origin + location.pathname;
}
