/** One state after a comma, or the several of a metropolitan area, with any remark in brackets after them. */
const STATES = /(, [A-Z]{2}|,? [A-Z]{2}(-[A-Z]{2})+( \([^()]*\))?)$/;

/** "Memphis" for "Memphis, TN" or "Memphis TN-MS-AR (TN Part)": for the map, which shows the state, and for sentences. */
export const withoutStates = (name: string): string => name.replace(STATES, '') || name;
