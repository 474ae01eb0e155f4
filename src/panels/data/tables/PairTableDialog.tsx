import { Trash2 } from 'lucide-react';
import { useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { isBuilding, placeIn } from '../../../engine/analysis/places';
import { sitesOf, type Hub, type Network, type Site } from '../../../engine/network/network';
import { pairFinder, type OfPair } from '../../../engine/network/pairValues';
import { endsOfPair } from '../../../engine/network/termLists';
import { IconButton } from '../../../ui/Button';
import { DataTable, type Column } from '../../../ui/DataTable';
import { Select } from '../../../ui/fields';
import { formatNumber } from '../../../wording/numbers';
import { SiteName } from '../../loads/parts';
import { TABLE_LOOK, TableDialog } from './SiteTableDialog';

/** A full matrix has over a million pairs. This many sort in a moment, and hold all those of any one site. */
const MOST_ROWS = 5000;
const ANY = '';

export interface PairRow {
  readonly id: string;
  readonly name: string;
  readonly from: Site;
  readonly to: Site;
  readonly ends: readonly [from: number, to: number];
}

interface PairTableProps {
  readonly title: string;
  readonly network: Network;
  /** As `engine/network/termLists.ts` lists them. */
  readonly pairs: Int32Array;
  readonly edits: readonly OfPair[] | undefined;
  readonly terminalsOnly?: boolean;
  /** Those after the pair's two ends. */
  readonly columns: readonly Column<PairRow>[];
  readonly onRemove: (row: PairRow) => void;
  /** What holds for a pair that is not listed. */
  readonly otherwise: string;
  /** A control for all the pairs at once. */
  readonly action?: ReactNode;
}

/** What the planner has given for pairs of sites. Choosing both ends shows that pair's row, empty if it is new. */
export function PairTableDialog(props: PairTableProps): ReactElement {
  const { title, network, pairs, edits, terminalsOnly, columns, onRemove, otherwise, action } = props;
  const [chosen, setChosen] = useState([ANY, ANY]);
  const editOf = useMemo(() => pairFinder(edits), [edits]);
  const listedPairs = useMemo(
    () => (terminalsOnly ? pairs : betweenPlaces(network, pairs)),
    [network, pairs, terminalsOnly],
  );
  const { rows, count } = useMemo(() => rowsAmong(network, listedPairs, chosen), [network, listedPairs, chosen]);
  const choices = useMemo(() => {
    const { compare } = new Intl.Collator();
    const listed = (sites: readonly Hub[], kind: string): { value: string; label: string }[] =>
      sites
        .map(({ id, name, terminal }) => ({ value: id, label: `${name} (${terminal ?? kind + id})` }))
        .sort((one, other) => compare(one.label, other.label));
    if (terminalsOnly) return listed(network.terminals, '');
    const alone = network.terminals.filter((_, terminal) => !isBuilding(network, terminal));
    return [...listed(network.hubs, 'hub '), ...listed(alone, '')];
  }, [network, terminalsOnly]);

  const ends = terminalsOnly ? ['Origin', 'Destination'] : ['From', 'To'];
  const endColumns = ends.map((label, end): Column<PairRow> => ({
    title: label,
    cell: (row) => <SiteName network={network} site={row.ends[end]} />,
    sortBy: ({ from, to }) => [from, to][end].name,
  }));
  const removeColumn: Column<PairRow> = {
    title: 'Remove',
    width: 72,
    numeric: true,
    cell: (row) => (
      <IconButton
        small
        icon={Trash2}
        label={`Remove ${row.name}`}
        className="align-middle"
        onClick={() => onRemove(row)}
      />
    ),
  };
  return (
    <TableDialog title={title}>
      <div className="flex items-center gap-2">
        {ends.map((label, end) => (
          <Select
            key={label}
            aria-label={label}
            className="w-60"
            value={chosen[end]}
            choices={[{ value: ANY, label: `${label}: any` }, ...choices]}
            onChange={(id) => setChosen(chosen.with(end, id))}
          />
        ))}
        <p className="min-w-0 flex-1 text-xs text-muted">
          Choose one end to find rows, or both to add one.
          {count > rows.length && ` These are the first ${formatNumber(rows.length)} of ${formatNumber(count)}.`}
        </p>
        {action}
      </div>
      <DataTable
        label={title}
        rows={rows}
        columns={[...endColumns, ...columns, removeColumn]}
        isPicked={({ from, to }) => !!editOf(from.id, to.id)}
        className={TABLE_LOOK}
      />
      <p className="text-xs text-muted">{otherwise}</p>
    </TableDialog>
  );
}

/** Each lane once, whichever of a building's two ids its terms were given for. */
function betweenPlaces(network: Network, pairs: Int32Array): Int32Array {
  if (network.hubs.every(({ terminal }) => terminal === undefined)) return pairs;
  const siteCount = network.terminals.length + network.hubs.length;
  const lanes = pairs.map((pair) => {
    const [from, to] = endsOfPair(network, pair);
    return placeIn(network, from) * siteCount + placeIn(network, to);
  });
  return Int32Array.from(new Set(lanes));
}

function rowsAmong(network: Network, pairs: Int32Array, chosen: readonly string[]): { rows: PairRow[]; count: number } {
  const sites = sitesOf(network);
  const [start, end] = chosen.map((id) => sites.findIndex((site) => site.id === id));
  const isChosen = (pair: number): boolean =>
    start >= 0 ? Math.floor(pair / sites.length) === start : pair % sites.length === end;
  const found =
    start >= 0 && end >= 0
      ? start === end
        ? []
        : [start * sites.length + end]
      : start < 0 && end < 0
        ? pairs
        : pairs.filter(isChosen);
  const rows = Array.from(found.slice(0, MOST_ROWS), (pair): PairRow => {
    const ends = endsOfPair(network, pair);
    const [from, to] = ends.map((site) => sites[site]);
    return { id: JSON.stringify([from.id, to.id]), name: `${from.name} → ${to.name}`, from, to, ends };
  });
  return { rows, count: found.length };
}
