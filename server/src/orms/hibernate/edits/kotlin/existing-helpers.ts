import { findTarget } from '../../../../model/association';
import type { Span } from '../../../../model/location';
import { joinWords } from '../../../../model/wording';
import { getIndentAt, skipTrailingComment, startsLine, matchAt } from '../../../../languages/editing/lines';
import { unlessRefused } from '../../../../languages/editing/refusal';
import type { JavaClass } from '../../../../languages/java/declarations';
import type { FixDraft } from '../../../../languages/java/edits/class-editor';
import { getSimpleName } from '../../../../languages/java/imports';
import { isKotlinFile } from '../../../../languages/kotlin/language';
import { blankCommentsAndLiterals } from '../../../../languages/kotlin/tokens';
import type { HibernateEnd, HibernateMappings } from '../../mapping/types';
import { listClassMethods, listClasses } from '../../usage/members';
import { hasRequiredKey } from '../joins';
import { describeProperty } from './properties';

/** A Kotlin function of an entity that adds its parameter to a collection, or removes it. It is known by its text. */
export interface KotlinHelper {
  readonly owner: JavaClass;
  readonly name: string;
  readonly parameter: string;
  readonly change: 'links' | 'unlinks';
  /** The call, where that is a statement on a line of its own. */
  readonly statement?: Span;
  /** Without comments and strings. */
  readonly code: string;
}

export function listKotlinHelpers(end: HibernateEnd, mappings: HibernateMappings): KotlinHelper[] {
  const { sources } = mappings;
  const target = findTarget(end, mappings);
  const classes = listClasses(end.entity, sources).filter(({ file }) => isKotlinFile(file.file));
  return listClassMethods(classes).flatMap(({ owner, member }) => {
    const parameter = member.parameters.find(
      ({ type }) => getSimpleName(type.name) === target?.name && !type.isNullable,
    )?.name;
    if (member.property || !parameter || !/^\w+$/.test(parameter + end.property)) return [];
    const code = blankCommentsAndLiterals(sources.text(owner.file.file)?.slice(member.start, member.end) ?? '');
    const call = `(?:\\??\\.(add|remove)\\(${parameter}\\)| *([+-])= *${parameter}\\b)`;
    const match = new RegExp(`(?<![\\w.])(?:this\\.)?${end.property}${call}`).exec(code);
    if (!match) return [];
    const [start, stop] = [match.index, match.index + match[0].length];
    const followsStatement = !/(?:=|->|\belse|\b(?:if|for|while)\s*\(.*\))$/.test(code.slice(0, start).trimEnd());
    const isStatement =
      startsLine(code, start) && followsStatement && matchAt(/[ \t;\r]*\n/y, code, stop) !== undefined;
    return {
      owner,
      name: member.name,
      parameter,
      change: match[1] === 'add' || match[2] === '+' ? 'links' : 'unlinks',
      statement: isStatement ? { start: member.start + start, end: member.start + stop } : undefined,
      code,
    };
  });
}

/** How code sets the to-one that owns the link from now on. */
export interface OwningSide {
  readonly property: string;
  readonly canBeCleared: boolean;
}

/** The same for an owner that exists already, where code may simply assign it. */
export function keepKotlinHelpersSetting(
  end: HibernateEnd,
  owner: HibernateEnd,
  draft: FixDraft,
  mappings: HibernateMappings,
): string {
  const property =
    owner.kind === 'many-to-one' ? unlessRefused(() => describeProperty(owner, mappings.sources)) : undefined;
  if (property?.assignment !== 'plain' || owner.target.name !== mappings.entity(end.declaredBy)?.name) return '';
  const canBeCleared = property.isNullable && owner.nullable !== false && !hasRequiredKey(end);
  return keepKotlinHelpersWriting(end, { property: property.name, canBeCleared }, draft, mappings);
}

/** Lets the helpers of a collection that becomes inverse set the owning side. Returns words that complete the title. */
export function keepKotlinHelpersWriting(
  end: HibernateEnd,
  owning: OwningSide,
  draft: FixDraft,
  mappings: HibernateMappings,
): string {
  const helpers = listKotlinHelpers(end, mappings).filter(
    ({ parameter, code }) => !code.includes(`${parameter}.${owning.property}`),
  );
  const names = helpers.flatMap(({ owner, name, parameter, change, statement }) => {
    const side = `${parameter}.${owning.property}`;
    if (!statement || (change === 'unlinks' && !owning.canBeCleared)) return [];
    const editor = draft.edit(owner);
    const { text } = editor;
    const lineEnd = skipTrailingComment(text, statement.end + (text[statement.end] === ';' ? 1 : 0));
    const margin = getIndentAt(text, statement.start);
    if (change === 'links') editor.insert(lineEnd, `\n${side} = this`, margin);
    else {
      // Only a child that was in the collection loses its parent. Any other belongs to another parent.
      const removal = editor.getText(statement).replace(/ *-= *.*/, `.remove(${parameter})`);
      editor.replace(statement, `if (${removal}${removal.includes('?.') ? ' == true' : ''}) ${side} = null`);
    }
    return name;
  });
  const stopped = end.owning === true ? helpers.filter(({ statement }) => !statement).map(({ name }) => name) : [];
  return (
    (names.length > 0 ? `, and set the owning side in ${joinWords(names)}` : '') +
    (stopped.length > 0 ? `, after which ${joinWords(stopped)} will write nothing` : '')
  );
}
