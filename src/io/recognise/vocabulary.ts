// What people call each column. A field's patterns run from the surest to the loosest.
import { cubeUnitIn, wordsOf } from '../units';
import { endField, ENDS, PLACE_FIELDS, type End, type Field, type PlaceField } from './fields';

/** The lower its rank, the surer. */
export interface Meaning {
  readonly field: Field;
  readonly rank: number;
}

/** From this rank on, a header only resembles the field, and the cells below it have to bear that out. */
export const LOOSE = 5;

/** Matches a whole header with its spaces taken out, so that `Sort cost`, `sort_cost` and `SORTCOST` are alike. */
const whole = (pattern: string): RegExp => new RegExp(`^(?:${pattern})$`);
const word = (pattern: string): RegExp => new RegExp(`\\b(?:${pattern})\\b`);

const SITE =
  '(?:terminal|term|site|location|loc|node|facility|depot|station|airport|branch|warehouse|servicecent(?:er|re)|cent(?:er|re)|dc|place|point|zone|region|stop|customer|store|plant|standort|niederlassung|sube|agence|sucursal|filiale)s?';
/** Too short to be looked for within a longer word. */
const SERVICE_CENTRE = '(?:sc|svcctr)';
const HUB = '(?:hub|sort(?:ing|ation)?cent(?:er|re)|breakbulk|crossdock)s?';
const ID = '(?:id|code|cd|key|identifier|abbr|abbreviation|kod|kodu|codigo|codice|kurzel|sic|iata|plaka|plakano)';
const NUMBER = '(?:no|nr|nbr|num|number|nummer|numero|ref|reference)';
const NAME = '(?:name|nom|nombre|nome|naam|nazwa|ad|adi|isim|bezeichnung|label|title|description|desc|название|名称)';
const ANY = `(?:${SITE}|${HUB}|geo|gps|city|centroid)?`;
const DEGREES = '(?:deg|degrees?|dd|decimal|wgs84|coord|coordinate)*';
const PER_DAY = '(?:perday|aday|daily|day)?';
const CITY =
  '(?:city|town|municipality|locality|stadt|ort|ville|ciudad|cidade|citta|plaats|miasto|sehir|il|город|城市)';

interface Patterns {
  readonly whole: readonly RegExp[];
  readonly words?: readonly RegExp[];
}

const patterns = (wholes: string[], words: RegExp[] = []): Patterns => ({ whole: wholes.map(whole), words });

// prettier-ignore
const PLACE: Record<PlaceField, Patterns> = {
  id: patterns([`(?:${SITE})?${ID}|${ID}(?:du|de)?${SITE}|${SITE}${NUMBER}`, `${HUB}(?:${ID}|${NUMBER})|${CITY}${ID}`, `${SITE}|${SERVICE_CENTRE}`, HUB, NUMBER], [/^(?!(zip|post|postal|state|area|item|order|currency)\b)\w+( \w+)? (id|code)$/]),
  name: patterns([`(?:${SITE})?${NAME}|${NAME}(?:du|de)?${SITE}`, `${HUB}${NAME}`, SITE, HUB], [/^(?!(city|town|state|country|contact|manager|item|product)\b)\w+( \w+)? name$/]),
  latitude: patterns([`${ANY}(?:lat|latitude|lattitude|latitud|latitudine|breite|breitengrad|enlem|широта|纬度)${DEGREES}n?`, `${ANY}(?:coord)?y${DEGREES}`], [word('lat|latitude')]),
  longitude: patterns([`${ANY}(?:lon|lng|long|longitude|longtitude|longitud|longitudine|lange|laenge|langengrad|laengengrad|boylam|долгота|经度)${DEGREES}e?`, `${ANY}(?:coord)?x${DEGREES}`], [word('lon|lng|longitude')]),
  coordinates: patterns([`${ANY}(?:coordinates|coords|lat(?:itude)?(?:lng|lon|long|longitude)|position|koordinaten)|gps|geolocation`]),
  city: patterns([`(?:${SITE})?${CITY}${NAME}?|city(?:and)?(?:state|st|country)`, 'metro|market']),
  state: patterns([`(?:${SITE})?(?:state|st|province|prov|stateprovince|stateprov|bundesland|estado)(?:${NAME}|code|abbr)?`]),
  country: patterns([`(?:${SITE})?(?:country|nation|land|pays|pais|ulke)${NAME}?`, 'country(?:code|iso)|iso2?']),
  zip: patterns([`(?:${SITE})?(?:[35]|three|five)?(?:digits?|dig|d)?(?:zip|postcode|postal|zippostal|plz|codepostal)(?:code|cd)?(?:[35](?:digits?|dig|d)?|prefix|area|zone)?`]),
  address: patterns([`(?:${SITE})?(?:full|street|postal)?(?:address|addr|adresse|anschrift|direccion|indirizzo|adres)`]),
};

