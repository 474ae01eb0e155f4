import { lazy, type ReactElement } from 'react';
import { useView } from '../../state/view';

const Caption = lazy(() => import('./Caption'));

export default function WhilePresenting(): ReactElement | false {
  return useView((view) => view.presenting) && <Caption />;
}
