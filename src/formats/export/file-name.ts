/** A name that every file system takes, from words that a user may have typed. */
export const fileName = (words: string, extension: string): string =>
  `${
    words
      .replace(/[^\p{L}\p{N}_.() -]+/gu, ' ')
      .replace(/\s+/g, ' ')
      .replace(/^[ .-]+/, '')
      .slice(0, 100)
      .trim() || 'Sunmill'
  }.${extension}`