// prettier-ignore
const OF_SITES: Partial<Record<Field, Patterns>> = {
  timezone: patterns(['timezone(?:name|id)?|tz|tzid|ianatimezone|zeitzone|utcoffset']),
  load_doors: patterns(['(?:numberof|noof|num)?(?:load|loading|dock|outbound)?(?:doors?|docks|bays)(?:count)?|tore']),
  current_hub: patterns([`(?:current|assigned|home|parent|serving|existing|primary|default|todays|linked|mother|reportsto|aktueller|zugeordneter)${HUB}(?:${ID}|${NAME})?|${HUB}(?:assignment|today|assigned|current|actuel|actual)|assignedto|servedby`, `${HUB}(?:${ID}|${NUMBER})?`, `${HUB}${NAME}`]),
  role: patterns([`is${HUB}|${HUB}flag|(?:${SITE})?role`, `(?:${SITE})?(?:type|kind|category|class|function|typ|tipo|layer)`, HUB]),
  sort_capacity: patterns([`(?:daily|max)?(?:sort|sorting|sortation|hub|transfer|breakbulk|crossdock)cap(?:acity)?(?:packages|lbs?|kgs?)?${PER_DAY}`, `(?:daily|max)?(?:capacity|throughput|kapazitat|capacite|capacidad|kapasite)(?:packages)?${PER_DAY}`]),
  sort_cost: patterns(['(?:unit)?(?:sort|sorting|sortation|handling)(?:cost|rate)s?(?:(?:per)?(?:package|pkg|parcel|unit|piece|pallet|kg))?(?:usd|eur)?|sortierkosten(?:(?:je|pro)paket)?', 'cost(?:per)?(?:sort|package|pkg|parcel|unit|piece)|persort|(?:variable|unit)cost']),
  sort_hours: patterns(['(?:hub)?(?:sort|sorting|sortation|transfer)(?:hours|hrs)|hours(?:per|to)sort']),
  terminal: patterns([`(?:in|at|host|colocated)?terminal(?:${ID})?|(?:in)?building|colocated(?:with)?`]),
  cut_time: patterns(['(?:outbound|linehaul|origin)?cut(?:off)?(?:time)?|annahmeschluss']),
  due_time: patterns(['(?:inbound|linehaul|arrival)?due(?:time|by)?|duein']),
  fixed_cost: patterns([`(?:daily)?(?:hub)?fixed(?:hub|daily)?costs?(?:usd|eur)?${PER_DAY}|fixkosten`]),
};

const COUNT_OF = '(?:total|sumof|numberof|noof|num|n|avg|average|daily)*';
const PACKAGES = 'packages?|pkgs?|parcels?|pakete|colis|paquetes|paket|koli';
const PIECES =
  'pieces|pcs|quantity|qty|volumes?|vol|flows?|demand|freight|units|cartons|boxes|cases|items|pallets?|plts|skids|menge|anzahl|paletten|quantite|cantidad|quantidade|quantita|aantal|adet|miktar|количество|数量';
const OTHER_FREIGHT =
  'shipments|sendungen|consignments|weight|wt|wgt|kgs?|lbs?|pounds|tonnes?|tons?|tonnage|gewicht|poids|peso|loads?|trips|count|orders|traffic|cbm|desi';
