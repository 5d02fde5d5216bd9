//! The chosen pixel of a picture, and the close-up around it.

use codeword::input::list;
use codeword::media;

use crate::lesson::View;
use crate::scene::{Action, Button, Picture, Pointer};

pub const PARAMETER: &str = "pixel";
pub const CLOSE_UP: usize = 32;

pub struct Pixel<'a> {
    picture: &'a media::Picture,
    /// From 0.
    column: usize,
    row: usize,
}

impl<'a> Pixel<'a> {
    /// The pixel nearest to the link's, or the middle one.
    pub fn chosen(picture: &'a media::Picture, view: &View) -> Self {
        let mut numbers = list::items(view.text(PARAMETER)).map(|item| item.parse::<u64>().ok());
        let mut along = |count: usize| match numbers.next().flatten() {
            Some(number) => number.clamp(1, count as u64) as usize - 1,
            None => count / 2,
        };
        Self { picture, column: along(picture.width), row: along(picture.height) }
    }

    pub fn place(&self) -> usize {
        self.row * self.picture.width + self.column
    }

    pub fn title(&self) -> String {
        format!("The pixel in column {}, row {}", self.column + 1, self.row + 1)
    }

    /// Left, top, width and height of the close-up.
    fn window(&self) -> [usize; 4] {
        let (width, height) = (self.picture.width, self.picture.height);
        let start = |centre: usize, count: usize| {
            centre.saturating_sub(CLOSE_UP / 2).min(count.saturating_sub(CLOSE_UP))
        };
        [start(self.column, width), start(self.row, height), width.min(CLOSE_UP), height.min(CLOSE_UP)]
    }

    /// A whole picture, on which a click chooses another pixel.
    pub fn whole(&self, label: &str, pixels: &[[u8; 3]]) -> Picture {
        Picture {
            pointer: Some(Pointer::Pick(PARAMETER.into())),
            frame: Some(self.window().map(|part| part as u32)),
            ..Picture::new(label, self.picture.width, pixels.iter().copied())
        }
    }

    /// Asks `colour` for each pixel nearby, by its place in the whole picture.
    pub fn close_up(&self, label: &str, colour: impl Fn(usize) -> [u8; 3]) -> Picture {
        let [left, top, width, height] = self.window();
        let place = |index: usize| (top + index / width) * self.picture.width + left + index % width;
        Picture {
            frame: Some([self.column - left, self.row - top, 1, 1].map(|part| part as u32)),
            ..Picture::new(label, width, (0..width * height).map(place).map(colour))
        }
    }

    /// Buttons that move by each of these numbers of pixels.
    pub fn buttons(&self, strides: impl IntoIterator<Item = isize>) -> Vec<Button> {
        let button = |name: String, across: isize, down: isize| {
            let column = self.column.checked_add_signed(across).filter(|&column| column < self.picture.width);
            let row = self.row.checked_add_signed(down).filter(|&row| row < self.picture.height);
            let go =
                |(column, row): (usize, usize)| Action::set(PARAMETER, format!("{},{}", column + 1, row + 1));
            Button::new(name, column.zip(row).map(go))
        };
        let ways = [("←", -1, 0), ("→", 1, 0), ("↑", 0, -1), ("↓", 0, 1)];
        let by = |far: isize| {
            ways.map(|(arrow, across, down)| button(format!("{arrow} {far}"), across * far, down * far))
        };
        strides.into_iter().flat_map(by).collect()
    }
}
