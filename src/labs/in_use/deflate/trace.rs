//! A file's fields, for the page. They are found only when it is drawn, and kept a section at a time, so any size will do.

use std::ops::Range;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use algorithms::compress::OUTPUT_LIMIT;
use algorithms::compress::canonical::Codeword;
use algorithms::compress::deflate::alphabet::{Alphabet, Span, codewords};
use algorithms::compress::deflate::{BlockKind, Meaning, Observer, Piece, Wrapper, open};

const SECTION: usize = 1 << 15;
/// A section also holds so many fields on either side: more than a page shows.
const MARGIN: usize = 2_048;
const SECTIONS_KEPT: usize = 3;
const BLOCKS_KEPT: usize = 4_000;

/// What a bit is spent on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Job {
    Header,
    CodeLengths,
    Literal,
    Length,
    Distance,
    Checksum,
}

impl Job {
    pub const ALL: [Self; 6] =
        [Self::Header, Self::CodeLengths, Self::Literal, Self::Length, Self::Distance, Self::Checksum];

    pub fn of(meaning: Meaning) -> Self {
        match meaning {
            Meaning::Wrapping(..)
            | Meaning::Block { .. }
            | Meaning::Padding
            | Meaning::StoredLength(_)
            | Meaning::End => Self::Header,
            Meaning::Counts { .. } | Meaning::HelperLength { .. } | Meaning::Lengths { .. } => {
                Self::CodeLengths
            }
            Meaning::Literal(_) | Meaning::Stored(_) => Self::Literal,
            Meaning::Length { .. } => Self::Length,
            Meaning::Distance { .. } => Self::Distance,
            Meaning::Check(_) | Meaning::Promise(_) => Self::Checksum,
        }
    }
}

pub struct Field {
    /// In the file, from 0.
    pub index: usize,
    pub piece: Piece,
    /// The code that its word is in, by symbol.
    pub code: Option<Arc<[Codeword]>>,
}

impl Field {
    /// Its word, and any extra bits as they are read, the lowest first.
    pub fn word(&self) -> Option<(String, String)> {
        let ((_, symbol), code) = (self.piece.meaning.symbol()?, self.code.as_ref()?);
        let extra = self.span().map(|(span, number)| {
            (0..span.extra)
                .map(|place| if (number - span.first) >> place & 1 == 1 { '1' } else { '0' })
                .collect()
        });
        Some((code[symbol].to_string(), extra.unwrap_or_default()))
    }

    /// The numbers that its symbol stands for, and the one of them that it gives.
    pub fn span(&self) -> Option<(Span, usize)> {
        match self.piece.meaning {
            Meaning::Length { symbol, length } => Some((Span::of_length(symbol)?, length)),
            Meaning::Distance { symbol, distance, .. } => Some((Span::of_distance(symbol)?, distance)),
            Meaning::Lengths { symbol, count, .. } => Some((Span::of_helper(symbol), count)),
            _ => None,
        }
    }
}

/// From the first block's header to the last block's end.
pub fn stream(fields: &[Field]) -> &[Field] {
    let start =
        fields.iter().position(|field| matches!(field.piece.meaning, Meaning::Block { .. })).unwrap_or(0);
    let is_inside = |field: &Field| {
        matches!(field.piece.meaning, Meaning::End | Meaning::Stored(_) | Meaning::StoredLength(_))
    };
    &fields[start..fields.iter().rposition(is_inside).map_or(fields.len(), |last| last + 1).max(start)]
}

/// The literals, lengths, distances and ends, each with its symbol.
pub fn coded(fields: &[Field]) -> impl Iterator<Item = (&Field, usize)> {
    fields.iter().filter_map(|field| {
        Some((field, field.piece.meaning.symbol().filter(|symbol| symbol.0 != Alphabet::Helper)?.1))
    })
}

/// What is known of the whole file.
#[derive(Default)]
pub struct Survey {
    /// Of fields.
    pub count: usize,
    /// By job.
    pub bits: [u64; Job::ALL.len()],
    /// The first so many: each one's first field, and its kind.
    pub blocks: Vec<(Field, BlockKind)>,
    /// The first bit of each section.
    starts: Vec<u64>,
}

pub struct Trace {
    wrapper: Wrapper,
    survey: OnceLock<Survey>,
    sections: Mutex<Vec<(usize, Arc<[Field]>)>>,
}

impl Trace {
    pub fn new(wrapper: Wrapper) -> Self {
        Self { wrapper, survey: OnceLock::new(), sections: Mutex::default() }
    }

    pub fn survey(&self, file: &[u8]) -> &Survey {
        self.survey.get_or_init(|| self.record(file, 0, true).0)
    }

    /// The fields round the one of this index.
    pub fn around(&self, file: &[u8], index: usize) -> Arc<[Field]> {
        let kept = self
            .sections
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .iter()
            .find(|kept| kept.0 == index / SECTION)
            .cloned();
        kept.map_or_else(|| self.record(file, index / SECTION, false).1, |(_, fields)| fields)
    }

    pub fn around_bit(&self, file: &[u8], bit: u64) -> Arc<[Field]> {
        self.around(
            file,
            SECTION * self.survey(file).starts.partition_point(|&start| start <= bit).saturating_sub(1),
        )
    }

    fn record(&self, file: &[u8], section: usize, is_whole: bool) -> (Survey, Arc<[Field]>) {
        let wanted = (section * SECTION).saturating_sub(MARGIN)..(section + 1) * SECTION + MARGIN;
        let mut recorder = Recorder {
            survey: Survey::default(),
            wanted,
            is_whole,
            fields: Vec::new(),
            codes: Default::default(),
        };
        open(self.wrapper, file, OUTPUT_LIMIT, &mut recorder);
        let (fields, mut sections) =
            (Arc::from(recorder.fields), self.sections.lock().unwrap_or_else(PoisonError::into_inner));
        sections.truncate(SECTIONS_KEPT - 1);
        sections.insert(0, (section, Arc::clone(&fields)));
        (recorder.survey, fields)
    }
}

struct Recorder {
    survey: Survey,
    wanted: Range<usize>,
    /// Whether it goes on past those to the end.
    is_whole: bool,
    fields: Vec<Field>,
    /// By alphabet.
    codes: [Option<Arc<[Codeword]>>; 3],
}

impl Observer for Recorder {
    fn is_listening(&self) -> bool {
        self.is_whole || self.survey.count < self.wanted.end
    }

    fn see(&mut self, piece: Piece) {
        let (index, survey) = (self.survey.count, &mut self.survey);
        survey.count += 1;
        survey.starts.extend(index.is_multiple_of(SECTION).then_some(piece.bits.start));
        survey.bits[Job::of(piece.meaning) as usize] += piece.width;
        if let Meaning::Block { kind, .. } = piece.meaning
            && survey.blocks.len() < BLOCKS_KEPT
        {
            survey.blocks.push((Field { index, piece: piece.clone(), code: None }, kind));
        }
        if self.wanted.contains(&index) {
            let code = piece.meaning.symbol().and_then(|(alphabet, _)| self.codes[alphabet as usize].clone());
            self.fields.push(Field { index, piece, code });
        }
    }

    fn code(&mut self, alphabet: Alphabet, lengths: &[u8]) {
        self.codes[alphabet as usize] =
            (self.survey.count < self.wanted.end).then(|| codewords(lengths).into());
    }
}