const DISTANCE =
  'miles?|mi|mileage|meilen|millas|kms?|kilomet\\w*|met(?:er|re)s|distances?|dist|entfernung|distanz|distancia|distanza|afstand|mesafe|uzaklik';
/** A header with one of these is about something other than an amount of freight or a distance. */
const OTHER_MEASURE = word(
  'costs?|price|rates?|charges?|revenue|id|code|class|type|date|time|hours?|minutes?|share|ratio|pct|percent|layer|per (?:mile|km)|min|minimum|max|maximum|limit|capacity|breaks?|threshold',
);

// prettier-ignore
const OF_PAIRS: Partial<Record<Field, Patterns>> = {
  packages: patterns([`${COUNT_OF}(?:${PACKAGES})(?:count|qty|volume)?${PER_DAY}`, `${COUNT_OF}(?:${PIECES})(?:count)?${PER_DAY}`, `${COUNT_OF}(?:${OTHER_FREIGHT})(?:count)?${PER_DAY}`], [word(PACKAGES), word(PIECES), word(OTHER_FREIGHT)]),
  distance: patterns([`(?:road|driving)?(?:${DISTANCE})(?:in)?(?:${DISTANCE}|m)?`, 'length'], [word(DISTANCE)]),
  value: patterns(['values?|amount|total|wert|valor|valeur|n']),
  deviation: patterns([`(?:${PACKAGES}|weight)?(?:(?:standard|std?)?dev(?:iation)?|sigma|sd)`]),
  unit: patterns(['units?|uom|unitofmeasure|einheit']),
  shipment: patterns([`(?:shipment|consignment|sendungs?|pro|tracking|waybill|[hm]?awb|bol|bl)(?:${ID}|${NUMBER})?`, `(?:order|load|trip|manifest|parcel|package|booking|freightbill|billoflading|docket|connote)(?:${ID}|${NUMBER})?|(?:bill|frachtbrief|lieferschein)(?:${ID}|${NUMBER})`]),
  leg: patterns([`(?:leg|segment|hop|etappe|teilstrecke)(?:${ID}|${NUMBER}|seq|sequence|index|order)?`]),
};

const STOP = `(?:${SITE}|${SERVICE_CENTRE}|${HUB}|sic|break)?(?:${ID}|${NAME})?`;

// prettier-ignore
const OF_LOAD_PLANS: Partial<Record<Field, Patterns>> = {
  origin: patterns([`(?:at|current(?=.)|curr(?=.)|loading(?=.)|loadat|loadedat|loadfrom|freightat|onhandat|build(?:at|ing))${STOP}`, `(?=.)${STOP}`]),
  destination: patterns([`(?:final|ultimate|ult|freight|shipment|end)(?:destination|dest|dst)${STOP}|(?:final|for|freightfor|boundfor)${STOP}`]),
  next: patterns([`(?:primary|default|planned)?next(?:hop|leg|sort|load|loadto|dest|destination|transfer|handling)?${STOP}|(?:primary|default|planned)?(?:load(?:s|ed)?|route|send|forward|transfer|flows?|goes|move)to${STOP}|(?:load|trailer)(?:dest|destination)${STOP}|unload(?:at)?${STOP}|(?:load|transfer)point|nachste[rs]?(?:halt|hub|ziel)`, `to${STOP}`]),
  via: patterns([`(?:via|through|thru|relay(?:ed)?(?:at|via)?|passing)${STOP}s?|relays|uber`]),
  locked: patterns(['(?:is|row)?(?:lock(?:ed)?|fixed|frozen|pinned|mandatory)(?:flag|yn)?']),
};

const TRUCKS =
  '(?:(?:truck|tractor)(?:trips|moves|runs)|trucks?|schedules?|scheds?|dispatches|tractors|runs|moves|departures|fahrten|touren|lkws?|camions|camiones|viajes|viaggi|ritten)';
