// A browser may refuse storage. A preference then lasts only as long as the page, which needs no warning.

export function readPreference(name: string): string | undefined {
  try {
    return localStorage.getItem(`linehaul.${name}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function writePreference(name: string, value: string): void {
  try {
    localStorage.setItem(`linehaul.${name}`, value);
  } catch {
    return;
  }
}
