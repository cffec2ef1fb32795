import { dirname } from "node:path";

export const OFFICE_JS_FOLDER = dirname(require.resolve("@microsoft/office-js/dist/office.js"));

export interface HostOptions {
  /** The highest ExcelApi that the host admits to. The default is the manifest's minimum. */
  excelApi?: string;
  paneOpen?: boolean;
}

/** A script that poses as Excel for Windows, whose office.js talks only to `window.external`. */
export function bridgeScript({ excelApi = "1.12", paneOpen = false }: HostOptions): string {
  return `(${installBridge})(window, ${JSON.stringify(excelApi)}, ${paneOpen});`;
}

/** Runs in the page, so it can use nothing from this module. The harness supplies `window.toSimulatedExcel`. */
function installBridge(window: any, excelApi: string, paneOpen: boolean): void {
  const safeArray = (items: unknown[]) => ({ toArray: () => items });
  const handlers = new Map<number, (id: number, payload: unknown) => void>();
  const facts = {
    GetAppType: 1,
    GetSolutionRef: "00000000-0000-0000-0000-000000000001",
    GetAppVersionMajor: 16,
    GetAppVersionMinor: 1,
    GetAppUILocale: "en-US",
    GetAppDataLocale: "en-US",
    GetDocUrl: "Book1.xlsx",
    GetAppCapabilities: 0,
    GetActivationMode: 2,
    GetControlIntegrationLevel: 1,
    GetInitialDisplayMode: paneOpen ? 2 : 1,
    GetSettings: { Read() {}, Write() {} },
    GetSupportedMatrix: JSON.stringify({ ExcelApi: excelApi, CustomFunctions: "1.7", SharedRuntime: "1.1" }),
    GetOfficeThemeInfo: JSON.stringify({
      bodyBackgroundColor: 0xffffff,
      bodyForegroundColor: 0,
      controlBackgroundColor: 0xffffff,
      controlForegroundColor: 0,
    }),
  };
  const external = {
    // The last field switches on the shared runtime (1) and custom functions (2).
    GetHostInfo: () => "Excel$Win32$16.01$en-US$$$disableLogging$3",
    GetContext: () => Object.fromEntries(Object.entries(facts).map(([name, fact]) => [name, () => fact])),
    Execute(id: number, params: unknown[], done?: (reply: unknown) => void) {
      // The npm build leaves its check of requirement sets off.
      window.OfficeExtension.CommonUtility._doApiNotSupportedCheck = true;
      window.toSimulatedExcel(id, params).then((reply: unknown[]) => done?.(safeArray(reply)));
    },
    RegisterEvent(id: number, _target: string, handler: () => void, done?: (reply: unknown) => void) {
      handlers.set(id, handler);
      done?.(safeArray([0]));
    },
    UnregisterEvent(id: number, _target: string, done?: (reply: unknown) => void) {
      handlers.delete(id);
      done?.(safeArray([0]));
    },
  };
  Object.defineProperty(window, "external", { value: external });
  window.fromSimulatedExcel = (id: number, payload: unknown[]) => handlers.get(id)?.(id, safeArray(payload));
}
