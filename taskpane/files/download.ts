const TYPES: Readonly<Record<string, string>> = {
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
  ics: "text/calendar",
  csv: "text/csv",
  zip: "application/zip",
};

/** A browser may ask where to save before it reads the file. */
const KEEP_TIME = 600_000;

/** Hands a file to the browser. Nothing is sent anywhere: the address is one in this page's memory. */
export function download(name: string, content: Uint8Array | string): void {
  const type = TYPES[name.slice(name.lastIndexOf(".") + 1)] ?? "application/octet-stream";
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content.slice()], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_TIME);
}
