import { CircleHelp, Moon, Redo2, Sun, Undo2 } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { studio, useView, useWork, useWorkspace } from '../state/page';
import { Button, IconButton } from '../ui/Button';
import { Badge } from '../ui/layout';
import { Term } from '../ui/Term';
import { HelpDialog } from './guide/HelpDialog';
import { HeadlineFigures } from './HeadlineFigures';
import { NetworkMenu } from './NetworkMenu';
import { Parts } from '../ui/Boundary';
import { ScenarioMenu } from './ScenarioMenu';
import { HEADER_TOOLS } from './slots';
import { chooseTheme } from './theme';

export function Header(): ReactElement {
  const { baseline, synthetic } = useWorkspace();
  const presenting = useView((view) => view.presenting);
  return (
    <header className="isolate flex h-17 shrink-0 items-center gap-3 border-b px-3">
      <h1 className="shrink-0">
        <img src="icon.svg" alt="Linehaul Studio" title="Linehaul Studio" className="size-9" />
      </h1>
      <div className="flex w-52 shrink-0 flex-col items-start">
        <div className="flex max-w-full items-center gap-1 text-xs text-muted">
          {presenting ? <span className="truncate px-1.5">{baseline.name}</span> : <NetworkMenu />}
          {synthetic && (
            <Badge>
              <Term name="synthetic" />
            </Badge>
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
      <span className="mx-1.5 h-5 border-l" />
      <Parts name="A menu" parts={HEADER_TOOLS} />
      <IconButton
        icon={other === 'dark' ? Moon : Sun}
        label={`Use the ${other} theme`}
        onClick={() => chooseTheme(other)}
      />
      <IconButton icon={CircleHelp} label="Help" onClick={() => setHelping(true)} />
      {helping && <HelpDialog onClose={() => setHelping(false)} />}
    </div>
  );
}
