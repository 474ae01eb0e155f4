import { useMemo, type ReactElement, type ReactNode } from 'react';
import { gapOf, type BookedLane, type Books } from '../../engine/analysis/books';
import type { FittedFigures } from '../../engine/analysis/fitToBooks';
import { siteAt, type Network } from '../../engine/network/network';
import { isStanding } from '../../engine/network/usedParameters';
import type { Plan } from '../../engine/plan/plan';
import { booksOverlay } from '../../map/booksOverlay';
import { useMapOverlay } from '../../map/liveScene';
import { studio, useBaseline, useFormat, useResults, useView } from '../../state/page';
import { setKeyFigures } from '../../state/work/placeholders';
import type { Study } from '../../state/work/study';
import { Button } from '../../ui/Button';
import { DataTable, type Column } from '../../ui/DataTable';
import { Enlarge } from '../../ui/Enlarge';
import { Fact, Facts, Section } from '../../ui/layout';
import { Term } from '../../ui/Term';
import { BOOKS_HEADER, booksFinding, booksNote, booksRows, gapWords, laneGapWords } from '../../wording/books';
import { formatCount, formatNumber } from '../../wording/numbers';
import { labelOfParameter, shownParameter } from '../../wording/parameters';
import { SiteName } from '../loads/parts';
import { goToLane } from '../loads/shownPlan';
import { Stopped, useAnalyses } from './useAnalyses';

const FITTED: readonly (keyof FittedFigures)[] = ['cost_per_mile', 'cost_per_trip', 'trailer_capacity', 'trailer_cube'];

/** The baseline beside what really ran, whichever scenario is active. */
export function BooksView(): ReactNode {
  const { baseline: study } = studio.queries;
  const { network } = study;
  const shownPlan = useResults((results) => (results.study.key === study.key ? results.plan : undefined));
  const plan = useBaseline((known) => shownPlan ?? known.plan);
  const format = useFormat();
  const theme = useView((view) => view.theme);
  const isDrawn = useView(({ selection }) => !selection);
  const {
    results: [books],
    pending,
  } = useAnalyses(
    'Setting the baseline beside the books',
    network.actuals ? [plan && studio.analyses.books(study, plan)] : [],
  );
  useMapOverlay(
    useMemo(
      () => (books && isDrawn ? booksOverlay(network, books, theme) : undefined),
      [network, books, isDrawn, theme],
    ),
  );
  if (!network.actuals)
    return (
      <Stopped>
        This needs actuals: a table of the trucks that ran on each lane, opened with the network’s other files.
      </Stopped>
    );
  if (!books || !plan) return pending;
  return (
    <>
      <Section title={<Term name="books">Against the books</Term>}>
        <p data-finding="books">
          {booksFinding(books, format)}. {laneGapWords(books)}
        </p>
        <table aria-label="The model and the books" className="w-full text-right tabular-nums [&_tr]:h-6">
          <thead className="text-xs text-muted">
            <tr>
              {BOOKS_HEADER.map((title) => (
                <th key={title} className="font-normal first:text-left">
                  {title}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {booksRows(books, format).map(([label, ...cells]) => (
              <tr key={label}>
                <th scope="row" className="text-left font-normal">
                  {label}
                </th>
                {cells.map((cell, column) => (
                  <td key={column}>{cell}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
        <p className="text-xs text-muted">{booksNote(books, network)}</p>
      </Section>
      <Offer study={study} plan={plan} />
      <Section
        title={`${formatCount(books.lanes.length, 'lane')}, the widest gap first`}
        actions={
          <Enlarge title="The model and the books, by lane">
            {(close) => <LaneTable network={network} books={books} onPicked={close} />}
          </Enlarge>
        }
      >
        <LaneTable network={network} books={books} />
        <p className="text-xs text-muted">
          Trucks a day in the books and in the model, and the model’s cost less the books’.
        </p>
      </Section>
    </>
  );
}

function Offer({ study, plan }: { readonly study: Study; readonly plan: Plan }): ReactNode {
  const {
    results: [fit],
    pending,
  } = useAnalyses('Fitting the rates and the trailer size', [studio.analyses.fit(study, plan)]);
  if (!fit) return pending;
  const { parameters } = study.network;
  const names = FITTED.filter((name) => parameters[name] !== 'none');
  if (Object.keys(fit.figures).length === 0)
    return (
      <Section title="Figures that fit best">
        <p>
          No other cost per {parameters.distance_unit === 'miles' ? 'mile' : 'km'}, cost per trip or trailer size fits
          the books clearly better.
        </p>
      </Section>
    );
  return (
    <Section
      title="Figures that fit best"
      actions={
        <Button small variant="primary" onClick={() => setKeyFigures(studio.work, fit.figures)}>
          Use them in the baseline
        </Button>
      }
    >
      <Facts>
        {names.map((name) => (
          <Fact key={name} label={labelOfParameter(name, parameters)}>
            {shownParameter(name, parameters)}
            {name in fit.figures ? (
              <b className="font-semibold"> → {shownParameter(name, { ...parameters, ...fit.figures })}</b>
            ) : (
              ', as it is'
            )}
          </Fact>
        ))}
      </Facts>
      <p className="text-xs text-muted">
        {isStanding(study.network)
          ? 'With these the baseline is'
          : 'By an estimate from instant plans, the baseline is then'}{' '}
        {gapWords(fit.books)}. {laneGapWords(fit.books)}
        {!isStanding(study.network) &&
          fit.figures.trailer_capacity !== undefined &&
          ' A daily plan is not the plan that ran, so this trailer size also makes up for the difference between the two.'}
      </p>
    </Section>
  );
}

interface LaneTableProps {
  readonly network: Network;
  readonly books: Books;
  /** Given where the table is opened large, with every column. */
  readonly onPicked?: () => void;
}

function LaneTable({ network, books, onPicked }: LaneTableProps): ReactElement {
  const format = useFormat();
  const figure = (
    title: string,
    width: number,
    of: (lane: BookedLane) => number,
    write: (amount: number) => string,
  ): Column<BookedLane> => ({ title, width, numeric: true, cell: (lane) => write(of(lane)), sortBy: of });
  const trucks = (count: number): string => formatNumber(count, 1);
  const columns = [
    ...(['from', 'to'] as const).map((end): Column<BookedLane> => ({
      title: end === 'from' ? 'From' : 'To',
      cell: (lane) => <SiteName network={network} site={lane[end]} />,
      sortBy: (lane) => siteAt(network, lane[end]).name,
    })),
    ...(onPicked
      ? [
          figure('Trucks, books', 100, ({ actual }) => actual.trucks, trucks),
          figure('Trucks, model', 100, ({ modelled }) => modelled.trucks, trucks),
          figure('Cost, books', 96, ({ actual }) => actual.cost, format.money),
          figure('Cost, model', 96, ({ modelled }) => modelled.cost, format.money),
        ]
      : [
          figure('Books', 50, ({ actual }) => actual.trucks, trucks),
          figure('Model', 50, ({ modelled }) => modelled.trucks, trucks),
        ]),
    figure('Gap', 66, gapOf, format.moneyChange),
  ];
  return (
    <DataTable
      label="The model and the books, by lane"
      rows={books.lanes}
      columns={columns}
      onPick={({ from, to }) => {
        goToLane(network, from, to);
        onPicked?.();
      }}
      className={`relative text-xs [&_:is(td,th)]:px-1.5 ${onPicked ? 'max-h-[70dvh]' : 'max-h-80'}`}
    />
  );
}
