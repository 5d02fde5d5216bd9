// Made by `make reference` from the labs' reports: change the lab, not this file.
// Every later release keeps these fields, and may add others.

/** Zeros and ones, such as "0110". */
export type Bits = string;

/** A fraction in lowest terms, such as "19/10" or "1". */
export type Fraction = string;

/** A whole number of any size, in decimal. */
export type Natural = string;

/** What became of a block. */
export type Outcome = "clean" | "corrected" | "detected" | "miscorrected" | "undetected";

/** A size in real bits. */
export interface Size {
  /** The coded message. */
  payload_bits: number;
  /** The table or dictionary, with any header. */
  table_bits: number;
}

/** The verdict on an `answer`. */
export interface Mark {
  /** `valid`: no setting gives the answer, but it has the property asked for. */
  verdict: "right" | "other-convention" | "valid" | "wrong";
  /** The fewest options to change for the lab to give this answer. */
  convention: Record<string, string> | null;
  /** The position of the first slip in a sequence. */
  first_wrong: number | null;
  /** Sentences, whose wording may change. */
  reason: string;
}

/** How far `moves` has come. */
export interface Progress {
  /** How many moves were accepted. */
  done: number;
  /** Whether they complete the working. */
  finished: boolean;
  /** The position of the first move that is not allowed. No later one is looked at. */
  first_wrong: number | null;
  /** Sentences, whose wording may change: what is wrong with that move, or else what comes next. */
  reason: string;
}

export interface Channel {
  /** The bits put on the wire; null past 100,000. */
  sent: Bits | null;
  /** The bits taken off it; likewise. */
  received: Bits | null;
  /** The text that arrives, with U+FFFD where its UTF-8 is broken; null for a picture, a file or a long text. */
  output: string | null;
  /** What arrives, at any length. */
  bytes: Uint8Array;
  /** How many blocks met each outcome. */
  blocks: Record<Outcome, number>;
  /** How many further copies of blocks were sent. */
  resent: number;
}

/** Amounts are in `unit`. One that is infinite is null, as is one whose parameter is not given. */
export interface Entropy {
  /** In input order; a text's characters in order of first appearance. */
  symbols: string[];
  /** log 1/p for each symbol. */
  information: (number | null)[];
  /** The mean of that. */
  entropy: number;
  /** log n, for n symbols. */
  max_entropy: number;
  /** The entropy over its maximum; 1 for a lone symbol. */
  efficiency: number;
  /** 1 less the efficiency. */
  redundancy: number;
  /** log 1/P, where P is the probability of any symbol of `event`. */
  event_information: number | null;
  /** The entropy times `symbol_rate`. */
  information_rate: number | null;
  /** The mean of log 1/q, where q is `against`. */
  cross_entropy: number | null;
  /** D(source ‖ against). */
  divergence: number | null;
}

/** Amounts are in `unit`. */
export interface Joint {
  /** P(x). */
  input: Fraction[];
  /** P(y). */
  output: Fraction[];
  /** H(X). */
  entropy_x: number;
  /** H(Y). */
  entropy_y: number;
  /** H(X,Y). */
  entropy_xy: number;
  /** H(X|Y), the equivocation. */
  entropy_x_given_y: number;
  /** H(Y|X), the noise. */
  entropy_y_given_x: number;
  /** I(X;Y). */
  mutual_information: number;
  /** That the receiver is wrong, guessing for each y the x of greatest P(x|y). */
  error_probability: Fraction;
  /** The same for the x of greatest P(y|x), and the first of any that tie. */
  likelihood_error_probability: Fraction;
}

export interface Capacity {
  /** In `unit`, to within 1e-7: for each use of the channel, or with `bandwidth` for each second. */
  capacity: number;
  /** An input distribution that reaches it; null with `bandwidth`. */
  best_input: number[] | null;
}

