import { provenGap, type Plan, type RoutingSettings } from '../../engine/plan/plan';
import { studio, useFormat, usePlanCacheVersion, useResults } from '../../state/page';
import { useQuery } from '../../state/useQuery';
import { studyOf, type Study } from '../../state/work/study';
import { Button } from '../../ui/Button';
import { Select } from '../../ui/fields';
import { Callout, Section } from '../../ui/layout';
import { Progress } from '../../ui/Progress';
import { Term } from '../../ui/Term';
import { formatPercent, formatSeconds } from '../../wording/numbers';
import { minimisedName } from '../../wording/service';
import { capitalised } from '../../wording/text';
import { ChoiceTable } from './ChoiceTable';
import { useMemo, useState, type ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';

/** Chooses the method, and on request solves the same network by each to set them side by side. */
export function VariantComparison(): ReactElement {
  const { baseline, scenario, factor, network } = useResults((results) => results.study);
  const format = useFormat();
  const hubCount = network.hubs.length;
  const { routing, subNetworkHubs } = scenario.routing;
  const inGroups = routing !== 'instant' && subNetworkHubs > HUB_PAIRS && hubCount > HUB_PAIRS;
  const [sizeToTry, setSizeToTry] = useState(HUB_PAIRS + 1);
  const size = inGroups ? subNetworkHubs : sizeToTry;
  const variants = useMemo(() => routingVariants(hubCount, size), [hubCount, size]);
  const studies = useMemo(
    () =>
      variants.map((variant) => {
        const settings = { ...scenario.routing, routing: variant.routing, subNetworkHubs: variant.subNetworkHubs };
        return studyOf(baseline, { ...scenario, routing: settings }, factor);
      }),
    [variants, baseline, scenario, factor],
  );
  const plans = usePlanCacheVersion(useShallow(() => studies.map((given) => studio.plans.plan(given))));
  const [comparing, setComparing] = useState(false);
  const next = plans.indexOf(undefined);

  // A bound holds for every plan of this assignment and factor, whichever method proved it.
  const bounds = plans.flatMap((plan) => plan?.lowerBound ?? []);
  const lowerBound = bounds.length > 0 ? Math.max(...bounds) : undefined;
  const cellsOf = (plan: Plan | undefined): string[] => {
    if (!plan) return ['–', '–', '–'];
    const gap = provenGap({ ...plan, lowerBound });
    return [
      format.money(plan.cost.loaded + plan.cost.lateness),
      gap === undefined ? '–' : formatPercent(gap),
      formatSeconds(plan.report.seconds.routing),
    ];
  };
  const chooseSize = (chosen: number): void => {
    setSizeToTry(chosen);
    if (inGroups) setRouting(`Solve ${chosen} hubs together`, { subNetworkHubs: chosen });
  };

  return (
    <Section
      title="Method"
      actions={
        next >= 0 &&
        !comparing && (
          <Button small onClick={() => setComparing(true)}>
            Compare them all
          </Button>
        )
      }
    >
      {next >= 0 && comparing && (
        <Solving key={studies[next].key} study={studies[next]} name={variants[next].name} onStop={setComparing} />
      )}
      <ChoiceTable
        label="Methods"
        titles={['Method', capitalised(minimisedName(studies[0].network)), 'Gap', 'Time']}
        rows={variants.map(({ name, meaning, ...settings }, index) => ({
          name,
          note: [meaning, ...caveatsOf(plans[index])].join(' ').trim(),
          cells: cellsOf(plans[index]),
          chosen: settings.routing === routing && settings.subNetworkHubs > HUB_PAIRS === inGroups,
          onChoose: () => setRouting(`Plan loads by the method “${name}”`, settings),
        }))}
      />
      {hubCount > HUB_PAIRS && (
        <div className="flex items-center justify-between gap-3">
          <Term name="sub-network">Hubs solved together</Term>
          <Select
            aria-label="Hubs solved together"
            value={String(Math.min(size, hubCount))}
            choices={sizesUpTo(hubCount)}
            onChange={(chosen) => chooseSize(Number(chosen))}
          />
        </div>
      )}
      <p className="text-xs text-muted">
        Each gap is against the best bound that any of them has proven, so it can be narrower than the plan’s own,
        above.
      </p>
    </Section>
  );
}

function sizesUpTo(hubCount: number): { value: string; label: string }[] {
  return Array.from({ length: hubCount - HUB_PAIRS }, (_, index) => HUB_PAIRS + 1 + index).map((size) => ({
    value: String(size),
    label: size === hubCount ? `All ${size}: the whole network` : `${size} hubs`,
  }));
}

function caveatsOf(plan: Plan | undefined): string[] {
  if (!plan) return [];
  const mended = plan.report.pairs.some(({ state }) => state === 'kept');
  return [
    ...(mended ? ['Its time is for the last edit alone.'] : []),
    ...plan.report.faults,
    ...(plan.report.notes ?? []),
  ];
}

interface SolvingProps {
  readonly study: Study;
  readonly name: string;
  readonly onStop: (comparing: false) => void;
}

/** Solves one study into the cache for as long as it is shown. */
function Solving({ study, name, onStop }: SolvingProps): ReactElement {
  const { done = 0, fault } = useQuery(studio.queries.plan(study));
  if (fault !== undefined) return <Callout tone="error">The methods could not be compared: {fault}</Callout>;
  return <Progress label={`Solving: ${name}`} done={done} onCancel={() => onStop(false)} />;
}

export interface Variant extends Pick<RoutingSettings, 'routing' | 'subNetworkHubs'> {
  readonly name: string;
  readonly meaning: string;
}

const HUB_PAIRS = 2;

/** The ways of planning loads that are compared, with sub-networks of `size` hubs where the network has more than two. */
function routingVariants(hubCount: number, size: number): Variant[] {
  const group = size >= hubCount ? 'whole network' : `${size} hubs`;
  const pairs: Variant[] = [
    { name: 'Instant', routing: 'instant', subNetworkHubs: HUB_PAIRS, meaning: 'No solver: what a drag shows.' },
    {
      name: 'Isolated',
      routing: 'isolated',
      subNetworkHubs: HUB_PAIRS,
      meaning: 'Each hub pair sees only its own freight.',
    },
    {
      name: 'Optimised',
      routing: 'optimised',
      subNetworkHubs: HUB_PAIRS,
      meaning: 'Hub pairs share the room on the shuttles.',
    },
  ];
  const together: Variant[] = [
    { name: `Isolated, ${group}`, routing: 'isolated', subNetworkHubs: size, meaning: '' },
    { name: `Optimised, ${group}`, routing: 'optimised', subNetworkHubs: size, meaning: '' },
  ];
  return hubCount > HUB_PAIRS ? [...pairs, ...together] : pairs;
}

export function setRouting(label: string, changes: Partial<RoutingSettings>): void {
  studio.work.edit(label, (scenario) => ({ ...scenario, routing: { ...scenario.routing, ...changes } }));
}
