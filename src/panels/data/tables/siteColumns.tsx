import type { ReactElement } from 'react';
import { InputError } from '../../../engine/inputError';
import type { Hub, Position, Site } from '../../../engine/network/network';
import { timezoneNamed } from '../../../io/assemble/timezones';
import { parseCoordinates } from '../../../io/gazetteer/coordinates';
import { checkedName } from '../../../state/work/scenarioList';
import type { Column } from '../../../ui/DataTable';
import { CommitInput } from '../../../ui/fields';
import { typedNumber } from '../typedNumber';

export interface EditableColumn<Row> {
  readonly title: string;
  readonly width?: number;
  readonly numeric?: boolean;
  readonly value: (row: Row) => string | number | undefined;
  /** What holds while the field is empty. */
  readonly placeholder?: string | ((row: Row) => string);
  /** Throws for text that is not valid, and the field then says why. */
  readonly commit: (row: Row, text: string) => void;
}

/** A column of fields that look like plain text until they are pointed at. */
export function editable<Row extends Pick<Site, 'id' | 'name'>>({
  title,
  width,
  numeric,
  value,
  placeholder,
  commit,
}: EditableColumn<Row>): Column<Row> {
  const cell = (row: Row): ReactElement => (
    <CommitInput
      key={row.id}
      aria-label={`${title} of ${row.name}`}
      className="my-px w-full *:first:h-7! *:first:-outline-offset-2! *:first:not-focus:bg-transparent *:first:not-hover:not-focus:not-aria-invalid:border-transparent"
      value={value(row) ?? ''}
      placeholder={typeof placeholder === 'function' ? placeholder(row) : placeholder}
      onCommit={(text) => commit(row, text)}
    />
  );
  return { title, width, numeric, cell, sortBy: (row) => value(row) ?? -Infinity };
}

function checkedZone(text: string, position: Position): string {
  const zone = timezoneNamed(text.trim(), position);
  if (!zone) throw new InputError('Enter a time zone such as America/Chicago.');
  return zone;
}

/** A building goes by its terminal's id. */
export const shownId = ({ id, terminal }: Pick<Hub, 'id' | 'terminal'>): string => terminal ?? id;

/** The columns that terminals and hubs share. */
export function siteColumns<Row extends Site>(
  change: (site: Row, changes: Partial<Site>) => void,
  move: (site: Row, to: Position) => void,
): Column<Row>[] {
  const degrees = (title: string, axis: keyof Position, most: number): Column<Row> =>
    editable({
      title,
      width: 112,
      numeric: true,
      value: (site) => +site[axis].toFixed(5),
      // Either field takes both, since a change of one at a time may lead through the sea.
      commit: (site, text) =>
        move(
          site,
          (/,\s/.test(text) && parseCoordinates(text)) || {
            latitude: site.latitude,
            longitude: site.longitude,
            [axis]: typedNumber(text, { least: -most, most }),
          },
        ),
    });
  return [
    { title: 'Id', width: 72, cell: (site) => <span title={site.id}>{shownId(site)}</span>, sortBy: shownId },
    editable({
      title: 'Name',
      value: ({ name }) => name,
      commit: (site, text) => change(site, { name: checkedName(text) }),
    }),
    degrees('Latitude', 'latitude', 90),
    degrees('Longitude', 'longitude', 180),
    editable({
      title: 'Time zone',
      width: 176,
      value: ({ timezone }) => timezone,
      commit: (site, text) => change(site, { timezone: checkedZone(text, site) }),
    }),
  ];
}