/** Amounts are in `unit`. */
export interface Markov {
  /** Their names; a text's characters in order of first appearance. */
  states: string[];
  /** The distribution of the state that a step leaves as it is. Null if there are several, as are then the three entropies that depend on it. */
  stationary: Fraction[] | null;
  /** For each state, the entropy of the next symbol. */
  state_entropies: number[];
  /** Their mean under `stationary`. Null too where `emits` hides the path, so that the rate has no closed form. */
  entropy_rate: number | null;
  /** The entropy of `stationary`. */
  adjoint_entropy: number | null;
  /** The entropies of blocks of 1, 2 and 3 symbols, per symbol. */
  block_entropies: number[] | null;
  /** Of the state after `time` steps from `start`; null without those. */
  distribution: Fraction[] | null;
}

export interface Classic {
  /** One a character, before any flip. Morse has `/` between words. */
  codewords: string[];
  /** What the receiver reads, with U+FFFD for a word that is no codeword. */
  text: string;
}

export interface Prefix {
  /** The names, in input order. */
  symbols: string[];
  /** Their words. */
  codewords: string[];
  /** Whether no word begins another. */
  prefix_free: boolean;
  /** A word, and another that begins with it. */
  offending_pair: [string, string] | null;
  /** Whether no string has two readings. */
  uniquely_decodable: boolean;
  /** The shortest string that has, and of those the first in dictionary order; null if none has. */
  ambiguous: string | null;
  /** Two of its readings. */
  ambiguous_readings: [string, string] | null;
  /** The sum of radix to the power of minus each length. */
  kraft_sum: Fraction;
  /** `message`, encoded. */
  encoded: string | null;
  /** The same, with the shortest words given to its most frequent symbols. */
  best_encoded: string | null;
  /** Of `received`, sorted. Spaces part the names if any is longer than a character. */
  readings: string[] | null;
  /** Whether there are more readings than those listed. */
  readings_capped: boolean;
  /** Under `source`. */
  average_length: Fraction | null;
}

export interface Kraft {
  /** The sum of radix to the power of minus each length. */
  kraft_sum: Fraction;
  /** In input order; null when the sum exceeds 1. */
  codewords: string[] | null;
}

/** A code made for a source. */
export interface Code {
  /** In input order; blocks of symbols if `order` is above 1. */
  symbols: string[];
  /** Their words. */
  codewords: string[];
  /** In code digits for each symbol of the original source, or under `per=block` for each block. */
  average_length: Fraction;
  /** In bits, likewise. */
  entropy: number;
  /** `entropy` / (`average_length` × log₂ radix). */
  efficiency: number;
  /** 1 − `efficiency`. */
  redundancy: number;
  /** The sum of radix to the power of minus each length. */
  kraft_sum: Fraction;
  /** Of the length of a whole codeword. */
  variance: Fraction;
  /** Each construction's average length for this source; null where it has no code, and outside `fano` for Fano's in a radix above 2. */
  rivals: Record<"shannon" | "fano" | "huffman", Fraction | null>;
  /** `message`, encoded. */
  encoded: string | null;
  /** The symbols read from `received`. */
  decoded: string | null;
  /** What is left of `received` after the last whole codeword. */
  undecoded: string | null;
}

/** What `huffman` adds for `text` or `data`. For a file that is empty or is decoded, it gives this alone. */
export interface Packed {
  /** The packed file or, in decoding, what it held. */
  bytes: Uint8Array;
  /** In decoding, the first bit that could not be read. */
  stopped_at: number | null;
}

export interface Words {
  /** The distinct words in order of appearance; null past 100,000. */
  words: string[] | null;
  /** What `bytes` unpack to. */
  decoded: string;
  /** The packed text. */
  bytes: Uint8Array;
  /** Of `bytes`. */
  size: Size;
}

