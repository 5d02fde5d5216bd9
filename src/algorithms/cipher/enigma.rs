//! The Enigma I: a plugboard, three rotors and a reflector.
//!
//! A key first turns the rotors. Its current then crosses the plugboard and the rotors from right to
//! left, is turned back by the reflector, and crosses them all again to a lamp. The reflector swaps
//! letters in pairs, so the whole machine does too: it undoes itself, and no letter stands for itself.
//!
//! Letters are numbers, from 0 for A. Lists of three run from left to right, as the operator sees them.

use std::array::from_fn;

pub const LETTERS: u8 = 26;

/// Where each letter leads.
pub type Wiring = [u8; LETTERS as usize];

pub fn capital(letter: u8) -> char {
    char::from(b'A' + letter)
}

pub fn spelt(letters: &[u8]) -> String {
    letters.iter().copied().map(capital).collect()
}

const fn wiring(capitals: &[u8; LETTERS as usize]) -> Wiring {
    let (mut wiring, mut place) = (*capitals, 0);
    while place < wiring.len() {
        wiring[place] -= b'A';
        place += 1;
    }
    wiring
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rotor {
    pub name: &'static str,
    /// The letter in the window when the notch lies under the next rotor's pawl.
    pub notch: u8,
    /// From right to left, with window and ring both at A.
    pub wiring: Wiring,
}

pub const ROTORS: [Rotor; 5] = [
    Rotor::new("I", b"EKMFLGDQVZNTOWYHXUSPAIBRCJ", b'Q'),
    Rotor::new("II", b"AJDKSIRUXBLHWTMCQGZNPYFVOE", b'E'),
    Rotor::new("III", b"BDFHJLCPRTXVZNYEIWGAKMUSQO", b'V'),
    Rotor::new("IV", b"ESOVPZJAYQUIRHXLNFTGKDCMWB", b'J'),
    Rotor::new("V", b"VZBRGITYUPSDNHLXAWMJQOFECK", b'Z'),
];

impl Rotor {
    const fn new(name: &'static str, capitals: &[u8; LETTERS as usize], notch: u8) -> Self {
        Self { name, notch: notch - b'A', wiring: wiring(capitals) }
    }

    pub fn leftwards(&self, letter: u8, turn: u8) -> u8 {
        (self.wiring[usize::from((letter + turn) % LETTERS)] + LETTERS - turn) % LETTERS
    }

    pub fn rightwards(&self, letter: u8, turn: u8) -> u8 {
        let contact = (letter + turn) % LETTERS;
        let source = self.wiring.iter().take_while(|&&end| end != contact).count() as u8;
        (source + LETTERS - turn) % LETTERS
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Reflector {
    pub name: &'static str,
    pub wiring: Wiring,
}

pub const REFLECTORS: [Reflector; 3] = [Reflector::A, Reflector::B, Reflector::C];

impl Reflector {
    pub const A: Self = Self { name: "A", wiring: wiring(b"EJMZALYXVBWFCRQUONTSPIKHGD") };
    pub const B: Self = Self { name: "B", wiring: wiring(b"YRUHQSLDPXNGOKMIEBFZCWVJAT") };
    pub const C: Self = Self { name: "C", wiring: wiring(b"FVPJIAOYEDRZXWGCTKUQSBNMHL") };
}

/// The letters that the three rotors show.
pub type Windows = [u8; 3];

/// The current's letter at the key, and after each of the nine parts that it crosses. The last is the lamp.
pub type Path = [u8; 10];

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Machine {
    pub rotors: [Rotor; 3],
    pub reflector: Reflector,
    /// How far each ring of letters, with its notch, is turned against the wiring.
    pub rings: [u8; 3],
    pub plugs: Wiring,
}

impl Machine {
    pub fn at_notch(&self, windows: Windows) -> [bool; 3] {
        from_fn(|slot| windows[slot] == self.rotors[slot].notch)
    }

    /// The windows after one more key. A pawl that falls into a notch pushes the rotors on both its
    /// sides, so the middle rotor also moves at its own notch: the double step.
    pub fn stepped(&self, windows: Windows) -> Windows {
        let [_, middle, right] = self.at_notch(windows);
        let moves = [middle, middle || right, true];
        from_fn(|slot| (windows[slot] + u8::from(moves[slot])) % LETTERS)
    }

    pub fn turn(&self, slot: usize, windows: Windows) -> u8 {
        (windows[slot] + LETTERS - self.rings[slot]) % LETTERS
    }

    /// A rotor's wiring from right to left, as it now stands.
    pub fn wiring(&self, slot: usize, windows: Windows) -> Wiring {
        from_fn(|letter| self.rotors[slot].leftwards(letter as u8, self.turn(slot, windows)))
    }

    /// The way of the current while the rotors stand at `windows`.
    pub fn path(&self, key: u8, windows: Windows) -> Path {
        let mut path = [key; 10];
        for part in 0..9 {
            let letter = path[part];
            path[part + 1] = match part {
                1..=3 => self.rotors[3 - part].leftwards(letter, self.turn(3 - part, windows)),
                4 => self.reflector.wiring[usize::from(letter)],
                5..=7 => self.rotors[part - 5].rightwards(letter, self.turn(part - 5, windows)),
                _ => self.plugs[usize::from(letter)],
            };
        }
        path
    }

    /// The windows at the start, and after each key.
    pub fn positions(&self, start: Windows) -> impl Iterator<Item = Windows> {
        std::iter::successors(Some(start), |&windows| Some(self.stepped(windows)))
    }

    /// The windows after so many keys, however many.
    pub fn after(&self, start: Windows, keys: usize) -> Windows {
        // The double step skips a place of the middle rotor. A start outside this cycle soon falls into it.
        const CYCLE: usize = 26 * 25 * 26;
        let keys = keys.min(CYCLE + keys % CYCLE);
        (0..keys).fold(start, |windows, _| self.stepped(windows))
    }

    /// The lamps that these keys light.
    pub fn press(&self, start: Windows, keys: &[u8]) -> Vec<u8> {
        keys.iter()
            .zip(self.positions(start).skip(1))
            .map(|(&key, windows)| self.path(key, windows)[9])
            .collect()
    }
}
