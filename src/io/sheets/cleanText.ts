const PLAIN = /^[!-~]+(?: [!-~]+)*$/;

/** A cell's text as it is kept: accents composed, invisible characters gone, and single spaces inside only. */
export function cleanText(raw: string): string {
  if (PLAIN.test(raw)) return raw;
  return raw
    .normalize('NFC')
    .replace(/\s+/g, ' ')
    .replace(/[\p{Cc}\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufffe\uffff]/gu, '')
    .replace(/ {2,}/g, ' ')
    .trim();
}
