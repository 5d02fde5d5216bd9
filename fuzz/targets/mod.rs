//! What is fuzzed. A target is a function of bytes that panics when a law is broken.
//!
//! `seeded.rs` runs the table briefly as a test, and `guided.rs` at length for `make fuzz`.

// Each of the two programs reads only its own columns.
#![allow(dead_code)]

mod decoders;
mod mutate;
mod readers;
mod seeds;
mod visit;

pub use mutate::Dice;

pub struct Target {
    pub name: &'static str,
    pub check: fn(&[u8]),
    pub seeds: fn() -> Vec<Vec<u8>>,
    pub mutate: fn(&[u8], &mut Dice) -> Vec<u8>,
    /// How many inputs the test tries.
    pub quick: u64,
    /// Its share of a long run.
    pub share: u32,
    /// The seconds that one input may take in a long run, where tracing slows it several times over.
    pub patience: f64,
}

const fn target(name: &'static str, check: fn(&[u8]), seeds: fn() -> Vec<Vec<u8>>) -> Target {
    Target { name, check, seeds, mutate: mutate::bytes, quick: 1_000, share: 1, patience: 2.0 }
}

const LABS: Target = Target { mutate: mutate::link, ..target("", visit::light, seeds::links) };

pub const TARGETS: &[Target] = &[
    target("link", readers::link, seeds::links),
    target("encodings", readers::encodings, seeds::files),
    Target { share: 3, ..target("source", readers::source, seeds::sources) },
    target("code-table", readers::code_table, || seeds::typed(&["code"])),
    target("numbers", readers::numbers, || seeds::typed(&["p", "n", "flip", "lengths"])),
    target("bits", readers::bits, || seeds::typed(&["message", "generator", "polynomial", "block"])),
    target("pairs", readers::pairs, || seeds::typed(&["pairs"])),
    target("tokens", readers::tokens, || seeds::typed(&["tokens", "pairs"])),
    target("graph", readers::graph, || seeds::typed(&["edges", "sequence"])),
    target("matrix", readers::matrix, || seeds::typed(&["generator", "codewords", "samples"])),
    target("fractions", readers::fractions, || seeds::typed(&["matrix", "table", "then", "emits"])),
    target("algebra", readers::algebra, || seeds::typed(&["polynomial", "compute", "received", "modulus"])),
    target("sparse", readers::sparse, || seeds::typed(&["checks", "soft", "llr", "received"])),
    target("samples", readers::samples, || seeds::typed(&["samples"])),
    Target { share: 3, patience: 30.0, ..target("media", readers::media, seeds::files) },
    target("containers", decoders::containers, seeds::files),
    Target { share: 3, ..target("deflate", decoders::deflate, seeds::archives) },
    Target { share: 2, ..target("unpack", decoders::unpack, seeds::packed) },
    Target { quick: 200, ..target("pack", decoders::pack, || seeds::typed(&["text"])) },
    Target { quick: 200, ..target("lzw", decoders::lzw, seeds::packed) },
    Target { quick: 200, ..target("reed-solomon", decoders::reed_solomon, || seeds::typed(&["text"])) },
    Target { name: "labs", quick: 600, share: 20, patience: 5.0, ..LABS },
    Target {
        name: "heavy-labs",
        check: visit::heavy,
        seeds: seeds::heavy_links,
        quick: 10,
        share: 4,
        patience: 300.0,
        ..LABS
    },
];
