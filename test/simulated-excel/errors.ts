/** An error that Excel itself would give. */
export class HostError extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

/** Something that was asked of the simulated Excel and that it does not model. */
export class Gap extends Error {}

export const invalid = (why: string) => new HostError("InvalidArgument", why);
export const denied = () => new HostError("AccessDenied", "You cannot perform the requested operation.");
export const exists = () => new HostError("ItemAlreadyExists", "A resource with the same name already exists.");

export function found<T>(item: T | null | undefined): T {
  if (item === null || item === undefined) throw new HostError("ItemNotFound", "The requested resource doesn't exist.");
  return item;
}

/** For the arguments of which only some values are modelled. */
export function modelled<T>(what: string, value: T, values: readonly T[]): T {
  if (!values.includes(value)) throw new Gap(`${what} ${JSON.stringify(value)}`);
  return value;
}