/** These count freight too. */
const TRIPS = '(?:trips|loads)';
const SPEND =
  '(?:linehaul|lh|truck|carrier|transport(?:ation)?|fracht)?(?:costs?|spend|expenses?|pay|dollars|kosten|couts?|costes?|costos?)(?:amount|amt)?(?:usd|eur|gbp|cad)?';
const counted = (kind: string, what: string): string =>
  `(?:sumof|numberof|noof|num|avg|average|mean|daily|actual|anzahl|nombrede|nb)*(?:${kind}${what}|${what}${kind})(?:count|run|ran|dispatched)?${PER_DAY}`;

// prettier-ignore
const OF_ACTUALS: Partial<Record<Field, Patterns>> = {
  trucks: patterns([counted('total', TRUCKS), counted('(?:linehaul)?', TRUCKS), counted('(?:loaded|full)', TRUCKS), counted('total', TRIPS), counted('', TRIPS), `${counted('(?:loaded|full)', TRIPS)}|loaded`]),
  empty_trucks: patterns([counted('(?:empty|deadhead|mt)', `(?:${TRUCKS}|${TRIPS})`), 'empty|empties|deadheads?']),
  cost: patterns([counted('total', SPEND), counted('', SPEND), counted('loaded', SPEND), 'amount(?:paid)?|paid']),
  empty_cost: patterns([counted('(?:empty|deadhead)', SPEND)]),
};

const END_WORDS: Record<End, string> = {
  origin:
    'origins?|originating|sending|orig|org|ori|from|source|src|sender|shipper|shpr|consignor|start|pu|pickup|pick up|ship from|departure|exporter|o|von|quelle|absender|versender|origine|origen|origem|depart|desde|de|van|cikis|kaynak|nereden|откуда|起点',
  destination:
    'destinations?|receiving|dest|dst|des|to|target|sink|recipient|receiver|consignee|cnee|cons|end|del|deliv|delivery|dropoff|drop off|ship to|arrival|importer|d|nach|ziel|empfanger|empfaenger|destino|destinazione|arrivee|hasta|vers|naar|varis|hedef|nereye|куда|终点',
};
/** Surer than `source` or `start`, which may be about something else. */
const PLAIN_END = word('origin|destination|from|to');
const END_PATTERNS = ENDS.map((end) => ({
  end,
  apart: word(END_WORDS[end]),
  joined: new RegExp(`^(?:${END_WORDS[end]})(?=${ID}$|${NAME}$|lat|lon|lng|zip|city|state|country|[xy]$|${SITE})`),
}));

function ranked(known: Partial<Record<Field, Patterns>>, header: string, loosely = true): Meaning[] {
  // What stands in brackets is a unit or a remark, unless it is all that there is.
  const compact = [header.replace(/[([].*?([)\]]|$)/g, ' '), header].map((text) => wordsOf(text).replaceAll(' ', ''));
  const words = wordsOf(header);
  return (Object.entries(known) as [Field, Patterns][]).flatMap(([field, { whole: wholes, words: loose = [] }]) => {
    const sure = wholes.findIndex((pattern) => compact.some((text) => pattern.test(text)));
    const like = loosely ? loose.findIndex((pattern) => pattern.test(words)) : -1;
    return sure >= 0 ? [{ field, rank: sure }] : like >= 0 ? [{ field, rank: LOOSE + like }] : [];
  });
}

