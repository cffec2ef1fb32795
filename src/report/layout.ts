import type { Area } from "../sheet/cells";
import type { Sheet, SheetCell, Style } from "../sheet/sheet";
import { heightFor, pageHeight, total } from "./measure";
import { HEADING, NAVY, NOTE, TITLE } from "./theme";

const USUAL_HEIGHT = 16;
const GAP_HEIGHT = 9;
/** Excel allows 1,026 page breaks of one's own on a sheet. */
const MOST_BREAKS = 1000;

export function cell(value: SheetCell["value"], style: Style): SheetCell {
  return { value: value === "" ? null : value, style };
}

export function repeated<Item>(times: number, item: Item): Item[] {
  return new Array<Item>(Math.max(0, times)).fill(item);
}

interface Options {
  readonly frozen?: Sheet["frozen"];
  readonly titleRows?: number;
  /** By default, whichever way takes fewer pages without shrinking much. */
  readonly landscape?: boolean;
}

/** The first column and these top rows stay in view, and the rows repeat on each page. */
export function stickyHeader(rows: number): Options {
  return { frozen: { rows, columns: 1 }, titleRows: rows || undefined };
}

/** Lays a result sheet out from the top down, giving each row the height that its text needs. */
export class Layout {
  private readonly rows: (readonly SheetCell[])[] = [];
  private readonly heights: number[] = [];
  private readonly merges: Area[] = [];
  private readonly sections: { readonly row: number; readonly newPage: boolean }[] = [];

  constructor(private readonly widths: readonly number[]) {}

  get rowCount(): number {
    return this.rows.length;
  }

  row(cells: readonly SheetCell[], least = USUAL_HEIGHT): void {
    let height = least;
    cells.forEach(({ value, style }, column) => {
      if (style?.wrap && typeof value === "string") {
        height = Math.max(height, heightFor(value, style, this.widths[column]));
      }
    });
    this.rows.push(cells);
    this.heights.push(height);
  }

  /** Text across the whole sheet. */
  line(text: string, style: Style = NOTE): void {
    const columns = this.widths.length;
    if (style.wrap && columns > 1) this.merges.push({ row: this.rowCount, column: 0, rows: 1, columns });
    this.rows.push([cell(text, style)]);
    this.heights.push(heightFor(text, style, total(this.widths)));
  }

  title(text: string): void {
    this.line(text, TITLE);
  }

  gap(): void {
    this.row([], GAP_HEIGHT);
  }

  /** Begins rows that are printed on one page where they fit on one. */
  section(heading?: string): void {
    this.gap();
    this.sections.push({ row: this.rowCount, newPage: false });
    if (heading) this.line(heading, HEADING);
  }

  newPage(): void {
    this.sections.push({ row: this.rowCount, newPage: true });
  }

  /** True when nothing runs over a page but at a `newPage`. */
  fitsPages(landscape: boolean): boolean {
    const starts = [0, ...this.sections.filter(({ newPage }) => newPage).map(({ row }) => row)];
    const room = pageHeight(this.widths, landscape);
    return starts.every((start, at) => total(this.heights.slice(start, starts[at + 1])) <= room);
  }

  sheet(name: string, { frozen, titleRows, landscape = this.suitsLandscape() }: Options = {}): Sheet {
    return {
      name,
      role: "result",
      rows: this.rows,
      widths: this.widths,
      heights: { ...this.heights },
      merges: this.merges,
      frozen,
      gridlines: false,
      tabColor: NAVY,
      print: { landscape, titleRows, breaks: titleRows ? [] : this.breaks(landscape) },
    };
  }

  private suitsLandscape(): boolean {
    const width = total(this.widths);
    return width > 150 || (width > 105 && this.fitsPages(true));
  }

  private breaks(landscape: boolean): number[] {
    const room = pageHeight(this.widths, landscape);
    const breaks: number[] = [];
    let used = total(this.heights.slice(0, this.sections[0]?.row));
    this.sections.forEach(({ row, newPage }, at) => {
      const height = total(this.heights.slice(row, this.sections[at + 1]?.row));
      // A page that holds little more than the title is not worth ending.
      if (newPage || (used + height > room && used > room / 4)) {
        breaks.push(row);
        used = 0;
      }
      used = (used + height) % room;
    });
    return breaks.slice(0, MOST_BREAKS);
  }
}
