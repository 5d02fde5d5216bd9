// Made by scripts/reference.js from the registry: change the lab, not this file.

/** Text as it would be typed, a whole number, or a file's bytes. */
export type Value = string | number | Uint8Array;

export interface LabParameters {
  "channel": {
    /** Message */
    text?: Value;
    /** Picture */
    picture?: "planet" | "landscape" | "chart";
    /** Photo */
    photo?: Value;
    /** File */
    data?: Value;
    /** Compress (default: none) */
    compress?: "none" | "huffman" | "lz78" | "lzw" | "arithmetic" | "deflate";
    /** Encrypt (default: none) */
    cipher?: "none" | "vigenere";
    /** Key (default: LEMON) */
    key?: Value;
    /** Protect (default: hamming-7) */
    code?: Value;
    /** Noise (default: random) */
    noise?: "random" | "burst" | "exact" | "slip";
    /** Chance p that a bit flips (default: 0) */
    p?: Value;
    /** Bits in the burst (default: 4) */
    burst?: Value;
    /** Flips k a block (default: 1) */
    errors?: Value;
    /** A bit is (default: lost) */
    slip?: "lost" | "inserted";
    /** At bit */
    at?: Value;
    /** New noise (default: 1) */
    seed?: Value;
    /** Decoder (default: correct) */
    decoder?: "correct" | "detect";
    /** Interleave (default: 1) */
    interleave?: Value;
    /** Send a detected block again (default: 0) */
    resend?: Value;
    /** Clicked bits */
    flip?: Value;
    /** Also send it with */
    beside?: Value;
    /** Scratches */
    scratch?: Value;
  };
  "entropy": {
    /** Probabilities or counts */
    source?: Value;
    /** Text */
    text?: Value;
    /** Scale to sum 1 (default: 0) */
    normalise?: "0" | 0 | "1" | 1;
    /** Unit (default: bit) */
    unit?: "bit" | "nat" | "hartley";
    /** Event */
    event?: Value;
    /** Symbols a second */
    symbol_rate?: Value;
    /** Against q */
    against?: Value;
    /** Question */
    ask?: Value;
    /** Your answer */
    answer?: Value;
    /** Your moves */
    moves?: Value;
  };
  "joint": {
    /** Joint table P(x,y) */
    table?: Value;
    /** Channel P(y|x) */
    matrix?: Value;
    /** Source P(x) */
    source?: Value;
    /** Each input x has (default: rows) */
    inputs?: "rows" | "columns";
    /** Unit (default: bit) */
    unit?: "bit" | "nat" | "hartley";
    /** Question */
    ask?: Value;
    /** Your answer */
    answer?: Value;
    /** Your moves */
    moves?: Value;
  };
  "capacity": {
    /** Matrix P(y|x) */
    matrix?: Value;
    /** A known channel */
    channel?: "bsc" | "bec" | "z";
    /** Bandwidth, Hz */
    bandwidth?: Value;
    /** With probability p (default: 0.1) */
    p?: Value;
    /** Signal to noise */
    snr?: Value;
    /** Then */
    then?: Value;
    /** Each input x has (default: rows) */
    inputs?: "rows" | "columns";
    /** Unit (default: bit) */
    unit?: "bit" | "nat" | "hartley";
    /** Question */
    ask?: Value;
    /** Your answer */
    answer?: Value;
    /** Your moves */
    moves?: Value;
  };
  "markov": {
    /** Transition matrix */
    matrix?: Value;
    /** Text */
    text?: Value;
    /** A state leaves by (default: rows) */
    from?: "rows" | "columns";
    /** After the last letter (default: joined) */
    ends?: "joined" | "open";
    /** Symbols on the edges */
    emits?: Value;
    /** Start */
    start?: Value;
    /** Steps */
    time?: Value;
    /** Unit (default: bit) */
    unit?: "bit" | "nat" | "hartley";
    /** Question */
    ask?: Value;
    /** Your answer */
    answer?: Value;
    /** Your moves */
    moves?: Value;
  };
  "classic": {
    /** A text to encode */
    text?: Value;
    /** Codewords to decode */
    received?: Value;
    /** Code (default: ascii) */
    code?: "ascii" | "utf8" | "morse" | "torch" | "bcd" | "gray" | "two-of-five";
    /** Flip bits */
    flip?: Value;
    /** Question */
    ask?: Value;
    /** Your answer */
    answer?: Value;
    /** Your moves */
    moves?: Value;
  };
  "prefix": {
    /** Codewords */
    code?: Value;
    /** Code digits */
    radix?: Value;
    /** Received digits */
    received?: Value;
    /** Message */
    message?: Value;
    /** Probabilities or counts */
    source?: Value;
    /** Scale to sum 1 (default: 0) */
    normalise?: "0" | 0 | "1" | 1;
    /** Question */
    ask?: Value;
    /** Your answer */
    answer?: Value;
    /** Your moves */
    moves?: Value;
  };
  "kraft": {
    /** Lengths of the words */
    lengths?: Value;
    /** Code digits (default: 2) */
    radix?: "2" | 2 | "3" | 3 | "4" | 4 | "5" | 5 | "6" | 6 | "7" | 7 | "8" | 8 | "9" | 9 | "10" | 10;
    /** Question */
    ask?: Value;
    /** Your answer */
    answer?: Value;
    /** Your moves */
    moves?: Value;
  };
  "shannon": {
    /** Probabilities or counts */
    source?: Value;
    /** Text */
    text?: Value;
    /** Scale to sum 1 (default: 0) */
    normalise?: "0" | 0 | "1" | 1;
    /** Block length (default: 1) */
    order?: "1" | 1 | "2" | 2 | "3" | 3 | "4" | 4 | "5" | 5 | "6" | 6 | "7" | 7 | "8" | 8 | "9" | 9 | "10" | 10 | "11" | 11 | "12" | 12 | "13" | 13 | "14" | 14 | "15" | 15 | "16" | 16;
    /** Averages are (default: symbol) */
    per?: "symbol" | "block";
    /** Code digits (default: 2) */
    radix?: "2" | 2 | "3" | 3 | "4" | 4 | "5" | 5 | "6" | 6 | "7" | 7 | "8" | 8 | "9" | 9 | "10" | 10;
    /** A symbol takes (default: first-free) */
    assign?: "first-free" | "cumulative";
    /** Message to encode */
    message?: Value;
    /** Digits to decode */
    received?: Value;
    /** Question */
    ask?: Value;
    /** Your answer */
    answer?: Value;
    /** Your moves */
    moves?: Value;
  };
  "fano": {
    /** Probabilities or counts */
    source?: Value;
    /** Text */
    text?: Value;
    /** Scale to sum 1 (default: 0) */
    normalise?: "0" | 0 | "1" | 1;
    /** Block length (default: 1) */
    order?: "1" | 1 | "2" | 2 | "3" | 3 | "4" | 4 | "5" | 5 | "6" | 6 | "7" | 7 | "8" | 8 | "9" | 9 | "10" | 10 | "11" | 11 | "12" | 12 | "13" | 13 | "14" | 14 | "15" | 15 | "16" | 16;
    /** Averages are (default: symbol) */
    per?: "symbol" | "block";
    /** Code digits (default: 2) */
    radix?: "2" | 2 | "3" | 3 | "4" | 4 | "5" | 5 | "6" | 6 | "7" | 7 | "8" | 8 | "9" | 9 | "10" | 10;
    /** Of equal cuts, take (default: early) */
    split?: "early" | "late";
    /** Message to encode */
    message?: Value;
    /** Digits to decode */
    received?: Value;
    /** Question */
    ask?: Value;
    /** Your answer */
    answer?: Value;
    /** Your moves */
    moves?: Value;
  };
  "huffman": {
    /** Probabilities or counts */
    source?: Value;
    /** Text */
    text?: Value;
    /** Any file */
    data?: Value;
    /** Direction (default: encode) */
    mode?: "encode" | "decode";
    /** Scale to sum 1 (default: 0) */
    normalise?: "0" | 0 | "1" | 1;
    /** Block length (default: 1) */
    order?: "1" | 1 | "2" | 2 | "3" | 3 | "4" | 4 | "5" | 5 | "6" | 6 | "7" | 7 | "8" | 8 | "9" | 9 | "10" | 10 | "11" | 11 | "12" | 12 | "13" | 13 | "14" | 14 | "15" | 15 | "16" | 16;
    /** Averages are (default: symbol) */
    per?: "symbol" | "block";
    /** Code digits (default: 2) */
    radix?: "2" | 2 | "3" | 3 | "4" | 4 | "5" | 5 | "6" | 6 | "7" | 7 | "8" | 8 | "9" | 9 | "10" | 10;
    /** A tied sum goes (default: below) */
    ties?: "below" | "above";
    /** Digit 0 goes to (default: heavier) */
    zero?: "heavier" | "lighter";
    /** Merges swapped */
    swap?: Value;
    /** Message to encode */
    message?: Value;
    /** Digits to decode */
    received?: Value;
    /** Question */
    ask?: Value;
    /** Your answer */
    answer?: Value;
    /** Your moves */
    moves?: Value;
  };
  "words": {
    /** Text */
    text?: Value;
    /** Numbers are written (default: fixed) */
    numbering?: "fixed" | "huffman";
    /** Question */
    ask?: Value;
    /** Your answer */
    answer?: Value;
    /** Your moves */
    moves?: Value;
  };
  "lz78": {
    /** Text */
    text?: Value;
    /** Pairs to decode */
    pairs?: Value;
    /** Any file */
    data?: Value;
    /** Direction (default: encode) */
    mode?: "encode" | "decode";
    /** Most entries (default: 65536) */
    limit?: Value;
    /** Start with the alphabet (default: 0) */
    preload?: "0" | 0 | "1" | 1;
    /** Alphabet */
    alphabet?: Value;
    /** Entry numbers in (default: 10) */
    base?: "10" | 10 | "2" | 2;
    /** Question */
    ask?: Value;
    /** Your answer */
    answer?: Value;
    /** Your moves */
    moves?: Value;
  };
  "lzw": {
    /** Text */
    text?: Value;
    /** Codes to decode */
    codes?: Value;
    /** Any file */
    data?: Value;
    /** Direction (default: encode) */
    mode?: "encode" | "decode";
    /** Dialect (default: classroom) */
    dialect?: "classroom" | "plain" | "gif" | "tiff" | "compress" | "bytes";
    /** Codes widen (default: fixed) */
    growth?: "fixed" | "early" | "late";
    /** Bits a code (default: 10) */
    width?: "8" | 8 | "9" | 9 | "10" | 10 | "11" | 11 | "12" | 12 | "13" | 13 | "14" | 14 | "15" | 15 | "16" | 16;
    /** Alphabet */
    alphabet?: Value;
    /** Number from (default: 0) */
    first?: "0" | 0 | "1" | 1;
    /** Minimum code size (default: 8) */
    min_code_size?: "2" | 2 | "3" | 3 | "4" | 4 | "5" | 5 | "6" | 6 | "7" | 7 | "8" | 8;
    /** Codes in (default: 10) */
    base?: "10" | 10 | "16" | 16 | "2" | 2;
    /** Question */
    ask?: Value;
    /** Your answer */
    answer?: Value;
    /** Your moves */
    moves?: Value;
  };
  "predict": {
    /** Picture */
    picture?: "planet" | "landscape" | "chart" | "static";
    /** Sound */
    sound?: "melody" | "bells";
    /** Your file */
    data?: Value;
    /** Samples */
    samples?: Value;
    /** Predictor (a left, b above, c above left) (default: 1) */
    predictor?: "1" | 1 | "2" | 2 | "3" | 3 | "4" | 4 | "5" | 5 | "6" | 6 | "7" | 7;
    /** First guess (default: 128) */
    first_guess?: Value;
    /** Question */
    ask?: Value;
    /** Your answer */
    answer?: Value;
    /** Your moves */
    moves?: Value;
  };
  "quantise": {
    /** Picture */
    picture?: "planet" | "landscape" | "chart" | "static";
    /** Sound */
    sound?: "melody" | "bells";
    /** Your file */
    data?: Value;
    /** Samples */
    samples?: Value;
    /** Method (default: levels) */
    method?: "levels" | "jpeg";
    /** Quality (default: 50) */
    quality?: Value;
    /** Keep (default: bits) */
    reduce?: "bits" | "palette" | "apart";
    /** Quantise (default: none) */
    split?: "none" | "bands";
    /** Bits kept (default: 4) */
    bits?: Value;
    /** Colours (default: 16) */
    colours?: Value;
    /** Brightness bits (default: 8) */
    luma?: "0" | 0 | "1" | 1 | "2" | 2 | "3" | 3 | "4" | 4 | "5" | 5 | "6" | 6 | "7" | 7 | "8" | 8;
    /** Colour bits (default: 4) */
    chroma?: "0" | 0 | "1" | 1 | "2" | 2 | "3" | 3 | "4" | 4 | "5" | 5 | "6" | 6 | "7" | 7 | "8" | 8;
    /** Pixels to a colour (default: 1) */
    block?: "1" | 1 | "2" | 2 | "4" | 4 | "8" | 8 | "16" | 16;
    /** Bits for each band, from low to high (default: 6,6,5,4,3,0) */
    bands?: Value;
    /** Question */
    ask?: Value;
    /** Your answer */
    answer?: Value;
    /** Your moves */
    moves?: Value;
  };
  "compare": {
    /** Text */
    text?: Value;
    /** Any file */
    data?: Value;
  };
  "prufer": {
    /** Edges */
    edges?: Value;
    /** Sequence */
    sequence?: Value;
    /** Random, of size */
    vertices?: Value;
    /** Another tree (default: 1) */
    seed?: Value;
    /** Labels (default: 1) */
    labels?: "1" | 1 | "0" | 0;
    /** Question */
    ask?: Value;
    /** Your answer */
    answer?: Value;
    /** Your moves */
    moves?: Value;
  };
  "arithmetic": {
    /** Probabilities */
    source?: Value;
    /** Text */
    text?: Value;
    /** Any file */
    data?: Value;
    /** Message */
    message?: Value;
    /** Number to decode */
    number?: Value;
    /** Bits to decode */
    received?: Value;
    /** Symbols */
    count?: Value;
    /** Direction (default: encode) */
    mode?: "encode" | "decode";
    /** Scale to sum 1 (default: 0) */
    normalise?: "0" | 0 | "1" | 1;
    /** Characters go (default: first) */
    sort?: "first" | "alphabet" | "count";
    /** Model (default: fixed) */
    model?: "fixed" | "adaptive";
    /** Work in (default: exact) */
    coder?: "exact" | "whole";
    /** Bits from (default: midpoint) */
    finish?: "midpoint" | "shortest";
    /** Register bits */
    width?: Value;
    /** End with (default: quarter) */
    ending?: "quarter" | "low";
    /** Question */
    ask?: Value;
    /** Your answer */
    answer?: Value;
    /** Your moves */
    moves?: Value;
  };
  "adaptive-huffman": {
    /** Text */
    text?: Value;
    /** Bits to decode */
    received?: Value;
    /** Alphabet */
    alphabet?: Value;
    /** New letters take (default: phased) */
    spelling?: "phased" | "equal";
    /** Question */
    ask?: Value;
    /** Your answer */
    answer?: Value;
    /** Your moves */
    moves?: Value;
  };
  "lz77": {
    /** Text */
    text?: Value;
    /** Tokens to decode */
    tokens?: Value;
    /** Tokens are (default: triples) */
    format?: "triples" | "lzss" | "runs";
    /** Window (default: 4096) */
    window?: Value;
    /** Longest match (default: 255) */
    longest?: Value;
    /** Shortest match (default: 2) */
    shortest?: Value;
    /** Already sent (default: 0) */
    known?: Value;
    /** Text already sent */
    before?: Value;
    /** In a tie (default: nearest) */
    ties?: "nearest" | "farthest";
    /** A match may (default: yes) */
    overlap?: "yes" | "no";
    /** Offsets count (default: back) */
    offsets?: "back" | "left0" | "left1";
    /** Question */
    ask?: Value;
    /** Your answer */
    answer?: Value;
    /** Your moves */
    moves?: Value;
  };
  "deflate": {
    /** Text */
    text?: Value;
    /** Any file */
    data?: Value;
    /** Hex or bits */
    hex?: Value;
    /** Direction (default: encode) */
    mode?: "encode" | "decode";
    /** Blocks are (default: auto) */
    block?: "auto" | "fixed" | "dynamic" | "stored";
    /** A bare stream, with no header (default: 0) */
    bare?: "0" | 0 | "1" | 1;
    /** Flipped bits */
    flip?: Value;
    /** Question */
    ask?: Value;
    /** Your answer */
    answer?: Value;
    /** Your moves */
    moves?: Value;
  };
  "hamming": {
    /** Message */
    message?: Value;
    /** Flip bits */
    flip?: Value;
    /** Received word */
    received?: Value;
    /** Layout (default: positional) */
    layout?: "positional" | "circles" | "mirrored" | "cyclic";
    /** Parity (default: even) */
    parity?: "even" | "odd";
    /** Decoder (default: correct) */
    decoder?: "correct" | "detect";
    /** Extended (default: 0) */
    extended?: "0" | 0 | "1" | 1;
    /** Question */
    ask?: Value;
    /** Your answer */
    answer?: Value;
    /** Your moves */
    moves?: Value;
  };
  "block": {
    /** Named code */
    code?: Value;
    /** Codewords */
    codewords?: Value;
    /** Generator rows */
    generator?: Value;
    /** Message */
    message?: Value;
    /** Flip bits */
    flip?: Value;
    /** Received word */
    received?: Value;
    /** Decoder (default: correct) */
    decoder?: "correct" | "detect";
    /** On a tie (default: detect) */
    tie?: "detect" | "first";
    /** Question */
    ask?: Value;
    /** Your answer */
    answer?: Value;
    /** Your moves */
    moves?: Value;
  };
  "rates": {
    /** Code (default: hamming-7) */
    code?: Value;
    /** Generator G */
    generator?: Value;
    /** Checks H */
    checks?: Value;
    /** Compare with */
    compare?: Value;
    /** Channel (default: bsc) */
    channel?: "bsc" | "bec" | "awgn";
    /** Decisions (default: soft) */
    decisions?: "soft" | "hard";
    /** Decoder (default: correct) */
    decoder?: "correct" | "detect";
    /** Chance p that a bit flips (default: 0.01) */
    p?: Value;
    /** Eb/N0 in dB (default: 4) */
    ebn0?: Value;
    /** Blocks at each point (default: 1e6) */
    blocks?: Value;
    /** Most iterations (default: 50) */
    iterations?: Value;
    /** Blocks in a message */
    length?: Value;
    /** New noise (default: 1) */
    seed?: Value;
  };
  "checkdigit": {
    /** Number */
    number?: Value;
    /** Scheme (default: isbn) */
    scheme?: "isbn" | "ean" | "luhn" | "lt-person";
    /** Last digit (default: check) */
    mode?: "check" | "compute";
    /** Typos */
    typo?: Value;
    /** Question */
    ask?: Value;
    /** Your answer */
    answer?: Value;
    /** Your moves */
    moves?: Value;
  };
  "crc": {
    /** Bits */
    message?: Value;
    /** Received word */
    received?: Value;
    /** Text */
    text?: Value;
    /** Hex */
    hex?: Value;
    /** File */
    data?: Value;
    /** Generator polynomial */
    polynomial?: Value;
    /** Flip bits */
    flip?: Value;
    /** Words start with (default: high) */
    order?: "high" | "low";
    /** Preset (default: crc-32) */
    preset?: "crc-32" | "crc-16-xmodem" | "crc-16-kermit" | "crc-8-smbus" | "crc-16-modbus" | "crc-16-ibm-3740" | "crc-16-arc" | "crc-8-maxim-dow" | "crc-32-iscsi" | "crc-3-gsm" | "crc-3-rohc" | "crc-4-g-704" | "crc-4-interlaken" | "crc-5-epc-c1g2" | "crc-5-g-704" | "crc-5-usb" | "crc-6-cdma2000-a" | "crc-6-cdma2000-b" | "crc-6-darc" | "crc-6-g-704" | "crc-6-gsm" | "crc-7-mmc" | "crc-7-rohc" | "crc-7-umts" | "crc-8-autosar" | "crc-8-bluetooth" | "crc-8-cdma2000" | "crc-8-darc" | "crc-8-dvb-s2" | "crc-8-gsm-a" | "crc-8-gsm-b" | "crc-8-hitag" | "crc-8-i-432-1" | "crc-8-i-code" | "crc-8-lte" | "crc-8-mifare-mad" | "crc-8-nrsc-5" | "crc-8-opensafety" | "crc-8-rohc" | "crc-8-sae-j1850" | "crc-8-tech-3250" | "crc-8-wcdma" | "crc-10-atm" | "crc-10-cdma2000" | "crc-10-gsm" | "crc-11-flexray" | "crc-11-umts" | "crc-12-cdma2000" | "crc-12-dect" | "crc-12-gsm" | "crc-12-umts" | "crc-13-bbc" | "crc-14-darc" | "crc-14-gsm" | "crc-15-can" | "crc-15-mpt1327" | "crc-16-cdma2000" | "crc-16-cms" | "crc-16-dds-110" | "crc-16-dect-r" | "crc-16-dect-x" | "crc-16-dnp" | "crc-16-en-13757" | "crc-16-genibus" | "crc-16-gsm" | "crc-16-ibm-sdlc" | "crc-16-iso-iec-14443-3-a" | "crc-16-lj1200" | "crc-16-m17" | "crc-16-maxim-dow" | "crc-16-mcrf4xx" | "crc-16-nrsc-5" | "crc-16-opensafety-a" | "crc-16-opensafety-b" | "crc-16-profibus" | "crc-16-riello" | "crc-16-spi-fujitsu" | "crc-16-t10-dif" | "crc-16-teledisk" | "crc-16-tms37157" | "crc-16-umts" | "crc-16-usb" | "crc-17-can-fd" | "crc-21-can-fd" | "crc-24-ble" | "crc-24-flexray-a" | "crc-24-flexray-b" | "crc-24-interlaken" | "crc-24-lte-a" | "crc-24-lte-b" | "crc-24-openpgp" | "crc-24-os-9" | "crc-30-cdma" | "crc-31-philips" | "crc-32-aixm" | "crc-32-autosar" | "crc-32-base91-d" | "crc-32-bzip2" | "crc-32-cd-rom-edc" | "crc-32-cksum" | "crc-32-jamcrc" | "crc-32-mef" | "crc-32-mpeg-2" | "crc-32-xfer" | "crc-40-gsm" | "crc-64-ecma-182" | "crc-64-go-iso" | "crc-64-ms" | "crc-64-nvme" | "crc-64-redis" | "crc-64-we" | "crc-64-xz";
    /** Question */
    ask?: Value;
    /** Your answer */
    answer?: Value;
    /** Your moves */
    moves?: Value;
  };
  "reed-solomon": {
    /** Text */
    text?: Value;
    /** Symbols */
    symbols?: Value;
    /** Received */
    received?: Value;
    /** Hole in a disc */
    hole?: Value;
    /** Width of the hole, mm (default: 8) */
    diameter?: Value;
    /** Field size q (default: 256) */
    q?: Value;
    /** Check symbols (default: 4) */
    checks?: Value;
    /** Codeword (default: generator) */
    form?: "generator" | "evaluation";
    /** First root (default: 0) */
    first_root?: "0" | 0 | "1" | 1;
    /** Modulus */
    modulus?: Value;
    /** Spoiled */
    spoil?: Value;
    /** Erased */
    erasures?: Value;
    /** Question */
    ask?: Value;
    /** Your answer */
    answer?: Value;
    /** Your moves */
    moves?: Value;
  };
  "linear": {
    /** Generator G */
    generator?: Value;
    /** Checks H */
    checks?: Value;
    /** Equations */
    equations?: Value;
    /** Name */
    code?: Value;
    /** Field size q (default: 2) */
    q?: Value;
    /** Message */
    message?: Value;
    /** Errors at */
    flip?: Value;
    /** Received */
    received?: Value;
    /** Identity of G (default: left) */
    form?: "left" | "right";
    /** Modulus */
    modulus?: Value;
    /** Question */
    ask?: Value;
    /** Your answer */
    answer?: Value;
    /** Your moves */
    moves?: Value;
  };
  "bounds": {
    /** Length n */
    n?: Value;
    /** Distance d */
    d?: Value;
    /** Dimension k */
    k?: Value;
    /** Field size q (default: 2) */
    q?: Value;
    /** Question */
    ask?: Value;
    /** Your answer */
    answer?: Value;
    /** Your moves */
    moves?: Value;
  };
  "field": {
    /** Field size q */
    q?: Value;
    /** Expression */
    expression?: Value;
    /** Modulus */
    modulus?: Value;
    /** Question */
    ask?: Value;
    /** Your answer */
    answer?: Value;
    /** Your moves */
    moves?: Value;
  };
  "cyclic": {
    /** Generator */
    polynomial?: Value;
    /** From a word */
    contains?: Value;
    /** BCH, t errors */
    t?: Value;
    /** Length n */
    n?: Value;
    /** Message */
    message?: Value;
    /** Errors at */
    flip?: Value;
    /** Received */
    received?: Value;
    /** Field size q (default: 2) */
    q?: Value;
    /** Written first (default: high) */
    order?: "high" | "low";
    /** Encoding (default: 1) */
    systematic?: "1" | 1 | "0" | 0;
    /** Locator by (default: berlekamp) */
    method?: "berlekamp" | "peterson";
    /** Modulus */
    modulus?: Value;
    /** Question */
    ask?: Value;
    /** Your answer */
    answer?: Value;
    /** Your moves */
    moves?: Value;
  };
  "lfsr": {
    /** Polynomial */
    polynomial?: Value;
    /** Stream to attack */
    sequence?: Value;
    /** Ciphertext */
    ciphertext?: Value;
    /** State */
    state?: Value;
    /** Its plaintext starts */
    plaintext?: Value;
    /** Message to encrypt */
    message?: Value;
    /** The polynomial is (default: characteristic) */
    reading?: "characteristic" | "connection";
    /** Output first (default: left) */
    first?: "left" | "right";
    /** Length */
    length?: Value;
    /** Field size q (default: 2) */
    q?: Value;
    /** Modulus */
    modulus?: Value;
    /** Question */
    ask?: Value;
    /** Your answer */
    answer?: Value;
    /** Your moves */
    moves?: Value;
  };
  "modular": {
    /** Value of */
    expression?: Value;
    /** Log base */
    base?: Value;
    /** Congruences */
    congruences?: Value;
    /** Factor */
    number?: Value;
    /** Log of */
    target?: Value;
    /** Modulus */
    modulus?: Value;
    /** Question */
    ask?: Value;
    /** Your answer */
    answer?: Value;
    /** Your moves */
    moves?: Value;
  };
  "convolutional": {
    /** Generators */
    generators?: Value;
    /** Message */
    message?: Value;
    /** Flip bits */
    flip?: Value;
    /** Received word */
    received?: Value;
    /** Soft values */
    soft?: Value;
    /** 0 and 1 are sent as (default: volts) */
    levels?: "volts" | "bpsk";
    /** Generators are in (default: auto) */
    notation?: "auto" | "bits" | "octal" | "octal-low";
    /** Ending (default: 1) */
    tail?: "1" | 1 | "0" | 0;
    /** Puncture */
    puncture?: Value;
    /** Question */
    ask?: Value;
    /** Your answer */
    answer?: Value;
    /** Your moves */
    moves?: Value;
  };
  "ldpc": {
    /** Code */
    code?: "ldpc-16" | "ldpc-96" | "ldpc-1024" | "ldpc-8192";
    /** Checks H */
    checks?: Value;
    /** Flip bits */
    flip?: Value;
    /** Received word */
    received?: Value;
    /** Ratios (LLR) */
    llr?: Value;
    /** Chance p that a bit flips (default: 0.05) */
    p?: Value;
    /** New noise (default: 1) */
    seed?: Value;
    /** Decoder (default: sum-product) */
    algorithm?: "sum-product" | "min-sum" | "flip";
    /** Most iterations (default: 50) */
    iterations?: Value;
    /** Message, in place of ours */
    message?: Value;
    /** Question */
    ask?: Value;
    /** Your answer */
    answer?: Value;
    /** Your moves */
    moves?: Value;
  };
  "caesar": {
    /** Task (default: encrypt) */
    mode?: "encrypt" | "decrypt" | "break";
    /** Plaintext */
    text?: Value;
    /** Shift (default: 3) */
    shift?: Value;
    /** Multiplier (default: 1) */
    multiplier?: Value;
    /** Alphabet, or its letters (default: en) */
    alphabet?: Value;
    /** Question */
    ask?: Value;
    /** Your answer */
    answer?: Value;
    /** Your moves */
    moves?: Value;
  };
  "vigenere": {
    /** Task (default: encrypt) */
    mode?: "encrypt" | "decrypt" | "break";
    /** Plaintext */
    text?: Value;
    /** Key */
    key?: Value;
    /** Period */
    period?: Value;
    /** Alphabet, or its letters (default: en) */
    alphabet?: Value;
    /** First letter shifts (default: 0) */
    first?: "0" | 0 | "1" | 1;
    /** Spaces and signs (default: skip) */
    others?: "skip" | "count";
    /** Question */
    ask?: Value;
    /** Your answer */
    answer?: Value;
    /** Your moves */
    moves?: Value;
  };
  "rsa": {
    /** Task (default: encrypt) */
    mode?: "encrypt" | "decrypt" | "sign" | "verify" | "break";
    /** Prime p */
    p?: Value;
    /** Fresh primes: digits */
    digits?: Value;
    /** Modulus n */
    n?: Value;
    /** Prime q */
    q?: Value;
    /** New primes (default: 1) */
    seed?: Value;
    /** Public e */
    e?: Value;
    /** Private d */
    d?: Value;
    /** Message: a number or a text */
    message?: Value;
    /** Ciphertext */
    ciphertext?: Value;
    /** Signature */
    signature?: Value;
    /** A message of digits is (default: number) */
    reading?: "number" | "text";
    /** Totient (default: phi) */
    totient?: "phi" | "lambda";
    /** Question */
    ask?: Value;
    /** Your answer */
    answer?: Value;
    /** Your moves */
    moves?: Value;
  };
  "diffie-hellman": {
    /** Prime p */
    p?: Value;
    /** Base g */
    g?: Value;
    /** Alice’s secret a */
    a?: Value;
    /** Bob’s secret b */
    b?: Value;
    /** Secret m of someone in the middle */
    middle?: Value;
    /** Question */
    ask?: Value;
    /** Your answer */
    answer?: Value;
    /** Your moves */
    moves?: Value;
  };
  "enigma": {
    /** Text */
    text?: Value;
    /** Plugs */
    plugs?: Value;
    /** Rotors (default: I II III) */
    rotors?: Value;
    /** Rings (default: AAA) */
    rings?: Value;
    /** Start (default: AAA) */
    start?: Value;
    /** Reflector (default: B) */
    reflector?: "A" | "B" | "C";
    /** Question */
    ask?: Value;
    /** Your answer */
    answer?: Value;
    /** Your moves */
    moves?: Value;
  };
  "blockcipher": {
    /** Cipher (default: aes) */
    cipher?: "aes" | "des" | "idea";
    /** Task (default: encrypt) */
    mode?: "encrypt" | "decrypt";
    /** Blocks in hex */
    block?: Value;
    /** Text */
    text?: Value;
    /** Key in hex */
    key?: Value;
    /** Key as text */
    key_text?: Value;
    /** Flip block bits */
    flip?: Value;
    /** Flip key bits */
    flip_key?: Value;
    /** Question */
    ask?: Value;
    /** Your answer */
    answer?: Value;
    /** Your moves */
    moves?: Value;
  };
  "sheet": {
    /** Topics (default: huffman,lzw,prufer,hamming,vigenere,rsa) */
    topics?: Value;
    /** Problems (default: 6) */
    count?: Value;
    /** Difficulty (default: medium) */
    difficulty?: "medium" | "easy" | "hard";
    /** In parts (default: 0) */
    parts?: "0" | 0 | "1" | 1;
    /** Variants (default: 1) */
    variants?: Value;
    /** First variant (default: 1) */
    variant?: Value;
    /** Another sheet (default: 1) */
    seed?: Value;
    /** Address that the files link to */
    site?: Value;
    /** Information is in (default: bit) */
    unit?: "bit" | "nat" | "hartley";
    /** A channel’s input has (default: rows) */
    inputs?: "rows" | "columns";
    /** A Markov state leaves by (default: rows) */
    from?: "rows" | "columns";
    /** Code digits (default: 2) */
    radix?: "2" | 2 | "3" | 3 | "4" | 4 | "5" | 5 | "6" | 6 | "7" | 7 | "8" | 8 | "9" | 9 | "10" | 10;
    /** Shannon: a symbol takes (default: first-free) */
    assign?: "first-free" | "cumulative";
    /** Fano: of equal cuts, take (default: early) */
    split?: "early" | "late";
    /** Huffman: a tied sum goes (default: below) */
    ties?: "below" | "above";
    /** Huffman: digit 0 goes to (default: heavier) */
    zero?: "heavier" | "lighter";
    /** LZ78 starts with the alphabet (default: 0) */
    preload?: "0" | 0 | "1" | 1;
    /** LZW: dialect (default: classroom) */
    dialect?: "classroom" | "plain" | "bytes";
    /** LZW: number from (default: 0) */
    lzw_first?: "0" | 0 | "1" | 1;
    /** Prüfer: labels (default: 1) */
    labels?: "1" | 1 | "0" | 0;
    /** Arithmetic coding’s model (default: fixed) */
    model?: "fixed" | "adaptive";
    /** Arithmetic coding works in (default: exact) */
    coder?: "exact" | "whole";
    /** Arithmetic coding’s bits from (default: midpoint) */
    finish?: "midpoint" | "shortest";
    /** Arithmetic coding ends with (default: quarter) */
    ending?: "quarter" | "low";
    /** In adaptive Huffman, new letters take (default: phased) */
    spelling?: "phased" | "equal";
    /** LZ77’s tokens are (default: triples) */
    lz77_format?: "triples" | "lzss" | "runs";
    /** LZ77 in a tie (default: nearest) */
    lz77_ties?: "nearest" | "farthest";
    /** An LZ77 match may (default: yes) */
    overlap?: "yes" | "no";
    /** LZ77’s offsets count (default: back) */
    offsets?: "back" | "left0" | "left1";
    /** Hamming: layout (default: positional) */
    layout?: "positional" | "circles" | "mirrored" | "cyclic";
    /** Hamming: parity (default: even) */
    parity?: "even" | "odd";
    /** Extended Hamming code (default: 0) */
    extended?: "0" | 0 | "1" | 1;
    /** Reed–Solomon: field size (default: 256) */
    reed_solomon_q?: Value;
    /** Reed–Solomon: codeword (default: generator) */
    reed_solomon_form?: "generator" | "evaluation";
    /** Reed–Solomon: first root (default: 0) */
    first_root?: "0" | 0 | "1" | 1;
    /** Linear codes: field size (default: 2) */
    linear_q?: Value;
    /** Linear codes: identity of G (default: left) */
    linear_form?: "left" | "right";
    /** Cyclic codes: written first (default: high) */
    cyclic_order?: "high" | "low";
    /** Cyclic codes: encoding (default: 1) */
    cyclic_systematic?: "1" | 1 | "0" | 0;
    /** BCH codes: locator by (default: berlekamp) */
    bch_method?: "berlekamp" | "peterson";
    /** Shift registers: the polynomial is (default: characteristic) */
    lfsr_reading?: "characteristic" | "connection";
    /** Shift registers: output first (default: left) */
    lfsr_first?: "left" | "right";
    /** Soft values send 0 and 1 as (default: volts) */
    levels?: "volts" | "bpsk";
    /** A convolutional code ends with (default: 1) */
    tail?: "1" | 1 | "0" | 0;
    /** Ciphers: alphabet (default: en) */
    alphabet?: Value;
    /** Vigenère: first letter shifts (default: 0) */
    first?: "0" | 0 | "1" | 1;
    /** Vigenère: spaces (default: skip) */
    others?: "skip" | "count";
    /** RSA: totient (default: phi) */
    totient?: "phi" | "lambda";
  };
}