export interface Lz78 {
  /** Each entry's number and the character, or a file's byte, after it; null past 100,000. */
  pairs: [number, string | number | null][] | null;
  /** What was decoded: from pairs always, and from a file if it is UTF-8 of up to 100,000 bytes. */
  text: string | null;
  /** The packed file or, in decoding one, what it held. */
  bytes: Uint8Array;
  /** Of the packed file. */
  size: Size;
  /** The pair at which a damaged file stopped the decoder. */
  stopped_at: number | null;
}

export interface Lzw {
  /** Control codes included; null in decoding, and past 100,000. */
  codes: number[] | null;
  /** Of the codes, without any header. */
  bit_length: number;
  /** The new entries of a text, as code and text; null for `data`. Half a character shows as U+FFFD. */
  entries: [number, string][] | null;
  /** In the real dialects: the packed stream, or what was decoded. In `bytes`, what was decoded. */
  bytes: Uint8Array | null;
  /** What was decoded; null in encoding. In the real dialects, only if it is UTF-8 of up to 100,000 bytes. */
  text: string | null;
  /** The position of a code that is impossible or cut off. */
  stopped_at: number | null;
}

export interface Predict {
  /** Each sample less its guess, row by row; null past 100,000. */
  residuals: number[][] | null;
  /** What the decoder makes of `bytes`; likewise. */
  restored: number[][] | null;
  /** The samples in a row. */
  width: number;
  /** The residuals mod 256, packed as `huffman` packs a file. */
  bytes: Uint8Array;
  /** A sentence, if a file was scaled down or cut. */
  note: string | null;
}

export interface Quantise {
  /** The top bits of typed samples, row by row. */
  levels: number[][] | null;
  /** Typed samples as they come back. */
  restored: number[][] | null;
  /** Of the lossy form. */
  size: Size;
  /** In decibels; null when nothing is lost. */
  psnr: number | null;
  /** A sentence, if a file was scaled down or cut. */
  note: string | null;
}

export interface Compare {
  /** `bits` includes `table_bits`. `round_trip` says that the packed bytes alone gave the input back. */
  methods: { name: string; bits: number; table_bits: number; round_trip: boolean }[];
  /** The same for `arithmetic`, `adaptive-huffman` and `deflate`. */
  more_methods: { name: string; bits: number; table_bits: number; round_trip: boolean }[];
  /** In bits a byte. */
  entropy: number;
}

export interface Prufer {
  /** The tree's Prüfer sequence. */
  sequence: number[];
  /** As leaf and neighbour in the order found, the last pair ascending. */
  edges: [number, number][];
  /** Cayley's count of the trees on this many vertices. */
  trees: Natural;
}

export interface Arithmetic {
  /** The low end of the message's interval, as a fraction; null for a file. */
  low: string | null;
  /** Its high end, which lies just outside it. */
  high: string | null;
  /** Its midpoint. */
  tag: string | null;
  /** By `finish`, or under `coder=whole` what that coder sends. */
  bits: string | null;
  /** The message that `number` or `received` stands for. */
  decoded: string | null;
  /** The packed file or, in decoding one, what it held. */
  bytes: Uint8Array | null;
  /** Of the packed file. */
  size: Size | null;
  /** In decoding a file: whether the bytes have the CRC-32 in its header. */
  checksum_ok: boolean | null;
  /** The first bit, from 1, that a cut file lacks. */
  stopped_at: number | null;
}

export interface AdaptiveHuffman {
  /** Those of `text`, or those of `received` that were decoded; null past 1,000,000. */
  bits: string | null;
  /** How many those are. */
  bit_length: number;
  /** What `received` stands for. */
  text: string | null;
  /** The first bit, from 1, of an end of `received` that gives no symbol. */
  stopped_at: number | null;
}

export interface Lz77 {
  /** By `format`: [offset, length, next]; a character or [offset, length]; or [literals, length, offset]. Null past 100,000. */
  tokens: ([number, number, string | null] | string | [number, number] | [string, number, number])[] | null;
  /** How many tokens there are. */
  count: number;
  /** What typed tokens stand for, after any `before`. */
  text: string | null;
}

