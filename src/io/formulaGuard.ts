// A spreadsheet runs a CSV cell that starts like a formula, unless an apostrophe stands before it.
// Text that already starts with such an apostrophe gets one more, so that reading always undoes writing.
const FORMULA = /^'*[=+\-@\t\r]/;

export function guardFormula(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}

export function unguardFormula(text: string): string {
  return text[0] === "'" && FORMULA.test(text) ? text.slice(1) : text;
}
