// How names from users' code are written so that Mermaid, in version 11.14 and 12, takes them as text.

const KEYWORD = /^(?:acc(?:Title|Descr)|class(?:Def)?|direction|end|erDiagram|many|one|style|subgraph|title|to|u)$/i;

const RISKS = [
  /[^\p{L}\p{M}\p{N} _.,'()/-]/u,
  // Inside a word these are neither emphasis nor a list.
  /(?<![\p{L}\p{N}])[_-]|[_-](?![\p{L}\p{N}])/u,
  // Spaces that would be dropped, or that make "direction TB" a statement.
  /(?<=^| |direction) | $/u,
  // The start of a link or of a numbered list.
  /(?<=www|^\d+)[.)]/u,
];

/** Every character that could be syntax, Markdown or HTML. */
const NOT_PLAIN = new RegExp(RISKS.map(({ source }) => source).join('|'), 'giu');

/** A string in quotes, with each risky character as an entity code. */
export function quote(text: string): string {
  const printable = text.replace(/[\p{Cc}\p{Cs}]/gu, '\uFFFD');
  return `"${printable.replace(NOT_PLAIN, (character) => `#${character.codePointAt(0)};`)}"`;
}

/** An entity's identifier, as close to the name as the grammar allows and not yet among `taken`. */
export function createIdentifier(name: string, taken: ReadonlySet<string>): string {
  const word = name.replace(/\W/g, '_').replace(/^(?![A-Za-z_])/, '_');
  // The lexer finds "direction TB" anywhere in a line, and "\s" also matches the line's end.
  const stem = KEYWORD.test(word) || /direction$/i.test(word) ? `${word}_` : word;
  let identifier = stem;
  for (let count = 2; taken.has(identifier); count++) identifier = `${stem}_${count}`;
  return identifier;
}

/** A column's name or type. Attributes have no quoting, so the result may differ from the text. */
export function toAttributeWord(text: string): string {
  return (
    text
      .replace(/[^\w()[\]\p{L}\p{M}\p{N}-]|[\u0080-\u00BF\u{10000}-\u{10FFFF}]/gu, '_')
      // Underscores around a word would be Markdown emphasis, and "[a](b)" a link.
      .replace(/(?<=(?<![\p{L}\p{N}_])_.*)_+(?![\p{L}\p{N}_])/gu, '')
      .replaceAll('](', ']_(')
      .replace(/^(?=[PFU]K\b|[^\p{L}_]|$)/iu, '_')
  );
}
