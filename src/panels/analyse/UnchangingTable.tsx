import type { ComponentType, ReactElement } from 'react';
import { choosePlanning, planningOf } from '../../state/gestures/tableEdits';
import { studio, useResults } from '../../state/page';
import { Button } from '../../ui/Button';
import { Callout } from '../../ui/layout';
import { SEARCH_OFFER, unchangingTableWords } from '../../wording/table';

export const useIsTable = (): boolean => useResults(({ study }) => planningOf(study) === 'table');

/** Says that a table which is priced as it stands does not answer to `setting`, and offers the plan that does. */
export function UnchangingTable({ setting }: { readonly setting: string }): ReactElement {
  return (
    <div className="flex flex-col items-start gap-2 px-4 py-3">
      <Callout>{unchangingTableWords(setting)}</Callout>
      <Button small onClick={() => choosePlanning(studio, 'searched')}>
        {SEARCH_OFFER}
      </Button>
    </div>
  );
}

/** For a view that compares the plans at several values of `setting`. */
export function unlessTable(View: ComponentType, setting: string): ComponentType {
  return function UnlessTable(): ReactElement {
    return useIsTable() ? <UnchangingTable setting={setting} /> : <View />;
  };
}
