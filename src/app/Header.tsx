import { CircleHelp, Moon, Redo2, Search, Sun, Undo2 } from 'lucide-react';
import { lazy, useState, type ReactElement } from 'react';
import { showDataDialog } from '../panels/data/dataDialogs';
import { studio, useView, useWork, useWorkspace } from '../state/page';
import { placeholderKind } from '../state/work/placeholders';
import { Boundary } from '../ui/Boundary';
import { Button, IconButton } from '../ui/Button';
import { Badge } from '../ui/layout';
import { Term } from '../ui/Term';
import { HelpDialog } from './guide/HelpDialog';
import { HeadlineFigures } from './HeadlineFigures';
import { NetworkMenu } from './NetworkMenu';
import { ScenarioMenu } from './ScenarioMenu';
import { chooseTheme } from './theme';

const PresentTools = lazy(() => import('../panels/present/PresentTools'));

export function Header(): ReactElement {
  const workspace = useWorkspace();
  const { baseline, synthetic } = workspace;
  const placeholders = placeholderKind(workspace);
  const presenting = useView((view) => view.presenting);
  return (
    <header className="isolate flex min-h-17 shrink-0 items-center gap-x-3 border-b px-3 max-[1270px]:flex-wrap max-[1270px]:py-1.5">
      <h1 className="shrink-0">
        <img src="icon.svg" alt="Linehaul Studio" title="Linehaul Studio" className="size-9" />
      </h1>
      <div className="flex w-56 min-w-44 shrink-[1000] flex-col items-start max-[1270px]:flex-auto min-[1500px]:w-80">
        <div className="flex max-w-full items-center gap-1 text-xs text-muted">
          {presenting ? <span className="truncate px-1.5">{baseline.name}</span> : <NetworkMenu />}
          {synthetic && (
            <Badge>
              <Term name="synthetic" />
            </Badge>
          )}
          {placeholders && (
            <button
              type="button"
              className="shrink-0 rounded bg-warning-soft px-1.5 py-px text-[11px] font-medium text-warning"
              onClick={() => showDataDialog('figures')}
            >
              placeholder {placeholders}
            </button>
          )}
        </div>
        <ScenarioMenu />
      </div>
      <HeadlineFigures />
      {presenting ? (
        <Button variant="quiet" onClick={() => useView.setState({ presenting: false, shownFactor: undefined })}>
          Stop presenting
        </Button>
      ) : (
        <Tools />
      )}
    </header>
  );
}

function Tools(): ReactElement {
  const undoing = useWork(({ past }) => past.at(-1)?.label);
  const redoing = useWork(({ future }) => future.at(-1)?.label);
  const [helping, setHelping] = useState(false);
  const other = useView(({ theme }) => (theme === 'dark' ? 'light' : 'dark'));
  return (
    <div className="flex shrink-0 items-center gap-0.5">
      <IconButton
        icon={Undo2}
        label={undoing ? `Undo: ${undoing}` : 'Undo'}
        disabled={!undoing}
        onClick={() => studio.work.undo()}
      />
      <IconButton
        icon={Redo2}
        label={redoing ? `Redo: ${redoing}` : 'Redo'}
        disabled={!redoing}
        onClick={() => studio.work.redo()}
      />
      <IconButton
        icon={Search}
        label="Find a site, a lane or an action (Ctrl+K)"
        onClick={() => showDataDialog('find')}
      />
      <IconButton
        icon={other === 'dark' ? Moon : Sun}
        label={`Use the ${other} theme`}
        onClick={() => chooseTheme(other)}
      />
      <IconButton icon={CircleHelp} label="Help" onClick={() => setHelping(true)} />
      <Boundary name="The Present menu">
        <PresentTools />
      </Boundary>
      {helping && <HelpDialog onClose={() => setHelping(false)} />}
    </div>
  );
}
