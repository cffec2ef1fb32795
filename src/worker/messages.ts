import type { JobName } from "../planning/workers";

export interface Order {
  readonly name: JobName;
  readonly input: unknown;
}

/** A job sends any number of events, and then one result or one failure. One channel keeps them in order. */
export type Answer =
  | { readonly kind: "event"; readonly event: unknown }
  | { readonly kind: "result"; readonly result: unknown }
  | { readonly kind: "failure"; readonly message: string };
