//! A text or its tokens, and what encoder and decoder must agree on.

use algorithms::compress::lz77::{Format, LIMIT, Rules};
use compression::common::shared_text::SharedText;
use kit::form::{Choice, Field, Takes, Whole};
use kit::input::tokens::{self, Written, name};
use kit::{InputError, Params, label, message};

pub const TEXT: &str = "text";
pub const TOKENS: &str = "tokens";
pub const BEFORE: &str = "before";
const INPUTS: &[&str] = &[TEXT, TOKENS];
const USUAL: Rules = Rules::usual(Format::Triples);

/// So many characters, times the window's, are searched within a keystroke.
const QUICK_SEARCH: usize = 20_000_000;
const QUICK_TEXT: usize = 100_000;
const QUICK_TOKENS: usize = 2_000;

pub const FORMAT: Choice<Format> = Choice {
    name: "format",
    label: label!("field-format"),
    options: &[
        (name(Format::Triples), label!("format-triples"), Format::Triples),
        (name(Format::Lzss), label!("format-lzss"), Format::Lzss),
        (name(Format::Runs), label!("format-runs"), Format::Runs),
    ],
};
const WINDOW: Whole = Whole {
    name: "window",
    label: label!("field-window"),
    default: USUAL.window as u64,
    range: 1..=LIMIT as u64,
};
const LONGEST: Whole = Whole {
    name: "longest",
    label: label!("field-longest"),
    default: USUAL.longest as u64,
    range: 1..=LIMIT as u64,
};
const SHORTEST: Whole = Whole {
    name: "shortest",
    label: label!("field-shortest"),
    default: USUAL.shortest as u64,
    range: 1..=LIMIT as u64,
};
pub const KNOWN: Whole =
    Whole { name: "known", label: label!("field-known"), default: 0, range: 0..=u32::MAX as u64 };
const FARTHEST: Choice<bool> = Choice {
    name: "ties",
    label: label!("field-ties"),
    options: &[("nearest", label!("ties-nearest"), false), ("farthest", label!("ties-farthest"), true)],
};
const OVERLAP: Choice<bool> = Choice {
    name: "overlap",
    label: label!("field-overlap"),
    options: &[("yes", label!("overlap-yes"), true), ("no", label!("overlap-no"), false)],
};
pub const OFFSETS: Choice<Offsets> = Choice {
    name: "offsets",
    label: label!("field-offsets"),
    options: &[
        ("back", label!("offsets-back"), Offsets::Back),
        ("left0", label!("offsets-left0"), Offsets::FromLeft(0)),
        ("left1", label!("offsets-left1"), Offsets::FromLeft(1)),
    ],
};

/// How a token says where its match starts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Offsets {
    Back,
    /// By its place in a window of full width, whose left end has this number.
    FromLeft(usize),
}

impl Offsets {
    /// From the distance back to the number written, and also the other way. `None` past the window's end.
    pub fn turned(self, offset: usize, window: usize) -> Option<usize> {
        match self {
            Self::Back => Some(offset),
            Self::FromLeft(first) => (window + first).checked_sub(offset),
        }
    }
}

pub struct Input {
    pub source: Source,
    pub rules: Rules,
    pub offsets: Offsets,
}

pub enum Source {
    /// With the number of characters already sent.
    Text(SharedText, usize),
    /// With the text already sent.
    Tokens(Vec<Written>, String),
}

impl Input {
    pub fn decodes(&self) -> bool {
        matches!(self.source, Source::Tokens(..))
    }

    /// A distance back, as a token has it.
    pub fn written(&self, offset: usize) -> usize {
        self.offsets.turned(offset, self.rules.window).unwrap_or_default()
    }
}

pub fn decodes(params: &Params) -> bool {
    params.one_of(INPUTS) == Ok(TOKENS)
}

pub fn fields(params: &Params) -> Vec<Field> {
    let encodes = !decodes(params);
    vec![
        Field::text(TEXT, label!("field-text")).one_of(INPUTS, params, "text=abracadabra abracadabra"),
        Field::text(TOKENS, label!("field-tokens"))
            .placeholder(match FORMAT.peek(params) {
                Format::Triples => "(0,0,a)(1,5,b)",
                Format::Lzss => "a b (2,4)",
                Format::Runs => "(ab,4,2)(c,0,0)",
            })
            .takes(Takes::Numbers)
            .one_of(INPUTS, params, "tokens="),
        FORMAT.field(),
        WINDOW.field().applies(encodes || OFFSETS.peek(params) != Offsets::Back),
        LONGEST.field().applies(encodes),
        SHORTEST.field().applies(encodes && FORMAT.peek(params) != Format::Triples),
        KNOWN.field().applies(encodes).belongs_to(INPUTS),
        Field::short(BEFORE, label!("field-before")).optional().applies(!encodes),
        FARTHEST.field().applies(encodes),
        OVERLAP.field().applies(encodes),
        OFFSETS.field(),
    ]
}

pub fn is_costly(params: &Params) -> bool {
    let (length, window) = (params.size(TEXT), WINDOW.read(params).unwrap_or(0) as usize);
    // A few digits can ask for millions of characters.
    let has_long_copy =
        || params.typed(TOKENS).split(|sign: char| !sign.is_ascii_digit()).any(|digits| digits.len() > 3);
    length > QUICK_TEXT
        || length.saturating_mul(window.min(length)) > QUICK_SEARCH
        || params.size(TOKENS) > QUICK_TOKENS
        || has_long_copy()
}

pub fn read(params: &Params) -> Result<Input, InputError> {
    let (field, format, offsets) = (params.one_of(INPUTS)?, FORMAT.read(params)?, OFFSETS.read(params)?);
    let size = |whole: Whole| whole.read(params).map(|size| size as usize);
    let (window, longest, shortest) = (size(WINDOW)?, size(LONGEST)?, size(SHORTEST)?);
    let rules = Rules {
        format,
        window,
        longest,
        shortest,
        takes_farthest: FARTHEST.read(params)?,
        overlaps: OVERLAP.read(params)?,
    };
    let source = if field == TEXT {
        if format != Format::Triples && shortest > longest {
            let cause = message!("shortest-past-longest", shortest, longest);
            return Err(InputError::new(SHORTEST.name, cause)
                .with_fix(message!("use-shortest", longest), &[(SHORTEST.name, &longest.to_string())]));
        }
        let text =
            SharedText::read(params, TEXT)?.ok_or_else(|| InputError::new(TEXT, label!("type-a-text")))?;
        Source::Text(text, size(KNOWN)?)
    } else {
        let tokens = params
            .optional(TOKENS, |typed| tokens::read(typed, format))
            .map_err(|error| in_other_formats(error, format))?;
        Source::Tokens(tokens.unwrap_or_default(), params.text(BEFORE)?.unwrap_or_default().into())
    };
    Ok(Input { source, rules, offsets })
}

/// Adds the fixes that read the tokens in the other formats.
pub fn in_other_formats(error: InputError, format: Format) -> InputError {
    let others = FORMAT.options.iter().filter(|option| option.2 != format);
    others.fold(error, |error, &(name, label, _)| {
        error.with_fix(message!("read-as", format = label), &[(FORMAT.name, name)])
    })
}
