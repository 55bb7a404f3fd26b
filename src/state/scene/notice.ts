import { create } from 'zustand';

interface Notice {
  /** Something that went wrong outside any one control, such as a damaged link. */
  error?: string;
  /** Doubts about a file or a link that did open. */
  warnings: string[];
}

export const useNotice = create<Notice>(() => ({ warnings: [] }));

/** Replaces all that the page was saying. */
export const notify = (error: string | undefined, warnings: string[] = []): void =>
  useNotice.setState({ error, warnings: [...new Set(warnings)] });
