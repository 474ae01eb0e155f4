import type { ReactElement } from 'react';
import { ONE_OFF_COSTS } from '../../engine/estimates/businessCase';
import type { Comparison } from '../../report/comparison';
import { businessCaseOf, paybackFinding } from '../../report/payback';
import { useFormat } from '../../state/page';
import { Section } from '../../ui/layout';
import { labelOfParameter } from '../../wording/parameters';
import { ParameterField } from '../data/ParametersSection';

/** The one-off costs of the hubs that change, and how soon the saving pays for them. */
export function BusinessCase({ comparison }: { readonly comparison: Comparison }): ReactElement | undefined {
  const format = useFormat();
  const found = businessCaseOf(comparison);
  if (!found) return undefined;
  const { parameters } = comparison.after.network;
  const counts = [found.opened, found.moved, found.closed];
  return (
    <Section title="Payback">
      <p data-finding="payback">{paybackFinding(found, comparison, format)}.</p>
      {ONE_OFF_COSTS.map(
        (name, index) =>
          counts[index] > 0 && (
            <div key={name} className="flex items-center justify-between gap-3">
              <label htmlFor={`parameter-${name}`} className="text-muted">
                {labelOfParameter(name, parameters)}, once, {parameters.currency}
                {counts[index] > 1 && ` (× ${counts[index]})`}
              </label>
              <ParameterField name={name} parameters={parameters} />
            </div>
          ),
      )}
    </Section>
  );
}
