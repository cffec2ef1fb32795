const NOT_ALLOWED = "Access is denied. Close the file if it is open in Excel, or check its permissions.";
const NOT_FOUND = "There is no such file or folder. Check the name.";

const TROUBLES: Readonly<Record<string, string>> = {
  ENOENT: NOT_FOUND,
  ENOTDIR: NOT_FOUND,
  EISDIR: "This is a folder. Name a workbook.",
  EEXIST: "This file already exists. Choose another name, or delete it first.",
  EACCES: NOT_ALLOWED,
  EPERM: NOT_ALLOWED,
  EBUSY: NOT_ALLOWED,
  EROFS: "This disk is read-only. Choose another place.",
  ENOSPC: "The disk is full. Make room, or choose another place.",
};

/** An error of the file system, in plain words. */
export function fileTrouble(error: unknown): string {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return TROUBLES[code] ?? message;
}
