import type { ReactElement } from 'react';
import { studio, useActiveStudy, useFormat, useHeadline, useResults, useWorkspace } from '../../state/page';
import { describeChanges } from '../../state/work/changes';
import { BASELINE_ID } from '../../state/work/workspace';
import { costTone, Fact, Facts, Section } from '../../ui/layout';
import { EDIT_NAMES, NO_CLEAR_CHANGE } from '../../wording/change';

/** What sets a what-if apart from the baseline. */
export function Changes(): ReactElement | undefined {
  const { activeId } = useWorkspace();
  const study = useActiveStudy();
  // How many terminals change hub is known only once they are assigned.
  useResults(({ assignment }) => assignment);
  const effects = useHeadline((headline) => headline.effects);
  const format = useFormat();
  if (activeId === BASELINE_ID) return undefined;
  const changes = describeChanges(studio.queries.baseline, study, (each) => studio.plans.assignment(each));
  return (
    <Section title="What this what-if changes">
      {changes.length === 0 ? (
        <p className="text-muted">Nothing, so far.</p>
      ) : (
        // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- the keyboard must be able to scroll it
        <ul aria-label="Changes" tabIndex={0} className="max-h-40 list-disc overflow-y-auto pl-5 break-words">
          {changes.map((change, index) => (
            <li key={index}>{change}</li>
          ))}
        </ul>
      )}
      {effects && (
        <Facts>
          {effects.map(({ kind, change }) => (
            <Fact
              key={kind}
              label={kind === 'network' && study.network.outage ? 'Hubs, with the outage' : EDIT_NAMES[kind]}
            >
              <span
                data-effect={kind}
                className={
                  !change.clear
                    ? 'text-muted'
                    : kind === 'assumptions' || study.network.outage
                      ? ''
                      : costTone(change.total)
                }
              >
                {format.moneyChange(change.total)} a day{!change.clear && `, ${NO_CLEAR_CHANGE}`}
              </span>
            </Fact>
          ))}
        </Facts>
      )}
    </Section>
  );
}
