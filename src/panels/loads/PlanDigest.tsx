import { TriangleAlert } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { studio, useFormat, usePanels, useResults } from '../../state/page';
import { Section } from '../../ui/layout';
import { formatCount } from '../../wording/numbers';
import { LastChange } from './LastChange';
import { LinkButton } from './parts';
import { useOutsideLimits } from './shownPlan';
import { warningGroups, type WarningGroup } from './warningGroups';

function openWarnings({ kind }: WarningGroup): void {
  usePanels.setState({ loadsView: 'Warnings', warning: kind });
  studio.view.openTab('loads');
}

/** What the overview says of the finished load plan: what the last edit did to it, and its warnings in a line each. */
export default function PlanDigest(): ReactElement {
  const network = useResults((results) => results.network);
  const loadPlan = useResults((results) => results.plan?.loadPlan);
  const format = useFormat();
  const groups = useMemo(
    () => (loadPlan ? warningGroups(network, loadPlan, format).filter(({ warnings }) => warnings.length > 0) : []),
    [network, loadPlan, format],
  );
  const outside = useOutsideLimits();
  const lines = groups.map((group) => ({ title: group.title, open: () => openWarnings(group) }));
  if (outside > 0) {
    lines.push({
      title: `${formatCount(outside, 'terminal')} outside the time limits`,
      open: () => studio.openHubsPage('assign'),
    });
  }
  return (
    <>
      <LastChange />
      {lines.length > 0 && (
        <Section title="Warnings">
          <ul className="flex flex-col gap-1">
            {lines.map(({ title, open }) => (
              <li key={title} className="flex items-center gap-2">
                <TriangleAlert aria-hidden size={14} className="shrink-0 text-warning" />
                <LinkButton onClick={open}>{title}</LinkButton>
              </li>
            ))}
          </ul>
        </Section>
      )}
    </>
  );
}
