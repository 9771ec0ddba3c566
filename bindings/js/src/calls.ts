/** The exports of `native`, by what each returns. */

export type Text = string | Uint8Array;

/** These make an object, and return its number. */
export type Maker =
  | "from_pattern"
  | "from_matches"
  | "from_words"
  | "from_file_bytes"
  | "union"
  | "concatenation"
  | "intersection"
  | "difference"
  | "starting_with"
  | "select"
  | "slice"
  | "shard"
  | "list"
  | "complete";

type Pairs = [word: Text, why: string][];
type Part = Text | null | undefined;

export interface Results extends Record<Maker, number> {
  report_panics: undefined;
  release: undefined;
  bytes_in_use: number;
  short_text_place: [address: number, capacity: number];
  has_bytes: boolean;
  describe: [
    shortestLength: number | undefined,
    longestLength: number | undefined,
    stateCount: number,
    transitionCount: number,
  ];
  seek: Text | undefined;
  dot: string;
  count: bigint;
  text_size: bigint;
  contains: boolean;
  rank: bigint | undefined;
  unrank: Text | undefined;
  why_empty: undefined;
  examples: [valid: Pairs, invalid: Pairs];
  to_pattern: string;
  to_patterns: [all: string[], none: string[]];
  compile: Uint8Array<ArrayBuffer>;
  sample: Text[];
  approximate_count: bigint;
  next_words: Text[];
  push: boolean;
  repair: Text | undefined;
  text: Text;
  status: "word" | "incomplete" | "dead";
  next_symbols: [Text, Text][];
  forced: Text;
  compare: [
    relation: string | undefined,
    holds: boolean | undefined,
    leftOnly: Part,
    rightOnly: Part,
    both: Part,
  ];
}

export type Call = keyof Results;
