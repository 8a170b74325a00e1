/** Local storage, which a browser may refuse or fill up. */
export const storage = {
  read(key: string): unknown {
    try {
      return JSON.parse(localStorage.getItem(`dragoman/${key}`) ?? 'null');
    } catch {
      return null;
    }
  },

  /** Returns whether it worked. Null removes the key. */
  write(key: string, value: unknown): boolean {
    try {
      if (value === null) localStorage.removeItem(`dragoman/${key}`);
      else localStorage.setItem(`dragoman/${key}`, JSON.stringify(value));
      return true;
    } catch {
      return false;
    }
  },

  keys(prefix: string): string[] {
    try {
      return Object.keys(localStorage)
        .filter((key) => key.startsWith(`dragoman/${prefix}`))
        .map((key) => key.slice('dragoman/'.length));
    } catch {
      return [];
    }
  },
};
