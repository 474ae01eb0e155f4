import { useState, type ReactElement } from 'react';
import type { Correction, Setting } from '../../../io/corrections';
import type { ImportPreview, TablePreview } from '../../../io/previewImport';
import { ENCODINGS } from '../../../io/sheets/decodeText';
import { studio } from '../../../state/page';
import { CommitInput, Field, Select } from '../../../ui/fields';
import { formatCount } from '../../../wording/numbers';
import { PreviewGrid } from './PreviewGrid';

const KINDS = {
  terminals: 'Terminals',
  hubs: 'Hubs',
  shipments: 'Shipments',
  distances: 'Distances',
  'lane-terms': 'Lane terms',
  promises: 'Promises',
  'load-plan': 'Load plan',
  actuals: 'Actuals',
  parameters: 'Parameters',
  nothing: 'Left out',
};

interface PreviewsProps {
  readonly preview: ImportPreview;
  readonly corrections: readonly Correction[];
}

function Settings({
  table,
  isDated,
  corrections,
}: {
  readonly table: TablePreview;
  readonly isDated: boolean;
  readonly corrections: readonly Correction[];
}): ReactElement {
  const { key, kind, matrix, encoding, unit, headerRow, firstRows, columns } = table;
  const chosenFor = (setting: Setting): string | undefined =>
    corrections.findLast((one) => one.table === key && one.setting === setting)?.value;
  const field = (
    label: string,
    setting: Setting,
    found: string | undefined,
    options: Record<string, string>,
  ): ReactElement => {
    const value = chosenFor(setting) ?? found ?? '';
    const choices = Object.entries(found === undefined ? { '': 'As found', ...options } : options).map(
      ([option, text]) => ({ value: option, label: text }),
    );
    return (
      <Field label={label}>
        <Select
          value={value}
          choices={choices}
          onChange={(chosen) => studio.importer.correct([{ table: key, setting, value: chosen }])}
        />
      </Field>
    );
  };
  const rows = Object.fromEntries(firstRows.map((_, row) => [row + 1, `Row ${row + 1}`]));
  const isRead = kind !== 'nothing';
  return (
    <div className="flex flex-wrap gap-3">
      {field('Read as', 'read-as', kind === 'pairs' ? undefined : kind, KINDS)}
      {isRead &&
        kind !== 'parameters' &&
        field('Header', 'header-row', String((matrix?.labelRows[0] ?? headerRow) + 1), { 0: 'None', ...rows })}
      {isRead &&
        matrix &&
        field('Each row is', 'matrix-rows', undefined, {
          origins: kind === 'load-plan' ? 'A site that loads' : 'An origin',
          destinations: 'A destination',
        })}
      {kind === 'distances' &&
        field('Distances are in', 'distances-in', unit, { miles: 'Miles', kilometres: 'Kilometres', metres: 'Metres' })}
      {table.timeUnit &&
        field('Times are in', 'times-in', table.timeUnit, {
          hours: 'Hours',
          minutes: 'Minutes',
          days: 'Days',
          seconds: 'Seconds',
        })}
      {(kind === 'shipments' || kind === 'actuals') &&
        columns.date !== undefined &&
        field('Dates', 'dates', undefined, { 'day-first': 'Day first', 'month-first': 'Month first' })}
      {(kind === 'actuals' ||
        (kind === 'shipments' && !table.dayColumns && (!isDated || chosenFor('days-covered')))) && (
        <Field label="Days covered">
          <CommitInput
            className="w-24"
            inputMode="numeric"
            value={chosenFor('days-covered') ?? ''}
            placeholder={kind === 'actuals' ? 'As found' : '1'}
            onCommit={(days) => studio.importer.correct([{ table: key, setting: 'days-covered', value: days.trim() }])}
          />
        </Field>
      )}
      {kind === 'shipments' &&
        columns.shipment !== undefined &&
        field('Legs of a shipment', 'legs', undefined, { join: 'Count once', separate: 'Count each' })}
      {kind === 'shipments' &&
        columns.shipment !== undefined &&
        field('Repeated rows', 'repeats', undefined, { once: 'Count once', each: 'Count each' })}
      {isRead && columns.status !== undefined && (
        <Field label="Statuses left out">
          <CommitInput
            className="w-32"
            value={chosenFor('statuses-out') ?? ''}
            placeholder="As found"
            onCommit={(list) => studio.importer.correct([{ table: key, setting: 'statuses-out', value: list.trim() }])}
          />
        </Field>
      )}
      {isRead &&
        kind !== 'load-plan' &&
        field('Decimal mark', 'decimal', undefined, { point: 'Point: 1,234.5', comma: 'Comma: 1.234,5' })}
      {isRead && encoding && field('Encoding', 'encoding', encoding, ENCODINGS)}
    </div>
  );
}

/** The tables that were found, and one of them with the means to correct how it is read. */
export function TablePreviews({ preview: { tables, problem, imported }, corrections }: PreviewsProps): ReactElement {
  const [chosenKey, setChosenKey] = useState<string>();
  const atFault = tables.find(({ file, sheet }) =>
    problem?.message.startsWith(sheet === undefined ? file : `${file}, sheet "${sheet}"`),
  );
  const shown =
    tables.find(({ key }) => key === chosenKey) ??
    atFault ??
    tables.find(({ kind }) => kind !== 'nothing') ??
    tables[0];
  return (
    <div className="flex min-h-56 flex-1 gap-4">
      <ul aria-label="Tables" className="flex w-56 shrink-0 flex-col gap-0.5 overflow-auto">
        {tables.map(({ key, file, sheet, kind, matrix, rowCount }) => (
          <li key={key}>
            <button
              type="button"
              aria-current={key === shown.key}
              title={key}
              onClick={() => setChosenKey(key)}
              className="block w-full rounded-md px-2.5 py-1.5 text-left -outline-offset-2! hover:bg-sunken aria-[current=true]:bg-accent-soft"
            >
              <span className={`block truncate font-medium ${kind === 'nothing' ? 'text-muted' : ''}`}>
                {sheet ?? file}
              </span>
              <span className={`block text-xs ${key === atFault?.key ? 'text-bad' : 'text-muted'}`}>
                {kind === 'pairs' ? 'Shipments or distances' : KINDS[kind]} ·{' '}
                {matrix ? 'matrix' : formatCount(rowCount, 'row')}
              </span>
            </button>
          </li>
        ))}
      </ul>
      <div className="flex min-w-0 flex-auto flex-col gap-2" onFocus={() => setChosenKey(shown.key)}>
        <Settings table={shown} isDated={!!imported?.network.history} corrections={corrections} />
        {shown.kind === 'nothing' && <p className="text-muted">Left out: {shown.reason}.</p>}
        <PreviewGrid table={shown} />
      </div>
    </div>
  );
}
