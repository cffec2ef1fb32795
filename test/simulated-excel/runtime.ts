import { ApiObject, type Members } from "./api/object";
import { Gap } from "./errors";

const RICH_API_MESSAGE = 33;
const APP_COMMAND = 39;
const FUNCTION_ERRORS: Record<number, string> = { 1: "#N/A", 5: "#DIV/0!", 6: "#NUM!", 8: "#NULL!" };

/** Excel's side of the shared runtime: the pane, the ribbon, custom functions and events. */
export class Runtime {
  paneOpen = false;
  /** Set by the harness. It hands an event to office.js. */
  fire: (dispatchId: number, payload: unknown[]) => unknown = () => undefined;
  private readonly waiting = new Map<string | number, (answer: any) => void>();
  private count = 0;
  readonly commandsReady = this.answer("commands");
  readonly functionsReady = this.answer("functions");

  /** Resolves when the command calls `event.completed()`. */
  async clickRibbon(functionName: string): Promise<void> {
    await this.commandsReady;
    const id = `command${++this.count}`;
    const completed = this.answer(id);
    await this.fire(APP_COMMAND, [id, functionName, JSON.stringify({ source: { id: functionName } })]);
    const status = await completed;
    if (status !== 0) throw new Error(`The ribbon command ${functionName} ended with status ${status}.`);
  }

  /** Resolves to the function's value, or to `{ error: "#VALUE!", message }`. */
  async callFunction(functionId: string, args: unknown[] = [], { cancelable = false } = {}): Promise<any> {
    await this.functionsReady;
    const id = ++this.count;
    const result = this.answer(id);
    await this.send(1, 1000, "", [id, functionId, args, "Sheet1!A1", Number(cancelable)]);
    const [succeeded, value, code] = await result;
    return succeeded ? value : { error: FUNCTION_ERRORS[code] ?? "#VALUE!", message: value };
  }

  async send(category: number, type: number, target: string, message: unknown): Promise<void> {
    await this.fire(RICH_API_MESSAGE, [[category, type, target, JSON.stringify(message), "", false]]);
  }

  settle(id: string | number, answer?: unknown): void {
    this.waiting.get(id)?.(answer);
    this.waiting.delete(id);
  }

  service(name: string): ApiObject {
    const services: Record<string, Members["ask"]> = {
      "Microsoft.InternalService.AddinInternalService": { NotifyActionHandlerReady: () => this.settle("commands") },
      "Microsoft.ExcelServices.CustomFunctions": {
        _SetOsfControlContainerReadyForCustomFunctions: () => this.settle("functions"),
        SetInvocationArrayResults: (rows: any[][]) => rows.forEach(([id, ...result]) => this.settle(id, result)),
      },
      "Microsoft.AppRuntime.AppRuntimeService": {
        GetAppRuntimeState: () => (this.paneOpen ? "Visible" : "Background"),
        SetAppRuntimeState: (state: string) => {
          this.paneOpen = state === "Visible";
          void this.send(65536, 65539, "", { visibility: this.paneOpen ? "Visible" : "Hidden" });
        },
      },
    };
    if (!services[name]) throw new Gap(name);
    return new ApiObject(name, { ask: services[name] });
  }

  private answer(id: string | number): Promise<any> {
    return new Promise((resolve) => this.waiting.set(id, resolve));
  }
}
