import { ArrowLeftRight } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import { useView } from '../../state/page';
import { IconButton } from '../../ui/Button';
import { Select } from '../../ui/fields';
import { goToShipment, type ShownPlan } from './shownPlan';

/** Choosing an origin and a destination selects their shipment. */
export function ShipmentFinder({ shown }: { readonly shown: ShownPlan }): ReactElement {
  const { terminals } = shown.network;
  const selection = useView((state) => state.selection);
  const [draft, setDraft] = useState({ from: '', to: '' });
  const { from, to } = selection?.kind === 'shipment' ? selection : draft;
  const choices = useMemo(() => {
    const { compare } = new Intl.Collator();
    return terminals
      .map(({ id, name }) => ({ value: id, label: name }))
      .sort((one, other) => compare(one.label, other.label));
  }, [terminals]);

  const choose = (ends: typeof draft): void => {
    setDraft(ends);
    const [origin, destination] = [ends.from, ends.to].map((id) =>
      terminals.findIndex((terminal) => terminal.id === id),
    );
    if (origin >= 0 && destination >= 0) goToShipment(shown, origin, destination);
  };
  const end = (label: string, value: string, onChange: (id: string) => void): ReactElement => (
    <Select
      aria-label={label}
      value={terminals.some(({ id }) => id === value) ? value : ''}
      choices={[{ value: '', label: `${label}…`, disabled: true }, ...choices]}
      onChange={onChange}
      className="flex-1"
    />
  );
  return (
    <div className="flex items-center gap-1">
      {end('Origin', from, (id) => choose({ from: id, to }))}
      <IconButton
        icon={ArrowLeftRight}
        label="Swap origin and destination"
        onClick={() => choose({ from: to, to: from })}
      />
      {end('Destination', to, (id) => choose({ from, to: id }))}
    </div>
  );
}
