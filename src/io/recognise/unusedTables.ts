// Which tables are left out, and which of them must not be without a question.
import { InputError } from '../../engine/inputError';
import { quote } from '../../wording/text';
import { choice, Question } from '../corrections';
import { looksNumeric } from '../numbers';
import { hasBothEnds, hasPosition } from './fields';
import { describeHeaders } from './header';
import { isBareGrid } from './matrix';
import { Table } from './table';

/** A matrix without labels cannot be matched to the sites. It stops the import unless other tables give the freight. */
export function checkBareGrids(tables: readonly Table[]): void {
  const isRead = ({ matrix, columns }: Table): boolean => !!matrix || hasBothEnds(columns) || hasPosition(columns);
  const hasFreight = tables.some((table) => isRead(table) && (table.kind === 'shipments' || table.kind === 'pairs'));
  for (const table of tables.filter((one) => !isRead(one) && one.setting('read-as') !== 'nothing')) {
    if (!isBareGrid(table.sheet)) continue;
    if (hasFreight && !table.requiredKind) table.leaveOut('it is a matrix with no labels');
    else
      throw new Question(
        `${table.sheet.label} is a matrix with no labels, so its rows and columns cannot be matched to sites. Add the sites' ids as a first row and a first column.`,
        [choice('Leave it out', table.sheet, 'read-as', 'nothing')],
      );
  }
}

/** A hidden sheet gives way to a shown one of its kind. */
export function leaveOutHidden(tables: readonly Table[]): void {
  const isLike = (first: Table, second: Table): boolean =>
    first.kind === second.kind || [first.kind, second.kind].toSorted().join() === 'pairs,shipments';
  for (const table of tables.filter(({ sheet, kind }) => sheet.hidden.sheet && kind !== 'nothing')) {
    if (!table.setting('read-as') && tables.some((other) => !other.sheet.hidden.sheet && isLike(other, table)))
      table.leaveOut('it is hidden');
  }
}

/** A table of figures that was not understood may well be the freight, or the hubs: that must not pass with a note. */
export function askAboutStrangers(tables: readonly Table[]): void {
  const has = (kind: string): boolean =>
    tables.some((table) => table.kind === kind || (kind === 'shipments' && table.kind === 'pairs'));
  for (const table of tables) {
    const { sheet, headers, headerRow } = table;
    if (!table.isUnrecognised || has('shipments')) continue;
    if (sheet.fault) throw new InputError(sheet.fault);
    const hasFigures = headers.some((_, column) => sheet.sample(column, headerRow, 5).filter(looksNumeric).length >= 3);
    if (!hasFigures || headers.length < (sheet.delimiter ? 2 : 3)) continue;
    throw new Question(
      `No table of freight was found, and ${sheet.label} was not recognised. ${describeHeaders(table)} Freight needs the columns origin, destination and packages, and sites need id, latitude and longitude.`,
      [
        ...(['shipments', 'terminals', 'hubs'] as const).map((kind) =>
          choice(`Read it as ${kind}`, sheet, 'read-as', kind),
        ),
        choice('Leave it out', sheet, 'read-as', 'nothing'),
      ],
    );
  }
}

/** `flows_normalized` and `terminals_old` give way to `flows` and `terminals`, and their faults do not count. */
export function leaveOutSecondary(tables: readonly Table[]): void {
  for (const table of tables.filter(({ hint, kind }) => hint.secondary && kind !== 'nothing')) {
    const main = tables.find(({ hint, kind }) => !hint.secondary && kind === table.kind);
    if (main && !table.setting('read-as'))
      table.leaveOut(`by their names, ${quote(main.names[0] ?? main.sheet.file)} is the one to use`);
  }
}