export interface Deflate {
  /** The `.gz` file, with any bits flipped; or, in decoding, all that could be read from inside. */
  bytes: Uint8Array;
  /** The kind of each block that was reached; null past 100,000. */
  blocks: ("stored" | "fixed" | "dynamic")[] | null;
  /** Whether the file was read to its end and every check held; null for a bare stream, which has none. */
  checksum_ok: boolean | null;
  /** The first bit of the field that could not be read. Bits count from 1 as they are read, each byte's lowest first. */
  stopped_at: number | null;
  /** What the file holds, if that is UTF-8 of up to 100,000 bytes. */
  text: string | null;
  /** For a `text` or `hex` of up to 1,000 bytes, before any flips: the symbols of its literals, lengths, distances and ends. */
  symbols: number[] | null;
  /** For a `text` of that size: the stream's bits as they are read, without those that fill its last byte. */
  bits: string | null;
}

export interface Hamming {
  /** What was sent. Given only `received`, what the receiver takes it to be, if anything. */
  codeword: Bits | null;
  /** After any flips. */
  received: Bits;
  /** A one for each check that fails, without the overall check. */
  syndrome: Bits;
  /** Whether the overall check of an extended code fails. */
  overall_fails: boolean | null;
  /** The position that the decoder flips; null if it flips none. */
  error_position: number | null;
  /** The data bits after any repair. */
  decoded: Bits;
  /** What became of the word. */
  outcome: Outcome;
}

export interface Block {
  /** The length of a word. */
  n: number;
  /** Its data bits; null, like `rate`, if the number of codewords is no power of 2. */
  k: number | null;
  /** k/n. */
  rate: Fraction | null;
  /** The least distance between two codewords. */
  distance: number;
  /** How many errors are always corrected. */
  corrects: number;
  /** How many are always detected, if none is corrected. */
  detects: number;
  /** What was sent. Given only `received`, what the receiver takes it to be, if anything. */
  codeword: Bits | null;
  /** After any flips. */
  received: Bits;
  /** Where `received` differs from `codeword`. */
  error_vector: Bits | null;
  /** The codewords nearest to `received`, sorted; null past 100,000. */
  nearest: Bits[] | null;
  /** Null if the word is not repaired and the code has no data bits to pass on. */
  decoded: Bits | null;
  /** What became of the word. */
  outcome: Outcome;
}

export interface Rates {
  /** The simulated blocks that were neither clean nor corrected. Counts repeat within one release. */
  failed: number;
  /** The probability of that; null where none is known. */
  theory: number | null;
  /** The message bits that were wrong after decoding. */
  bit_errors: number;
  /** The probability of that, or null. For a Reed–Solomon code, or a BCH code with k over 16, it is an approximation. */
  bit_theory: number | null;
  /** The message bits that were sent. */
  message_bits: number;
  /** With `length`, the chance that a message of so many blocks has a failed one: by the theory, or else by the count. */
  message_failure: number | null;
  /** In bits for each bit sent: 1 − H(p), 1 − p, or that of the Gaussian channel as this code's rate meets it. */
  capacity: number;
}

/** What a Lithuanian personal code says of its holder. A month or day written 00 is null. */
export type Birth = { kind: "date"; sex: "male" | "female"; year: number; month: number | null; day: number | null } | { kind: "impossible"; year: number; month: number; day: number } | { kind: "no-date" } | { kind: "unknown-century" };

export interface CheckDigit {
  /** The digits alone, the last one included, with `?` for any that are unknown. */
  number: string;
  /** Whether the last is the right one; with unknown digits, whether it can be. */
  valid: boolean;
  /** The character that should stand last, or `?` if unknown digits leave it open. */
  check: string;
  /** For a personal code. */
  birth: Birth | null;
  /** A sentence, for an ISBN that numbers printed music, or eight digits that are valid only as a UPC-E. */
  note: string | null;
  /** For a number with unknown digits: every valid one that fits, sorted. */
  completions: string[] | null;
}

