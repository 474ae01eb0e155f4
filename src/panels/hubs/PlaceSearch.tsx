import { useEffect, useState, type ReactElement } from 'react';
import type { Place } from '../../io/gazetteer/gazetteer';
import { placeFault, placeFaultWords } from '../../state/gestures/placeFault';
import { pageGazetteer, studio } from '../../state/page';
import { Button } from '../../ui/Button';
import { Input } from '../../ui/fields';
import { bringIntoView } from '../../ui/layout';
import { messageOf } from '../../wording/text';

interface PlaceSearchProps {
  readonly label: string;
  /** What choosing a place does, to go before its name: "Add a hub at". */
  readonly action: string;
  /** Only places where a hub may stand are offered. */
  readonly forHub?: boolean;
  readonly onPick: (place: Place) => void;
}

const MOST_MATCHES = 5;

interface Found {
  readonly places?: readonly Place[];
  /** Why there are none. */
  readonly fault?: string;
}

async function placesFor(text: string, forHub?: boolean): Promise<Found> {
  const matches = await (await pageGazetteer()).search(text, MOST_MATCHES);
  if (matches.length === 0)
    return { fault: 'No such place was found. Try “Jackson, TN”, “Lyon, France” or “35.6, -88.8”.' };
  const { study } = studio.results.current;
  const faults = forHub ? await Promise.all(matches.map((place) => placeFault(studio, study, place))) : [];
  const places = matches.filter((_, at) => !faults[at]);
  return places.length > 0 || !faults[0] ? { places } : { fault: placeFaultWords(matches[0], faults[0]) };
}

/** Finds a place as it is typed. Enter takes the first match. */
export function PlaceSearch({ label, action, forHub, onPick }: PlaceSearchProps): ReactElement {
  const [text, setText] = useState('');
  const [found, setFound] = useState<Found & { text: string }>();
  useEffect(() => {
    if (text.trim().length < 2) return;
    let isLatest = true;
    placesFor(text, forHub).then(
      (answer) => isLatest && setFound({ text, ...answer }),
      (error: unknown) => isLatest && setFound({ text, fault: `Places could not be looked up: ${messageOf(error)}` }),
    );
    return () => {
      isLatest = false;
    };
  }, [text, forHub]);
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
          placesFor(text, forHub).then(
            (answer) => pick(answer.places?.[0]),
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
      <output
        key={found?.text}
        ref={found?.text === text ? bringIntoView : undefined}
        className="scroll-mb-3 text-xs text-muted"
      >
        {fault}
      </output>
    </div>
  );
}
