import { listed, quote } from '../../wording/text';
import { choice, Question } from '../corrections';
import { foldText } from '../foldText';
import { distanceUnitIn, freightUnitIn, KILOGRAMS } from '../units';
import type { ImportContext } from './context';
import type { PairRows } from './pairRows';

/** The one unit that a list's column of units gives. Weights in several are converted, once the planner has said to which. */
export function settleUnitColumn(pairs: PairRows, { notes }: ImportContext): string | undefined {
  const { table } = pairs;
  const { sheet, columns } = table;
  if (columns.unit === undefined) return undefined;
  const textAt = (pair: number): string => sheet.text(pairs.row[pair], columns.unit);
  const written = new Set<string>();
  for (let pair = 0; pair < pairs.count; pair++) written.add(textAt(pair));
  const texts = [...written].filter(Boolean);
  const unitOf = new Map(texts.map((text) => [text, freightUnitIn(text) ?? distanceUnitIn(text) ?? foldText(text)]));
  if (new Set(unitOf.values()).size <= 1) return texts[0];

  const areWeights = !written.has('') && [...unitOf.values()].every((unit) => Object.hasOwn(KILOGRAMS, unit));
  const wanted = table.setting('weights-in');
  const mixed = `${table.at(undefined, columns.unit)} has more than one unit: ${listed(texts.map(quote))}.`;
  if (!areWeights || !wanted) {
    throw new Question(
      `${mixed} Convert the amounts to one.`,
      areWeights
        ? ['kg', 'lb'].map((unit) => choice(`Convert them to ${unit}`, sheet, 'weights-in', unit))
        : [choice('They are all alike: add them up', sheet, 'column', 'unit=')],
    );
  }
  for (let pair = 0; pair < pairs.count; pair++)
    pairs.amount[pair] *= KILOGRAMS[unitOf.get(textAt(pair)) ?? wanted] / KILOGRAMS[wanted];
  notes.push(`${mixed} All were converted to ${wanted}.`);
  return wanted;
}
