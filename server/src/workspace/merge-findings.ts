// Code such as a mapper has many callers, and each may need a fix of its own for one harmful line.
import type { Fix, TextEdit } from '../model/edit';
import { uniqueBy } from '../model/lists';
import { overlaps } from '../model/location';
import type { Location } from '../model/location';
import { formatCount } from '../model/wording';
import type { FixableFinding } from './rule-runner';

/** Each fix that is offered is also tried, which takes time. */
const MAX_OTHER_FIXES = 3;

/** One finding for the reports of one rule at one place. The first related location of each is its cause. */
export function mergeFindings([first, ...repeats]: readonly [FixableFinding, ...FixableFinding[]]): FixableFinding {
  if (first.origin || repeats.length === 0) return first;
  const all = uniqueBy([first, ...repeats], ({ related: [cause] }) => (cause ? printPlace(cause.location) : ''));
  if (all.length === 1) return first;
  return {
    ...first,
    message: `${first.message} ${all.length} places in the code lead to this.`,
    related: uniqueBy(
      all.flatMap(({ related }) => related),
      ({ location }) => printPlace(location),
    ),
    fixes: () => {
      const offered = all.map((finding) => finding.fixes?.().filter((fix) => fix !== undefined) ?? []);
      const [own = []] = offered;
      const needed = chooseFixes(offered);
      const separate = uniqueBy([...own, ...needed], printEdits).slice(0, own.length + MAX_OTHER_FIXES);
      return [mergeFixes(needed), ...separate];
    },
  };
}

/** The first of each list, unless one that is chosen already is in that list too, as a change to the mapping is. */
function chooseFixes(offered: readonly (readonly Fix[])[]): Fix[] {
  const chosen = new Map<string, Fix>();
  for (const fixes of offered) {
    const [best] = fixes;
    if (best && !fixes.some((fix) => chosen.has(printEdits(fix)))) chosen.set(printEdits(best), best);
  }
  return [...chosen.values()];
}

/** Undefined where two of them change one place in different ways. */
function mergeFixes(fixes: readonly Fix[]): Fix | undefined {
  const [first, ...others] = fixes;
  if (!first || others.length === 0 || fixes.some(({ newFiles }) => newFiles)) return undefined;
  const edits: TextEdit[] = [...first.edits];
  for (const fix of others) {
    // Two fixes may add the same import.
    const added = fix.edits.filter((edit) => !edits.some((each) => printEdit(each) === printEdit(edit)));
    if (added.some((edit) => edits.some((each) => each.file === edit.file && overlaps(each, edit)))) return undefined;
    edits.push(...added);
  }
  return { title: `${first.title}, and fix ${formatCount(others.length, 'more place')}`, edits };
}

function printPlace({ file, start, end }: Location): string {
  return `${file} ${start} ${end}`;
}

function printEdit(edit: TextEdit): string {
  return `${printPlace(edit)} ${edit.text}`;
}

function printEdits({ edits }: Fix): string {
  return edits.map(printEdit).join('\n');
}
