import { Minus, Plus } from 'lucide-react';
import { useEffect, useMemo, useState, type ReactElement } from 'react';
import { shipmentsFromMatrix, type Network, type Position } from '../../../engine/network/network';
import { DEFAULT_PARAMETERS } from '../../../engine/network/parameters';
import type { KnownSite } from '../../../io/corrections';
import { BASEMAP_CREDIT } from '../../../map/basemap';
import { PALETTES } from '../../../map/palette';
import type { Scene } from '../../../map/scene';
import { SPOKES_ONLY } from '../../../report/maps/scenes';
import { useView } from '../../../state/page';
import { Button, IconButton } from '../../../ui/Button';
import { Dialog } from '../../../ui/Dialog';
import { quote } from '../../../wording/text';
import { LinkedMaps } from '../../compare/linkedMaps';
import { MapPane } from '../../compare/MapPane';

interface PlaceOnMapProps {
  readonly id: string;
  /** Shown for the planner to find the way by. */
  readonly known: readonly KnownSite[];
  /** Hears the coordinates, as they would be typed. */
  readonly onPlace: (coordinates: string) => void;
  readonly onClose: () => void;
}

/** Sites that lie close together would fill the view, and hide the country around them. */
const DEGREES_AROUND = 3;

const around = ({ latitude, longitude }: Position): Position[] =>
  [-DEGREES_AROUND, DEGREES_AROUND].map((degrees) => ({ latitude: latitude + degrees, longitude }));

function networkOfSites(sites: readonly KnownSite[]): Network {
  const terminals = sites.map((site) => ({ ...site, timezone: 'UTC' }));
  return { name: '', terminals, hubs: [], shipments: shipmentsFromMatrix([], 0), parameters: DEFAULT_PARAMETERS };
}

/** Places a site of an import with a click, among those that have a position. */
export default function PlaceOnMapDialog({ id, known, onPlace, onClose }: PlaceOnMapProps): ReactElement {
  const theme = useView((view) => view.theme);
  const [linked] = useState(() => new LinkedMaps());
  const [position, setPosition] = useState<Position>();
  const network = useMemo(() => networkOfSites(known), [known]);
  const scene = useMemo((): Scene => {
    const marks = position && [{ position, label: id, colour: PALETTES[theme].ink, radius: 6, filled: true }];
    return { network, layers: SPOKES_ONLY, overlays: [{ marks }] };
  }, [network, position, id, theme]);
  useEffect(() => linked.frame(known.flatMap(around)), [linked, known]);
  const coordinates = position && `${position.latitude.toFixed(3)}, ${position.longitude.toFixed(3)}`;

  const footer = (
    <>
      <IconButton icon={Plus} label="Zoom in" onClick={() => linked.zoomBy(1)} />
      <IconButton icon={Minus} label="Zoom out" onClick={() => linked.zoomBy(-1)} />
      <span className="mr-auto text-[10px] text-muted">{BASEMAP_CREDIT}</span>
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" disabled={!coordinates} onClick={() => coordinates && onPlace(coordinates)}>
        Place it here
      </Button>
    </>
  );
  return (
    <Dialog title={`Place ${quote(id)}`} size="large" onClose={onClose} footer={footer}>
      <div className="flex h-115 overflow-hidden rounded-md border">
        <MapPane
          linked={linked}
          scene={scene}
          name="Sites placed so far"
          detail={coordinates ?? 'Click where it is'}
          onPick={setPosition}
        />
      </div>
    </Dialog>
  );
}
