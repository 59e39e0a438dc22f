import { applyEdits, replace } from '../../../model/edit';
import type { Fix, TextEdit } from '../../../model/edit';
import type { FilePath, Span } from '../../../model/location';
import { joinPath, getDirectory } from '../../directories';
import { getIndentAt } from '../../editing/lines';
import { refuse, unlessRefused } from '../../editing/refusal';
import { isKotlinFile } from '../../kotlin/language';
import { printKotlinName } from '../../kotlin/spelling';
import type { Sources } from '../../sources';
import type { JavaClass, JavaFile } from '../declarations';
import { getQualifier, refersTo, getSimpleName, findSingleImport } from '../imports';
import { resolveTypeName } from '../names';
import { createImportEdits } from './import-edits';
import { blankCommentsAndLiterals, listComments, format, detectLayout, usesName } from './layout';
import type { Layout } from './layout';

interface QualifiedType {
  readonly qualifiedName?: string;
  readonly arguments: readonly QualifiedType[];
  readonly dimensions: number;
}

/** Names that JPA shares with Hibernate or Spring Data, which two wildcard imports would leave ambiguous. */
const AMBIGUOUS_NAMES = new Set([
  'CascadeType',
  'Entity',
  'ForeignKey',
  'Index',
  'OrderBy',
  'Table',
  'AccessType',
  'EntityGraph',
]);
const AMBIGUOUS_PACKAGE =
  /^(?:(?:javax|jakarta)\.persistence|org\.hibernate\.annotations|org\.springframework\.data\.jpa\.repository)$/;

interface FileDraft {
  readonly file: JavaFile;
  readonly text: string;
  readonly layout: Layout;
  readonly edits: TextEdit[];
  /** Qualified names, by simple name. */
  readonly imports: Map<string, string>;
}

/** Collects the edits of one class. Offsets always refer to the text before any edit. */
export class ClassEditor {
  readonly text: string;
  readonly layout: Layout;
  readonly isKotlin: boolean;

  constructor(
    readonly scope: JavaClass,
    readonly sources: Sources,
    private readonly draft: FileDraft,
  ) {
    this.text = draft.text;
    this.layout = draft.layout;
    this.isKotlin = isKotlinFile(scope.file.file);
  }

  getText(span: Span): string {
    return this.text.slice(span.start, span.end);
  }

  /** `code` is laid out as `format` says, from the margin of the line that it goes into. */
  insert(offset: number, code: string, margin = getIndentAt(this.text, offset)): void {
    this.overwrite({ start: offset, end: offset }, format(code, margin, this.layout));
  }

  /** Comments in the replaced text are kept, in front of the new code. */
  replace(span: Span, code: string): void {
    const comments = listComments(this.getText(span)).filter((comment) => !code.includes(comment));
    const margin = getIndentAt(this.text, span.start);
    const kept = comments.map((comment) => comment + (comment.startsWith('//') ? this.layout.lineEnd + margin : ' '));
    this.overwrite(span, kept.join('') + format(code, margin, this.layout));
  }

  /** Neighbours may both claim the space between them, so what is removed already is left out. */
  remove(span: Span): void {
    let { start, end } = span;
    for (const edit of this.draft.edits.filter(({ text }) => text === '')) {
      if (edit.start <= start && start < edit.end) start = edit.end;
      if (edit.start < end && end <= edit.end) end = edit.start;
    }
    if (start < end) this.overwrite({ start, end }, '');
  }

  overwrite(span: Span, text: string): void {
    if (text !== this.getText(span)) this.draft.edits.push(replace(this.draft.file.file, span, text));
  }

  /** How to write a class here. It is imported if need be, or left qualified when its simple name is taken. */
  getName(qualifiedName: string): string {
    const simpleName = getSimpleName(qualifiedName);
    const outer = getQualifier(qualifiedName);
    if (this.isVisible(qualifiedName)) return simpleName;
    if (/^\p{Lu}/u.test(getSimpleName(outer))) return `${this.getName(outer)}.${simpleName}`;
    if (outer === '' && this.scope.file.outline.packageName !== '') refuse();
    if (this.isTaken(simpleName)) return this.isKotlin ? printKotlinName(qualifiedName) : qualifiedName;
    this.draft.imports.set(simpleName, qualifiedName);
    return simpleName;
  }

