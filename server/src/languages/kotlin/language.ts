import type { FilePath } from '../../model/location';
import { getBaseName } from '../directories';
import { capitalize } from '../editing/names';
import type { JavaFile } from '../java/declarations';
import { qualify } from '../java/imports';
import { java } from '../java/language';
import { loadQueryParser } from '../jpql';
import type { Language } from '../language';

const PACKAGE = /^\uFEFF?[ \t]*package[ \t]+([\p{L}\p{N}_.`]+)/mu;
const DECLARED_NAME = /\b(?:class|interface|object|typealias|const[ \t]+val)[ \t]+`?([\p{L}\p{N}_]+)/gu;

/** Its files are read into the declarations that the compiler would make of them, in Java's terms. */
export const kotlin: Language<JavaFile> = {
  id: 'kotlin',
  sourceFile: /\.kt$/,
  manifests: java.manifests,
  isUntraced: true,
  listDeclaredNames(text) {
    const packageName = PACKAGE.exec(text)?.[1]?.replaceAll('`', '') ?? '';
    return [...text.matchAll(DECLARED_NAME)].map(([, name = '']) => qualify(packageName, name));
  },
  loadParser: async () => {
    await loadQueryParser();
    return (await import('./parser')).createParser();
  },
};

export function isKotlinFile(file: FilePath): boolean {
  return file.endsWith('.kt');
}

/** The class into which the compiler puts what stands at the top of a file. */
export function getFileClassName(file: FilePath): string {
  return `${capitalize(getBaseName(file).slice(0, -'.kt'.length)).replace(/[^\p{L}\p{N}]/gu, '_')}Kt`;
}
