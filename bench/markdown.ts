export function say(paragraph: string): void {
  console.log(`\n${paragraph}`);
}

/** Prints a table's header, and gives the function that prints a row. */
export function startTable(columns: readonly string[]): (cells: readonly string[]) => void {
  const print = (cells: readonly string[]): void =>
    console.log(`| ${cells.map((cell) => cell.replace(/\s*[|\n]\s*/g, " ")).join(" | ")} |`);
  console.log();
  print(columns);
  print(columns.map(() => "---"));
  return print;
}

export function printTable(columns: readonly string[], rows: readonly (readonly string[])[]): void {
  if (rows.length > 0) rows.forEach(startTable(columns));
}

export function duration(seconds?: number): string {
  return seconds === undefined ? "" : `${seconds.toFixed(seconds < 0.1 ? 3 : seconds < 10 ? 2 : 1)} s`;
}

export function amount(value?: number): string {
  return value === undefined ? "" : String(Math.round(value * 100) / 100);
}

export function percent(share?: number): string {
  return share === undefined ? "" : `${(100 * share).toFixed(1)}%`;
}

export function times(ratio: number): string {
  return `${ratio.toFixed(ratio < 10 ? 2 : 1)}×`;
}
