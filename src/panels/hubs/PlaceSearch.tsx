import { useEffect, useState, type ReactElement } from 'react';
import type { Place } from '../../io/gazetteer/gazetteer';
import { pageGazetteer } from '../../state/page';
import { Button } from '../../ui/Button';
import { Input } from '../../ui/fields';
import { messageOf } from '../../wording/text';
import { bringIntoView } from '../../ui/layout';

interface PlaceSearchProps {
  readonly label: string;
  /** What choosing a place does, to go before its name: "Add a hub at". */
  readonly action: string;
  readonly onPick: (place: Place) => void;
}

const MOST_MATCHES = 5;

const placesFor = async (text: string): Promise<Place[]> => (await pageGazetteer()).search(text, MOST_MATCHES);

/** Finds a place as it is typed. Enter takes the first match. */
export function PlaceSearch({ label, action, onPick }: PlaceSearchProps): ReactElement {
  const [text, setText] = useState('');
  const [found, setFound] = useState<{ text: string; places?: readonly Place[]; fault?: string }>();
  useEffect(() => {
    if (text.trim().length < 2) return;
    let isLatest = true;
    placesFor(text).then(
      (places) => isLatest && setFound({ text, places }),
      (error: unknown) => isLatest && setFound({ text, fault: `Places could not be looked up: ${messageOf(error)}` }),
    );
    return () => {
      isLatest = false;
    };
  }, [text]);
  const { places, fault } = found?.text === text ? found : { places: undefined, fault: undefined };
  const pick = (place: Place | undefined): void => {
    if (!place) return;
    setText('');
    onPick(place);
  };
  return (
    <div className="flex flex-col gap-1">
      <Input
        type="search"
        aria-label={label}
        placeholder="City, ZIP code, or latitude and longitude"
        value={text}
        onChange={(event) => setText(event.target.value)}
        // A failed look-up is told by the effect above.
        onKeyDown={(event) =>
          event.key === 'Enter' &&
          placesFor(text).then(
            ([first]) => pick(first),
            () => {},
          )
        }
      />
      {places?.map((place) => (
        <Button
          key={`${place.label} ${place.latitude}`}
          small
          variant="quiet"
          className="justify-start! font-normal!"
          onClick={() => pick(place)}
        >
          <span className="truncate">
            <span className="text-muted">{action}</span> {place.label}
          </span>
        </Button>
      ))}
      <output key={found?.text} ref={places && bringIntoView} className="scroll-mb-3 text-xs text-muted">
        {fault ??
          (places?.length === 0 && 'No such place was found. Try “Jackson, TN”, “Lyon, France” or “35.6, -88.8”.')}
      </output>
    </div>
  );
}
