//! The stretch of the file that is on show, and the fields in it.

use std::ops::Range;
use std::sync::Arc;

use algorithms::compress::deflate::Meaning;
use algorithms::compress::deflate::alphabet::Alphabet;
use kit::label;
use kit::lesson::View;
use kit::scene::Pager;

use super::PLACE;
use crate::deflate::trace::{Field, Survey};
use crate::deflate::{Input, Report};

const PAGE_BITS: usize = 256;
/// A file of up to so many bits is shown whole.
const WHOLE_BITS: usize = 448;
/// Those of a code's symbols count up from here, clear of the fields' own.
const SYMBOL_TOPICS: usize = 1 << 30;

pub struct Page<'a> {
    pub input: &'a Input,
    pub report: &'a Report,
    pub survey: &'a Survey,
    /// So many fields are read. One more than there are is the verdict.
    pub step: usize,
    pub pager: Pager,
    /// Those on the page, and many on either side.
    pub fields: Arc<[Field]>,
    /// Which of them have a bit on the page.
    pub shown: Range<usize>,
}

impl<'a> Page<'a> {
    pub fn new(input: &'a Input, report: &'a Report, view: &View) -> Self {
        let (trace, file) = (&report.working.trace, report.file());
        let (survey, total) = (trace.survey(file), 8 * file.len());
        let step = view.step(survey.count + 1);
        let follow = match step {
            0 => 0,
            _ if step > survey.count => opening(input, report, survey),
            _ => with_field(report, step - 1, |field| field.piece.bits.start),
        };
        let pager = Pager::new(
            view,
            PLACE,
            label!("pager-bits"),
            if total <= WHOLE_BITS { WHOLE_BITS } else { PAGE_BITS },
            total,
            follow as usize,
        );
        let (start, end) = (pager.range().start as u64, pager.range().end as u64);
        let fields = trace.around_bit(file, start);
        let first = fields.iter().position(|field| field.piece.bits.end > start).unwrap_or(fields.len());
        let shown = first..fields.partition_point(|field| field.piece.bits.start < end).max(first);
        Self { input, report, survey, step, pager, fields, shown }
    }

    pub fn is_read(&self, field: &Field) -> bool {
        field.index < self.step
    }

    pub fn is_current(&self, field: &Field) -> bool {
        field.index + 1 == self.step
    }

    /// Of the field at this place in [`Self::fields`]. A distance shares that of its length.
    pub fn topic(&self, place: usize) -> usize {
        let is_length = |field: &Field| matches!(field.piece.meaning, Meaning::Length { .. });
        match self.fields[place].piece.meaning {
            Meaning::Distance { .. } => self.fields[..place].iter().rposition(is_length).unwrap_or(place),
            _ => place,
        }
    }
}

/// The bit at which a file is first shown: any damage, or else the first block, since a header may fill pages.
pub fn opening(input: &Input, report: &Report, survey: &Survey) -> u64 {
    let damage = input.flips.iter().next().or(report.stopped_at).map(|place| place - 1);
    damage.or(survey.blocks.first().map(|(field, _)| field.piece.bits.start)).unwrap_or(0)
}

pub fn symbol_topic((alphabet, symbol): (Alphabet, usize)) -> usize {
    SYMBOL_TOPICS + 512 * alphabet as usize + symbol
}

pub fn with_field<T>(report: &Report, index: usize, read: impl FnOnce(&Field) -> T) -> T {
    let fields = report.working.trace.around(report.file(), index);
    read(&fields[index - fields[0].index])
}
