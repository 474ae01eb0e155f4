import type { ReactElement } from 'react';
import { ONE_OFF_COSTS } from '../../engine/estimates/businessCase';
import type { Comparison } from '../../report/comparison';
import { businessCaseOf, paybackFinding } from '../../report/payback';
import { studio, useFormat, usePanels } from '../../state/page';
import { Fact, Facts, Section } from '../../ui/layout';
import { labelOfParameter } from '../../wording/parameters';
import { LinkButton } from '../loads/parts';

/** The one-off costs of the hubs that change, and how soon the saving pays for them. */
export function BusinessCase({ comparison }: { readonly comparison: Comparison }): ReactElement | undefined {
  const format = useFormat();
  const found = businessCaseOf(comparison);
  if (!found) return undefined;
  const { parameters } = comparison.after.network;
  const counts = [found.opened, found.moved, found.closed];
  const goToCosts = (): void => {
    usePanels.setState({ parameter: ONE_OFF_COSTS[counts.findIndex((count) => count > 0)] });
    studio.view.openTab('data');
  };
  return (
    <Section title="Payback">
      <p data-finding="payback">{paybackFinding(found, comparison, format)}.</p>
      <Facts>
        {ONE_OFF_COSTS.map(
          (name, index) =>
            counts[index] > 0 && (
              <Fact
                key={name}
                label={labelOfParameter(name, parameters) + (counts[index] > 1 ? ` (× ${counts[index]})` : '')}
              >
                {parameters[name] ? format.money(Number(parameters[name])) : 'not given'}
              </Fact>
            ),
        )}
      </Facts>
      <LinkButton onClick={goToCosts}>Set the one-off costs, under Data</LinkButton>
    </Section>
  );
}
