import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { openAddIn } from "./browser";

const PAGE = `<!doctype html>
<head><script src="https://appsforoffice.microsoft.com/lib/1/hosted/office.js"></script></head>
<body><img src="https://elsewhere.invalid/logo.png"><script>
  Office.onReady(() => (document.title = Office.context.officeTheme.bodyBackgroundColor));
  Office.actions.associate("greet", async (event) => {
    await Excel.run(async (context) => void (context.workbook.worksheets.add("Hello").getRange("B2").values = [["007"]]));
    await Office.addin.showAsTaskpane();
    event.completed();
  });
  CustomFunctions.associate("TWICE", async (n) => {
    if (n < 0) throw new CustomFunctions.Error(CustomFunctions.ErrorCode.notAvailable, "Too small");
    return 2 * n;
  });
</script></body>`;

test("an add-in in Chromium gets ribbon commands and custom functions, and reaches nothing outside", async () => {
  const folder = mkdtempSync(join(tmpdir(), "add-in-"));
  writeFileSync(join(folder, "page.html"), PAGE);
  const addIn = await openAddIn({ folder, page: "page.html" });
  try {
    expect(addIn.excel.paneOpen).toBe(false);
    await addIn.clickRibbon("greet");
    expect(addIn.excel.cell("Hello", "B2").value).toBe(7);
    expect(addIn.excel.paneOpen).toBe(true);
    await expect(addIn.clickRibbon("missing")).rejects.toThrow("status");
    expect(await addIn.callFunction("TWICE", [21])).toBe(42);
    expect(await addIn.callFunction("TWICE", [-1])).toEqual({ error: "#N/A", message: "Too small" });
    expect((await addIn.page.title()).toUpperCase()).toBe("#FFFFFF");
    expect(addIn.blocked).toEqual(["https://elsewhere.invalid/logo.png"]);
    expect(addIn.pageErrors).toEqual([]);
  } finally {
    rmSync(folder, { recursive: true });
    await addIn.close();
  }
}, 40_000);
