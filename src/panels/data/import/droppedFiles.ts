import { isClutter, TABLE_FILE } from '../../../io/fileNames';

async function filesIn(folder: FileSystemDirectoryEntry): Promise<File[]> {
  const reader = folder.createReader();
  const entries: FileSystemEntry[] = [];
  // A reader gives a folder's entries in batches, until an empty one.
  for (let count = -1; count < entries.length;) {
    count = entries.length;
    entries.push(...(await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject))));
  }
  const tables = entries.filter(({ isFile, name }) => isFile && TABLE_FILE.test(name) && !isClutter(name));
  if (tables.length === 0) throw new Error(`${folder.name} has no CSV, TSV or Excel files.`);
  return Promise.all(
    tables.map((entry) => new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject))),
  );
}

/** The files of a drop, and those directly within a dropped folder. It must be called during the event. */
export async function droppedFiles({ items }: DataTransfer): Promise<File[]> {
  const found = [...items].map((item) => {
    const entry = item.webkitGetAsEntry();
    return entry?.isDirectory ? filesIn(entry as FileSystemDirectoryEntry) : Promise.resolve(item.getAsFile() ?? []);
  });
  return (await Promise.all(found)).flat();
}
