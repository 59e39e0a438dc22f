import type { FilePath } from '../../model/location';
import { joinPath, listAncestors } from '../../languages/directories';
import type { Sources } from '../../languages/sources';

/** How many folders above the project may hold its repository. */
const MAX_HEIGHT = 2;
const MAX_DEPTH = 4;
const MAX_FOLDERS = 2000;
/** A name with a dot is a file, or a hidden folder. */
const SKIPPED = /\.|^(node_modules|dist|build|coverage|public|tests?)$/;

/** The migrations that are kept as SQL files, as for Flyway, in the project or in another package of its repository. */
export function listSqlMigrations(root: FilePath, sources: Sources): readonly FilePath[] {
  return sources.cache.get('sql migrations', root, () => {
    const above = listAncestors(root).slice(0, MAX_HEIGHT + 1);
    const has = (name: string) => (folder: FilePath) => sources.namesIn(folder).includes(name);
    const top = above.find(has('.git')) ?? above.findLast(has('package.json'));
    const folders = top ? [{ folder: top, depth: 0, isInMigrations: false }] : [];
    const files: FilePath[] = [];
    for (const { folder, depth, isInMigrations } of folders) {
      for (const name of sources.namesIn(folder)) {
        const path = joinPath(folder, name);
        if (isInMigrations && name.endsWith('.sql')) files.push(path);
        else if (depth < MAX_DEPTH && folders.length < MAX_FOLDERS && !SKIPPED.test(name))
          folders.push({
            folder: path,
            depth: depth + 1,
            isInMigrations: isInMigrations || /migrat|flyway/i.test(name),
          });
      }
    }
    return files;
  });
}
