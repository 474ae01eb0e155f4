import type { ReactElement } from 'react';
import { studio, useFormat, usePanels, useResults } from '../../state/page';
import { useQuery } from '../../state/useQuery';
import { Section } from '../../ui/layout';
import { Pending } from '../../ui/Progress';
import { Term } from '../../ui/Term';
import { booksFinding } from '../../wording/books';
import { LinkButton } from '../loads/parts';

function showLanes(): void {
  usePanels.setState({ freightView: 'Against the books' });
  studio.view.openTab('freight');
}

/** How closely the baseline matches what really ran. A what-if never ran, and has no such section. */
export function Books(): ReactElement | undefined {
  const study = useResults((results) => results.study);
  const isWanted = !!study.network.actuals && study.key === studio.queries.baseline.key;
  const plan = useResults((results) => (isWanted ? results.plan : undefined));
  const { value: books, fault } = useQuery(plan && studio.analyses.books(study, plan));
  const format = useFormat();
  if (!plan) return undefined;
  return (
    <Section
      title={<Term name="books">Against the books</Term>}
      actions={<LinkButton onClick={showLanes}>By lane</LinkButton>}
    >
      {books ? (
        <p data-finding="books">
          {booksFinding(books, format)}, which have {format.money(books.actual.cost)}.
        </p>
      ) : (
        <Pending fault={fault} />
      )}
    </Section>
  );
}
