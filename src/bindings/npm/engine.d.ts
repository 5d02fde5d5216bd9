import type { LabParameters, Value } from "./parameters.js";
import type { Mark, Progress, Results, ResultsWith } from "./results.js";

export type * from "./parameters.js";
export type * from "./results.js";

export type Lab = keyof Results;

/** Only a run that is given an `answer` has a `mark`, and only one that is given `moves` has `progress`. */
export type Marked<Result> = Result & { mark?: Mark; progress?: Progress };

/** What `run` throws for bad input. */
export interface InputError extends Error {
  /** The parameter at fault, or "lab" if there is no such lab. */
  field: string;
}

export interface Listing {
  name: Lab;
  title: string;
  parameters: {
    name: string;
    label: string;
    /** What a missing value means; null for one of the lab's inputs. */
    default: string | null;
    /** The values to choose from; null where others are taken too. */
    options: string[] | null;
  }[];
  /** The names in a link, besides `step`, that choose what the page shows. `run` ignores them. */
  view: string[];
  examples: { name: string; link: string; params: Record<string, string> }[];
}

/** The parameters of `rates` under which `theory` can be null. */
type MayLackTheory = { channel: Value } | { generator: Value } | { checks: Value } | { code: `${"conv" | "ldpc"}${string}` };

/** Loads the engine, once, before anything else. Without an argument it finds `engine_bg.wasm` beside itself. */
export default function init(options?: { module_or_path: URL | string | Uint8Array | ArrayBuffer }): Promise<unknown>;

/** Runs a lab with a link's parameters. Bad input throws an {@link InputError}. */
export function run(lab: "huffman", params: LabParameters["huffman"] & { data: Value }): Marked<ResultsWith["huffman"]["data"]>;
export function run(lab: "reed-solomon", params: LabParameters["reed-solomon"] & { hole: Value }): ResultsWith["reed-solomon"]["hole"];
export function run(lab: "rates", params: LabParameters["rates"] & MayLackTheory): Results["rates"];
/** A named block code on the symmetric channel always has a theory. Check for null if `code` may name another kind. */
export function run(lab: "rates", params: LabParameters["rates"]): Results["rates"] & { theory: number; bit_theory: number };
export function run<Name extends Lab>(lab: Name, params: LabParameters[Name]): Marked<Results[Name]>;

/** The labs, in the order of the course. */
export function labs(): Listing[];
