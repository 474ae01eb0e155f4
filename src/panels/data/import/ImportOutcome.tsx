import { CircleCheck, CircleHelp, MapPin } from 'lucide-react';
import { Fragment, lazy, useMemo, useState, type ReactElement, type ReactNode } from 'react';
import type { Network } from '../../../engine/network/network';
import { lanesWithTerms, pairsWithPromises } from '../../../engine/network/termLists';
import type { DoubtfulPlace } from '../../../io/assemble/context';
import type { Offer, Unplaced } from '../../../io/corrections';
import type { Imported } from '../../../io/importNetwork';
import type { ImportPreview } from '../../../io/previewImport';
import { readingOf } from '../../../io/reading';
import { studio } from '../../../state/page';
import { Boundary } from '../../../ui/Boundary';
import { Button, IconButton } from '../../../ui/Button';
import { CommitInput, Select } from '../../../ui/fields';
import { Callout } from '../../../ui/layout';
import { describePlanningDay } from '../../../wording/days';
import { formatCount, formatFor } from '../../../wording/numbers';
import { quote } from '../../../wording/text';

const PlaceOnMapDialog = lazy(() => import('./PlaceOnMapDialog'));

interface OutcomeProps {
  readonly preview: ImportPreview;
  readonly network?: Network;
  /** The doubts that the planner has looked at and let stand, by their messages. */
  readonly accepted: readonly string[];
  readonly setAccepted: (messages: readonly string[]) => void;
}

function Answers({ choices, children }: Pick<Offer, 'choices'> & { readonly children?: ReactNode }): ReactElement {
  return (
    <div className="mt-2 flex flex-wrap gap-1.5 empty:hidden">
      {choices.map(({ label, corrections }) => (
        <Button key={label} small onClick={() => studio.importer.correct(corrections)}>
          {label}
        </Button>
      ))}
      {children}
    </div>
  );
}

function place(id: string, where: string): void {
  studio.importer.correct([{ setting: 'place', value: `${id}=${where}` }]);
}

function Placing({ ids, known }: Unplaced): ReactElement {
  const [picking, setPicking] = useState<string>();
  return (
    <div className="mt-2 grid max-h-18 grid-cols-2 gap-x-6 gap-y-1 overflow-auto p-0.5">
      {ids.map((id) => (
        <div key={id} className="flex items-center gap-1">
          <label className="flex min-w-0 items-center gap-3 text-xs">
            <span className="w-40 shrink-0 truncate">Place {quote(id)} at</span>
            <CommitInput
              className="w-80"
              value=""
              placeholder="A city, ZIP code, coordinates or another site"
              onCommit={(where) => place(id, where)}
            />
          </label>
          <IconButton icon={MapPin} label={`Place ${quote(id)} on the map`} onClick={() => setPicking(id)} />
        </div>
      ))}
      {picking !== undefined && (
        <Boundary name="The map">
          <PlaceOnMapDialog
            id={picking}
            known={known}
            onPlace={(coordinates) => place(picking, coordinates)}
            onClose={() => setPicking(undefined)}
          />
        </Boundary>
      )}
    </div>
  );
}