  typeText(type: QualifiedType): string {
    if (this.isKotlin) refuse();
    const typeArguments = type.arguments.map((argument) => this.typeText(argument)).join(', ');
    const name = this.getName(type.qualifiedName ?? refuse());
    return name + (typeArguments && `<${typeArguments}>`) + '[]'.repeat(type.dimensions);
  }

  private isVisible(qualifiedName: string): boolean {
    const simpleName = getSimpleName(qualifiedName);
    const { file, imports } = this.draft;
    const known = imports.get(simpleName) ?? resolveTypeName(simpleName, this.scope, this.sources).qualifiedName;
    if (known !== undefined) return known === qualifiedName;
    const rivals = file.imports.filter(({ name, isWildcard }) => isWildcard && AMBIGUOUS_PACKAGE.test(name));
    return refersTo(simpleName, qualifiedName, file) && !(rivals.length > 1 && AMBIGUOUS_NAMES.has(simpleName));
  }

  private isTaken(simpleName: string): boolean {
    const { file, imports } = this.draft;
    return (
      imports.has(simpleName) ||
      !!findSingleImport(simpleName, file) ||
      usesName(blankCommentsAndLiterals(this.text), simpleName)
    );
  }
}

/** The edits of one fix, in any number of files. */
export class FixDraft {
  private readonly drafts = new Map<FilePath, FileDraft>();
  private readonly newFiles: FileDraft[] = [];

  constructor(
    private readonly sources: Sources,
    private readonly editsKotlin = false,
  ) {}

  edit(scope: JavaClass): ClassEditor {
    const { file } = scope;
    const text = this.sources.text(file.file);
    if (text === undefined || scope.declaration.isBroken || (isKotlinFile(file.file) && !this.editsKotlin)) refuse();
    const draft = this.drafts.get(file.file) ?? {
      file,
      text,
      layout: detectLayout(file, text),
      edits: [],
      imports: new Map(),
    };
    this.drafts.set(file.file, draft);
    return new ClassEditor(scope, this.sources, draft);
  }

  /** A file beside `like`, in its package and style. The class is to be inserted at the end of the text. */
  createFile(name: string, like: ClassEditor): ClassEditor {
    const { scope, layout } = like;
    const path = joinPath(getDirectory(scope.file.file), `${name}.java`);
    if (this.sources.isFile(path) || resolveTypeName(name, scope, this.sources).qualifiedName) refuse();
    const { packageName } = scope.file.outline;
    const heading = packageName && `package ${packageName};`;
    const text = heading && heading + layout.lineEnd.repeat(2);
    const file: JavaFile = {
      ...scope.file,
      file: path,
      outline: { packageName, classes: [] },
      packageDeclaration: heading ? { start: 0, end: heading.length } : undefined,
      imports: [],
      classes: [],
    };
    const draft = { file, text, layout, edits: [], imports: new Map() };
    this.newFiles.push(draft);
    return new ClassEditor({ file, declaration: { ...scope.declaration, name, path: name } }, this.sources, draft);
  }

  finish(title: string): Fix | undefined {
    const edits = [...this.drafts.values()].flatMap(listEditsWithImports);
    if (edits.length === 0) return undefined;
    const newFiles = this.newFiles.map((draft) => ({
      file: draft.file.file,
      text: applyEdits(draft.text, listEditsWithImports(draft)),
    }));
    return newFiles.length > 0 ? { title, edits, newFiles } : { title, edits };
  }
}

/** `write` returns the title. There is no fix when it refuses, changes nothing, or turns to a Kotlin file. */
export function writeFix(sources: Sources, write: (draft: FixDraft) => string): Fix | undefined {
  const draft = new FixDraft(sources);
  return unlessRefused(() => draft.finish(write(draft)));
}

/** For a fix that also suits Kotlin: it changes only annotations, or asks each editor for its language. */
export function writeJvmFix(sources: Sources, write: (draft: FixDraft) => string): Fix | undefined {
  const draft = new FixDraft(sources, true);
  return unlessRefused(() => draft.finish(write(draft)));
}

function listEditsWithImports({ file, text, layout, edits, imports }: FileDraft): TextEdit[] {
  if (edits.length === 0) return [];
  const editedText = applyEdits(text, edits);
  const added = [...imports.values()].filter(
    (name) => getQualifier(name) !== file.outline.packageName && usesName(editedText, getSimpleName(name)),
  );
  return [...createImportEdits({ file, text, lineEnd: layout.lineEnd, added, editedText }), ...edits];
}
