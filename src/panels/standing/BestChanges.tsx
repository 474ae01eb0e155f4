import type { TableChange } from '../../engine/standing/bestChanges';
import { lockRows, setRefusedLoads, takeInstructions } from '../../state/gestures/tableEdits';
import { studio, useFormat, usePanels, useResults } from '../../state/page';
import { CHANGE_COUNTS, searchedStudy, USUAL_CHANGE_COUNT } from '../../state/results/tableQueries';
import { useQuery } from '../../state/useQuery';
import type { Study } from '../../state/work/study';
import { Button, IconButton } from '../../ui/Button';
import { Select } from '../../ui/fields';
import { Section } from '../../ui/layout';
import { Pending, Progress } from '../../ui/Progress';
import { formatCount, type Format } from '../../wording/numbers';
import { changeEffectWords, choiceOfDaysWords, listSaving, shareOfSearchWords } from '../../wording/table';
import { capitalised } from '../../wording/text';
import { LinkButton } from '../loads/parts';
import { downloadDockSheets } from './dockSheets';
import { InstructionList } from './InstructionList';
import { Download, Lock, X } from 'lucide-react';
import type { ReactElement } from 'react';

/** The changes to a standing plan that save the most. Whatever is done with one, the list is made again. */
export function BestChanges(): ReactElement {
  const study = useResults((results) => results.study);
  const isFinished = useResults(({ status }) => status === 'finished');
  const count = usePanels((panels) => panels.changeCount);
  const {
    value: changes,
    done,
    fault,
  } = useQuery(count && isFinished ? studio.tables.bestChanges(study, count) : undefined);
  const { refusedLoads } = study.scenario;
  const setCount = (changeCount: number | undefined): void => usePanels.setState({ changeCount });
  return (
    <Section
      title="The best changes"
      actions={
        !!count && (
          <>
            <Select
              aria-label="How many changes"
              value={String(count)}
              choices={CHANGE_COUNTS.map((most) => ({ value: String(most), label: `At most ${most}` }))}
              onChange={(chosen) => setCount(Number(chosen))}
              className="h-7! text-xs"
            />
            <IconButton small icon={X} label="Close the list" onClick={() => setCount(undefined)} />
          </>
        )
      }
    >
      {!count ? (
        <div className="flex items-center gap-3">
          <p className="flex-auto text-muted">A short list for the docks, with what each change saves.</p>
          <Button variant="primary" onClick={() => setCount(USUAL_CHANGE_COUNT)}>
            Find changes
          </Button>
        </div>
      ) : fault !== undefined ? (
        <Pending fault={fault} />
      ) : !changes ? (
        <Progress label="Pricing changes over the days" done={done} onCancel={() => setCount(undefined)} />
      ) : changes.length === 0 ? (
        <p>No single change was found that is worth making.</p>
      ) : (
        <ChangeList study={study} changes={changes} />
      )}
      {!!count && refusedLoads && (
        <LinkButton onClick={() => setRefusedLoads(studio, undefined)}>
          Offer the {formatCount(refusedLoads.length, 'refused change')} again
        </LinkButton>
      )}
    </Section>
  );
}

function ChangeList({
  study,
  changes,
}: {
  readonly study: Study;
  readonly changes: readonly TableChange[];
}): ReactElement {
  const { network, scenario } = study;
  const format = useFormat();
  const saving = listSaving(changes);
  const { value: searched } = useQuery(studio.queries.change(study, searchedStudy(study), { priority: 'background' }));
  const lock = ({ at, rows }: TableChange): void =>
    lockRows(
      studio,
      rows.map(({ destination, wasFirst }) => ({ at, destination, next: wasFirst })),
      true,
    );
  return (
    <>
      <p data-finding="changes">
        {changes.length > 1 ? `Taken in order, these ${changes.length} save` : 'This saves'}{' '}
        <strong className="font-semibold text-good">{format.money(saving)}</strong> a day.{' '}
        {searched ? (
          shareOfSearchWords(saving, -searched.total, format)
        ) : (
          <span className="provisional">Searching the whole table…</span>
        )}
      </p>
      <InstructionList label="The best changes" network={network} earlier={network} instructions={changes}>
        {(change) => (
          <>
            <span className="flex-auto">
              {capitalised(changeEffectWords(change, format))}
              {aloneWords(change, format)}
            </span>
            <Button
              small
              className="h-6! text-ink"
              disabled={change.savingAlone === undefined}
              title={change.savingAlone === undefined ? 'It needs an earlier change' : undefined}
              onClick={() => takeInstructions(studio, [change])}
            >
              Take
            </Button>
            <IconButton
              small
              icon={X}
              label="Refuse this change"
              onClick={() =>
                setRefusedLoads(studio, [...(scenario.refusedLoads ?? []), { at: change.at, next: change.next }])
              }
            />
            <IconButton small icon={Lock} label="Lock these rows as they are" onClick={() => lock(change)} />
          </>
        )}
      </InstructionList>
      <div className="flex gap-2">
        <Button small onClick={() => takeInstructions(studio, changes)}>
          Take all
        </Button>
        <Button small icon={Download} onClick={() => void downloadDockSheets(network, network, changes)}>
          This list, by site
        </Button>
      </div>
      <p className="text-xs text-muted">{choiceOfDaysWords(network)}</p>
    </>
  );
}

/** Loads share trucks, so a change may be worth more or less without those before it. */
function aloneWords({ saving, savingAlone = saving }: TableChange, format: Format): string {
  if (Math.abs(savingAlone - saving) <= 0.02 * Math.abs(saving)) return '';
  return `. Taken first, it ${savingAlone < 0 ? 'costs' : 'saves'} ${format.money(Math.abs(savingAlone))}`;
}