export function meaningsInSiteTable(header: string): Meaning[] {
  return [...ranked(PLACE, header.replace(/(?<=\p{L}) ?#$/u, ' number')), ...ranked(OF_SITES, header)];
}

/** Its ends are also those of any table of pairs, but less surely. */
export function meaningsInLoadPlan(header: string): Meaning[] {
  const asEnds = meaningsInPairTable(header).flatMap(({ field }) => {
    const end = ENDS.find((one) => field === one || field === `${one}_name`);
    return end ? [{ field: end, rank: /^to\b/.test(wordsOf(header)) ? 0.9 : 0.5 }] : [];
  });
  return [...ranked(OF_LOAD_PLANS, header), ...asEnds];
}

export function meaningsInActuals(header: string): Meaning[] {
  const isRate = /\bper (?!day|week|month|year)|\/ ?(?!day|week|month|year)\p{L}/iu.test(header);
  return isRate
    ? []
    : ranked(
        OF_ACTUALS,
        header.replace(/\bper \w+|\/ ?\w+/i, '').replace(/^(total|linehaul|lh) ?\(?[$€£]\)?$/i, '$1 cost'),
      );
}

/** Such as `Cost per Truck`. */
export const isCostOfOneTruck = (header: string): boolean =>
  /^(avg |average )?(cost|rate) (per |a )?(truck|trip|schedule|dispatch|load|run)\b/.test(wordsOf(header));

/** Whether a header of trucks could not head an amount of freight. */
export const countsOnlyTrucks = (header: string): boolean => new RegExp(TRUCKS).test(wordsOf(header));

/** Such as `Cube`, `CBM` or `Volume (m³)`. A bare `Volume` is an amount of freight. */
function isHeadedAsCube(header: string): boolean {
  const words = wordsOf(header);
  if (OTHER_MEASURE.test(words) || /\b(per|density|capacity|max|trailer|util\w*|lbs?|kgs?)\b/.test(words)) return false;
  return /\b(cube|cubage|cubic)\b/.test(words) || !!cubeUnitIn(header);
}

/** The ends that a text mentions, in the order in which it does. */
export function endsIn(text: string): End[] {
  const words = wordsOf(text);
  return END_PATTERNS.filter(({ apart }) => apart.test(words))
    .sort((first, second) => words.search(first.apart) - words.search(second.apart))
    .map(({ end }) => end);
}

/** What a header says besides the end that it names: `market` for `Origin Market`. */
export function besidesEnd(header: string, end: End): string | undefined {
  const { apart } = END_PATTERNS[ENDS.indexOf(end)];
  const words = wordsOf(header);
  return apart.test(words) && !OTHER_MEASURE.test(words) ? words.replace(apart, '').trim() : undefined;
}

export function meaningsInPairTable(header: string): Meaning[] {
  const words = wordsOf(header);
  const ofEnds = END_PATTERNS.flatMap(({ end, apart, joined }): Meaning[] => {
    // `city 1` and `lat2` number the ends.
    const numbered = end === 'origin' ? / ?1$| a$/ : / ?2$| b$/;
    const pattern = [apart, joined, numbered].find((one) => one.test(words));
    if (!pattern) return [];
    const rest = words
      .replace(pattern, ' ')
      .replace(new RegExp(`${apart.source}|\\b(de|du|d|of)\\b`, 'g'), ' ')
      .trim();
    const bare = rest === '' || wordsOf(header.replace(/[([].*/, '')).replace(pattern, '') === '';
    if (bare && pattern !== numbered)
      return [
        { field: end, rank: PLAIN_END.test(words) ? 1 : 1.5 },
        { field: `${end}_name`, rank: 3 },
      ];
    return ranked(PLACE, rest, pattern === apart).map(({ field, rank }) => ({
      field: endField(end, PLACE_FIELDS.find((place) => place === field) ?? 'id'),
      rank: pattern === numbered ? rank + 2 : rank,
    }));
  });
  const cube: Meaning[] = isHeadedAsCube(header) ? [{ field: 'cube', rank: -1 }] : [];
  return [...ofEnds, ...cube, ...ranked(OF_PAIRS, header, ofEnds.length === 0 && !OTHER_MEASURE.test(words))];
}

const TOTAL =
  /^(?:(?:grand|sub|overall|row|column) ?)?(?:totals?|sum|summe|gesamt\w*|(?:genel )?toplam|totale|totaal|total general|somme|suma|razem|итого|всего|合计|合計|总计)(?: (?:of )?[a-z]+)?$| (?:(?:sub ?)?total|ergebnis)$/;

/** `Total`, `Grand total`, `T1 Total`, `Total (72 lanes)`, and the `All` of a pivot table. */
export function isTotalLabel(text: string): boolean {
  return text === 'All' || (text.length < 80 && TOTAL.test(wordsOf(text.replace(/(?<=\S) \(\d[^)]*\)$/, ''))));
}
