export type Right = 'read' | 'write' | 'manage';

export interface Language {
  code: string;
  name: string;
  rightToLeft: boolean;
}

export interface Progress {
  words: number;
  confirmedWords: number;
  draftWords: number;
}

export interface ProjectFile {
  id: string;
  name: string;
  language: Language;
  progress: Progress & { segments: number; confirmedSegments: number };
}

export interface Providers {
  memories: { id: number; update: boolean }[];
  termbases: number[];
}

export interface Project extends Providers {
  id: number;
  name: string;
  right: Right;
  created: string;
  createdBy: string;
  due?: string;
  source: Language;
  fromPackage: boolean;
  files: ProjectFile[];
  /** Set if it was opened from disk. */
  location?: string;
  warnings?: string[];
}

export interface Analysis {
  bands: { name: string; band: string; segments: number; words: number }[];
  memories: string[];
  warnings: string[];
}

export const targetsOf = (project: Project) => [...new Map(project.files.map(({ language }) => [language.code, language])).values()];

export const totalOf = (files: ProjectFile[]): Progress =>
  files.reduce(
    (sum, { progress }) => ({
      words: sum.words + progress.words,
      confirmedWords: sum.confirmedWords + progress.confirmedWords,
      draftWords: sum.draftWords + progress.draftWords,
    }),
    { words: 0, confirmedWords: 0, draftWords: 0 },
  );
