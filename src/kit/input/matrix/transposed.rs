//! The marks that turn a matrix over: `H^T = [...]`, `[...]^T`, and MATLAB's `[...]'`.

use crate::input::text::is_blank;

const MARKS: [&str; 9] = ["^T", "^t", "^{T}", "^{t}", "^\\top", "^{\\top}", "ᵀ", "ᵗ", ".T"];

fn unmarked(text: &str) -> Option<&str> {
    MARKS.iter().find_map(|mark| text.strip_suffix(mark))
}

/// The text without a closing mark, and whether its rows are the matrix's columns.
pub fn read(typed: &str) -> (&str, bool) {
    let bare = |text| str::trim_end_matches(text, |sign| is_blank(sign) || "$;".contains(sign));
    // A prime on the name only says that it is another matrix.
    let is_named = typed.split_once('=').is_some_and(|(name, _)| unmarked(bare(name)).is_some());
    let closed = unmarked(bare(typed)).or_else(|| bare(typed).strip_suffix(['\'', '′', '’']));
    // In `(1,0)^T, (0,1)^T`, each word is only written as a column.
    let is_whole = |body: &&str| {
        body.ends_with([']', ')', '}'])
            && !MARKS.iter().any(|mark| body.rsplit('=').next().is_some_and(|rows| rows.contains(mark)))
    };
    closed.filter(is_whole).map_or((typed, is_named), |body| (body, !is_named))
}
