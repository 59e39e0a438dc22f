import type { Entity } from '../../../model/entity';
import { uniqueBy } from '../../../model/lists';
import type { FilePath, Span } from '../../../model/location';
import { NO_QUERIES } from '../../../model/query-site';
import type { FileQueries } from '../../../model/query-site';
import { getFileCode } from '../../../languages/typescript/code/file-code';
import type { FileCode } from '../../../languages/typescript/code/file-code';
import type { CallExpression } from '../../../languages/typescript/declarations';
import type { Mappings } from '../../orm';

/** Makes an ORM's `findQueries` of a class that reads one file. Of several readings of a name, the first one counts. */
export function createFindQueries<E extends Entity>(
  Finder: new (code: FileCode, mappings: Mappings<E>) => { find(): FileQueries },
): (file: FilePath, mappings: Mappings<E>) => FileQueries {
  return (file, mappings) => {
    const code = getFileCode(file, mappings.sources);
    if (!code) return NO_QUERIES;
    const { sites, names } = new Finder(code, mappings).find();
    return {
      sites: sites.toSorted((first, second) => first.location.start - second.location.start),
      names: uniqueBy(names, ({ location, owner }) => `${location.file} ${location.start} ${location.end} ${owner}`),
    };
  };
}

export function getNameSpan({ callee }: CallExpression): Span {
  return callee.kind === 'member' ? callee.nameSpan : callee;
}
