import { isStanding } from '../../engine/network/usedParameters';
import { Term } from '../../ui/Term';
import { choosePlanning, keepTable, planningOf } from '../../state/gestures/tableEdits';
import { studio, useFormat, usePanels, useResults } from '../../state/page';
import { useQuery } from '../../state/useQuery';
import type { Study } from '../../state/work/study';
import { Button } from '../../ui/Button';
import { Section } from '../../ui/layout';
import { Pending } from '../../ui/Progress';
import { formatCount } from '../../wording/numbers';
import { choiceOfDaysWords } from '../../wording/table';
import { LinkButton } from '../loads/parts';
import { BestChanges } from './BestChanges';
import { downloadDockSheets } from './dockSheets';
import { InstructionList } from './InstructionList';
import { Download } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';

/** The Overview's part on a standing plan. */
export function StandingPlan(): ReactElement {
  const study = useResults((results) => results.study);
  const { baseline } = studio.queries;
  const areDiversionsShown = usePanels(({ question }) => question === 'outage') && !!study.network.outage;
  return (
    <>
      {isStanding(baseline.network) && study.key !== baseline.key && !areDiversionsShown && (
        <ChangedRows baseline={baseline} study={study} />
      )}
      {planningOf(study) === 'searched' ? <Searched study={study} /> : <BestChanges />}
      <PlanningWorth study={study} />
    </>
  );
}

function Searched({ study }: { readonly study: Study }): ReactElement {
  const hasPlan = useResults(({ plan }) => !!plan);
  const start = study.network.loadPlan ? 'the table as it stands' : 'the usual way through the hubs';
  return (
    <Section title={<Term name="standing plan">The searched plan</Term>}>
      <p>
        One table for all days, searched from {start}. {choiceOfDaysWords(study.network)}
      </p>
      <Button small className="self-start" disabled={!hasPlan} onClick={() => keepTable(studio)}>
        Keep this table, to edit it
      </Button>
    </Section>
  );
}

/** What the docks would do otherwise than in the baseline. */
export function ChangedRows({
  baseline,
  study,
}: {
  readonly baseline: Study;
  readonly study: Study;
}): ReactElement | undefined {
  const isFinished = useResults(({ status }) => status === 'finished');
  const { value: instructions, fault } = useQuery(isFinished ? studio.tables.instructions(baseline, study) : undefined);
  const [isOpen, setOpen] = useState(false);
  const format = useFormat();
  if (instructions?.length === 0) return undefined;
  const rowCount = instructions?.reduce((sum, { rows }) => sum + rows.length, 0) ?? 0;
  const siteCount = new Set(instructions?.map(({ at }) => at)).size;
  return (
    <Section
      title="For the docks"
      actions={
        <Button
          small
          icon={Download}
          disabled={!instructions}
          onClick={() => void downloadDockSheets(study.network, baseline.network, instructions!)}
        >
          Dock sheets
        </Button>
      }
    >
      {!instructions ? (
        <Pending fault={fault} />
      ) : (
        <p data-finding="rows">
          {formatCount(rowCount, 'row changes', 'rows change')} at {formatCount(siteCount, 'site')}.{' '}
          <LinkButton aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
            {isOpen ? 'Hide them' : 'List them'}
          </LinkButton>
        </p>
      )}
      {instructions && isOpen && (
        <InstructionList
          label="Rows that change"
          network={study.network}
          earlier={baseline.network}
          instructions={instructions}
        >
          {({ rows }) => `${format.freight(Math.round(rows.reduce((sum, { packages }) => sum + packages, 0)))} a day`}
        </InstructionList>
      )}
    </Section>
  );
}

/** The way to the comparison with planning each day afresh, which is a what-if like any other. */
function PlanningWorth({ study }: { readonly study: Study }): ReactElement | undefined {
  const { relays } = study.baseline.parameters;
  const isBaseline = useMemo(() => study.key === studio.queries.baseline.key, [study]);
  const compare = (): void => {
    choosePlanning(studio, relays);
    studio.view.openTab('compare');
  };
  if (!isBaseline) return undefined;
  return (
    <p className="border-b px-4 py-2.5">
      <LinkButton onClick={compare}>What would planning each day afresh be worth?</LinkButton>
    </p>
  );
}
