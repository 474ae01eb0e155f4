import { createElement, lazy, type ComponentType, type ReactElement } from 'react';
import { usePanels } from '../../state/page';
import type { Question } from '../../state/view/panels';
import { Boundary } from '../../ui/Boundary';
import { Button } from '../../ui/Button';

const QUESTIONS: Record<Question, { readonly label: string; readonly Page: ComponentType }> = {
  growth: { label: 'Growth', Page: lazy(() => import('./GrowthQuestion')) },
  customer: { label: 'New customer', Page: lazy(() => import('./CustomerQuestion')) },
  outage: { label: 'Outage', Page: lazy(() => import('./OutageQuestion')) },
  capacity: { label: 'Capacity', Page: lazy(() => import('./CapacityQuestion')) },
};

/** The questions that a director asks. One at a time opens beneath its button. */
export function Questions(): ReactElement {
  const open = usePanels(({ question }) => question);
  return (
    <>
      <section aria-label="Questions" className="flex items-center gap-1.5 border-b px-4 py-2">
        <h2 className="mr-auto font-semibold">Ask</h2>
        {(Object.keys(QUESTIONS) as Question[]).map((question) => (
          <Button
            key={question}
            small
            aria-pressed={question === open}
            onClick={() => usePanels.setState({ question: question === open ? undefined : question })}
          >
            {QUESTIONS[question].label}
          </Button>
        ))}
      </section>
      {open && (
        <Boundary key={open} name="The question">
          {createElement(QUESTIONS[open].Page)}
        </Boundary>
      )}
    </>
  );
}
