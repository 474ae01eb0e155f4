import { once } from '../../engine/memoise';
import { foldText } from '../foldText';
import type { City } from './layout';

// prettier-ignore
const REGION_NAMES: Record<string, Record<string, string>> = {
  US: {
    AL: 'Alabama', AK: 'Alaska', AZ: 'Arizona', AR: 'Arkansas', CA: 'California', CO: 'Colorado', CT: 'Connecticut',
    DE: 'Delaware', DC: 'District of Columbia', FL: 'Florida', GA: 'Georgia', HI: 'Hawaii', ID: 'Idaho', IL: 'Illinois',
    IN: 'Indiana', IA: 'Iowa', KS: 'Kansas', KY: 'Kentucky', LA: 'Louisiana', ME: 'Maine', MD: 'Maryland',
    MA: 'Massachusetts', MI: 'Michigan', MN: 'Minnesota', MS: 'Mississippi', MO: 'Missouri', MT: 'Montana',
    NE: 'Nebraska', NV: 'Nevada', NH: 'New Hampshire', NJ: 'New Jersey', NM: 'New Mexico', NY: 'New York',
    NC: 'North Carolina', ND: 'North Dakota', OH: 'Ohio', OK: 'Oklahoma', OR: 'Oregon', PA: 'Pennsylvania',
    RI: 'Rhode Island', SC: 'South Carolina', SD: 'South Dakota', TN: 'Tennessee', TX: 'Texas', UT: 'Utah',
    VT: 'Vermont', VA: 'Virginia', WA: 'Washington', WV: 'West Virginia', WI: 'Wisconsin', WY: 'Wyoming',
  },
  CA: {
    AB: 'Alberta', BC: 'British Columbia', MB: 'Manitoba', NB: 'New Brunswick', NL: 'Newfoundland and Labrador',
    NS: 'Nova Scotia', NT: 'Northwest Territories', NU: 'Nunavut', ON: 'Ontario', PE: 'Prince Edward Island',
    QC: 'Quebec', SK: 'Saskatchewan', YT: 'Yukon',
  },
  AU: {
    ACT: 'Australian Capital Territory', NSW: 'New South Wales', NT: 'Northern Territory', QLD: 'Queensland',
    SA: 'South Australia', TAS: 'Tasmania', VIC: 'Victoria', WA: 'Western Australia',
  },
};

// What people write besides a country's two letters and the names that `Intl` knows.
// prettier-ignore
const COUNTRY_ALIASES: Record<string, string> = {
  US: 'usa|u s|u s a|america|united states of america', GB: 'uk|u k|gbr|great britain|england|scotland|wales|northern ireland',
  TR: 'turkey|turkiye|tur', CZ: 'czech republic|cze', NL: 'holland|the netherlands|nld', KR: 'korea|kor', AE: 'uae|are',
  RU: 'russian federation|rus', VN: 'viet nam|vnm', CI: 'ivory coast', HK: 'hong kong|hkg', MM: 'myanmar|burma',
  CA: 'can', MX: 'mex', DE: 'deu|ger', FR: 'fra', ES: 'esp', IT: 'ita', PL: 'pol', BE: 'bel', AT: 'aut', CH: 'che',
  SE: 'swe', NO: 'nor', DK: 'dnk', FI: 'fin', PT: 'prt', IE: 'irl', HU: 'hun', RO: 'rou', GR: 'grc', SK: 'svk',
  AU: 'aus', NZ: 'nzl', CN: 'chn', JP: 'jpn', IN: 'ind', ID: 'idn', BR: 'bra', AR: 'arg', CL: 'chl', CO: 'col', ZA: 'zaf',
};

const LANGUAGES = ['en', 'de', 'fr', 'es', 'it', 'pt', 'nl', 'pl', 'tr'];
const countryNames = once(() => LANGUAGES.map((language) => new Intl.DisplayNames(language, { type: 'region' })));
const wordsForCountry = new Map<string, Set<string>>();

function namesOfCountry(country: string): string[] {
  return countryNames().map((names) => names.of(country) ?? country);
}

/** Whether `folded` text names the city's country. */
export function isInCountry({ country }: City, folded: string): boolean {
  let words = wordsForCountry.get(country);
  if (!words) {
    words = new Set(
      [country, ...namesOfCountry(country), ...(COUNTRY_ALIASES[country]?.split('|') ?? [])].map(foldText),
    );
    wordsForCountry.set(country, words);
  }
  return words.has(folded);
}

/** Whether `folded` text names the city's state or province. */
export function isInRegion({ country, region }: City, folded: string): boolean {
  if (region === '') return false;
  return (
    folded.replaceAll(' ', '') === region.toLowerCase() ||
    folded === foldText(REGION_NAMES[country]?.[region] ?? region)
  );
}

const codeOfRegion = once(
  () =>
    new Map(
      Object.values(REGION_NAMES).flatMap((regions) =>
        Object.entries(regions).flatMap(([code, name]) => [code, name].map((text) => [foldText(text), code] as const)),
      ),
    ),
);

/** `TN` for `Tennessee` or `tn`; nothing for a state or a province that is not known. */
export function regionCode(text: string): string | undefined {
  return codeOfRegion().get(foldText(text));
}

/** `Texas` for `TX`, among the states and provinces of North America. */
export const regionName = (code: string): string | undefined => REGION_NAMES.US[code] ?? REGION_NAMES.CA[code];

export function isAmericanState(text: string): boolean {
  return Object.entries(REGION_NAMES.US).flat().includes(text.trim());
}

/** `Jackson, TN`, or `Lyon, France`. */
export function labelOf({ name, region, country }: City): string {
  return `${name}, ${region || namesOfCountry(country)[0]}`;
}
