// What lutc sends to the page. The files in lutc/edit/ write these.

export interface Finding {
  check: string;
  severity: "note" | "warning" | "error";
  file: string;
  line: number;
  message: string;
  hint: string | null;
}

/** A phase or a group. Its place in `items` names it, and a group comes before what is in it. */
export interface Item {
  is_group: boolean;
  name: string;
  lane: number;
  parent: number;
  line: number;
  /** Frames, or a group's runs. */
  count: number;
  /** Of one run. */
  ms: number;
  xon: boolean;
  is_written: boolean;
  can_count: boolean;
  origin: string;
  levels: number[];
}

export interface Row { row: number; name: string; meaning: string; lane: number; net: string }
export interface Level { name: string; effect: string; volts: number; is_offered: boolean }
export interface Figure { name: string; value: string; detail: string }
export interface Choice { name: string; unit: string; value: string; values: string[]; guesses: string[] }
export interface Parameter { name: string; value: string; remark: string; can_set: boolean; least?: number; most?: number }
export interface Byte { hex: string; meaning: string; rows: number; items: number[] }
export interface Register { code: string; name: string; bytes: Byte[] }
/** Four numbers for each point: ms, volts, impulse and lightness. */
export interface Track { row: number; points: number[] }
export interface Played { ms: number; has_lightness: boolean; tracks: Track[]; figures: Figure[] }

export interface View extends Played {
  wave: number;
  title: string;
  device: string;
  waveforms: { name: string; line: number; can_balance: boolean }[];
  items: Item[];
  is_cut_short: boolean;
  rows: Row[];
  levels: Level[];
  slots: { used: number; all: number; fits: boolean };
  registers: Register[];
  choices: Choice[];
  parameters: Parameter[];
  preview?: string;
  preview_caption?: string;
  ghost?: string;
  ghost_caption?: string;
  other?: Played & { difference: string };
}

export interface Cell { item: number; row: number }
export interface Revision { kind: string; item?: number; name?: string; value?: string; cells?: Cell[] }

export interface Reply {
  diagnostics: Finding[];
  view?: View;
  text?: string;
  refusal?: string;
  focus?: number;
  stamp?: string;
  conflict?: string;
  is_read_only?: boolean;
  content?: string;
  diff?: string;
  log?: string[];
  preview?: string;
}

export interface Opened extends Reply {
  file: string;
  script: string;
  stamp: string;
  port: string;
  is_script: boolean;
  can_save: boolean;
  formats: { name: string; summary: string; extension: string }[];
  cards: string[];
  panels: string[];
}

/** One run of an item on the timeline, in ms. */
export interface Block { item: number; start: number; ms: number; depth: number; is_again: boolean }
