//! A text seen through an alphabet: letters to shift, and everything else to pass through.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::alphabet::Alphabet;

/// Whether characters outside the alphabet use up the key.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Others {
    Skip,
    Count,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Forward,
    Back,
}

#[derive(Clone, Copy, Debug)]
pub struct Letter {
    /// Which character of the message it is, from 0.
    pub at: usize,
    /// Its place in the alphabet.
    pub place: usize,
    /// How many letters of the repeated key are used up before it.
    pub turn: usize,
}

pub struct Message {
    pub alphabet: Alphabet,
    /// In normal form C, so a letter typed with a combining accent is one character.
    pub characters: Vec<char>,
    pub letters: Vec<Letter>,
}

impl Message {
    pub fn new(text: &str, alphabet: Alphabet, others: Others) -> Self {
        let characters: Vec<char> = text.nfc().collect();
        let mut letters = Vec::new();
        for (at, &character) in characters.iter().enumerate() {
            // Under a loose accent it is another letter. Shifted, it might fuse with the accent and never come back.
            let accented = characters.get(at + 1).is_some_and(|&next| is_combining_mark(next));
            if let Some(place) = alphabet.place(character).filter(|_| !accented) {
                letters.push(Letter {
                    at,
                    place,
                    turn: if others == Others::Skip { letters.len() } else { at },
                });
            }
        }
        Self { alphabet, characters, letters }
    }

    /// Where `letter` lands under a repeating key, whose shifts are less than the alphabet's size.
    pub fn landing(&self, letter: &Letter, shifts: &[usize], direction: Direction) -> usize {
        let (size, shift) = (self.alphabet.size(), shifts[letter.turn % shifts.len()]);
        (letter.place + if direction == Direction::Forward { shift } else { size - shift }) % size
    }

    /// The text with every letter shifted, in its own case.
    pub fn shifted(&self, shifts: &[usize], direction: Direction) -> impl Iterator<Item = char> {
        let mut letters = self.letters.iter().peekable();
        self.characters.iter().enumerate().map(move |(at, &character)| {
            let Some(letter) = letters.next_if(|letter| letter.at == at) else { return character };
            let landing = self.landing(letter, shifts, direction);
            if character == self.alphabet.capital(letter.place) {
                self.alphabet.capital(landing)
            } else {
                self.alphabet.small(landing)
            }
        })
    }
}

/// For each letter of a key of length `period`, how often it meets each of `size` letters.
pub fn column_counts(letters: &[Letter], size: usize, period: usize) -> Vec<Vec<u64>> {
    let mut counts = vec![vec![0; size]; period];
    letters.iter().for_each(|letter| counts[letter.turn % period][letter.place] += 1);
    counts
}
