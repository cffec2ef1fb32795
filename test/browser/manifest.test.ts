import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { XMLParser } from "fast-xml-parser";

const ROOT = join(__dirname, "../..");
const FILE = join(ROOT, "manifest.xml");

interface Element {
  name: string;
  attributes: Record<string, string>;
  children: Element[];
}

function toElement(node: any): Element {
  const name = Object.keys(node).find((key) => key !== ":@")!;
  return { name, attributes: node[":@"] ?? {}, children: Array.isArray(node[name]) ? node[name].map(toElement) : [] };
}

const parser = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: "",
  ignoreDeclaration: true,
});
const app = toElement(parser.parse(readFileSync(FILE, "utf8"))[0]);
const within = (element: Element): Element[] => element.children.flatMap((child) => [child, ...within(child)]);
const all = (name: string, parent = app) => within(parent).filter((element) => element.name === name);
const one = (name: string, parent = app) => all(name, parent)[0];
const order = (element: Element) => element.children.map(({ name }) => name).join(" ");
const resources = within(one("Resources")).filter(({ attributes }) => attributes.id);
const valueOf = ({ attributes }: Element) =>
  resources.find((resource) => resource.attributes.id === attributes.resid)?.attributes.DefaultValue;

function pngSize(url: string) {
  const bytes = readFileSync(join(ROOT, "taskpane", new URL(url).pathname));
  expect(bytes.toString("latin1", 1, 4)).toBe("PNG");
  return [bytes.readUInt32BE(16), bytes.readUInt32BE(20)];
}

test("Microsoft's reader sees a task pane add-in for Excel", () => {
  // `info` reads the file offline, where `validate` would upload it.
  const tool = join(ROOT, "node_modules/office-addin-manifest/cli.js");
  const info = execFileSync(process.execPath, [tool, "info", FILE], { encoding: "utf8" });
  expect(info).toMatch(/Id: [0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}/);
  expect(info).toContain("Name: ChiefSolver");
  expect(info).toContain("Type: TaskPaneApp");
  expect(info).toContain("Permissions: ReadWriteDocument");
  expect(one("SourceLocation", one("DefaultSettings")).attributes.DefaultValue).toBe(valueOf(one("Runtime")));
  expect(pngSize(one("IconUrl").attributes.DefaultValue)).toEqual([32, 32]);
  expect(pngSize(one("HighResolutionIconUrl").attributes.DefaultValue)).toEqual([64, 64]);
});

test("elements come in the order that Excel enforces", () => {
  expect(order(app)).toBe(
    "Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl SupportUrl " +
      "Hosts Requirements DefaultSettings Permissions VersionOverrides",
  );
  expect(order(one("VersionOverrides"))).toBe("Hosts Resources");
  expect(order(one("Host", one("VersionOverrides")))).toBe("Runtimes AllFormFactors DesktopFormFactor");
  expect(order(one("ExtensionPoint", one("AllFormFactors")))).toBe("Script Page Metadata Namespace");
  expect(order(one("DesktopFormFactor"))).toBe("FunctionFile ExtensionPoint");
  expect(order(one("Group"))).toMatch(/^Label Icon( Control)+$/);
  for (const control of all("Control")) expect(order(control)).toBe("Label Supertip Icon Action");
  expect(order(one("Resources"))).toBe("bt:Images bt:Urls bt:ShortStrings bt:LongStrings");
});

test("the ribbon, the pane and the formulas share one long-lived runtime", () => {
  const showPane = all("Action").find(({ attributes }) => attributes["xsi:type"] === "ShowTaskpane")!;
  const pages = [one("SourceLocation", one("Page")), one("FunctionFile"), one("SourceLocation", showPane)];
  expect(all("Runtime").map(({ attributes }) => attributes.lifetime)).toEqual(["long"]);
  for (const page of pages) expect(page.attributes.resid).toBe(one("Runtime").attributes.resid);
  expect(all("TaskpaneId")).toEqual([]);
  expect(all("Set").map(({ attributes }) => attributes)).toEqual([
    { Name: "SharedRuntime", MinVersion: "1.1" },
    { Name: "ExcelApi", MinVersion: "1.12" },
  ]);
  expect(valueOf(one("Namespace"))).toBe("CHIEF");
});

test("every resid names one resource, and every resource is used and within its limits", () => {
  const used = new Set(within(app).flatMap(({ attributes }) => attributes.resid ?? []));
  expect(resources.map(({ attributes }) => attributes.id).sort()).toEqual([...used].sort());
  for (const id of used) expect(id.length).toBeLessThanOrEqual(32);
  const values = (list: string) => one(list).children.map(({ attributes }) => attributes.DefaultValue);
  for (const text of values("bt:ShortStrings")) expect(text.length).toBeLessThanOrEqual(125);
  for (const text of values("bt:LongStrings")) expect(text.length).toBeLessThanOrEqual(250);
  for (const url of [...values("bt:Images"), ...values("bt:Urls")]) expect(url).toMatch(/^https:\/\/localhost:3000\//);
});

test("every ribbon icon is a PNG in the three sizes that Excel requires", () => {
  for (const icon of all("Icon")) {
    expect(icon.children.map(({ attributes }) => attributes.size)).toEqual(["16", "32", "80"]);
    for (const image of icon.children) {
      expect(pngSize(valueOf(image)!)).toEqual(Array(2).fill(Number(image.attributes.size)));
    }
  }
});
