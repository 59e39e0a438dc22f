import { measureCoverage } from '../features/coverage';
import type { Fix } from '../model/edit';
import type { Finding } from '../model/finding';
import { formatCount } from '../model/wording';
import type { FixableFinding } from '../workspace/rule-runner';
import type { Workspace } from '../workspace/workspace';
import type { Positions } from './positions';
import { summarize } from './summary';

export interface CheckReport {
  readonly workspace: Workspace;
  readonly positions: Positions;
  readonly findings: readonly FixableFinding[];
  /** With `--since`: the revision, and how many findings are left out because it had them. */
  readonly since?: { readonly revision: string; readonly knownCount: number };
}

/** A name must not be able to move a terminal's cursor. */
export function removeControlCharacters(text: string): string {
  return text.replaceAll(/\p{Cc}/gu, ' ');
}

export function printFinding({ location, severity, message, rule }: Finding, positions: Positions): string {
  const { file, line, column } = positions.locateStart(location);
  return removeControlCharacters(`${file}:${line}:${column}: ${severity}: ${message} [${rule}]`);
}

/** The line that does the harm may be far from the query to change. A finding on a mapping names all it needs. */
function printRelated({ origin, related }: FixableFinding, positions: Positions): string[] {
  return (origin ? [] : related).map(({ location, message }) => {
    const { file, line, column } = positions.locateStart(location);
    return removeControlCharacters(`    ${file}:${line}:${column}: ${message}`);
  });
}

export function printText({ workspace, positions, findings, since }: CheckReport): string {
  const paragraphs = [
    findings.flatMap((finding) => [printFinding(finding, positions), ...printRelated(finding, positions)]),
    since?.knownCount ? [`Left out: ${formatCount(since.knownCount, 'finding')} that ${since.revision} had too.`] : [],
    ...summarize(findings, measureCoverage(workspace), since !== undefined),
  ].filter((paragraph) => paragraph.length > 0);
  return `${paragraphs.map((paragraph) => paragraph.join('\n')).join('\n\n')}\n`;
}

export function describeFinding(
  { location, rule, severity, entity, property, message, related: places }: Finding,
  positions: Positions,
): object {
  const related = places.map((place) => ({ ...positions.locateStart(place.location), message: place.message }));
  return { ...positions.locateStart(location), rule, severity, entity, property, message, related };
}

function describeFix({ title, edits, newFiles = [] }: Fix, positions: Positions): object {
  return {
    title,
    edits: edits.map((edit) => {
      const { file, startLine: line, startColumn: column, endLine, endColumn } = positions.locate(edit);
      return { file, line, column, endLine, endColumn, start: edit.start, end: edit.end, newText: edit.text };
    }),
    newFiles: newFiles.map(({ file, text }) => ({ file: positions.getRelativePath(file), text })),
  };
}

export function describeReport(
  { workspace, positions, findings, since }: CheckReport,
  listFixes?: (finding: FixableFinding) => readonly Fix[],
): object {
  const coverage = measureCoverage(workspace);
  const diagnostics = findings.map((finding) => ({
    ...describeFinding(finding, positions),
    fixes: listFixes?.(finding).map((fix) => describeFix(fix, positions)),
  }));
  const unread = coverage.unread.map(({ location, entity, property, cause, associationCount: count }) => ({
    ...positions.locateStart(location),
    entity,
    property,
    cause,
    count,
  }));
  return {
    diagnostics,
    summary: {
      entities: coverage.entityCount,
      associationsRead: coverage.readCount,
      associationsUnread: coverage.unreadCount,
      knownFindings: since?.knownCount,
    },
    unread,
    suggestedConfiguration: coverage.suggestion ?? null,
  };
}
