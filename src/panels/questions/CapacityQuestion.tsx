import { Download } from 'lucide-react';
import { useState, type ReactElement, type ReactNode } from 'react';
import { shareUsed, type BuildingUse, type CapacityUse } from '../../engine/analysis/buildingUse';
import { terminalOfPlace } from '../../engine/analysis/places';
import { siteAt, type Network } from '../../engine/network/network';
import { capacityTable } from '../../io/export/capacityTable';
import { csvOf } from '../../io/export/csv';
import { download } from '../../state/files/download';
import { studio, useResults } from '../../state/page';
import { IconButton } from '../../ui/Button';
import { DataTable, type Column } from '../../ui/DataTable';
import { Section } from '../../ui/layout';
import { Segmented } from '../../ui/Segmented';
import { peakDayWords, runsOutWords, usedWords, type Resource } from '../../wording/buildingUse';
import { formatCompact, formatNumber } from '../../wording/numbers';
import { asHub, siteName } from '../../wording/text';
import { useAnalyses } from '../analyse/useAnalyses';

const RESOURCES = [
  { value: 'sorting', label: 'Sort capacity' },
  { value: 'doors', label: 'Doors' },
] as const;

export default function CapacityQuestion(): ReactNode {
  const study = useResults((results) => results.study);
  const plan = useResults((results) => results.plan);
  const {
    results: [use],
    pending,
  } = useAnalyses('Planning the peak day', [plan && studio.analyses.capacity(study, plan)]);
  return use ? <ByBuilding network={study.network} use={use} /> : pending;
}

function ByBuilding({ network, use }: { readonly network: Network; readonly use: CapacityUse }): ReactElement {
  const [resource, setResource] = useState<Resource>('sorting');
  const used = (building: BuildingUse, day: 'mean' | 'peak'): number => shareUsed(building[resource], day) ?? -1;
  const rows = use.buildings
    .filter((building) => building[resource])
    .sort((one, other) => used(other, 'peak') - used(one, 'peak'));
  const nameOf = ({ site }: BuildingUse): string => {
    const name = siteName(siteAt(network, site));
    return resource === 'doors' && terminalOfPlace(network, site) === undefined ? asHub(name) : name;
  };
  const onDay = (title: string, day: 'mean' | 'peak'): Column<BuildingUse> => ({
    title,
    numeric: true,
    width: 80,
    sortBy: (building) => used(building, day),
    cell(building) {
      const need = building[resource]!;
      return (
        <span title={formatNumber(need[day])} className={used(building, day) > 1 ? 'font-semibold text-bad' : ''}>
          {need.available === undefined ? formatCompact(need[day]) : usedWords(need, day)}
        </span>
      );
    },
  });
  const available = ({ [resource]: need }: BuildingUse): string =>
    need?.available === undefined ? '–' : formatCompact(need.available);
  const save = (): void =>
    download('capacity.csv', new Blob(['\uFEFF', csvOf(capacityTable(network, use))], { type: 'text/csv' }));
  return (
    <Section
      title="Where do we run out?"
      actions={<IconButton small icon={Download} label="Download CSV: Capacity by building" onClick={save} />}
    >
      <p data-finding="capacity">
        {runsOutWords(network, use, 'sorting')}. {runsOutWords(network, use, 'doors')}.
      </p>
      <Segmented label="What runs out" value={resource} choices={RESOURCES} onChange={setResource} />
      <DataTable
        label="Capacity by building"
        className="max-h-72"
        rows={rows}
        columns={[
          { title: 'Building', cell: nameOf, sortBy: nameOf },
          { title: 'Has', numeric: true, width: 68, cell: available },
          onDay('Mean day', 'mean'),
          onDay('Peak day', 'peak'),
        ]}
        onPick={({ site, sorting }) => studio.view.goTo(sorting ? 'hub' : 'terminal', siteAt(network, site))}
      />
      <p className="text-xs text-muted">
        {peakDayWords(network, use)} A building needs a door for each place that it loads trailers for. Where no limit
        is given, the table has the need itself.
      </p>
    </Section>
  );
}
