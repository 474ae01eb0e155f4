import { RotateCcw } from 'lucide-react';
import type { ReactElement } from 'react';
import { PARAMETER_RULES, parseParameter, type Stage } from '../../engine/network/parameterRules';
import { PARAMETER_NAMES, type ParameterName, type Parameters } from '../../engine/network/parameters';
import { studio, useActiveStudy, useWorkspace } from '../../state/page';
import { networkOf } from '../../state/work/workspace';
import { IconButton } from '../../ui/Button';
import { CommitInput, Select } from '../../ui/fields';
import { Badge, Section } from '../../ui/layout';
import { labelOfParameter, meaningOfParameter, shownParameter, unitFactor } from '../../wording/parameters';
import { typedNumber } from './typedNumber';

const COSTS: readonly ParameterName[] = [
  'trailer_capacity',
  'trailers_per_truck',
  'cost_per_mile',
  'cost_per_trip',
  'sort_cost',
  'hub_fixed_cost',
  'operating_days',
];

/** The parameters that count for display only are the units, which have a section of their own. */
const ofStages = (...stages: Stage[]): ParameterName[] =>
  PARAMETER_NAMES.filter((name) => stages.includes(PARAMETER_RULES[name].stage) && !COSTS.includes(name));

const GROUPS: Record<string, readonly ParameterName[]> = {
  'Trucks and costs': COSTS,
  'Roads and assignment': ofStages('assignment'),
  'Load plan': ofStages('routing', 'empties'),
  'Service and warnings': ofStages('analysis'),
};

function Control({
  name,
  parameters,
}: {
  readonly name: ParameterName;
  readonly parameters: Parameters;
}): ReactElement {
  const { kind } = PARAMETER_RULES[name];
  const shared = { id: `parameter-${name}`, value: shownParameter(name, parameters) };
  const set = (value: string | number): void => studio.work.setParameter(name, parseParameter(name, value));
  if (kind.type === 'choice' || kind.type === 'switch') {
    const choices = (kind.type === 'choice' ? kind.choices : ['off', 'on']).map((value) => ({
      value,
      label: value.replace('-', ' '),
    }));
    return <Select {...shared} className="w-28 shrink-0" choices={choices} onChange={set} />;
  }
  const commit = (text: string): void => {
    if (kind.type !== 'number' || text.trim().toLowerCase() === kind.or) return set(text);
    const factor = unitFactor(name, parameters);
    set(factor * typedNumber(text, { ...kind, least: kind.least / factor, most: kind.most / factor }));
  };
  return <CommitInput {...shared} className="w-28 shrink-0 text-right" inputMode="decimal" onCommit={commit} />;
}

export function ParametersSection(): ReactElement {
  const { baseline, scenarios } = useWorkspace();
  const { parameters } = useActiveStudy().network;
  const original = networkOf(baseline, scenarios[0].scenario).parameters;
  const isChanged = (name: ParameterName): boolean => parameters[name] !== original[name];
  return (
    <Section title="Parameters">
      {Object.entries(GROUPS).map(([title, names]) => (
        <details key={title} open={names === COSTS}>
          <summary className="font-medium">
            {title} {names.some(isChanged) && <Badge>{names.filter(isChanged).length} changed</Badge>}
          </summary>
          {names.map((name) => (
            <div key={name} className="mt-2 flex items-start gap-1.5 pl-3.5">
              <div className="min-w-0 flex-auto">
                <label htmlFor={`parameter-${name}`}>{labelOfParameter(name, parameters)}</label>
                <p className="text-xs text-muted">{meaningOfParameter(name, parameters)}</p>
              </div>
              {isChanged(name) && (
                <IconButton
                  small
                  icon={RotateCcw}
                  className="mt-1"
                  label={`Back to the baseline's ${shownParameter(name, original)}`}
                  onClick={() => studio.work.setParameter(name, original[name])}
                />
              )}
              <Control name={name} parameters={parameters} />
            </div>
          ))}
          {names === COSTS && names.some(isChanged) && (
            <p className="mt-2 pl-3.5 text-xs text-muted">
              The baseline keeps its own figures. If these are today’s, choose “Make this the baseline” in the scenario
              menu.
            </p>
          )}
        </details>
      ))}
    </Section>
  );
}
