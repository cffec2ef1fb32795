/** An object of the Excel API. Members are spelt as office.js sends them, and one that is not listed is a gap. */
export class ApiObject {
  constructor(
    readonly type: string,
    readonly members: Members,
  ) {}
}

type Member = (...args: any[]) => unknown;

export interface Members {
  id?: string;
  /** Properties, scalar or not. */
  get?: Record<string, () => unknown>;
  set?: Record<string, Member>;
  /** Methods that leave the workbook as it is. */
  ask?: Record<string, Member>;
  /** Methods that change it. */
  change?: Record<string, Member>;
  items?: () => ApiObject[];
  item?: (key: any) => ApiObject;
  /** Throws if the object is gone. */
  checkAlive?: () => void;
  /** Throws if the object cannot be changed now. */
  checkChange?: () => void;
  /** What a range stands for, when it is given as an argument. */
  subject?: any;
}

/** Getters and setters for fields that Excel simply stores. */
export function stored<T extends object>(target: T, ...fields: (keyof T & string)[]) {
  const members = (member: (field: keyof T) => Member) =>
    Object.fromEntries(fields.map((field) => [field[0].toUpperCase() + field.slice(1), member(field)]));
  return {
    get: members((field) => () => target[field]),
    set: members((field) => (value) => (target[field] = value)),
  };
}