/** What the files give, or what stands in the way, with a button for each way out. */
export function ImportOutcome({
  preview: { problem, imported },
  network,
  accepted,
  setAccepted,
}: OutcomeProps): ReactElement | undefined {
  if (problem) {
    const { message, choices, unplaced } = problem;
    // A list of faults ends with what they come to, which stays in sight.
    const lines = message.split('\n');
    return (
      <Callout tone="error">
        {lines.length > 1 && (
          // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- the keyboard must be able to scroll it
          <p tabIndex={0} className="mb-1 max-h-25 overflow-auto text-xs/5 whitespace-pre-line">
            {lines.slice(0, -1).join('\n')}
          </p>
        )}
        <p>{lines.at(-1)}</p>
        {unplaced && unplaced.ids.length > 0 && <Placing {...unplaced} />}
        <Answers choices={choices} />
      </Callout>
    );
  }
  if (!network) return undefined;
  const { terminals, hubs, shipments, history, distances, loadPlan, actuals, parameters } = network;
  const saved = imported?.saved;
  const housed = new Set(hubs.flatMap(({ id, terminal }) => (terminal === undefined ? [] : id)));
  const spent = actuals?.cost.reduce((sum, cost) => sum + (cost || 0), 0);
  const figures = [
    formatCount(terminals.length, 'terminal'),
    `${formatCount(hubs.length, 'hub')}${housed.size > 0 ? `, ${housed.size} in a terminal’s building` : ''}`,
    formatCount(shipments.packages.length, 'shipment'),
    `${formatFor(parameters).freight(shipments.packages.reduce((sum, packages) => sum + packages, 0))} a day${shipments.cube ? ', with cube' : ''}`,
    ...(history ? [describePlanningDay(history)] : []),
    ...(distances
      ? [`road distances for ${formatCount(distances.ids.filter((id) => !housed.has(id)).length, 'site')}`]
      : []),
    ...(network.laneTerms ? [`terms for ${formatCount(lanesWithTerms(network).length, 'lane')}`] : []),
    ...(network.promises ? [formatCount(pairsWithPromises(network).length, 'promise')] : []),
    ...(loadPlan?.table ? [`a load plan of ${formatCount(loadPlan.table.at.length, 'row')}`] : []),
    ...(actuals
      ? [
          `actuals for ${formatCount(actuals.trucks.length, 'lane')}${spent ? `, ${formatFor(parameters).money(spent)} a day` : ''}`,
        ]
      : []),
    ...(saved
      ? [formatCount(saved.workspace.scenarios.length, 'scenario'), formatCount(saved.plans.length, 'plan')]
      : []),
  ];
  const { offers = [], warnings = [], doubts = [] } = imported ?? {};
  const isOpen = ({ message }: Pick<Offer, 'message'>): boolean => !accepted.includes(message);
  const open = [...offers, ...warnings.map((message) => ({ message, choices: [] }))].filter(isOpen);
  const places = doubts.filter(isOpen);
  const accepting = (label: string, some: readonly Pick<Offer, 'message'>[]): ReactElement => (
    <Button small onClick={() => setAccepted([...accepted, ...some.map(({ message }) => message)])}>
      {label}
    </Button>
  );
  const doubtCount = open.length + places.length;
  return (
    <div className="flex flex-col gap-2">
      {doubtCount > 0 && (
        <section aria-label="Doubts" className="flex flex-col gap-1.5">
          {open.map((doubt) => (
            <Callout key={doubt.message} tone="warning">
              <div className="flex flex-wrap items-baseline justify-between gap-x-4 gap-y-1 *:mt-0">
                <p>{doubt.message}</p>
                <Answers choices={doubt.choices}>{accepting('It is right as read', [doubt])}</Answers>
              </div>
            </Callout>
          ))}
          {places.length > 0 && (
            <Callout tone="warning">
              <section
                aria-label="Doubtful places"
                className="grid max-h-28 grid-cols-2 items-center gap-x-6 gap-y-1 overflow-auto p-0.5"
              >
                <div className="col-span-2 flex items-baseline justify-between gap-3">
                  <h3>Check {formatCount(places.length, 'doubtful place')}.</h3>
                  {accepting(places.length > 1 ? 'They are right as read' : 'It is right as read', places)}
                </div>
                {places.map((doubt, index) => (
                  <Doubt key={index} doubt={doubt} />
                ))}
              </section>
            </Callout>
          )}
        </section>
      )}
      <p className="flex items-center gap-2 text-base font-medium">
        {doubtCount > 0 ? (
          <CircleHelp
            aria-label={`${formatCount(doubtCount, 'doubt')} open`}
            size={18}
            className="shrink-0 text-warning"
          />
        ) : (
          <CircleCheck aria-label="No doubt is open" size={18} className="shrink-0 text-good" />
        )}
        {figures.join(' · ')}
      </p>
    </div>
  );
}

function Doubt({ doubt: { id, written, places } }: { readonly doubt: DoubtfulPlace }): ReactElement {
  const choices = places.map(({ label, latitude, longitude }) => ({
    value: `${latitude}, ${longitude}`,
    label: `${label} (${latitude.toFixed(1)}, ${longitude.toFixed(1)})`,
  }));
  return (
    <label className="flex items-center justify-between gap-3">
      <span className="truncate">{written === id ? id : `${id}: ${written}`}</span>
      <Select
        className="h-7! w-64 shrink-0"
        value={choices[0].value}
        choices={choices}
        onChange={(where) => place(id, where)}
      />
    </label>
  );
}

/** The lines to check against what the planner knows, beside all that was assumed. */
export function ImportNotes({
  imported: { notes, source },
  network,
}: {
  readonly imported: Imported;
  readonly network: Network;
}): ReactElement {
  const reading = useMemo(() => (source ? Object.entries(readingOf(network, source)) : []), [network, source]);
  return (
    <div className="flex shrink-0 gap-6 empty:hidden">
      {reading.length > 0 && (
        <section aria-label="What was read" className="min-w-0 flex-2">
          <h3 className="mb-1 font-semibold">Check what was read</h3>
          <dl className="grid grid-cols-[auto_1fr] gap-x-3 text-xs/5">
            {reading.map(([label, text]) => (
              <Fragment key={label}>
                <dt className="text-muted">{label}</dt>
                <dd className="min-w-0 break-words">{text}</dd>
              </Fragment>
            ))}
          </dl>
        </section>
      )}
      {notes.length > 0 && (
        // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- the keyboard must be able to scroll it
        <section aria-label="Notes" tabIndex={0} className="max-h-36 min-w-0 flex-1 overflow-auto">
          <h3 className="mb-1 font-semibold">{formatCount(notes.length, 'note')}</h3>
          <ul className="list-disc pl-5 text-xs/5 text-muted">
            {notes.map((note, index) => (
              <li key={index}>{note}</li>
            ))}
          </ul>
        </section>
      )}
    </div>
  );
}