export interface Crc {
  /** Of the division by hand. This and the next three are null for a preset, and this and the next for `received`. */
  remainder: Bits | null;
  /** The message, then the remainder; under `order=low`, the other way round. */
  codeword: Bits | null;
  /** After any flips. */
  received: Bits | null;
  /** The receiver's remainder. */
  syndrome: Bits | null;
  /** Of a text, hex or file, in lower-case hex of the preset's full width. */
  checksum: string | null;
}

export interface ReedSolomon {
  /** In hex: the data encoded, or else what `received` decodes to. */
  codeword: string | null;
  /** The same as numbers. */
  codeword_symbols: number[] | null;
  /** In hex, after any damage. */
  received: string;
  /** The decoded data, unless decoding failed or they are not bytes in hex. */
  text: string | null;
  /** The decoded data as numbers, unless decoding failed. */
  decoded_symbols: number[] | null;
  /** The symbols that the decoder changed, erasures apart. */
  error_positions: number[];
  /** What became of the block. */
  outcome: Outcome;
}

/** What `reed-solomon` gives instead for a `hole`. */
export interface Disc {
  /** With each block's bytes side by side. */
  plain: { erased_bytes: number; lost_blocks: number };
  /** With them spread round the disc. */
  interleaved: { erased_bytes: number; lost_blocks: number };
}

export interface Linear {
  /** The length of a word. */
  n: number;
  /** The dimension. */
  k: number;
  /** Null for the zero code, and like the next four where the search is past its limit. */
  distance: number | null;
  /** How many codewords have weight 0 to n. A count of 2^53 or more is a string. */
  weights: (number | Natural)[] | null;
  /** The same for the dual code. */
  dual_weights: (number | Natural)[] | null;
  /** The farthest that any word is from the code. */
  covering_radius: number | null;
  /** Whether the spheres round the codewords fill the space. */
  perfect: boolean | null;
  /** The reduced generator, with its identity as far to the side of `form` as it can be. */
  standard: string[];
  /** H as it was given, or else with its identity in the columns where `standard` has none. */
  checks: string[];
  /** In the order of their messages; null past 256. */
  codewords: string[] | null;
  /** A lightest word of each coset, lightest first; null past 256. */
  leaders: string[] | null;
  /** What was sent; null given only `received`. */
  codeword: string | null;
  /** Of the word that arrived, first row of H first. */
  syndrome: string;
  /** The lightest word of its coset. Like the next two, null where several tie or the search is past its limit. */
  error: string | null;
  /** The word that arrived, less that. */
  corrected: string | null;
  /** Its message. */
  decoded: string | null;
}

export interface Bounds {
  /** The most codewords that sphere packing allows. */
  hamming: Natural;
  /** The most by Singleton's bound. */
  singleton: Natural;
  /** The most by Plotkin's bound, after shortening where the code is too long for it. */
  plotkin: Natural;
  /** The fewest that Gilbert's bound promises. */
  gilbert: Natural;
  /** The fewest that Varshamov's promises, in a linear code. */
  varshamov: Natural;
  /** The least length of a linear code; null without `k`. */
  griesmer: Natural | null;
  /** For a linear code: false if a bound forbids it, true if Varshamov's or a known family gives it, and otherwise null. */
  exists: boolean | null;
}

export interface FiniteField {
  /** Of `expression`, as a polynomial; null without one, as are the next three. */
  value: string | null;
  /** The power of x that it is; null for 0, and unless `primitive`. */
  power: number | null;
  /** The least power of it that is 1; null for 0. */
  order: number | null;
  /** The monic polynomial of least degree over the prime field that has it as a root. */
  minimal_polynomial: string | null;
  /** Whether x generates the field. The next two are null if it does not. */
  primitive: boolean;
  /** x to the powers 0 to q − 2, as polynomials. */
  powers: string[] | null;
  /** One for each cyclotomic coset, by its least member. */
  minimal_polynomials: string[] | null;
}

