import { RotateCcw } from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { ONE_OFF_COSTS } from '../../engine/estimates/businessCase';
import { PARAMETER_RULES, type Stage } from '../../engine/network/parameterRules';
import { PARAMETER_NAMES, type ParameterName, type Parameters } from '../../engine/network/parameters';
import { studio, useActiveStudy, useFormat, usePanels, useWorkspace } from '../../state/page';
import { COST_PARAMETERS, enterParameter, isOverriddenEverywhere, placeholdersIn } from '../../state/work/placeholders';
import { networkOf } from '../../state/work/workspace';
import { Button, IconButton } from '../../ui/Button';
import { CommitInput, Select } from '../../ui/fields';
import { Badge, Section } from '../../ui/layout';
import { capacityByDensity } from '../../wording/cube';
import { labelOfParameter, meaningOfParameter, shownParameter } from '../../wording/parameters';
import { showDataDialog } from './dataDialogs';
import { typedParameter } from './typedNumber';

const TRUCKS_AND_COSTS = COST_PARAMETERS.flatMap((name): ParameterName[] =>
  name === 'trailer_capacity' ? [name, 'trailer_cube'] : [name],
);

/** The parameters that count for display only are the one-off costs, and the units, which have a section of their own. */
const ofStages = (...stages: Stage[]): ParameterName[] =>
  PARAMETER_NAMES.filter((name) => stages.includes(PARAMETER_RULES[name].stage) && !TRUCKS_AND_COSTS.includes(name));

const GROUPS: Record<string, readonly ParameterName[]> = {
  'Trucks and costs': TRUCKS_AND_COSTS,
  'Roads and assignment': ofStages('assignment').filter((name) => name !== 'late_cost'),
  'Load plan': ofStages('routing', 'empties'),
  'Service and warnings': ['late_cost', ...ofStages('analysis')],
  'One-off costs': ONE_OFF_COSTS,
};

/** A parameter's field, for a label with the id `parameter-NAME`. It takes the focus when the planner looks it up. */
function ParameterField({
  name,
  parameters,
  isPlaceholder,
}: {
  readonly name: ParameterName;
  readonly parameters: Parameters;
  /** Its field is empty, with the value in grey, so that typing that very value gives it too. */
  readonly isPlaceholder?: boolean;
}): ReactElement {
  const { kind } = PARAMETER_RULES[name];
  const shared = { id: `parameter-${name}`, value: shownParameter(name, parameters) };
  const isWanted = usePanels(({ parameter }) => parameter === name);
  useEffect(() => {
    if (!isWanted) return;
    const field = document.getElementById(shared.id);
    field?.closest('details')?.setAttribute('open', '');
    // After the dialog that asked has closed, and given the focus back.
    const timer = setTimeout(() => {
      field?.focus();
      usePanels.setState({ parameter: undefined });
    });
    return () => clearTimeout(timer);
  }, [isWanted, shared.id]);
  const set = (text: string): void => enterParameter(studio.work, name, typedParameter(name, text, parameters));
  if (kind.type === 'choice' || kind.type === 'switch') {
    const choices = (kind.type === 'choice' ? kind.choices : ['off', 'on']).map((value) => ({
      value,
      label: value.replace('-', ' '),
    }));
    return <Select {...shared} className="w-28 shrink-0" choices={choices} onChange={set} />;
  }
  const empty = isPlaceholder && { value: '', placeholder: shared.value };
  return <CommitInput {...shared} {...empty} className="w-28 shrink-0 text-right" inputMode="decimal" onCommit={set} />;
}

export function ParametersSection(): ReactElement {
  const workspace = useWorkspace();
  const { baseline, scenarios } = workspace;
  const { network } = useActiveStudy();
  const { parameters } = network;
  const placeholders = placeholdersIn(workspace);
  const original = networkOf(baseline, scenarios[0].scenario).parameters;
  const format = useFormat();
  const cubeNote = !network.shipments.cube
    ? parameters.trailer_cube !== 'none' && 'The freight has no cube, so this counts for nothing.'
    : parameters.trailer_cube === 'none'
      ? 'The freight has a cube, which counts only once this is set.'
      : capacityByDensity(network, format);
  const isChanged = (name: ParameterName): boolean => parameters[name] !== original[name];
  const isPlaceholder = (name: ParameterName): boolean => placeholders.includes(name) && !isChanged(name);
  return (
    <Section
      title="Parameters"
      actions={
        <Button small onClick={() => showDataDialog('figures')}>
          Set the baseline’s prices…
        </Button>
      }
    >
      {placeholders.length > 0 && (
        <p className="text-xs text-muted">
          While there are placeholders, the first figure that you type for a cost is the baseline’s, and starts no
          what-if.
        </p>
      )}
      {Object.entries(GROUPS).map(([title, names]) => (
        <details key={title} open={names === TRUCKS_AND_COSTS}>
          <summary className="font-medium">
            {title} {names.some(isChanged) && <Badge>{names.filter(isChanged).length} changed</Badge>}
          </summary>
          {names.map((name) => (
            <div key={name} className="mt-2 flex items-start gap-1.5 pl-3.5">
              <div className="min-w-0 flex-auto">
                <label htmlFor={`parameter-${name}`}>{labelOfParameter(name, parameters)}</label>{' '}
                {isPlaceholder(name) && <Badge>placeholder</Badge>}
                <p className="text-xs text-muted">{meaningOfParameter(name, parameters)}</p>
                {name === 'trailer_cube' && cubeNote && <p className="text-xs text-warning">{cubeNote}</p>}
                {isOverriddenEverywhere(name, network) && (
                  <p className="text-xs text-warning">
                    Every hub has its own, so this counts only for a new hub. Change theirs under “Edit hubs”.
                  </p>
                )}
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
              <ParameterField name={name} parameters={parameters} isPlaceholder={isPlaceholder(name)} />
            </div>
          ))}
        </details>
      ))}
    </Section>
  );
}
