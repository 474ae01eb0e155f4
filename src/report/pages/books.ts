import { gapOf } from '../../engine/analysis/books';
import { siteAt, sitesOf } from '../../engine/network/network';
import { booksOverlay } from '../../map/booksOverlay';
import { BOOKS_HEADER, booksFinding, booksNote, booksRows, laneGapWords } from '../../wording/books';
import { formatNumber, type Format } from '../../wording/numbers';
import { siteName } from '../../wording/text';
import type { Facts } from '../gatherFacts';
import { sideScene, SPOKES_ONLY } from '../maps/scenes';
import { noteColumn, splitAt, splitBelow } from '../page/blocks';
import { mapBlock } from '../page/mapBlock';
import { fittedTable } from '../page/table';
import { BODY, type Slide } from './slide';

const LANES_LISTED = 5;

export function booksSlide({ books, baseline }: NonNullable<Facts['againstBooks']>, format: Format): Slide {
  const { network } = baseline;
  const [map, aside] = splitAt(BODY, 480, 24);
  const [totals, rest] = splitBelow(aside, 100, 14);
  const [gaps, note] = splitBelow(rest, 144, 16);
  const scene = {
    ...sideScene(baseline, { ...SPOKES_ONLY, spokes: false }),
    overlays: [booksOverlay(network, books, 'light')],
  };
  const lines = books.lanes.slice(0, LANES_LISTED).map((lane) => ({
    cells: [
      [lane.from, lane.to].map((site) => siteName(siteAt(network, site))).join(' to '),
      formatNumber(lane.actual.trucks, 1),
      formatNumber(lane.modelled.trucks, 1),
      format.moneyChange(gapOf(lane)),
    ],
  }));
  return {
    section: 'Against the books',
    title: booksFinding(books, format),
    body: [
      ...mapBlock(map, { panes: [{ scene }], over: sitesOf(network), theme: 'light', format }),
      fittedTable(
        totals,
        BOOKS_HEADER,
        booksRows(books, format).map((cells) => ({ cells })),
      ),
      fittedTable(gaps, ['Widest gaps, trucks a day', 'Books', 'Model', 'Cost'], lines),
      ...noteColumn(note, [
        { heading: 'What is compared', text: `${laneGapWords(books)} ${booksNote(books, network)}` },
      ]),
    ],
  };
}
