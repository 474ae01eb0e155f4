import { installedGazetteer } from '../cli/installedGazetteer';
import type { Network } from '../engine/network/network';
import { Question, type Correction } from '../io/corrections';
import type { OutputCell } from '../io/export/table';
import { workbookOf } from '../io/export/workbook';
import { importNetwork, type Imported } from '../io/importNetwork';

export type Files = Record<string, string | Uint8Array>;

const gazetteer = installedGazetteer();

export const TERMINALS = `id,name,latitude,longitude
A,"Atlanta, GA",33.75,-84.39
B,"Boston, MA",42.36,-71.06
C,"Chicago, IL",41.85,-87.65
D,"Dallas, TX",32.78,-96.81
`;

export function read(files: Files, corrections: readonly Correction[] = []): Promise<Imported> {
  const encoded = Object.entries(files).map(([name, content]) => ({
    name,
    bytes: typeof content === 'string' ? new TextEncoder().encode(content) : content,
  }));
  return importNetwork(encoded, { corrections, gazetteer });
}

/** Imports files that raise a question, and again with the answer whose label matches. */
export async function answering(files: Files, label: RegExp): Promise<Imported & { question: string }> {
  const question: unknown = await read(files).catch((error: unknown) => error);
  if (!(question instanceof Question))
    throw new Error(`No question was asked: ${question instanceof Error ? question.message : 'it was read'}`);
  const answer = question.choices.find((choice) => label.test(choice.label));
  if (!answer) throw new Error(`No answer matches: ${question.message}`);
  return { ...(await read(files, answer.corrections)), question: question.message };
}

/** The freight as `{ 'A>B': 10 }`. */
export function flowsOf({ terminals, shipments: { origin, destination, packages } }: Network): Record<string, number> {
  return Object.fromEntries(
    Array.from(packages, (count, at) => [`${terminals[origin[at]].id}>${terminals[destination[at]].id}`, count]),
  );
}

/** The given distances as `{ 'A>B': 1075 }`, to a tenth of a mile. */
export function milesOf({ distances }: Network): Record<string, number> {
  const { ids = [], miles = [] } = distances ?? {};
  const pairs = Array.from(
    miles,
    (given, cell) => [`${ids[Math.floor(cell / ids.length)]}>${ids[cell % ids.length]}`, +given.toFixed(1)] as const,
  );
  return Object.fromEntries(pairs.filter(([, given]) => !Number.isNaN(given)));
}

/** A workbook from each sheet's rows. The first row needs the full width. */
export function workbook(sheets: Record<string, readonly (readonly OutputCell[])[]>): Uint8Array {
  return workbookOf(
    Object.entries(sheets).map(([name, [header, ...rows]]) => ({
      name,
      header: header.map((cell) => String(cell ?? '')),
      forEachRow: (visit) => rows.forEach((row) => visit(row)),
    })),
  );
}
