import { replace } from '../../../model/edit';
import type { Fix } from '../../../model/edit';
import { containsOffset } from '../../../model/location';
import type { Location } from '../../../model/location';
import type { QuerySite } from '../../../model/query-site';
import { getFileCode } from '../../../languages/typescript/code/file-code';
import { getMethod } from '../../../languages/typescript/code/nodes';
import { writeFix } from '../../../languages/typescript/edits/fix-draft';
import type { TypeOrmMappings } from '../mapping/types';

const REPLACEMENTS: Readonly<Record<string, string>> = { limit: 'take', offset: 'skip' };

/** Only in a function that pages this one query, where each such call belongs to it. */
export function changeLimitToTake({ paging, location }: QuerySite, mappings: TypeOrmMappings): Fix | undefined {
  const { file, start } = paging?.location ?? location;
  const code = getFileCode(file, mappings.sources);
  const call = code?.calls.findLast((each) => containsOffset(each, start));
  const around = call && code?.findEnclosingFunction(call);
  if (!code || !around) return undefined;
  // These ignore `take` in a query with joins.
  if (
    code.calls.some(
      (each) => /^(getRaw(Many|One)|execute|stream)$/.test(getMethod(each)) && containsOffset(around, each.start),
    )
  )
    return undefined;
  const edits = code.calls.flatMap(({ callee }) =>
    callee.kind === 'member' && Object.hasOwn(REPLACEMENTS, callee.name) && containsOffset(around, callee.start)
      ? replace(file, callee.nameSpan, REPLACEMENTS[callee.name] ?? '')
      : [],
  );
  const names = [...new Set(edits.map(({ text }) => text))];
  return names.length === edits.length && names.length > 0
    ? { title: `Change to ${names.join(' and ')}`, edits }
    : undefined;
}

/** Replaces a call of `softDelete`. The parts are code. */
export function loadForSoftRemove(
  call: Location,
  { repository, key, id, relation }: Readonly<Record<'repository' | 'key' | 'id' | 'relation', string>>,
  { sources }: TypeOrmMappings,
): Fix | undefined {
  return writeFix(sources, (draft) => {
    const editor = draft.edit(call.file);
    // TypeORM 0.3 drops a plain condition whose value is undefined, and every row would then be removed.
    const equal = editor.imports.getName({ module: 'typeorm', name: 'Equal' });
    const options = `{ where: { ${key}: ${equal}(${id}) }, relations: { ${relation}: true } }`;
    editor.replace(call, `${repository}.softRemove(await ${repository}.find(${options}))`);
    return `Load ${relation} for softRemove`;
  });
}
