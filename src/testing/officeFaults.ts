// The rules of Office Open XML that its writers are known to break, checked on the written file alone.
import { strFromU8, unzipSync } from 'fflate';
import { posix } from 'node:path';

type Parts = Record<string, Uint8Array>;

/** The children that an element may have, in order, as far as the studio's charts use them. */
const CHILDREN: Record<string, RegExp> = {
  barChart: /^barDir grouping varyColors (ser )+(dLbls )?(gapWidth )?(overlap )?axId axId $/,
  lineChart: /^grouping varyColors (ser )+(dLbls )?(marker )?axId axId $/,
  'barChart ser': /^idx order tx spPr (invertIfNegative )?(dPt )*(dLbls )?cat val $/,
  'lineChart ser': /^idx order tx spPr (marker )?(dPt )*(dLbls )?cat val (smooth )?$/,
  scaling: /^orientation (max )?(min )?$/,
};

const all = (xml: string, pattern: RegExp): string[] => [...xml.matchAll(pattern)].map(([, found]) => found);
const unescaped = (text: string): string =>
  text.replace(/&(#?)(\w+);/g, (_, isCode: string, name: string) =>
    isCode ? String.fromCharCode(Number(name)) : { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }[name]!,
  );

function orderFaults(xml: string): string[] {
  const faults: string[] = [];
  const open = [{ name: '', children: '' }];
  for (const [, closes, name, isEmpty] of xml.matchAll(/<(\/?)\w+:(\w+)[^>]*?(\/?)>/g)) {
    if (!closes) open.at(-1)!.children += `${name} `;
    if (!closes && !isEmpty) open.push({ name, children: '' });
    if (!closes) continue;
    const { children } = open.pop()!;
    const rule = CHILDREN[`${open.at(-1)!.name} ${name}`] ?? CHILDREN[name];
    if (rule && !rule.test(children)) faults.push(`${name} holds ${children}`);
  }
  return faults;
}

function cellsOf(workbook: Parts): Map<string, string> {
  const texts = all(strFromU8(workbook['xl/sharedStrings.xml']), /<t[^>]*>(.*?)<\/t>/gs).map(unescaped);
  const cells = strFromU8(workbook['xl/worksheets/sheet1.xml']).matchAll(/<c r="(\w+)"([^>]*)><v>(.*?)<\/v>/g);
  return new Map([...cells].map(([, at, rest, value]) => [at, rest.includes('t="s"') ? texts[Number(value)] : value]));
}

/** A chart shows its cached values until it is edited, and then those of its workbook. */
function chartFaults(xml: string, workbook: Parts): string[] {
  const axes = all(xml, /<c:(?:cat|val)Ax>\s*<c:axId val="(\d+)"/g);
  const cells = cellsOf(workbook);
  const references = xml.matchAll(/<c:f>Sheet1!\$(\w+)\$(\d+)[^<]*<\/c:f>(.*?)<\/c:\w+Ref>/gs);
  return [
    ...orderFaults(xml),
    ...all(xml, /<c:(?:axId|crossAx) val="(\d+)"/g).flatMap((id) => (axes.includes(id) ? [] : `no axis ${id}`)),
    ...[...references].flatMap(([, column, first, cache]) =>
      [...cache.matchAll(/<c:pt idx="(\d+)">\s*<c:v>(.*?)<\/c:v>/gs)].flatMap(([, point, value]) => {
        const at = `${column}${Number(first) + Number(point)}`;
        return cells.get(at) === unescaped(value) ? [] : `${at} is ${cells.get(at)}, but is shown as ${value}`;
      }),
    ),
  ];
}

function partFaults(parts: Parts, path: string): string[] {
  if (path.endsWith('.xlsx')) return officeFaults(parts[path]);
  if (!path.endsWith('.xml')) return [];
  const xml = strFromU8(parts[path]);
  const folder = posix.dirname(path);
  const links = strFromU8(parts[`${folder}/_rels/${posix.basename(path)}.rels`] ?? new Uint8Array());
  const targets = all(links, /Target="(.*?)"/g).map((target) => posix.resolve('/', folder, target).slice(1));
  const shapes = all(xml, /<p:cNvPr id="(\d+)"/g);
  return [
    ...targets.flatMap((target) => (target in parts ? [] : `no part ${target}`)),
    ...all(xml, / r:(?:id|embed)="(.*?)"/g).flatMap((id) => (links.includes(`Id="${id}"`) ? [] : `no link ${id}`)),
    ...all(xml, / ref="(.*?)"/g).flatMap((range) => (/^[A-Z]+\d+(:[A-Z]+\d+)?$/.test(range) ? [] : `range ${range}`)),
    ...shapes.flatMap((id, at) => (shapes.indexOf(id) === at ? [] : `two shapes have the id ${id}`)),
    ...(/<v><\/v>|<v>[-]?(NaN|Infinity)|[\uFFFE\uFFFF]/.test(xml) ? ['a value that XML or a cell cannot hold'] : []),
    ...(folder === 'ppt/charts' ? chartFaults(xml, unzipSync(parts[targets[0]])) : []),
  ];
}

/** What is wrong with a deck or a workbook. */
export function officeFaults(file: Uint8Array): string[] {
  const parts = unzipSync(file);
  const types = strFromU8(parts['[Content_Types].xml']);
  const named = all(types, /PartName="\/(.*?)"/g);
  const hasType = (path: string): boolean =>
    path.endsWith('.xml') ? named.includes(path) : types.includes(`Extension="${path.split('.').at(-1)}"`);
  const paths = Object.keys(parts).filter((path) => path !== '[Content_Types].xml' && !path.endsWith('/'));
  return [
    ...named.flatMap((path) => (path in parts ? [] : `a content type for the missing ${path}`)),
    ...paths.flatMap((path) => (hasType(path) ? [] : `no content type for ${path}`)),
    ...paths.flatMap((path) => partFaults(parts, path).map((fault) => `${path}: ${fault}`)),
  ];
}
