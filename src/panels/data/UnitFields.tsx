import type { ReactElement } from 'react';
import { parseParameter } from '../../engine/network/parameterRules';
import type { Parameters } from '../../engine/network/parameters';
import { CommitInput, Field, Select } from '../../ui/fields';

type Unit = 'distance_unit' | 'currency' | 'freight_unit';

interface UnitFieldsProps {
  readonly parameters: Parameters;
  readonly onChange: (unit: Unit, value: Parameters[Unit]) => void;
}

const DISTANCE_UNITS = [
  { value: 'miles', label: 'Miles' },
  { value: 'kilometres', label: 'Kilometres' },
] as const;

/** Three fields, for a grid to lay out. */
export function UnitFields({ parameters, onChange }: UnitFieldsProps): ReactElement {
  const text = (unit: Unit): ReactElement => (
    <CommitInput value={parameters[unit]} onCommit={(typed) => onChange(unit, parseParameter(unit, typed))} />
  );
  return (
    <>
      <Field label="Show distances in">
        <Select
          value={parameters.distance_unit}
          choices={DISTANCE_UNITS}
          onChange={(value) => onChange('distance_unit', value)}
        />
      </Field>
      <Field label="Currency">{text('currency')}</Field>
      <Field label="Freight unit">{text('freight_unit')}</Field>
    </>
  );
}
