import type { ReactElement } from 'react';
import { parseParameter } from '../../engine/network/parameterRules';
import { studio, useResults } from '../../state/page';
import { Checkbox, CommitInput, Field, Select } from '../../ui/fields';
import { Fold } from '../../ui/layout';

const HOURS = [
  ['max_drive_hours', 'Hours at the wheel to a hub'],
  ['max_hours_to_sort', 'Hours by the clock to the sort'],
] as const;

const CAPACITY_POLICIES = [
  { value: 'ignore', label: 'Ignore them' },
  { value: 'least-used', label: 'Keep; if all full, least used' },
  { value: 'cheapest', label: 'Keep; if all full, cheapest' },
] as const;

const NO_HUB_POLICIES = [
  { value: 'cheapest', label: 'Cheapest of the 6 closest' },
  { value: 'closest', label: 'The closest' },
] as const;

/** `followed` says whether the assignment on show was made by these rules, and so changes with them. */
export function AssignmentRules({ followed }: { readonly followed: boolean }): ReactElement {
  const { parameters, hubs } = useResults((results) => results.network);
  const keepsToCapacities = parameters.sort_capacity_policy !== 'ignore';
  const summary = [
    `${parameters.max_drive_hours} h drive`,
    `${parameters.max_hours_to_sort} h to the sort`,
    parameters.dual_assignment && 'dual',
    hubs.some((hub) => hub.sortCapacity !== undefined) && `capacities ${keepsToCapacities ? 'kept' : 'ignored'}`,
  ];
  return (
    <Fold title="Rules" summary={summary.filter(Boolean).join(' · ')}>
      {HOURS.map(([name, label]) => (
        <Field key={name} inline label={label}>
          <CommitInput
            inputMode="decimal"
            className="w-24 text-right"
            value={parameters[name]}
            onCommit={(text) => studio.work.setParameter(name, parseParameter(name, text))}
          />
        </Field>
      ))}
      <Field inline label="With no hub in reach">
        <Select
          className="w-54"
          value={parameters.no_feasible_hub_policy}
          choices={NO_HUB_POLICIES}
          onChange={(policy) => studio.work.setParameter('no_feasible_hub_policy', policy)}
        />
      </Field>
      <Field
        inline
        label="Sort capacities"
        hint={
          keepsToCapacities && hubs.every((hub) => hub.sortCapacity === undefined) && 'No hub has a sort capacity yet.'
        }
      >
        <Select
          className="w-54"
          value={parameters.sort_capacity_policy}
          choices={CAPACITY_POLICIES}
          onChange={(policy) => studio.work.setParameter('sort_capacity_policy', policy)}
        />
      </Field>
      <Checkbox
        checked={parameters.dual_assignment}
        onChange={(dual) => studio.work.setParameter('dual_assignment', dual)}
      >
        Dual assignment: one hub out, another in
      </Checkbox>
      {!followed && (
        <p className="text-xs text-muted">
          Terminals follow a change of rules once you re-assign by greedy, marginal or optimised.
        </p>
      )}
    </Fold>
  );
}
