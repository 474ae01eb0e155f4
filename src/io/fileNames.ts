/** The files of a folder that are worth opening. */
export const TABLE_FILE = /\.(csv|tsv|tab|txt|dat|xls\w?|ods|gz|zip|linehaul)$/i;

/** What a folder or an archive holds besides the planner's files: hidden ones, and Excel's locks. */
export function isClutter(path: string): boolean {
  return /(^|\/)(\.|~\$|__MACOSX\/|Thumbs\.db$|desktop\.ini$)|\/$/i.test(path);
}