export interface Cyclic {
  /** Of x^n − 1: monic, rising by the value of their digits, and as often as they divide it. */
  factors: string[];
  /** g, monic. This and all that follows is null until a code is chosen. */
  generator: string | null;
  /** h, whose product with g is x^n − 1. */
  check: string | null;
  /** The generator of the dual code: h reversed, and monic. */
  dual: string | null;
  /** The dimension. */
  k: number | null;
  /** Null for the zero code, and where the search is past its limit. */
  distance: number | null;
  /** What was sent; null given only `received`. */
  codeword: string | null;
  /** The remainder by g of the word that arrived. */
  syndrome: string | null;
  /** Rising. Like the next two, null past `t` errors, or without `t` past those that the distance allows. */
  error_powers: number[] | null;
  /** The word that arrived, less the error. */
  corrected: string | null;
  /** Its message. */
  decoded: string | null;
}

export interface Lfsr {
  /** What the register gives out. After an attack it starts with what was known. */
  stream: string;
  /** Of the stream, once any symbols that never come back have passed. It is a string from 2^53 on, and null for a register that was found to have more than 2^64 states. */
  period: number | Natural | null;
  /** The length of every cycle of states, rising; null past 2^20 states. */
  cycles: number[] | null;
  /** After an attack, the number of cells in the shortest register that gives the sequence. */
  complexity: number | null;
  /** Its connection polynomial, whose degree may be less. */
  connection: string | null;
  /** `message` plus the stream. */
  ciphertext: string | null;
  /** The whole of `ciphertext`, less the stream that was found. */
  plaintext: string | null;
}

export interface Modular {
  /** Of `expression`, or the least solution of `congruences`; null if they have none. */
  value: Natural | null;
  /** The solutions of `congruences` are `value` plus any multiple of this. */
  modulus: Natural | null;
  /** The least power of `base`, from 0 up, that is `target`; null if none is. */
  logarithm: Natural | null;
  /** The primes of `number`, rising, and as often as they divide it. */
  factors: Natural[] | null;
  /** How many numbers from 1 to `number` share no factor with it. */
  phi: Natural | null;
}

export interface Convolutional {
  /** Two to the power of the register's memory. */
  states: number;
  /** The least weight of a path that leaves state 0 and comes back. Like the next two, it ignores `puncture`. */
  free_distance: number | null;
  /** How many paths first come back with that weight, and with each of the next four. */
  spectrum: number[] | null;
  /** Whether a few flips can spoil a message without end. Then the two above are null. */
  catastrophic: boolean;
  /** The bits sent for `message`. */
  codeword: Bits | null;
  /** The message of a best path, without its tail. */
  decoded: Bits | null;
  /** That path's Hamming distance from what was received, or its sum of squared distances from `soft`. */
  metric: number | null;
  /** Whether no other path is as good. */
  unique: boolean | null;
}

export interface Ldpc {
  /** The bits of a codeword. */
  n: number;
  /** n less the rank of the checks. */
  k: number;
  /** What was sent; null if only what was received is given. */
  codeword: Bits | null;
  /** A 1 for each check that the word received fails; null if it has erasures. */
  syndrome: Bits | null;
  /** The codeword that the decoder ends on; null if it gave up. */
  corrected: Bits | null;
  /** Without `codeword`, what the receiver believes. */
  outcome: Outcome;
  /** How many it took. */
  iterations: number;
  /** Each bit's ln (P(0) / P(1)) after the last of them; null for bit flipping and for peeling. */
  llr: number[] | null;
}

export interface Caesar {
  /** The text, encrypted or decrypted. */
  output: string;
  /** The shift that encrypts, from 0 to one less than the alphabet's size. */
  shift: number;
  /** The multiplier that encrypts, likewise. */
  multiplier: number;
  /** When breaking: whether the text leaves no real doubt. */
  sure: boolean | null;
  /** When breaking: every shift under that multiplier, likeliest first. */
  ranking: number[] | null;
}

