/** The part of an address that the gazetteer can find. `city` may be followed by a region or a country, after commas. */
export interface Town {
  readonly city: string;
  readonly state?: string;
  readonly zip?: string;
}

const AMERICAN = /^(?:.*,)? ?([^,]+?),? ([A-Z]{2})\.?(?:,? (\d{5})(?:-\d{4})?)?(?:,? (?:USA?|United States\D*))?$/;
const POSTCODE =
  /\b(?:[A-Z]{1,2}-)?\d{4,6}(?:-\d{3,4}| [A-Z]{2}\b)?|\b[A-Z]{1,2}\d[A-Z\d]? ?\d[A-Z][A-Z\d]\b|\b[A-Z]\d[A-Z] ?\d[A-Z]\d\b/g;

/** Reads `100 Dock Rd, Memphis, TN 38118` or `Hafenweg 3, 20457 Hamburg, Germany`. A street alone gives nothing. */
export function parseAddress(text: string): Town | undefined {
  if (text === '' || text.length > 300) return undefined;
  const [, town, state, zip = ''] = AMERICAN.exec(text) ?? [];
  // With no comma before it, the town cannot be told from the street; the ZIP code will do.
  if (town && (zip || !/\d/.test(town))) return { city: /\d/.test(town) ? '' : town, state, zip };
  const parts = text.split(',').map((part, at) => (at === 0 ? part : part.replace(POSTCODE, '')).trim());
  const city = parts
    .slice(parts.findLastIndex((part) => /\d/.test(part)) + 1)
    .filter(Boolean)
    .join(', ');
  return city ? { city } : undefined;
}
