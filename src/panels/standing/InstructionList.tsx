import type { Network } from '../../engine/network/network';
import type { Instruction } from '../../engine/standing/instructions';
import { useMapOverlay } from '../../map/liveScene';
import { instructionsOverlay } from '../../map/tableOverlays';
import { studio, useView } from '../../state/page';
import { formatNumber } from '../../wording/numbers';
import { instructionWords } from '../../wording/table';
import { LinkButton } from '../loads/parts';
import { useMemo, useState, type ReactElement, type ReactNode } from 'react';

interface ListProps<Item extends Instruction> {
  readonly label: string;
  readonly network: Network;
  readonly earlier: Network;
  readonly instructions: readonly Item[];
  /** Beneath an instruction's words. */
  readonly children: (instruction: Item) => ReactNode;
}

const PAGE = 20;

/** Changes to a standing plan in the dock's words. Picking one shows it on the map. */
export function InstructionList<Item extends Instruction>({
  label,
  network,
  earlier,
  instructions,
  children,
}: ListProps<Item>): ReactElement {
  const [chosen, choose] = useState<Item>();
  const [count, setCount] = useState(PAGE);
  const theme = useView((view) => view.theme);
  const picked = instructions.find((each) => each === chosen);
  useMapOverlay(
    useMemo(() => picked && instructionsOverlay(network, earlier, [picked], theme), [picked, network, earlier, theme]),
  );
  const toggle = (instruction: Item): void => {
    choose(instruction === picked ? undefined : instruction);
    studio.view.select(undefined);
  };
  return (
    <>
      <ol aria-label={label} className="-mx-2 flex flex-col">
        {instructions.slice(0, count).map((instruction, index) => (
          <li
            key={index}
            className={`flex gap-2 rounded-md px-2 py-1.5 ${instruction === picked ? 'bg-accent-soft' : ''}`}
          >
            <span className="w-4 shrink-0 text-right text-muted tabular-nums">{index + 1}</span>
            <div className="min-w-0 flex-auto">
              <button
                type="button"
                aria-pressed={instruction === picked}
                onClick={() => toggle(instruction)}
                className="text-left hover:text-accent"
              >
                {instructionWords(network, instruction, earlier)}
              </button>
              <div className="flex min-h-5 items-center gap-1 text-xs text-muted">{children(instruction)}</div>
            </div>
          </li>
        ))}
      </ol>
      {instructions.length > count && (
        <LinkButton onClick={() => setCount(count + 5 * PAGE)}>
          Show more of the {formatNumber(instructions.length)}
        </LinkButton>
      )}
    </>
  );
}