export interface Vigenere {
  /** The text, encrypted or decrypted. */
  output: string;
  /** In capitals. When breaking, the shortest that gives `output`. */
  key: string;
  /** When breaking: whether the text leaves no real doubt. */
  sure: boolean | null;
}

export interface Rsa {
  /** The first prime, if it is known. When breaking, the smaller. */
  p: Natural | null;
  /** The second. */
  q: Natural | null;
  /** The modulus. */
  n: Natural;
  /** Euler's totient, whichever one gave `d`. */
  phi: Natural | null;
  /** The public exponent. */
  e: Natural | null;
  /** The private exponent. */
  d: Natural | null;
  /** A number, or a text's blocks in brackets. */
  ciphertext: string | null;
  /** The number or text that comes back; null without `d` or a message, and for signatures. */
  decrypted: string | null;
  /** c, c², c⁴, … mod n for the first block, one for each bit of `d`. */
  squares: Natural[] | null;
  /** A number, or a text's blocks in brackets. */
  signature: string | null;
  /** Whether the signature fits the message. */
  verified: boolean | null;
  /** Whether breaking stopped without a factor. */
  gave_up: boolean | null;
}

export interface DiffieHellman {
  /** g to the power a, mod p. */
  public_a: Natural;
  /** g to the power b, mod p. */
  public_b: Natural;
  /** The key of both sides; null with someone in the middle. */
  shared: Natural | null;
  /** The key that the first side ends with. */
  key_a: Natural;
  /** The second side's. */
  key_b: Natural;
  /** The least positive exponent that gives `public_a`, if the eavesdropper finds it. */
  logarithm: Natural | null;
}

export interface Enigma {
  /** The lamps that light, in capitals. */
  output: string;
}

export interface BlockCipher {
  /** In lower-case hex, for the block and key as typed. */
  output: string;
  /** What was decrypted, without any padding, if that is a text. */
  text: string | null;
  /** `output` after `flip` and `flip_key`, if either is given. */
  flipped_output: string | null;
}

export interface Sheet {
  /** Variant by variant. Each can be passed to `run`. With `parts=1`, one that has parts lists the `ask` of each. */
  problems: { lab: string; params: Record<string, string>; variant: number, parts?: string[] }[];
  /** A document for LuaLaTeX, whose wording may change. */
  latex: string;
  /** The same, with worked solutions. */
  solutions_latex: string;
}

export interface Results {
  channel: Channel;
  entropy: Entropy;
  joint: Joint;
  capacity: Capacity;
  markov: Markov;
  classic: Classic;
  prefix: Prefix;
  kraft: Kraft;
  shannon: Code;
  fano: Code;
  huffman: Code & Partial<Packed>;
  words: Words;
  lz78: Lz78;
  lzw: Lzw;
  predict: Predict;
  quantise: Quantise;
  compare: Compare;
  prufer: Prufer;
  arithmetic: Arithmetic;
  "adaptive-huffman": AdaptiveHuffman;
  lz77: Lz77;
  deflate: Deflate;
  hamming: Hamming;
  block: Block;
  rates: Rates;
  checkdigit: CheckDigit;
  crc: Crc;
  "reed-solomon": ReedSolomon;
  linear: Linear;
  bounds: Bounds;
  field: FiniteField;
  cyclic: Cyclic;
  lfsr: Lfsr;
  modular: Modular;
  convolutional: Convolutional;
  ldpc: Ldpc;
  caesar: Caesar;
  vigenere: Vigenere;
  rsa: Rsa;
  "diffie-hellman": DiffieHellman;
  enigma: Enigma;
  blockcipher: BlockCipher;
  sheet: Sheet;
}

/** The result that takes the place of the usual one when a lab is given this parameter. */
export interface ResultsWith {
  huffman: { data: Partial<Code> & Packed };
  "reed-solomon": { hole: Disc };
}
