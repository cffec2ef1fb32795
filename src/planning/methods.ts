export const METHODS = [
  {
    name: "auto",
    title: "Automatic",
    description: "Every technique at once, sharing the best schedule. The quickest.",
  },
  { name: "mip", title: "Plain integer program", description: "The whole model, handed to HiGHS as it is." },
] as const;

export type MethodName = (typeof METHODS)[number]["name"];

export const METHOD_NAMES: readonly MethodName[] = METHODS.map(({ name }) => name);
