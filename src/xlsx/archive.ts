import { XMLParser } from "fast-xml-parser";
import { unzipSync } from "fflate";
import { checkFileSize, checkSignature, checkUnpackedSize, damaged } from "./unreadable";

/** The parts of a workbook file by their paths, which are in lower case because their case does not matter. */
export type Archive = ReadonlyMap<string, Uint8Array>;

/** A link from one part to another. */
export interface Relationship {
  readonly id: string;
  /** The last word of its type: "worksheet", "table". */
  readonly type: string;
  readonly path: string;
}

/** An XML element's attributes, and its text as `#text`. */
export type Attributes = Readonly<Record<string, string | undefined>>;

type XmlNode = Readonly<Record<string, unknown>>;

const parser = new XMLParser({
  ignoreAttributes: false,
  attributeNamePrefix: "",
  removeNSPrefix: true,
  parseTagValue: false,
  trimValues: false,
  htmlEntities: true,
  alwaysCreateTextNode: true,
  isArray: (_name, _path, _isLeaf, isAttribute) => !isAttribute,
});

/** Pictures, macros and the like stay packed, and are listed as empty. */
export function openArchive(bytes: Uint8Array): Archive {
  checkFileSize(bytes.length);
  checkSignature(bytes);
  const archive = new Map<string, Uint8Array>();
  let unpacked = 0;
  const parts = unzipSync(bytes, {
    filter: ({ name, size, originalSize }) => {
      archive.set(resolve("", name), new Uint8Array());
      if (!/\.(xml|rels)$/i.test(name) || /pivotCache|externalLinks|calcChain/i.test(name)) return false;
      checkUnpackedSize((unpacked += Math.max(size, originalSize)));
      return true;
    },
  });
  for (const [name, part] of Object.entries(parts)) archive.set(resolve("", name), part);
  return archive;
}

export function partText(archive: Archive, path: string): string {
  const part = archive.get(path);
  if (!part) throw damaged();
  return new TextDecoder().decode(part);
}

/** Parses XML once, and gives a way to list the elements at a path such as "workbook/sheets/sheet". */
export function parseXml(xml: string): (path: string) => Attributes[] {
  const root: XmlNode = parser.parse(xml);
  const children = (nodes: XmlNode[], name: string): XmlNode[] =>
    nodes.flatMap((node) => (node[name] ?? []) as XmlNode[]);
  return (path) => path.split("/").reduce(children, [root]) as Attributes[];
}

/** The links from a part. The path "" stands for the file as a whole. */
export function relationships(archive: Archive, path: string): Relationship[] {
  const folder = path.slice(0, path.lastIndexOf("/") + 1);
  const list = `${folder}_rels/${path.slice(folder.length)}.rels`;
  if (!archive.has(list)) return [];
  const elements = parseXml(partText(archive, list));
  return elements("Relationships/Relationship").map(({ Id = "", Type = "", Target = "" }) => ({
    id: Id,
    type: Type.slice(Type.lastIndexOf("/") + 1),
    path: resolve(folder, Target.trim()),
  }));
}

function resolve(folder: string, target: string): string {
  return new URL(target, `file:///${folder}`).pathname.slice(1).toLowerCase();
}
